"""Whether the history is unbroken, quickly enough for a request: part is hashed afresh, and workers walk the whole."""

from datetime import datetime, timedelta
from typing import Any, NamedTuple

from django.db.models import Q, Subquery
from django.utils import timezone

from channels_app import jobs
from channels_app.models import HistoryEntry, HistoryHead, HistoryWalk, Submission
from channels_app.review import history

LATEST = 200  # entries that are always hashed afresh
WALK_LASTS = timedelta(hours=1)


class Soundness(NamedTuple):
    intact: bool
    walked_at: datetime | None  # when every entry was last hashed


def soundness(submission: Submission) -> Soundness:
    """Asks for another walk if the last is old, and answers without waiting for it."""
    head = HistoryHead.objects.filter(pk=1).first()
    if head is None:
        return Soundness(not HistoryEntry.objects.exists(), timezone.now())
    intact = _is_complete(head) and _holds_near(submission, head)
    if head.number <= LATEST:
        return Soundness(intact, timezone.now())
    last = HistoryWalk.objects.filter(status=HistoryWalk.Status.FINISHED).last()
    if not HistoryWalk.objects.filter(created_at__gt=timezone.now() - WALK_LASTS).exists():
        jobs.enqueue(HistoryWalk.objects.create())
    return Soundness(intact and bool(last.intact), last.started_at) if last else Soundness(intact, None)


def walk(work: HistoryWalk) -> dict[str, Any]:
    """The worker's part."""
    return {"intact": not list(history.chain_faults())}


def _is_complete(head: HistoryHead) -> bool:
    # The end is read again with the entries, so that an act made meanwhile is not taken for an inserted one.
    outside = Q(number__lt=1) | Q(number__gt=Subquery(HistoryHead.objects.filter(pk=1).values("number")))
    entries = HistoryEntry.objects
    return not entries.filter(outside).exists() and entries.filter(number__lte=head.number).count() == head.number


def _holds_near(submission: Submission, head: HistoryHead) -> bool:
    """The review's own entries, those on either side of each, and the latest."""
    own = history.history_of(submission).values_list("number", flat=True)
    near = Q(number__in={number + step for number in own for step in (-1, 0, 1)}) | Q(number__gt=head.number - LATEST)
    number, sha256 = 0, ""
    for entry in HistoryEntry.objects.filter(near, number__lte=head.number):
        follows = entry.number == number + 1
        if entry.sha256 != entry.computed_sha256() or (follows and entry.previous_sha256 != sha256):
            return False
        number, sha256 = entry.number, entry.sha256
    return sha256 == head.sha256
