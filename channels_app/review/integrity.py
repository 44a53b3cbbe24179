"""Whether stored records still match their hashes, and what the history says of them."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from channels_app.models import Approval, Attachment, Comment, HistoryEntry, Revision, Submission, Variance
from channels_app.review.findings import findings_sha256
from criteria.models import Edition
from criteria.schema import digest


@dataclass(frozen=True)
class Fault:
    subject: str
    problem: str

    def __str__(self) -> str:
        return f"{self.subject} {self.problem}."


def record_faults() -> Iterator[Fault]:
    for revision in Revision.objects.iterator(chunk_size=20):
        yield from _revision_faults(revision)
    for edition in Edition.objects.iterator(chunk_size=20):
        yield from _edition_faults(edition)
    for pk in list(Submission.objects.order_by("pk").values_list("pk", flat=True)):
        submission = Submission.objects.get(pk=pk)
        yield from _round_faults(submission)
        yield from _comment_faults(submission)
        for variance in submission.variances.filter(status=Variance.Status.GRANTED):
            yield from _variance_faults(variance)
        if approval := Approval.objects.filter(submission=submission).first():
            yield from _terms_faults(approval)
        elif submission.is_approved and submission.history.exists():
            yield Fault(f"Submission {pk}", "is marked as approved, but has no approval")
        elif submission.history.filter(act__in=Submission.APPROVALS).exists():
            yield Fault(f"The approval of submission {pk}", "was removed")


def submission_faults(submission: Submission) -> list[Fault]:
    """Why what is stored now is not what was submitted. Every hash is computed afresh."""
    return [
        *_revision_faults(submission.revision),
        *_edition_faults(submission.run.edition),
        *_round_faults(submission),
    ]


def approval_faults(approval: Approval) -> list[Fault]:
    """Why an approval cannot be relied on. Empty if it can."""
    variances = [fault for variance in approval.variances.all() for fault in _variance_faults(variance)]
    return [*submission_faults(approval.submission), *_terms_faults(approval), *variances]


def submitted_terms(submission: Submission) -> dict[str, Any]:
    """What the history records of a submission."""
    run = submission.run
    return {
        "project": submission.project_id,
        "agency": submission.agency_id,
        "revision_sha256": submission.revision.sha256,
        "edition_sha256": run.edition.sha256,
        "engine_version": run.engine_version,
        "findings_sha256": findings_sha256(submission),
        "statement": submission.statement,
        "removed": submission.removed,
    }


def _revision_faults(revision: Revision) -> Iterator[Fault]:
    if digest(revision.document) != revision.sha256:
        yield Fault(f"Revision {revision.number} of project {revision.project_id}", "does not match its hash")


def _edition_faults(edition: Edition) -> Iterator[Fault]:
    if digest(_parsed(edition.document_json)) != edition.sha256:
        yield Fault(f"Edition {edition.number} of {edition.pack.slug}", "does not match its hash")


def _round_faults(submission: Submission) -> Iterator[Fault]:
    subject = f"Submission {submission.pk}"
    if submission.run.revision_id != submission.revision_id:
        yield Fault(subject, "has a run that is not of the submitted revision")
    for said in _recorded(submission, "submitted"):
        # An entry from before removals were recorded has none.
        if changed := _differing(submitted_terms(submission), {"removed": []} | said):
            yield Fault(subject, f"differs from the history in {changed}")
    attached = {said.get("attachment"): said for said in _recorded(submission, "file_attached")}
    for attachment in submission.attachments.all():
        content = Attachment.objects.values_list("content", flat=True).get(pk=attachment.pk)
        said = attached.pop(attachment.pk, {})
        if hashlib.sha256(content).hexdigest() != attachment.sha256:
            yield Fault(f"Attachment {attachment.pk}", "does not match its hash")
        elif changed := _differing({"name": attachment.name, "sha256": attachment.sha256}, said):
            yield Fault(f"Attachment {attachment.pk}", f"differs from the history in {changed}")
    for pk in attached:
        yield Fault(f"Attachment {pk}", "was removed")


def _comment_faults(submission: Submission) -> Iterator[Fault]:
    for said in _recorded(submission, "comment_released", "comment_answered"):
        comment = Comment.objects.filter(pk=said.get("comment", 0)).first()
        if comment is None or comment.text != said.get("text"):
            yield Fault(f"Comment {said.get('comment')}", "was altered" if comment else "was removed")


def _variance_faults(variance: Variance) -> Iterator[Fault]:
    grants = _recorded(variance.decided_in, "variance_granted") if variance.decided_in else []
    if all(_differing(variance.terms, said) for said in grants):
        yield Fault(str(variance), "is not one that the history shows granted")


def _terms_faults(approval: Approval) -> Iterator[Fault]:
    submission, run = approval.submission, approval.submission.run
    bound = (approval.revision_sha256, approval.edition_id, approval.edition_sha256, approval.engine_version)
    if bound != (submission.revision.sha256, run.edition_id, run.edition.sha256, run.engine_version):
        yield Fault(str(approval), "is not of the revision, edition and engine that were submitted")
    recorded = _recorded(submission, submission.status) if submission.is_approved else []
    if not recorded:
        yield Fault(str(approval), "is not in the history")
    elif changed := _differing(approval.terms, recorded[0]):
        yield Fault(str(approval), f"differs from the history in {changed}")


def _recorded(submission: Submission, *acts: str) -> list[dict[str, Any]]:
    """The details of these acts. An entry that fails its own hash vouches for nothing."""
    entries = HistoryEntry.objects.filter(submission=submission, act__in=acts)
    return [_parsed(entry.details_json) if entry.sha256 == entry.computed_sha256() else {} for entry in entries]


def _differing(terms: dict[str, Any], said: dict[str, Any]) -> str:
    return ", ".join(name for name, value in terms.items() if name not in said or said[name] != value)


def _parsed(text: str) -> dict[str, Any]:
    try:
        return dict(json.loads(text))
    except (TypeError, ValueError):
        return {}
