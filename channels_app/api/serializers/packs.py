from functools import cached_property
from typing import Any

from rest_framework import serializers

from channels_app.api.serializers.people import OrganisationSerializer
from criteria.editions import ids_in_force
from criteria.models import Edition

DIFFERENCE_KINDS = ["added", "removed", "changed"]


class EditionSerializer(serializers.Serializer[Any]):
    id = serializers.CharField(source="pack.slug")
    name = serializers.CharField(source="load.name")
    agency = OrganisationSerializer(source="pack.agency", allow_null=True, help_text="Null for a shipped pack.")
    edition = serializers.IntegerField(source="number")
    effective_date = serializers.DateField()
    in_force = serializers.SerializerMethodField()
    sha256 = serializers.CharField()
    storms = serializers.ListField(
        source="load.storms", child=serializers.FloatField(), help_text="The return periods that its rules need."
    )

    def get_in_force(self, edition: Edition) -> bool:
        return edition.pk in self._in_force

    @cached_property
    def _in_force(self) -> set[int]:
        return ids_in_force()


class EditionDetailSerializer(EditionSerializer):
    document = serializers.DictField(help_text="The whole pack: its rules, tables and checklist.")


class PackSerializer(EditionSerializer):
    """A pack in the edition that is in force, or else in the first to come."""

    def to_representation(self, instance: Any) -> dict[str, Any]:
        return super().to_representation(instance.shown[0])


class PackDetailSerializer(PackSerializer, EditionDetailSerializer):
    pass


class ChangeSerializer(serializers.Serializer[Any]):
    field = serializers.CharField(help_text="A dotted field, or a table's cell by its keys in square brackets.")
    before = serializers.JSONField(help_text="Null if absent.")
    after = serializers.JSONField(help_text="Null if absent.")


class DifferenceSerializer(serializers.Serializer[Any]):
    part = serializers.CharField(help_text="pack, rules, tables, terms, checklist, examples or coverage.")
    id = serializers.CharField()
    title = serializers.CharField()
    kind = serializers.ChoiceField(DIFFERENCE_KINDS)
    changes = ChangeSerializer(many=True)


class BaselineSerializer(serializers.Serializer[None]):
    from_pack = serializers.SlugField(required=False, help_text="Another pack to compare with.")
    from_edition = serializers.IntegerField(required=False, min_value=1, max_value=1_000_000)


class ExportSerializer(serializers.Serializer[None]):
    as_written = serializers.BooleanField(
        default=False, help_text="Only name the packs that it builds on, in place of writing them in."
    )
