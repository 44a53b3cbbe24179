"""What a model written for another program cannot hold. It is noted in the file, and read back as unsolved."""

import re
from collections.abc import Iterable, Iterator

from channels_app.design import Design

KIND = "left-out-of-export"
MOST_ITEMS = 500
_MARK = "NOT IN THIS MODEL"
_NOTICE = re.compile(rf"[-; ]{{0,8}}{_MARK}[:,] (\S.*)")


def notices(design: Design) -> Iterator[str]:
    """Each is one line, short enough for either program."""
    return (" ".join(each.split())[:900] for each in _notices(design))


def _notices(design: Design) -> Iterator[str]:
    yield from (f"{_MARK}: {item.description}" for item in design.unsolved)
    for reach in design.reaches:
        for item in reach.unsolved:
            place = item.label or item.station
            yield f"{_MARK}, in {reach.name}{'' if place is None else f' at {place}'}: {item.description}"
    if any(section.submitted for reach in design.reaches for section in reach.sections):
        yield f"{_MARK}: The water levels that came with the original model are not compared with Thalweg's."


def carried(lines: Iterable[str]) -> list[str]:
    """The description of each item that these lines of a file say it lacks.

    >>> carried(["- NOT IN THIS MODEL, in Creek at 5.4: A bridge is not solved.", "- Written by Thalweg."])
    ['In Creek at 5.4: A bridge is not solved.']
    """
    matches = (match[1] for line in lines if _MARK in line and (match := _NOTICE.match(line[:2000])))
    found = ["".join(each if each.isprintable() else "?" for each in text.strip()) or "?" for text in matches]
    kept = [text[0].upper() + text[1:] for text in found[:MOST_ITEMS]]
    return kept + [f"{len(found) - MOST_ITEMS:,} more items were left out."] * (len(found) > MOST_ITEMS)
