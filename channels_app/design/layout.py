"""A reach's geometry and linings, the same whether it has one section or many."""

from dataclasses import dataclass
from typing import NamedTuple

from propcache.api import cached_property

from channels_app.design.document.linings import Lining, Surfacing
from channels_app.design.document.reach import Reach
from channels_app.design.document.shapes import CompoundShape, Ground
from channels_app.design.document.shapes import Section as Shape
from channels_app.design.document.survey import SurveyedSection
from channels_app.design.unknowns import need
from channels_app.hydraulics.sections import Section


@dataclass(frozen=True)
class Cut:
    """A section at its station."""

    shape: Shape | SurveyedSection
    station: float

    @cached_property
    def section(self) -> Section:
        return self.shape.geometry()

    @cached_property
    def bank_height(self) -> float:
        return need(self.shape.bank_height, "Give the section's depth.")

    @property
    def has_own_roughness(self) -> bool:
        return isinstance(self.shape, Ground) and bool(self.shape.roughness)


class Covering(NamedTuple):
    """A lining, and the surfaces of the section that it covers."""

    lining: Surfacing | None
    surfaces: tuple[str, ...]
    name: str | None = None


class Layout:
    """`below` is the reach that this one drains to. A bed with no invert continues that reach's."""

    def __init__(self, reach: Reach, below: "Layout | None") -> None:
        self.reach = reach
        self.below = below
        self.cuts = [Cut(reach.section, 0.0)] if reach.section else [Cut(each, each.station) for each in reach.sections]
        self.invert: float | None
        if reach.sections:
            first, last = reach.sections[0], reach.sections[-1]
            self.invert, self.rise = first.lowest, last.lowest - first.lowest
            self.slope = self.rise / (last.station - first.station)
        else:
            inherits = below is not None and reach.downstream_invert is None
            self.invert = below.upstream_invert if below and inherits else reach.downstream_invert
            self.slope = need(reach.slope, "Give the slope.")
            self.rise = self.slope * reach.extent
        # Where no elevation is given at all, the network is solved above a datum at its outfall.
        self.datum: float = self.invert if self.invert is not None else below.datum + below.rise if below else 0.0

    @property
    def upstream_invert(self) -> float | None:
        return None if self.invert is None else self.invert + self.rise

    @property
    def step(self) -> float:
        """How far the bed steps down into the next reach."""
        if self.below is None:
            return 0.0
        if self.invert is not None:
            need(self.below.invert, f"Give the downstream invert of {self.below.reach.name}.")
        return self.datum - self.below.datum - self.below.rise

    @cached_property
    def coverings(self) -> list[Covering]:
        """The reach's linings; the first is that of its bed."""
        section = self.reach.section
        if isinstance(section, CompoundShape) and section.low_flow.lining:
            low_flow = _cover(section.low_flow.lining, ("low_flow_bed",), ("low_flow_banks",), "low-flow ")
            return _cover(self.reach.lining, ("bed",), ("banks",)) + low_flow
        return _cover(self.reach.lining, ("bed", "low_flow_bed"), ("banks", "low_flow_banks"))


def _cover(lining: Lining | None, bed: tuple[str, ...], banks: tuple[str, ...], prefix: str = "") -> list[Covering]:
    if lining and lining.banks:
        return [Covering(lining, bed, f"{prefix}bed"), Covering(lining.banks, banks, f"{prefix}banks")]
    return [Covering(lining, bed + banks, f"{prefix}channel" if prefix else None)]
