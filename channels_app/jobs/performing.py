"""One attempt at a piece of work, from its claim to its end."""

import logging
import time
from collections.abc import Callable
from typing import Any, ParamSpec, TypeVar

from django.db import connection

from channels_app.design import ENGINE_VERSION
from channels_app.jobs import claims
from channels_app.jobs.claims import DATABASE_FAULTS, LEASE, MAXIMUM_ATTEMPTS, W, Withdrawn
from channels_app.jobs.queues import enqueue
from channels_app.jobs.watching import watched
from channels_app.models import Work

logger = logging.getLogger(__name__)

P = ParamSpec("P")
T = TypeVar("T")


def perform(kind: type[W], pk: int, do: Callable[[W], dict[str, Any] | None]) -> None:
    """Claim the work, do it, and store the fields that `do` returns."""
    work = _persist(claims.claim, kind, pk)
    if work is None:
        return
    if refusal := _refusal(work):
        _persist(claims.fail, work, refusal)
        return
    try:
        outcome = watched(work, do)
        _persist(claims.finish, work, outcome or {})
    except Withdrawn:
        logger.info("%s was withdrawn from this worker.", work)
    except Exception as error:
        if isinstance(error, DATABASE_FAULTS) and work.attempts < MAXIMUM_ATTEMPTS:
            logger.warning("%s lost the database, and will be tried again: %s", work, error)
            _persist(claims.release, work)
            enqueue(work)
        else:
            logger.exception("%s crashed.", work)
            _persist(claims.fail, work, f"{type(error).__name__}: {error}")


def _refusal(work: Work) -> str | None:
    name = work._meta.verbose_name
    if work.attempts > MAXIMUM_ATTEMPTS:
        return f"The worker stopped each of the {MAXIMUM_ATTEMPTS} times that it tried this {name}."
    if work.needs_engine and work.engine_version != ENGINE_VERSION:
        return f"This {name} is for engine {work.engine_version}, but the worker has {ENGINE_VERSION}. Check again."
    return None


def _persist(write: Callable[P, T], *arguments: P.args, **keywords: P.kwargs) -> T:
    """Try on fresh connections for as long as a lease. After that the sweep sees to the work."""
    deadline, pause = time.monotonic() + LEASE.total_seconds(), 0.0
    while True:
        try:
            return write(*arguments, **keywords)
        except DATABASE_FAULTS as error:
            if connection.in_atomic_block or time.monotonic() > deadline:
                raise
            logger.warning("Connecting to the database again: %s", error)
            connection.close()
            time.sleep(pause)
            pause = 1.0
