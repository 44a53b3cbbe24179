"""The routes that machines ask: /health/, /ready/ and /metrics/.

They are answered ahead of the host check and the redirect to HTTPS, because a probe or a scraper comes in plain HTTP
to the container's own address. So they must never use the Host header, a session or a cookie.
"""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotAllowed, JsonResponse
from django.utils.cache import add_never_cache_headers
from django.utils.crypto import constant_time_compare
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, generate_latest

from channels_app.monitoring.health import readiness
from channels_app.monitoring.metrics import WorkCollector


def health(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"alive": True})


def ready(request: HttpRequest) -> HttpResponse:
    needs = readiness()
    return JsonResponse({"ready": all(needs.values()), **needs}, status=200 if all(needs.values()) else 503)


def metrics(request: HttpRequest) -> HttpResponse:
    if not settings.METRICS_TOKEN:
        return HttpResponse("Metrics are off. THALWEG_METRICS_TOKEN turns them on.\n", "text/plain", 404)
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() != "bearer" or not constant_time_compare(token, settings.METRICS_TOKEN):
        challenge = {"WWW-Authenticate": "Bearer"}
        return HttpResponse("Send the metrics token as a bearer token.\n", "text/plain", 401, headers=challenge)
    return HttpResponse(generate_latest(WorkCollector()), CONTENT_TYPE_PLAIN_0_0_4)


PROBES = {"/health": health, "/ready": ready, "/metrics": metrics}


class ProbeMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        probe = PROBES.get(request.path_info.removesuffix("/"))
        if probe is None:
            return self.get_response(request)
        response = probe(request) if request.method in ("GET", "HEAD") else HttpResponseNotAllowed(["GET", "HEAD"])
        add_never_cache_headers(response)
        return response
