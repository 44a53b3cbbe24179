"""How often a thing may be tried. `settings.THROTTLE_RATES` names the rates, and docs/security.md explains them."""

import ipaddress
import math
import unicodedata
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils.crypto import salted_hmac

from channels_app.models import User
from channels_app.security import counters

FAMILIAR_FOR = 30 * 24 * 60 * 60  # seconds

View = Callable[..., HttpResponseBase]


class TooManyTries(Exception):
    def __init__(self, what: str, seconds: float) -> None:
        self.seconds = max(1, math.ceil(seconds))
        number, unit = (self.seconds, "second") if self.seconds < 60 else (math.ceil(self.seconds / 60), "minute")
        super().__init__(f"Too many {what}. Try again in {number} {unit}{'' if number == 1 else 's'}.")


def count(scope: str, *who: object, what: str = "requests") -> None:
    """Count one try, and raise TooManyTries if it is past the scope's rate."""
    if rate := settings.THROTTLE_RATES[scope]:
        allowed, seconds = rate
        tries = counters.add(_key(scope, *who), 1, seconds)
        if tries.total > allowed:
            raise TooManyTries(what, tries.seconds_left)


def count_request(scope: str, request: HttpRequest) -> None:
    """By account where there is one, since a whole office may share an address."""
    count(scope, request.user.pk or address_of(request))


def throttled(scope: str) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def counted(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            count_request(scope, request)
            return view(request, *args, **kwargs)

        return counted

    return decorate


def count_own_password(user: User) -> None:
    """Keeps a stolen session or token from being used to guess the password."""
    count("sign_in", user.pk, what="tries at your password")


class SignInAttempt:
    """Counts as a failure from the start, so that guesses sent all at once cannot outrun the count.

    Failures elsewhere do not bar an address from which the account has signed in, so strangers cannot lock it out.
    """

    def __init__(self, request: HttpRequest, username: str) -> None:
        account, address = unicodedata.normalize("NFKC", username.strip()), address_of(request)
        self._familiar = _key("familiar", account, address)
        self._counts: list[tuple[str, ...]] = [("sign_in", account, address), ("sign_in_address", address)]
        if not counters.read(self._familiar):
            self._counts.append(("sign_in_account", account))
        for scope, *who in self._counts:
            count(scope, *who, what="failed sign-ins")

    def succeeded(self) -> None:
        counters.add(self._familiar, 1, FAMILIAR_FOR, renew=True)
        for scope, *who in self._counts:
            if rate := settings.THROTTLE_RATES[scope]:
                counters.add(_key(scope, *who), -1, rate[1])


def address_of(request: HttpRequest) -> str:
    """The client's address. Each trusted proxy appends one to X-Forwarded-For; any before those may be made up."""
    forwarded = [each.strip() for each in request.headers.get("X-Forwarded-For", "").split(",") if each.strip()]
    hops = [*forwarded, request.META.get("REMOTE_ADDR", "")]
    text = hops[max(0, len(hops) - 1 - settings.TRUSTED_PROXIES)]
    if text.startswith("[") or text.count(":") == 1:  # some proxies add the port
        text = text.removeprefix("[").partition("]" if text.startswith("[") else ":")[0]
    try:
        address = ipaddress.ip_address(text)
    except ValueError:
        return "unknown"
    if isinstance(address, ipaddress.IPv6Address):  # one subscriber holds a whole /64
        return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))
    return str(address)


def _key(scope: str, *who: object) -> str:
    """Hashed, since people type passwords into the username's field."""
    return f"thalweg:throttle:{scope}:{salted_hmac('throttle', ascii(who), algorithm='sha256').hexdigest()[:32]}"
