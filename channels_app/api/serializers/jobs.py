from typing import Any

from rest_framework import serializers

from channels_app.api.serializers.people import PersonSerializer
from channels_app.api.serializers.runs import FindingSerializer
from channels_app.models import Job, Run


class OutcomeSerializer(serializers.Serializer[Any]):
    """What is not known yet is null, not empty text."""

    def to_representation(self, instance: Any) -> dict[str, Any]:
        return {name: None if value == "" else value for name, value in super().to_representation(instance).items()}


class JobSerializer(OutcomeSerializer):
    id = serializers.IntegerField()
    status = serializers.ChoiceField(Job.Status.choices)
    done = serializers.IntegerField()
    total = serializers.IntegerField()
    error = serializers.CharField(allow_null=True)
    engine_version = serializers.CharField()
    requested_by = PersonSerializer()
    created_at = serializers.DateTimeField()
    finished_at = serializers.DateTimeField(allow_null=True)


class RecheckSerializer(JobSerializer):
    criteria = serializers.CharField(source="pack.slug")
    sha256 = serializers.CharField(help_text="Of the whole draft as it then stood.")


class ComparisonSerializer(JobSerializer):
    project = serializers.IntegerField(source="revision.project_id")
    revision = serializers.IntegerField(source="revision_id")


class RowSerializer(OutcomeSerializer):
    verdict = serializers.ChoiceField(Run.Verdict.choices, allow_null=True)
    error = serializers.CharField(allow_null=True, help_text="Why these criteria refuse the design.")


class FindingChangeSerializer(serializers.Serializer[Any]):
    before = FindingSerializer(allow_null=True)
    after = FindingSerializer(allow_null=True)


class RecheckRowSerializer(RowSerializer):
    submission = serializers.IntegerField(source="submission_id")
    name = serializers.CharField(source="submission.revision.name")
    verdict_before = serializers.ChoiceField(Run.Verdict.choices)
    verdict_changes = serializers.BooleanField()
    changes = FindingChangeSerializer(many=True)


class ComparisonRowSerializer(RowSerializer):
    criteria = serializers.CharField(source="edition.pack.slug")
    edition = serializers.IntegerField(source="edition.number")
    findings = FindingSerializer(many=True)
