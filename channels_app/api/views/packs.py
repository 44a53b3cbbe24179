"""Published criteria, which anyone may read."""

from django.db.models import Prefetch, QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import ValidationError
from rest_framework.generics import get_object_or_404
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin
from rest_framework.permissions import AllowAny, IsAuthenticated
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from channels_app.api.media import YamlRenderer
from channels_app.api.serializers.drafts import DraftDetailSerializer
from channels_app.api.serializers.packs import (
    BaselineSerializer,
    DifferenceSerializer,
    EditionDetailSerializer,
    EditionSerializer,
    ExportSerializer,
    PackDetailSerializer,
    PackSerializer,
)
from channels_app.api.views.base import Resource, validated
from channels_app.authoring import drafts
from criteria.differences import differences
from criteria.editions import packs_in_force, published_packs, shown_edition, shown_editions
from criteria.models import CriteriaPack, Draft, Edition
from criteria.pack import Pack

SLUG = "[-a-zA-Z0-9_]+"
FILE_RENDERERS = [JSONRenderer, YamlRenderer]


def exported(request: Request, held: Draft | Edition) -> HttpResponse:
    renderer, options = request.accepted_renderer, validated(ExportSerializer(data=request.query_params))
    text = drafts.export_pack(held, "yaml" if isinstance(renderer, YamlRenderer) else "json", **options)
    return HttpResponse(text, content_type=renderer.media_type)


def compared(request: Request, row: CriteriaPack, pack: Pack, usual: Edition | None) -> Response:
    """The differences from the edition that the query names, or else from the usual one."""
    asked, baseline = validated(BaselineSerializer(data=request.query_params)), usual
    if "from_pack" in asked:
        row = get_object_or_404(published_packs(), slug=asked["from_pack"])
        baseline = shown_edition(row)
    if "from_edition" in asked:
        baseline = get_object_or_404(row.editions.all(), number=asked["from_edition"])
    if baseline is None:
        raise ValidationError({"from_pack": "There is no earlier edition, so name a pack to compare with."})
    return Response(DifferenceSerializer(differences(baseline.load(), pack), many=True).data)


class PackViewSet(ListModelMixin, RetrieveModelMixin, Resource[CriteriaPack]):
    """The manuals that a design can be checked against. A design names one by its id, in `criteria`."""

    queryset = CriteriaPack.objects.none()
    permission_classes = [AllowAny]
    lookup_field = "slug"
    lookup_value_regex = SLUG

    def get_queryset(self) -> QuerySet[CriteriaPack]:
        packs = published_packs() if self.detail else packs_in_force()
        shown = Prefetch("editions", shown_editions().defer("source_json"), to_attr="shown")
        return packs.select_related("agency").prefetch_related(shown)

    def get_serializer_class(self) -> type[PackSerializer]:
        return PackDetailSerializer if self.detail else PackSerializer

    @extend_schema(request=None, responses=DraftDetailSerializer)
    @action(["post"], detail=True, permission_classes=[IsAuthenticated])
    def draft(self, request: Request, slug: str) -> Response:
        """Begin the next edition of your agency's pack, or get the draft that it has."""
        return Response(DraftDetailSerializer(drafts.open_draft(pack=self.get_object(), user=self.user)).data)


class EditionViewSet(ListModelMixin, RetrieveModelMixin, Resource[Edition]):
    """A pack's editions, newest first. None ever changes."""

    queryset = Edition.objects.none()
    permission_classes = [AllowAny]
    lookup_field = "number"
    lookup_value_regex = "[0-9]{1,9}"

    def get_queryset(self) -> QuerySet[Edition]:
        return get_object_or_404(published_packs(), slug=self.kwargs["slug"]).editions.defer("source_json")

    def get_serializer_class(self) -> type[EditionSerializer]:
        return EditionDetailSerializer if self.detail else EditionSerializer

    @extend_schema(parameters=[ExportSerializer], responses=dict)
    @action(["get"], detail=True, renderer_classes=FILE_RENDERERS)
    def export(self, request: Request, slug: str, number: str) -> HttpResponse:
        """A file for `thalweg check --criteria`, or to import."""
        return exported(request, self.get_object())

    @extend_schema(parameters=[BaselineSerializer], responses=DifferenceSerializer(many=True))
    @action(["get"], detail=True, pagination_class=None)
    def differences(self, request: Request, slug: str, number: str) -> Response:
        """What differs from another edition: by default, the one before."""
        edition = self.get_object()
        return compared(request, edition.pack, edition.load(), self.get_queryset().filter(number__lt=number).first())
