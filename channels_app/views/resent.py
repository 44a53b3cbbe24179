"""A form that is sent twice, by a double click or a reload, is acted on once.

Django masks the CSRF token afresh for each page that it renders. So the same token with the same fields is the same
form sent again, and no page needs a field or a script for this.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import CSRF_TOKEN_LENGTH
from django.template.response import SimpleTemplateResponse
from django.utils.deprecation import MiddlewareMixin

from channels_app import repeats

View = TypeVar("View", bound=Callable[..., HttpResponse])


def preview(unless: str = "") -> Callable[[View], View]:
    """Marks a view that stores nothing `unless` that button was pressed, and so should not queue with the writers."""

    def mark(view: View) -> View:
        view.stores_on = unless  # type: ignore[attr-defined]
        return view

    return mark


class ResentFormMiddleware(MiddlewareMixin):
    """It calls the view itself, so it comes after all others that have a `process_view`."""

    def process_view(
        self, request: HttpRequest, view: Callable[..., HttpResponse], args: Any, kwargs: Any
    ) -> HttpResponse | None:
        if request.method != "POST" or getattr(view, "csrf_exempt", False) or not request.user.is_authenticated:
            return None
        masked = len(request.POST.get("csrfmiddlewaretoken", "")) == CSRF_TOKEN_LENGTH
        if not masked or getattr(view, "stores_on", "csrfmiddlewaretoken") not in request.POST:
            return None

        def act() -> HttpResponse:
            response = view(request, *args, **kwargs)
            return response.render() if isinstance(response, SimpleTemplateResponse) else response

        sent = repeats.fingerprint(request.get_full_path(), request.POST, request.FILES)
        response = repeats.once(sender=["form", request.user.pk], key=sent, request=sent, act=act, keep=_was_accepted)
        if repeats.REPLAYED in response and _redirects(response):
            messages.info(request, "That form was sent more than once. Only the first was acted on.")
        return response


def _redirects(response: HttpResponse) -> bool:
    return "Location" in response or "HX-Redirect" in response


def _was_accepted(response: HttpResponse) -> bool:
    """An accepted form leads to another page, unless its answer is a secret, which is shown in place and not cached."""
    return _redirects(response) or (response.status_code == 200 and "no-store" in response.get("Cache-Control", ""))
