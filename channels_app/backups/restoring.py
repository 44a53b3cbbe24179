"""Restoring a backup: its own schema first, then its rows, then the migrations written since."""

from dataclasses import dataclass
from typing import Any

from django.core.management import call_command
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Max
from django.utils import timezone

from channels_app.backups import postgresql, sqlite, tables
from channels_app.backups.archive import BackupError, Manifest, Reader
from channels_app.models import Organisation, User
from channels_app.review import history
from channels_app.review.integrity import Fault


@dataclass(frozen=True)
class Restored:
    faults: list[Fault]
    former_data: str | None  # where what was replaced is kept


def restore(*, backup: Reader, replace: bool = False) -> Restored:
    """All of the backup, or on any error none of it. Faults do not stop it: it may be the only copy there is."""
    models = _models_of(backup.manifest)
    occupied = _what_is_there()
    if occupied and not replace:
        raise BackupError(
            f"The database {connection.settings_dict['NAME']} {occupied}. "
            "Choose an empty one, or add --replace, which sets the present data aside."
        )
    with _engine().emptied(f"before_restore_{timezone.now():%Y%m%d_%H%M%S}" if occupied else None) as former_data:
        _migrate_to(backup.manifest.migrations)
        _load(backup, models)
        _migrate_to(MigrationExecutor(connection).loader.graph.leaf_nodes())
        call_command("migrate", interactive=False, verbosity=0)  # for what follows migrations, such as the packs
        faults = history.verify()
    return Restored(faults, former_data)


def _engine() -> Any:
    return sqlite if connection.vendor == "sqlite" else postgresql


def _models_of(manifest: Manifest) -> dict[str, tables.Model]:
    models = tables.models_after(manifest.migrations, whose="The backup") if manifest.migrations else {}
    expected = {name: sorted(tables.fields_of(model)) for name, model in models.items()}
    found = {name: sorted(table.columns) for name, table in manifest.tables.items()}
    if not found or found != expected:
        raise BackupError("The backup is damaged: its tables are not those that its migrations make.")
    return models


def _what_is_there() -> str | None:
    """All that people store belongs to a user or an organisation. Migrating alone adds neither."""
    try:
        present = connection.introspection.table_names()
        if present and User._meta.db_table not in present:
            return "holds another program's tables"
        held = present and (User.objects.exists() or Organisation.objects.exists())
    except DatabaseError as error:
        if connection.vendor != "sqlite":
            raise
        return f"cannot be read ({error})"
    return "already holds data" if held else None


def _migrate_to(targets: list[tables.Migration]) -> None:
    executor = MigrationExecutor(connection, progress_callback=lambda *_: _engine().settle())
    graph, applied = executor.loader.graph, executor.loader.applied_migrations
    # A plan of the executor's own would take a target that is already applied as a wish to go back to it.
    needed = dict.fromkeys(key for target in targets for key in graph.forwards_plan(target) if key not in applied)
    executor.migrate(targets, plan=[(graph.nodes[key], False) for key in needed])


@transaction.atomic
def _load(backup: Reader, models: dict[str, tables.Model]) -> None:
    with connection.cursor() as cursor:
        for model in models.values():  # A migration may have added rows, which the backup has too.
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(model._meta.db_table)}")
    for name, model in models.items():
        table = backup.manifest.tables[name]
        tables.load(model, table.columns, backup.lines(name))
        if model._base_manager.count() != table.rows:
            raise BackupError(f"The backup is damaged: its table {name} does not have {table.rows:,} rows.")
        if model._meta.auto_field:
            # The id of a deleted row is not given again, since old links would lead to the new row.
            highest = model._base_manager.aggregate(id=Max("pk"))["id"] or 0
            if last_id := max(table.last_id, highest):
                _engine().set_last_id(model, last_id)
    connection.check_constraints()
