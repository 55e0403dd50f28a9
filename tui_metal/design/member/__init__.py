"""The member as a kind of item: under load cases, actions, or an analysis program's rows."""
