"""Single sign-on by OpenID Connect, and whether passwords sign in as well."""

import os
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from config.settings.environment import switch

OIDC_ISSUER = os.environ.get("THALWEG_OIDC_ISSUER", "").strip()
OIDC_RP_CLIENT_ID = os.environ.get("THALWEG_OIDC_CLIENT_ID", "").strip()
OIDC_RP_CLIENT_SECRET = os.environ.get("THALWEG_OIDC_CLIENT_SECRET", "").strip()
OIDC_NAME = os.environ.get("THALWEG_OIDC_NAME", "").strip() or "single sign-on"
OIDC_MATCH_EMAIL = switch("THALWEG_OIDC_MATCH_EMAIL", default=False)
PASSWORDS = switch("THALWEG_PASSWORDS", default=True)

OIDC_AUTHENTICATION_CALLBACK_URL = "sign-on-return"
OIDC_RP_SCOPES = "openid email profile"
OIDC_RP_SIGN_ALGO = "RS256"  # the one that every provider must offer
OIDC_TIMEOUT = 10
OIDC_USE_PKCE = True

_given = {"ISSUER": OIDC_ISSUER, "CLIENT_ID": OIDC_RP_CLIENT_ID, "CLIENT_SECRET": OIDC_RP_CLIENT_SECRET}
if any(_given.values()) or not PASSWORDS:
    if _absent := [f"THALWEG_OIDC_{name}" for name, value in _given.items() if not value]:
        _why = "Single sign-on" if PASSWORDS else "With THALWEG_PASSWORDS off, single sign-on"
        raise ImproperlyConfigured(f"{_why} needs {' and '.join(_absent)}")
    _url = urlsplit(OIDC_ISSUER)
    _local = _url.scheme == "http" and _url.hostname in ("127.0.0.1", "localhost", "::1")
    if not (_local or (_url.scheme == "https" and _url.hostname)):
        raise ImproperlyConfigured(f"THALWEG_OIDC_ISSUER is {OIDC_ISSUER!r}; write it like https://login.example.org")

# Leaving a backend out also ends the sessions that it began.
AUTHENTICATION_BACKENDS = [
    *(["django.contrib.auth.backends.ModelBackend"] if PASSWORDS else []),
    *(["channels_app.security.oidc.Backend"] if OIDC_ISSUER else []),
]
