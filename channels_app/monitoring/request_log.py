"""Gives each request an id, and a line in the log."""

import logging
import re
import time
import uuid
from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.utils.encoding import escape_uri_path
from django.utils.functional import SimpleLazyObject

from config import logs

logger = logging.getLogger(__name__)

HEADER = "X-Request-ID"
_SANE_ID = re.compile(r"[A-Za-z0-9._-]{8,64}")


class RequestLogMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        offered = request.headers.get(HEADER, "")
        request_id = offered if _SANE_ID.fullmatch(offered) else uuid.uuid4().hex
        request.id = request_id  # type: ignore[attr-defined]
        outer = logs.context.set({"request_id": request_id})
        try:
            started = time.perf_counter()
            response = self.get_response(request)
            response[HEADER] = request_id
            _log(request, response.status_code, time.perf_counter() - started)
            return response
        finally:
            logs.context.reset(outer)


def _log(request: HttpRequest, status: int, seconds: float) -> None:
    path = logs.without_secrets(escape_uri_path(request.path))
    fields = {"method": request.method, "path": path, "status": status, "seconds": round(seconds, 4)}
    logger.info("%s %s %s", request.method, path, status, extra=fields | {"user_id": _user_id(request)})


def _user_id(request: HttpRequest) -> int | None:
    """Only if the view asked who it was: the log must not cost a query, or fail when the database does."""
    user = getattr(request, "user", None)
    if isinstance(user, SimpleLazyObject):
        user = getattr(request, "_cached_user", None)
    return getattr(user, "pk", None)
