"""A project as the parts that people edit apart, and the values in which two states of a part differ.

Storms and reaches are known by their ids, so a new name changes only the part that bears it.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from channels_app.design.document.references import keyed_by_storm
from channels_app.models import DesignStorm, Project, Reach
from channels_app.projects.snapshot import Document, document_of

SETTINGS, OUTFALL, ORDER = "settings", "outfall", "order"
SECTIONS = "sections/"  # begins the key of each value of a reach's surveyed sections


class Value(NamedTuple):
    path: tuple[str, ...]
    shown: Any
    compared: Any


class Part(NamedTuple):
    title: str
    values: dict[str, Value]


def part_of(row: DesignStorm | Reach) -> str:
    return part_named(type(row), row.pk)


def part_named(model: type[DesignStorm | Reach], pk: int) -> str:
    return f"{'reach' if model is Reach else 'storm'}:{pk}"


def section_key(station: float) -> str:
    """Begins the key of each value of the surveyed section at a station."""
    return f"{SECTIONS}{float(station)}/"


def parts_of(project: Project) -> dict[str, Part]:
    """In the design's order."""
    document = document_of(project)
    storms = dict(DesignStorm.objects.filter(project=project).values_list("name", "pk"))
    reaches = dict(Reach.objects.filter(project=project).values_list("name", "pk"))
    by_storm = {id(values) for _, values in keyed_by_storm(document)}

    def leaves(owner: Mapping[str, Any], key: str = "", path: tuple[str, ...] = ()) -> Iterator[tuple[str, Value]]:
        for name, value in owner.items():
            own, place = f"{key}{storms.get(name, name) if id(owner) in by_storm else name}", (*path, name)
            if own == "sections":
                yield from sections(value)
            elif isinstance(value, Mapping):
                yield from leaves(value, f"{own}/", place)
            elif value is not None:
                yield own, Value(place, value, reaches[value] if own == "drains_to" else value)

    def sections(items: list[Document]) -> Iterator[tuple[str, Value]]:
        met: Counter[float] = Counter()  # Two may share a station, as at a drop.
        for item in items:
            met[station := item["station"]] += 1
            yield from leaves(item, f"{section_key(station)}{met[station]}/", ("section at", f"{station:,.10g}"))

    settings = {key: value for key, value in document.items() if key not in ("storms", "reaches", OUTFALL)}
    parts = {
        SETTINGS: Part("the project's settings", dict(leaves(settings))),
        OUTFALL: Part("the outfall", dict(leaves({OUTFALL: document.get(OUTFALL)}))),
    }
    for item in document["storms"]:
        parts[part_named(DesignStorm, storms[item["name"]])] = Part(f"storm {item['name']}", dict(leaves(item)))
    for item in document["reaches"]:
        parts[part_named(Reach, reaches[item["name"]])] = Part(f"reach {item['name']}", dict(leaves(item)))
    return parts


def differences(before: Part, after: Part) -> Document:
    absent = Value((), None, None)
    pairs = {
        key: (before.values.get(key, absent), after.values.get(key, absent)) for key in before.values | after.values
    }
    return {
        key: {"path": new.path or old.path, "before": old.shown, "after": new.shown}
        for key, (old, new) in pairs.items()
        if old.compared != new.compared
    }
