"""Rows to lines of JSON and back, for the models as a given set of migrations leaves them.

Such models have none of the application's managers or guards, so every row and column is seen as it is stored.
"""

import json
import re
from base64 import b64encode
from collections.abc import Collection, Iterable, Iterator
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db import DataError, IntegrityError, connection, models, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from channels_app.backups.archive import BackupError

Model = type[models.Model]
Migration = tuple[str, str]

LEFT_OUT = {"sessions.session"}  # A session's key would let whoever reads the file into the running site.
_BATCH_BYTES = 1_000_000
_STRING_OR_LARGE_FLOAT = re.compile(r'"(?:[^"\\]|\\.)*+"|(\d[\d.]*+e\+\d+)')


def models_after(migrations: Collection[Migration], *, whose: str) -> dict[str, Model]:
    """Every model with a table of its own, those of many-to-many relations too."""
    loader = MigrationLoader(None)
    if unknown := sorted(set(migrations) - set(loader.graph.nodes)):
        raise BackupError(f"{whose} is of a newer Thalweg: this one lacks migration {'.'.join(unknown[0])}. Upgrade.")
    every = loader.project_state(list(migrations)).apps.get_models(include_auto_created=True)
    found = {model._meta.label_lower: model for model in every if model._meta.managed and not model._meta.proxy}
    return {name: found[name] for name in sorted(found.keys() - LEFT_OUT)}


def fields_of(model: Model) -> dict[str, Any]:
    return {field.attname: field for field in model._meta.local_concrete_fields if not field.generated}


def dump(model: Model) -> Iterator[bytes]:
    fields = fields_of(model)
    # JSON is read as text, which tells its null from the database's, and keeps its order and its digits.
    columns = [Cast(name, models.TextField()) if _is_json(field) else name for name, field in fields.items()]
    has_files = any(isinstance(field, models.BinaryField) for field in fields.values())
    for row in model._base_manager.order_by("pk").values_list(*columns).iterator(chunk_size=1 if has_files else 20):
        yield json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


def load(model: Model, columns: list[str], lines: Iterable[bytes]) -> None:
    """In plain SQL, since saving a model would stamp it with the present time."""
    known, quote = fields_of(model), connection.ops.quote_name
    fields = [known[name] for name in columns]
    names, marks = ", ".join(quote(field.column) for field in fields), ", ".join(["%s"] * len(fields))
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({marks})"

    def insert(batch: list[bytes]) -> None:
        try:
            with transaction.atomic(), connection.cursor() as cursor:
                cursor.executemany(statement, [_row(fields, line) for line in batch])
        except (DataError, IntegrityError, OverflowError, TypeError, ValidationError, ValueError) as error:
            if len(batch) == 1:
                row = batch[0][:40].decode(errors="replace").lstrip("[").partition(",")[0]
                raise BackupError(f"The database cannot hold row {row} of {model._meta.label_lower}: {error}") from None
            for line in batch:  # to find which
                insert([line])

    for batch in _batches(lines):
        insert(batch)


def _is_json(field: object) -> bool:
    return isinstance(field, models.JSONField)


def _as_text(value: object) -> str:
    """What the field's `to_python` reads back. Django's own encoder would drop microseconds."""
    match value:
        case bytes() | memoryview():
            return b64encode(value).decode()
        case date() | time():
            return value.isoformat()
        case timedelta():
            return duration_iso_string(value)
        case Decimal() | UUID():
            return str(value)
    raise TypeError(f"A backup has no form for {type(value).__name__}.")


def _batches(lines: Iterable[bytes]) -> Iterator[list[bytes]]:
    batch, size = [], 0
    for line in lines:
        batch.append(line)
        size += len(line)
        if size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _row(fields: list[Any], line: bytes) -> list[Any]:
    return [_stored(field, value) for field, value in zip(fields, json.loads(line), strict=True)]


def _stored(field: Any, value: Any) -> Any:
    if value is None:
        return None
    if _is_json(field):
        return _keeping_floats(value) if connection.vendor == "postgresql" else value
    return field.get_db_prep_save(field.to_python(value), connection)


def _keeping_floats(text: str) -> str:
    """PostgreSQL would store 1e+16 as a whole number, which hashes differently. It keeps a written `.0`."""
    if "e+" not in text:
        return text
    return _STRING_OR_LARGE_FLOAT.sub(lambda found: f"{Decimal(found[1]):.1f}" if found[1] else found[0], text)
