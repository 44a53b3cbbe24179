"""One row of a schedule as a reach of the design document."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from channels_app.formats.schedule.cells import TEXT_FIELDS, Cells
from channels_app.formats.spreadsheets.questions import Unanswered
from channels_app.formats.spreadsheets.sheets import Row
from criteria import materials

_SHAPES = {
    "trapezoid": r"trap\w*\.?",
    "triangle": r"tri\w*\.?|v(?:ee)?(?:[ -](?:ditch|shaped?))?",
    "rectangle": r"rect\w*\.?",
    "parabola": r"parab\w*\.?",
    "circle": r"circ\w*\.?",
    "wide": r"wide",
}
_STONE = ("d50", "d100", "thickness")
# Each kind of lining: its group of materials, and the words that name the kind alone.
_KINDS = {
    "grass": ("grass", r"grass(?:ed)?|sod|turf|veg(?:etated|etation|etative)?|seed(?:ed)?"),
    "riprap": ("riprap", r"rip[ -]?rap|rock|stone"),
    "rigid": ("rigid", r"rigid|paved"),
    "gabion": ("gabion", r"gabions?"),
    "mat": ("liner", r"mat(?:ting)?|trm"),
    "earth": ("soil", r"earth(?:en)?|bare(?: earth| soil)?|unlined|soil"),
    "natural": ("natural", r"natural"),
}


class Line:
    """Collects what is wrong with a row by field, so that one fault hides no other."""

    def __init__(self, cells: Cells, row: Row) -> None:
        self.cells, self.row = cells, row
        self.values: dict[str, Any] = {}
        self.faults: dict[str, str] = {}  # empty for a value that waits for an answer
        self.unused: list[str] = []
        for field in cells.columns:
            if text := cells.text(row, field):
                self.values[field] = text if field in TEXT_FIELDS else self._try(field, cells.value, row, field)

    def reach(self) -> dict[str, Any]:
        values = self.values
        length = self._try("length", self._length)
        flows = {storm_name(field): values.get(field) for field in self.cells.columns if field.startswith("flow")}
        return _given(
            length=length,
            slope=self._try("slope", self._slope, length),
            downstream_invert=self._invert(length),
            flows=flows if any(flow is not None for flow in flows.values()) else None,
            section=self._try("shape", self._section),
            lining=self._try("lining", self._lining),
            soil=self._soil(),
            temporary_liner=values.get("temporary_liner"),
            transition=_given(length=values.get("transition_length") or None) or None,
            outfall=_given(receiving_soil=values.get("receiving_soil")) or None,
            drainage_area=values.get("drainage_area"),
        )

    def _try(self, field: str, read: Callable[..., Any], *arguments: object) -> Any:
        try:
            return read(*arguments)
        except Unanswered:
            self.faults.setdefault(field, "")
        except ValueError as error:
            self.faults.setdefault(field, str(error))
        return None

    def _ask(self, key: str, field: str, text: str, options: Mapping[str, str]) -> str:
        return self.cells.interview.ask(key, self.cells.place(self.row, field), text, options)

    def _wait_for(self, *fields: str) -> None:
        if any(field in self.faults for field in fields):
            raise Unanswered

    def _length(self) -> float | None:
        self._wait_for("length", "stations", "from_station", "to_station")
        length: float | None = self.values.get("length")
        ends = [self.values[end] for end in ("from_station", "to_station") if end in self.values]
        ends = ends or self.values.get("stations", [])
        if len(ends) != 2:
            if length is None:
                raise ValueError("Give the length, or the stations of both ends.")
            return length
        between: float = round(abs(ends[1] - ends[0]), 9)
        if length is None or abs(length - between) <= 0.5:
            return between if length is None else length
        question = f"Where the length ({length:g}) and the stations ({between:g} apart) disagree, which holds?"
        answer = self._ask("length", "length", question, {"length": "The length", "stations": "The stations"})
        return length if answer == "length" else between

    def _slope(self, length: float | None) -> float | None:
        self._wait_for("slope", "upstream_invert", "downstream_invert")
        slope: float | None = self.values.get("slope")
        if "upstream_invert" not in self.values or "downstream_invert" not in self.values:
            if slope is None:
                raise ValueError("Give the slope, or the inverts of both ends.")
            return slope
        if not length:
            raise Unanswered if "length" in self.faults else ValueError("The reach has no length to fall over.")
        fall = self.values["upstream_invert"] - self.values["downstream_invert"]
        between = float(f"{fall / length:.10g}")
        # A schedule rounds its slopes and its inverts.
        if slope is None or abs(slope * length - fall) <= 0.01 + 0.02 * abs(fall):
            return between if slope is None else slope
        question = f"Where the slope ({slope:.2%}) and the inverts ({between:.2%}) disagree, which holds?"
        answer = self._ask("slope", "slope", question, {"slope": "The slope", "inverts": "The inverts"})
        return slope if answer == "slope" else between

    def _invert(self, length: float | None) -> Any:
        upper, slope = self.values.get("upstream_invert"), self.values.get("slope")
        if "downstream_invert" in self.values or upper is None or slope is None or length is None:
            return self.values.get("downstream_invert")
        return round(upper - slope * length, 9)

    def _soil(self) -> dict[str, Any]:
        material, erodibility = self.values.get("soil"), self.values.get("erodibility")
        if material and not erodibility and material.lower() in ("erodible", "resistant"):
            self.cells.assumed["A soil given as erodible or resistant is read as its erodibility."] = None
            material, erodibility = None, material
        return _given(material=material, erodibility=erodibility)

    def _section(self) -> dict[str, Any]:
        self._wait_for("bottom_width", "side_slope", "left_slope", "right_slope")
        values = self.values
        sides = values.get("side_slope")
        if "left_slope" in values or "right_slope" in values:
            sides = [values.get("left_slope", sides), values.get("right_slope", sides)]
            if not all(isinstance(side, float) for side in sides):
                raise ValueError("Give one slope for each side.")
            sides = sides[0] if sides[0] == sides[1] else sides
        width, vertical = values.get("bottom_width"), sides in (0, [0, 0])
        shape = "triangle" if width == 0 else "rectangle" if vertical else "trapezoid"
        if "shape" in values:
            named = (name for name, pattern in _SHAPES.items() if re.fullmatch(pattern, values["shape"].lower()))
            if not (shape := next(named, "")):
                raise ValueError(f"Choose one of {', '.join(_SHAPES)}.")
        sizes = {}
        for field, owner in (("top_width", "parabola"), ("diameter", "circle")):
            if shape == owner:
                sizes[field] = values.get(field)
            elif field in values:
                self.unused.append(field)
        return _given(
            shape=shape,
            bottom_width=width or None,
            side_slope=None if vertical and shape != "trapezoid" else sides,
            depth=values.get("depth"),
            **sizes,
        )

    def _lining(self) -> dict[str, Any] | None:
        values = self.values
        given = [field for field in ("lining", "material", "n", "d50", "retardance", "stability") if field in values]
        if not given:
            return None
        field = given[0]
        text = values.get("lining") or values.get("material") or ""
        kind, material = _lining_named(text)
        if not kind:
            question = (
                f"What kind of lining is '{text[:80]}'?" if text else "What lines the reaches that name no lining?"
            )
            options = {name: name.capitalize() for name in _KINDS} | {"unknown": "Leave it out for now"}
            kind = self._ask(f"lining:{text[:80].lower()}", field, question, options)
        if kind == "unknown":
            self.unused += given
            return None
        if "lining" in values and "material" in values:
            material = values["material"]
        lining = {"cover" if kind == "grass" else "material": material, "n": values.get("n")}
        if kind == "riprap":
            lining |= {name: values.get(name) for name in _STONE}
        else:
            self.unused += [name for name in _STONE if name in values]
        if kind != "grass":
            self.unused += [name for name in ("retardance", "stability", "capacity") if name in values]
        elif retardance := self._try("retardance", self._retardance):
            options = {"retardance": "The retardance classes", "n": "Manning's n"}
            question = "Where grass has both retardance classes and an n, which holds?"
            if "n" not in values or self._ask("roughness", "n", question, options) == "retardance":
                lining |= {"retardance": retardance, "n": None}
        return _given(kind=kind, **lining)

    def _retardance(self) -> dict[str, str] | None:
        if "retardance" not in self.values:
            return _given(stability=self.values.get("stability"), capacity=self.values.get("capacity"))
        classes = re.fullmatch(r"(?:CLASS )?([A-E])(?: ?[-/,&] ?([A-E]))?", self.values["retardance"].upper())
        if not classes:
            raise ValueError("Give the classes when mown and when tall, from A to E, as in D/B.")
        if not classes[2]:
            options = {"both": "It holds both mown and tall", "unknown": "Leave it out for now"}
            question = "Grass is checked mown and tall. How is a single retardance class to be used?"
            if self._ask("retardance", "retardance", question, options) == "unknown":
                self.unused.append("retardance")
                return None
        tall, mown = sorted((classes[1], classes[2] or classes[1]))  # A retards most.
        return {"stability": mown, "capacity": tall}


def storm_name(field: str) -> str:
    return "Design storm" if field == "flow" else f"{field.removeprefix('flow:')}-year"


def _lining_named(text: str) -> tuple[str | None, str | None]:
    """The kind and the material in `Concrete`, `Grass` or `Grass (tall fescue)`."""
    text = text[:120].lower()
    for kind, (group, words) in _KINDS.items():
        if material := materials.identify(text, group):
            return kind, material
        if re.fullmatch(rf"(?:{words})(?:[ -]lined)?", text):
            return kind, None
        rest = re.sub(rf"^(?:{words})\b|\b(?:{words}|lined)$", "", text).strip(" ()-:,")
        if material := materials.identify(rest, group):
            return kind, material
    return None, None


def _given(**fields: Any) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}
