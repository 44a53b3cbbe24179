"""The list of projects, and making, reading, changing and deleting one."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import OuterRef, Subquery
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from channels_app.formats.document import read
from channels_app.forms.document import UNIT_LABELS
from channels_app.forms.errors import errors_to
from channels_app.forms.projects import NewProjectForm, SettingsForm, UploadForm, outfall_form
from channels_app.models import Project, Run, Submission
from channels_app.projects import editing, runs
from channels_app.projects.parts import OUTFALL, SETTINGS
from channels_app.projects.snapshot import document_of
from channels_app.review import access
from channels_app.views.common import UserRequest, editable_project, form_page, page_of, posted
from channels_app.views.conflicts import about, confirmation, guarded, one_writer
from channels_app.views.inputs import describe_outfall, flood_method
from channels_app.views.surveys import describe_all_unsolved
from criteria.editions import current_edition
from criteria.text import MOST_BYTES

RECENT_RUNS = 5


@login_required
def project_list(request: UserRequest) -> HttpResponse:
    latest = Submission.objects.filter(project=OuterRef("pk"))
    projects = (
        runs.with_current_run(access.projects_for(request.user))
        .select_related("pack", "firm")
        .annotate(
            review_status=Subquery(latest.values("status")[:1]),
            review_sha256=Subquery(latest.values("revision__sha256")[:1]),
        )
    )
    search = request.GET.get("search", "").replace("\x00", " ")[:200].strip()
    for word in search.split()[:20]:
        projects = projects.filter(name__icontains=word)
    context = {
        "page": page_of(request, projects),
        "search": search,
        "can_create": access.editable_firms(request.user).exists(),
    }
    return render(request, "projects/list.html", context)


@login_required
def new_project(request: UserRequest) -> HttpResponse:
    _require_a_firm(request)
    form = NewProjectForm(posted(request), user=request.user)
    if form.is_valid():
        with errors_to(form):
            return redirect("project", editing.create_project(firm=form.cleaned_data["firm"], data=form.document()).pk)
    lead = "It starts with the design storms that its criteria need."
    return form_page(request, form, "New project", "Create project", lead=lead, back=reverse("projects"))


@login_required
def upload_project(request: UserRequest) -> HttpResponse:
    """Takes a posted design document as it is. People are sent to the import page, which shows what it read."""
    _require_a_firm(request)
    if request.method != "POST":
        return redirect("project-import")
    form = UploadForm(request.POST, request.FILES, user=request.user)
    if form.is_valid():
        with errors_to(form):
            data = read(form.cleaned_data["file"].read(MOST_BYTES + 1))  # Enough to refuse a file that is too large.
            project = editing.create_project(firm=form.cleaned_data["firm"], data=data)
            return redirect("run", runs.start_run(project=project, user=request.user).pk)
    lead = "Start a project from a design document in YAML or JSON, such as one downloaded from another project."
    return form_page(request, form, "Upload a design", "Upload and check", lead=lead, back=reverse("projects"))


@login_required
def project_page(request: UserRequest, project_id: int) -> HttpResponse:
    project = get_object_or_404(access.projects_for(request.user).select_related("pack", "firm"), pk=project_id)
    document = document_of(project)
    history = Run.objects.filter(revision__project=project).select_related("revision")
    context = {
        "project": project,
        "can_edit": access.can_edit(request.user, project),
        "units": UNIT_LABELS[project.units],
        "reaches": list(zip(project.reaches.defer("details"), document["reaches"], strict=False)),
        "outfall": describe_outfall(document, current_edition(project.pack).load()),
        "flood_method": flood_method(document),
        "unsolved": describe_all_unsolved(document),
        "run": runs.current_run(project),
        "recent_runs": history.defer("report", "revision__document")[:RECENT_RUNS],
        "submissions": project.submissions.select_related("agency", "revision", "submitted_by", "approval")
        .defer("revision__document")
        .prefetch_related("decisions__decided_by"),
    }
    return render(request, "projects/project.html", context)


@login_required
@one_writer
def edit_project(request: UserRequest, project_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    initial = {"name": project.name, "criteria": project.pack.slug, "units": project.units}
    initial["flood_method"] = project.details.get("flood_method")
    form = guarded(request, project, lambda data: SettingsForm(data, initial=initial), about(SETTINGS))
    if form.is_valid():
        with errors_to(form):
            editing.update_project(project=project, data=form.document(), user=request.user)
            return saved(request, project, "Saved the project.")
    delete = reverse("project-delete", args=[project.pk])
    return form_page(request, form, "Project settings", "Save", project=project, delete=delete)


@login_required
@one_writer
def edit_outfall(request: UserRequest, project_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    pack = current_edition(project.pack).load()
    form = guarded(request, project, lambda data: outfall_form(data, project, pack), about(OUTFALL))
    if form.is_valid():
        with errors_to(form):
            editing.update_project(project=project, data={"outfall": form.document().get("outfall")}, user=request.user)
            return saved(request, project, "Saved the outfall.")
    return form_page(request, form, "Outfall", "Save", project=project, lead="Where the water leaves the design.")


@login_required
@one_writer
def delete_project(request: UserRequest, project_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    form = confirmation(request, project, lambda edit: True)
    if form.is_valid():
        with errors_to(form):
            editing.delete_project(project=project)
            messages.success(request, f"Deleted {project}.")
            return redirect("projects")
    lead = "Its reaches, revisions and results go with it. This cannot be undone."
    return form_page(request, form, f"Delete {project}?", "Delete project", project=project, lead=lead, danger=True)


def saved(request: UserRequest, project: Project, message: str) -> HttpResponse:
    """After a change: check the design again, if there is anything to check, and return to the project."""
    if project.reaches.exists():
        runs.start_run(project=project, user=request.user)
    messages.success(request, message)
    return redirect("project", project.pk)


def _require_a_firm(request: UserRequest) -> None:
    if not access.editable_firms(request.user).exists():
        raise PermissionDenied
