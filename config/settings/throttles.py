"""How often a thing may be tried, and where the counts are kept."""

import os

from django.core.exceptions import ImproperlyConfigured

from config.settings.environment import rate, whole_number

_DEFAULTS = {
    "sign_in": "10/5minutes",
    "sign_in_address": "100/5minutes",
    "sign_in_account": "40/5minutes",  # more than one address can spend, so that one stranger locks nobody out
    "password_reset": "10/15minutes",
    "api": "6000/minute",
    "api_anonymous": "600/minute",
    "public": "1200/minute",
    "verification": "120/minute",
}
THROTTLE_RATES = {scope: rate(f"THALWEG_RATE_{scope.upper()}", default) for scope, default in _DEFAULTS.items()}

# Thalweg speaks no TLS, so an https address means that there is a proxy.
TRUSTED_PROXIES = whole_number("THALWEG_PROXIES", int(os.environ.get("THALWEG_URL", "").lower().startswith("https:")))

_REDIS = ("redis://", "rediss://")
_broker = os.environ.get("CELERY_BROKER_URL", "")
THROTTLE_REDIS_URL = os.environ.get("THALWEG_THROTTLE_REDIS_URL") or (_broker if _broker.startswith(_REDIS) else "")
if THROTTLE_REDIS_URL and not THROTTLE_REDIS_URL.startswith(_REDIS):
    raise ImproperlyConfigured("THALWEG_THROTTLE_REDIS_URL must start with redis:// or rediss://")

# Holds the counts where there is no Redis. The default of 300 entries would let a crowd push them out.
CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 100_000}}}
