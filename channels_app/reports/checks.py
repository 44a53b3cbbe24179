"""Findings on paper: the summary's tables, and each check with its working."""

from collections import Counter
from collections.abc import Iterator, Sequence

from channels_app.design.stand_ins import STAND_INS
from channels_app.reports.blocks import (
    STATUSES,
    Cell,
    Json,
    amount,
    counted,
    heading,
    paragraph,
    status,
    table,
    value_and_limit,
)
from criteria.pack import Pack
from criteria.plain_language import Narrator, plain
from criteria.units import System, show_station


def worst_first(findings: Sequence[Json]) -> list[Json]:
    return sorted(findings, key=lambda finding: list(STATUSES).index(finding["status"]))


def tally(findings: Sequence[Json]) -> str:
    counts = Counter(finding["status"] for finding in findings)
    return (
        f"Of {counted(len(findings), 'check')}: {counts['fail']:,} failed, {counts['missing']:,} could not be checked, "
        f"{counts['advisory']:,} advisory, {counts['pass']:,} passed."
    )


def where(finding: Json) -> str:
    return ", ".join(filter(None, (finding["reach"], finding["part"], finding["storm"]))) or "Whole design"


def warning_table(warnings: Sequence[Sequence[str]]) -> Json:
    """Each is a title and its text."""
    return table(["Warning", "*What was found"], [list(each) for each in warnings])


def summary_table(findings: Sequence[Json]) -> Json:
    rows: list[list[Cell]] = [
        [each["number"], status(each["status"]), each["title"], where(each), *value_and_limit(each), each["rule"]]
        for each in worst_first(findings)
    ]
    return table(["Check", "Status", "*Rule", "*Where", ">Value", ">Limit", "Rule id"], rows)


def in_words(pack: Pack) -> dict[tuple[str, str], str]:
    """Each rule by its id, and each term by its formula."""
    narrator = Narrator(pack)
    rules = {("rule", rule.id): plain(narrator.rule(rule)) for rule in pack.rules}
    return rules | {("term", term.value): plain(narrator.term(term)) for term in pack.terms}


def worked(finding: Json, words: dict[tuple[str, str], str], system: System) -> Json:
    value, limit = value_and_limit(finding)
    station = None if finding["station"] is None else f"station {show_station(finding['station'], system)}"
    steps = [(step, amount(step["value"], step["unit"], 1)) for step in finding["steps"]]
    return {
        "kind": "check",
        "number": finding["number"],
        "title": finding["title"],
        "where": ", ".join(filter(None, (finding["part"], finding["storm"], station))),
        "status": status(finding["status"]),
        "message": finding["message"],
        "values": [(step["label"], text) for step, text in steps if not (step["equation"] or step["citation"])],
        "steps": [
            (step["label"], words.get(("term", step["equation"]), step["equation"]), text, step["citation"])
            for step, text in steps
            if step["equation"] or step["citation"]
        ],
        "requires": words.get(("rule", finding["rule"])),
        "outcome": None if None in (finding["value"], finding["limit"]) else {"value": value, "limit": limit},
        "notes": finding["notes"],
        "citation": finding["citation"],
    }


def stand_ins(findings: Sequence[Json], reaches: Sequence[Json]) -> Iterator[Json]:
    """Whatever a result rests on that is not the manual's own."""
    used: dict[str, dict[str, None]] = {}
    for owner, notes in [(each["name"], each["notes"]) for each in reaches] + [
        (each["reach"], each["notes"]) for each in findings
    ]:
        for note in filter(lambda note: note in STAND_INS, notes):
            used.setdefault(note, {})[owner] = None
    for finding in findings:
        if finding["topic"] in ("given_value", "erratum"):
            used.setdefault(f"{finding['title']}: {finding['message']}", {})[finding["reach"]] = None
    yield heading("Stand-ins and given figures", 2)
    if not used:
        yield paragraph("No result rests on a stand-in for one of the manual's charts.")
        return
    everywhere = len(reaches) if len(reaches) > 1 else None
    rows = [[note, "Every reach" if len(names) == everywhere else ", ".join(names)] for note, names in used.items()]
    yield table(["*What the results rest on", "*In"], rows)


def unsolved_items(results: Json, system: System) -> list[list[Cell]]:
    return [
        [
            owner.get("name", "Whole model"),
            amount(None) if item["station"] is None else show_station(item["station"], system),
            f"{item['kind'].replace('-', ' ').capitalize()} {item['label'] or ''}",
            "Breaks the profile. " * item["blocks"] + item["description"],
        ]
        for owner in (results, *results["reaches"])
        for item in owner.get("unsolved", ())
    ]


def variance_table(variances: Sequence[Json]) -> Json:
    """Each has the `finding` that it was asked for, its `standing` in words, a `reason` and a `decision`."""
    rows: list[list[Cell]] = []
    for variance in variances:
        finding = variance["finding"]
        about = f"{finding['title']} ({where(finding)}). {finding['message']}\n{finding['citation']}"
        rows.append([variance["standing"], about, variance["reason"], variance["decision"]])
    return table(["Standing", "*Finding", "*The engineer's reasons", "*Decision"], rows)
