"""Every error leaves as `{errors: [{field, message}]}`. `field` is a dotted path, or empty for the whole request."""

import logging
from collections.abc import Iterator
from typing import Any

from django.http import Http404, HttpRequest, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.renderers import JSONRenderer
from rest_framework.response import Response
from rest_framework.settings import api_settings
from rest_framework.views import exception_handler

from channels_app.review.workflow import Conflict, NotAllowed, WorkflowError
from channels_app.security.throttles import TooManyTries
from channels_app.views.refusals import limit_passed
from criteria.errors import InputError

logger = logging.getLogger(__name__)

WORKFLOW_STATUSES = {Conflict: 409, NotAllowed: 403}


def handle_exception(error: Exception, context: dict[str, Any]) -> Response:
    # Or an error would be labelled as the PDF or YAML that was asked for.
    context["request"].accepted_renderer, context["request"].accepted_media_type = JSONRenderer(), "application/json"
    if isinstance(error, InputError):
        return Response({"errors": error.as_list()}, status=400)
    if isinstance(error, WorkflowError):
        return Response(_body(str(error), error.field), status=WORKFLOW_STATUSES.get(type(error), 400))
    if isinstance(error, TooManyTries):
        return Response(_body(str(error)), status=429, headers={"Retry-After": str(error.seconds)})
    if message := limit_passed(error):
        return Response(_body(message), status=400)
    if isinstance(error, Http404):
        error = NotFound("There is no such thing, or it is not yours to see.")
    response = exception_handler(error, context)
    if response is None:
        logger.error("%s failed.", context["request"].path, exc_info=error)
        return Response(_body("The server failed, and has logged why."), status=500)
    if isinstance(error, ValidationError):
        response.data = {"errors": list(_flatten(error.detail))}
    else:
        response.data = _body(response.data["detail"])
    return response


@csrf_exempt
def unknown_route(request: HttpRequest) -> JsonResponse:
    return JsonResponse(_body("There is no such route. Routes end in a slash; /api/v1/docs/ lists them."), status=404)


def _body(message: str, field: str = "") -> dict[str, Any]:
    return {"errors": [{"field": field, "message": message}]}


def _flatten(detail: Any, path: tuple[str, ...] = ()) -> Iterator[dict[str, str]]:
    if isinstance(detail, dict):
        for key, value in detail.items():
            yield from _flatten(value, path if key == api_settings.NON_FIELD_ERRORS_KEY else (*path, str(key)))
    elif isinstance(detail, list):
        for value in detail:
            yield from _flatten(value, path)
    else:
        yield {"field": ".".join(path), "message": str(detail)}
