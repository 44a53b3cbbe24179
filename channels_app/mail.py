"""Writes and sends mail, on a worker. It is plain text, and its links start with the configured address."""

from datetime import timedelta
from urllib.parse import urlsplit

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.mail import EmailMessage
from django.db.models.functions import Now
from django.utils import timezone
from django.utils.dateformat import format as format_date

from channels_app import jobs
from channels_app.models import Invitation, Mail
from channels_app.projects import invitations, passwords

RETRY_SECONDS = 300


def send(mail: Mail) -> None:
    """Sends nothing if the invitation has closed, or the account has lost its address, since it was queued."""
    if not settings.SENDS_MAIL:
        raise ImproperlyConfigured("This worker has no THALWEG_MAIL_HOST.")
    user = mail.notice.user if mail.notice else mail.password_of
    if mail.invitation and mail.invitation.status == Invitation.Status.OPEN:
        _send_invitation(mail, mail.invitation)
    elif user is None or not user.is_active or not user.email:
        return
    elif mail.notice:
        _deliver(mail, user.email, mail.notice.subject, mail.notice.body, mail.notice.path)
    else:
        text = (
            f"Someone asked to reset the password of your Thalweg account, {user.username}. If it was not you, "
            "ignore this message.\n\nThis link sets a new password. It works once, for a day."
        )
        _deliver(mail, user.email, "Reset your password", text, passwords.reset_path(user))


def retry_if_failed(mail_id: int) -> None:
    """While it has tries left. A mail server is often away only for minutes."""
    failed = Mail.objects.filter(pk=mail_id, status=Mail.Status.FAILED, attempts__lt=jobs.MAXIMUM_ATTEMPTS)
    held_until = Now() + (timedelta(seconds=RETRY_SECONDS) + jobs.LEASE)  # or a sweep would hurry it
    if failed.update(status=Mail.Status.QUEUED, finished_at=None, held_until=held_until):
        jobs.send(Mail, mail_id, countdown=RETRY_SECONDS)


def _send_invitation(mail: Mail, invitation: Invitation) -> None:
    expiry = format_date(timezone.localtime(invitation.expires_at), "F j, Y, H:i T")
    text = (
        f"{invitation.invited_by} invites you to join {invitation.organisation} on Thalweg, where stormwater channels "
        f"are designed and reviewed. Your role: {invitation.role}.\n\nThis link works once, until {expiry}."
    )
    _deliver(mail, invitation.email, f"Join {invitation.organisation}", text, invitations.issue_link(invitation))


def _deliver(mail: Mail, address: str, subject: str, text: str, path: str) -> None:
    # A repeat after a crash has the same id, so that mail programs drop it. A repeated invitation has a new link.
    identity = f"{mail.pk}.{mail.created_at:%Y%m%d%H%M%S%f}.{mail.attempts if mail.invitation else 0}"
    EmailMessage(
        subject=" ".join(f"[Thalweg] {subject}".split()),
        body=f"{text}\n\n{settings.SITE_URL}/{path.lstrip('/')}\n".lstrip(),
        to=[address],
        headers={
            "Message-ID": f"<{identity}@{urlsplit(settings.SITE_URL).hostname}>",
            "Auto-Submitted": "auto-generated",
        },
    ).send()
