"""The places at which rules are checked, and the register of how each fact is worked out there."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import product

from channels_app.design.document.linings import Surfacing
from channels_app.design.document.reach import Bend, Reach
from channels_app.design.flows import StormSolution
from channels_app.design.layout import Covering
from channels_app.design.solution import ReachSolution
from channels_app.design.unknowns import GIVE_LINING, need
from channels_app.hydraulics.constants import Constants
from criteria.facts import FACTS, Missing, Reading, Value
from criteria.rulebook import CompiledRule
from criteria.units import show_station

Reader = Callable[["Place"], Reading | Value]
READERS: dict[str, Reader] = {}


def fact(reader: Reader) -> Reader:
    """Registers a function as the way to the fact of the same name."""
    READERS[reader.__name__] = reader
    return reader


@dataclass(slots=True)
class Place:
    solved: ReachSolution
    readings: dict[tuple[object, ...], Reading] = field(repr=False)  # shared by all the places of a reach
    storm: StormSolution | float | None = None  # a return period alone, where the design lacks that storm
    covering: Covering | None = None
    curve: Bend | None = None

    @property
    def reach(self) -> Reach:
        return self.solved.reach

    @property
    def constants(self) -> Constants:
        return self.solved.solution.constants

    @property
    def flows(self) -> StormSolution:
        if not isinstance(self.storm, StormSolution):
            raise Missing(
                f"Add a {self.storm:g}-year storm and its flow." if self.storm else "Add a storm and its flow."
            )
        return self.storm

    @property
    def lining(self) -> Surfacing:
        return need(self.covering.lining if self.covering else None, GIVE_LINING)

    @property
    def bend(self) -> Bend:
        return need(self.curve, "Give a bend.")

    @property
    def reach_name(self) -> str:
        return self.reach.name

    @property
    def storm_name(self) -> str | None:
        return self.storm.storm.name if isinstance(self.storm, StormSolution) else None

    @property
    def part_name(self) -> str | None:
        units = self.solved.solution.design.units
        bend = f"bend at {show_station(self.curve.station, units)}" if self.curve else None
        return ", ".join(filter(None, (self.covering.name if self.covering else None, bend))) or None

    def read(self, name: str) -> Reading:
        scopes = FACTS[name].scopes
        key = (
            name,
            "storm" in scopes and self.storm,
            "lining" in scopes and id(self.covering),
            "bend" in scopes and id(self.curve),
        )
        if key not in self.readings:
            result = READERS[name](self)
            self.readings[key] = result if isinstance(result, Reading) else Reading(result)
        return self.readings[key]

    def number(self, name: str) -> float:
        return float(self.read(name).value)


def places(solved: ReachSolution, rule: CompiledRule, readings: dict[tuple[object, ...], Reading]) -> Iterator[Place]:
    """Every place in a reach where a rule may apply."""
    wanted = rule.rule.storm
    storms: list[StormSolution | float | None] = [
        each for each in solved.storms.values() if wanted is not None and wanted in ("all", each.storm.return_period)
    ]
    coverings: list[Covering] | list[None] = solved.layout.coverings if "lining" in rule.scopes else [None]
    bends: list[Bend] | list[None] = solved.reach.bends if "bend" in rule.scopes else [None]
    for storm, covering, bend in product(storms or [None if wanted == "all" else wanted], coverings, bends):
        yield Place(solved, readings, storm, covering, bend)
