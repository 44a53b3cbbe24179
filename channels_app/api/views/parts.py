"""The storms and reaches of a project, each in the shape that it has in the design document."""

from contextlib import AbstractContextManager
from typing import Any, TypeVar

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from channels_app.api.preconditions import tagged, writing_part
from channels_app.api.serializers.projects import ReachSerializer, StormSerializer
from channels_app.api.views.base import Resource
from channels_app.models import DesignStorm, Project, Reach
from channels_app.projects import editing
from channels_app.projects.parts import part_of
from channels_app.projects.snapshot import Document, reaches_of
from criteria.schema import digest

Row = TypeVar("Row", bound=DesignStorm | Reach)


@extend_schema(parameters=[OpenApiParameter("project_id", int, OpenApiParameter.PATH)])
class PartViewSet(ListModelMixin, Resource[Row]):
    parent: Project
    tagged_actions = ("retrieve", "create", "update", "partial_update", "destroy")

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.parent = self.project(kwargs["project_id"])

    def save(self, data: Document, row: Row | None) -> Row:
        raise NotImplementedError

    def remove(self, row: Row) -> None:
        raise NotImplementedError

    def retrieve(self, request: Request, project_id: str, pk: str) -> Response:
        """One, with the `ETag` to send when you change it."""
        return self._answer(self.get_object())

    @transaction.atomic
    def create(self, request: Request, project_id: str) -> Response:
        """Add one, after those that are there."""
        return self._saved(self.body, None, status=201)

    def update(self, request: Request, project_id: str, pk: str) -> Response:
        """Replace it whole. What refers to it follows a new name."""
        data = self.body
        with self._writing():
            return self._saved(data, self.get_object())

    def partial_update(self, request: Request, project_id: str, pk: str) -> Response:
        """Replace the top-level fields given, each whole. Null removes one."""
        changes = self.body
        with self._writing():
            row = self.get_object()
            merged = {**self.get_serializer(row).data, **changes}
            return self._saved({key: value for key, value in merged.items() if value is not None}, row)

    def destroy(self, request: Request, project_id: str, pk: str) -> Response:
        with self._writing():
            self.remove(self.get_object())
        return Response(status=204)

    def _writing(self) -> AbstractContextManager[None]:
        def version() -> str:
            return digest(self.get_serializer(self.get_object()).data)

        part = part_of(self.get_object())
        return writing_part(self.request, self.parent, part, version)

    def _saved(self, data: Document, row: Row | None, status: int = 200) -> Response:
        # The id is ignored, so that what was read can be sent back.
        return self._answer(self.save({key: value for key, value in data.items() if key != "id"}, row), status)

    def _answer(self, row: Row, status: int = 200) -> Response:
        data = self.get_serializer(row).data
        return Response(data, status=status, headers=tagged(digest(data)))


@extend_schema(tags=["storms"])
class StormViewSet(PartViewSet[DesignStorm]):
    """A project's design storms. Deleting one deletes its flows."""

    queryset = DesignStorm.objects.none()
    serializer_class = StormSerializer

    def get_queryset(self) -> QuerySet[DesignStorm]:
        return self.parent.storms.all()

    def save(self, data: Document, row: DesignStorm | None) -> DesignStorm:
        return editing.save_storm(project=self.parent, data=data, storm=row, user=self.user)

    def remove(self, row: DesignStorm) -> None:
        editing.delete_storm(storm=row, user=self.user)


@extend_schema(tags=["reaches"])
class ReachViewSet(PartViewSet[Reach]):
    """A project's reaches. One that others drain to cannot be deleted."""

    queryset = Reach.objects.none()
    serializer_class = ReachSerializer

    def get_queryset(self) -> QuerySet[Reach]:
        return reaches_of(self.parent)

    def save(self, data: Document, row: Reach | None) -> Reach:
        return editing.save_reach(project=self.parent, data=data, reach=row, user=self.user)

    def remove(self, row: Reach) -> None:
        editing.delete_reach(reach=row, user=self.user)
