"""The rows that stand for work on the workers. `channels_app.jobs` moves them from status to status."""

from typing import ClassVar

from django.db import models

from channels_app.models.people import User


class Work(models.Model):
    """The truth about one task; the broker only carries its id. Whatever loses its worker is sent again."""

    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        FINISHED = "finished"
        FAILED = "failed"
        CANCELLED = "cancelled"

    PENDING = (Status.QUEUED, Status.RUNNING)
    FRUITLESS = (Status.FAILED, Status.CANCELLED)  # asking again makes a new one
    task: ClassVar[str]  # the name of its function in `channels_app.tasks`
    queue: ClassVar[str] = "celery"  # or "long", for what may take minutes
    needs_engine: ClassVar[bool] = True  # whether only the engine version that it was made for may do it

    engine_version = models.CharField(max_length=50)
    status = models.CharField(max_length=20, choices=Status, default=Status.QUEUED, db_index=True)
    error = models.TextField(blank=True)
    attempts = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)
    started_at = models.DateTimeField(null=True, blank=True)
    finished_at = models.DateTimeField(null=True, blank=True)
    held_until = models.DateTimeField(null=True, blank=True, help_text="The sweep leaves it alone until then.")

    class Meta:
        abstract = True

    @property
    def is_pending(self) -> bool:
        return self.status in self.PENDING


class Job(Work):
    """Work of many steps that someone asked for and can watch."""

    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        abstract = True
        ordering = ["-id"]
