"""What a PDF says of a submission, as plain data. Either side may read it, so it holds no draft."""

from datetime import datetime

from django.utils import timezone

from channels_app.models import Comment, Decision, Run, Submission, Variance
from channels_app.reports.blocks import Json
from channels_app.reports.checks import where
from channels_app.review import checklist, comments, variances, warnings
from channels_app.review.findings import findings_of, key_of
from criteria.units import show_station

_STANDINGS = {"covering": "Granted", "lapsed": "Lapsed", "pending": "Pending", "none": "Refused"}


def of_package(run: Run, submission: Submission | None) -> Json:
    cover = [("Firm", run.revision.project.firm.name), ("Revision", str(run.revision.number))]
    if submission is None:
        return {"cover": cover, "variances": None}
    sent = f"{submission.agency}, round {submission.round}, on {_day(submission.submitted_at)}"
    return {
        "cover": [*cover, ("Submitted to", sent)],
        "variances": _standing_variances(submission),
        "warnings": [(each.title, each.text) for each in warnings.warnings_for(submission)],
    }


def of_comment_letter(submission: Submission) -> Json:
    released = list(comments.released_comments(submission))
    decision = submission.decisions.exclude(kind=Decision.Kind.WITHDRAWN).last()
    by_agency = [each for each in released if each.from_agency]
    signer = decision.decided_by if decision else by_agency[-1].author if by_agency else ""
    times = [submission.submitted_at, submission.closed_at, *(each.released_at for each in released)]
    titles = {tuple(key_of(each)): each["title"] for each in findings_of(submission)}
    threads = [
        {
            "about": _about(thread.comment, titles),
            "resolved": thread.comment.is_resolved,
            "messages": [_message(each) for each in (thread.comment, *thread.replies)],
        }
        for thread in comments.threads(released)
    ]
    return _heading(submission, max(filter(None, times))) | {
        "status": submission.get_status_display(),
        "remarks": decision.comment if decision else "",
        "threads": threads,
        "variances": _standing_variances(submission),
        "signed_by": str(signer),
    }


def of_approval_letter(submission: Submission, verify_url: str) -> Json:
    approval = submission.approval
    acknowledged = [item.warning for item in checklist.checklist_of(submission) if item.warning]
    return _heading(submission, approval.approved_at) | {
        "remarks": submission.decisions.latest("pk").comment,
        "conditions": approval.conditions,
        "variances": [_variance(each, each.finding, "Granted") for each in approval.variances.all()],
        "warnings": [(each.title, each.text) for each in acknowledged],
        "signed_by": str(approval.approved_by),
        "code": approval.code,
        "verify_url": verify_url,
    }


def _heading(submission: Submission, dated: datetime) -> Json:
    revision, run = submission.revision, submission.run
    return {
        "agency": submission.agency.name,
        "firm": submission.project.firm.name,
        "submitted_by": str(submission.submitted_by),
        "date": _day(dated),
        "name": revision.name,
        "units": revision.document["units"],
        "submission": submission.pk,
        "round": submission.round,
        "revision": revision.number,
        "edition": f"{run.edition.load().name}, edition {run.edition.number}",
        "engine_version": run.engine_version,
        "design_sha256": revision.sha256,
        "edition_sha256": run.edition.sha256,
    }


def _about(comment: Comment, titles: dict[tuple[str | None, ...], str]) -> str:
    if comment.finding_key:
        rule, reach, storm, part = comment.finding_key
        title = titles.get(tuple(comment.finding_key), f"Rule {rule}")
        return f"{title} ({where({'reach': reach, 'storm': storm, 'part': part})})"
    if comment.station is None:
        return comment.reach or "General"
    return f"{comment.reach}, station {show_station(comment.station, comment.submission.revision.document['units'])}"


def _message(comment: Comment) -> Json:
    side = "agency" if comment.from_agency else "firm"
    cited = f"\n{comment.citation}" if comment.citation not in comment.text else ""
    by = f"{comment.author}, for the {side}, round {comment.submission.round}, {_day(comment.released_at)}"
    return {"by": by, "text": comment.text + cited}


def _standing_variances(submission: Submission) -> list[Json]:
    return [
        _variance(row.variance, row.finding, _STANDINGS[row.state], row.reason)
        for row in variances.standing(submission)
        if row.variance
    ]


def _variance(variance: Variance, finding: Json, standing: str, lapse: str = "") -> Json:
    decided = f"{variance.get_status_display()} by {variance.decided_by} on {_day(variance.decided_at)}."
    decision = (
        "Not yet decided." if standing == "Pending" else "\n".join(filter(None, (decided, variance.comment, lapse)))
    )
    said = {name: finding[name] for name in ("title", "reach", "storm", "part", "message", "citation")}
    return {"finding": said, "standing": standing, "reason": variance.reasons, "decision": decision}


def _day(time: datetime | None) -> str:
    return timezone.localdate(time).isoformat() if time else ""
