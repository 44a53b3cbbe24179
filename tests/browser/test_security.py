import pytest
from playwright.sync_api import expect

from tests.browser.steps import PASSWORD
from tests.identity_provider import identity_provider
from tests.processes import serve


@pytest.fixture
def provider(monkeypatch):
    monkeypatch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")  # the mock speaks plain HTTP
    with identity_provider() as provider:
        yield provider


@pytest.fixture
def server(tmp_path, provider):
    variables = {"ISSUER": provider.issuer, "CLIENT_ID": "thalweg", "CLIENT_SECRET": "secret", "NAME": "County ID"}
    with serve(tmp_path / "data", **{f"THALWEG_OIDC_{name}": value for name, value in variables.items()}) as running:
        yield running


def test_an_account_is_connected_and_then_signed_in_to_through_the_provider(browser, server):
    """Not as a `visitor`, who may not leave the site."""

    def authorise():
        page.get_by_placeholder("sub").fill("s1")
        page.get_by_role("button", name="Authorize").click()
        expect(page.get_by_text("Signed in as first · No e-mail address · Connected to County ID")).to_be_visible()

    with browser.new_context(base_url=server.url) as context:
        page = context.new_page()
        page.goto("/")
        form = {"username": "first", "password": PASSWORD, "repeated": PASSWORD, "firm_name": "Example firm"}
        for name, value in form.items():
            page.locator(f"[name={name}]").fill(value)
        page.get_by_role("button", name="Create account").click()
        expect(page.get_by_role("button", name="Sign out")).to_be_visible()
        page.goto("/account/")
        page.get_by_role("link", name="Connect to County ID").click()
        page.get_by_label("Your password").fill(PASSWORD)
        page.get_by_role("button", name="Continue").click()
        page.get_by_role("link", name="Continue to County ID").click()
        authorise()
        page.get_by_role("button", name="Sign out").click()
        page.goto("/account/")
        page.get_by_role("link", name="Sign in with County ID").click()
        authorise()


def test_swagger_sends_a_request_under_the_content_security_policy(visitor):
    page = visitor()
    page.goto("/api/v1/docs/")
    page.locator("#operations-tag-calculators").click()
    operation = page.locator("#operations-calculators-calculators_list")
    operation.locator(".opblock-summary-control").click()
    operation.get_by_role("button", name="Try it out").click()
    operation.get_by_role("button", name="Execute").click()
    expect(operation.locator(".live-responses-table .response .response-col_status")).to_have_text("200")


def test_inline_script_does_not_run(browser, server):
    with browser.new_context(base_url=server.url) as context:
        page = context.new_page()
        page.goto("/calculators/")
        with page.expect_console_message(lambda message: "Content Security Policy" in message.text):
            page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'ran = 1'}))")
        assert page.evaluate("typeof ran") == "undefined"
