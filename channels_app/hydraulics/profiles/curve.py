"""One gradually varied curve in a prismatic channel."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from math import inf

from propcache.api import cached_property

from channels_app.hydraulics.channel import Channel
from channels_app.hydraulics.critical import critical_depth
from channels_app.hydraulics.profiles.direct_step import march, tolerance_at
from channels_app.hydraulics.roots import NoSolution
from channels_app.hydraulics.uniform import normal_depths


@dataclass(frozen=True)
class Curve:
    """Depths at distances from the control, close enough together to join with straight lines."""

    distances: list[float]
    depths: list[float]

    @property
    def reach(self) -> float:
        """How far it runs. Less than was asked for only where it ends at critical depth."""
        return self.distances[-1]

    def depth_at(self, distance: float) -> float:
        index = bisect_right(self.distances, distance)
        if index == len(self.distances):
            return self.depths[-1]
        near, far = self.distances[index - 1], self.distances[index]
        return self.depths[index - 1] + (self.depths[index] - self.depths[index - 1]) * (distance - near) / (far - near)


class VariedFlow:
    """One discharge in a channel on one slope."""

    def __init__(self, channel: Channel, discharge: float, slope: float) -> None:
        self.channel = channel
        self.discharge = discharge
        self.slope = slope
        self.no_normal_depth = ""  # why there is none
        self._known: dict[float, tuple[float, float]] = {}

    @cached_property
    def critical_depth(self) -> float:
        return self._solve_critical()

    @cached_property
    def normal_depths(self) -> list[float]:
        """Empty on a bed that does not fall, and in a pipe too small for its flow."""
        try:
            return normal_depths(self.channel, self.discharge, self.slope)
        except NoSolution as problem:
            self.no_normal_depth = problem.message
            return []

    def profile_type(self, depth: float, *, supercritical: bool) -> str:
        """The slope's class and the depth's zone, as in M1; or `uniform`."""
        critical, normal = self.critical_depth, min(self.normal_depths, default=inf)
        if abs(depth - normal) <= self._tolerance(depth):
            return "uniform"
        if self.slope <= 0:
            return ("A" if self.slope else "H") + ("3" if supercritical else "2")
        if abs(normal - critical) <= self._tolerance(critical):
            return "C3" if supercritical else "C1"
        if normal > critical:
            return "M3" if supercritical else "M1" if depth > normal else "M2"
        return "S1" if not supercritical else "S2" if depth > normal else "S3"

    def trace(self, depth: float, length: float, *, supercritical: bool) -> Curve:
        """From a control, downstream in supercritical flow and upstream in subcritical."""
        distances, depths, settled = self._march(depth, length, supercritical)
        if not settled:
            raise NoSolution("slope", "The profile does not settle; check the slope and the length.")
        return _cut(Curve(distances, depths), length)

    def energy_and_friction(self, depth: float) -> tuple[float, float]:
        """Remembered, since each depth that is traced is wanted again as a point of the profile."""
        if depth not in self._known:
            self._known[depth] = self.channel.energy_and_friction(depth, self.discharge)
        return self._known[depth]

    def _solve_critical(self) -> float:
        return critical_depth(self.channel, self.discharge)

    def _march(self, depth: float, length: float, supercritical: bool) -> tuple[list[float], list[float], bool]:
        foot = self.channel.constants.foot
        return march(self, self.slope, foot, self.normal_depths, self.critical_depth, depth, length, supercritical)

    def _tolerance(self, depth: float) -> float:
        return tolerance_at(depth, self.channel.constants.foot)


def _cut(curve: Curve, length: float) -> Curve:
    if curve.reach < length:
        return curve
    kept = bisect_left(curve.distances, length)
    return Curve([*curve.distances[:kept], length], [*curve.depths[:kept], curve.depth_at(length)])
