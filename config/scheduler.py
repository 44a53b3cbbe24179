"""Periodic work: `celery --app config.celery beat`, or a thread of the web server."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from celery import beat
from django.db import connections

from config.celery import app

logger = logging.getLogger(__name__)


class Scheduler(beat.Scheduler):
    """Does each due task itself, and keeps no file.

    A sweep sent through the broker would wait behind the very queue that it should mend, and pile up with no worker.
    """

    producer = None  # or each tick would wait for the broker

    def apply_entry(self, entry: Any, producer: Any = None) -> None:
        try:
            self.app.tasks[entry.task](*entry.args, **entry.kwargs)
        except Exception:
            logger.exception("%s failed, and will be tried at its next turn.", entry.task)
        finally:
            connections.close_all()


@contextmanager
def embedded_scheduler() -> Iterator[None]:
    """Keep the schedule in the background until the block ends."""
    app.loader.import_default_modules()
    scheduler, stopped = Scheduler(app), threading.Event()

    def keep() -> None:
        while not stopped.wait(scheduler.tick()):
            pass

    thread = threading.Thread(target=keep, name="embedded-scheduler", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopped.set()
        thread.join()
