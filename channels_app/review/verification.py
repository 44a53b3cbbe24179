"""What anyone who holds an approval's code may learn of it. Nothing here shows the design, the firm or a person."""

import re
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from channels_app.design import parse_design
from channels_app.models import Approval, Submission
from channels_app.review import integrity, walks
from criteria.schema import digest


@dataclass(frozen=True)
class Verification:
    code: str
    agency: str
    approved_at: datetime
    outcome: str
    has_conditions: bool
    has_variances: bool
    revision_sha256: str
    criteria: str
    criteria_name: str
    edition: int
    edition_sha256: str
    engine_version: str
    hashes_intact: bool
    history_intact: bool
    history_walked_at: datetime | None
    later_submission: bool
    later_approval: bool

    @property
    def verified(self) -> bool:
        return self.hashes_intact and self.history_intact


@dataclass(frozen=True)
class DesignMatch:
    sha256: str
    matches: bool


def find(typed: str) -> Approval | None:
    """By its code, whatever the case, spaces or hyphens with which it was copied from paper."""
    letters = re.sub(r"[\s-]", "", typed).upper()
    if not re.fullmatch(r"[A-Z0-9]{1,40}", letters):
        return None
    return Approval.objects.filter(code="-".join(re.findall(".{1,5}", letters))).first()


def verify(approval: Approval) -> Verification:
    """Every hash that the approval rests on is computed afresh."""
    submission, edition = approval.submission, approval.edition
    history = walks.soundness(submission)
    # The agency holds the code too, and may not learn what the firm has sent to another.
    later = Submission.objects.filter(project=submission.project_id, agency=submission.agency_id, pk__gt=submission.pk)
    return Verification(
        code=approval.code,
        agency=submission.agency.name,
        approved_at=approval.approved_at,
        outcome=submission.status,
        has_conditions=bool(approval.conditions),
        has_variances=approval.variances.exists(),
        revision_sha256=approval.revision_sha256,
        criteria=edition.pack.slug,
        criteria_name=edition.pack.name,
        edition=edition.number,
        edition_sha256=approval.edition_sha256,
        engine_version=approval.engine_version,
        hashes_intact=not integrity.approval_faults(approval),
        history_intact=history.intact,
        history_walked_at=history.walked_at,
        later_submission=later.exists(),
        later_approval=later.filter(status__in=Submission.APPROVALS).exists(),
    )


def match_design(approval: Approval, data: dict[str, Any]) -> DesignMatch:
    """Whether a document is the approved design, however it is laid out. Raises `InputError` if it is no design."""
    sha256 = parse_design(data, approval.edition.load()).sha256()
    # A newer release may write the same design differently from the one that hashed it.
    if sha256 != approval.revision_sha256 and digest(data) == approval.revision_sha256:
        sha256 = approval.revision_sha256
    return DesignMatch(sha256, sha256 == approval.revision_sha256)
