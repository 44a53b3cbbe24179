"""The installation under load: a copy of the seeded database, a Redis of its own, gunicorn, workers and beat."""

import json
import os
import secrets
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import psycopg
from psycopg import sql
from psycopg.types.json import Json

from tests.services.servers import Broker, Database, Site, new_database

WEB = "--config python:config.gunicorn --workers 2"
SEED = "from tests.benchmarks.service.seed import seed; seed({count})"
ROOT = Path(__file__).parents[3]


@contextmanager
def seeded(count, keep=None):
    """A database of `count` projects. One named in `keep` is made only if it is missing, and stays."""
    if keep is None:
        with new_database() as database:
            _fill(database, count)
            yield database
        return
    with psycopg.connect(os.environ["TEST_DATABASE_URL"], autocommit=True) as server:
        if not server.execute("SELECT 1 FROM pg_database WHERE datname = %s", [keep]).fetchone():
            with new_database() as database:
                _fill(database, count)
                server.execute(
                    sql.SQL("CREATE DATABASE {} TEMPLATE {}").format(*map(sql.Identifier, (keep, database.name)))
                )
    with _site(Database(keep), secrets.token_urlsafe(50)) as site:
        _manage(site, "migrate", "--no-input")
    yield Database(keep)


def _fill(database, count):
    key = secrets.token_urlsafe(50)
    with _site(database, key) as site:
        _manage(site, "migrate", "--no-input")
        users = json.loads(_manage(site, "shell", "--command", SEED.format(count=count)).splitlines()[-1])
    database.sql("CREATE TABLE benchmark (key text, users json)")
    database.sql("INSERT INTO benchmark VALUES (%s, %s)", key, Json(users))
    database.sql("VACUUM ANALYZE")


def _manage(site, *words):
    """With no time limit, since these take minutes on a large database."""
    command = site.start(sys.executable, "-m", "django", *words)
    assert command.process.wait() == 0, command.output
    return command.output


@contextmanager
def _site(database, key, **more):
    variables = {"DATABASE_URL": database.url, "THALWEG_SECRET_KEY": key, "PYTHONPATH": ROOT}
    with tempfile.TemporaryDirectory() as folder, Site(folder, **variables, **more) as site:
        yield site


@contextmanager
def county(original):
    """A `Site` that also has `database`, `users`, `url` and two `workers` of one process each."""
    with new_database(copy_of=original) as database, Broker() as broker:
        [(key, users)] = database.sql("SELECT key, users FROM benchmark")
        with _site(database, key, CELERY_BROKER_URL=broker.url) as site:
            site.database, site.users = database, users
            site.url = site.web(WEB).url
            site.workers = [site.worker("--concurrency 1 --queues celery") for _ in range(2)]
            site.scheduler = site.beat()
            database.sql("CHECKPOINT")  # or the copy is written out in the midst of the timing
            yield site
