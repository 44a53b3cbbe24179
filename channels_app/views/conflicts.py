"""Refusing a save that was made over a newer change, in a way that lets its author go on.

A form carries the hash of the design that it was opened on. If what it edits has changed since, it comes back with
those changes listed and taken into the fields that were left alone. Sent again, it is saved.
"""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import wraps
from typing import Any, Literal, NamedTuple, TypeVar

from django import forms
from django.http import HttpResponse, QueryDict
from django.urls import reverse

from channels_app.forms import merging
from channels_app.forms.document import UNIT_LABELS, Input
from channels_app.forms.merging import Clash
from channels_app.forms.projects import STORM_INPUTS
from channels_app.forms.reach_inputs import outfall_inputs, reach_groups
from channels_app.models import Edit, Project, User
from channels_app.projects import edits
from channels_app.projects.parts import SETTINGS
from channels_app.views.common import UserRequest, editable_project, holding
from criteria.editions import current_edition

MOST_EDITS, MOST_VALUES = 10, 20  # that are listed
REFUSAL = "Nothing was saved: this has changed since you opened it."

Form = TypeVar("Form", bound=forms.BaseForm)
Concerns = Callable[[Edit], bool]
Intent = Literal["change", "add", "add again", "confirm"]


class Change(NamedTuple):
    user: User | None
    what: str
    made_at: datetime
    values: Sequence[tuple[str, str, str]] = ()  # the label, before and after
    more: int = 0


class Overtaken(NamedTuple):
    """What `components/conflict.html` shows."""

    changes: Sequence[Change]
    clashes: Sequence[Clash]
    intent: Intent
    back: str
    earlier: int = 0
    summary: str = ""


def one_writer(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """On a POST, holds the project from before the view reads it until after the view has saved it."""

    @wraps(view)
    def held(request: UserRequest, project_id: int, **more: Any) -> HttpResponse:
        if request.method != "POST":
            return view(request, project_id, **more)
        with holding(editable_project(request, project_id)):
            return view(request, project_id, **more)

    return held


def about(part: str) -> Concerns:
    return lambda edit: edit.part == part


def intent_for(named: bool, found: bool) -> Intent:
    """Of a form whose address may have `named` a part, which may since have gone."""
    return "change" if found else "add again" if named else "add"


def confirmation(request: UserRequest, project: Project, concerns: Concerns) -> forms.Form:
    return guarded(request, project, forms.Form, concerns, "confirm")


def guarded(
    request: UserRequest,
    project: Project,
    build: Callable[[QueryDict | None], Form],
    concerns: Concerns,
    intent: Intent = "change",
) -> Form:
    """The form that `build` makes, invalid if an edit that `concerns` it came first. For a `one_writer` view."""
    form = fresh = build(None)
    state = {"opened": project.design_sha256, "seen": merging.marks(fresh)}
    newer: list[Edit] | None = []
    clashes = []
    if request.method == "POST":
        data = request.POST.copy()
        newer = newer_edits(request, project, data.get("opened", ""), concerns)
        if intent == "change":
            clashes = merging.merge(data, fresh, data.get("seen", ""))
        data.update(state)
        form = build(data)
    for name, value in state.items():
        form.fields[name] = forms.CharField(required=False, widget=forms.HiddenInput, initial=value)
    if newer is None or newer:
        refuse(form, project, newer or [], clashes, intent)
    return form


def newer_edits(request: UserRequest, project: Project, opened: str, concerns: Concerns) -> list[Edit] | None:
    """None if there is no telling. A change of units concerns every page, since it changes what was typed."""
    found = edits.since(project, opened.replace("\0", "")) if opened else list(edits.by_others(project, request.user))
    return found and [edit for edit in found if concerns(edit) or (edit.part == SETTINGS and "units" in edit.values)]


def refuse(form: forms.BaseForm, project: Project, newer: list[Edit], clashes: Sequence[Clash], intent: Intent) -> None:
    inputs = _inputs(project)
    listed = []
    for edit in newer[-MOST_EDITS:]:
        values = [each for each in edit.values.values() if each]
        rows = [_row(each, inputs.get(tuple(each["path"])), project.units) for each in values[:MOST_VALUES]]
        listed.append(Change(edit.user, f"{edit.kind} {edit.title}", edit.made_at, rows, len(values) - len(rows)))
    back = reverse("project", args=[project.pk])
    show(form, Overtaken(listed, clashes, intent, back, len(newer) - len(listed)))


def show(form: forms.BaseForm, overtaken: Overtaken) -> None:
    form.add_error(None, REFUSAL)
    form.overtaken = overtaken  # type: ignore[attr-defined]


def _inputs(project: Project) -> dict[tuple[str, ...], Input]:
    pack, storms = current_edition(project.pack).load(), dict(project.storms.values_list("pk", "name"))
    groups = [STORM_INPUTS, *reach_groups(pack, storms, []).values(), outfall_inputs(pack, storms)]
    return {each.place: each for group in groups for each in group}


def _row(value: dict[str, Any], known: Input | None, units: str) -> tuple[str, str, str]:
    def text(entry: Any) -> str:
        words = edits.in_words(entry)
        if entry is None or known is None:
            return "" if entry is None else words
        if known.quantity:
            return f"{words} {UNIT_LABELS[units][known.quantity]}"
        return dict(known.choices or ()).get(words, words)

    label = edits.label(value["path"])
    label = known.context + known.title(units) if known else label[:1].upper() + label[1:]
    return label, text(value["before"]), text(value["after"])
