"""Log lines, as JSON or as text, that name the request and the run they belong to and hold no secret link."""

import logging
import re
from collections.abc import Mapping
from contextvars import ContextVar
from types import MappingProxyType
from typing import Any

from pythonjsonlogger.core import RESERVED_ATTRS
from pythonjsonlogger.json import JsonFormatter

# What this thread is working on, such as {"request_id": "5f0c", "run_id": 12}.
context: ContextVar[Mapping[str, object]] = ContextVar("log_context", default=MappingProxyType({}))

# Whoever knows the rest of such a link can join a firm, set a password, or read an approval.
_SECRET_LINK = re.compile(r"/(join|password|verify)/[^\s\"']+")
_QUERY = re.compile(r"\?[\w%.-]+=[^\s\"']*")


def without_secrets(text: str) -> str:
    """Applied to whole lines, since Django, gunicorn and exceptions all quote addresses."""
    return _SECRET_LINK.sub(r"/\1/[hidden]", _QUERY.sub("?[hidden]", text))


def _ids(record: logging.LogRecord) -> Mapping[str, object]:
    """Django logs a failed response after the middleware has returned, but attaches the request."""
    request_id = getattr(getattr(record, "request", None), "id", None)
    return context.get() or ({"request_id": request_id} if request_id else {})


class Json(JsonFormatter):
    def __init__(self) -> None:
        super().__init__(
            ["levelname", "name", "message"],
            rename_fields={"levelname": "level", "name": "logger", "exc_info": "exception"},
            reserved_attrs=[*RESERVED_ATTRS, "data", "request"],  # Celery's and Django's own objects
            timestamp="time",
        )

    def add_fields(self, log_data: dict[str, Any], record: logging.LogRecord, message_dict: dict[str, Any]) -> None:
        super().add_fields(log_data, record, message_dict)
        for name, value in {**_ids(record), **log_data}.items():
            log_data[name] = without_secrets(value) if isinstance(value, str) else value


class Text(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("{asctime} {levelname} {name}: {message}", style="{")

    def formatMessage(self, record: logging.LogRecord) -> str:
        ids = " ".join(f"{name}={value}" for name, value in _ids(record).items())
        return super().formatMessage(record) + (f" [{ids}]" if ids else "")

    def format(self, record: logging.LogRecord) -> str:
        return without_secrets(super().format(record))


FORMATTERS: dict[str, type[logging.Formatter]] = {"json": Json, "text": Text}
