"""The moves of a review: submit, assign, start, then request changes, approve, reject or withdraw."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any

from django.core.files import File
from django.db import transaction
from django.utils import timezone

from channels_app.models import Decision, Organisation, Project, Run, Submission, User
from channels_app.projects.runs import current_run
from channels_app.projects.snapshot import design_of, lock
from channels_app.review import access, approvals, comments, history, integrity, moves, warnings
from channels_app.review.attachments import store
from channels_app.review.errors import Conflict, NotAllowed, WorkflowError
from channels_app.review.moves import clean_text
from criteria.errors import InputError

__all__ = [
    "Conflict",
    "NotAllowed",
    "WorkflowError",
    "approve",
    "assign",
    "reject",
    "request_changes",
    "start_review",
    "submit",
    "withdraw",
]


@transaction.atomic
def submit(
    *, project: Project, agency: Organisation, user: User, statement: str = "", attachments: Sequence["File[Any]"] = ()
) -> Submission:
    """Put the design as it now stands before an agency, as the next round. It must be checked, but need not pass."""
    lock(project)
    if not access.can_edit(user, project):
        raise NotAllowed("Only the firm's engineers and administrators may submit this project.")
    if not access.agencies_reviewing(project.pack).filter(pk=agency.pk).exists():
        raise WorkflowError(f"{agency} does not review under {project.pack}.", "agency")
    run = _finished_run(project)
    earlier = project.submissions.filter(agency=agency)
    if earlier.filter(status__in=Submission.OPEN).exists():
        raise Conflict(f"This project is already waiting for a decision from {agency}.")
    if earlier.filter(run=run, status__in=Submission.APPROVALS).exists():
        raise Conflict(f"{agency} has already approved this design.")
    previous = earlier.first()
    submission = Submission(
        project=project,
        revision=run.revision,
        run=run,
        agency=agency,
        round=previous.round + 1 if previous else 1,
        previous=previous,
        assignee=access.reviewers_of(previous).filter(pk=previous.assignee_id or 0).first() if previous else None,
        due_on=timezone.localdate() + timedelta(days=agency.review_days),
        statement=clean_text(statement, "statement"),
        submitted_by=user,
        removed=warnings.removed_from(run.revision),
    )
    submission.warning_titles = [each.title for each in warnings.as_submitted(submission)]
    submission.save()
    history.record(actor=user, act="submitted", submission=submission, **integrity.submitted_terms(submission))
    store(submission, user, attachments)
    news = f"submitted by {project.firm}"
    moves.tell_agency(submission, actor=user, kind="submitted", news=news, body=submission.statement)
    return submission


@transaction.atomic
def assign(*, submission: Submission, user: User, assignee: User | None, due_on: date | None = None) -> Submission:
    """Hand it to a reviewer, or to nobody, and move its due date if one is given."""
    as_seen = submission.assignee_id
    moves.open_to_reviewer(user, submission)
    if submission.assignee_id != as_seen:
        raise Conflict(f"This has just been assigned to {submission.assignee or 'nobody'}.")
    if assignee and assignee not in access.reviewers_of(submission):
        raise WorkflowError(f"Choose a reviewer of {submission.agency} who had no part in the design.", "assignee")
    if due_on and due_on < timezone.localdate(submission.submitted_at):
        raise WorkflowError("It cannot fall due before it was submitted.", "due_on")
    submission.assignee, submission.due_on = assignee, due_on or submission.due_on
    submission.save(update_fields=["assignee", "due_on"])
    due = submission.due_on.isoformat()
    history.record(actor=user, act="assigned", submission=submission, assignee=str(assignee or ""), due_on=due)
    if assignee:
        moves.tell([assignee], submission, actor=user, kind="assigned", news="assigned to you", body=f"Due on {due}.")
    return submission


@transaction.atomic
def start_review(*, submission: Submission, user: User) -> Submission:
    """Take it up: whoever starts the review becomes its assignee."""
    moves.open_to_reviewer(user, submission)
    if submission.status == Submission.Status.IN_REVIEW:
        raise Conflict(f"{submission.assignee or 'Another reviewer'} is already reviewing this.")
    submission.status, submission.assignee = Submission.Status.IN_REVIEW.value, user
    submission.save(update_fields=["status", "assignee"])
    history.record(actor=user, act="review_started", submission=submission)
    moves.tell_firm(submission, actor=user, kind="review_started", news="in review", body=f"{user} is reviewing it.")
    return submission


@transaction.atomic
def request_changes(*, submission: Submission, user: User, comment: str = "", release: bool = False) -> Decision:
    """Send it back, with the agency's drafts if `release`. It needs a comment, or a released thread that is open."""
    moves.open_to_reviewer(user, submission)
    if release:
        comments.release(submission=submission, user=user)
    said = comments.released_comments(submission).filter(parent=None, resolved_at=None).exists()
    comment = clean_text(comment, "comment", if_blank="" if said else "Say what has to change.")
    return _close(submission, Decision.Kind.CHANGES_REQUESTED, user, comment)


@transaction.atomic
def approve(*, submission: Submission, user: User, comment: str = "", conditions: str = "") -> Decision:
    """Refused while `approvals.obstacles` names any. Afterwards `submission.approval` is what it binds."""
    moves.open_to_reviewer(user, submission)
    comment, conditions = clean_text(comment, "comment"), clean_text(conditions, "conditions")
    approval = approvals.issue(submission, user, conditions)
    kind = Decision.Kind.APPROVED_WITH_CONDITIONS if conditions else Decision.Kind.APPROVED
    return _close(submission, kind, user, comment, **approval.terms)


@transaction.atomic
def reject(*, submission: Submission, user: User, comment: str) -> Decision:
    moves.open_to_reviewer(user, submission)
    comment = clean_text(comment, "comment", if_blank="Say why it is rejected.")
    return _close(submission, Decision.Kind.REJECTED, user, comment)


@transaction.atomic
def withdraw(*, submission: Submission, user: User, comment: str = "") -> Decision:
    """The firm takes back a round that has not been decided."""
    moves.hold(submission)
    moves.require_engineer(user, submission)
    moves.require_open(submission)
    return _close(submission, Decision.Kind.WITHDRAWN, user, clean_text(comment, "comment"))


def _finished_run(project: Project) -> Run:
    run = current_run(project)
    if run and run.is_pending:
        raise WorkflowError("The check is still running. Submit when it has finished.")
    try:
        # Hash the rows themselves: what is submitted must be what was checked, however they were written.
        if run and run.status == Run.Status.FINISHED and run.revision.sha256 == design_of(project).sha256():
            return run
    except InputError as error:
        raise WorkflowError("The design is not valid under the current criteria. Check it again.") from error
    raise WorkflowError("Check the design as it now stands, under the current criteria, before submitting it.")


def _close(submission: Submission, kind: Decision.Kind, user: User, comment: str, **terms: Any) -> Decision:
    decision = submission.decisions.create(kind=kind.value, comment=comment, decided_by=user)
    submission.status, submission.closed_at = kind.value, decision.decided_at
    submission.save(update_fields=["status", "closed_at"])
    history.record(actor=user, act=kind.value, submission=submission, comment=comment, **terms)
    tell = moves.tell_agency if kind == Decision.Kind.WITHDRAWN else moves.tell_firm
    body = "\n\n".join(filter(None, [comment, terms.get("conditions")]))
    tell(submission, actor=user, kind=kind.value, news=kind.label.lower(), body=body)
    return decision
