"""Making a backup."""

from pathlib import Path

from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from channels_app.backups import archive, postgresql, sqlite, tables


def back_up(*, path: Path) -> archive.Manifest:
    """The database as it is at one moment, whichever migrations it has had. Nobody has to wait for it."""
    engine = sqlite if connection.vendor == "sqlite" else postgresql
    with engine.snapshot():
        migrations = list(MigrationRecorder(connection).applied_migrations())
        if not any(app == "channels_app" for app, _ in migrations):
            raise archive.BackupError(f"The database {connection.settings_dict['NAME']} holds no installation.")
        models = tables.models_after(migrations, whose="The database")
        with archive.writing(path, connection.vendor, migrations) as writer:
            for name, model in models.items():
                last_id = engine.last_id(model) if model._meta.auto_field else 0
                writer.add(name, list(tables.fields_of(model)), tables.dump(model), last_id)
    return writer.manifest
