"""Submissions as a list to work from. Age and lateness are `Submission.age_days` and `is_overdue`."""

from collections.abc import Mapping
from typing import Any

from django.db.models import Count, F, Q, QuerySet
from django.utils import timezone

from channels_app.models import Organisation, Submission, User
from channels_app.review import access, warnings
from channels_app.review.errors import NotAllowed, WorkflowError

LONGEST_REVIEW_DAYS = 365
DUE_FIRST = ("due_on", "pk")
ORDERINGS = {
    "due_on": "due_on",
    "submitted_at": "submitted_at",
    "name": "revision__name",
    "verdict": "run__verdict",
    "assignee": "assignee__username",
}


def queue(user: User) -> QuerySet[Submission]:
    """What the user's agencies have received, soonest due first. Narrow it with `narrow`."""
    return listed(access.queue_for(user)).order_by(*DUE_FIRST)


def next_for(user: User) -> Submission | None:
    """The waiting round that is due soonest, of those that are the user's own or nobody's."""
    return narrow(queue(user), open=True).filter(Q(assignee=user) | Q(assignee=None)).first()


def listed(rows: QuerySet[Submission]) -> QuerySet[Submission]:
    """With all that a line of a list shows, in one query."""
    related = ("revision", "run__edition__pack", "project__firm", "agency", "assignee", "submitted_by")
    rows = warnings.with_edition_in_force(rows)
    return rows.select_related(*related).defer(
        "revision__document", "run__report", "run__edition__document_json", "run__edition__source_json"
    )


def narrow(
    rows: QuerySet[Submission],
    *,
    open: bool | None = None,
    status: str = "",
    verdict: str = "",
    agency: int | None = None,
    project: int | None = None,
    assignee: int | None = None,
    assigned: bool | None = None,
    overdue: bool | None = None,
    search: str = "",
    ordering: str = "",
) -> QuerySet[Submission]:
    """`search` finds each word in the submitted name or the firm's. `ordering` is in `ORDERINGS`, or has a minus."""
    equal = {"status": status, "run__verdict": verdict, "agency": agency, "project": project}
    rows = rows.filter(**{name: value for name, value in equal.items() if value not in (None, "")})
    rows = rows.filter(_standing(open=open, assignee=assignee, assigned=assigned, overdue=overdue))
    for word in search.replace("\x00", " ").split()[:20]:
        rows = rows.filter(Q(revision__name__icontains=word) | Q(project__firm__name__icontains=word))
    if not ordering:
        return rows
    if (column := ORDERINGS.get(ordering.removeprefix("-"))) is None:
        raise WorkflowError(f"Order by one of {', '.join(ORDERINGS)}.", "ordering")
    if ordering.startswith("-"):
        return rows.order_by(F(column).desc(nulls_last=True), "-pk")
    return rows.order_by(F(column).asc(nulls_last=True), "pk")


def counts(rows: QuerySet[Submission], lists: Mapping[str, Mapping[str, Any]]) -> dict[str, int]:
    """How many rows each list has, in one pass. A list is named by `open`, `assignee`, `assigned` and `overdue`."""
    return rows.aggregate(**{name: Count("pk", filter=_standing(**wanted)) for name, wanted in lists.items()})


def _standing(
    *, open: bool | None = None, assignee: int | None = None, assigned: bool | None = None, overdue: bool | None = None
) -> Q:
    found = Q() if assignee is None else Q(assignee=assignee)
    is_open = Q(status__in=Submission.OPEN)
    late = is_open & Q(due_on__lt=timezone.localdate())
    for wanted, condition in ((open, is_open), (assigned, Q(assignee__isnull=False)), (overdue, late)):
        if wanted is not None:
            found &= condition if wanted else ~condition
    return found


def require_administrator(user: User, agency: Organisation) -> None:
    if not access.administered_by(user).filter(pk=agency.pk, kind=Organisation.Kind.AGENCY).exists():
        raise NotAllowed("Only an agency's administrators may set its review period.")


def set_review_period(*, agency: Organisation, user: User, review_days: int) -> None:
    """The calendar days in which later submissions fall due."""
    require_administrator(user, agency)
    if not 1 <= review_days <= LONGEST_REVIEW_DAYS:
        raise WorkflowError(f"Give from 1 to {LONGEST_REVIEW_DAYS} days.", "review_days")
    agency.review_days = review_days
    agency.save(update_fields=["review_days"])
