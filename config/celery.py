"""The Celery application: `celery --app config.celery worker`."""

import os
import sys
from typing import Any

from celery import Celery
from celery.signals import worker_ready

from config.warm_up import warm_up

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


@worker_ready.connect
def pick_up_unfinished_work(**_: Any) -> None:
    """Now, and when the lease of a worker that has just died is over. A restart thus mends all, even with no beat."""
    from django.conf import settings
    from django.db import connections

    from channels_app.tasks import sweep

    try:
        if not settings.EMBEDDED_WORKER:
            sweep.apply_async(countdown=settings.LEASE_SECONDS + 1)
        sweep()
    finally:
        connections.close_all()
