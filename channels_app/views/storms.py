"""Adding, changing and deleting design storms."""

from functools import partial

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from channels_app.forms.document import DocumentForm
from channels_app.forms.errors import errors_to
from channels_app.forms.projects import STORM_INPUTS
from channels_app.models import DesignStorm, Edit
from channels_app.projects import editing
from channels_app.projects.parts import part_named, part_of
from channels_app.projects.snapshot import storm_document
from channels_app.views.common import UserRequest, editable_project, edited_row, form_page
from channels_app.views.conflicts import about, confirmation, guarded, intent_for, one_writer
from channels_app.views.projects import saved


@login_required
@one_writer
def edit_storm(request: UserRequest, project_id: int, storm_id: int | None = None) -> HttpResponse:
    project = editable_project(request, project_id)
    storm = edited_row(request, project, DesignStorm, storm_id)
    original = storm_document(storm) if storm else {}
    build = partial(DocumentForm, original=original, units=project.units, groups={"storm": STORM_INPUTS})
    concerns = about(part_named(DesignStorm, storm_id or 0))
    form = guarded(request, project, build, concerns, intent_for(bool(storm_id), bool(storm)))
    if form.is_valid():
        with errors_to(form):
            row = editing.save_storm(project=project, data=form.document(), storm=storm, user=request.user)
            return saved(request, project, f"Saved {row}." if storm else f"Added {row}. Give each reach its flow.")
    delete = reverse("storm-delete", args=[project.pk, storm.pk]) if storm else None
    return form_page(request, form, f"Storm {storm}" if storm else "New storm", "Save", project=project, delete=delete)


@login_required
@one_writer
def delete_storm(request: UserRequest, project_id: int, storm_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    storm = get_object_or_404(project.storms, pk=storm_id)

    def goes_with_it(edit: Edit) -> bool:
        paths = (value.get("path", []) for value in edit.values.values())
        return edit.part == part_of(storm) or edit.kind == Edit.Kind.ADDED or any(storm.name in path for path in paths)

    form = confirmation(request, project, goes_with_it)
    if form.is_valid():
        with errors_to(form):
            editing.delete_storm(storm=storm, user=request.user)
            return saved(request, project, f"Deleted {storm}.")
    lead = "Its flow is deleted from every reach."
    return form_page(request, form, f"Delete {storm}?", "Delete storm", project=project, lead=lead, danger=True)
