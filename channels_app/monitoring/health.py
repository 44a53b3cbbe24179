"""Whether this process has all that it needs to serve."""

import logging
from functools import cache

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from config.celery import app

logger = logging.getLogger(__name__)

BROKER_TIMEOUT = 2  # seconds


def readiness() -> dict[str, bool]:
    """Each need, and whether it is met. Why not goes only to the log, since it names hosts and accounts."""
    met: dict[str, bool] = {}
    for name, check in {"database": _database, "migrations": _migrations, "broker": _broker}.items():
        if name == "migrations" and not met["database"]:
            met[name] = False
            continue
        try:
            check()
        except Exception as error:  # every driver has errors of its own
            logger.warning("Not ready, because of the %s: %s", name, error)
            met[name] = False
        else:
            met[name] = True
    return met


def _database() -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")


def _migrations() -> None:
    if waiting := _shipped_migrations() - MigrationRecorder(connection).applied_migrations().keys():
        raise LookupError(f"{len(waiting)} not applied; run `django-admin migrate`")


@cache
def _shipped_migrations() -> frozenset[tuple[str, str]]:
    return frozenset(MigrationLoader(None).graph.nodes)


def _broker() -> None:
    timeouts = {"socket_connect_timeout": BROKER_TIMEOUT, "socket_timeout": BROKER_TIMEOUT}
    with app.connection_for_write(connect_timeout=BROKER_TIMEOUT, transport_options=timeouts) as broker:
        broker.ensure_connection(max_retries=0)
