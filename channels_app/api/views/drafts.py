from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied, ValidationError
from rest_framework.generics import get_object_or_404
from rest_framework.mixins import ListModelMixin
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from channels_app.api.media import JsonFileParser, JsonParser, YamlFileParser, YamlParser
from channels_app.api.preconditions import Changed, WouldOverwrite, expected, is_stale, tagged
from channels_app.api.serializers.drafts import (
    DraftChangeSerializer,
    DraftDetailSerializer,
    DraftSerializer,
    ExampleOutcomeSerializer,
    NewDraftSerializer,
    PackImportSerializer,
    PublicationSerializer,
    TrialSerializer,
)
from channels_app.api.serializers.jobs import RecheckSerializer
from channels_app.api.serializers.packs import (
    BaselineSerializer,
    DifferenceSerializer,
    EditionSerializer,
    ExportSerializer,
)
from channels_app.api.serializers.projects import DesignSerializer
from channels_app.api.views.base import Resource, validated
from channels_app.api.views.jobs import accepted
from channels_app.api.views.packs import FILE_RENDERERS, SLUG, compared, exported
from channels_app.authoring import access, drafts, publishing
from channels_app.authoring.rechecks import start_recheck
from channels_app.design.examples import check_example, run_examples
from channels_app.models import Organisation
from criteria.editions import published_packs
from criteria.models import Draft


class DraftViewSet(ListModelMixin, Resource[Draft]):
    """Your agencies' unpublished criteria, each by its pack's id. Members read them; administrators write them."""

    queryset = Draft.objects.none()
    parser_classes = [JsonParser, YamlParser]
    lookup_url_kwarg = "slug"
    lookup_value_regex = SLUG
    tagged_actions = ("retrieve", "create", "import_pack", "update", "destroy")

    def get_queryset(self) -> QuerySet[Draft]:
        return access.drafts_for(self.user).select_related("pack__agency", "updated_by").order_by("pack__slug")

    def get_serializer_class(self) -> type[DraftSerializer]:
        return DraftDetailSerializer if self.detail else DraftSerializer

    def get_object(self) -> Draft:
        draft = get_object_or_404(self.get_queryset(), pack__slug=self.kwargs["slug"])
        if self.request.method not in SAFE_METHODS:
            access.require_author(self.user, draft.pack)
        return draft

    def retrieve(self, request: Request, slug: str) -> Response:
        """One draft with its source. Its `ETag` is its `version`."""
        return self._answer(self.get_object())

    @extend_schema(request=NewDraftSerializer, responses={201: DraftDetailSerializer})
    def create(self, request: Request) -> Response:
        """Begin a new pack that copies or extends a published one."""
        agency = self._agency(self.body.get("agency"))
        data = validated(NewDraftSerializer(data=self.body))
        how, begin = ("copies", drafts.copy_pack) if "copies" in data else ("extends", drafts.extend_pack)
        pack = published_packs().filter(slug=data[how]).first()
        if pack is None:
            raise ValidationError({how: f"There is no published pack '{data[how]}'."})
        return self._created(begin(pack=pack, agency=agency, slug=data["id"], name=data["name"], user=self.user))

    @extend_schema(parameters=[PackImportSerializer], request=dict, responses={201: DraftDetailSerializer})
    @action(["post"], detail=False, url_path="import", parser_classes=[JsonFileParser, YamlFileParser])
    def import_pack(self, request: Request) -> Response:
        """A pack's file as a new pack, or as the draft of your pack of that id. 409 if that has one already."""
        agency = self._agency(request.query_params.get("agency"))
        asked = validated(PackImportSerializer(data=request.query_params))
        content = self.body.get("content", b"")
        return self._created(
            drafts.import_pack(content=content, agency=agency, user=self.user, slug=asked["id"], name=asked["name"])
        )

    @extend_schema(request=DraftChangeSerializer)
    def update(self, request: Request, slug: str) -> Response:
        """Replace the source. The fields of any errors are relative to it."""
        draft = self._as_expected()
        drafts.save_draft(draft=draft, user=self.user, **validated(DraftChangeSerializer(data=self.body)))
        return self._answer(draft)

    def destroy(self, request: Request, slug: str) -> Response:
        """Discard the draft, and with it a pack that was never published."""
        draft = self._as_expected()
        if not expected(request) and draft.updated_by != self.user:
            raise WouldOverwrite(f" {draft.updated_by} saved it last.")
        drafts.discard_draft(draft=draft, user=self.user)
        return Response(status=204)

    @extend_schema(parameters=[ExportSerializer], responses=dict)
    @action(["get"], detail=True, renderer_classes=FILE_RENDERERS)
    def export(self, request: Request, slug: str) -> HttpResponse:
        """A file for `thalweg check --criteria`, or to import."""
        return exported(request, self.get_object())

    @extend_schema(parameters=[BaselineSerializer], responses=DifferenceSerializer(many=True))
    @action(["get"], detail=True, pagination_class=None)
    def differences(self, request: Request, slug: str) -> Response:
        """What differs from an edition: by default, the pack's newest."""
        draft = self.get_object()
        return compared(request, draft.pack, drafts.whole_pack(draft), draft.pack.editions.first())

    @extend_schema(request=None, responses=ExampleOutcomeSerializer(many=True))
    @action(["post"], detail=True, pagination_class=None)
    def examples(self, request: Request, slug: str) -> Response:
        """Run the examples that the draft carries."""
        return Response(ExampleOutcomeSerializer(run_examples(drafts.whole_pack(self.get_object())), many=True).data)

    @extend_schema(request=DesignSerializer, responses=TrialSerializer)
    @action(["post"], detail=True)
    def check(self, request: Request, slug: str) -> Response:
        """Try the draft on a design of up to 20 reaches or sections. Nothing is stored."""
        pack = drafts.whole_pack(self.get_object())
        return Response(TrialSerializer(check_example(self.body, pack).as_dict()).data)

    @extend_schema(request=None, responses={202: RecheckSerializer})
    @action(["post"], detail=True)
    def rechecks(self, request: Request, slug: str) -> Response:
        """Check the agency's submitted and approved designs under the draft. Poll `Location`."""
        return accepted(request, start_recheck(draft=self.get_object(), user=self.user), RecheckSerializer)

    @extend_schema(request=PublicationSerializer, responses={201: EditionSerializer})
    @action(["post"], detail=True)
    def publish(self, request: Request, slug: str) -> Response:
        """Make the draft an edition. Its examples must hold, and its re-check have finished if it needs one."""
        draft = self.get_object()
        edition = publishing.publish(draft=draft, user=self.user, **validated(PublicationSerializer(data=self.body)))
        location = reverse("api:edition-detail", [slug, edition.number], request=request)
        return Response(EditionSerializer(edition).data, status=201, headers={"Location": location})

    def _agency(self, choice: Any) -> Organisation:
        agencies = {str(agency.pk): agency for agency in access.authoring_agencies(self.user)}
        if not agencies:
            raise PermissionDenied("Only an agency's administrators may write criteria.")
        chosen = min(agencies) if choice is None and len(agencies) == 1 else str(choice)
        if chosen not in agencies:
            options = ", ".join(f"{agency.pk} ({agency})" for agency in agencies.values())
            raise ValidationError({"agency": f"Choose one of your agencies: {options}."})
        return agencies[chosen]

    def _created(self, draft: Draft) -> Response:
        location = reverse("api:draft-detail", [draft.pack.slug], request=self.request)
        return self._answer(draft, 201, Location=location)

    def _answer(self, draft: Draft, status: int = 200, **headers: str) -> Response:
        return Response(DraftDetailSerializer(draft).data, status, headers=headers | tagged(draft.version))

    def _as_expected(self) -> Draft:
        """Writing it checks again, under a lock, that it is still at this version."""
        draft = self.get_object()
        if is_stale(self.request, draft.version):
            raise Changed(f" {draft.updated_by} saved it last.")
        return draft
