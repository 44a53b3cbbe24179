"""Manning's n."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import exp, log

from propcache.api import cached_property

CURVE_INDEX = {"A": 10.0, "B": 7.643, "C": 5.601, "D": 4.436, "E": 2.876}
HIGHEST_VR = 36.0  # ft²/s


@dataclass(frozen=True)
class Retardance:
    """Grass, whose n falls as the flow bends it over."""

    curve_index: float
    factor: float = 1.0  # on every n of the curve

    @cached_property
    def lowest_vr(self) -> float:
        """In ft²/s. Below it the grass stands upright and n is constant."""
        return float(0.0025 * self.curve_index**2.5)

    def n(self, vr: float) -> float:
        """Temple's fit of the n-VR curves (USDA Handbook 667), for velocity times hydraulic radius in ft²/s.

        >>> round(Retardance(CURVE_INDEX["D"]).n(2.43), 3)
        0.042
        """
        return self.factor * temple_n(self.curve_index, self.lowest_vr, vr)


def temple_n(curve_index: float, lowest_vr: float, vr: float) -> float:
    """The equation of `Retardance.n`, apart so that kernels can share it."""
    x = log(lowest_vr if vr < lowest_vr else HIGHEST_VR if vr > HIGHEST_VR else vr)
    return exp(curve_index * (0.0133 * x * x - 0.0954 * x + 0.297) - 4.16)


Roughness = float | Retardance


def riprap_n(d50_in_feet: float) -> float:
    """n = 0.0395 d50^(1/6) (Anderson, Paintal and Davenport, NCHRP Report 108).

    >>> round(riprap_n(0.75), 4)
    0.0377
    """
    return float(0.0395 * d50_in_feet ** (1 / 6))


def horton_n(parts: Iterable[tuple[float, float]]) -> float:
    """One n for wetted lengths of differing n, each given as (length, n): (Σ P n^1.5 / Σ P)^(2/3).

    >>> round(horton_n([(5, 0.025), (4, 0.012)]), 4)
    0.0198
    """
    weighted = total = 0.0
    for length, n in parts:
        weighted += length * n**1.5
        total += length
    return float((weighted / total) ** (2 / 3))
