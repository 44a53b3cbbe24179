"""The review page, which both sides read and work on, and the files that go with it."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from channels_app.models import Submission
from channels_app.review import access, attachments, history, queue, warnings
from channels_app.review.errors import Conflict, NotAllowed, WorkflowError
from channels_app.views.common import UserRequest, page_of
from channels_app.views.inputs import describe_design
from channels_app.views.report import present
from channels_app.views.review.buttons import Buttons
from channels_app.views.review.desk import Desk
from channels_app.views.review.typed import Typed, writing


@login_required
def submission_page(request: UserRequest, submission_id: int) -> HttpResponse:
    related = ("project__firm", "agency", "assignee", "submitted_by", "revision", "run__edition__pack")
    rounds = access.submissions_for(request.user).select_related(*related).defer("run__edition__source_json")
    submission = get_object_or_404(warnings.with_edition_in_force(rounds), pk=submission_id)
    unspent = f"review-{submission.pk}"  # what was typed in other boxes, carried over the redirect
    if request.method != "POST":
        return _page(request, submission, request.session.pop(unspent, {}))
    typed = Typed(request.POST)
    try:
        with transaction.atomic():
            part = Buttons(request, submission, typed).press()
    except NotAllowed as refusal:
        raise PermissionDenied(str(refusal)) from refusal
    except WorkflowError as refusal:
        submission.refresh_from_db()
        return _page(request, submission, typed.everything(), refusal)
    request.session[unspent] = typed.unspent
    return redirect(request.get_full_path() + (f"#{part}" if part.replace("-", "").isalnum() else ""))


@login_required
def attachment(request: UserRequest, attachment_id: int) -> FileResponse:
    return attachments.download(get_object_or_404(attachments.attachments_for(request.user), pk=attachment_id))


def _page(
    request: UserRequest, submission: Submission, kept: dict[str, Any], refusal: WorkflowError | None = None
) -> HttpResponse:
    desk, run = Desk(submission, request.user, kept, request.GET), submission.run
    if refusal and refusal.field in desk.form.fields:
        desk.form.add_error(refusal.field, str(refusal))
    rounds = Submission.objects.filter(project=submission.project_id, agency=submission.agency_id)
    rounds = rounds.select_related("agency", "revision", "submitted_by", "approval").defer("revision__document")
    context = {
        "submission": submission,
        "run": run,
        "report": present(run, request.GET, warnings.warnings_for(submission)),
        "inputs": describe_design(submission.revision.document, run.edition.load()),
        "desk": desk,
        "form": desk.form,
        "refusal": refusal,
        "conflict": isinstance(refusal, Conflict),
        "unsaved": [text for name, text in writing(kept).items() if text and name not in desk.form.fields],
        "project": access.projects_for(request.user).filter(pk=submission.project_id).first(),
        "rounds": list(rounds.prefetch_related("decisions__decided_by", "attachments")),
        "next": None if submission.is_open else queue.next_for(request.user),
        "history": page_of(request, history.history_of(submission), "history"),
    }
    return render(request, "review/submission.html", context)
