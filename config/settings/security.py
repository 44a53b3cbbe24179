"""The secret key, the addresses that the site answers to, HTTPS, cookies, what pages may load, and passwords."""

import os
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from config.data_folder import secret_key
from config.settings.environment import whole_number

DEBUG = os.environ.get("THALWEG_DEBUG") == "1"
SECRET_KEY = os.environ.get("THALWEG_SECRET_KEY") or secret_key()
DEMO = False  # opens the demo accounts with no password; only `thalweg serve --demo` turns it on

ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]"]
SESSION_COOKIE_NAME = "thalweg_session"  # every port of a host shares its cookies
SESSION_COOKIE_HTTPONLY = CSRF_COOKIE_HTTPONLY = True
# Strict would sign out whoever follows a link from a mail, or comes back from the identity provider.
SESSION_COOKIE_SAMESITE = CSRF_COOKIE_SAMESITE = "Lax"

if _address := os.environ.get("THALWEG_URL"):
    _url = urlsplit(_address)
    if _url.scheme not in ("http", "https") or not _url.hostname or _url.path.strip("/"):
        raise ImproperlyConfigured(f"THALWEG_URL is {_address!r}; write it like https://thalweg.example.org")
    ALLOWED_HOSTS.append(_url.hostname)
    CSRF_TRUSTED_ORIGINS = [f"{_url.scheme}://{_url.netloc}"]
    if _url.scheme == "https":
        SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
        SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
        SECURE_SSL_REDIRECT = True
        SECURE_SSL_HOST = _url.netloc
        SECURE_REDIRECT_EXEMPT = [r"^(health|ready|metrics)(/|$)"]  # probes do not come through the proxy
        SECURE_HSTS_SECONDS = whole_number("THALWEG_HSTS_SECONDS", 365 * 24 * 60 * 60)
        SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'none'"],
        "script-src": ["'self'"],
        "style-src": ["'self'", "'unsafe-inline'"],  # Plotly and Swagger UI write style elements and attributes
        "img-src": ["'self'", "data:"],
        "connect-src": ["'self'"],
        "form-action": ["'self'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
