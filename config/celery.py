"""The Celery application: `celery --app config.celery worker`."""

import logging
import os
import sys
from typing import Any

from celery import Celery, bootsteps
from celery.signals import worker_ready

from config.warm_up import warm_up

logger = logging.getLogger(__name__)

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

_import_path = sys.path.copy()
app = Celery("thalweg")
sys.path[:] = _import_path  # Celery puts the working folder first, where a stray file would stand in for a library

app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks(["channels_app"])
app.set_default()  # the current app is otherwise known only to the thread that made it


@worker_ready.connect
def compile_the_solver(**_: Any) -> None:
    warm_up()


class Sweeper(bootsteps.StartStopStep):
    """A worker sweeps whenever it reaches the broker, and then once a lease. So nothing is lost with no scheduler."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    repeating: Any = None

    def start(self, consumer: Any) -> None:
        from django.conf import settings

        self.repeating = consumer.timer.call_repeatedly(settings.LEASE_SECONDS, do_here, ("thalweg.sweep",))
        do_here("thalweg.sweep")

    def stop(self, consumer: Any) -> None:
        if self.repeating:
            self.repeating.cancel()

    shutdown = stop


app.steps["consumer"].add(Sweeper)


def do_here(task: str, *arguments: Any, **keywords: Any) -> None:
    """A periodic task, in this process. It leaves no connection open for a fork to inherit."""
    from django.db import connections

    try:
        app.tasks[task](*arguments, **keywords)
    except Exception:
        logger.exception("%s failed, and will be tried at its next turn.", task)
    finally:
        connections.close_all()
