"""docker-compose.yml, as far as it can be tried with no Docker engine. These tests also need Compose."""

import json
import secrets
from urllib.error import HTTPError
from urllib.request import Request, urlopen

import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.designs import swale
from tests.installations import Api
from tests.processes import PATIENCE
from tests.services.compose import Stack, compose_config, instruction, read_services
from tests.services.servers import Site

SECRETS = {name: secrets.token_hex(32) for name in ("THALWEG_SECRET_KEY", "POSTGRES_PASSWORD")}
METRICS_TOKEN = secrets.token_hex(32)
LASTING = ("web", "worker", "long-worker", "scheduler")
AN_ENGINEER = """
from channels_app.projects import people
firm, user = people.create_organisation(name="Example firm", kind="firm"), User.objects.create_user("engineer")
people.add_member(organisation=firm, user=user, role="engineer")
print(people.create_token(user=user, name="Tests")[1])
"""


@pytest.fixture(scope="module")
def services(tmp_path_factory):
    return read_services(tmp_path_factory.mktemp("compose"), **SECRETS, THALWEG_METRICS_TOKEN=METRICS_TOKEN)


@pytest.mark.parametrize("missing", list(SECRETS))
def test_nothing_starts_without_each_secret(tmp_path, missing):
    done = compose_config(tmp_path, **SECRETS | {missing: ""})
    assert done.returncode != 0
    assert "set it in .env" in done.stderr


def test_nothing_runs_as_root_or_goes_unwatched(services):
    assert services.keys() == {*LASTING, "migrate", "database", "broker"}
    for name, service in services.items():
        user = service.get("user", instruction("USER") if "build" in service else "root")
        assert user not in ("root", "0"), name
        assert "healthcheck" in service or name == "migrate"


def test_only_the_web_server_is_published_and_only_to_this_machine(services):
    assert [name for name, service in services.items() if "ports" in service] == ["web"]
    assert all("127.0.0.1" in str(port) for port in services["web"]["ports"])


def depths(url):
    with urlopen(Request(f"{url}/metrics/", headers={"Authorization": f"Bearer {METRICS_TOKEN}"})) as response:
        families = text_string_to_metric_families(response.read().decode())
    samples = next(family.samples for family in families if family.name == "thalweg_queue_depth")
    return {each.labels["kind"]: each.value for each in samples}


def test_the_services_own_commands_make_a_working_site(services, empty_database, broker, tmp_path):
    variables = {"DATABASE_URL": empty_database.url, "CELERY_BROKER_URL": broker.url}
    with Site(tmp_path, **variables) as site:
        stack = Stack(services, site)
        url = f"http://{stack.address}"

        stack.start("web").expect("Listening at")
        assert not stack.is_healthy("web")
        assert stack.start("migrate").process.wait(PATIENCE) == 0
        stack.wait_until_healthy("web")

        api = Api(url, site.shell(AN_ENGINEER, **SECRETS))
        project = api.post("projects/import/", swale())["id"]
        study = api.post(f"projects/{project}/studies/", {})["id"]
        with urlopen(Request(f"{api.url}projects/{project}/runs/", b"{}", api.headers)) as response:
            run, request_id = json.load(response)["id"], response.headers["X-Request-ID"]
        assert depths(url)["run"] == 1

        stack.start("worker").expect("Ended thalweg.solve_run")
        ended = api.ended_run(run)
        assert (ended["verdict"], ended["error"]) == ("pass", None)
        assert not stack.is_healthy("long-worker")  # the other worker must not answer for it
        assert not stack.is_healthy("scheduler")
        assert depths(url)["study"] == 1

        stack.start("scheduler")
        stack.start("long-worker").expect("Ended thalweg.run_study")
        assert api.get(f"studies/{study}/")["status"] == "finished"
        for name in LASTING:
            stack.wait_until_healthy(name)

        for name in ("web", "worker"):
            assert any((line.get("run_id"), line.get("request_id")) == (run, request_id) for line in stack.log(name))
        assert any("Listening at" in line["message"] for line in stack.log("web"))
        assert not (tmp_path / "thalweg.sqlite3").exists()

        assert [stack.processes[name].stop() for name in LASTING[1:]] == [0, 0, 0]
        broker.stop()
        with pytest.raises(HTTPError, match="503"):
            urlopen(f"{url}/ready/")
        assert stack.processes["web"].stop() == 0
