"""One reach's chapter of a calculation package: inputs, flows, drawings and water levels."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from channels_app.design.document.reach import Reach
from channels_app.figures import profile_drawing, section_drawing, station_drawing
from channels_app.figures.path import Leg, Station
from channels_app.reports.blocks import UNKNOWN, Cell, Json, amount, elevation, facts, heading, paragraph, table
from channels_app.reports.inputs import describe
from channels_app.reports.vectors import HALF, plot
from criteria.units import System, show_station

CONDITIONS = ("capacity", "stability")


def drawn_storm(storms: Sequence[Json], findings: Sequence[Json]) -> str | None:
    """That of the first failure, else the one that most rules are checked in, else the largest."""
    failing = [each["storm"] for each in findings if each["status"] == "fail"]
    cited = [name for name, _ in Counter(each["storm"] for each in findings).most_common()]
    flowing = [
        each["storm"] for each in sorted(storms, key=lambda each: -(each["discharge"] or 0)) if each["discharge"]
    ]
    return next((name for name in (*failing, *cited, *flowing) if name in flowing), None)


def profile_figure(legs: Sequence[Leg], unit: str) -> Json:
    drawing = profile_drawing(legs, legs[0], unit)
    storm = f" Storm: {legs[0].storm_name}, for capacity." if legs[0].storm_name else ""
    return plot(replace(drawing, caption=drawing.caption + storm), tallest=170)


class Chapter:
    def __init__(self, entered: Reach, solved: Json, findings: Sequence[Json], units: Json, system: System) -> None:
        self.entered, self.solved, self.units, self.system = entered, solved, units, system
        self.leg = Leg(solved, drawn_storm(solved["storms"], findings), "capacity", findings)

    def blocks(self) -> Iterator[Json]:
        unit = self.units["length"]
        yield heading("Inputs", 2)
        shown_elsewhere = ("name", "sections", "unsolved", *(() if self.entered.sections else ("regime",)))
        yield facts(describe(self.entered, self.system, without=shown_elsewhere), across=2)
        yield from self._runoff()
        yield heading("Drawings", 2)
        if not self.entered.sections:
            yield plot(section_drawing(self.solved, unit), tallest=110)
        yield profile_figure([self.leg], unit)
        yield from self._flows()
        yield from self._levels()
        yield from self._flood_lines()
        yield from self._sections()

    def _runoff(self) -> Iterator[Json]:
        storms = [storm for storm in self.solved["storms"] if storm.get("runoff")]
        if storms:
            yield heading("Flows from the catchment, by the rational method", 2)
        for storm in storms:
            yield heading(f"{storm['storm']}: {amount(storm['discharge'], self.units['discharge'], 1)}", 3)
            if problem := storm["runoff"]["problem"]:
                yield paragraph(f"Not computed. {problem}")
                continue
            rows = [
                [step["label"], step["equation"], step["numbers"], amount(step["value"], step["unit"], 1)]
                for step in storm["runoff"]["steps"]
            ]
            yield table(["*Step", "*Equation", "*Numbers", ">Result"], rows)

    def _flows(self) -> Iterator[Json]:
        columns = {
            "depth": "Depth\n{length}",
            "velocity": "Velocity\n{velocity}",
            "n": "n",
            "froude": "Froude\nnumber",
            "shear": "Shear\n{stress}",
            "area": "Area\n{area}",
            "hydraulic_radius": "Hydraulic\nradius\n{length}",
            "top_width": "Top width\n{length}",
        }
        rows = []
        for storm in self.solved["storms"]:
            for condition in CONDITIONS:
                flow = storm[condition] or {}
                at = "" if flow.get("station") is None else f" at {show_station(flow['station'], self.system)}"
                solved_for = condition + at + ", overtops" * bool(flow.get("overtopping"))
                numbers = (_cell(flow.get(name), 4 if name == "n" else 2) for name in columns)
                rows.append([storm["storm"], solved_for, _cell(storm["discharge"], 2), *numbers])
        yield heading("Governing flow" if self.entered.sections else "Uniform flow", 2)
        yield table(
            self._titles("Storm", "*Solved for", ">Flow\n{discharge}", *(f">{c}" for c in columns.values())), rows
        )

    def _levels(self) -> Iterator[Json]:
        legs = [replace(self.leg, storm_name=storm["storm"]) for storm in self.solved["storms"]]
        submitted = any(at.submitted for leg in legs for at in leg.points)
        yield heading("Water surface, for capacity", 2)
        remarks = ["Stations run upstream."]
        if self.solved["downstream_invert"] is None:
            remarks.append("The design gives no invert, so levels are above the outfall's.")
        if submitted:
            remarks.append("Submitted levels are another program's. Upstream of a restart, levels rest on them.")
        for leg in legs:
            remarks += [f"{leg.storm_name}: {text}" for text in self._events(leg.profile)]
        rows = [self._level(leg, at, submitted) for leg in legs for at in _listed(leg)]
        lengths = ["Invert", "Top of\nbank", "Water\nsurface", *["Submitted"] * submitted, "Depth", "Energy\nline"]
        titles = [*(f">{title}\n{{length}}" for title in lengths), ">Velocity\n{velocity}", ">Froude\nnumber"]
        yield table(self._titles("Storm", "Station", *titles, "*Remarks"), rows)
        yield paragraph(" ".join(remarks), small=True)

    def _events(self, profile: Json) -> Iterator[str]:
        unit = self.units["length"]
        for jump in profile["jumps"]:
            before, after, length = (
                amount(jump[key], unit) for key in ("upstream_depth", "downstream_depth", "length")
            )
            kind, station = "drowned jump" if jump["drowned"] else "jump", show_station(jump["station"], self.system)
            yield f"{kind} at {station}, from {before} to {after} deep and {length} long."
        if profile["problem"]:
            yield profile["problem"]

    def _level(self, leg: Leg, at: Station, submitted: bool) -> list[Cell]:
        theirs = at.submitted or {}
        levels = (at.bed, at.bank, at.water_surface, *[theirs.get("water_surface")] * submitted)
        remarks = [
            "Not computed." * (at.water_surface is None),
            *theirs.get("flags", ()),
            at.note,
            "Above the bank." * at.overtops,
        ]
        return [
            leg.storm_name or UNKNOWN,
            show_station(at.station, self.system),
            *map(elevation, (*levels, at.depth, at.energy_grade, at.velocity, at.froude)),
            " ".join(filter(None, remarks)),
        ]

    def _flood_lines(self) -> Iterator[Json]:
        for storm in self.solved["storms"]:
            if not (line := storm.get("flood_line")):
                continue
            points = replace(self.leg, storm_name=storm["storm"]).points
            restarts = {at.station for at in points if at.is_restart}
            rows = [
                [
                    show_station(row["station"], self.system),
                    *(elevation(row[key]) for key in ("water_surface", "elevation", "left", "right")),
                    "From the submitted level. " * (row["station"] in restarts)
                    + "Above the ground given; take the limits from contours." * (not row["contained"]),
                ]
                for row in line["stations"]
            ]
            method = "backwater" if line["method"] == "backwater" else "normal depth"
            yield heading(f"{line['title']}: {storm['storm']}, by {method}", 2)
            lengths = (
                f">{title}\n{{length}}" for title in ("Water surface", "Flood line", "Left limit", "Right limit")
            )
            yield table(self._titles("Station", *lengths, "*Remarks"), rows)

    def _sections(self) -> Iterator[Json]:
        if not self.entered.sections:
            return
        yield heading("Surveyed sections", 2)
        document = self.entered.model_dump(mode="json", exclude_defaults=True)
        for row, section in enumerate(self.entered.sections):
            title = " ".join(filter(None, ("Section", section.name, "at", show_station(section.station, self.system))))
            drawing = replace(station_drawing(self.leg, row, document, self.units["length"]), title=title)
            inputs = describe(section, self.system, without=("name", "station", "submitted"))
            points, pairs = dict(inputs)["Points"], [pair for pair in inputs if pair[0] != "Points"]
            yield {"kind": "survey", "plot": plot(drawing, HALF, 100), "pairs": pairs, "points": points}

    def _titles(self, *titles: str) -> list[str]:
        return [title.format(**self.units) for title in titles]


def _cell(value: float | None, decimals: int) -> str:
    """A column lines up at the point, unless that would leave a small number one digit."""
    return amount(value) if not value or abs(value) < 10 ** (1 - decimals) else f"{value:,.{decimals}f}"


def _listed(leg: Leg) -> list[Station]:
    """Every surveyed section; of a prismatic reach, its ends and events; of a storm with no levels, the ends."""
    if all(at.water_surface is None and not at.submitted for at in leg.points):
        return [leg.points[0], leg.points[-1]]
    marked = {jump["station"] for jump in leg.profile["jumps"]}
    marked |= {each["station"] for each in leg.findings if each["storm"] == leg.storm_name and each["status"] != "pass"}
    marked |= {leg.stations[0].station, leg.stations[-1].station}
    return [at for at in leg.stations if leg.sections or at.note or at.station in marked]
