"""Single sign-on: leaving for the provider, coming back, and connecting an account that has a password."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_GET
from mozilla_django_oidc.views import OIDCAuthenticationCallbackView, OIDCAuthenticationRequestView

from channels_app.forms.sign_on import ConnectForm
from channels_app.security import identities, oidc, throttles
from channels_app.views.common import UserRequest, form_page, posted
from criteria.errors import InputError

logger = logging.getLogger(__name__)

FAILED = "Single sign-on did not work. Try again, and if it goes on, tell whoever runs this site: its log says why."


def ways_in(request: HttpRequest) -> dict[str, Any]:
    """A context processor."""
    return {"provider": settings.OIDC_NAME if settings.OIDC_ISSUER else "", "passwords": settings.PASSWORDS}


def with_passwords(view: Callable[..., Any]) -> Callable[..., Any]:
    """For a page that has no use once passwords are off."""

    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if settings.PASSWORDS:
            return view(request, *args, **kwargs)
        context = {"title": "No passwords here", "message": f"Everyone signs in with {settings.OIDC_NAME}."}
        return render(request, "refused.html", context, status=403)

    return guarded


class Leaving(OIDCAuthenticationRequestView):  # type: ignore[misc]
    get_settings = staticmethod(oidc.setting)


class Returning(OIDCAuthenticationCallbackView):  # type: ignore[misc]
    def login_failure(self) -> HttpResponse:
        return _back(self.request, FAILED)


@never_cache
@require_GET
@throttles.throttled("public")
def leave(request: HttpRequest) -> HttpResponse:
    return _step(request, Leaving.as_view())


@never_cache
@require_GET
@throttles.throttled("public")
def come_back(request: HttpRequest) -> HttpResponse:
    if "error" in request.GET:  # on which the library would sign out whoever opened the address
        logger.warning("The identity provider refused a sign-in: %r", request.GET["error"][:200])
        return _back(request, "The sign-in was cancelled, or your identity provider refused it.")
    return _step(request, Returning.as_view())


@login_required
@with_passwords
@sensitive_post_parameters()
def connect(request: UserRequest) -> HttpResponse:
    if not settings.OIDC_ISSUER:
        return redirect("account")
    form = ConnectForm(posted(request))
    if form.is_valid():
        throttles.count_own_password(request.user)
        if request.user.check_password(form.cleaned_data["password"]):
            return connecting_page(request)
        form.add_error("password", "That is not your password.")
    lead = "You keep this account, with its roles and its history, and gain another way to sign in to it."
    return form_page(request, form, f"Connect to {settings.OIDC_NAME}", "Continue", lead=lead, back=reverse("account"))


def connecting_page(request: HttpRequest) -> HttpResponse:
    """A link, since the content security policy lets no form lead to another site, even by a redirect."""
    identities.begin_connecting(request)
    return render(request, "accounts/connect.html")


def _step(request: HttpRequest, view: Callable[[HttpRequest], HttpResponse]) -> HttpResponse:
    if not settings.OIDC_ISSUER:
        return _back(request, "This site has no single sign-on.")
    try:
        return view(request)
    except InputError as refusal:
        return _back(request, refusal.errors[0].message)
    except oidc.FAILURES as error:
        logger.warning("Single sign-on failed: %r", error)
        return _back(request, FAILED)


def _back(request: HttpRequest, message: str) -> HttpResponse:
    request.session.pop(identities.CONNECTING, None)
    messages.error(request, message)
    return redirect("account" if request.user.is_authenticated else "sign-in")
