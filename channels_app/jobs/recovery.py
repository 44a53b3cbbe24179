"""Finding work that has lost its worker or its message, and sending it again."""

import logging

from django.conf import settings
from django.db import transaction
from kombu.exceptions import OperationalError

from channels_app.jobs import queues
from channels_app.jobs.claims import NOT_HELD, Status
from channels_app.models import Work

logger = logging.getLogger(__name__)


def sweep() -> int:
    """Safe at any time, and from many places at once. Returns how many messages it sent.

    Each queue is only topped up to the number of rows that wait for it, so a long queue never grows. Queues are
    first in, first out, so the oldest rows are those whose messages are missing.
    """
    for kind in queues.kinds():
        _take_back(kind)
    sent = 0
    for queue in settings.CELERY_TASK_QUEUES:
        if waiting := _waiting(queue):
            try:
                missing = max(len(waiting) - queues.depth(queue), 0)
            except OperationalError as error:
                logger.warning("Work stays queued, because the broker cannot be reached: %s", error)
                break
            sent += _send(waiting[:missing])
    if sent:
        logger.info("Sent again, for want of a message: %d.", sent)
    return sent


def requeue_unfinished() -> int:
    """Send all unfinished work without waiting for its lease. For a caller who knows that no worker is left."""
    for kind in queues.kinds():
        kind._default_manager.filter(status__in=Work.PENDING).update(status=Status.QUEUED, held_until=None)
    return sum(_send(_waiting(queue)) for queue in settings.CELERY_TASK_QUEUES)


def _take_back(kind: type[Work]) -> None:
    lost = kind._default_manager.filter(NOT_HELD, status=Status.RUNNING)
    if not lost.exists():  # SQLite's one write lock is not taken for nothing.
        return
    with transaction.atomic():  # A row that a frozen worker has locked must not hold up the rest.
        for pk in list(lost.select_for_update(skip_locked=True).values_list("pk", flat=True)):
            logger.warning("%s %s has lost its worker, and is queued again.", kind.__name__, pk)
            lost.filter(pk=pk).update(status=Status.QUEUED)


def _waiting(queue: str) -> list[tuple[type[Work], int]]:
    """The oldest first."""
    rows = [
        (created_at, pk, kind)
        for kind in queues.kinds()
        if kind.queue == queue
        for created_at, pk in kind._default_manager.filter(NOT_HELD, status=Status.QUEUED).values_list(
            "created_at", "pk"
        )
    ]
    return [(kind, pk) for _, pk, kind in sorted(rows, key=lambda row: row[:2])]


def _send(rows: list[tuple[type[Work], int]]) -> int:
    """Stops at the first that the broker does not take."""
    return next((count for count, row in enumerate(rows) if not queues.send(*row)), len(rows))
