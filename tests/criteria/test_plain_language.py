import re

import pytest

from criteria.facts import FACTS
from criteria.library import shipped_ids, shipped_pack
from criteria.pack import parse_pack
from criteria.plain_language import Narrator, Words, plain

TABLE = {"id": "speeds", "title": "Speeds", "cite": "Table 1", "unit": "ft/s", "keys": [{"title": "Cover"}]}
PACK = {"format": "thalweg-pack/1", "id": "town", "name": "Town", "manual": "Code", "description": "A test."} | {
    "tables": [TABLE | {"rows": [["tall-fescue", 4]]}],
    "terms": [{"id": "steep", "title": "Steep reach", "value": "slope > 5%"}],
}


def phrase(require, **fields):
    rule = {"id": "1", "topic": "test", "title": "Test", "cite": "1", "storm": "all", "require": require} | fields
    pack = parse_pack(PACK | {"rules": [rule]})
    return Narrator(pack).rule(pack.rules[0])


def test_a_rule_tells_where_when_and_what_and_links_its_table():
    told = phrase("lining_velocity <= speeds(material)", when="lining_kind == 'grass'", storm=10)
    assert plain(told) == (
        "Where the lining is grass, in the 10-year storm, the velocity on the lining must be at most the value in "
        "Table 1 for the cover or material."
    )
    assert Words("Table 1", "table", "speeds") in told


def test_a_recommendation_says_should():
    assert plain(phrase("slope > 2%", broken="advisory", storm=None)) == "The bed slope should be more than 2%."


@pytest.mark.parametrize(
    ("require", "words"),
    [
        ("not freeboard < 1 ft", "the freeboard must be at least 1 ft"),
        ("not freeboard >= 1 ft", "the freeboard must be less than 1 ft"),
        ("not slope <= 0.00001", "the bed slope must be more than 0.00001"),
        ("not slope > 1", "the bed slope must be at most 1"),
        ("shape not in ['circle', 'wide']", "the shape must be neither circle nor wide"),
        ("not shape != 'circle'", "the shape must be circle"),
        ("not (has_liner or steep)", "a temporary liner must not be given and “Steep reach” must not be true"),
        ("not (has_liner and steep)", "either a temporary liner must not be given, or “Steep reach” must not be true"),
        (
            "steep and (slope < 1 or has_low_flow)",
            "“Steep reach” must be true and "
            "(either the bed slope must be less than 1, or there must be a low-flow channel)",
        ),
        ("not has_given_n", "the engineer must not give Manning's n"),
        ("not listed(speeds, material)", "Table 1 must have no row for the cover or material"),
        ("slope < 1 - (2 - 3) / (4 * 5)", "the bed slope must be less than 1 − (2 − 3) ÷ (4 × 5)"),
        ("slope < (-2)^2", "the bed slope must be less than (−2) to the power 2"),
        ("slope < 2 * min(1, 3)", "the bed slope must be less than 2 × (the least of 1 and 3)"),
        ("slope < (1 if steep else 2)", "the bed slope must be less than (1 if “Steep reach” is true; otherwise 2)"),
        ("shear <= 2 lb/ft²", "the shear stress on a straight bed must be at most 2 lb/ft²"),
        ("false", "the design fails"),
    ],
)
def test_the_words_keep_the_logic(require, words):
    assert plain(phrase(require)) == f"In every storm, {words}."


@pytest.mark.parametrize(
    ("when", "words"),
    [
        ("lining_position != 'banks'", "the lining covers the bed"),
        ("not lining_position != 'banks'", "the lining covers only the banks"),
        ("flood_method == 'approximate'", "flood lines rest on normal depth"),
        ("not shape == 'circle'", "the reach is not a pipe"),
        ("not has_liner", "no temporary liner is given"),
    ],
)
def test_a_condition_reads_as_an_engineer_would_say_it(when, words):
    assert plain(phrase("false", when=when, storm=None)) == f"The design fails where {words}."


def test_every_true_or_false_fact_reads_differently_when_denied():
    for name in (name for name, fact in FACTS.items() if fact.type == "truth"):
        demand, denial = plain(phrase(name)), plain(phrase(f"not {name}"))
        assert "must not" not in demand
        assert demand == denial.replace("must not", "must")


@pytest.mark.parametrize("pack_id", shipped_ids())
def test_every_shipped_rule_and_term_is_a_sentence_with_its_figures_and_no_code(pack_id):
    pack = shipped_pack(pack_id)
    narrator = Narrator(pack)
    told = [(f"{rule.when} {rule.require}", plain(narrator.rule(rule))) for rule in pack.rules]
    for rule, (_, sentence) in zip(pack.rules, told, strict=True):
        if rule.require not in ("true", "false"):
            assert (" should " if rule.broken == "advisory" else " must ") in sentence
    for formula, sentence in told + [(term.value, plain(narrator.term(term))) for term in pack.terms]:
        assert sentence.endswith(".")
        assert not re.search(r"[_<>=*\[\]]", sentence), sentence
        figures = {float(each) for each in re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d)", "", sentence))}
        assert {float(each) for each in re.findall(r"(?<![\w.])\d+(?:\.\d+)?(?:e-?\d+)?", formula)} <= figures, sentence
