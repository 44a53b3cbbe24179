"""The site's throttles, as Django REST framework calls them. A refusal is raised, and `errors` answers it."""

from typing import TYPE_CHECKING

from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from channels_app.security.throttles import count_request

if TYPE_CHECKING:  # its module imports this one
    from rest_framework.views import APIView


class Throttle(BaseThrottle):
    """At the rate that a view names as its `throttle_scope`, or else at the API's own."""

    def allow_request(self, request: Request, view: "APIView") -> bool:
        usual = "api" if request.user.is_authenticated else "api_anonymous"
        count_request(getattr(view, "throttle_scope", usual), request)
        return True
