"""Users, the firms and agencies that they belong to, and their API tokens."""

from django.contrib.auth.models import AbstractUser
from django.db import models

from criteria.models import CriteriaPack


class User(AbstractUser):
    """A superuser is the site's administrator, who manages accounts but sees no more projects than any member."""

    def __str__(self) -> str:
        return self.get_full_name() or self.username


class Identity(models.Model):
    """Who a user is to an OpenID Connect provider. Unlike an address or a name, a subject is never reassigned."""

    user = models.ForeignKey(User, models.CASCADE, related_name="identities")
    issuer = models.CharField(max_length=500)
    subject = models.CharField(max_length=255)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["issuer", "subject"], name="one_account_for_an_identity"),
            models.UniqueConstraint(fields=["issuer", "user"], name="one_identity_at_a_provider"),
        ]

    def __str__(self) -> str:
        return f"{self.subject} at {self.issuer}"


class Organisation(models.Model):
    class Kind(models.TextChoices):
        FIRM = "firm"
        AGENCY = "agency"

    name = models.CharField(max_length=200, unique=True)
    kind = models.CharField(max_length=20, choices=Kind)
    packs = models.ManyToManyField(
        CriteriaPack, blank=True, related_name="agencies", help_text="The criteria that an agency reviews under."
    )
    review_days = models.PositiveSmallIntegerField(default=30, help_text="Calendar days that an agency gives a round.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class Membership(models.Model):
    class Role(models.TextChoices):
        ADMINISTRATOR = "administrator"
        ENGINEER = "engineer"
        REVIEWER = "reviewer"
        VIEWER = "viewer"

    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["user", "organisation"], name="one_role_in_an_organisation")]

    def __str__(self) -> str:
        return f"{self.user}, {self.role} at {self.organisation}"


class ApiToken(models.Model):
    """Only the secret's hash is kept, so a copy of the database signs nobody in."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100)
    prefix = models.CharField(max_length=16, help_text="The start of the secret, to tell tokens apart.")
    sha256 = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name
