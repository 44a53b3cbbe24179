"""Chromium against a real `thalweg serve`.

Any console error, breach of the content security policy or request to another host fails the test. So does a
fault of `audit` in a page that the test leaves open.
"""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.audit import faults_of
from tests.processes import serve

PATIENCE = 60_000  # milliseconds; only a hang takes this long
NO_OTHER_HOSTS = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
# A script can catch a refused `eval` and so keep it from the console. The event is raised all the same.
REPORT_VIOLATIONS = """
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
        console.error(`Content security policy: ${violatedDirective} refused ${blockedURI} in ${sourceFile}`), true);
"""
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")  # Playwright's event loop must end before any test that uses Django's database
def browser():
    """The system's Chromium, or the one named by CHROMIUM, or else Playwright's own."""
    executable = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable, args=[NO_OTHER_HOSTS])
        yield chromium
        chromium.close()


@pytest.fixture
def server(tmp_path):
    """A new installation, with no accounts."""
    with serve(tmp_path / "data") as running:
        yield running


@pytest.fixture
def visitor(browser, server, request):
    """Opens the site in a window with its own cookies, and signs in if given a username and password."""
    contexts, problems, site = [], [], server.url

    def watch(sent):
        if not sent.url.startswith(f"{site}/"):
            problems.append(f"Request to another host: {sent.url}")

    def visit(username=None, password=None, width=1280):
        context = browser.new_context(base_url=site, viewport={"width": width, "height": 900})
        contexts.append(context)
        context.set_default_timeout(PATIENCE)
        context.add_init_script(REPORT_VIOLATIONS)
        context.on("request", watch)
        context.on("console", lambda message: message.type == "error" and problems.append(message.text))
        context.on("weberror", lambda error: problems.append(str(error.error)))
        page = context.new_page()
        page.goto("/")
        if username:
            page.get_by_label("Username").fill(username)
            page.get_by_label("Password").fill(password)
            page.get_by_role("button", name="Sign in").click()
            expect(page.get_by_role("button", name="Sign out")).to_be_visible()
        return page

    yield visit
    for number, context in enumerate(contexts):
        for page in context.pages:
            problems += faults_of(page, f"{request.node.name[5:45]} {number}")
        context.close()
    assert not problems, "\n".join(problems)
