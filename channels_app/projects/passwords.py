"""Links that set a forgotten password: mailed to the account's owner, or handed over by an administrator."""

from datetime import timedelta

from django.conf import settings
from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.db import transaction
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode

from channels_app import jobs, notices
from channels_app.models import Mail, Membership, User
from channels_app.security.identities import is_connected
from criteria.errors import InputError

MAIL_INTERVAL = timedelta(minutes=5)  # so that the public form cannot flood an inbox


class ResetTokens(PasswordResetTokenGenerator):
    """A link also dies when the account joins another organisation, or whoever gave it stops being an administrator."""

    def _make_hash_value(self, user: User, timestamp: int) -> str:
        administrators = Q(role=Membership.Role.ADMINISTRATOR, organisation__in=user.memberships.values("organisation"))
        standing = list(Membership.objects.filter(Q(user=user) | administrators).values_list("pk", "role"))
        return f"{super()._make_hash_value(user, timestamp)}{user.is_superuser}{standing}"


reset_tokens = ResetTokens()


def reset_path(user: User) -> str:
    return reverse("password-set", args=[urlsafe_base64_encode(str(user.pk).encode()), reset_tokens.make_token(user)])


def mail_reset_link(*, user: User) -> None:
    if not Mail.objects.filter(password_of=user, created_at__gt=timezone.now() - MAIL_INTERVAL).exists():
        jobs.enqueue(Mail.objects.create(password_of=user))


def _why_not_reset(membership: Membership, administrator: User) -> str | None:
    """Whoever holds a link can become the account, so it must open nothing beyond this one organisation."""
    user = membership.user
    if user == administrator:
        return "Change your own password on your account page."
    if not settings.PASSWORDS or is_connected(user):  # a password would go round the provider's own checks
        return f"{user} signs in with {settings.OIDC_NAME}, so you cannot give them a password."
    if user.is_superuser or user.memberships.exclude(pk=membership.pk).exists():
        return (
            f"The account of {user} reaches beyond {membership.organisation}, so you cannot reset it. "
            "They can reset it by mail, or ask whoever runs this site's server."
        )
    return None


@transaction.atomic
def reset_by_administrator(*, membership: Membership, administrator: User) -> str:
    """The path of a link to hand to the member, who is told that it was made."""
    # Made before the check: a membership added in between then either refuses the link or voids it.
    path = reset_path(membership.user)
    if reason := _why_not_reset(membership, administrator):
        raise InputError.at("", reason)
    notices.notify(
        users=[membership.user],
        kind="password_link",
        subject=f"{administrator} made a link to reset your password",
        body="If you did not ask for it, change your password, and check your e-mail address and API tokens.",
        path=reverse("account"),
    )
    return path
