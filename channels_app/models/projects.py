"""The rows that people edit. Write them through `channels_app.projects.editing`, which validates the whole design.

Numbers are in the project's units. Each `details` holds the design fields that have no column, so the design
document can grow without a migration.
"""

from django.db import models

from channels_app.models.people import Organisation
from criteria.models import CriteriaPack


class Project(models.Model):
    class Units(models.TextChoices):
        US = "US", "US customary"
        SI = "SI", "SI"

    firm = models.ForeignKey(Organisation, models.PROTECT, related_name="projects")
    name = models.TextField()
    units = models.CharField(max_length=2, choices=Units)
    pack = models.ForeignKey(CriteriaPack, models.PROTECT, related_name="projects")
    details = models.JSONField(default=dict, blank=True)
    design_sha256 = models.CharField(max_length=64, help_text="The hash of the design as it now stands.")
    created_at = models.DateTimeField(auto_now_add=True)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-updated_at", "-id"]
        indexes = [models.Index(fields=["firm", "-updated_at", "-id"], name="latest_projects")]

    def __str__(self) -> str:
        return self.name


class Evidence(models.Model):
    """An unsolved item or a submitted result that the project has held. It stays when the design loses it."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="evidence")
    key = models.CharField(max_length=64)
    sentence = models.TextField()

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "evidence"
        constraints = [models.UniqueConstraint(fields=["project", "key"], name="evidence_once_in_project")]

    def __str__(self) -> str:
        return self.sentence


class DesignStorm(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="storms")
    name = models.TextField()
    return_period = models.FloatField(null=True, blank=True, help_text="In years.")
    position = models.PositiveIntegerField()
    details = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["project", "name"], name="storm_name_once_in_project")]

    def __str__(self) -> str:
        return self.name


class Reach(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="reaches")
    name = models.TextField()
    position = models.PositiveIntegerField()
    length = models.FloatField(null=True, blank=True)
    slope = models.FloatField(null=True, blank=True)
    downstream_invert = models.FloatField(null=True, blank=True)
    drains_to = models.ForeignKey("self", models.SET_NULL, null=True, blank=True, related_name="tributaries")
    details = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ["position"]
        verbose_name_plural = "reaches"
        constraints = [models.UniqueConstraint(fields=["project", "name"], name="reach_name_once_in_project")]

    def __str__(self) -> str:
        return self.name


class Flow(models.Model):
    reach = models.ForeignKey(Reach, models.CASCADE, related_name="flows")
    storm = models.ForeignKey(DesignStorm, models.CASCADE, related_name="flows")
    discharge = models.FloatField(null=True, blank=True, help_text="Null while it is not yet known.")

    class Meta:
        ordering = ["storm__position"]
        constraints = [models.UniqueConstraint(fields=["reach", "storm"], name="one_flow_for_reach_and_storm")]

    def __str__(self) -> str:
        return f"{self.reach}, {self.storm}"
