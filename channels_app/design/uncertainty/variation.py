"""A design as it might turn out: with other flows, other roughness, and the errors of building it."""

from collections.abc import Callable
from functools import cache, lru_cache
from random import Random
from typing import Any, NamedTuple, TypeVar

from propcache.api import cached_property

from channels_app.design.constants import constants_for
from channels_app.design.document.design import Design, Storm
from channels_app.design.document.reach import Reach
from channels_app.design.document.shapes import CircleShape, Ground, RectangleShape, TrapezoidShape
from channels_app.design.flows import StormSolution
from channels_app.design.roughness import Chosen, Condition, Lined, RoughnessSource
from channels_app.design.solution import ReachSolution, Solution
from channels_app.design.uncertainty.ranges import Ranges
from channels_app.hydraulics.channel import Channel
from channels_app.hydraulics.profiles.curve import VariedFlow
from channels_app.hydraulics.roughness import Retardance
from criteria.pack import Pack
from criteria.schema import validate

G = TypeVar("G", bound=Ground)
PLAIN_SIZES = (0.01, 1000.0)  # between which a width or a depth needs no validation
_grass = lru_cache(16)(Retardance)  # one for all the reaches of a sample


class Errors(NamedTuple):
    """Of one reach as built. The inverts' are at its two ends."""

    depth: float
    width: float
    downstream_invert: float
    upstream_invert: float


class Variation(NamedTuple):
    flow: float = 1.0
    roughness: float = 1.0
    errors: tuple[Errors, ...] = ()  # for each reach in order, or for none


def draw(design: Design, ranges: Ranges, number: int) -> Variation:
    """Each sample has a generator of its own, so it is the same whoever draws it, and in whatever order."""
    uniform = Random(f"{ranges.seed}/{number}").uniform
    flow, roughness = uniform(ranges.flow_low, ranges.flow_high), uniform(ranges.roughness_low, ranges.roughness_high)
    tolerances = (ranges.depth_tolerance, ranges.width_tolerance, ranges.invert_tolerance)
    drawn = [[uniform(-each, each) for each in tolerances] for _ in design.reaches]
    # Reaches that meet share the error there, so that no step appears between them. Surveyed ground has none.
    surveyed = {name for reach in design.reaches if reach.sections for name in (reach.name, reach.drains_to)}
    heads: dict[str | None, float] = {
        reach.name: each[2] for reach, each in zip(design.reaches, drawn, strict=True) if reach.name not in surveyed
    }
    errors = (
        Errors(depth, width, heads.get(reach.drains_to, 0.0), heads.get(reach.name, 0.0))
        for reach, (depth, width, _) in zip(design.reaches, drawn, strict=True)
    )
    return Variation(flow, roughness, tuple(errors))


class Common(RoughnessSource):
    """What all the variations of one design share: the solver, and the roughness that they start from."""

    def __init__(
        self, design: Design, pack: Pack, flow_in: Callable[[Channel, float, float], VariedFlow] = VariedFlow
    ) -> None:
        super().__init__(pack, design.units, constants_for(design.units, pack))
        self.flow_in = flow_in
        self.lined: dict[tuple[str, Condition], Lined] = {}  # by reach, of linings whose n no flow changes
        self._matches = cache(self._matches)  # type: ignore[method-assign]


def solve_varied(design: Design, pack: Pack, variation: Variation, common: Common | None = None) -> Solution:
    """Raises InputError if the errors leave a section that cannot exist."""
    reaches = design.reaches
    if variation.errors:
        reaches = [_as_built(*pair, design) for pair in zip(reaches, variation.errors, strict=True)]
    reaches = [_rezoned(reach, variation.roughness) for reach in reaches]
    built = design.model_copy(update={"reaches": reaches})
    return _VariedSolution(built, pack, variation, common or Common(design, pack))


class _VariedSolution(Solution):
    def __init__(self, design: Design, pack: Pack, variation: Variation, common: Common) -> None:
        self.variation = variation
        self.common = common
        super().__init__(design, pack)

    def _roughness_source(self) -> RoughnessSource:
        return self.common

    def storm_in(self, solved: ReachSolution, storm: Storm) -> StormSolution:
        return _VariedStorm(solved, storm, self.variation, self.common)


class _VariedStorm(StormSolution):
    """The factors act on whatever gives the flow and the n: a typed figure, a table, an equation or a grass curve."""

    def __init__(self, parent: ReachSolution, storm: Storm, variation: Variation, common: Common) -> None:
        super().__init__(parent, storm)
        self.variation = variation
        self.common = common
        self.flow_in = common.flow_in

    @cached_property
    def discharges(self) -> list[float]:
        return [each * self.variation.flow for each in super().discharges]

    def _line(self, condition: Condition, instead: tuple[str, Chosen] | None = None) -> Lined:
        key, factor = (self.reach.name, condition), self.variation.roughness
        if instead or (lined := self.common.lined.get(key)) is None:
            lined = super()._line(condition, instead)
            linings = [each.lining for each in self.parent.layout.coverings]
            if not instead and all(each and each.kind != "mat" for each in linings):
                self.common.lined[key] = lined
        surfaces = {
            surface: _grass(each.curve_index, factor) if isinstance(each, Retardance) else each * factor
            for surface, each in lined.surfaces.items()
        }
        return Lined(surfaces, lined.notes, lined.replaces_zones)

    def _depth_with(self, n: float) -> float:
        return super()._depth_with(n * self.variation.roughness)


def _as_built(reach: Reach, errors: Errors, design: Design) -> Reach:
    section = reach.section
    if section is None or reach.slope is None:
        return reach
    changes: dict[str, Any] = {
        "slope": reach.slope + (errors.upstream_invert - errors.downstream_invert) / reach.extent
    }
    if reach.downstream_invert is not None:
        changes["downstream_invert"] = reach.downstream_invert + errors.downstream_invert
    if (errors.depth or errors.width) and not isinstance(section, CircleShape | Ground):
        width = "bottom_width" if "bottom_width" in section.__dict__ else "top_width"
        pairs = (("depth", errors.depth), (width, errors.width))
        sizes = {name: size + error for name, error in pairs if (size := getattr(section, name, None))}
        least, most = PLAIN_SIZES
        if isinstance(section, RectangleShape | TrapezoidShape) and all(least < each < most for each in sizes.values()):
            changes["section"] = section.model_copy(update=sizes)
        else:
            changes["section"] = validate(type(section), section.__dict__ | sizes, {"units": design.units})
    return reach.model_copy(update=changes)


def _rezoned(reach: Reach, factor: float) -> Reach:
    def scaled(ground: G) -> G:
        return ground.model_copy(update={"roughness": [(offset, n * factor) for offset, n in ground.roughness]})

    if reach.section is None:
        return reach.model_copy(update={"sections": [scaled(each) for each in reach.sections]})
    return reach.model_copy(update={"section": scaled(reach.section)}) if isinstance(reach.section, Ground) else reach
