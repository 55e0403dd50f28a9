"""Jobs, schedules, analysis programs' exports, catalogs and results, as files."""
