"""A sign of life from `celery beat`, which answers no ping: a file that grows old if its loop is stuck."""

from contextlib import suppress
from typing import Any

from celery import shared_task, signals

from config.data_folder import data_folder


@shared_task(name="monitoring.pulse")
def pulse() -> None:
    """config.scheduler does this itself, between its other tasks."""
    with suppress(OSError):  # outside a container there may be no folder to write in, and no need for one
        (data_folder() / "scheduler-alive").touch()


@signals.beat_init.connect
def schedule_the_pulse(sender: Any, **_: Any) -> None:
    sender.scheduler.add(name="pulse", task=pulse.name, schedule=10)
