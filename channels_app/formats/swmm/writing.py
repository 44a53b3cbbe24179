"""A design as a SWMM model, under the steady flows of one storm."""

import re
import textwrap
from collections import defaultdict
from datetime import datetime, timedelta
from math import ceil

from channels_app.design import Design
from channels_app.design.flows import StormSolution
from channels_app.design.network import control
from channels_app.design.solution import ReachSolution, Solution
from channels_app.design.unknowns import known
from channels_app.formats.left_out import notices
from channels_app.formats.swmm.conduits import Conduit, Transect, conduits_of, remarks
from channels_app.hydraulics.profiles.model import Level
from criteria.errors import FieldError, InputError
from criteria.facts import Missing
from criteria.pack import Pack

START = datetime(2000, 1, 1)
SLOW_FEET_PER_HOUR = 900  # Channels are given the time to fill that water this slow would need.
_HEADINGS = {
    "TITLE": "",
    "OPTIONS": "",
    "JUNCTIONS": "Name Invert",
    "OUTFALLS": "Name Invert Type Stage",
    "CONDUITS": "Name From To Length Roughness InOffset OutOffset",
    "XSECTIONS": "Link Shape Geom1 Geom2 Geom3 Geom4",
    "TRANSECTS": "",
    "INFLOWS": "Node Constituent Series Type Mfactor Sfactor Baseline",
    "REPORT": "",
    "COORDINATES": "Node X Y",
}


def write(design: Design, pack: Pack | None = None) -> bytes:
    """The model of the storm with the longest return period. Raises InputError if a reach lacks what SWMM needs."""
    if not design.reaches:
        raise InputError.at("reaches", "Add a reach.")
    return _Model(Solution(design, pack)).text().encode()


class _Model:
    def __init__(self, solution: Solution) -> None:
        self.solution = solution
        self.design = solution.design
        self.storm = max(self.design.storms, key=lambda storm: storm.return_period or 0, default=None)
        self.rows: dict[str, list[str]] = defaultdict(list)
        self.names = _identifiers(list(solution.reaches))
        self.inverts: dict[str, float] = {}
        self.inflows: dict[str, float] = defaultdict(float)
        self.places: dict[str, tuple[float, float]] = {}

    def text(self) -> str:
        errors, conduits = [], {}
        for index, (name, solved) in enumerate(self.solution.reaches.items()):
            try:
                conduits[name] = conduits_of(solved, self._flows(solved))
            except Missing as problem:
                errors.append(FieldError(f"reaches.{index}", f"{name} cannot be written for SWMM. {problem}"))
        if errors:
            raise InputError(errors)
        for solved in reversed(self.solution.upstream_order):
            if (own := conduits[solved.reach.name])[0].flow is None:  # What other reaches bring passes through.
                brought = sum(conduits[each.reach.name][-1].flow or 0.0 for each in solved.feeders)
                own[:] = [conduit._replace(flow=brought) for conduit in own]
        for lane, solved in enumerate(self.solution.upstream_order):
            self._reach(solved, conduits[solved.reach.name], lane)
        self._nodes()
        self._preamble()
        parts = [
            [f"[{name}]", *([f";;{_columns(*heading.split())}"] if heading else []), *self.rows[name], ""]
            for name, heading in _HEADINGS.items()
            if self.rows[name]
        ]
        return "\r\n".join(line for part in parts for line in part)

    def _row(self, section: str, *values: str | float) -> None:
        self.rows[section].append(_columns(*values))

    def _comment(self, section: str, text: str) -> None:
        self.rows[section] += [f";; {line}" for line in textwrap.wrap(_one_line(text), 110)]

    def _flows(self, solved: ReachSolution) -> StormSolution | None:
        return solved.storms[self.storm.name] if self.storm else None

    def _reach(self, solved: ReachSolution, conduits: list[Conduit], lane: int) -> None:
        """Conduits are numbered from upstream, and each starts at the junction of its own name."""
        name = self.names[solved.reach.name]
        below = f"{self.names[solved.downstream.reach.name]}.1" if solved.downstream else f"{name}.out"
        nodes = [*(f"{name}.{number}" for number in range(1, len(conduits) + 1)), below]
        if not solved.downstream:
            self._outfall(solved, below, conduits[-1])
            self.places[below] = (0.0, lane * 50.0)
        distance = -self.places[below][0] + sum(conduit.length for conduit in conduits)
        for remark in (f"Reach: {solved.reach.name}", *remarks(solved, self._flows(solved))):
            self._comment("CONDUITS", remark)
        transects: dict[int, str] = {}
        for conduit, start, end in zip(conduits, nodes, nodes[1:], strict=False):
            self._row("CONDUITS", start, start, end, conduit.length, conduit.n, conduit.top, conduit.bottom)
            if isinstance(conduit.shape, Transect):
                if (transect := transects.setdefault(id(conduit.shape), start)) == start:
                    self._transect(start, conduit.shape)
                self._row("XSECTIONS", start, "IRREGULAR", transect)
            else:
                self._row("XSECTIONS", start, *conduit.shape)
            for node, invert in ((start, conduit.top), (end, conduit.bottom)):
                self.inverts[node] = min(invert, self.inverts.get(node, invert))
            self.inflows[end] -= conduit.flow or 0.0
            self.inflows[start] += conduit.flow or 0.0
            self.places[start] = (-distance, lane * 50.0)
            distance -= conduit.length

    def _transect(self, name: str, transect: Transect) -> None:
        self._row("TRANSECTS", "NC", *transect.roughness)
        self._row("TRANSECTS", "X1", name, len(transect.points), *transect.banks, 0, 0, 0, 0, 0)
        for first in range(0, len(transect.points), 4):
            self._row("TRANSECTS", "GR", *(each for x, z in transect.points[first : first + 4] for each in (z, x)))

    def _outfall(self, solved: ReachSolution, node: str, last: Conduit) -> None:
        flows, outfall = self._flows(solved), self.design.outfall_of(solved.reach)
        condition = outfall.storms.get(self.storm.name, outfall) if self.storm else outfall
        if condition.boundary in ("normal", "critical") and not condition.slope:
            self._row("OUTFALLS", node, last.bottom, "NORMAL" if condition.boundary == "normal" else "FREE")
        elif flows and (level := known(lambda: _tailwater(flows))) is not None:
            if condition.boundary != "water-surface":
                self._comment("OUTFALLS", f"{node} is fixed at the level that its {condition.boundary} boundary gives.")
            self._row("OUTFALLS", node, last.bottom, "FIXED", level)
        else:
            self._comment("OUTFALLS", f"The level at {node} is not known. Replace FREE with it before you run this.")
            self._row("OUTFALLS", node, last.bottom, "FREE")

    def _nodes(self) -> None:
        for node, invert in self.inverts.items():
            self._row("COORDINATES", node, *self.places[node])
            if node.endswith(".out"):
                continue
            self._row("JUNCTIONS", node, invert)
            if abs(inflow := self.inflows[node]) > 1e-9:
                if inflow < 0:
                    self._comment("INFLOWS", f"Less flow leaves {node} than reaches it, so the rest is withdrawn.")
                self._row("INFLOWS", node, "FLOW", '""', "FLOW", 1, 1, inflow)

    def _preamble(self) -> None:
        design, storm = self.design, self.storm
        self.rows["TITLE"].append(f"Design: {_one_line(design.name).replace(';', ',')}")
        notes = [
            f"Inflows are the steady flows of the storm '{storm.name}'." if storm else "The design has no storm.",
            *(f"Left out: the storm '{other.name}'." for other in design.storms if other is not storm),
            "The run starts dry, and reports its last hour. Check that the flows have settled by then.",
            "SWMM holds no linings, soils, liners, outfall protection or criteria. It has no transition losses here, "
            "does not place hydraulic jumps, and uses its own constants. The map is a diagram, not a plan.",
        ]
        for note in notes:
            self._comment("TITLE", note)
        self.rows["TITLE"] += [f";; {notice}" for notice in notices(design)]  # not wrapped: they are read back
        longest = -min(x for x, _ in self.places.values()) / self.solution.constants.foot
        settled = START + timedelta(hours=min(5 + ceil(longest / SLOW_FEET_PER_HOUR), 240))
        options: dict[str, str | float] = {
            "FLOW_UNITS": "CFS" if design.units == "US" else "CMS",
            "FLOW_ROUTING": "DYNWAVE",
            "LINK_OFFSETS": "ELEVATION",
            "ROUTING_STEP": 2,
            "VARIABLE_STEP": 0.5,
            "HEAD_TOLERANCE": 0.0001,
            "MAX_TRIALS": 20,
            "REPORT_STEP": "00:15:00",
        }
        for prefix, moment in (("START", START), ("REPORT_START", settled), ("END", settled + timedelta(hours=1))):
            options |= {f"{prefix}_DATE": f"{moment:%m/%d/%Y}", f"{prefix}_TIME": f"{moment:%H:%M:%S}"}
        for option in options.items():
            self._row("OPTIONS", *option)
        self._row("REPORT", "NODES", "ALL")
        self._row("REPORT", "LINKS", "ALL")


def _tailwater(flows: StormSolution) -> float:
    boundary = control(flows.parent.solution.design.outfall_of(flows.reach), "outfall", flows, flows.outflow)
    if isinstance(boundary, Level):
        return boundary.elevation
    return flows.profile("capacity").states[0].water_surface


def _identifiers(names: list[str]) -> dict[str, str]:
    """SWMM's names have no spaces, and must differ by more than case."""
    identifiers, used = {}, defaultdict[str, int](int)
    for name in names:
        plain = re.sub(r"[^A-Za-z0-9-]+", "_", name).strip("_")[:40] or "reach"
        used[plain.upper()] += 1
        identifiers[name] = plain if used[plain.upper()] == 1 else f"{plain}~{used[plain.upper()]}"
    return identifiers


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _columns(*values: str | float) -> str:
    return " ".join(f"{value if isinstance(value, str) else format(value, '.10g'):<14}" for value in values).rstrip()
