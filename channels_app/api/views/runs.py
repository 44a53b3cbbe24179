from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import APIException
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from channels_app import jobs
from channels_app.api.filters import RevisionFilter, RunFilter
from channels_app.api.serializers.runs import (
    FindingFilterSerializer,
    FindingSerializer,
    FixChoiceSerializer,
    RestoreSerializer,
    RevisionDetailSerializer,
    RevisionSerializer,
    RunSerializer,
)
from channels_app.api.views.base import Resource, validated
from channels_app.models import Revision, Run
from channels_app.projects import revisions
from channels_app.review import access


class NoReport(APIException):
    status_code = 409


def run_started(request: Request, run: Run) -> Response:
    location = reverse("api:run-detail", [run.pk], request=request)
    return Response(RunSerializer(run).data, status=202, headers={"Location": location})


class RevisionViewSet(ListModelMixin, RetrieveModelMixin, Resource[Revision]):
    """Unchanging snapshots of designs: those of your firms, and those submitted to your agencies."""

    queryset = Revision.objects.none()
    filterset_class = RevisionFilter

    def get_queryset(self) -> QuerySet[Revision]:
        rows = access.revisions_for(self.user).select_related("created_by")
        return rows if self.detail else rows.defer("document")

    def get_serializer_class(self) -> type[RevisionSerializer]:
        return RevisionDetailSerializer if self.detail else RevisionSerializer

    @extend_schema(request=RestoreSerializer, responses={202: RunSerializer})
    @action(["post"], detail=True)
    def restore(self, request: Request, pk: str) -> Response:
        """Make this the project's design again, and check it. 409 unless the design is still the one expected."""
        revision = self.get_object()
        self.project(str(revision.project_id))
        data = validated(RestoreSerializer(data=self.body))
        return run_started(request, revisions.restore_revision(revision=revision, user=self.user, **data))


class RunViewSet(ListModelMixin, RetrieveModelMixin, Resource[Run]):
    """Checks of revisions: those of your firms, and those submitted to your agencies."""

    queryset = Run.objects.none()
    serializer_class = RunSerializer
    filterset_class = RunFilter

    def get_queryset(self) -> QuerySet[Run]:
        runs = access.runs_for(self.user).select_related("revision", "edition__pack")
        return runs.defer("report", "revision__document", "edition__document_json", "edition__source_json")

    @extend_schema(parameters=[FindingFilterSerializer], responses=FindingSerializer(many=True))
    @action(["get"], detail=True, filter_backends=[])
    def findings(self, request: Request, pk: str) -> Response:
        """Every rule that was checked, with its value, limit and citation. 409 unless the run has finished."""
        findings = self._report("findings")
        for field, wanted in validated(FindingFilterSerializer(data=request.query_params)).items():
            findings = [finding for finding in findings if finding[field] == wanted]
        return self.get_paginated_response(self.paginate_queryset(findings))

    @extend_schema(responses=dict)
    @action(["get"], detail=True, filter_backends=[])
    def results(self, request: Request, pk: str) -> Response:
        """The hydraulics of each reach in each storm, in the design's units. 409 unless the run has finished."""
        return Response(self._report("results"))

    @extend_schema(request=FixChoiceSerializer, responses={202: RunSerializer})
    @action(["post"], detail=True, url_path="apply-fix")
    def apply_fix(self, request: Request, pk: str) -> Response:
        """Apply the `fix` of one of this run's findings, and check again. 409 if the run is out of date."""
        run = self.get_object()
        self.project(str(run.revision.project_id))
        data = validated(FixChoiceSerializer(data=self.body))
        return run_started(request, revisions.apply_fix(run=run, user=self.user, **data))

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def cancel(self, request: Request, pk: str) -> Response:
        """Stop it, with no verdict. One that has ended stays as it is."""
        run = self.get_object()
        self.project(str(run.revision.project_id))
        jobs.cancel(run)
        return Response(self.get_serializer(self.get_object()).data)  # It may have finished meanwhile.

    def _report(self, part: str) -> Any:
        run = self.get_object()
        # Errors, because an empty list of failures would read as a pass.
        if run.status == Run.Status.CANCELLED:
            raise NoReport("This run was cancelled.")
        if run.status != Run.Status.FINISHED:
            raise NoReport(f"This run failed. {run.error}" if run.error else f"This run is still {run.status}.")
        return Run.objects.values_list(f"report__{part}", flat=True).get(pk=run.pk)
