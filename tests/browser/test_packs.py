"""From a design's findings under every pack to the rules and tables behind them."""

from playwright.sync_api import expect

from tests.browser import steps
from tests.designs import swale


def test_an_engineer_compares_packs_and_a_visitor_reads_the_rule(visitor):
    page = visitor()
    steps.set_up(page)
    design = swale()
    design["reaches"][0]["section"]["depth"] = 1.75
    steps.upload_design(page, design)
    steps.ready(page.locator(".finding.tone-bad summary")).click()
    steps.follow(page.locator(".finding.tone-bad"), "3.2.1 (3)")
    expect(page.locator(":target")).to_contain_text("In the 10-year storm, the freeboard must be at least 0.5 ft.")

    steps.follow(page, "Projects")
    steps.follow(page, design["name"])
    steps.press(page, "Compare under every pack")
    freeboard = page.get_by_role("row").filter(has=page.get_by_role("rowheader", name="Freeboard", exact=True))
    for text in ("Fail", "limit ≥ 0.5 ft"):
        expect(freeboard.get_by_role("cell").first).to_contain_text(text)

    phone = visitor(width=375)
    steps.follow(phone, "Criteria")
    steps.follow(phone, "Charlotte-Mecklenburg")
    rule = phone.locator("[id='rule-3.4.4-grass']")
    expect(rule.get_by_text("lining_velocity <=")).to_be_hidden()
    rule.get_by_text("Formula").click()
    expect(rule.get_by_text("lining_velocity <=")).to_be_visible()
    steps.follow(rule, "Table 3-3")
    expect(phone.locator(":target")).to_contain_text("Likely misprint")
    assert phone.evaluate("document.documentElement.scrollWidth") <= 375
