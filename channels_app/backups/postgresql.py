"""Backups on PostgreSQL. A restore is one transaction, migrations and all."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.apps import apps
from django.db import connection, transaction

from channels_app.backups.archive import BackupError
from channels_app.backups.tables import Model


@contextmanager
def snapshot() -> Iterator[None]:
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        cursor.execute("SET LOCAL statement_timeout = 0")
        if own := _own_tables():  # holds off a migration, whose rewritten table would look empty, and no writer
            cursor.execute(f"LOCK TABLE {', '.join(own)} IN ACCESS SHARE MODE")
        yield


def last_id(model: Model) -> int:
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", _id_column(model))
        return int(cursor.fetchone()[0] or 0)


def set_last_id(model: Model, number: int) -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", [*_id_column(model), number])


def settle() -> None:
    """Make the deferred checks, since a table cannot be altered while it has any waiting."""
    connection.check_constraints()


@contextmanager
def emptied(keep_as: str | None) -> Iterator[str | None]:
    """A database without Thalweg's tables, which are back if the block ends badly. Gives where they are kept."""
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET LOCAL statement_timeout = 0")
        own = _own_tables()
        if keep_as:
            _refuse_if_open()
            cursor.execute(f"CREATE SCHEMA {keep_as}")
            for table in own:
                cursor.execute(f"ALTER TABLE {table} SET SCHEMA {keep_as}")
        elif own:
            cursor.execute(f"DROP TABLE {', '.join(own)}")
        yield f"the schema {keep_as}" if keep_as else None


def _refuse_if_open() -> None:
    """A worker would store its result in whichever row has its run's id afterwards."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND usename = session_user"
            " AND backend_type = 'client backend' AND pid <> pg_backend_pid()"
        )
        if cursor.fetchone()[0]:
            raise BackupError("Other programs are connected to the database. Stop the servers and workers first.")


def _own_tables() -> list[str]:
    """By prefix, so that those of another version are found, and another program's are left alone."""
    prefixes = ("django_", "thalweg_", *(f"{app.label}_" for app in apps.get_app_configs()))
    names = connection.introspection.table_names()
    return [connection.ops.quote_name(name) for name in names if name.startswith(prefixes)]


def _id_column(model: Model) -> list[str]:
    return [connection.ops.quote_name(model._meta.db_table), str(model._meta.pk.column)]
