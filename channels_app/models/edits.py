"""Who changed what in a project. `channels_app.projects.edits` writes and reads it."""

from django.db import models

from channels_app.models.people import User
from channels_app.models.projects import Project


class Edit(models.Model):
    """What one save did to one part of a design."""

    class Kind(models.TextChoices):
        ADDED = "added"
        CHANGED = "changed"
        DELETED = "deleted"

    project = models.ForeignKey(Project, models.CASCADE, related_name="edits")
    user = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    made_at = models.DateTimeField(auto_now_add=True)
    base_sha256 = models.CharField(max_length=64, help_text="The hash of the design before the save.")
    part = models.CharField(max_length=40, help_text="`settings`, `outfall`, `order`, `storm:ID` or `reach:ID`.")
    title = models.TextField(help_text="The part in words, such as `reach Swale`.")
    kind = models.CharField(max_length=10, choices=Kind)
    values = models.JSONField(
        default=dict,
        help_text="The `path`, `before` and `after` of each changed value, by a key that outlasts renaming.",
    )

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.user or 'Someone'} {self.kind} {self.title}"
