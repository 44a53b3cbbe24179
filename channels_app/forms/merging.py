"""Bringing a form up to date with what was saved while it was open, without touching what was typed into it."""

import json
from typing import Any, NamedTuple

from django import forms
from django.http import QueryDict

from criteria.schema import digest


class Clash(NamedTuple):
    """An input that was changed both here and there, to different values."""

    label: str
    stored: str
    typed: str


def marks(fresh: forms.BaseForm) -> str:
    """What an unbound form shows, in short. The page sends it back, which tells what was typed from what was there."""
    shown = {field.name: _text(field.value(), field) for field in fresh}
    return json.dumps({name: mark(text) for name, text in shown.items() if text}, separators=(",", ":"))


def mark(value: Any) -> str:
    return digest(value)[:12]


def read_marks(sent: str) -> dict[str, Any] | None:
    try:
        seen = json.loads(sent)
    except (ValueError, RecursionError):
        return None
    return seen if isinstance(seen, dict) else None


def merge(data: QueryDict, fresh: forms.BaseForm, sent_marks: str) -> list[Clash]:
    """Give each field of `data` that was left alone its value in `fresh`. With no marks, every difference clashes."""
    seen = read_marks(sent_marks)
    clashes = []
    for field in fresh:
        was = None if seen is None else seen.pop(field.name, mark(""))
        now = _text(field.value(), field)
        typed = _text(field.field.widget.value_from_datadict(data, {}, field.name), field)
        if mark(now) == was or typed == now or field.field.disabled:
            continue
        if mark(typed) == was:
            data.setlist(field.name, now.splitlines() if isinstance(field.field, forms.MultipleChoiceField) else [now])
        elif field.is_hidden:  # A script shows it, and its text would mean nothing.
            clashes.append(Clash(str(field.label), "Changed", "As below"))
        else:
            clashes.append(Clash(_label(field), _worded(now, field), _worded(typed, field)))
    for name, was in (seen or {}).items():  # Fields that have gone, such as those of a deleted bend.
        if name in data and was == mark("true" if data[name] == "on" else str(data[name])):
            data[name] = ""
    return clashes


def _text(value: Any, field: forms.BoundField) -> str:
    widget = field.field.widget
    if isinstance(field.field, forms.MultipleChoiceField):
        return "\n".join(sorted(value or []))
    if isinstance(widget, forms.CheckboxInput):
        return "true" if value else ""
    if isinstance(widget, forms.NullBooleanSelect):
        return "" if value is None else str(value).lower()
    if value in (None, "") and isinstance(widget, forms.Select):  # A browser sends the first option.
        return next((str(choice) for choice, _ in widget.choices), "")
    return "" if value is None else "\n".join(str(value).splitlines())


def _label(field: forms.BoundField) -> str:
    context = next((each.context for each in getattr(field.form, "inputs", []) if each.name == field.name), "")
    unit = getattr(field.field, "unit", None)
    return f"{context}{field.label}" + (f" ({unit})" if unit else "")


def _worded(text: str, field: forms.BoundField) -> str:
    return str(dict(getattr(field.field.widget, "choices", ())).get(text, text))
