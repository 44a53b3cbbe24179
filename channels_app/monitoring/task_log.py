"""Carries a request's id to the worker in the message's headers, and names the run or job in all that is logged."""

import logging
import time
from functools import cache
from typing import Any

from celery import Task, signals
from django.apps import apps
from django.conf import settings

from channels_app.models import Work
from config import logs

logger = logging.getLogger(__name__)

HEADER = "thalweg_request_id"


@signals.after_setup_logger.connect
@signals.after_setup_task_logger.connect
def use_the_log_format(logger: logging.Logger, **_: Any) -> None:
    """Celery keeps its own handlers, so that --loglevel and --logfile do as its manual says."""
    for handler in logger.handlers:
        handler.setFormatter(logs.FORMATTERS[settings.LOG_FORMAT]())


@signals.before_task_publish.connect
def pass_on_the_request_id(headers: dict[str, Any], **_: Any) -> None:
    if request_id := logs.context.get().get("request_id"):
        headers[HEADER] = request_id


@signals.after_task_publish.connect
def log_the_sending(sender: str, body: Any, routing_key: str, **_: Any) -> None:
    if ids := _work_id(sender, body[0]):
        logger.info("Sent %s", sender, extra=ids | {"task": sender, "queue": routing_key})


@signals.task_prerun.connect
def begin_task(task: "Task[Any, Any]", args: Any, **_: Any) -> None:
    work_id = _work_id(task.name, args)
    ids = {"request_id": (task.request.headers or {}).get(HEADER), "task": task.name, **work_id}
    outer = logs.context.set({name: value for name, value in ids.items() if value})
    task.request.update(log_state=(outer, time.perf_counter()))
    if work_id:
        logger.info("Began %s", task.name)


@signals.task_postrun.connect
def end_task(task: "Task[Any, Any]", args: Any, **_: Any) -> None:
    outer, started = task.request.get("log_state")
    if _work_id(task.name, args):
        logger.info("Ended %s", task.name, extra={"seconds": round(time.perf_counter() - started, 4)})
    logs.context.reset(outer)


def _work_id(task: str, args: Any) -> dict[str, Any]:
    """Such as {"run_id": 12}. It is empty for housekeeping, which would only fill the log."""
    field = _id_fields().get(task.rpartition(".")[2])
    return {field: args[0]} if field and args else {}


@cache
def _id_fields() -> dict[str, str]:
    return {kind.task: f"{kind._meta.model_name}_id" for kind in apps.get_models() if issubclass(kind, Work)}
