"""Each kind of page that a link leads to, on a new site and on the demo, held to `audit`."""

from urllib.parse import urlsplit

import pytest
from django.urls import resolve
from playwright.sync_api import expect

from tests.browser import steps
from tests.browser.audit import faults_of
from tests.browser.steps import PASSWORD, follow, press
from tests.processes import serve


@pytest.fixture
def server(request, tmp_path):
    with serve(tmp_path / "data", *getattr(request, "param", ())) as running:
        yield running


demo = pytest.mark.parametrize("server", [["--demo"]], ids=["demo"], indirect=True)


def kind_of(address):
    """Every calculator and every part of a draft is a page of its own kind."""
    match = resolve(urlsplit(address).path)
    return match.url_name, match.kwargs.get("name"), match.kwargs.get("part")


def tour(page, label, leave_out=()):
    """Audits one page of each kind that can be reached from this one, and returns the names of their routes."""
    site = f"http://{urlsplit(page.url).netloc}"
    waiting, met, seen, faults = [page.url], {kind_of(page.url)}, set(), []
    while waiting:
        address = waiting.pop(0)
        if not page.request.get(address, fail_on_status_code=True).headers["content-type"].startswith("text/html"):
            continue
        page.goto(address)
        faults += faults_of(page, label)
        seen.add(kind_of(address)[0])
        for link in page.eval_on_selector_all("a[href]", "links => links.map(each => each.href.split('#')[0])"):
            is_page = link.startswith(f"{site}/") and not link.startswith((f"{site}/api/", f"{site}/static/"))
            if is_page and (kind := kind_of(link)) not in met and kind[0] not in leave_out:
                met.add(kind)
                waiting.append(link)
    assert not faults, "\n".join(faults)
    return seen


def test_a_new_site_is_sound_while_its_pages_are_empty(visitor):
    page = visitor()
    assert faults_of(page, "empty") == []
    steps.set_up(page)
    assert {"projects", "project-import", "people", "notices"} <= tour(page, "empty", ["calculators", "packs"])

    steps.add_agency_and_reviewer(page)
    steps.start_project(page, "Blank")
    assert {"reach-new", "reach-grid", "member"} <= tour(page, "blank", ["calculators", "packs", "projects", "home"])
    assert "queue" in tour(visitor("reviewer", PASSWORD), "idle", ["calculators", "packs", "account", "home"])


def test_the_pages_of_an_agency_that_writes_its_own_criteria_are_sound(visitor):
    administrator = visitor()
    steps.set_up(administrator)
    steps.add_town(administrator)
    page = visitor("town", PASSWORD)
    steps.start_draft(page)
    seen = tour(page, "author", ["calculators", "projects", "account"])
    assert {"draft-part", "draft-item", "draft-publish", "pack-import", "review-period"} <= seen


@demo
def test_the_pages_that_need_no_account_are_sound(visitor):
    assert {"calculator", "pack", "verify-find", "password-forgotten"} <= tour(visitor(), "public")


@demo
def test_an_engineers_pages_are_sound(visitor):
    page = visitor()
    press(page, "Heron Ridge subdivision")
    expect(page.locator("#verdict")).to_have_text("Passes")
    assert {"run", "project", "reach", "reach-grid", "submit"} <= tour(page, "engineer", ["calculators", "packs"])


@demo
def test_a_reviewers_pages_are_sound(visitor, server):
    page = visitor("demo-reviewer", server.passwords["demo-reviewer"])
    assert {"queue", "submission", "notices"} <= tour(page, "reviewer", ["calculators", "packs", "account"])
    for listed in ("Waiting", "Decided"):
        follow(page, "Review queue")
        follow(page, listed)
        page.wait_for_load_state()
        for address in page.eval_on_selector_all(".queue a", "links => links.map(each => each.href)"):
            page.goto(address)
            assert faults_of(page, "reviewer") == []
