"""A Redis, a PostgreSQL database and Thalweg's processes, all of a test's own. conftest.py makes fixtures of them."""

import os
import socket
import sys
import uuid
from contextlib import ExitStack, contextmanager
from urllib.parse import urlsplit

import psycopg
from redis import Redis

from tests.installations import Api
from tests.processes import PATIENCE, Process, django_shell


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Broker:
    """A Redis that keeps nothing on disk. After `stop`, `start` brings it back at the same address, empty."""

    def __init__(self):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.client = Redis.from_url(self.url)
        self._running = ExitStack()

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *exception):
        self.stop()

    def start(self):
        self.server = self._running.enter_context(
            Process("redis-server", "--bind", "127.0.0.1", "--port", self.port, "--save", "")
        )
        self._running.callback(self.server.kill)
        self.server.expect("Ready to accept connections")

    def stop(self):
        self.client.close()
        self._running.close()


class Database:
    def __init__(self, name):
        self.name = name
        self.url = urlsplit(os.environ["TEST_DATABASE_URL"])._replace(path=name).geturl()

    def sql(self, statement, *parameters):
        """The rows, if it gives any."""
        with psycopg.connect(self.url, autocommit=True) as connection:
            cursor = connection.execute(statement, parameters or None)
            return cursor.fetchall() if cursor.description else None


@contextmanager
def new_database(copy_of=None):
    """On the server of TEST_DATABASE_URL."""
    database = Database(f"thalweg_test_{uuid.uuid4().hex}")
    with psycopg.connect(os.environ["TEST_DATABASE_URL"], autocommit=True) as server:
        server.execute(f"CREATE DATABASE {database.name} TEMPLATE {copy_of.name if copy_of else 'template0'}")
        try:
            yield database
        finally:
            server.execute(f"DROP DATABASE {database.name} WITH (FORCE)")


class Site(ExitStack):
    """Starts processes that share `variables`, and kills them as the `with` block ends. Keywords add variables."""

    def __init__(self, folder, *, token=None, **variables):
        super().__init__()
        self.folder, self.token, self.variables = folder, token, variables

    def start(self, *command, **more):
        own = {"DJANGO_SETTINGS_MODULE": "config.settings", "THALWEG_DATA": self.folder}
        process = self.enter_context(Process(*command, **own | self.variables | more))
        self.callback(process.kill)
        return process

    def python(self, command, **more):
        """Start a Python module."""
        return self.start(sys.executable, "-m", *command.split(), **more)

    def manage(self, command, **more):
        """Run a management command to its end, and return what it printed."""
        process = self.python(f"django {command}", **more)
        assert process.process.wait(PATIENCE) == 0, process.output
        return process.output

    def shell(self, code, **more):
        return django_shell(self.folder, code, **self.variables | more)

    def web(self, options="--threads 4", **more):
        """gunicorn, with its address as `url`, and as `api` a client with the site's token."""
        process = self.python(f"gunicorn config.wsgi --bind 127.0.0.1:0 {options}", **more)
        process.url = process.expect(r"Listening at: (http://[\d.:]+)")[1]
        process.api = Api(process.url, self.token)
        return process

    def worker(self, options="--concurrency 1", *, wait=True, **more):
        """A prefork worker. Without `wait` it is still starting, and `expect(READY)` waits for it."""
        name = f"--hostname {uuid.uuid4().hex[:8]}@%h"
        process = self.python(f"celery --app config.celery worker --loglevel INFO {name} {options}", **more)
        if wait:
            process.expect(READY)
        return process

    def beat(self, **more):
        return self.python("celery --app config.celery beat --loglevel INFO", **more)


READY = r"\w+@\S+ ready\."
