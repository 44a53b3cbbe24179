import json
import logging
import re

import pytest
from django.test import Client

from channels_app import tasks
from channels_app.monitoring.task_log import HEADER
from channels_app.projects import invitations, runs
from config import logs
from tests.routes import routes

SECRET = "s3cret-0f_the-link"


@pytest.fixture
def logged(caplog):
    """Returns the lines so far, as a collector would read them."""
    caplog.set_level(logging.INFO, "channels_app")
    caplog.handler.setFormatter(logs.Json())
    return lambda: [json.loads(line) for line in caplog.text.splitlines()]


def test_a_request_is_one_line_with_the_id_that_its_response_has(client, engineer, logged):
    client.force_login(engineer)
    first, second = client.get("/projects/?q=culvert"), client.get("/api/v1/projects/")
    page, api = logged()
    assert page["request_id"] == first["X-Request-ID"] != second["X-Request-ID"] == api["request_id"]
    assert (page["method"], page["path"], page["status"], page["level"]) == ("GET", "/projects/", 200, "INFO")
    assert page["user_id"] == api["user_id"] == engineer.pk
    assert page["time"].endswith("+00:00")
    assert not logs.context.get()


def test_a_proxys_id_is_kept(client):
    offered = "0b6e1a52-7d0c-4f6e-9a57-3c1d2e4f5a6b"
    assert client.get("/nothing/", headers={"X-Request-ID": offered})["X-Request-ID"] == offered


@pytest.mark.parametrize("offered", ["", "short", "x" * 65, "two words here", "line-break\n", "ünïcödé-id"])
def test_an_odd_id_is_replaced(client, offered):
    assert re.fullmatch("[0-9a-f]{32}", client.get("/nothing/", headers={"X-Request-ID": offered})["X-Request-ID"])


def test_a_path_cannot_start_a_line_of_its_own(client, logged):
    client.get("/one%0Atwo/")
    assert logged()[0]["message"] == "GET /one%0Atwo/ 404"


@pytest.mark.parametrize("formatter", logs.FORMATTERS.values())
def test_no_link_is_logged_with_its_secret_even_when_refused(db, logged, caplog, formatter):
    caplog.handler.setFormatter(formatter())
    links = [route for route in routes() if re.search("{(secret|token|code|key)}/$", route)]
    assert len(links) >= 4
    client = Client(enforce_csrf_checks=True)
    for link in links:
        client.get(f"/{re.sub('{.*?}', SECRET, link)}?code={SECRET}")
        client.post(f"/{re.sub('{.*?}', SECRET, link)}")
    assert "Forbidden (CSRF cookie not set.): /join/[hidden]" in caplog.text
    assert SECRET not in caplog.text


def test_a_crash_is_logged_with_its_request_and_traceback_but_not_its_link(db, logged, caplog, monkeypatch):
    def crash(*_, **__):
        raise ValueError(f"while following https://thalweg.example.org/back/?code={SECRET}")

    monkeypatch.setattr(invitations.Invitation.objects, "get_queryset", crash)
    response = Client(raise_request_exception=False).get(f"/join/{SECRET}/")
    error, request = logged()
    assert error["request_id"] == request["request_id"] == response["X-Request-ID"]
    assert (error["level"], request["status"]) == ("ERROR", 500)
    assert "ValueError: while following" in error["exception"]
    assert SECRET not in caplog.text


def test_all_that_a_task_logs_names_its_run_and_request(project, engineer, logged, monkeypatch):
    run = runs.start_run(project=project, user=engineer)
    monkeypatch.setattr(runs, "solve", lambda run: 1 / 0)
    tasks.solve_run.apply((run.pk,), headers={HEADER: "the-request"})
    assert {(line["run_id"], line["request_id"]) for line in logged()} == {(run.pk, "the-request")}
    assert any("ZeroDivisionError" in line.get("exception", "") for line in logged())
    assert not logs.context.get()


def test_text_has_the_ids_too(client, logged, caplog):
    caplog.handler.setFormatter(logs.Text())
    client.get("/nothing/", headers={"X-Request-ID": "the-request"})
    assert caplog.text.endswith("GET /nothing/ 404 [request_id=the-request]\n")
