"""Starting a check, and its results."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from channels_app import jobs
from channels_app.models import Run
from channels_app.projects import runs
from channels_app.review import access
from channels_app.views.common import UserRequest, editable_project
from channels_app.views.explorer import Explorer
from channels_app.views.findings import GROUP_PAGE, Json, entries, matching, worst_first
from channels_app.views.fixes import applied_fix
from channels_app.views.report import present
from criteria.errors import InputError


@login_required
@require_POST
def start_check(request: UserRequest, project_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    try:
        return redirect("run", runs.start_run(project=project, user=request.user).pk)
    except InputError as failure:
        for error in failure.errors:
            messages.error(request, f"{error.field}: {error.message}")
        return redirect("project", project.pk)


@login_required
@require_POST
def cancel_check(request: UserRequest, run_id: int) -> HttpResponse:
    run = get_object_or_404(access.runs_for(request.user).defer("report"), pk=run_id)
    editable_project(request, run.revision.project_id)
    jobs.cancel(run)
    return redirect("run", run.pk)


@login_required
def run_page(request: UserRequest, run_id: int) -> HttpResponse:
    run = get_object_or_404(access.runs_for(request.user).select_related("revision", "edition__pack"), pk=run_id)
    project = access.projects_for(request.user).filter(pk=run.revision.project_id).first()
    if project is None:  # An agency may not learn anything of the live project, even that it has changed.
        return redirect("submission", access.queue_for(request.user).filter(run=run).latest("pk").pk)
    is_current, can_edit = runs.is_current(run), access.can_edit(request.user, project)
    context = {
        "run": run,
        "project": project,
        "report": present(run, request.GET),
        "is_current": is_current,
        "current_run": None if is_current else runs.current_run(project),
        "can_edit": can_edit,
        "can_fix": can_edit and is_current,
        "applied": applied_fix(request, run),
        "reaches": project.reaches.defer("details"),
        "submission": run.submissions.first(),
    }
    return render(request, "results/run.html", context)


@login_required
def run_progress(request: UserRequest, run_id: int) -> HttpResponse:
    """Polled by a page that waits for a run. Reloads that page when the run ends."""
    run = get_object_or_404(access.runs_for(request.user).defer("report"), pk=run_id)
    return render(request, "results/progress.html", {"run": run}) if run.is_pending else HttpResponseClientRefresh()


@login_required
def run_profile(request: UserRequest, run_id: int) -> HttpResponse:
    """The drawings and tables of another reach, path or storm."""
    return _explore(request, run_id, "results/explored.html")


@login_required
def run_section(request: UserRequest, run_id: int) -> HttpResponse:
    """The cross-section at another station."""
    return _explore(request, run_id, "results/section.html")


@login_required
def run_findings(request: UserRequest, run_id: int) -> HttpResponse:
    """The findings that pass a filter, or one page of those of a rule."""
    run, report = _finished(request, run_id)
    wanted = {key: request.GET.get(key, "") for key in ("status", "reach", "storm", "rule", "title")}
    findings = matching(worst_first(report["findings"]), wanted)
    context = {"run": run, "units": report["results"]["units"], "wanted": wanted, "can_fix": _can_fix(request, run)}
    if wanted["rule"]:
        page = Paginator(findings, GROUP_PAGE).get_page(request.GET.get("page"))
        return render(request, "results/findings.html", context | {"entries": page, "page": page})
    return render(request, "results/findings.html", context | {"entries": entries(findings)})


def _can_fix(request: UserRequest, run: Run) -> bool:
    return access.can_edit(request.user, run.revision.project) and runs.is_current(run)


def _explore(request: UserRequest, run_id: int, template: str) -> HttpResponse:
    run, report = _finished(request, run_id)
    if not report["results"]["reaches"]:
        raise Http404
    return render(request, template, {"run": run, "explorer": Explorer(run, request.GET)})


def _finished(request: UserRequest, run_id: int) -> tuple[Run, Json]:
    run = get_object_or_404(access.runs_for(request.user), pk=run_id, status=Run.Status.FINISHED)
    return run, run.report or {}
