"""What stands in the way of an approval, and the record that binds one. `workflow.approve` is the move."""

import secrets

from django.utils import timezone

from channels_app.models import Approval, Run, Submission, User
from channels_app.review import checklist, integrity, variances
from channels_app.review.errors import WorkflowError
from channels_app.review.findings import findings_of

# No 0, 1, I or O, since it may be typed from paper. 25 of them are 125 bits.
_LETTERS = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"


def obstacles(submission: Submission) -> list[str]:
    """Why it cannot be approved as it stands, in sentences. Empty if it can."""
    if faults := integrity.submission_faults(submission):
        return [str(fault) for fault in faults]
    run, rows = submission.run, variances.standing(submission)
    if run.status != Run.Status.FINISHED or not findings_of(submission) or not (rows or run.verdict == "pass"):
        return ["The submitted revision has no finished check."]
    found = []
    if bare := sum(row.state != "covering" for row in rows):
        found.append(f"{bare} failing or missing {'finding has' if bare == 1 else 'findings have'} no variance.")
    waiting = [item for item in checklist.checklist_of(submission) if item.tick is None]
    if unread := [item.warning.title for item in waiting if item.warning]:
        counted = f"{len(unread)} {'warning is' if len(unread) == 1 else 'warnings are'}"
        found.append(f"{counted} not acknowledged on the checklist: {'; '.join(unread)}.")
    if unticked := len(waiting) - len(unread):
        found.append(f"{unticked} checklist {'item is' if unticked == 1 else 'items are'} not ticked.")
    return found


def issue(submission: Submission, user: User, conditions: str) -> Approval:
    """For a caller that holds the submission and has checked the user."""
    if found := obstacles(submission):
        raise WorkflowError(" ".join(["This cannot be approved.", *found]))
    run = submission.run
    approval = Approval.objects.create(
        submission=submission,
        code="-".join("".join(secrets.choice(_LETTERS) for _ in range(5)) for _ in range(5)),
        revision_sha256=submission.revision.sha256,
        edition=run.edition,
        edition_sha256=run.edition.sha256,
        engine_version=run.engine_version,
        conditions=conditions,
        approved_by=user,
        approved_at=timezone.now(),
    )
    approval.variances.set(row.variance for row in variances.standing(submission) if row.variance)
    return approval
