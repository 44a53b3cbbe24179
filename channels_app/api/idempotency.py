"""`Idempotency-Key`: a POST that is sent again gets its first answer, and does nothing twice."""

import re
from collections.abc import Callable
from typing import Any

from django.core.exceptions import TooManyFilesSent
from django.http import HttpResponse
from rest_framework.exceptions import APIException, ParseError, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from channels_app import repeats
from channels_app.api.media import TooLarge
from channels_app.formats.hec_ras.files import MOST_BYTES
from channels_app.models import User
from channels_app.views.common import content_length

HEADER = "Idempotency-Key"
PATTERN = "^[ -~]{0,255}$"


class KeyReused(APIException):
    status_code = 422
    default_detail = f"This {HEADER} was first sent with another address or body. Give each request its own."


def answered_once(view: APIView, handler: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Wraps the handler of a POST, and so comes after authentication and throttling."""

    def post(request: Request, *args: Any, **kwargs: Any) -> HttpResponse:
        def act() -> HttpResponse:
            try:
                response = handler(request, *args, **kwargs)
            except Exception as error:  # A refusal may have counted a wrong password, which must not be rolled back.
                response = view.handle_exception(error)
            if isinstance(response, Response):
                view.finalize_response(request, response).render()
            return response

        if not re.fullmatch(PATTERN, key := request.headers[HEADER]):
            raise ValidationError({HEADER: "Use up to 255 printable ASCII characters, such as a random UUID."})
        asked = repeats.fingerprint(request.get_full_path(), _data(request))
        try:
            return repeats.once(
                sender=_sender(request), key=key, request=asked, act=act, keep=lambda each: each.status_code < 400
            )
        except repeats.KeyReused:
            raise KeyReused from None

    return post


def _data(request: Request) -> Any:
    if content_length(request) > MOST_BYTES:  # No route takes more than a model's files.
        raise TooLarge(f"No request may hold more than {MOST_BYTES:,} bytes.")
    try:
        return request.data
    except TooManyFilesSent:
        raise ParseError("There are too many files.") from None


def _sender(request: Request) -> object:
    """One who asks for a token is known by the credentials, for as long as those would still be accepted."""
    if request.user.is_authenticated:
        return request.user.pk
    sent = request.data if isinstance(request.data, dict) else {}
    username, password = (str(sent.get(name)) for name in ("username", "password"))
    accounts = User.objects.filter(username=username.strip(), is_active=True) if username.isprintable() else []
    return [username, password, *(account.password for account in accounts)]
