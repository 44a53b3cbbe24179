"""The roughness of a lining: the engineer's own, an equation's, or a pack's."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from channels_app.design.document.linings import Surfacing
from channels_app.design.stand_ins import GRASS_N
from channels_app.hydraulics.constants import Constants
from channels_app.hydraulics.roughness import CURVE_INDEX, Retardance, Roughness, riprap_n
from channels_app.hydraulics.sections import Surface
from criteria.facts import Missing
from criteria.pack import Pack, RoughnessTables
from criteria.tables import Band, Entry
from criteria.units import System

Condition = Literal["stability", "capacity"]
CONDITIONS: tuple[Condition, ...] = ("stability", "capacity")


class Chosen(NamedTuple):
    roughness: Roughness
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Lined:
    """The roughness of each surface of a reach. It has none where a survey gives its own zones."""

    surfaces: dict[Surface, Roughness]
    notes: tuple[str, ...]
    replaces_zones: bool = False


class RoughnessSource:
    def __init__(self, pack: Pack | None, system: System, constants: Constants) -> None:
        self.tables = pack.roughness if pack else RoughnessTables()
        self.lookups = pack.rulebook(system).lookups if pack else {}
        self.constants = constants

    def of(self, lining: Surfacing, condition: Condition, depth_with: Callable[[float], float]) -> Chosen:
        """`depth_with` gives the normal depth for an n, for mats whose n depends on depth."""
        if lining.n:
            return Chosen(lining.n, (f"n is the engineer's own, from {lining.source or 'no named source'}.",))
        if lining.kind == "grass":
            if not lining.retardance:
                raise Missing("Give the grass's retardance classes.")
            return Chosen(Retardance(CURVE_INDEX[getattr(lining.retardance, condition)]), (GRASS_N,))
        if lining.kind == "riprap":
            if not lining.d50:
                raise Missing("Give the riprap's d50.")
            return Chosen(riprap_n(lining.d50 / self.constants.foot))
        if lining.kind == "mat":
            return self.matting(lining.material, depth_with)
        if lining.kind == "natural":
            return self._listed(
                self.tables.natural, lining.material, "minimum" if condition == "stability" else "maximum"
            )
        if lining.kind != "rigid" and not self._matches(self.tables.linings, lining.material):
            return self._listed(self.tables.linings, lining.kind)
        return self._listed(self.tables.linings, lining.material)

    def bare_earth(self) -> Chosen:
        return self._listed(self.tables.linings, "earth")

    def matting(self, material: str | None, depth_with: Callable[[float], float]) -> Chosen:
        """The n of the band of depth that agrees with the depth that this n gives."""
        entries = self._matches(self.tables.liners, material)
        if not entries or not self.tables.liners:
            raise _unlisted(material)
        lookup = self.lookups[self.tables.liners]
        bands = sorted(
            ((e.keys[1], float(e.value)) for e in entries if isinstance(e.keys[1], Band)), key=lambda b: b[0].low
        )
        depths = [depth_with(n) / lookup.key_scales[1] for _, n in bands]
        note = f"n is from {lookup.table.cite}."
        if agreeing := [(depth, n) for (band, n), depth in zip(bands, depths, strict=True) if band.holds(depth)]:
            return Chosen(max(agreeing)[1], (note,))
        # The depth falls between the first band that is too deep for its own n and the band before it.
        turn = next((i for i, (band, _) in enumerate(bands) if depths[i] <= band.low), 0)
        if turn == 0:
            raise Missing(f"{lookup.table.cite} has no n for this depth. Give n with its source.")
        rougher = max(bands[turn - 1][1], bands[turn][1])
        return Chosen(rougher, (note, f"No band of depth agrees with its own n, so the rougher, {rougher:g}, is used."))

    def _matches(self, table: str | None, name: str | None, *rest: str) -> list[Entry]:
        return self.lookups[table].matches([name, *rest]) if table and name else []

    def _listed(self, table: str | None, name: str | None, *rest: str) -> Chosen:
        if not table or not (entries := self._matches(table, name, *rest)):
            raise _unlisted(name)
        return Chosen(float(entries[0].value), (f"n is from {self.lookups[table].table.cite}.",))


def _unlisted(name: str | None) -> Missing:
    return Missing(
        f"The pack has no n for {name}. Give n with its source." if name else "Give the lining's material or n."
    )
