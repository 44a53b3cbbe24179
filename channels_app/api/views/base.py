from typing import Any, TypeVar, cast

from django.db.models import Model
from rest_framework.exceptions import PermissionDenied
from rest_framework.generics import get_object_or_404
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.serializers import Serializer
from rest_framework.viewsets import GenericViewSet

from channels_app.api import idempotency
from channels_app.models import Project, User
from channels_app.review import access

Row = TypeVar("Row", bound=Model)


class Resource(GenericViewSet[Row]):
    """A subclass's `queryset` is always empty, and only tells the OpenAPI generator the model."""

    lookup_value_regex = "[0-9]{1,18}"
    tagged_actions: tuple[str, ...] = ()  # those that give an ETag or take If-Match, for the OpenAPI description

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.method == "POST" and request.headers.get(idempotency.HEADER) and "post" in vars(self):
            self.post = idempotency.answered_once(self, vars(self)["post"])

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @property
    def body(self) -> dict[str, Any]:
        return dict(self.request.data)  # The parsers let nothing but an object through.

    def project(self, project_id: str) -> Project:
        """404 to all but its firm, and 403 to a member who may not edit but is trying to."""
        project = get_object_or_404(access.projects_for(self.user), pk=project_id)
        if self.request.method not in SAFE_METHODS and not access.can_edit(self.user, project):
            raise PermissionDenied("Only the firm's engineers and administrators may do this.")
        return project


def validated(serializer: Serializer[None]) -> dict[str, Any]:
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)
