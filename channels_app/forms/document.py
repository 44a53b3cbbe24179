"""Forms that edit part of a design document.

They validate nothing themselves: typed text goes to `parse_design`, and its errors come back to the fields.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Any, Literal

from django import forms

from channels_app.design.document.catchment import INTENSITY_UNIT
from channels_app.forms.tables import TableField
from criteria.errors import FieldError
from criteria.units import DISCHARGE, LAND, LENGTH, STRESS, UNIT_WEIGHT, VELOCITY, System, symbol

Json = dict[str, Any]
Path = tuple[str, ...]
Choices = Sequence[tuple[str, str]]

NOT_GIVEN = ("", "Not given")

_DIMENSIONS = {
    "length": LENGTH,
    "discharge": DISCHARGE,
    "velocity": VELOCITY,
    "stress": STRESS,
    "land": LAND,
    "unit weight": UNIT_WEIGHT,
}
_SYSTEMS: tuple[System, ...] = ("US", "SI")
UNIT_LABELS: dict[str, dict[str, str]] = {
    system: {name: symbol(dimension, system) for name, dimension in _DIMENSIONS.items()}
    | {"slope": "{0}/{0}".format(symbol(LENGTH, system)), "side slope": "H:V"}
    | {"duration": "min", "intensity": INTENSITY_UNIT[system]}
    for system in _SYSTEMS
}


@dataclass(frozen=True)
class Shown:
    """The values of another field for which an input applies."""

    by: str
    values: tuple[str, ...]


@dataclass(frozen=True)
class Input:
    """One control. Its name is the dotted path of its value in the document, unless `path` gives another."""

    name: str
    label: str
    quantity: str | None = None
    help: str = ""
    choices: Choices | None = None
    kind: Literal["line", "long line", "checkbox", "yes or no"] = "line"
    shown: Shown | None = None
    path: Path = ()
    context: str = ""  # goes before the label where the field is read away from its group
    columns: tuple[tuple[str, str | None], ...] = ()  # the name and quantity of each, if this is a table
    optional_columns: int = 0  # how many of the last ones a row may leave out

    @property
    def place(self) -> Path:
        return self.path or tuple(self.name.split("."))

    def title(self, units: str) -> str:
        """The label, which for a table goes on to name its columns."""
        columns = [f"{name} ({UNIT_LABELS[units][quantity]})" if quantity else name for name, quantity in self.columns]
        return f"{self.label}: {', '.join(columns)}" if columns else self.label


def applicable(inputs: Iterable[Input], value_of: Callable[[Input], Any]) -> list[Input]:
    """The inputs that the choices made call for. Each comes after the one that shows it, and is hidden with it."""
    found: dict[str, Input] = {}
    for each in inputs:
        shown = each.shown
        if shown is None or (shown.by in found and (value_of(found[shown.by]) or "") in shown.values):
            found[each.name] = each
    return list(found.values())


def inputs_by_choice(by: str, table: Mapping[str, Iterable[Input]]) -> list[Input]:
    """The inputs of a table such as `{shape: inputs}`, each once, shown for the choices that list it."""
    values: dict[str, list[str]] = {}
    inputs: dict[str, Input] = {}
    for value, needed in table.items():
        for each in needed:
            inputs[each.name] = each
            values.setdefault(each.name, []).append(value)
    return [replace(each, shown=Shown(by, tuple(values[name]))) for name, each in inputs.items()]


def choice_among(
    chooser: Input, table: Mapping[str, Iterable[Input]], labels: Mapping[str, str] | None = None
) -> list[Input]:
    """A choice among a table's rows, and then the inputs that each row needs."""
    offered = [*(chooser.choices or []), *((key, (labels or {}).get(key) or key.capitalize()) for key in table)]
    return [replace(chooser, choices=offered), *inputs_by_choice(chooser.name, table)]


def under(parent: str, inputs: Iterable[Input], context: str = "") -> list[Input]:
    """The same inputs, for the part of the document at a dotted path."""
    return [
        replace(
            each,
            name=f"{parent}.{each.name}",
            path=(*parent.split("."), *each.place),
            shown=each.shown and Shown(f"{parent}.{each.shown.by}", each.shown.values),
            context=context,
        )
        for each in inputs
    ]


def shown_if(shown: Shown, inputs: Iterable[Input]) -> list[Input]:
    """The same inputs, all hidden unless a condition holds."""
    return [replace(each, shown=each.shown or shown) for each in inputs]


class DocumentForm(forms.Form):
    """Edits the values of `original` that its inputs name, and keeps all the others."""

    def __init__(self, data: Any, *, original: Json, units: str, groups: Mapping[str, Sequence[Input]]) -> None:
        super().__init__(data)
        self.original = original
        self.inputs = [each for group in groups.values() for each in group]
        self.stored = applicable(self.inputs, lambda each: value_at(original, each.place))
        self.initial = {each.name: as_typed(value_at(original, each.place)) for each in self.stored}
        for each in self.inputs:
            self.fields[each.name] = _field(each, self.initial.get(each.name), units)
        needed = {each.name for each in self.visible()}
        for name, field in self.fields.items():  # So that the page is right before its script has loaded.
            field.unneeded = name not in needed  # type: ignore[attr-defined]
        self.groups = {name: [self[each.name] for each in group] for name, group in groups.items()}

    def visible(self) -> list[Input]:
        return applicable(self.inputs, lambda each: self[each.name].value())

    def clean(self) -> None:
        """What is left in a hidden field is not used, so it must not hold up a save."""
        for name in set(self.errors) - {each.name for each in self.visible()}:
            del self.errors[name]

    def document(self) -> Json:
        """The original with what was typed. A blank input takes its value out, and so does one that is now hidden."""
        self.is_valid()
        document, visible = deepcopy(self.original), self.visible()
        for each in self.stored:
            if each not in visible:
                set_at(document, each.place, None)
        for each in visible:
            value = self._value(each)
            if value != value_at(document, each.place):
                set_at(document, each.place, value)
        return document

    def _value(self, each: Input) -> Any:
        initial = self.initial.get(each.name)
        if isinstance(initial, str) and initial.splitlines() == (self[each.name].value() or "").splitlines():
            return value_at(self.original, each.place)  # Read again as text, a number would lose its last digits.
        typed = self.cleaned_data.get(each.name)
        return typed if each.kind == "yes or no" else typed or None

    def locate(self, error: FieldError) -> tuple[str | None, str]:
        """The field for an error of the document, and its message, which in a table names the line."""
        name = self.field_at(error.field)
        if name and isinstance(field := self.fields[name], TableField):
            inside = next(".".join(each.place) for each in self.inputs if each.name == name) + "."
            if error.field.startswith(inside):
                cell = error.field.removeprefix(inside).split(".")
                return name, f"{field.place_of(self[name].value(), *cell)}: {error.message}"
        return name, error.message

    def field_at(self, path: str) -> str | None:
        """The visible field at a dotted path, else one around it, else the first inside it."""
        places = {each.name: ".".join(each.place) for each in self.visible()}
        names = [
            *(name for name, place in places.items() if place == path),
            *(name for name, place in places.items() if path.startswith(f"{place}.")),
            *(name for name, place in places.items() if place.startswith(f"{path}.")),
        ]
        return names[0] if names else None


def _field(each: Input, value: Any, units: str) -> forms.Field:
    options: Json = {"label": each.title(units), "help_text": each.help, "required": False}
    field: Any
    if each.columns:
        field = TableField(columns=dict(each.columns), optional_columns=each.optional_columns, **options)
    elif each.kind == "checkbox":
        field = forms.BooleanField(**options)
    elif each.kind == "yes or no":
        field = forms.NullBooleanField(**options)
    elif each.choices is None:
        field = forms.CharField(widget=forms.TextInput({"autocomplete": "off"}), **options)
    else:
        # A stored value that is not on offer must survive a save.
        stored = [(value, value)] if value and value not in dict(each.choices) else []
        field = forms.CharField(widget=forms.Select(choices=[*each.choices, *stored]), **options)
    field.unit = UNIT_LABELS[units][each.quantity] if each.quantity else None
    field.shown = each.shown
    field.wide = each.kind in ("long line", "checkbox")
    return field  # type: ignore[no-any-return]


def as_typed(value: Any) -> Any:
    if isinstance(value, list):
        return "\n".join(", ".join(map(as_typed, row)) for row in value)
    return repr(value).removesuffix(".0") if type(value) in (int, float) else value


def value_at(document: Any, path: Path) -> Any:
    for key in path:
        if not isinstance(document, dict):
            return None
        document = document.get(key)
    return document


def set_at(document: Json, path: Path, value: Any) -> None:
    """Put a value at a path. None removes it, and the parents that it leaves empty."""
    key, *rest = path
    if rest:
        child = document.get(key) or {}
        set_at(child, tuple(rest), value)
        value = child or None
    if value is None:
        document.pop(key, None)
    else:
        document[key] = value
