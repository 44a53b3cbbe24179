import socket

import pytest
from django.db import OperationalError, connection
from django.db.migrations.recorder import MigrationRecorder
from django.test import Client

from channels_app.monitoring import health

TOKEN = "a-token-that-only-the-scraper-knows"


@pytest.fixture
def probe(settings):
    """As a container's probe comes to an HTTPS site: in plain HTTP, and to an address that is not the site's."""
    settings.SECURE_SSL_REDIRECT = True
    settings.METRICS_TOKEN = TOKEN
    return Client(headers={"Host": "container.example:8000"})


@pytest.mark.parametrize("path", ["/health/", "/health"])
def test_a_live_process_says_so_without_the_database(probe, path):
    response = probe.get(path)
    assert (response.status_code, response.json()) == (200, {"alive": True})
    assert "no-store" in response["Cache-Control"]
    assert (probe.head(path).status_code, probe.post(path).status_code) == (200, 405)


@pytest.mark.parametrize("path", ["/sign-in/", "/health/more/", "/healthy/"])
def test_nothing_else_escapes_the_host_check(probe, path):
    assert probe.get(path).status_code == 400


def test_a_migrated_installation_is_ready(probe, db):
    response = probe.get("/ready/")
    assert response.status_code == 200
    assert response.json() == {"ready": True, "database": True, "migrations": True, "broker": True}


def test_a_migration_that_is_not_applied_is_not_ready(probe, db, caplog):
    MigrationRecorder(connection).record_unapplied("channels_app", "0001_initial")
    response = probe.get("/ready/")
    assert response.status_code == 503
    assert response.json() == {"ready": False, "database": True, "migrations": False, "broker": True}
    assert "1 not applied" in caplog.text


def test_why_the_database_is_out_of_reach_goes_only_to_the_log(probe, db, caplog):
    def refuse(*_):
        raise OperationalError("password refused for thalweg")

    with connection.execute_wrapper(refuse):
        response = probe.get("/ready/")
    assert response.status_code == 503
    assert response.json() == {"ready": False, "database": False, "migrations": False, "broker": True}
    assert "password refused" in caplog.text


def test_a_broker_that_takes_the_call_and_says_nothing_is_not_ready(probe, db, monkeypatch):
    connect = health.app.connection_for_write
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"redis://127.0.0.1:{silent.getsockname()[1]}/0"
        monkeypatch.setattr(health, "BROKER_TIMEOUT", 0.05)
        monkeypatch.setattr(health.app, "connection_for_write", lambda **options: connect(url, **options))
        response = probe.get("/ready/")
    assert (response.status_code, response.json()["broker"]) == (503, False)


def test_metrics_are_given_for_their_token(probe, db):
    response = probe.get("/metrics", headers={"Authorization": f"Bearer {TOKEN}"})
    assert response.status_code == 200
    assert response["Content-Type"].startswith("text/plain; version=0.0.4")
    assert b"thalweg_queue_depth{" in response.content


@pytest.mark.parametrize("authorization", ["", "Bearer ", f"Bearer {TOKEN}x", f"Basic {TOKEN}", "Bearer é"])
def test_metrics_are_refused_without_it(probe, authorization):
    assert probe.get("/metrics/", headers={"Authorization": authorization}).status_code == 401


def test_no_role_stands_in_for_the_token(probe, users):
    for user in filter(None, users.values()):
        probe.force_login(user)
        assert probe.get("/metrics/").status_code == 401


def test_metrics_are_off_until_a_token_is_set(probe, settings):
    settings.METRICS_TOKEN = ""
    assert probe.get("/metrics/", headers={"Authorization": "Bearer "}).status_code == 404
