"""The form of the reach editor."""

from copy import copy, deepcopy
from typing import Any

from django.db.models import prefetch_related_objects
from django.forms import BoundField

from channels_app.forms.document import DocumentForm, Json, under, value_at
from channels_app.forms.reach_inputs import OPTIONAL_GROUPS, bend_inputs, reach_groups
from channels_app.forms.reach_inputs.sections import POINTS, STATION
from channels_app.models import Project, Reach
from channels_app.projects.snapshot import reach_document
from criteria.editions import current_edition
from criteria.quantities import parse_side_slope

NEW_REACH: Json = {"section": {"shape": "trapezoid"}, "lining": {"kind": "grass"}}
NEW_SURVEYED_REACH: Json = {"sections": {"0": {"station": 0}}, "lining": {"kind": "natural"}}
ENDS = {"0": "Downstream section", "1": "Upstream section"}
SUBAREA = ("area", "coefficient", "name")
# The fields of a reach that its surveyed sections stand in for.
FROM_SECTIONS = ("length", "slope", "downstream_invert", "section")
LININGS = ("lining", "lining.banks", "section.low_flow.lining", "section.low_flow.lining.banks")
WITH_SIDE_SLOPES = ("section", "section.low_flow")


class ReachForm(DocumentForm):
    def __init__(
        self, data: Any, *, project: Project, reach: Reach | None, blank_bends: int = 0, surveyed: bool = False
    ) -> None:
        """`surveyed` starts a new reach from the sections at its two ends. Stored ones are edited elsewhere."""
        stored = reach_document(_with_flows(reach)) if reach else NEW_SURVEYED_REACH if surveyed else NEW_REACH
        self.sections = stored.get("sections", []) if reach else []
        self.surveyed = "sections" in stored
        original = as_edited(stored)
        others = [other.name for other in project.reaches.all() if other != reach]
        self.storms = {storm.pk: storm.name for storm in project.storms.all()}
        groups = reach_groups(current_edition(project.pack).load(), self.storms, others)
        unused = FROM_SECTIONS if self.surveyed else ("regime",)
        groups = {name: [each for each in group if each.place[0] not in unused] for name, group in groups.items()}
        if self.surveyed and not reach:
            original["sections"] = stored["sections"]
            groups |= {title: under(f"sections.{end}", [STATION, POINTS]) for end, title in ENDS.items()}
        typed = 0
        while data and f"bends.{typed}.radius" in data:
            typed += 1
        self.bend_inputs = [bend_inputs(row) for row in range(max(typed, len(original.get("bends", {}))) + blank_bends)]
        groups |= {f"bend {row}": inputs for row, inputs in enumerate(self.bend_inputs)}
        super().__init__(data, original=original, units=project.units, groups=groups)

    def bends(self) -> list[list[BoundField]]:
        return [[self[each.name] for each in inputs] for inputs in self.bend_inputs]

    def ends(self) -> list[tuple[str, list[BoundField]]]:
        return [(title, self.groups[title]) for title in ENDS.values() if title in self.groups]

    def optional_groups(self) -> list[tuple[str, list[BoundField], bool]]:
        """Title, fields, and whether any is in use, of each group that stays folded until it is."""
        return [
            (title, self.groups[name], any(_in_use(field) for field in self.groups[name]))
            for name, title in OPTIONAL_GROUPS.items()
        ]

    def document(self) -> Json:
        document = super().document()
        flows, catchment = document.pop("flows", {}), document.pop("catchment", {})
        # A file may leave its flows or its time for later, but a blank here is an oversight, refused at its field.
        if document.pop("flow_source", None) != "catchment":
            document["flows"] = {name: flows.get(name, "") for name in self.storms.values()}
        elif rows := catchment.get("areas"):
            areas = [dict(zip(SUBAREA, row, strict=False)) for row in rows]
            document["catchment"] = {"time_of_concentration": ""} | catchment | {"areas": areas}
        else:
            document["catchment"] = catchment
        if self.surveyed:
            document["sections"] = self.sections or [document.get("sections", {}).get(end, {}) for end in ENDS]
        bends = document.pop("bends", {})
        if rows := self._filled_bends():
            document["bends"] = [bends[str(row)] for row in rows]
        for part in _parts(document, *WITH_SIDE_SLOPES):
            if "right_side_slope" in part:
                part["side_slope"] = [part.get("side_slope", ""), part.pop("right_side_slope")]
        if banks := value_at(document, ("section", "banks")):
            document["section"]["banks"] = [banks.get("0", ""), banks.get("1", "")]
        for part in _parts(document, "temporary_liner", *LININGS):
            if product := part.pop("product", None):
                part["cover" if part.get("kind") == "grass" else "material"] = product
        return document

    def field_at(self, path: str) -> str | None:
        match path.split("."):
            case [*parent, "side_slope"] if self._only_right_slope_can_be_wrong(".".join(parent)):
                path = ".".join([*parent, "right_side_slope"])
            case ["catchment"]:
                path = "flow_source"
            case ["sections"]:
                path = "sections.1.station"
            case ["bends", position, *rest] if position.isdigit():  # Blank rows were not sent.
                path = ".".join(["bends", str(self._filled_bends()[int(position)]), *rest])
            case [*parent, "material" | "cover"] if self.data.get(product := ".".join([*parent, "product"])):
                path = product
        return super().field_at(path)

    def _only_right_slope_can_be_wrong(self, parent: str) -> bool:
        """The document has one field for both slopes, and so one place for their errors."""
        try:
            left = parse_side_slope(self.data.get(f"{parent}.side_slope", ""))
        except ValueError:
            return False
        return left >= 0 and bool(self.data.get(f"{parent}.right_side_slope"))

    def _filled_bends(self) -> list[int]:
        return [
            row for row, fields in enumerate(self.bends()) if any(str(each.value() or "").strip() for each in fields)
        ]


def as_edited(reach: Json) -> Json:
    """A reach with its lists, short forms and defaults opened out, so that an `Input` can name each value.

    Its surveyed sections are left out.
    """
    edited = deepcopy({key: value for key, value in reach.items() if key != "sections"})
    if "sections" in reach:
        edited.setdefault("regime", "mixed")
    if "catchment" in reach:
        edited["flow_source"] = "catchment"
        if areas := edited["catchment"].get("areas"):
            edited["catchment"]["areas"] = [[each[key] for key in SUBAREA if key in each] for each in areas]
    if edited.get("bends"):
        edited["bends"] = {str(row): bend for row, bend in enumerate(edited["bends"])}
    for part in _parts(edited, *WITH_SIDE_SLOPES):
        if isinstance(part.get("side_slope"), list):
            part["side_slope"], part["right_side_slope"] = part["side_slope"]
    if banks := value_at(edited, ("section", "banks")):
        edited["section"]["banks"] = {"0": banks[0], "1": banks[1]}
    if isinstance(liner := edited.get("temporary_liner"), str):
        edited["temporary_liner"] = {"material": liner}
    for end in _parts(edited, "inlet", "outfall"):
        for condition in (end, *end.get("storms", {}).values()):
            condition.setdefault("boundary", "normal")
    return edited


def _parts(reach: Json, *paths: str) -> list[Json]:
    """Those that the reach has, of the parts at these dotted paths."""
    return [part for path in paths if (part := value_at(reach, tuple(path.split(".")))) is not None]


def _in_use(field: BoundField) -> bool:
    return bool(field.errors) or field.value() not in (None, "", False)


def _with_flows(reach: Reach) -> Reach:
    """A copy, so that the reach which the form goes on to save remembers no old flows."""
    reach = copy(reach)
    prefetch_related_objects([reach], "flows__storm")
    return reach
