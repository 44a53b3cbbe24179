"""Every accepted run ends exactly once, whatever fails. The database itself keeps the count."""

import json
import os
import signal
import uuid
from contextlib import ExitStack, contextmanager

import psycopg
import pytest

from tests.designs import swale
from tests.processes import wait_for
from tests.services.mail_server import mail_server
from tests.services.traps import POISON

SHORT_LEASE = {"THALWEG_LEASE_SECONDS": 3}
NO_SWEEP = {"THALWEG_LEASE_SECONDS": 3600}  # but the one as a worker connects

COUNT_ENDINGS = """
CREATE TABLE endings (run bigint, status text, verdict text, attempts int);
CREATE FUNCTION note_ending() RETURNS trigger LANGUAGE plpgsql AS
    'BEGIN INSERT INTO endings VALUES (NEW.id, NEW.status, NEW.verdict, NEW.attempts); RETURN NULL; END';
CREATE TRIGGER ending AFTER UPDATE ON channels_app_run
    FOR EACH ROW WHEN (NEW.status NOT IN ('queued', 'running')) EXECUTE FUNCTION note_ending();
"""


@pytest.fixture(autouse=True)
def endings(database):
    """Waits for a run to end, and gives (status, verdict, attempts) for each time that it has."""
    database.sql(COUNT_ENDINGS)
    return lambda run: wait_for(
        lambda: database.sql("SELECT status, verdict, attempts FROM endings WHERE run = %s", run)
    )


@pytest.fixture
def worker(site, traps):
    def start(concurrency=1, **more):
        return site.worker(f"--concurrency {concurrency} --include tests.services.traps", **traps.variables | more)

    return start


@pytest.fixture
def api(site):
    return site.web().api


def repeat_every_message(broker):
    for raw in broker.client.lrange("celery", 0, -1):
        message = json.loads(raw)
        message["properties"]["delivery_tag"] = message["headers"]["id"] = str(uuid.uuid4())
        broker.client.linsert("celery", "BEFORE", raw, json.dumps(message))


def tasks_done(worker, name):
    return sum(f"thalweg.{name}" in line and "succeeded" in line for line in worker.output.splitlines())


@contextmanager
def cut_off(database):
    """Drops every connection to it, and refuses new ones until the block ends."""
    with psycopg.connect(os.environ["TEST_DATABASE_URL"], autocommit=True) as server:
        server.execute(f"ALTER DATABASE {database.name} ALLOW_CONNECTIONS false")
        server.execute("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = %s", [database.name])
        yield
        server.execute(f"ALTER DATABASE {database.name} ALLOW_CONNECTIONS true")


def test_a_living_worker_keeps_its_run_and_a_killed_one_loses_it(api, worker, traps, database, endings):
    with traps.holding("Run"):
        first, run = worker(**SHORT_LEASE), api.start_run(swale(depth=1.75))
        traps.caught("Run", run)
        worker(**SHORT_LEASE)
        outlived = "SELECT held_until > started_at + interval '9 s' FROM channels_app_run WHERE id = %s"
        wait_for(lambda: database.sql(outlived, run) == [(True,)])
        assert traps.starts("Run", run) == 1
        first.kill()
    assert endings(run) == [("finished", "fail", 2)]


def test_a_frozen_worker_that_wakes_does_not_end_the_run_again(api, worker, traps, endings):
    with traps.holding("Run"):
        frozen, run = worker(**SHORT_LEASE), api.start_run(swale())
        traps.caught("Run", run)
        os.killpg(frozen.process.pid, signal.SIGSTOP)
    worker(**SHORT_LEASE)
    endings(run)
    os.killpg(frozen.process.pid, signal.SIGCONT)
    wait_for(lambda: tasks_done(frozen, "solve_run"))
    assert endings(run) == [("finished", "pass", 2)]


def test_the_scheduler_refills_an_emptied_broker_and_does_not_flood_it(site, api, broker, worker, endings):
    runs = [api.start_run(swale(name=name)) for name in "ABC"]
    scheduler = site.beat(THALWEG_LEASE_SECONDS=1)
    broker.client.flushall()
    scheduler.expect("for want of a message: 3")

    def looks():
        return broker.client.info("commandstats")["cmdstat_exec"]["calls"]

    so_far = looks()
    wait_for(lambda: looks() >= so_far + 5)
    assert broker.client.llen("celery") == 3
    scheduler.kill()

    worker(**NO_SWEEP)
    assert [endings(run) for run in runs] == [[("finished", "pass", 1)]] * 3
    broker.client.flushall()  # which also takes Celery's own routing tables
    assert endings(api.start_run(swale())) == [("finished", "pass", 1)]


def test_a_run_is_accepted_while_the_broker_is_down_and_solved_when_it_is_back(api, broker, worker, endings):
    worker(**NO_SWEEP)
    endings(api.start_run(swale(name="Before")))
    broker.stop()
    run = api.start_run(swale())
    assert api.get(f"runs/{run}/")["status"] == "queued"
    broker.start()
    assert endings(run) == [("finished", "pass", 1)]
    assert endings(api.start_run(swale(name="After"))) == [("finished", "pass", 1)]


def test_work_outlives_the_database_going_away(api, worker, traps, database, endings):
    process = worker(concurrency=2, **NO_SWEEP)
    with ExitStack() as outage:
        with traps.holding("Run"), traps.holding("Study"):
            run = api.start_run(swale())
            study = api.start_study(swale(), samples=5)
            traps.caught("Run", run)
            traps.caught("Study", study)
            outage.enter_context(cut_off(database))
        process.expect(f"Study {study} lost the database")
        process.expect("Connecting to the database again.*not currently accepting connections")
    [(status, verdict, _)] = endings(run)
    assert (status, verdict) == ("finished", "pass")
    assert api.ended(f"studies/{study}/")["status"] == "finished"


def test_a_run_and_a_mail_delivered_twice_are_done_once(site, api, broker, worker, traps, endings):
    with mail_server() as server, traps.holding("Run"):
        site.shell(
            "from channels_app.notices import notify\n"
            "User.objects.filter(username='demo-engineer').update(email='engineer@example.org')\n"
            "notify(users=User.objects.filter(username='demo-engineer'), kind='test', subject='Hi', body='', path='/')",
            **server.variables,
        )
        run = api.start_run(swale())
        repeat_every_message(broker)
        process = worker(concurrency=2, **server.variables | NO_SWEEP)
        wait_for(lambda: (tasks_done(process, "send_mail"), tasks_done(process, "solve_run")) == (2, 1))
    wait_for(lambda: tasks_done(process, "solve_run") == 2)
    assert (endings(run), traps.starts("Run", run)) == ([("finished", "pass", 1)], 1)
    assert [message["To"] for message in server.messages] == ["engineer@example.org"]


def test_a_run_that_keeps_killing_its_process_fails_with_the_reason_and_others_go_on(site, api, worker, traps):
    site.beat(**SHORT_LEASE)
    worker(**SHORT_LEASE)
    run = api.ended_run(api.start_run(swale(name=POISON)))
    assert (run["status"], run["verdict"], traps.starts("Run", run["id"])) == ("failed", None, 3)
    assert run["error"] == "The worker stopped each of the 3 times that it tried this run."
    assert api.ended_run(api.start_run(swale()))["verdict"] == "pass"
