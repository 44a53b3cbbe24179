"""The columns of the grid of reaches: from a reach to the text of its cells, and back."""

from collections.abc import Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import get_args

from pydantic import BaseModel, Field

from channels_app.design.document.linings import Kind, RetardanceClass
from channels_app.forms.document import UNIT_LABELS, Json, Path, as_typed, set_at, value_at
from criteria import materials
from criteria.errors import InputError
from criteria.pack import Pack
from criteria.schema import slug

SHAPES = ("trapezoid", "triangle", "rectangle", "wide")  # those that the grid has every field of
OWN_FIGURES = "This has figures of its own, which would not hold for another material. Change it in the reach's form."


class Row(BaseModel):
    source: str | None = Field(None, description="The stored reach that gives the row what its cells do not")
    duplicate: bool = False
    cells: dict[str, str]


@dataclass(frozen=True)
class Column:
    key: str
    label: str
    path: Path
    unit: str = ""
    choices: tuple[str, ...] = ()

    def place(self, reach: Json) -> Path:
        """Where this reach keeps the value."""
        if self.key == "material" and slug(value_at(reach, ("lining", "kind"))) == "grass":
            return ("lining", "cover")
        if self.key == "liner" and isinstance(reach.get("temporary_liner"), dict):
            return (*self.path, "material")
        return self.path


def columns_of(storms: Iterable[str], units: str, pack: Pack) -> list[Column]:
    def named(*groups: str) -> tuple[str, ...]:
        return tuple(key for group in groups for key, _ in materials.choices(group, pack))

    unit = UNIT_LABELS[units]
    kinds, classes = (get_args(get_args(annotated)[0]) for annotated in (Kind, RetardanceClass))
    linings = named("grass", "soil", "rigid", "natural", "liner", "gabion", "riprap")
    return [
        Column("name", "Name", ("name",)),
        Column("drains_to", "Drains to", ("drains_to",)),
        Column("length", "Length", ("length",), unit["length"]),
        Column("slope", "Slope", ("slope",), unit["slope"]),
        Column("invert", "Downstream invert", ("downstream_invert",), unit["length"]),
        *(Column(f"flow:{storm}", f"{storm} flow", ("flows", storm), unit["discharge"]) for storm in storms),
        Column("shape", "Shape", ("section", "shape"), choices=SHAPES),
        Column("bottom_width", "Bottom width", ("section", "bottom_width"), unit["length"]),
        Column("side_slope", "Side slope", ("section", "side_slope"), unit["side slope"]),
        Column("depth", "Depth", ("section", "depth"), unit["length"]),
        Column("lining", "Lining", ("lining", "kind"), choices=kinds),
        Column("material", "Cover or material", ("lining", "material"), choices=linings),
        Column("d50", "Stone size d50", ("lining", "d50"), unit["length"]),
        Column("stability", "Retardance for stability", ("lining", "retardance", "stability"), choices=classes),
        Column("capacity", "Retardance for capacity", ("lining", "retardance", "capacity"), choices=classes),
        Column("liner", "Temporary liner", ("temporary_liner",), choices=named("liner")),
        Column("erodibility", "Erodibility", ("soil", "erodibility"), choices=("erodible", "resistant")),
        Column("transition", "Transition length", ("transition", "length"), unit["length"]),
    ]


def cells_of(reach: Json, columns: Iterable[Column]) -> dict[str, str]:
    values = {column.key: value_at(reach, column.place(reach)) for column in columns}
    return {
        key: "; ".join(map(as_typed, value)) if isinstance(value, list) else "" if value is None else as_typed(value)
        for key, value in values.items()
    }


def unshown(reach: Json, columns: Iterable[Column]) -> list[str]:
    """The names of what the reach has beyond its cells."""
    rest = dict(reach) | deepcopy({key: value for key, value in reach.items() if key != "sections"})
    for column in columns:
        set_at(rest, column.place(reach), None)
    names = []
    for key, value in rest.items():
        inside = key in ("section", "lining", "soil", "temporary_liner", "transition")
        names += [f"{key} {name}" for name in value] if inside else [key]
    return sorted(name.replace("_", " ") for name in names)  # PostgreSQL keeps its own order of keys


def with_cells(original: Json, typed: Mapping[str, str], columns: list[Column]) -> Json:
    """The reach with what was typed. Another shape or kind of lining keeps none of the old one's particulars."""
    shown = cells_of(original, columns)
    cells = shown | {key: text.strip() for key, text in typed.items() if key in shown}
    changed = {key for key in ("shape", "lining", "material", "liner") if slug(cells[key]) != slug(shown[key])}
    reach = deepcopy(original)
    if "shape" in changed:
        reach.pop("section", None)
    if "lining" in changed:
        set_at(reach, ("lining",), None)
        set_at(reach, ("lining", "banks"), deepcopy(value_at(original, ("lining", "banks"))))
    if not cells["liner"]:
        reach.pop("temporary_liner", None)
    for key, part in (("material", "lining"), ("liner", "temporary_liner")):
        if key in changed and any(value_at(reach, (part, name)) for name in ("n", "source")):
            raise InputError.at(f"{part}.material", OWN_FIGURES)
    for column in columns:
        text = cells[column.key]
        if text == shown[column.key]:  # Read again as text, a number could lose its last digits.
            value = value_at(original, column.place(original))
        else:
            value = text.split(";") if column.key == "side_slope" and ";" in text else text or None
        if value != value_at(reach, column.place(reach)):
            set_at(reach, column.place(reach), value)
    if "flows" in reach:  # A blank among others is a flow not yet known.
        reach["flows"] = {each.path[1]: value_at(reach, each.path) for each in columns if each.path[0] == "flows"}
    return reach
