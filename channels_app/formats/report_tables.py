"""A design and its report as tables with units in their headings. What is unknown is an empty cell."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from channels_app.design import ENGINE_VERSION, Design, Report
from channels_app.design.document.reach import Reach
from channels_app.design.document.shapes import SHAPE_LENGTHS
from channels_app.design.roughness import CONDITIONS
from channels_app.formats.leaves import Cell, leaves, to_cell
from criteria import units

_STATUSES = ("fail", "missing", "advisory", "pass")
_FLOW = {
    "depth": "Depth ({length})",
    "velocity": "Velocity ({velocity})",
    "n": "Manning's n",
    "area": "Area ({area})",
    "top_width": "Top width ({length})",
    "hydraulic_radius": "Hydraulic radius ({length})",
    "froude": "Froude number",
    "shear": "Shear ({stress})",
    "overtopping": "Overtops",
}
_OTHER_LENGTHS = {name: label for name, label in SHAPE_LENGTHS.items() if name not in ("bottom_width", "depth")}
_FINDING = ("status", "reach", "storm", "part", "station", "rule", "title", "value", "comparison", "limit", "unit")


class Table(NamedTuple):
    name: str
    headings: list[str]
    rows: list[list[Cell]]


def summary_table(report: Report) -> Table:
    design = report.solution.design
    warnings: list[list[Cell]] = [[f"Warning: {each.title}", each.text] for each in report.warnings]
    rows: list[list[Cell]] = [
        ["Design", design.name],
        ["Verdict", report.verdict],
        *warnings,
        ["Criteria", report.pack.id],
        ["Units", design.units],
        ["Design SHA-256", design.sha256()],
        ["Engine version", ENGINE_VERSION],
    ]
    return Table("Summary", ["Item", "Detail"], rows)


def design_table(design: Design) -> Table:
    return Table("Design", ["Field", "Value"], [list(map(to_cell, leaf)) for leaf in leaves(design.document())])


def reaches_table(design: Design) -> Table:
    """The main inputs, as they were given."""
    length, discharge = (units.symbol(each, design.units) for each in (units.LENGTH, units.DISCHARGE))
    others = "".join(f"{label} ({length})|" for label in _OTHER_LENGTHS.values())
    headings = (
        f"Reach|Drains to|Length ({length})|Slope ({length}/{length})|Downstream invert ({length})|Shape|"
        f"Bottom width ({length})|Left side slope (H:V)|Right side slope (H:V)|Depth ({length})|{others}Lining|"
        f"Cover or material|Retardance for stability|Retardance for capacity|Manning's n|d50 ({length})|Soil|"
        "Erodibility|Temporary liner"
    )
    flows = [f"Flow, {storm.name} ({discharge})" for storm in design.storms]
    rows = [[*_inputs(reach), *(reach.flows.get(storm.name) for storm in design.storms)] for reach in design.reaches]
    return Table("Reaches", [*headings.split("|"), *flows], rows)


def _inputs(reach: Reach) -> list[Cell]:
    section = reach.section.model_dump() if reach.section else {"shape": f"{len(reach.sections)} surveyed sections"}
    lining = reach.lining.model_dump() if reach.lining else {}
    sides, retardance = section.get("side_slope"), lining.get("retardance") or {}
    return [
        *(reach.name, reach.drains_to, reach.extent, reach.slope, reach.downstream_invert),
        *map(section.get, ("shape", "bottom_width")),
        *(sides if isinstance(sides, tuple) else (sides, sides)),
        *map(section.get, ("depth", *_OTHER_LENGTHS)),
        *(lining.get("kind"), lining.get("cover") or lining.get("material")),
        *map(retardance.get, CONDITIONS),
        *map(lining.get, ("n", "d50")),
        *(reach.soil.material, reach.soil.erodibility),
        reach.temporary_liner.material if reach.temporary_liner else None,
    ]


def results_table(results: dict[str, Any]) -> Table:
    titles = ["Reach", "Storm", "Condition", "Flow ({discharge})", *_FLOW.values(), "Critical depth ({length})", "Note"]
    rows = [row for reach in results["reaches"] for row in _flows(reach)]
    return Table("Results", [title.format(**results["units"]) for title in titles], rows)


def _flows(reach: dict[str, Any]) -> Iterator[list[Cell]]:
    for storm in reach["storms"]:
        for condition in CONDITIONS:
            flow, problem = storm[condition] or {}, storm["profiles"][condition]["problem"]
            basis = "Uniform flow." if flow.get("station") is None else f"Profile at station {flow['station']:g}."
            note = " ".join(filter(None, (basis if flow else "Not solved.", problem)))
            place = [reach["name"], storm["storm"], condition, storm["discharge"]]
            yield [*place, *map(flow.get, _FLOW), storm["critical_depth"], note]


def findings_table(report: Report) -> Table:
    """Failures first."""
    length = units.symbol(units.LENGTH, report.solution.design.units)
    headings = [f"Station ({length})" if name == "station" else name.capitalize() for name in _FINDING]
    rows = [
        [
            *(getattr(finding, name) for name in _FINDING),
            *(finding.message, finding.citation, (finding.fix or {}).get("description"), " ".join(finding.notes)),
        ]
        for finding in sorted(report.findings, key=lambda each: _STATUSES.index(each.status))
    ]
    return Table("Findings", [*headings, "Message", "Citation", "Fix", "Notes"], rows)
