"""`thalweg serve`: the whole application in one process."""

import argparse
import errno
import os
import signal
import socket
import sys
from contextlib import suppress
from pathlib import Path

import django
import waitress
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command
from django.core.wsgi import get_wsgi_application
from django.db import DatabaseError, connections

from config.commands.installation import choose, claim_data_folder

HOST = "127.0.0.1"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help="8000 by default; 0 takes any free port")
    parser.add_argument("--data", type=Path, metavar="DIR", help="where to keep the data; a per-user folder by default")
    parser.add_argument("--demo", action="store_true", help="add example projects, an engineer and a reviewer")


def run(arguments: argparse.Namespace) -> int:
    choose(arguments.data)
    os.environ.pop("THALWEG_DEBUG", None)
    os.environ["THALWEG_LOG_FORMAT"] = os.environ.get("THALWEG_LOG_FORMAT") or "text"
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt), claim_data_folder() as folder, _listen(arguments.port) as listener:
            _prepare(demo=arguments.demo)
            _serve(listener, folder)
    except (CommandError, ImproperlyConfigured) as error:
        print(f"thalweg serve: {error}", file=sys.stderr)
        return 1
    print("Thalweg has stopped.")
    return 0


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port: give a whole number from 0 to 65535")
    return int(text)


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        problem = "is already in use" if error.errno == errno.EADDRINUSE else f"cannot be opened ({error.strerror})"
        raise CommandError(f"Port {port} {problem}. Choose another with --port.") from None


def _prepare(*, demo: bool) -> None:
    django.setup()
    try:
        call_command("migrate", interactive=False, verbosity=0)
        if demo:
            call_command("add_demo")
            settings.DEMO = not os.environ.get("THALWEG_URL")  # a site with an address has other visitors
    except DatabaseError as error:
        raise CommandError(f"Cannot use the database: {error}") from None
    finally:
        connections.close_all()


def _serve(listener: socket.socket, folder: Path) -> None:
    from channels_app import jobs
    from config.worker import embedded_worker  # Celery reads the settings, which `run` had to choose first

    server = waitress.create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=8,
        clear_untrusted_proxy_headers=False,  # the settings decide whether to believe a proxy
    )
    if settings.EMBEDDED_WORKER and not os.environ.get("DATABASE_URL"):
        jobs.requeue_unfinished()  # The data folder is this process's alone, so no lease is a living worker's.
    with embedded_worker():
        print(f"Thalweg is running at http://{HOST}:{listener.getsockname()[1]}/")
        print(f"Data folder: {folder}")
        if not settings.EMBEDDED_WORKER:
            print("Runs wait for a separate worker: celery --app config.celery worker")
        print("Press Ctrl-C to stop.", flush=True)
        server.run()
