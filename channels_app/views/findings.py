"""A report's findings in the order in which they are read, gathered by rule where they are many."""

from collections.abc import Sequence
from typing import Any

Json = dict[str, Any]

# In the order in which findings are listed.
STATUS_WORDS = {"fail": "failed", "missing": "could not be checked", "advisory": "advisory", "pass": "passed"}
MOST_LISTED = 50  # past this, those of one rule and status are one entry, which loads when it is opened
GROUP_PAGE = 25
MOST_TOGETHER = 25  # fixes behind one button, each of which is listed beside it
_SAFE_SIDE = {">": 1, ">=": 1, "<": -1, "<=": -1}


def worst_first(findings: Sequence[Json]) -> list[Json]:
    """Each with its `position`, which names it on the page."""
    order = list(STATUS_WORDS)
    ordered = sorted(findings, key=lambda finding: order.index(finding["status"]))
    return [finding | {"position": position} for position, finding in enumerate(ordered, start=1)]


def matching(findings: Sequence[Json], wanted: dict[str, str]) -> list[Json]:
    return [each for each in findings if all(each[key] == value for key, value in wanted.items() if value)]


def entries(findings: Sequence[Json]) -> list[Json]:
    """Findings, where one with a `count` stands for that many of its kind."""
    if len(findings) <= MOST_LISTED:
        return list(findings)
    groups: dict[tuple[str, str, str], list[Json]] = {}
    for finding in findings:
        groups.setdefault((finding["status"], finding["rule"], finding["title"]), []).append(finding)
    return [_gathered(group) if group[1:] else group[0] for group in groups.values()]


def _gathered(group: list[Json]) -> Json:
    reaches, messages = ({each[key] for each in group} for key in ("reach", "message"))
    about = {"count": len(group), "reaches": len(reaches), "alike": len(messages) == 1}
    return group[0] | about | {"together": fixable_together(group), "governing": _governing(group)}


def _governing(group: list[Json]) -> Json | None:
    """The one nearest its limit, or furthest past it, in proportion. None unless all can be set on that scale."""
    if not all(each["comparison"] in _SAFE_SIDE and None not in (each["value"], each["limit"]) for each in group):
        return None
    return min(group, key=lambda it: _SAFE_SIDE[it["comparison"]] * (it["value"] - it["limit"]) / abs(it["limit"] or 1))


def fixable_together(findings: Sequence[Json]) -> list[Json]:
    """Those whose fixes break no rule and change different parts of the design, so that none overwrites another."""
    chosen, changed = [], set[tuple[str, ...]]()
    for finding in findings:
        fix = finding.get("fix")
        if fix and not fix.get("breaks"):
            parts = {_part_at(operation["path"]) for operation in fix["patch"]}
            if changed.isdisjoint(parts):
                chosen.append(finding)
                changed |= parts
    return chosen[:MOST_TOGETHER]


def _part_at(pointer: str) -> tuple[str, ...]:
    """A reach, or another field of the design."""
    steps = pointer.split("/")[1:]
    return tuple(steps[: 2 if steps[0] == "reaches" else 1])
