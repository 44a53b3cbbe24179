"""Asking for PDFs, and the workers' part. Whoever may see a run or a submission may have its PDFs."""

from collections.abc import Callable
from importlib.metadata import version

from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from channels_app import jobs
from channels_app.design import ENGINE_VERSION, Design, parse_design
from channels_app.models import Pdf, Run, Submission, User
from channels_app.reports import letters, particulars
from channels_app.reports.blocks import Json
from channels_app.reports.package import Package, require_printable
from channels_app.review import access, comments, integrity
from channels_app.review.errors import Conflict
from criteria.errors import InputError
from criteria.schema import digest

Kind = Pdf.Kind
_SENT_BACK = (Submission.Status.CHANGES_REQUESTED, Submission.Status.REJECTED)


def pdfs_for(user: User) -> QuerySet[Pdf]:
    """Two agencies may have been sent one run, and neither may read the other's letters or variances."""
    seen = Q(submission=None, run__in=access.runs_for(user)) | Q(submission__in=access.submissions_for(user))
    pdfs = Pdf.objects.filter(seen).select_related("run__revision")
    return pdfs.defer("content", "particulars", "run__report", "run__revision__document")


def kinds_of(submission: Submission) -> list[Pdf.Kind]:
    """Those that it has anything to put in."""
    has_comments = submission.status in _SENT_BACK or comments.released_comments(submission).exists()
    has = {Kind.PACKAGE: True, Kind.COMMENT_LETTER: has_comments, Kind.APPROVAL_LETTER: submission.is_approved}
    return [kind for kind in Kind if has[kind]]


def request_package(run: Run) -> Pdf:
    """Of the design alone, with no word of any review."""
    _require_package(run)
    return _request(Kind.PACKAGE, run, None, particulars.of_package(run, None))


def request_pdf(*, submission: Submission, kind: str, address_of: Callable[[str], str]) -> Pdf:
    """`address_of` makes a path of this site a whole address."""
    if kind not in Kind.values:
        raise InputError.at("kind", f"Choose one of {', '.join(Kind.values)}.")
    if kind not in kinds_of(submission):
        lack = "has not been approved" if kind == Kind.APPROVAL_LETTER else "has no released comments"
        raise Conflict(f"This submission {lack}, so it has no {Kind(kind).label.lower()}.")
    approving = kind == Kind.APPROVAL_LETTER
    faults = integrity.approval_faults(submission.approval) if approving else integrity.submission_faults(submission)
    if faults:
        raise Conflict(" ".join(["This is not printed, because its record has been altered.", *map(str, faults)]))
    if approving:
        said = particulars.of_approval_letter(
            submission, address_of(reverse("verify", args=[submission.approval.code]))
        )
    elif kind == Kind.COMMENT_LETTER:
        said = particulars.of_comment_letter(submission)
    else:
        _require_package(submission.run)
        said = particulars.of_package(submission.run, submission)
    return _request(kind, submission.run, submission, said)


def make(pdf: Pdf) -> Json:
    """The worker's part."""
    if pdf.kind != Kind.PACKAGE:
        letter = letters.approval_letter if pdf.kind == Kind.APPROVAL_LETTER else letters.comment_letter
        return {"content": letter(pdf.particulars)}
    run = pdf.run
    package = Package(
        design=_design(run),
        design_sha256=run.revision.sha256,
        pack=run.edition.load(),
        edition=f"edition {run.edition.number}",
        edition_sha256=run.edition.sha256,
        engine_version=run.engine_version,
        report=run.report or {},
        made_on=timezone.localdate(pdf.created_at),
        particulars=pdf.particulars["cover"],
        variances=pdf.particulars["variances"],
        warnings=pdf.particulars.get("warnings"),
    )
    return {"content": package.pdf()}


def _require_package(run: Run) -> None:
    if run.status != Run.Status.FINISHED:
        raise Conflict(f"This run has no results to print: its status is {run.status}.")
    require_printable(_design(run))


def _design(run: Run) -> Design:
    pack = run.edition.load()
    return parse_design(run.revision.document | {"criteria": pack.id}, pack)


def _request(kind: str, run: Run, submission: Submission | None, said: Json) -> Pdf:
    """A new one is made only if it would say something else, or the last attempt came to nothing."""
    fingerprint = digest([str(kind), submission and submission.pk, said, ENGINE_VERSION, version("thalweg")])
    fields = {"kind": kind, "submission": submission, "particulars": said, "engine_version": ENGINE_VERSION}
    live = Pdf.objects.exclude(status__in=Pdf.FRUITLESS).defer("content")
    pdf, _ = live.get_or_create(run=run, fingerprint=fingerprint, defaults=fields)
    jobs.enqueue(pdf)
    return pdf
