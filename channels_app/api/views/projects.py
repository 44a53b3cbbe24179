from typing import Any

from django.core.exceptions import TooManyFilesSent
from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied, ValidationError
from rest_framework.mixins import ListModelMixin
from rest_framework.parsers import MultiPartParser
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from channels_app.api.filters import ProjectFilter
from channels_app.api.media import JsonParser, TooLarge, YamlParser, YamlRenderer
from channels_app.api.preconditions import deleting_project, tagged, writing_design
from channels_app.api.serializers.imports import ImportSerializer, UploadSerializer
from channels_app.api.serializers.jobs import ComparisonSerializer
from channels_app.api.serializers.projects import (
    DesignSerializer,
    FirmChoiceSerializer,
    NewProjectSerializer,
    ProjectChangeSerializer,
    ProjectSerializer,
)
from channels_app.api.serializers.reviews import NewSubmissionSerializer, SubmissionSerializer
from channels_app.api.serializers.runs import RunSerializer
from channels_app.api.views.base import Resource, validated
from channels_app.api.views.imports import import_upload
from channels_app.api.views.jobs import accepted
from channels_app.api.views.rounds import with_attachments
from channels_app.api.views.runs import run_started
from channels_app.authoring.comparisons import start_comparison
from channels_app.formats.document import write
from channels_app.formats.hec_ras.files import MOST_BYTES, too_large
from channels_app.models import Organisation, Project
from channels_app.projects import editing
from channels_app.projects.runs import start_run, with_current_run
from channels_app.projects.snapshot import design_of
from channels_app.review import access, workflow
from channels_app.views.common import content_length

DESIGN_PARSERS = [JsonParser, YamlParser]


class ProjectViewSet(ListModelMixin, Resource[Project]):
    """The projects of your firms."""

    queryset = Project.objects.none()
    serializer_class = ProjectSerializer
    filterset_class = ProjectFilter
    tagged_actions = (
        *("retrieve", "create", "import_design", "import_files", "import_hec_ras"),
        *("partial_update", "destroy", "design", "replace_design"),
    )

    def get_queryset(self) -> QuerySet[Project]:
        return with_current_run(access.projects_for(self.user)).select_related("firm", "pack")

    def retrieve(self, request: Request, pk: str) -> Response:
        """One project, with the `ETag` of its design."""
        return self._answer(self.get_object())

    @extend_schema(request=NewProjectSerializer, responses={201: ProjectSerializer})
    def create(self, request: Request) -> Response:
        """Start a project, with the design storms that its criteria need and no reaches."""
        data = self.body
        firm = self._firm({"firm": data.pop("firm")} if "firm" in data else {})
        return self._created(editing.create_project(firm=firm, data=data))

    @extend_schema(request=DesignSerializer, parameters=[FirmChoiceSerializer], responses={201: ProjectSerializer})
    @action(["post"], detail=False, url_path="import", url_name="import", parser_classes=DESIGN_PARSERS)
    def import_design(self, request: Request) -> Response:
        """Make a project from a whole design document."""
        return self._created(editing.create_project(firm=self._firm(request.query_params), data=self.body))

    @extend_schema(request=UploadSerializer, responses={200: ImportSerializer, 201: ImportSerializer})
    @action(["post"], detail=False, url_path="import/files", parser_classes=[MultiPartParser])
    def import_files(self, request: Request) -> Response:
        """Make a project from files of any format, and say what was understood, assumed and left out."""
        if content_length(request) > MOST_BYTES:
            raise TooLarge(str(too_large()))
        try:
            firm = self._firm(request.data)
        except TooManyFilesSent:
            raise ValidationError({"files": "There are too many files. Send them as one zip."}) from None
        project, answer = import_upload(firm, validated(UploadSerializer(data=request.data)))
        if project is None:
            return Response(answer)
        response = self._created(project)
        response.data = answer | {"project": response.data}
        return response

    @extend_schema(request=UploadSerializer, responses={200: ImportSerializer, 201: ImportSerializer})
    @action(["post"], detail=False, url_path="import/hec-ras", parser_classes=[MultiPartParser])
    def import_hec_ras(self, request: Request) -> Response:
        """Make a project from a steady HEC-RAS model. The same as `projects/import/files/`."""
        return self.import_files(request)

    @extend_schema(request=ProjectChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Replace the fields given. The units cannot change once there are reaches."""
        project, data = self.project(pk), self.body
        with writing_design(request, project):
            editing.update_project(project=project, data=data, user=self.user)
            return self._answer(self.get_queryset().get(pk=pk))

    def destroy(self, request: Request, pk: str) -> Response:
        """Delete a project that has never been submitted."""
        project = self.project(pk)
        with deleting_project(request, project):
            editing.delete_project(project=project)
        return Response(status=204)

    @extend_schema(responses=DesignSerializer)
    @action(["get"], detail=True, parser_classes=DESIGN_PARSERS, renderer_classes=[JSONRenderer, YamlRenderer])
    def design(self, request: Request, pk: str) -> HttpResponse:
        """The whole design as it now stands."""
        return self._document(self.project(pk))

    @extend_schema(request=DesignSerializer, responses=DesignSerializer)
    @design.mapping.put
    def replace_design(self, request: Request, pk: str) -> HttpResponse:
        """Replace the whole design. Storms and reaches that keep their names keep their ids."""
        project, data = self.project(pk), self.body
        with writing_design(request, project):
            return self._document(editing.replace_design(project=project, data=data, user=self.user))

    @extend_schema(request=None, responses={202: RunSerializer})
    @action(["post"], detail=True)
    def runs(self, request: Request, pk: str) -> Response:
        """Check the design as it now stands. Poll `Location` until `status` is `finished` or `failed`."""
        return run_started(request, start_run(project=self.project(pk), user=self.user))

    @extend_schema(request=None, responses={202: ComparisonSerializer})
    @action(["post"], detail=True)
    def comparisons(self, request: Request, pk: str) -> Response:
        """Check the design as it now stands under every pack in force. Poll `Location`."""
        return accepted(request, start_comparison(project=self.project(pk), user=self.user), ComparisonSerializer)

    @extend_schema(request=NewSubmissionSerializer, responses={201: SubmissionSerializer})
    @action(["post"], detail=True, parser_classes=[JsonParser, MultiPartParser])
    def submit(self, request: Request, pk: str) -> Response:
        """Submit the design as it now stands to an agency. Its run must have finished, but need not pass."""
        project = self.project(pk)
        data = validated(NewSubmissionSerializer(data=with_attachments(self)))
        submission = workflow.submit(project=project, user=self.user, **data)
        location = reverse("api:submission-detail", [submission.pk], request=request)
        return Response(SubmissionSerializer(submission).data, status=201, headers={"Location": location})

    def _firm(self, choice: Any) -> Organisation:
        firms = {firm.pk: firm for firm in access.editable_firms(self.user)}
        if not firms:
            raise PermissionDenied("Only a firm's engineers and administrators may create projects.")
        chosen = validated(FirmChoiceSerializer(data=choice)).get("firm", min(firms) if len(firms) == 1 else None)
        if chosen not in firms:
            options = ", ".join(f"{firm.pk} ({firm})" for firm in firms.values())
            raise ValidationError({"firm": f"Choose one of your firms: {options}."})
        return firms[chosen]

    def _answer(self, project: Project, status: int = 200, **headers: str) -> Response:
        return Response(ProjectSerializer(project).data, status, headers=headers | tagged(project.design_sha256))

    def _created(self, project: Project) -> Response:
        location = reverse("api:project-detail", [project.pk], request=self.request)
        return self._answer(self.get_queryset().get(pk=project.pk), 201, Location=location)

    def _document(self, project: Project) -> HttpResponse:
        renderer = self.request.accepted_renderer
        text = write(design_of(project), "yaml" if isinstance(renderer, YamlRenderer) else "json")
        return HttpResponse(text, content_type=renderer.media_type, headers=tagged(project.design_sha256))
