"""From `thalweg serve --demo` and a spreadsheet of twelve ditches to a submitted, passing design and its PDF."""

import pytest
from playwright.sync_api import expect

from tests import pdfs
from tests.browser.steps import fill, follow, press, ready
from tests.processes import serve
from tests.schedules import subdivision_schedule


@pytest.fixture
def server(tmp_path):
    with serve(tmp_path / "data", "--demo") as running:
        yield running


def open_a_group_before_htmx_arrives(page, title):
    held = []
    page.route("**/htmx*.js", lambda route: held.append(route))
    with page.expect_request("**/htmx*.js"):
        page.reload(wait_until="commit")
    group = page.locator(".group.tone-bad", has_text=title)
    group.locator("summary strong").click()
    held[0].continue_()
    page.unroute("**/htmx*.js")
    ready(group).scroll_into_view_if_needed()  # A reload ends by going back to where the page was scrolled.
    return group


def test_a_newcomer_takes_a_subdivision_from_its_spreadsheet_to_a_submitted_package(visitor, tmp_path):
    page = visitor()
    verdict = page.locator("#verdict")
    expect(ready(page.get_by_role("button", name="Depot Street ditch"))).to_be_in_viewport()
    press(page, "Depot Street ditch")
    expect(page.locator(".finding").first).to_contain_text("Fail")

    (tmp_path / "ditches.xlsx").write_bytes(subdivision_schedule())
    follow(page, "Examples")
    press(page, "Import a spreadsheet")
    ready(page.get_by_label("Files", exact=True)).set_input_files(tmp_path / "ditches.xlsx")
    press(page, "Read the files")
    page.get_by_label("What is 'Creek'?").select_option("outfall")
    press(page, "Use these answers")
    expect(page.get_by_role("region", name="Understood")).to_contain_text("12 reaches")
    fill(page, {"Criteria": "Charlotte"})
    press(page, "Import and check")
    expect(verdict).to_have_text("Fails")

    group = open_a_group_before_htmx_arrives(page, "Freeboard")
    expect(group.locator(".members .finding")).to_have_count(6)
    press(page, "Apply 6 fixes to Freeboard")
    expect(verdict).to_have_text("Incomplete")

    follow(page, "Edit outfall")
    page.get_by_label("protected").check()
    press(page, "Save")
    follow(page, "Edit as a grid")
    for row in (1, 2, 4, 5, 7, 10):  # those that drain to a wider ditch
        ready(page.get_by_label(f"Transition length, row {row}", exact=True)).fill("20")
    press(page, "Save and check")
    expect(page.locator(".outcome")).to_have_text(["Pass"] * 12)
    follow(page, "results")
    expect(verdict).to_have_text("Passes")

    follow(page, "Submit for review")
    press(page, "Submit")
    follow(page, "Round 1")
    expect(page.get_by_text("Awaiting review").first).to_be_visible()
    press(page, "Calculation package (PDF)")
    with page.expect_download() as started:
        follow(page, "Download the PDF")
    cover, *pages = pdfs.pages(started.value.path().read_bytes())
    for words in ("Fox Run subdivision", "This design passes", "12 reaches", "Demo agency"):
        assert words in cover
    assert "Reach 12: T-5" in " ".join(pages)
    assert min(map(len, pages[:-1])) > 600  # A page with a heading and a few lines has less.
