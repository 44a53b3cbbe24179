"""The reach editor."""

from functools import partial

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from channels_app.design import parse_section, section_outline
from channels_app.design.document.shapes import Section, SurveyedShape
from channels_app.figures import Drawing, outline_drawing, survey_drawing
from channels_app.forms.document import UNIT_LABELS
from channels_app.forms.errors import errors_to
from channels_app.forms.reach import ReachForm
from channels_app.forms.tables import MOST_ERRORS
from channels_app.models import Edit, Reach
from channels_app.projects import editing, runs
from channels_app.projects.parts import SECTIONS, part_named, part_of
from channels_app.views.common import UserRequest, editable_project, editable_reach, form_page
from channels_app.views.conflicts import about, confirmation, guarded, intent_for, one_writer
from channels_app.views.projects import saved
from channels_app.views.resent import preview
from channels_app.views.surveys import describe_unsolved
from criteria.errors import FieldError, InputError


@login_required
@one_writer
def edit_reach(
    request: UserRequest, project_id: int, reach_id: int | None = None, surveyed: bool = False
) -> HttpResponse:
    project, reach = editable_reach(request, project_id, reach_id)
    if reach_id and not reach:  # Deleted while its form was open. Only that of a surveyed reach asks for no shape.
        surveyed = "section.shape" not in request.POST

    def concerns(edit: Edit) -> bool:
        only_sections = bool(edit.values) and all(key.startswith(SECTIONS) for key in edit.values)
        return edit.part == part_named(Reach, reach_id or 0) and not only_sections

    build = partial(ReachForm, project=project, reach=reach, surveyed=surveyed)
    form = guarded(request, project, build, concerns, intent_for(bool(reach_id), bool(reach)))
    if form.is_valid():
        with errors_to(form):
            stored = editing.save_reach(project=project, data=form.document(), reach=reach, user=request.user)
            run = runs.start_run(project=project, user=request.user)
            return redirect("sections", project.pk, stored.pk) if surveyed else redirect("run", run.pk)
    unsolved = describe_unsolved(reach.details, project.units) if reach else []
    context = {"form": form, "project": project, "reach": reach, "unsolved": unsolved}
    return render(request, "projects/reach.html", context)


@preview()
@login_required
@require_POST
def preview_section(request: UserRequest, project_id: int, reach_id: int | None = None) -> HttpResponse:
    """The section as it is typed so far. Nothing is stored."""
    project, reach = editable_reach(request, project_id, reach_id)
    form = ReachForm(request.POST, project=project, reach=reach)
    typed = form.document().get("section", {})
    typed.get("low_flow", {}).pop("lining", None)  # One that is half typed should not hide the drawing.
    errors = [(name, str(each)) for name, found in form.errors.items() if name.startswith("section.") for each in found]
    drawing = None
    try:
        if not errors:
            section = parse_section(typed, "SI" if project.units == "SI" else "US")
            drawing = _drawing(section, UNIT_LABELS[project.units]["length"])
    except InputError as failure:
        located = (form.locate(FieldError(f"section.{error.field}", error.message)) for error in failure.errors)
        errors = [(name, message) for name, message in located if name and form[name].value()]
    labels = {each.name: each.label for each in form.inputs}
    problems = [(labels[name], message) for name, message in errors[:MOST_ERRORS]]
    return render(request, "projects/section_preview.html", {"drawing": drawing, "problems": problems})


def _drawing(section: Section, unit: str) -> Drawing | None:
    if isinstance(section, SurveyedShape):
        return survey_drawing(section.points, section.banks or (), section.roughness, section.bank_height, unit)
    outline = section_outline(section)
    return outline_drawing(outline, unit) if outline else None


@preview()
@login_required
@require_POST
def add_bend(request: UserRequest, project_id: int, reach_id: int | None = None) -> HttpResponse:
    """The bends as they are typed so far, and a blank one. Nothing is stored."""
    project, reach = editable_reach(request, project_id, reach_id)
    form = ReachForm(request.POST, project=project, reach=reach, blank_bends=1)
    return render(request, "projects/bends.html", {"form": form})


@login_required
@one_writer
def delete_reach(request: UserRequest, project_id: int, reach_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    reach = get_object_or_404(project.reaches, pk=reach_id)
    form = confirmation(request, project, about(part_of(reach)))
    if form.is_valid():
        with errors_to(form):
            editing.delete_reach(reach=reach, user=request.user)
            return saved(request, project, f"Deleted {reach}.")
    lead = "Earlier revisions keep their copy of it."
    return form_page(request, form, f"Delete {reach}?", "Delete reach", project=project, lead=lead, danger=True)
