"""Jobs, schedules, and catalog import and export."""
