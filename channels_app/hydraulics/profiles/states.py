"""The states of a prismatic profile, each worked out when it is first read. Many rules need only the depths."""

from collections.abc import Iterator, Sequence
from math import sqrt
from typing import overload

from propcache.api import cached_property

from channels_app.hydraulics.profiles.curve import VariedFlow
from channels_app.hydraulics.profiles.model import State


def state_of(flow: VariedFlow, invert: float, station: float, depth: float, note: str = "") -> State:
    bed, discharge = invert + flow.slope * station, flow.discharge
    area, perimeter, top_width = flow.channel.section.geometry(depth)
    energy, friction_slope = flow.energy_and_friction(depth)
    velocity = discharge / area
    froude = velocity * sqrt(top_width / (flow.channel.constants.gravity * area))
    levels = (bed, bed + depth, bed + energy, bed + flow.critical_depth)
    conveyance = discharge / sqrt(friction_slope)
    return State(station, discharge, *levels, area, perimeter, top_width, conveyance, froude, velocity, note)


class PrismaticStates(Sequence[State]):
    """`nodes` are stations with their depths, and `notes` are by the index of a node."""

    def __init__(
        self, flow: VariedFlow, invert: float, nodes: list[tuple[float, float]], notes: dict[int, str]
    ) -> None:
        self._flow = flow
        self._invert = invert
        self._nodes = nodes
        self._notes = notes

    def __len__(self) -> int:
        return len(self._nodes)

    def __iter__(self) -> Iterator[State]:
        return iter(self._all)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._all == list(other)

    @overload
    def __getitem__(self, index: int) -> State: ...

    @overload
    def __getitem__(self, index: slice) -> list[State]: ...

    def __getitem__(self, index: int | slice) -> State | list[State]:
        chosen = range(len(self._nodes))[index]
        return self._state(chosen) if isinstance(chosen, int) else [self._state(each) for each in chosen]

    def deepest(self, within: float) -> list[State]:
        """Those whose depth is this near to the greatest."""
        least = max([depth for _, depth in self._nodes]) - within
        return [self._state(index) for index, (_, depth) in enumerate(self._nodes) if depth >= least]

    def surface(self) -> tuple[list[float], list[float]]:
        """The stations, and the water surface at each."""
        invert, slope, nodes = self._invert, self._flow.slope, self._nodes
        return [station for station, _ in nodes], [invert + slope * station + depth for station, depth in nodes]

    @cached_property
    def _all(self) -> list[State]:
        flow, invert, note = self._flow, self._invert, self._notes.get
        return [state_of(flow, invert, *node, note(index, "")) for index, node in enumerate(self._nodes)]

    def _state(self, index: int) -> State:
        return state_of(self._flow, self._invert, *self._nodes[index], self._notes.get(index, ""))
