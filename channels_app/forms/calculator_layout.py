"""Reads a calculator's inputs model as groups of controls."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel, BeforeValidator
from pydantic.fields import FieldInfo

from channels_app.calculators.definition import Inputs, Reading, When
from channels_app.design.document.fields import Typed, help_of, label_of, unwrap
from channels_app.design.document.linings import Lining
from channels_app.design.document.shapes import shape_name
from channels_app.forms.controls import Checkbox, Choice, Control, Quantity, Rows, Series, SideSlopes
from channels_app.forms.document import Shown
from criteria.quantities import parse_side_slope, parse_slope
from criteria.units import ACCELERATION, Dimension

# The design document's shapes have no titles of their own, and the constants no dimensions.
_DETAILS: dict[str, dict[str, Any]] = {
    "section.depth": {"label": "Depth to top of bank", "help": "Optional, except for a parabola."},
    "section.points": {"label": "Ground points", "help": "Left to right, looking downstream."},
    "section.banks": {"label": "Bank offsets", "help": "Optional. Left, right of the main channel."},
    "section.roughness": {"label": "Roughness zones", "help": "Optional. Each n holds from its offset on."},
    "section.low_flow.depth": {"help": "The floodway's bottom is this far above the lowest point."},
    "constants.manning": {"dimension": Dimension(length=1 / 3, time=-1), "symbol": "{length}⅓/s"},
    "constants.gravity": {"dimension": ACCELERATION},
}
_COLUMNS = {"points": ("Offset", "elevation"), "roughness": ("Offset", "n")}


@dataclass(frozen=True)
class Group:
    name: str
    title: str
    help: str = ""
    optional: bool = False


class ReadingControl(Quantity):
    """A number read from a figure."""


Placed = tuple[Group, Control]
_MAIN = Group("", "")


@cache
def layout_of(model: type[Inputs]) -> dict[Group, list[Control]]:
    """In the model's order, with the groups that may be left out last."""
    groups: dict[Group, list[Control]] = {}
    for group, control in _fields(model, "", _MAIN, ()):
        if control.name != "units":
            groups.setdefault(group, []).append(replace(control, **_DETAILS.get(control.name, {})))
    return dict(sorted(groups.items(), key=lambda item: (item[0].optional, item[0].name == "constants")))


def _fields(model: type[BaseModel], prefix: str, group: Group, shown: tuple[Shown, ...]) -> Iterator[Placed]:
    for key, field in model.model_fields.items():
        kinds, marks = unwrap(field.annotation, *field.metadata)
        own = (*shown, *(Shown(prefix + mark.field, mark.values) for mark in marks if isinstance(mark, When)))
        if not _is_model(kinds[0]):
            yield group, replace(_control(prefix + key, field, optional=group.optional), shown=own)
        elif kinds != [Lining]:  # a calculator takes n, not a lining
            optional = not field.is_required() and own == shown  # one that a choice calls for is wanted
            inner = Group(prefix + key, label_of(key, field), help_of(field), optional)
            yield from (
                _variants(kinds, inner, own) if len(kinds) > 1 else _fields(kinds[0], f"{inner.name}.", inner, own)
            )


def _variants(models: list[type[BaseModel]], group: Group, shown: tuple[Shown, ...]) -> Iterator[Placed]:
    """A choice of shape, and then each field once, shown for the shapes that have it."""
    chooser = f"{group.name}.shape"
    shapes = {shape_name(model): model for model in models}
    yield group, Choice(name=chooser, label="Shape", choices=_choices(shapes, blank=group.optional), shown=shown)
    found: dict[str, Placed] = {}
    having: dict[str, list[str]] = {}
    for shape, model in shapes.items():
        for place, control in _fields(model, f"{group.name}.", group, ()):
            found.setdefault(control.name, (place, control))
            having.setdefault(control.name, []).append(shape)
    del found[chooser]
    for name in sorted(found, key=lambda name: name == f"{group.name}.depth"):
        place, control = found[name]
        yield place, replace(control, shown=(*shown, Shown(chooser, tuple(having[name])), *control.shown))


def _control(name: str, field: FieldInfo, *, optional: bool = False) -> Control:
    kinds, marks = unwrap(field.annotation, *field.metadata)
    kind, key = kinds[0], name.rpartition(".")[2]
    default = None if field.is_required() else field.get_default(call_default_factory=True)
    common: dict[str, Any] = {"name": name, "label": label_of(key, field), "help": help_of(field), "default": default}
    if kind is bool and default is False:
        return Checkbox(**common)
    if kind is bool:
        return Choice(choices=[*_choices((), blank=default is None), ("true", "Yes"), ("false", "No")], **common)
    if get_origin(kind) is Literal:
        blank = default is None and (optional or not field.is_required())
        return Choice(choices=_choices(get_args(kind), blank=blank), **common)
    if kinds == [float, tuple[float, float]]:
        return replace(SideSlopes(**common), help=common["help"] or "One, or left and right: 3, 2.")
    if get_origin(kind) in (list, tuple):
        return _list(get_args(kind)[0], key, common)
    if kind not in (float, int):
        return Control(**common)
    for parser, ratio in ((parse_slope, "{length}/{length}"), (parse_side_slope, "H:V")):
        if BeforeValidator(parser) in marks:
            return Quantity(symbol=ratio, **common)
    typed = [Typed(), *(mark for mark in marks if isinstance(mark, Typed))]
    return (ReadingControl if Reading in marks else Quantity)(dimension=typed[-1].dimension, **common)


def _list(item: Any, key: str, common: dict[str, Any]) -> Control:
    kind = unwrap(item)[0][0]
    if _is_model(kind):
        return Rows(columns=tuple(_control(*each) for each in kind.model_fields.items()), named=True, **common)
    if get_origin(kind) is not tuple:
        return Series(item=_control(key, FieldInfo.from_annotation(item)), **common)
    cells = zip(_COLUMNS[key], get_args(kind), strict=True)
    columns = (replace(_control(label, FieldInfo.from_annotation(cell)), label=label) for label, cell in cells)
    return Rows(columns=tuple(columns), named=False, **common)


def _is_model(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, BaseModel)


def _choices(values: Any, *, blank: bool) -> list[tuple[str, str]]:
    offered = [(str(value), str(value).replace("-", " ").replace("_", " ").capitalize()) for value in values]
    return [("", "Not given"), *offered] if blank else offered
