"""Findings that would only say again what another says."""

import re
from collections.abc import Sequence
from dataclasses import replace

from channels_app.design.unknowns import GIVE_LINING
from criteria.findings import Finding
from criteria.rulebook import CompiledRule

_ONE_KIND = re.compile(r"lining_kind == '(\w+)'(?: and |$)")


def without_echoes(findings: list[Finding]) -> list[Finding]:
    """Rules that share an absent input, a misprint or a figure of the engineer's would each say the same of it."""
    kept: dict[object, Finding] = {}
    for finding in findings:
        echoes = finding.status == "missing" or finding.topic in ("erratum", "given_value")
        said = (finding.topic, finding.storm, finding.part, finding.message)
        kept.setdefault(said if echoes else id(finding), finding)
    return list(kept.values())


def awaits_lining(finding: Finding) -> bool:
    return finding.status == "missing" and finding.message.endswith(GIVE_LINING)


def asking_once_for_lining(findings: list[Finding], rules: Sequence[CompiledRule]) -> list[Finding]:
    """With no lining, one finding is kept of each topic that could fail any lining. The first names the others."""
    waiting = [finding for finding in findings if awaits_lining(finding)]
    if not waiting:
        return findings
    kinds: dict[str, set[str | None]] = {}
    for rule in (each.rule for each in rules if each.rule.broken == "fail"):
        match = _ONE_KIND.match(rule.when or "")
        kinds.setdefault(rule.topic, set()).add(match[1] if match else None)
    general = {topic for topic, each in kinds.items() if None in each or len(each) > 1}
    topics: dict[str, list[Finding]] = {}
    for finding in [each for each in waiting if each.topic in general] or waiting[:1]:
        topics.setdefault(finding.topic, []).append(finding)
    kept = [
        first if all(each.storm == first.storm for each in rest) else replace(first, storm=None)
        for first, *rest in topics.values()
    ]
    if others := dict.fromkeys(each.title for each in waiting if each.topic not in topics):
        kept[0] = replace(kept[0], notes=(*kept[0].notes, f"These wait for the lining too: {'; '.join(others)}."))
    return [*kept, *(finding for finding in findings if not awaits_lining(finding))]
