"""The SQLite registry: catalog, projects, settings, migrations and backups."""
