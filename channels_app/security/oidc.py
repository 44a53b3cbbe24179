"""The exchange with an OpenID Connect provider. mozilla-django-oidc does it, but for discovery and some checks."""

from typing import Any

import jwt
import requests
from django.conf import settings
from django.contrib.auth.backends import ModelBackend
from django.core.cache import cache
from django.core.exceptions import SuspiciousOperation
from django.http import HttpRequest
from mozilla_django_oidc.auth import OIDCAuthenticationBackend
from mozilla_django_oidc.utils import import_from_settings

from channels_app.models import User
from channels_app.security import identities

DISCOVERED_FOR = 3600  # seconds
CLOCK_SKEW = 60  # seconds
ENDPOINTS = {
    "OIDC_OP_AUTHORIZATION_ENDPOINT": "authorization_endpoint",
    "OIDC_OP_JWKS_ENDPOINT": "jwks_uri",
    "OIDC_OP_TOKEN_ENDPOINT": "token_endpoint",
    "OIDC_OP_USER_ENDPOINT": "userinfo_endpoint",
}
# What comes of a provider that is down, is set up wrongly or answers nonsense.
FAILURES = (requests.RequestException, jwt.PyJWTError, SuspiciousOperation, KeyError)


def setting(name: str, *default: Any) -> Any:
    """One of the library's settings, from the provider's own description where that has it."""
    if name in ENDPOINTS:
        return _description()[ENDPOINTS[name]]
    if name == "OIDC_TOKEN_USE_BASIC_AUTH":
        return "client_secret_post" not in _description().get("token_endpoint_auth_methods_supported", [])
    return import_from_settings(name, *default)


def _description() -> dict[str, Any]:
    address = f"{settings.OIDC_ISSUER.rstrip('/')}/.well-known/openid-configuration"
    description: dict[str, Any] | None = cache.get(address)
    if description is None:
        response = requests.get(address, timeout=settings.OIDC_TIMEOUT)
        response.raise_for_status()
        description = response.json()
        issuer = description.get("issuer") if isinstance(description, dict) else None
        if description is None or issuer != settings.OIDC_ISSUER:
            raise SuspiciousOperation(f"THALWEG_OIDC_ISSUER must be exactly the provider's issuer, {issuer!r}.")
        cache.set(address, description, DISCOVERED_FOR)
    return description


class Backend(OIDCAuthenticationBackend):  # type: ignore[misc]
    get_settings = staticmethod(setting)
    get_user = ModelBackend.get_user  # the library's would keep a deactivated account signed in

    def __init__(self) -> None:
        """Django makes one for every request, and only a sign-in may wait on the provider."""

    def authenticate(self, request: HttpRequest | None, **credentials: Any) -> User | None:
        if not credentials.get("nonce"):  # a password form, whose address could carry a code with no state behind it
            return None
        super().__init__()
        user: User | None = super().authenticate(request, **credentials)
        return user

    def retrieve_matching_jwk(self, token: str) -> jwt.PyJWK:
        """A provider with one key need not name it in the token (OpenID Connect Core, 10.1)."""
        response = requests.get(self.OIDC_OP_JWKS_ENDPOINT, timeout=settings.OIDC_TIMEOUT)
        response.raise_for_status()
        keys = jwt.PyJWKSet.from_dict(response.json())
        name = jwt.get_unverified_header(token).get("kid")
        return keys.keys[0] if name is None else keys[name]

    def get_payload_data(self, token: str, key: jwt.PyJWK) -> dict[str, Any]:
        """The library checks neither the issuer nor the audience (OpenID Connect Core, 3.1.3.7)."""
        claims = jwt.decode(
            token,
            key,
            algorithms=[self.OIDC_RP_SIGN_ALGO],
            audience=self.OIDC_RP_CLIENT_ID,
            issuer=settings.OIDC_ISSUER,
            leeway=CLOCK_SKEW,
            options={"require": ["exp", "sub"]},
        )
        if claims.get("azp", self.OIDC_RP_CLIENT_ID) != self.OIDC_RP_CLIENT_ID:
            raise SuspiciousOperation("The token was issued to another client.")
        return claims

    def get_or_create_user(self, access_token: str, id_token: str, payload: dict[str, Any]) -> User:
        details = self.get_userinfo(access_token, id_token, payload)
        if not 0 < len(payload["sub"]) <= 255 or details.get("sub") != payload["sub"]:
            raise SuspiciousOperation("The token and the user's details name different subjects, or none.")
        # An address and the word that it is verified must come from the same place.
        mail = details if "email" in details else payload
        person = identities.Person(
            issuer=payload["iss"],
            subject=payload["sub"],
            username=str(details.get("preferred_username") or payload.get("preferred_username") or ""),
            name=str(details.get("name") or payload.get("name") or ""),
            verified_email=str(mail.get("email") or "") if mail.get("email_verified") in (True, "true") else "",
        )
        if user := identities.connecting(self.request):
            return identities.connect(user=user, person=person)
        return identities.account_of(person)
