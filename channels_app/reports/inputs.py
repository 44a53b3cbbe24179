"""A design's inputs as labelled values. The document is walked whole, so that no field can be left out."""

from collections.abc import Iterator
from typing import Any

from channels_app.design.document.catchment import INTENSITY_UNIT
from channels_app.design.document.shapes import SHAPE_LENGTHS
from channels_app.reports.blocks import Json
from criteria import units
from criteria.schema import Model
from criteria.units import System

_LENGTHS = (
    "length station radius downstream_invert d30 d50 d100 thickness gravel_base protection_length water_surface "
    "energy_grade points banks overbank_lengths left right elevation offset"
)
_DIMENSIONS = dict.fromkeys([*_LENGTHS.split(), *SHAPE_LENGTHS], units.LENGTH) | {
    "flows": units.DISCHARGE,
    "base_flow": units.DISCHARGE,
    "permissible_velocity": units.VELOCITY,
    "permissible_shear": units.STRESS,
    "unit_weight": units.UNIT_WEIGHT,
    "drainage_area": units.LAND,
    "area": units.LAND,
}
_RATIOS = ("n", "coefficient", "contraction", "expansion", "safety_factor", "frequency_factor", "irregularity")
_BY_STORM = ("flows", "water_surface", "storms", "submitted")
_SAID_ONLY_IF_TRUE = ("permanent_irregularity", "underwater")
_WORDS = {"n": "Manning's n", "bends": "bend", "areas": "area", "flows": "flow", "coefficient": "runoff coefficient"}
_FREE_TEXT = ("name", "drains_to", "source", "river", "reach")


def unit_of(field: str, system: System) -> str | None:
    """None for a field that holds no number. That of a table of pairs names both columns."""
    if field in _DIMENSIONS:
        return units.symbol(_DIMENSIONS[field], system)
    length = units.symbol(units.LENGTH, system)
    return {
        **dict.fromkeys(_RATIOS, ""),
        **dict.fromkeys(("time_of_concentration", "travel_time"), "min"),
        "slope": f"{length}/{length}",
        "side_slope": "H:V",
        "repose_angle": "degrees",
        "return_period": "years",
        "intensities": f"min, {INTENSITY_UNIT[system]}",
        "rating": f"{units.symbol(units.DISCHARGE, system)}, {length}",
        "roughness": f"offset in {length}, n",
    }.get(field)


def describe(part: Model, system: System, *, without: tuple[str, ...] = ()) -> list[tuple[str, str]]:
    """With the defaults that the solver used."""
    data = part.model_dump(mode="json", exclude_none=True, exclude=set(without))
    return [(label[0].upper() + label[1:], text) for label, text in _fields(data, (), system)]


def _fields(data: Json, path: tuple[str, ...], system: System) -> Iterator[tuple[str, str]]:
    for field, value in data.items():
        word = _WORDS.get(field, field.replace("_", " "))
        if value in ([], {}) or (field in _SAID_ONLY_IF_TRUE and not value):
            continue
        if field in _BY_STORM and isinstance(value, dict):
            for storm, each in value.items():
                yield from _field(field, each, (*path, word, storm), system)
        elif isinstance(value, list) and isinstance(value[0], dict):
            for number, each in enumerate(value, start=1):
                yield from _fields(each, (*path, f"{word} {number}"), system)
        else:
            yield from _field(field, value, (*path, word), system)


def _field(field: str, value: Any, path: tuple[str, ...], system: System) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        yield from _fields(value, path, system)
    else:
        yield ", ".join(path), _text(field, value, unit_of(field, system) or "")


def _text(field: str, value: Any, unit: str) -> str:
    if value is None:
        return "not given"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value if field in _FREE_TEXT else value.replace("-", " ")
    if not isinstance(value, list):
        return f"{value:,.10g} {unit}".strip()
    if isinstance(value[0], list):
        return "  ".join(f"({first:.10g},\u00a0{second:.10g})" for first, second in value) + f" [{unit}]"
    return f"{' and '.join(f'{each:,.10g}' for each in value)} {unit}"
