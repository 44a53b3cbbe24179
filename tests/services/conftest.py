"""These tests need `redis-server`, and in TEST_DATABASE_URL a PostgreSQL that lets them make databases.

def test_a_run(site):
    api = site.web().api
    site.worker()
    assert api.ended_run(api.start_run(swale()))["verdict"] == "pass"
"""

import secrets

import pytest

from tests.installations import new_token
from tests.services.servers import Broker, Site, new_database
from tests.services.traps import Traps

SECRET_KEY = secrets.token_urlsafe(50)


@pytest.fixture
def broker():
    with Broker() as broker:
        yield broker


@pytest.fixture
def empty_database():
    with new_database() as database:
        yield database


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """A database with the demo in it, only ever copied, and a token of demo-engineer."""
    folder = tmp_path_factory.mktemp("demo")
    with new_database() as database:
        variables = {"DATABASE_URL": database.url, "THALWEG_SECRET_KEY": SECRET_KEY}
        with Site(folder, **variables) as site:
            site.manage("migrate --no-input")
            site.manage("add_demo")
        yield database, new_token(folder, "demo-engineer", **variables)


@pytest.fixture
def database(demo):
    """Migrated, with the demo's accounts and projects."""
    with new_database(copy_of=demo[0]) as database:
        yield database


@pytest.fixture
def site(demo, database, broker, tmp_path):
    """An installation on `database` and `broker`, with no process running yet."""
    variables = {"DATABASE_URL": database.url, "CELERY_BROKER_URL": broker.url, "THALWEG_SECRET_KEY": SECRET_KEY}
    with Site(tmp_path, token=demo[1], **variables) as site:
        yield site


@pytest.fixture
def traps(tmp_path_factory):
    return Traps(tmp_path_factory.mktemp("traps"))
