"""Requests that come too often or are too large, answered in words that a person or a program can read."""

from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string

from channels_app.formats.hec_ras.files import MOST_BYTES as MOST_UPLOADED
from channels_app.security.throttles import TooManyTries
from channels_app.views.common import content_length
from criteria.text import MOST_BYTES as MOST_DESIGN_BYTES

FORM_ROOM = 1_000_000  # for the fields and boundaries around the files
API = "/api/"


class RefusalMiddleware:
    """Django sets no limit on uploaded files, and would write any amount to disk before a view saw it."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        size = content_length(request) - FORM_ROOM
        # The API reads no upload before it has checked the token. A visitor's largest is a design to verify.
        stranger = size > MOST_DESIGN_BYTES and not request.path.startswith(API) and not request.user.is_authenticated
        if stranger:
            return _refuse(request, 413, "Too large", f"Sign in to send more than {MOST_DESIGN_BYTES // 10**6} MB.")
        if size > MOST_UPLOADED:
            return _refuse(request, 413, "Too large", f"An upload may hold at most {MOST_UPLOADED // 10**6} MB.")
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, TooManyTries):
            return None
        response = _refuse(request, 429, "Please wait", str(error))
        response["Retry-After"] = error.seconds
        return response


def limit_passed(error: Exception) -> str | None:
    """Django's own limits on a form, in words for its sender."""
    if isinstance(error, RequestDataTooBig):
        return f"Apart from its files, a request may hold at most {settings.DATA_UPLOAD_MAX_MEMORY_SIZE:,} bytes."
    if isinstance(error, TooManyFieldsSent):
        return f"A request may hold at most {settings.DATA_UPLOAD_MAX_NUMBER_FIELDS:,} fields."
    if isinstance(error, TooManyFilesSent):
        return f"A request may hold at most {settings.DATA_UPLOAD_MAX_NUMBER_FILES:,} files. Send them as a zip file."
    return None


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if message := limit_passed(exception):
        return _refuse(request, 400, "Too large", message)
    # Without the request, whose host or session may be the very thing that is wrong.
    context = {"title": "Bad request", "message": "The server could not accept this request."}
    return HttpResponse(render_to_string("refused.html", context), status=400)


def _refuse(request: HttpRequest, status: int, title: str, message: str) -> HttpResponse:
    if request.path.startswith(API):
        return JsonResponse({"errors": [{"field": "", "message": message}]}, status=status)
    if "HX-Request" in request.headers:
        return HttpResponse(message, content_type="text/plain; charset=utf-8", status=status)
    return render(request, "refused.html", {"title": title, "message": message}, status=status)
