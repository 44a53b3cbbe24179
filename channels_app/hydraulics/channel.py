"""A lined section, and the state of a flow in it."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from math import sqrt

from propcache.api import cached_property

from channels_app.hydraulics.constants import Constants
from channels_app.hydraulics.roots import root_between
from channels_app.hydraulics.roughness import Retardance, Roughness, horton_n
from channels_app.hydraulics.sections import Part, Section, Surface


@dataclass(slots=True)  # Frozen, it would cost several times as much to make.
class Flow:
    """A discharge at a depth."""

    discharge: float
    depth: float
    area: float
    wetted_perimeter: float
    top_width: float
    hydraulic_radius: float
    velocity: float
    n: float  # the one n that gives the whole section its conveyance
    froude: float
    energy: float  # specific energy
    friction_slope: float
    shear: float  # γ d S at the deepest point, with the friction slope for S


class Channel:
    """`roughness` is that of every surface not named in `surfaces`."""

    def __init__(
        self,
        section: Section,
        roughness: Roughness,
        constants: Constants,
        surfaces: Mapping[Surface, Roughness] | None = None,
    ) -> None:
        self.section = section
        self.roughness = roughness
        self.constants = constants
        self.surfaces = surfaces or {}
        self.is_simple = not section.breaks and [*self.surfaces.values()].count(roughness) == len(self.surfaces)

    @cached_property
    def _has_grass(self) -> bool:
        return any(isinstance(each, Retardance) for each in (self.roughness, *self.surfaces.values()))

    def conveyance(self, depth: float, discharge: float) -> float:
        """K in Q = K √S. The discharge matters only to grass, whose VR is the discharge over the wetted perimeter."""
        if not self.is_simple:
            return sum(conveyance for _, conveyance in self.subdivide(depth, discharge))
        area, perimeter, _ = self.section.geometry(depth)
        n = self._n(self.roughness, discharge / perimeter)
        return float(self.constants.manning / n * area * (area / perimeter) ** (2 / 3))

    def friction_slope(self, depth: float, discharge: float) -> float:
        return (discharge / self.conveyance(depth, discharge)) ** 2

    def subdivide(self, depth: float, discharge: float) -> list[tuple[Part, float]]:
        """Each subsection with its conveyance."""
        parts = self.section.parts(depth)
        overbank = sum(length for part in parts if part.side for _, length in part.wetted)
        main = sum(length for part in parts if not part.side for _, length in part.wetted)

        def conveyances(share: float) -> list[float]:
            """With this share of the discharge on the overbanks."""
            return [
                self._conveyance(p, discharge * (share / overbank if p.side else (1 - share) / main)) for p in parts
            ]

        def excess(share: float) -> float:
            each = conveyances(share)
            return share - sum(k for part, k in zip(parts, each, strict=True) if part.side) / sum(each)

        share = root_between(excess, 0, 1) if self._has_grass and overbank and main else float(not main)
        return list(zip(parts, conveyances(share), strict=True))

    def energy(self, depth: float, discharge: float) -> float:
        """Specific energy, y + α V²/2g, with α from the conveyances of the overbanks and the main channel."""
        if self.section.breaks:
            return self.energy_and_friction(depth, discharge)[0]
        return depth + (discharge / self.section.geometry(depth).area) ** 2 / (2 * self.constants.gravity)

    def energy_and_friction(self, depth: float, discharge: float) -> tuple[float, float]:
        """Specific energy and friction slope, from one division of the flow."""
        if self.is_simple:
            area, perimeter, _ = self.section.geometry(depth)
            velocity, constants = discharge / area, self.constants
            drag = velocity * self._n(self.roughness, discharge / perimeter) / constants.manning
            return depth + velocity * velocity / (2 * constants.gravity), drag * drag * (perimeter / area) ** (4 / 3)
        if not self.section.breaks:
            return self.energy(depth, discharge), self.friction_slope(depth, discharge)
        sides: dict[int, tuple[float, float]] = {}
        for part, conveyance in self.subdivide(depth, discharge):
            area, total = sides.get(part.side, (0.0, 0.0))
            sides[part.side] = (area + part.area, total + conveyance)
        whole = sum(k for _, k in sides.values())
        weight = sum(k**3 / area**2 for area, k in sides.values()) / whole**3
        return depth + weight * discharge**2 / (2 * self.constants.gravity), (discharge / whole) ** 2

    def energy_gradient(self, depth: float, discharge: float) -> float:
        """dE/dy, which is 1 − Fr²: positive in subcritical flow."""
        if self.section.breaks:
            step = depth * 1e-6
            return (self.energy(depth + step, discharge) - self.energy(depth - step, discharge)) / (2 * step)
        area, _, top_width = self.section.geometry(depth)
        return 1 - discharge**2 * top_width / (self.constants.gravity * area**3)

    def specific_force(self, depth: float, discharge: float) -> float:
        """Q²/(g A) + A ȳ, which a hydraulic jump conserves."""
        momentum = discharge**2 / (self.constants.gravity * self.section.geometry(depth).area)
        return momentum + self.section.first_moment(depth)

    def flow(self, depth: float, discharge: float) -> Flow:
        area, perimeter, top_width = self.section.geometry(depth)
        energy, slope = self.energy_and_friction(depth, discharge)
        radius, velocity = area / perimeter, discharge / area
        n = self.constants.manning * radius ** (2 / 3) * sqrt(slope) / velocity
        froude = velocity * sqrt(top_width / (self.constants.gravity * area))
        shear = self.constants.unit_weight * depth * slope
        return Flow(discharge, depth, area, perimeter, top_width, radius, velocity, n, froude, energy, slope, shear)

    def search_depths(self) -> list[float]:
        """Depths close enough together to separate the roots of an irregular section, densest just above a break."""
        breaks = self.section.breaks
        shares = (0.001, 0.01, 0.04, 0.1, 0.2, 0.35, 0.5, 0.75, 0.999) if len(breaks) < 8 else (0.02, 0.5, 0.99)
        return [low + (high - low) * s for low, high in pairwise((0, *breaks, 2 * breaks[-1])) for s in shares]

    def _conveyance(self, part: Part, vr: float) -> float:
        wetted = [(length, self._n(self._roughness(surface), vr)) for surface, length in part.wetted]
        radius = part.area / sum(length for length, _ in wetted)
        return float(self.constants.manning / horton_n(wetted) * part.area * radius ** (2 / 3))

    def _roughness(self, surface: Surface) -> Roughness:
        return self.surfaces.get(surface, self.roughness) if isinstance(surface, str) else surface

    def _n(self, roughness: Roughness, vr: float) -> float:
        return roughness.n(vr / self.constants.foot**2) if isinstance(roughness, Retardance) else roughness
