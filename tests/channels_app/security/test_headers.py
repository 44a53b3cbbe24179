import re
import runpy
from pathlib import Path

import pytest

from config.settings import security

ROOT = Path(__file__).parents[3]
PROXY = {"HTTP_HOST": "thalweg.example.org", "HTTP_X_FORWARDED_PROTO": "https"}


@pytest.fixture
def https(settings, monkeypatch):
    monkeypatch.setenv("THALWEG_URL", "https://thalweg.example.org")
    for name, value in runpy.run_path(security.__file__).items():
        if name.isupper():
            setattr(settings, name, value)


def cookies_of_a_sign_in(client, user, **headers):
    user.set_password("a long way downstream")
    user.save()
    response = client.post("/sign-in/", {"username": user.username, "password": "a long way downstream"}, **headers)
    assert response.status_code == 302
    return {name: (bool(each["secure"]), each["httponly"], each["samesite"]) for name, each in response.cookies.items()}


def test_an_https_site_redirects_plain_requests_but_not_probes(https, client, db):
    response = client.get("/packs/?page=2", HTTP_HOST="localhost")
    assert (response.status_code, response.url) == (301, "https://thalweg.example.org/packs/?page=2")
    assert client.get("/health/", HTTP_HOST="localhost").status_code == 200


def test_an_https_site_sends_hsts_and_secure_cookies(https, client, engineer):
    assert client.get("/packs/", **PROXY)["Strict-Transport-Security"].startswith("max-age=31536000;")
    cookies = cookies_of_a_sign_in(client, engineer, **PROXY)
    assert cookies == dict.fromkeys(["csrftoken", "thalweg_session"], (True, True, "Lax"))


def test_plain_http_works_where_no_https_address_is_given(client, engineer):
    assert "Strict-Transport-Security" not in client.get("/packs/", **PROXY | {"HTTP_HOST": "localhost"})
    assert cookies_of_a_sign_in(client, engineer)["thalweg_session"] == (False, True, "Lax")


@pytest.mark.parametrize("path", ["/sign-in/", "/api/v1/docs/", "/nowhere/", "/static/thalweg/calculators.js"])
def test_only_the_sites_own_script_files_may_run(client, db, path):
    policy = client.get(path)["Content-Security-Policy"].split("; ")
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy)


def test_no_template_holds_script_that_the_policy_would_refuse():
    inline = re.compile(r"<script(?![^>]*(\bsrc=|application/json))|\s(on[a-z]+|hx-on\S*)=\"|javascript:")
    templates = list(ROOT.glob("templates/**/*.html"))
    assert templates
    assert [path.name for path in templates if inline.search(path.read_text())] == []


def test_an_unknown_host_gets_a_plain_refusal(client, db):
    response = client.get("/sign-in/", HTTP_HOST="other.example.org")
    assert (response.status_code, "could not accept this request" in response.text) == (400, True)
