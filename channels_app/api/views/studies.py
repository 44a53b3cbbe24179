from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from channels_app.api.serializers.studies import StudyRangesSerializer, StudyResultSerializer, StudySerializer
from channels_app.api.views.base import Resource
from channels_app.api.views.jobs import JobViewSet, accepted
from channels_app.api.views.runs import NoReport
from channels_app.models import Study
from channels_app.projects import studies


class ProjectStudyViewSet(Resource[Study]):
    queryset = Study.objects.none()

    @extend_schema(request=StudyRangesSerializer, responses={202: StudySerializer})
    def create(self, request: Request, project_id: str) -> Response:
        """Find the margins of the design as it now stands, and its chances of failing. Poll `Location`."""
        study = studies.start_study(project=self.project(project_id), data=self.body, user=self.user)
        return accepted(request, study, StudySerializer)


class StudyViewSet(JobViewSet):
    """Your firms' studies of margins and uncertainty."""

    queryset = Study.objects.none()
    serializer_class = StudySerializer
    rows = None  # type: ignore[assignment]  # its result is one document

    def get_queryset(self) -> QuerySet[Study]:
        found = studies.studies_for(self.user).select_related("revision", "requested_by", "edition__pack")
        return found.defer("result", "revision__document", "edition__document_json", "edition__source_json")

    def require_control(self, job: Study) -> None:
        self.project(str(job.revision.project_id))

    @extend_schema(responses=StudyResultSerializer)
    @action(["get"], detail=True)
    def result(self, request: Request, pk: str) -> Response:
        """409 unless it has finished."""
        study = self.get_object()
        if study.status != Study.Status.FINISHED:
            raise NoReport(f"This study has not finished: its status is {study.status}.")
        return Response(study.result)
