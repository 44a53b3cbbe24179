"""Whose a piece of work is. Leases run on the database's clock, so the workers' clocks need not agree."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any, TypeVar

from django.conf import settings
from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F, Q, QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from channels_app.models import Job, Work

LEASE = timedelta(seconds=settings.LEASE_SECONDS)
MAXIMUM_ATTEMPTS = 3
NOT_HELD = Q(held_until=None) | Q(held_until__lt=Now())
DATABASE_FAULTS = (InterfaceError, OperationalError)

Status = Work.Status
W = TypeVar("W", bound=Work)


class Withdrawn(BaseException):
    """The work was cancelled, deleted, out of time, or given to another worker. No `except Exception` hides it."""


def cancel(work: Work) -> None:
    """Its worker stops at the next step or heartbeat. Work that has ended stays as it is."""
    _pending(work).update(status=Status.CANCELLED, finished_at=timezone.now())
    work.refresh_from_db(fields=["status", "finished_at"])


@contextmanager
def step(job: Job) -> Iterator[None]:
    """Count one step, together with the result that the block stores. Solve before it: the block holds a lock."""
    with transaction.atomic():
        if not _claimed(job).update(done=F("done") + 1):
            raise Withdrawn
        yield


@transaction.atomic
def claim(kind: type[W], pk: int) -> W | None:
    """None if it has ended, or is in the hands of a living worker."""
    free = Q(status=Status.QUEUED) | Q(NOT_HELD, status=Status.RUNNING)
    row = kind._default_manager.filter(pk=pk)
    taken = row.filter(free).update(
        status=Status.RUNNING, started_at=timezone.now(), held_until=Now() + LEASE, attempts=F("attempts") + 1
    )
    return row.get() if taken else None


def renew(work: Work) -> bool:
    """Whether it is still this worker's. It is, even after its lease, until another claims it."""
    return bool(_claimed(work).update(status=Status.RUNNING, held_until=Now() + LEASE))


def release(work: Work) -> None:
    _claimed(work).update(status=Status.QUEUED, held_until=None)


def finish(work: Work, fields: dict[str, Any]) -> None:
    _claimed(work).update(status=Status.FINISHED, finished_at=timezone.now(), **fields)


def fail(work: Work, reason: str) -> None:
    _claimed(work).update(status=Status.FAILED, finished_at=timezone.now(), error=reason.replace("\0", ""))


def _pending(work: Work) -> QuerySet[Any]:
    return type(work)._default_manager.filter(pk=work.pk, status__in=Work.PENDING)


def _claimed(work: Work) -> QuerySet[Any]:
    """Only the latest claim may write, so a worker that was given up for lost cannot overwrite another's result."""
    return _pending(work).filter(attempts=work.attempts)
