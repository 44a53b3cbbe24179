"""Leave for one finding not to pass, given by one agency on one project, for as long as it gets no worse."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Literal

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from channels_app.models import Submission, User, Variance
from channels_app.review import access, history, moves
from channels_app.review.errors import Conflict, NotAllowed, WorkflowError
from channels_app.review.findings import BLOCKING, Found, Key, findings_of, key_of
from criteria.schema import digest

State = Literal["covering", "lapsed", "pending", "none"]
_ROUNDING = 1e-11  # Findings carry 12 significant figures.


@dataclass(frozen=True)
class Standing:
    """A finding that bars approval unless `state` is covering. With none, `variance` is the last refused, if any."""

    finding: Found
    occurrence: int
    state: State
    variance: Variance | None = None
    reason: str = ""  # why it lapsed

    @property
    def key(self) -> list[str | None]:
        return key_of(self.finding)


def variances_for(user: User) -> QuerySet[Variance]:
    return Variance.objects.filter(submission__in=access.submissions_for(user))


def variances_of(submission: Submission) -> QuerySet[Variance]:
    """All that were asked for in this round or before it."""
    rows = Variance.objects.filter(submission__in=submission.rounds)
    return rows.select_related("submission", "requested_by", "decided_by")


def standing(submission: Submission) -> list[Standing]:
    """Each failing or missing finding, with its variance as it stood in this round."""
    blocking = [finding for finding in findings_of(submission) if finding["status"] in BLOCKING]
    asked = defaultdict(list)
    for variance in variances_of(submission).order_by("-pk") if blocking else ():
        asked[*variance.finding_key, variance.occurrence].append(variance)
    seen: Counter[tuple[str | None, ...]] = Counter()
    rows = []
    for finding in blocking:
        key = tuple(key_of(finding))
        rows.append(_standing(submission, finding, seen[key], asked[*key, seen[key]]))
        seen[key] += 1
    return rows


@transaction.atomic
def request_variance(*, submission: Submission, user: User, key: Key, reasons: str, occurrence: int = 0) -> Variance:
    moves.hold(submission)
    moves.require_engineer(user, submission)
    moves.require_under_way(submission)
    row = _row(submission, key, occurrence)
    if row is None:
        raise WorkflowError("This submission has no such failing or missing finding.", "key")
    if row.state in ("covering", "pending"):
        raise Conflict(f"This finding already has a {row.state} variance.")
    variance = submission.variances.create(
        finding_key=row.key,
        occurrence=occurrence,
        finding=_snapshot(row.finding),
        inputs_sha256=_inputs_sha256(submission, row.finding),
        reasons=moves.clean_text(reasons, "reasons", if_blank="Give the reasons for the variance."),
        requested_by=user,
    )
    act, body = "variance_requested", f"{row.finding['message']}\n\n{variance.reasons}"
    history.record(actor=user, act=act, submission=submission, reasons=variance.reasons, **variance.terms)
    moves.tell_agency(submission, actor=user, kind=act, news="variance requested", body=body)
    return variance


@transaction.atomic
def grant(*, variance: Variance, user: User, comment: str = "") -> Variance:
    """Grant it at the value of the round now under review, which may be no worse than was asked for."""
    submission = _open_to(user, variance)
    row = _row(submission, variance.finding_key, variance.occurrence)
    if row is None or row.state != "pending" or row.variance != variance:
        raise Conflict("The finding has changed since this was asked for. If it still needs a variance, ask again.")
    variance.finding, variance.inputs_sha256 = _snapshot(row.finding), _inputs_sha256(submission, row.finding)
    return _decide(variance, Variance.Status.GRANTED, submission, user, moves.clean_text(comment, "comment"))


@transaction.atomic
def refuse(*, variance: Variance, user: User, comment: str) -> Variance:
    submission = _open_to(user, variance)
    comment = moves.clean_text(comment, "comment", if_blank="Say why the variance is refused.")
    return _decide(variance, Variance.Status.REFUSED, submission, user, comment)


def why_lapsed(granted: Found, now: Found, *, same_inputs: bool) -> str:
    """Why a variance on one finding does not reach to what that finding has become. Empty if it does."""
    if granted["status"] != now["status"]:
        fails = now["status"] == "fail"
        return "The rule could not be checked then, and fails now." if fails else "The rule can no longer be checked."
    if any(granted[name] != now[name] for name in ("comparison", "unit", "citation")):
        return "The rule or its units have changed."
    before, after = _excess(granted), _excess(now)
    if before is not None and after is not None:
        rounding = _ROUNDING * max(abs(granted["value"]), abs(granted["limit"]))
        return "The value is further past its limit than was granted." if after > before + rounding else ""
    if any(granted[name] != now[name] for name in ("message", "value", "limit")):
        return "The finding has changed."
    return "" if same_inputs else "The inputs that it rested on have changed."


def _excess(finding: Found) -> float | None:
    """How far the value is past its limit, where that can be said."""
    if finding["status"] != "fail" or finding["value"] is None or finding["limit"] is None:
        return None
    over = float(finding["value"] - finding["limit"])
    return {"<": over, "<=": over, ">": -over, ">=": -over, "==": abs(over)}.get(finding["comparison"])


def _standing(submission: Submission, finding: Found, occurrence: int, newest_first: list[Variance]) -> Standing:
    rows = []
    for variance in newest_first:
        same_inputs = variance.inputs_sha256 == _inputs_sha256(submission, finding)
        reason = why_lapsed(variance.finding, finding, same_inputs=same_inputs)
        if variance.decided_in_id is None or variance.decided_in_id > submission.pk:
            if not reason or variance.submission_id == submission.pk:
                rows.append(Standing(finding, occurrence, "pending", variance))
        elif variance.status == Variance.Status.GRANTED:
            rows.append(Standing(finding, occurrence, "lapsed" if reason else "covering", variance, reason))
        else:
            rows.append(Standing(finding, occurrence, "none", variance))
    rank = {"covering": 0, "pending": 1}
    return min(rows, key=lambda row: rank.get(row.state, 2), default=Standing(finding, occurrence, "none"))


def _row(submission: Submission, key: Key, occurrence: int) -> Standing | None:
    return next((row for row in standing(submission) if (row.key, row.occurrence) == (list(key), occurrence)), None)


def _snapshot(finding: Found) -> Found:
    return {name: value for name, value in finding.items() if name not in ("steps", "fix", "no_fix")}


def _inputs_sha256(submission: Submission, finding: Found) -> str:
    """Of the finding's reach, with its storm and outfall; or of the whole design, if it is on no reach."""
    design = submission.revision.document
    reach = next((each for each in design.get("reaches", []) if each["name"] == finding["reach"]), None)
    if reach is None:
        return digest({name: value for name, value in design.items() if name != "name"})
    storms = [storm for storm in design.get("storms", []) if storm["name"] == finding["storm"]]
    outfall = None if reach.get("drains_to") or reach.get("outfall") else design.get("outfall")
    return digest([design["units"], reach, storms, outfall])


def _open_to(user: User, variance: Variance) -> Submission:
    submission = moves.hold_latest(variance.submission)
    variance.refresh_from_db()
    moves.require_reviewer(user, submission)
    if variance.requested_by == user:
        raise NotAllowed("Nobody may decide on a variance that they asked for.")
    if variance.status != Variance.Status.PENDING:
        raise Conflict(f"This variance has already been {variance.status} by {variance.decided_by}.")
    moves.require_open(submission)
    return submission


def _decide(variance: Variance, status: Variance.Status, submission: Submission, user: User, comment: str) -> Variance:
    variance.status, variance.comment = status.value, comment
    variance.decided_in, variance.decided_by, variance.decided_at = submission, user, timezone.now()
    variance.save()
    act, body = f"variance_{status}", f"{variance.finding['message']}\n\n{comment}".strip()
    history.record(actor=user, act=act, submission=submission, comment=comment, **variance.terms)
    moves.tell_firm(submission, actor=user, kind=act, news=f"variance {status}", body=body)
    return variance
