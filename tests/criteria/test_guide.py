"""The guide to writing a pack says what is so."""

from channels_app.design.examples import run_examples
from criteria.library import shipped_ids, shipped_pack
from criteria.limits import read_pack
from criteria.pack import parse_pack
from tests.criteria.facts_page import PAGE, page
from tests.manual import DOCS, examples

GUIDE = (DOCS / "packs.md").read_text(encoding="utf-8")


def test_the_list_of_facts_is_up_to_date():
    assert PAGE.read_text(encoding="utf-8") == page(), "Run `python -m tests.criteria.facts_page`."


def test_the_guide_lists_every_shipped_pack():
    assert [name for name in shipped_ids() if f"| `{name}` |" not in GUIDE] == []


def test_the_towns_pack_loads_and_its_examples_hold():
    (text,) = examples("packs.md", "yaml")
    source = read_pack(text.encode())
    outcomes = run_examples(parse_pack(source, shipped_pack))
    assert [outcome.problems for outcome in outcomes] == [[], []]
    assert [finding.rule for finding in outcomes[1].report.findings if finding.status == "fail"] == ["4.1"]
