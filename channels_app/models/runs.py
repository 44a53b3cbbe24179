"""Snapshots of a design, and the checks made of them."""

from django.db import models
from django.db.models.fields.json import KT

from channels_app.models.jobs import Work
from channels_app.models.people import User
from channels_app.models.projects import Project
from criteria.models import Edition, ImmutableModel


class Revision(ImmutableModel):
    """A design as it once stood. A project that returns to an earlier design returns to that revision."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    document = models.JSONField()
    # The project's name at the time: the only one that an agency may see. Lists read it without the document.
    name = models.GeneratedField(expression=KT("document__name"), output_field=models.TextField(), db_persist=True)
    sha256 = models.CharField(max_length=64)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="revision_number_once_in_project"),
            models.UniqueConstraint(fields=["project", "sha256"], name="revision_hash_once_in_project"),
        ]

    def __str__(self) -> str:
        return f"{self.name}, revision {self.number}"


class Run(Work):
    """One revision checked under one edition by one version of the engine."""

    class Verdict(models.TextChoices):
        PASS = "pass"
        FAIL = "fail"
        INCOMPLETE = "incomplete"

    task = "solve_run"

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="runs")
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="runs")
    verdict = models.CharField(max_length=20, choices=Verdict, blank=True)
    report = models.JSONField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["revision", "edition", "engine_version"],
                condition=~models.Q(status__in=["failed", "cancelled"]),
                name="one_live_run_of_a_revision",
            )
        ]

    def __str__(self) -> str:
        return f"Run {self.pk}"
