"""A whole installation in one file, which either database engine can write and read. See docs/backup.md."""
