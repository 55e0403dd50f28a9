"""Actions, their combinations and the forces that they give, for any material."""
