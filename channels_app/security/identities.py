"""Which account belongs to a person whom the provider vouches for. A refusal is an `InputError`."""

import re
import time
from dataclasses import dataclass
from itertools import count

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest

from channels_app.models import Identity, User
from channels_app.projects import people
from criteria.errors import InputError

CONNECTING = "connecting_until"  # in the session
CONNECT_WITHIN = 600  # seconds


@dataclass(frozen=True)
class Person:
    issuer: str
    subject: str
    username: str
    name: str
    verified_email: str


def begin_connecting(request: HttpRequest) -> None:
    """For a caller that has just checked the password: a stolen session must not become a lasting way in."""
    request.session[CONNECTING] = time.time() + CONNECT_WITHIN


def connecting(request: HttpRequest) -> User | None:
    """The signed-in account, if it has just asked to be connected. The asking is good for one try."""
    asked = request.session.pop(CONNECTING, 0) > time.time()
    return request.user if asked and isinstance(request.user, User) else None


def is_connected(user: User) -> bool:
    return bool(settings.OIDC_ISSUER) and user.identities.filter(issuer=settings.OIDC_ISSUER).exists()


@transaction.atomic
def connect(*, user: User, person: Person) -> User:
    """An identity may leave an account that signing in made, as long as that belongs to no organisation."""
    known = Identity.objects.filter(issuer=person.issuer, subject=person.subject).first()
    if known and known.user != user:
        other = known.user
        if other.has_usable_password() or other.is_superuser or not other.is_active or other.memberships.exists():
            raise InputError.at("", f"That identity already signs in to another account, {other.username}.")
        known.delete()
    user.identities.update_or_create(issuer=person.issuer, defaults={"subject": person.subject})
    return user


@transaction.atomic
def account_of(person: Person) -> User:
    """By issuer and subject. Failing that, a new account, which has no role until it is given one."""
    known = Identity.objects.filter(issuer=person.issuer, subject=person.subject).first()
    user = known.user if known else _with_address(person) or _new_account(person)
    if not user.is_active:
        raise InputError.at("", "Your account on this site has been deactivated.")
    if not known:
        user.identities.create(issuer=person.issuer, subject=person.subject)
    # With no password its owner cannot change the address here, so it follows the provider's.
    if (address := _address(person)) and not (settings.PASSWORDS and user.has_usable_password()):
        user.email = address
        user.save(update_fields=["email"])
    return user


def _with_address(person: Person) -> User | None:
    """Anyone can type any address into an account here, so a match is believed only where the site says so."""
    address = _address(person)
    users = User.objects.filter(email__iexact=address).exclude(identities__issuer=person.issuer)
    if not address or not (found := list(users[:2])):
        return None
    user = found[0]
    if not settings.OIDC_MATCH_EMAIL or len(found) > 1 or user.is_superuser:
        advice = "Sign in with its password, and connect it on your account page."
        advice = advice if settings.PASSWORDS else "Ask whoever runs this site to let you connect it."
        raise InputError.at("", f"An account here already has the address {address}. {advice}")
    user.set_unusable_password()  # which also ends the sessions of whoever typed the address
    user.save(update_fields=["password"])
    people.revoke_tokens(user=user)
    return user


def _address(person: Person) -> str:
    try:
        return str(User._meta.get_field("email").clean(person.verified_email, None))
    except ValidationError:
        return ""


def _new_account(person: Person) -> User:
    wanted = User.normalize_username(person.username or person.verified_email or person.name)
    stem = re.sub(r"[^\w.@+-]+", "-", wanted).strip("-")[:140] or "user"
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    username = next(name for name in names if not User.objects.filter(username__iexact=name).exists())
    return User.objects.create_user(username, first_name="".join(filter(str.isprintable, person.name))[:150])
