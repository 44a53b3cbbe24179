"""The manual's links lead somewhere, and its files can be read. tests/services/test_manual.py runs its commands."""

import re

from channels_app.design import check, parse_design
from channels_app.formats import survey
from criteria.library import shipped_pack
from criteria.text import load
from tests.manual import DOCS, PAGES, ROOT, examples, prose


def links(page):
    targets = re.findall(r"\]\(([^)\s]+)\)", prose(page))
    parts = (target.partition("#") for target in targets if "://" not in target)
    return [((page.parent / path).resolve() if path else page, anchor) for path, _, anchor in parts]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_to_a_file_and_a_heading():
    broken = [
        f"{page.name}: {target.name}#{anchor}"
        for page in PAGES
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_every_page_is_in_a_table_of_contents():
    listed = {target for index in (ROOT / "README.md", DOCS / "calculators/README.md") for target, _ in links(index)}
    assert [page.name for page in PAGES[1:] if page not in listed] == []


def test_the_design_document_passes():
    design = parse_design(load(examples("design-document.md", "yaml")[0].encode()))
    assert check(design, shipped_pack(design.criteria)).verdict == "pass"


def test_the_survey_is_read():
    (text,) = examples("formats.md", "csv")
    (reach,) = survey.read(text.encode()).design.reaches
    assert [(each.station, len(each.points)) for each in reach.sections] == [(0, 3), (250, 3)]
