"""What was put before an agency, and what it decided. Write them through `channels_app.review`."""

from typing import Any

from django.db import models
from django.utils import timezone

from channels_app.models.people import Organisation, User
from channels_app.models.projects import Project
from channels_app.models.runs import Revision, Run
from criteria.models import Edition, ImmutableModel


class Submission(models.Model):
    """One round of the review of one project by one agency."""

    class Status(models.TextChoices):
        SUBMITTED = "submitted", "Submitted"
        IN_REVIEW = "in_review", "In review"
        CHANGES_REQUESTED = "changes_requested", "Changes requested"
        APPROVED = "approved", "Approved"
        APPROVED_WITH_CONDITIONS = "approved_with_conditions", "Approved with conditions"
        REJECTED = "rejected", "Rejected"
        WITHDRAWN = "withdrawn", "Withdrawn"

    OPEN = (Status.SUBMITTED, Status.IN_REVIEW)
    APPROVALS = (Status.APPROVED, Status.APPROVED_WITH_CONDITIONS)

    project = models.ForeignKey(Project, models.PROTECT, related_name="submissions")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="submissions")
    run = models.ForeignKey(Run, models.PROTECT, related_name="submissions")
    agency = models.ForeignKey(Organisation, models.PROTECT, related_name="submissions")
    round = models.PositiveIntegerField(default=1)
    previous = models.OneToOneField("self", models.PROTECT, null=True, blank=True, related_name="next")
    status = models.CharField(max_length=30, choices=Status, default=Status.SUBMITTED)
    statement = models.TextField(blank=True)
    removed = models.JSONField(default=list, blank=True, help_text="The project's evidence that the revision lacks.")
    warning_titles = models.JSONField(default=list, blank=True, help_text="For lists, which do not read the report.")
    assignee = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    due_on = models.DateField(default=timezone.localdate)
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField(auto_now_add=True)
    closed_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["agency", "status", "due_on"], name="review_queue")]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "agency"],
                condition=models.Q(status__in=["submitted", "in_review"]),
                name="one_open_submission_to_an_agency",
            )
        ]

    def __str__(self) -> str:
        return f"{self.revision} to {self.agency}"

    @property
    def is_open(self) -> bool:
        return self.status in self.OPEN

    @property
    def is_approved(self) -> bool:
        return self.status in self.APPROVALS

    @property
    def is_overdue(self) -> bool:
        return self.is_open and self.due_on < timezone.localdate()

    @property
    def age_days(self) -> int:
        """Calendar days with the agency, until today or until it was closed."""
        return (timezone.localdate(self.closed_at) - timezone.localdate(self.submitted_at)).days

    @property
    def rounds(self) -> "models.QuerySet[Submission]":
        """This round and those before it, newest first."""
        return Submission.objects.filter(project=self.project_id, agency=self.agency_id, pk__lte=self.pk)


class Decision(ImmutableModel):
    class Kind(models.TextChoices):
        """Each is named for the status in which it leaves the submission."""

        CHANGES_REQUESTED = "changes_requested", "Changes requested"
        APPROVED = "approved", "Approved"
        APPROVED_WITH_CONDITIONS = "approved_with_conditions", "Approved with conditions"
        REJECTED = "rejected", "Rejected"
        WITHDRAWN = "withdrawn", "Withdrawn"

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="decisions")
    kind = models.CharField(max_length=30, choices=Kind)
    comment = models.TextField(blank=True)
    decided_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    decided_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} by {self.decided_by}"


class _WithoutContent(models.Manager["Attachment"]):
    def get_queryset(self) -> models.QuerySet["Attachment"]:
        return super().get_queryset().defer("content")


class Attachment(ImmutableModel):
    """Kept in the database, so that every backup and every machine has it."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="attachments")
    name = models.CharField(max_length=255)
    size = models.PositiveIntegerField(help_text="In bytes.")
    sha256 = models.CharField(max_length=64)
    content = models.BinaryField()
    uploaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(auto_now_add=True)

    objects = _WithoutContent()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name


class Comment(models.Model):
    """The start of a thread, or a reply. No relation leads here: read through `review.comments`, which hides drafts."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    parent = models.ForeignKey("self", models.CASCADE, null=True, blank=True, related_name="+")
    text = models.TextField()
    finding_key = models.JSONField(null=True, blank=True, help_text="Rule, reach, storm and part.")
    reach = models.TextField(blank=True)
    station = models.FloatField(null=True, blank=True)
    citation = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    from_agency = models.BooleanField()
    created_at = models.DateTimeField(auto_now_add=True)
    released_at = models.DateTimeField(null=True, blank=True)
    resolved_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    resolved_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Comment {self.pk}"

    @property
    def is_private(self) -> bool:
        return self.released_at is None

    @property
    def is_resolved(self) -> bool:
        return self.resolved_at is not None


class Tick(models.Model):
    """A reviewer's word, in one round, that an item of the checklist is met, does not apply, or is acknowledged."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="ticks")
    item = models.TextField()
    ticked_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    ticked_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["submission", "item"], name="item_ticked_once_in_a_round")]

    def __str__(self) -> str:
        return self.item


class Variance(models.Model):
    """Leave for one finding not to pass. It belongs to the project and agency of the round it was asked in."""

    class Status(models.TextChoices):
        PENDING = "pending", "Pending"
        GRANTED = "granted", "Granted"
        REFUSED = "refused", "Refused"

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="variances")
    finding_key = models.JSONField(help_text="Rule, reach, storm and part.")
    occurrence = models.PositiveIntegerField(default=0, help_text="Which of several findings with that key, from 0.")
    finding = models.JSONField(help_text="The finding as it was asked for, and once granted, as it was granted.")
    inputs_sha256 = models.CharField(max_length=64)
    reasons = models.TextField()
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(auto_now_add=True)
    status = models.CharField(max_length=20, choices=Status, default=Status.PENDING)
    comment = models.TextField(blank=True)
    decided_in = models.ForeignKey(Submission, models.PROTECT, null=True, blank=True, related_name="+")
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    decided_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Variance {self.pk}"

    @property
    def terms(self) -> dict[str, Any]:
        """What a grant binds, as the history records it."""
        found = {name: self.finding[name] for name in ("status", "value", "comparison", "limit", "unit", "message")}
        bound = {"variance": self.pk, "key": self.finding_key, "occurrence": self.occurrence}
        return bound | found | {"inputs_sha256": self.inputs_sha256}


class Approval(ImmutableModel):
    """Exactly what was approved. Whoever has its `code` may verify it."""

    submission = models.OneToOneField(Submission, models.PROTECT, related_name="approval")
    code = models.CharField(max_length=40, unique=True)
    revision_sha256 = models.CharField(max_length=64)
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    edition_sha256 = models.CharField(max_length=64)
    engine_version = models.TextField()
    conditions = models.TextField(blank=True)
    variances = models.ManyToManyField(Variance, blank=True, related_name="+")
    approved_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    approved_at = models.DateTimeField()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Approval {self.pk}"

    @property
    def terms(self) -> dict[str, Any]:
        """What it binds, as the history records it."""
        return {
            "code": self.code,
            "revision_sha256": self.revision_sha256,
            "edition_sha256": self.edition_sha256,
            "engine_version": self.engine_version,
            "conditions": self.conditions,
            "variances": sorted(self.variances.values_list("pk", flat=True)),
            "approved_by": self.approved_by_id,
            "approved_at": int(self.approved_at.timestamp()),
        }
