from typing import Any

from rest_framework import serializers

from channels_app.api.serializers.people import OrganisationSerializer, PersonSerializer
from channels_app.models import Approval, Attachment, Decision, HistoryEntry, Organisation, Run, Submission, User
from channels_app.review.attachments import LIMITS
from channels_app.review.warnings import titles


class DecisionSerializer(serializers.ModelSerializer[Decision]):
    decided_by = PersonSerializer()

    class Meta:
        model = Decision
        fields = ["id", "kind", "comment", "decided_by", "decided_at"]


class ApprovalSerializer(serializers.ModelSerializer[Approval]):
    edition = serializers.IntegerField(source="edition.number")

    class Meta:
        model = Approval
        fields = [
            *("code", "revision_sha256", "edition", "edition_sha256", "engine_version"),
            *("conditions", "variances", "approved_at"),
        ]


class SubmissionSerializer(serializers.ModelSerializer[Submission]):
    name = serializers.CharField(source="revision.name", help_text="The project's name as it was submitted.")
    firm = OrganisationSerializer(source="project.firm")
    agency = OrganisationSerializer()
    verdict = serializers.ChoiceField(Run.Verdict.choices, source="run.verdict")
    submitted_by = PersonSerializer()
    assignee = PersonSerializer(allow_null=True)
    age_days = serializers.IntegerField()
    overdue = serializers.BooleanField(source="is_overdue")
    decisions = DecisionSerializer(many=True)
    approval = ApprovalSerializer(allow_null=True)
    warnings = serializers.SerializerMethodField(help_text="Their titles. Each is an item of `checklist/`.")

    class Meta:
        model = Submission
        fields = [
            *("id", "project", "name", "firm", "agency", "revision", "run", "verdict", "round", "previous"),
            *("status", "statement", "submitted_by", "submitted_at", "closed_at"),
            *("assignee", "due_on", "age_days", "overdue", "decisions", "approval", "warnings"),
        ]

    def get_warnings(self, submission: Submission) -> list[str]:
        return titles(submission)


class NewAttachmentsSerializer(serializers.Serializer[None]):
    attachments = serializers.ListField(child=serializers.FileField(allow_empty_file=True), help_text=LIMITS)


class NewSubmissionSerializer(serializers.Serializer[None]):
    agency = serializers.PrimaryKeyRelatedField(
        queryset=Organisation.objects.filter(kind=Organisation.Kind.AGENCY), pk_field=serializers.IntegerField()
    )
    statement = serializers.CharField(default="", allow_blank=True)
    attachments = serializers.ListField(
        child=serializers.FileField(allow_empty_file=True), required=False, help_text=f"In a multipart form. {LIMITS}"
    )


class AttachmentSerializer(serializers.ModelSerializer[Attachment]):
    uploaded_by = PersonSerializer()

    class Meta:
        model = Attachment
        fields = ["id", "submission", "name", "size", "sha256", "uploaded_by", "uploaded_at"]


class AttachmentBatchSerializer(serializers.Serializer[Any]):
    attachments = AttachmentSerializer(many=True)


class CommentSerializer(serializers.Serializer[None]):
    comment = serializers.CharField(default="", allow_blank=True, help_text="Needed to reject or refuse.")


class ChangeRequestSerializer(serializers.Serializer[None]):
    comment = serializers.CharField(default="", allow_blank=True, help_text="Needed unless a released thread is open.")
    release = serializers.BooleanField(default=False, help_text="Release the agency's draft comments with it.")


class NewApprovalSerializer(serializers.Serializer[None]):
    comment = serializers.CharField(default="", allow_blank=True)
    conditions = serializers.CharField(default="", allow_blank=True)


class AssignmentSerializer(serializers.Serializer[None]):
    assignee = serializers.IntegerField(allow_null=True, min_value=1, help_text="One of `reviewers/`, or null.")
    due_on = serializers.DateField(required=False)

    def validate_assignee(self, pk: int | None) -> User | None:
        found = self.context["reviewers"].filter(pk=pk).first() if pk else None
        if pk and found is None:
            raise serializers.ValidationError("Choose one of those who may review this submission.")
        return found


class ReviewPeriodSerializer(serializers.Serializer[Any]):
    review_days = serializers.IntegerField()


class ChecklistEntrySerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    text = serializers.CharField()
    citation = serializers.CharField()
    warning = serializers.CharField(source="warning.topic", allow_null=True, help_text="Its topic, if it is a warning.")
    ticked_by = PersonSerializer(source="tick.ticked_by", allow_null=True)
    ticked_at = serializers.DateTimeField(source="tick.ticked_at", allow_null=True)


class ChecklistSerializer(serializers.Serializer[Any]):
    items = ChecklistEntrySerializer(many=True)


class TicksSerializer(serializers.Serializer[None]):
    items = serializers.ListField(child=serializers.CharField(), max_length=500, help_text="The ids of the items.")
    ticked = serializers.BooleanField(default=True)


class HistoryEntrySerializer(serializers.ModelSerializer[HistoryEntry]):
    details = serializers.DictField()

    class Meta:
        model = HistoryEntry
        fields = ["number", "at", "actor", "actor_name", "act", "submission", "details", "previous_sha256", "sha256"]
