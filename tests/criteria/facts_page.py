"""`python -m tests.criteria.facts_page` writes docs/facts.md from the facts that the code declares."""

from criteria.facts import FACTS
from criteria.units import NUMBER, dimension_name, symbol
from tests.manual import DOCS

PAGE = DOCS / "facts.md"
HEAD = """# Facts that rules can use

A [pack](packs.md) names these in its expressions, and Thalweg works them out from the design. A rule is checked once
for each reach, and for each storm, lining and bend on which its facts depend. Compare a quantity with a number in any
unit of its kind. A fact whose input is absent makes the finding `missing`, so guard an optional one with its `has_`
fact in `when`.

"For stability" is at the lining's lower roughness, which gives the higher velocity. "For capacity" is at its higher
roughness, which gives the greater depth.

`python -m tests.criteria.facts_page` writes this page from `criteria/facts.py`, and a test fails when it is stale.
"""


def kind(fact):
    if fact.type == "truth":
        return "true or false"
    if fact.type == "text":
        return ", ".join(f"`{choice}`" for choice in fact.choices) or "a name"
    units = "" if fact.type == NUMBER else f" ({symbol(fact.type, 'US')}, {symbol(fact.type, 'SI')})"
    return dimension_name(fact.type) + units


def page():
    groups = {}
    for name, fact in FACTS.items():
        cells = (f"`{name}`", fact.label, kind(fact), "; ".join(filter(None, (fact.equation, fact.source))))
        scope = " and ".join(sorted(fact.scopes)) or "reach"
        groups.setdefault(scope, []).append("| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |\n")
    header = "| Fact | Meaning | Value | Equation and source |\n|---|---|---|---|\n"
    return HEAD + "".join(f"\n## For each {scope}\n\n{header}{''.join(rows)}" for scope, rows in groups.items())


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
