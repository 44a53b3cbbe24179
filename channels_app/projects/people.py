"""Accounts, organisations, members and API tokens. Bad input raises `InputError`, with the argument as its field."""

import hashlib
import secrets
from collections.abc import Iterable

from django.conf import settings
from django.contrib.auth.password_validation import validate_password
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import models, transaction
from django.utils import timezone

from channels_app.models import ApiToken, Membership, Organisation, User
from channels_app.security.throttles import count_own_password
from criteria.errors import FieldError, InputError
from criteria.models import CriteriaPack

Role = Membership.Role
ROLES = {
    Organisation.Kind.FIRM.value: (Role.ADMINISTRATOR, Role.ENGINEER, Role.VIEWER),
    Organisation.Kind.AGENCY.value: (Role.ADMINISTRATOR, Role.REVIEWER, Role.VIEWER),
}


def needs_administrator() -> bool:
    """Whether the site has yet to be set up. Demo accounts do not count."""
    return not User.objects.filter(is_superuser=True).exists()


@transaction.atomic
def create_first_administrator(
    *, username: str, password: str, firm_name: str, name: str = "", email: str = ""
) -> User:
    # There is no user yet to lock, so two first visits take turns on a row that is always there.
    ContentType.objects.select_for_update().get(pk=ContentType.objects.get_for_model(User).pk)
    if not needs_administrator():
        raise InputError.at("", "This site already has an administrator. Sign in instead.")
    user = _with_password(username=username, password=password, name=name, email=email)
    user.is_superuser = True
    user.save(update_fields=["is_superuser"])
    firm = Organisation(name=firm_name.strip(), kind=Organisation.Kind.FIRM)
    save_valid(firm, name="firm_name")
    add_member(organisation=firm, user=user, role=Role.ADMINISTRATOR)
    return user


def require_passwords() -> None:
    if not settings.PASSWORDS:
        raise InputError.at("", f"This site has no passwords. Everyone signs in with {settings.OIDC_NAME}.")


def create_user(*, username: str, password: str, name: str = "", email: str = "") -> User:
    require_passwords()
    return _with_password(username=username, password=password, name=name, email=email)


def _with_password(*, username: str, password: str, name: str, email: str) -> User:
    # Names do not all split into a first and a last, so the whole name is kept in the first.
    user = User(username=User.normalize_username(username.strip()), first_name=name.strip(), email=email.strip())
    if User.objects.filter(username__iexact=user.username).exists():
        raise InputError.at("username", "That username is taken.")
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise InputError([FieldError("password", message) for message in error.messages]) from error
    user.set_password(password)
    save_valid(user, first_name="name")
    return user


def user_named(username: str) -> User:
    user = User.objects.filter(username__iexact=username).first()
    if user is None:
        raise InputError.at("username", "No account has this username.")
    return user


def update_account(*, user: User, name: str | None = None, email: str | None = None, password: str = "") -> User:
    """The address can reset the password, so changing it takes the password."""
    user = User.objects.get(pk=user.pk)  # A refused change must not show on the caller's copy.
    if email is not None and email.strip() != user.email:
        if not (settings.PASSWORDS and user.has_usable_password()):
            raise InputError.at("email", f"Your address comes from {settings.OIDC_NAME}. Change it there.")
        count_own_password(user)
        if not user.check_password(password):
            raise InputError.at("password", "Give your current password to change the address.")
        user.email = email.strip()
    if name is not None:
        user.first_name = name.strip()
    save_valid(user, first_name="name")
    return user


@transaction.atomic
def create_organisation(*, name: str, kind: str, packs: Iterable[CriteriaPack] = ()) -> Organisation:
    organisation = Organisation(name=name.strip(), kind=kind)
    save_valid(organisation)
    if kind == Organisation.Kind.AGENCY:
        set_packs(agency=organisation, packs=packs)
    return organisation


@transaction.atomic
def set_packs(*, agency: Organisation, packs: Iterable[CriteriaPack]) -> None:
    """Replace the criteria under which an agency reviews."""
    if agency.kind != Organisation.Kind.AGENCY:
        raise InputError.at("packs", "Only an agency reviews under criteria.")
    agency.packs.set(packs)


def check_role(organisation: Organisation, role: str) -> None:
    if role not in (roles := ROLES[organisation.kind]):
        raise InputError.at("role", f"Choose one of: {', '.join(roles)}.")


@transaction.atomic
def add_member(*, organisation: Organisation, user: User, role: str) -> Membership:
    """Add the user, or change the role that they have."""
    check_role(organisation, role)
    if role != Role.ADMINISTRATOR:
        _step_down(organisation, leaving=user)
    membership, _ = organisation.memberships.update_or_create(user=user, defaults={"role": role})
    return membership


@transaction.atomic
def remove_member(*, membership: Membership) -> None:
    _step_down(membership.organisation, leaving=membership.user)
    membership.delete()


def create_token(*, user: User, name: str) -> tuple[ApiToken, str]:
    """The token and its secret, which cannot be had again."""
    secret = f"thw_{secrets.token_urlsafe(32)}"
    token = ApiToken(user=user, name=name.strip(), prefix=secret[:10], sha256=digest(secret))
    save_valid(token)
    return token, secret


def revoke_token(*, token: ApiToken) -> None:
    token.revoked_at = token.revoked_at or timezone.now()
    token.save(update_fields=["revoked_at"])


def revoke_tokens(*, user: User) -> None:
    user.tokens.filter(revoked_at=None).update(revoked_at=timezone.now())


def find_token(secret: str) -> ApiToken | None:
    """The token with this secret, unless it has been revoked or its user deactivated."""
    live = ApiToken.objects.filter(revoked_at=None, user__is_active=True)
    return live.select_related("user").filter(sha256=digest(secret)).first()


def digest(secret: str) -> str:
    # A secret of 256 random bits cannot be guessed, so it needs neither salt nor a slow hash.
    return hashlib.sha256(secret.encode()).hexdigest()


def _step_down(organisation: Organisation, leaving: User) -> None:
    """Keep one administrator, and leave a former one no invitation with which to come back."""
    administrators = organisation.memberships.select_for_update().filter(role=Role.ADMINISTRATOR)
    if [membership.user_id for membership in administrators] == [leaving.pk]:
        raise InputError.at("role", f"{leaving} is the only administrator of {organisation}.")
    now = timezone.now()
    unused = organisation.invitations.filter(accepted_at=None, revoked_at=None, expires_at__gt=now)
    if not leaving.is_superuser:
        unused.filter(invited_by=leaving).update(revoked_at=now)


def save_valid(row: models.Model, **arguments: str) -> None:
    """Validate and save. `arguments` names the argument behind each column that is called something else."""
    try:
        row.full_clean()
    except ValidationError as error:
        fields = {NON_FIELD_ERRORS: "", **arguments}
        problems = error.message_dict.items()
        raise InputError(
            [FieldError(fields.get(column, column), message) for column, messages in problems for message in messages]
        ) from error
    row.save()
