"""A stored result read along one path of the network, in one storm and one condition."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil, floor, log10

from propcache.api import cached_property

from channels_app.figures.drawing import Json
from channels_app.hydraulics.profiles.model import RESTARTED

MOST_INTERVALS = 20  # between the round stations that are listed in a prismatic reach
_COLUMNS = ("discharge", "water_surface", "energy_grade", "critical_surface", "velocity", "froude")
_NO_PROFILE: Json = {"station": [], "jumps": [], "types": [], "problem": "This check solved uniform flow only."}


@dataclass(frozen=True)
class Station:
    """The flow at one place. What Thalweg did not compute is None."""

    station: float
    bed: float
    bank: float | None
    name: str | None = None
    discharge: float | None = None
    water_surface: float | None = None
    energy_grade: float | None = None
    critical_surface: float | None = None
    velocity: float | None = None
    froude: float | None = None
    note: str = ""
    submitted: Json | None = None

    @property
    def depth(self) -> float | None:
        return None if self.water_surface is None else self.water_surface - self.bed

    @property
    def is_restart(self) -> bool:
        return RESTARTED in self.note

    @property
    def overtops(self) -> bool:
        return self.water_surface is not None and self.bank is not None and self.water_surface > self.bank + 1e-9


@dataclass(frozen=True)
class Leg:
    """One reach of a path. Results stored before profiles were solved lack the keys that are read with `get`."""

    reach: Json
    storm_name: str | None
    condition: str
    findings: Sequence[Json] = ()  # those of this reach
    start: float = 0.0  # the distance of its station 0 along the path
    datum: float = 0.0  # its downstream invert, where the design gives none

    @property
    def name(self) -> str:
        return str(self.reach["name"])

    @property
    def sections(self) -> list[Json]:
        return list(self.reach.get("sections", ()))

    @cached_property
    def storm(self) -> Json:
        return next((storm for storm in self.reach["storms"] if storm["storm"] == self.storm_name), {})

    @cached_property
    def profile(self) -> Json:
        if not self.storm:
            return _NO_PROFILE | {"problem": "The design has no storm."}
        return dict(self.storm.get("profiles", {}).get(self.condition, _NO_PROFILE))

    @property
    def normal_depth(self) -> float | None:
        flow = self.storm.get(self.condition)
        return flow["depth"] if flow and flow.get("station") is None else None

    def bed_at(self, station: float) -> float:
        if sections := self.sections:
            return _between([each["station"] for each in sections], [each["bed"] for each in sections], station)
        invert = self.reach["downstream_invert"]
        return float((self.datum if invert is None else invert) + self.reach["slope"] * station)

    @cached_property
    def points(self) -> list[Station]:
        """Every surveyed section, or every point at which a prismatic reach was solved."""
        if self.sections:
            return [self._surveyed(index, section) for index, section in enumerate(self.sections)]
        solved = [self._solved(self._dry(station), index) for index, station in enumerate(self.profile["station"])]
        return solved or [self._dry(0.0), self._dry(self.reach["length"])]

    @cached_property
    def stations(self) -> list[Station]:
        """Those worth listing: in a prismatic reach the ends, round stations, jumps, notes and unmet rules."""
        if self.sections or not self.profile["station"]:
            return self.points
        solved, toes = self.profile["station"], {jump["station"] for jump in self.profile["jumps"]}
        kept = [each for each in self.points if each.station in (solved[0], solved[-1], *toes) or each.note]
        unmet = {each["station"] for each in self.findings if each["status"] != "pass" and each["station"]}
        between = {*_round_stations(solved[-1]), *unmet} - {each.station for each in kept}
        for station in between:
            flow = {name: _between(solved, self.profile[name], station) for name in _COLUMNS}
            kept.append(replace(self._dry(station), **flow))  # type: ignore[arg-type]
        return sorted(kept, key=lambda each: each.station)

    def _dry(self, station: float) -> Station:
        bed, height = self.bed_at(station), self.reach["bank_height"]
        return Station(station, bed, None if height is None else bed + height)

    def _solved(self, place: Station, index: int) -> Station:
        place = replace(place, **{name: self.profile[name][index] for name in (*_COLUMNS, "note")})
        # The level at a restart is another program's, and so is all that follows from it there.
        unknown = {"water_surface": None, "energy_grade": None, "velocity": None, "froude": None}
        return replace(place, **unknown) if place.is_restart else place  # type: ignore[arg-type]

    def _surveyed(self, index: int, section: Json) -> Station:
        submitted = self.storm["submitted"][index] if self.storm else None
        if submitted and self.condition != "capacity":  # which is what it was compared with
            submitted = submitted | {"difference": None, "flags": []}
        place = Station(section["station"], section["bed"], section["bank"], section["name"], submitted=submitted)
        return self._solved(place, index) if index < len(self.profile["station"]) else place


def lay_out(reaches: Sequence[Json], storm: str | None, condition: str, findings: Sequence[Json] = ()) -> list[Leg]:
    """`reaches` run from an outfall upstream."""
    by_reach: dict[str, list[Json]] = {}
    for finding in findings:
        by_reach.setdefault(finding["reach"], []).append(finding)
    legs, start, datum = [], 0.0, 0.0
    for reach in reaches:
        legs.append(Leg(reach, storm, condition, by_reach.get(reach["name"], ()), start, datum))
        start, datum = start + reach["length"], legs[-1].bed_at(reach["length"])
    return legs


def _round_stations(length: float) -> list[float]:
    least = length / MOST_INTERVALS
    step = next(each for each in (m * 10.0 ** floor(log10(least)) for m in (1, 2, 5, 10)) if each >= least * (1 - 1e-9))
    return [step * count for count in range(1, ceil(length / step - 1e-6))]


def _between(stations: Sequence[float], values: Sequence[float], station: float) -> float:
    above = min(bisect_left(stations, station), len(stations) - 1)
    if not above or stations[above] <= station:
        return values[above]
    share = (station - stations[above - 1]) / (stations[above] - stations[above - 1])
    return values[above - 1] + (values[above] - values[above - 1]) * share
