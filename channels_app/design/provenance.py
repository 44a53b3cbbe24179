"""What an imported model brought that counts against a design, and so might be convenient to lose."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from criteria.schema import digest


def evidence(document: Mapping[str, Any]) -> dict[str, str]:
    """A sentence for each item, by a key that stays the same when a reach or a storm is renamed."""
    found, seen = {}, Counter[str]()
    for content, sentence in _items(document):
        seen[key := digest(content)] += 1
        found[digest([key, seen[key]])] = sentence
    return found


def _items(document: Mapping[str, Any]) -> Iterator[tuple[list[Any], str]]:
    for owner in (document, *document.get("reaches", ())):
        name = "The model" if owner is document else owner["name"]
        for item in owner.get("unsolved", ()):
            label, kind = item.get("label"), item["kind"].replace("-", " ")
            yield (
                [kind, label, item["description"], item.get("blocks", False)],
                f"{name} had an item that is not solved ({kind}{f' at {label}' if label else ''}).",
            )
        levels = defaultdict(list)
        for section in owner.get("sections", ()):
            for storm, result in section.get("submitted", {}).items():
                levels[storm].append(f"{result['water_surface']:.4f}")
        for storm, each in levels.items():
            yield each, f"{name} had the model's own water levels in '{storm}'."
