"""The geometry of cross-sections. Depths are measured from the lowest point, and sides continue above the banks."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from math import asin, asinh, cos, hypot, inf, pi, sin, sqrt
from typing import NamedTuple

from propcache.api import cached_property

Point = tuple[float, float]
Surface = str | float  # "bed", "banks", "low_flow_bed", "low_flow_banks", or the n of a surveyed zone


class Geometry(NamedTuple):
    area: float
    wetted_perimeter: float
    top_width: float


class Part(NamedTuple):
    """A subsection that conveys as one unit, with the wetted length of each of its surfaces."""

    area: float
    wetted: tuple[tuple[Surface, float], ...]
    side: int = 0  # -1 on the left overbank, 1 on the right


class Section(ABC):
    @abstractmethod
    def geometry(self, depth: float) -> Geometry: ...

    @abstractmethod
    def first_moment(self, depth: float) -> float:
        """The flow area times the depth of its centroid."""

    @abstractmethod
    def outline(self, height: float) -> list[Point]:
        """The ground from left to right, up to a height above the lowest point."""

    @abstractmethod
    def steepest_side(self, height: float) -> float:
        """The least horizontal run per unit rise of the banks, up to a height."""

    @property
    def bed_width(self) -> float:
        return 0.0

    @property
    def crown(self) -> float:
        """The depth at which a closed section flows full."""
        return inf

    @property
    def breaks(self) -> tuple[float, ...]:
        """Depths at which the section changes abruptly, so that its equations may have several roots."""
        return ()

    def parts(self, depth: float) -> list[Part]:
        area, perimeter, _ = self.geometry(depth)
        return [Part(area, (("bed", self.bed_width), ("banks", perimeter - self.bed_width)))]


@dataclass(frozen=True)
class Trapezoid(Section):
    """Also the rectangle (vertical sides) and the triangle (no bottom). Side slopes are H:V.

    >>> Trapezoid(3, 3, 3).geometry(1.5).area
    11.25
    """

    bottom_width: float
    left_slope: float = 0.0
    right_slope: float = 0.0

    @cached_property
    def side_length(self) -> float:
        """Of both sides, for each unit of depth."""
        return hypot(1, self.left_slope) + hypot(1, self.right_slope)

    def geometry(self, depth: float) -> Geometry:
        width, spread = self.bottom_width, (self.left_slope + self.right_slope) * depth
        # Every solve passes through here many times, and the named constructor would double its cost.
        return tuple.__new__(Geometry, ((width + spread / 2) * depth, width + depth * self.side_length, width + spread))

    def first_moment(self, depth: float) -> float:
        return self.bottom_width * depth**2 / 2 + (self.left_slope + self.right_slope) * depth**3 / 6

    def outline(self, height: float) -> list[Point]:
        half = self.bottom_width / 2
        bed = [(-half, 0.0), (half, 0.0)] if half else [(0.0, 0.0)]
        return [(-half - self.left_slope * height, height), *bed, (half + self.right_slope * height, height)]

    def steepest_side(self, height: float) -> float:
        return min(self.left_slope, self.right_slope)

    @property
    def bed_width(self) -> float:
        return self.bottom_width


@dataclass(frozen=True)
class Wide(Trapezoid):
    """A rectangle so wide that its walls add no friction: the hydraulic radius is the depth."""

    def geometry(self, depth: float) -> Geometry:
        return Geometry(self.bottom_width * depth, self.bottom_width, self.bottom_width)


@dataclass(frozen=True)
class Parabola(Section):
    """Ground that rises as the square of the offset, `top_width` wide at `at_depth`."""

    top_width: float
    at_depth: float

    def geometry(self, depth: float) -> Geometry:
        width = self.top_width * sqrt(depth / self.at_depth)
        if not width:
            return Geometry(0.0, 0.0, 0.0)
        edge_slope = 4 * depth / width
        return Geometry(
            2 * width * depth / 3, width / 2 * (hypot(1, edge_slope) + asinh(edge_slope) / edge_slope), width
        )

    def first_moment(self, depth: float) -> float:
        return 0.4 * depth * self.geometry(depth).area

    def outline(self, height: float) -> list[Point]:
        half = self.geometry(height).top_width / 2
        return [(half * step / 16, height * (step / 16) ** 2) for step in range(-16, 17)]

    def steepest_side(self, height: float) -> float:
        return self.geometry(height).top_width / (4 * height)


@dataclass(frozen=True)
class Circle(Section):
    """A pipe flowing part full."""

    diameter: float

    def _half_angle(self, depth: float) -> float:
        return 2 * asin(sqrt(min(depth / self.diameter, 1.0)))

    def geometry(self, depth: float) -> Geometry:
        angle = 2 * self._half_angle(depth)
        # The series avoids the cancellation of angle less sine in a trickle.
        segment = angle - sin(angle) if angle > 0.02 else angle**3 / 6 * (1 - angle**2 / 20 + angle**4 / 840)
        width = 2 * sqrt(max(depth * (self.diameter - depth), 0.0))
        return Geometry(self.diameter**2 / 8 * segment, self.diameter * angle / 2, width)

    def first_moment(self, depth: float) -> float:
        area, _, width = self.geometry(depth)
        ratio = depth / self.diameter
        if ratio < 1e-4:
            return 0.4 * depth * area * (1 + 3 * ratio / 35)
        return area * (depth - self.diameter / 2) + width**3 / 12

    def outline(self, height: float) -> list[Point]:
        radius, half = self.diameter / 2, self._half_angle(height)
        steps = max(12, round(32 * half / pi))
        return [
            (radius * sin(half * i / steps), radius * (1 - cos(half * i / steps))) for i in range(-steps, steps + 1)
        ]

    def steepest_side(self, height: float) -> float:
        rise = self.diameter / 2 - height
        return 2 * rise / self.geometry(height).top_width if rise > 0 else 0.0

    @property
    def crown(self) -> float:
        return self.diameter


@dataclass(frozen=True)
class Compound(Section):
    """A floodway with a low-flow channel cut into the middle of its bottom.

    Above the low-flow channel the flow is divided by vertical lines that carry no shear.
    """

    floodway: Trapezoid
    low_flow: Trapezoid
    low_flow_depth: float

    def geometry(self, depth: float) -> Geometry:
        above = depth - self.low_flow_depth
        if above <= 0:
            return self.low_flow.geometry(depth)
        low, high = self.low_flow.geometry(self.low_flow_depth), self.floodway.geometry(above)
        perimeter = low.wetted_perimeter + high.wetted_perimeter - low.top_width
        return Geometry(low.area + high.area, perimeter, high.top_width)

    def first_moment(self, depth: float) -> float:
        above = depth - self.low_flow_depth
        if above <= 0:
            return self.low_flow.first_moment(depth)
        low = self.low_flow.first_moment(self.low_flow_depth) + self.low_flow.geometry(self.low_flow_depth).area * above
        return low + self.floodway.first_moment(above)

    def parts(self, depth: float) -> list[Part]:
        above = max(depth - self.low_flow_depth, 0.0)
        area, perimeter, width = self.low_flow.geometry(depth - above)
        bed = self.low_flow.bottom_width
        parts = [Part(area + width * above, (("low_flow_bed", bed), ("low_flow_banks", perimeter - bed)))]
        bench = max(self.floodway.bottom_width - width, 0.0) / 2
        for side, slope in ((-1, self.floodway.left_slope), (1, self.floodway.right_slope)):
            if (overbank := (bench + slope * above / 2) * above) > 0:
                parts.append(Part(overbank, (("bed", bench), ("banks", above * hypot(1, slope))), side))
            elif above:  # a wall straight above the low-flow channel's edge
                parts[0] = parts[0]._replace(wetted=(*parts[0].wetted, ("banks", above)))
        return parts

    def outline(self, height: float) -> list[Point]:
        step = self.low_flow_depth
        if height <= step:
            return self.low_flow.outline(height)
        low = self.low_flow.outline(step)
        middle = (low[0][0] + low[-1][0]) / 2
        high = [(offset + middle, rise + step) for offset, rise in self.floodway.outline(height - step)]
        return [*high[:2], *low, *high[-2:]]

    def steepest_side(self, height: float) -> float:
        return self.floodway.steepest_side(height)

    @property
    def bed_width(self) -> float:
        return self.floodway.bottom_width

    @property
    def breaks(self) -> tuple[float, ...]:
        return (self.low_flow_depth,)
