"""Applying the fixes of one finding or of several, and undoing that."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from channels_app.models import Run
from channels_app.projects import revisions
from channels_app.review import access
from channels_app.review.workflow import Conflict
from channels_app.views.common import UserRequest, editable_project
from channels_app.views.findings import Json, fixable_together, worst_first
from criteria.errors import InputError

APPLIED = "applied_fixes"  # in the session: those that can be undone, the latest last
MOST_REMEMBERED = 50


@login_required
@require_POST
def apply_fix(request: UserRequest, run_id: int) -> HttpResponse:
    run = _editable_run(request, run_id)
    fixes = {str(each["position"]): each for each in worst_first((run.report or {}).get("findings", []))}
    chosen = [fixes.get(position, {}) for position in request.POST.get("finding", "").split()]
    with _refusal_shown(request):
        if len(chosen) > 1 and fixable_together(chosen) != chosen:
            raise Conflict("These fixes cannot be applied together. Apply them one at a time.")
        patches = [(each.get("fix") or {}).get("patch", []) for each in chosen]
        after = revisions.apply_fixes(run=run, patches=patches, user=request.user)
        applied = {
            "made": after.revision_id,
            "from": run.revision.number,
            "reach": ", ".join(each["reach"] for each in chosen),
            "description": "; ".join(dict.fromkeys(each["fix"]["description"] for each in chosen)),
        }
        request.session[APPLIED] = [*request.session.get(APPLIED, []), applied][-MOST_REMEMBERED:]
        run = after
    return redirect("run", run.pk)


@login_required
@require_POST
def undo_fix(request: UserRequest, run_id: int) -> HttpResponse:
    """Back to the revision from which a fix made this run's."""
    run = _editable_run(request, run_id)
    with _refusal_shown(request):
        if (applied := applied_fix(request, run)) is None:
            raise Conflict("There is no fix to undo here. It may have been undone already.")
        earlier = run.revision.project.revisions.get(number=applied["from"])
        run = revisions.restore_revision(revision=earlier, expected_sha256=run.revision.sha256, user=request.user)
        request.session[APPLIED] = [each for each in request.session[APPLIED] if each is not applied]
        messages.success(request, f"The fix is undone: the design is revision {earlier.number} again.")
    return redirect("run", run.pk)


def applied_fix(request: UserRequest, run: Run) -> Json | None:
    """The fix with which this user made the run's revision, if they did."""
    return next((each for each in reversed(request.session.get(APPLIED, [])) if each["made"] == run.revision_id), None)


def _editable_run(request: UserRequest, run_id: int) -> Run:
    run = get_object_or_404(access.runs_for(request.user), pk=run_id)
    editable_project(request, run.revision.project_id)
    return run


@contextmanager
def _refusal_shown(request: UserRequest) -> Iterator[None]:
    try:
        yield
    except (Conflict, InputError) as refusal:
        messages.error(request, str(refusal))
