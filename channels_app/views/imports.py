"""Importing any format. The browser keeps the files and sends them at each step, so nothing is stored early."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django_htmx.http import HttpResponseClientRedirect

from channels_app.formats import registry, schedule
from channels_app.formats.imported import Imported
from channels_app.formats.readers import Choices
from channels_app.forms.errors import errors_to
from channels_app.forms.import_choices import Corrections
from channels_app.forms.imports import ImportForm
from channels_app.models import Run
from channels_app.projects import editing, runs
from channels_app.review import access
from channels_app.views.common import UserRequest
from channels_app.views.resent import preview
from criteria.errors import InputError


@preview(unless="save")
@login_required
def import_files(request: UserRequest) -> HttpResponse:
    if not access.editable_firms(request.user).exists():
        raise PermissionDenied
    context: dict[str, Any] = {}
    if request.method == "POST":
        imported = _read(request, context)
        shown = imported.design.sha256() if imported else None
        # Only what the engineer has been shown is saved.
        saving = "save" in request.POST and shown is not None and request.POST.get("shown") == shown
        form = ImportForm(request.POST, imported, user=request.user, saving=saving)
        context |= {"form": form, "account": imported and imported.account, "shown": shown}
        context["changed"] = "save" in request.POST and not saving
        if run := _save(request, form):
            address = reverse("run", args=[run.pk])
            return HttpResponseClientRedirect(address) if "HX-Request" in request.headers else redirect(address)
    return render(request, "projects/import.html", context)


def _read(request: UserRequest, context: dict[str, Any]) -> Imported | None:
    uploads = [(str(each.name), each) for each in request.FILES.getlist("files")]
    try:
        if not uploads:
            raise InputError.at("", "Choose a file, or the files of a model.")
        choices = Choices()
        context["choices"], context["corrections"] = (
            choices,
            (corrections := Corrections(request.POST, uploads, choices)),
        )
        return registry.read(uploads, corrections.options, choices)
    except InputError as error:
        context["errors"] = error.problems if isinstance(error, schedule.Questions) else error.errors
        return None


def _save(request: UserRequest, form: ImportForm) -> Run | None:
    if form.is_valid():
        with errors_to(form):
            project = editing.create_project(firm=form.cleaned_data["firm"], data=form.document())
            return runs.start_run(project=project, user=request.user)
    return None
