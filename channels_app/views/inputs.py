"""A design's inputs as labelled facts to read. Whatever has no label is shown by its path, so nothing is hidden."""

from collections.abc import Iterator, Mapping
from typing import Any

from channels_app.forms.document import UNIT_LABELS, Input, Json, Path, applicable, value_at
from channels_app.forms.reach import as_edited
from channels_app.forms.reach_inputs import FLOOD_METHODS, bend_inputs, outfall_inputs, reach_groups
from channels_app.templatetags.thalweg import entered
from channels_app.views.surveys import Facts, describe_survey, describe_unsolved
from criteria.pack import Pack

SHOWN_ELSEWHERE = ("format", "name", "units", "criteria", "storms", "reaches", "flood_method", "unsolved")


def describe_design(document: Json, pack: Pack) -> list[tuple[str, Facts]]:
    """A title and facts for each reach, for the storms and for the outfall."""
    parts, units, reaches = [], document["units"], document.get("reaches", [])
    groups = reach_groups(pack, _storm_names(document), []) if reaches else {}
    for reach in reaches:
        inputs = [each for group in groups.values() for each in group]
        inputs += [each for row in range(len(reach.get("bends", []))) for each in bend_inputs(row)]
        values = {key: value for key, value in as_edited(reach).items() if key not in ("name", "origin", "unsolved")}
        parts.append((reach["name"], _facts(values, inputs, units) + describe_survey(reach, units)))
    periods = [(storm["name"], entered(storm.get("return_period"))) for storm in document["storms"]]
    parts.append(("Return periods, in years", periods))
    for storm in document["storms"]:
        parts.append((f"Rainfall of the {storm['name']} storm", _rainfall(storm, units)))
    parts.append(("Outfall", describe_outfall(document, pack)))
    parts.append(("Flood lines", [("Method", flood_method(document))]))
    parts.append(("Not solved", describe_unsolved(document, units)))
    return [(title, facts) for title, facts in parts if facts]


def _rainfall(storm: Json, units: str) -> Facts:
    unit = UNIT_LABELS[units]["intensity"]
    facts = [(f"For {entered(time)} min", f"{entered(rate)} {unit}") for time, rate in storm.get("intensities", [])]
    return facts + [("Frequency factor", entered(storm[key])) for key in ["frequency_factor"] if key in storm]


def _subarea(units: str, area: float, coefficient: float, name: str = "") -> str:
    return f"{name}{': ' * bool(name)}{entered(area)} {UNIT_LABELS[units]['land']} with C = {entered(coefficient)}"


def flood_method(document: Json) -> str:
    return dict(FLOOD_METHODS)[document.get("flood_method", "backwater")]


def describe_outfall(document: Json, pack: Pack) -> Facts:
    inputs = outfall_inputs(pack, _storm_names(document))
    values = {key: value for key, value in document.items() if key not in SHOWN_ELSEWHERE}
    return _facts(as_edited(values), inputs, document["units"])


def _storm_names(document: Json) -> dict[int, str]:
    return dict(enumerate(storm["name"] for storm in document["storms"]))


def _facts(values: Json, inputs: list[Input], units: str) -> Facts:
    leaves = dict(_leaves(values, ()))
    facts = [
        (each.context + _label(each, units), _text(leaves.pop(each.place), each, units))
        for each in applicable(inputs, lambda each: value_at(values, each.place))
        if each.place in leaves
    ]
    return facts + [(".".join(path), entered(value)) for path, value in leaves.items()]


def _label(each: Input, units: str) -> str:
    return "Catchment" if each.name == "catchment.areas" else each.title(units)


def _leaves(value: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    if isinstance(value, Mapping):
        for key, child in value.items():
            yield from _leaves(child, (*path, key))
    elif value is not None:
        yield path, value


def _text(value: Any, each: Input, units: str) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if each.name == "catchment.areas":
        return "; ".join(_subarea(units, *row) for row in value)
    if each.columns:
        return "; ".join(", ".join(map(entered, row)) for row in value)
    if each.choices is not None:
        return dict(each.choices).get(value, str(value))
    return f"{entered(value)} {UNIT_LABELS[units][each.quantity]}" if each.quantity else entered(value)
