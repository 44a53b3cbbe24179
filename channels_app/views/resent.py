"""A form that is sent twice, by a double click or a reload, is acted on once.

Django masks the CSRF token afresh for each page that it renders. So the same token with the same fields is the same
form sent again, and no page needs a field or a script for this.
"""

from collections.abc import Callable
from typing import TypeVar

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import CSRF_TOKEN_LENGTH
from django.urls import is_valid_path

from channels_app import repeats

View = TypeVar("View", bound=Callable[..., HttpResponse])


def preview(unless: str = "") -> Callable[[View], View]:
    """Marks a view that stores nothing `unless` that button was pressed, and so should not queue with the writers."""

    def mark(view: View) -> View:
        view.stores_on = unless  # type: ignore[attr-defined]
        return view

    return mark


class ResentFormMiddleware:
    """It comes after those for authentication and messages."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if not _may_store(request):
            return self.get_response(request)
        sent = repeats.fingerprint(request.get_full_path(), request.POST, request.FILES)
        response = repeats.once(
            sender=["form", request.user.pk],
            key=sent,
            request=sent,
            act=lambda: self.get_response(request),
            keep=_was_accepted,
        )
        if repeats.REPLAYED in response and _redirects(response):
            messages.info(request, "That form was sent more than once. Only the first was acted on.")
        return response


def _may_store(request: HttpRequest) -> bool:
    match = request.method == "POST" and is_valid_path(request.path_info)
    if not match or getattr(match.func, "csrf_exempt", False) or not request.user.is_authenticated:
        return False
    masked = len(request.POST.get("csrfmiddlewaretoken", "")) == CSRF_TOKEN_LENGTH
    button = getattr(match.func, "stores_on", None)
    return masked and (button is None or bool(button and button in request.POST))


def _redirects(response: HttpResponse) -> bool:
    return "Location" in response or "HX-Redirect" in response


def _was_accepted(response: HttpResponse) -> bool:
    """An accepted form leads to another page, unless its answer is a secret, which is shown in place and not cached."""
    return _redirects(response) or (response.status_code == 200 and "no-store" in response.get("Cache-Control", ""))
