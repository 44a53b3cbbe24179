"""Notices in the application, invitations, and the mail that carries either."""

from django.db import models
from django.utils import timezone

from channels_app.models.jobs import Work
from channels_app.models.people import Membership, Organisation, User


class Notice(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="notices")
    kind = models.CharField(max_length=50, help_text="What happened, for programs to tell notices apart.")
    subject = models.CharField(max_length=300)
    body = models.TextField(blank=True)
    path = models.CharField(max_length=300, help_text="The page that it is about.")
    created_at = models.DateTimeField(auto_now_add=True)
    read_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["user", "read_at"], name="unread_notices"),
            models.Index(fields=["user", "-id"], name="latest_notices"),
        ]

    def __str__(self) -> str:
        return self.subject


class Invitation(models.Model):
    """Only the secret's hash is kept. A mailed invitation has none until the worker writes its mail."""

    class Status(models.TextChoices):
        OPEN = "open"
        ACCEPTED = "accepted"
        REVOKED = "revoked"
        EXPIRED = "expired"

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="invitations")
    email = models.EmailField()
    role = models.CharField(max_length=20, choices=Membership.Role)
    sha256 = models.CharField(max_length=64, blank=True, db_index=True)
    invited_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    accepted_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()
    accepted_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Invitation of {self.email} to {self.organisation}"

    @property
    def status(self) -> str:
        if self.accepted_at:
            return self.Status.ACCEPTED
        if self.revoked_at:
            return self.Status.REVOKED
        return self.Status.EXPIRED if self.expires_at <= timezone.now() else self.Status.OPEN


class Mail(Work):
    """One message to send, about one of three things. The worker writes its text, so no secret link is stored."""

    task = "send_mail"
    needs_engine = False

    notice = models.OneToOneField(Notice, models.CASCADE, null=True, blank=True, related_name="mail")
    invitation = models.OneToOneField(Invitation, models.CASCADE, null=True, blank=True, related_name="mail")
    password_of = models.ForeignKey(User, models.CASCADE, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return f"Mail {self.pk}"
