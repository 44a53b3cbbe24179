"""All the reaches of a project as one grid."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from channels_app.forms.reach_grid import MOST_ROWS, ReachGridForm
from channels_app.models import Project, Reach, Run
from channels_app.projects import revisions, runs
from channels_app.projects.parts import OUTFALL, SETTINGS, part_named
from channels_app.review import access
from channels_app.review.workflow import Conflict
from channels_app.views import conflicts
from channels_app.views.common import UserRequest, editable_project, posted
from channels_app.views.findings import worst_first
from criteria.errors import InputError

VERDICTS = {"fail": "fail", "missing": "incomplete", "advisory": "pass", "pass": "pass"}  # by the worst finding


@login_required
@conflicts.one_writer
def edit_grid(request: UserRequest, project_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    if request.method != "POST" and project.reaches.count() > MOST_ROWS:
        messages.error(request, f"The grid holds at most {MOST_ROWS} reaches. Edit these one at a time.")
        return redirect("project", project.pk)
    form = ReachGridForm(posted(request), project=project)
    stale = False
    if form.is_valid() and form.cleaned_data["version"] != project.design_sha256:
        _catch_up(request, project, form)
    if form.is_valid():
        try:
            revisions.save_reaches(
                project=project, reaches=form.reaches(), expected_sha256=form.cleaned_data["version"], user=request.user
            )
        except InputError as failure:
            form.show_errors(failure.errors)
        except Conflict as refusal:
            form.add_error(None, str(refusal))
            stale = True
        else:
            messages.success(request, "Saved the reaches.")
            return redirect("reach-grid", project.pk)
    run = None if stale else runs.current_run(project)
    forms = [(reach.name, reverse("reach", args=[project.pk, reach.pk])) for reach in project.reaches.all()]
    context = {"project": project, "form": form, "state": form.state() | {"forms": forms}, "stale": stale}
    return render(request, "projects/reach_grid.html", context | {"run": run, "verdicts": _verdicts(run)})


def _catch_up(request: UserRequest, project: Project, form: ReachGridForm) -> None:
    """Others' changes to rows that were left alone here are kept, and do not hold up the save."""
    opened = form.cleaned_data["version"]
    if (merged := form.catch_up()) is None:
        return  # The save itself is then refused.
    touched, clashes = merged
    untouched = {SETTINGS, OUTFALL, *(part_named(Reach, pk) for pk in form.now.reaches.keys() - touched)}
    newer = conflicts.newer_edits(request, project, opened, lambda edit: edit.part not in untouched)
    if newer is None or newer or clashes:
        conflicts.refuse(form, project, newer or [], clashes, "change")


@login_required
def run_verdicts(request: UserRequest, run_id: int) -> HttpResponse:
    """Polled by the grid, which a reload would rob of what is being typed."""
    run = get_object_or_404(access.runs_for(request.user), pk=run_id)
    return render(request, "projects/verdicts.html", {"run": run, "verdicts": _verdicts(run)})


def _verdicts(run: Run | None) -> list[tuple[str, str, str]]:
    """The name and verdict of each reach that has findings, and the title of the first that holds it back."""
    worst = {
        each["reach"]: each for each in reversed(worst_first(run.report["findings"] if run and run.report else []))
    }
    return [
        (name, VERDICTS[each["status"]], each["title"] if VERDICTS[each["status"]] != "pass" else "")
        for name, each in worst.items()
        if name
    ]
