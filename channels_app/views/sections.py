"""The sections of a reach of surveyed sections. Addresses number them from 1, from downstream up."""

from functools import partial

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.forms import BaseForm, CharField, HiddenInput
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from channels_app.design.document.survey import SurveyedSection
from channels_app.figures import Drawing, station_drawing
from channels_app.figures.path import Leg
from channels_app.forms.document import UNIT_LABELS, Json
from channels_app.forms.errors import errors_to
from channels_app.forms.survey import NOT_COPIED, SectionForm
from channels_app.forms.tables import MOST_ERRORS
from channels_app.models import Edit, Reach
from channels_app.projects import runs, sections
from channels_app.projects.parts import part_of, section_key
from channels_app.views import resent
from channels_app.views.common import UserRequest, editable_project, form_page
from channels_app.views.conflicts import Concerns, about, confirmation, guarded, intent_for, one_writer
from channels_app.views.surveys import describe_submitted, describe_unsolved, section_row, section_title
from criteria.errors import InputError
from criteria.schema import digest


@login_required
def section_list(request: UserRequest, project_id: int, reach_id: int) -> HttpResponse:
    reach = _surveyed(request, project_id, reach_id)
    units = reach.project.units
    context = {
        "project": reach.project,
        "reach": reach,
        "units": UNIT_LABELS[units],
        "rows": [section_row(section, units) for section in reach.details["sections"]],
        "unsolved": describe_unsolved(reach.details, units),
        "run": runs.current_run(reach.project),
    }
    return render(request, "projects/sections.html", context)


@login_required
@one_writer
def edit_section(
    request: UserRequest, project_id: int, reach_id: int, number: int | None = None, copy: bool = False
) -> HttpResponse:
    reach = _surveyed(request, project_id, reach_id)
    project, named = reach.project, number is not None and not copy
    number, section = _find(request, reach, number)
    station = section.get("station")
    title = f"{'Copy of section' if copy else 'Section'} {section_title(section, project.units)}" if number else None
    if copy:
        section, number = {key: value for key, value in section.items() if key not in NOT_COPIED}, None
    build = partial(SectionForm, project=project, section=section)
    concerns = _about_section(request, reach) if named else lambda edit: False
    form = guarded(request, project, build, concerns, intent_for(named, bool(number)))
    _opened_at(form, station)
    if form.is_valid():
        with errors_to(form):
            position = number - 1 if number else None
            sections.save_section(
                reach=reach, data=form.document(), position=position, version=digest(section), user=request.user
            )
            return _saved(request, reach, "Saved the section.")
    context = {
        "form": form,
        "project": project,
        "reach": reach,
        "number": number,
        "title": title or "New section",
        "submitted": describe_submitted(section, project.units),
    }
    return render(request, "projects/section.html", context)


@resent.preview()
@login_required
@require_POST
def preview(request: UserRequest, project_id: int) -> HttpResponse:
    """The section as it is typed so far. Nothing is stored."""
    project = editable_project(request, project_id)
    form = SectionForm(request.POST, project=project, section={})
    # What the drawing does not show should not hide it while it is half typed.
    undrawn = (*NOT_COPIED, "contraction", "expansion")
    typed = {key: value for key, value in form.document().items() if key not in undrawn} | {"station": 0}
    errors = [(name, str(message)) for name, found in form.errors.items() for message in found]
    drawing = None
    try:
        if not errors and "points" in typed:
            drawing = _dry_drawing(sections.parse_surveyed(typed, project.units), UNIT_LABELS[project.units]["length"])
    except InputError as failure:
        errors = [(name, message) for name, message in map(form.locate, failure.errors) if name]
    labels = {each.name: each.label for each in form.inputs}
    problems = [(labels[name], message) for name, message in errors[:MOST_ERRORS]]
    return render(request, "projects/section_preview.html", {"drawing": drawing, "problems": problems})


def _dry_drawing(section: SurveyedSection, unit: str) -> Drawing:
    """The figure that results have, of a reach of this one section and no storm."""
    place = {"name": None, "station": 0, "bed": section.lowest, "bank": section.lowest + section.bank_height}
    leg = Leg({"name": "the section", "storms": [], "sections": [place]}, None, "capacity")
    drawing = station_drawing(leg, 0, {"sections": [section.model_dump(exclude_defaults=True)]}, unit)
    drawing.figure["layout"]["showlegend"] = True  # The results page lays out a key of its own.
    return drawing


@login_required
@one_writer
def delete_section(request: UserRequest, project_id: int, reach_id: int, number: int) -> HttpResponse:
    reach = _surveyed(request, project_id, reach_id)
    found, section = _find(request, reach, number)
    if found is None:
        messages.error(request, "Nothing was deleted: that section has been moved or deleted since you opened it.")
        return redirect("sections", project_id, reach_id)
    form = confirmation(request, reach.project, _about_section(request, reach))
    _opened_at(form, section["station"])
    if form.is_valid():
        with errors_to(form):
            sections.delete_section(reach=reach, position=found - 1, version=digest(section), user=request.user)
            return _saved(request, reach, "Deleted the section.")
    return form_page(
        request,
        form,
        f"Delete section {section_title(section, reach.project.units)}?",
        "Delete section",
        lead="A change of flow there moves to the next section downstream. Earlier revisions keep their copy.",
        back=reverse("sections", args=[project_id, reach_id]),
        danger=True,
    )


def _saved(request: UserRequest, reach: Reach, message: str) -> HttpResponse:
    runs.start_run(project=reach.project, user=request.user)
    messages.success(request, message)
    return redirect("sections", reach.project_id, reach.pk)


def _surveyed(request: UserRequest, project_id: int, reach_id: int) -> Reach:
    reach = get_object_or_404(editable_project(request, project_id).reaches, pk=reach_id)
    if not reach.details.get("sections"):
        raise Http404
    return reach


def _opened_at(form: BaseForm, station: float | None) -> None:
    """Numbers shift as sections come and go, so a form says at which station it was opened."""
    form.fields["at"] = CharField(required=False, widget=HiddenInput, initial=station)


def _sent_station(request: UserRequest) -> float | None:
    try:
        return float(request.POST.get("at", ""))
    except ValueError:
        return None


def _find(request: UserRequest, reach: Reach, number: int | None) -> tuple[int | None, Json]:
    """The section that the page was opened on, and its number now. None and an empty one if it is new or has gone."""
    stored, station = reach.details["sections"], _sent_station(request)
    if number is not None and station is not None:
        there = [found for found, each in enumerate(stored, 1) if each["station"] == station]
        number = number if number in there else next(iter(there), None)
    if number is not None and not 1 <= number <= len(stored):
        raise Http404
    return number, stored[number - 1] if number else {}


def _about_section(request: UserRequest, reach: Reach) -> Concerns:
    """Where the station does not tell one section from the others, any change to the reach may have been to it."""
    station, of_reach = _sent_station(request), about(part_of(reach))
    if station is None or sum(each["station"] == station for each in reach.details["sections"]) > 1:
        return of_reach

    def concerns(edit: Edit) -> bool:
        return of_reach(edit) and any(key.startswith(section_key(station)) for key in edit.values)

    return concerns
