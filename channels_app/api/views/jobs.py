from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.decorators import action
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.serializers import Serializer

from channels_app import jobs
from channels_app.api.serializers.jobs import (
    ComparisonRowSerializer,
    ComparisonSerializer,
    RecheckRowSerializer,
    RecheckSerializer,
)
from channels_app.api.views.base import Resource
from channels_app.api.views.runs import NoReport
from channels_app.authoring import access
from channels_app.models import Comparison, Job, Recheck, Work


def accepted(request: Request, job: Work, serializer: type[Serializer[Any]]) -> Response:
    location = reverse(f"api:{job._meta.model_name}-detail", [job.pk], request=request)
    return Response(serializer(job).data, status=202, headers={"Location": location})


class JobViewSet(ListModelMixin, RetrieveModelMixin, Resource[Any]):
    row_serializer: type[Serializer[Any]]

    def require_control(self, job: Any) -> None:
        """Raise unless the user, who may see the job, may also cancel it."""
        raise NotImplementedError

    def rows_of(self, job: Any) -> QuerySet[Any]:
        """With all that `row_serializer` reads."""
        raise NotImplementedError

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def cancel(self, request: Request, pk: str) -> Response:
        """Stop it at its next step. One that has ended stays as it is."""
        job = self.get_object()
        self.require_control(job)
        jobs.cancel(job)
        return Response(self.get_serializer(job).data)

    @action(["get"], detail=True)
    def rows(self, request: Request, pk: str) -> Response:
        """Its results. 409 unless it has finished."""
        job = self.get_object()
        if job.status != Job.Status.FINISHED:  # A row with no changes yet would read as good news.
            raise NoReport(f"This {job._meta.verbose_name} has not finished: its status is {job.status}.")
        page = self.paginate_queryset(self.rows_of(job))
        return self.get_paginated_response(self.row_serializer(page, many=True).data)


@extend_schema_view(rows=extend_schema(responses=RecheckRowSerializer(many=True)))
class RecheckViewSet(JobViewSet):
    """Your agencies' submitted and approved designs, checked under a draft."""

    queryset = Recheck.objects.none()
    serializer_class = RecheckSerializer
    row_serializer = RecheckRowSerializer

    def get_queryset(self) -> QuerySet[Recheck]:
        return access.rechecks_for(self.user).select_related("pack", "requested_by").defer("document_json")

    def require_control(self, job: Recheck) -> None:
        access.require_author(self.user, job.pack)

    def rows_of(self, job: Recheck) -> QuerySet[Any]:
        return job.rows.select_related("submission__revision").defer("submission__revision__document")


@extend_schema_view(rows=extend_schema(responses=ComparisonRowSerializer(many=True)))
class ComparisonViewSet(JobViewSet):
    """Your firms' designs, checked under every pack."""

    queryset = Comparison.objects.none()
    serializer_class = ComparisonSerializer
    row_serializer = ComparisonRowSerializer

    def get_queryset(self) -> QuerySet[Comparison]:
        return access.comparisons_for(self.user).select_related("revision", "requested_by").defer("revision__document")

    def require_control(self, job: Comparison) -> None:
        self.project(str(job.revision.project_id))

    def rows_of(self, job: Comparison) -> QuerySet[Any]:
        return job.rows.select_related("edition__pack").defer("edition__document_json", "edition__source_json")
