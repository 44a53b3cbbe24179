"""The demo's firm and agency, and the account of each."""

from typing import NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.utils.crypto import salted_hmac

from channels_app.models import Membership, Organisation, User
from channels_app.projects import people
from criteria.editions import packs_in_force

FIRM, AGENCY = "Demo firm", "Demo agency"
USERNAMES = {"engineer": "demo-engineer", "reviewer": "demo-reviewer"}
_PROXY_HEADERS = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-IP")


class Parties(NamedTuple):
    firm: Organisation
    agency: Organisation
    engineer: User
    reviewer: User


def existing() -> list[User]:
    return list(User.objects.filter(username__in=USERNAMES.values()).order_by("username"))


def password_of(username: str) -> str:
    """Derived from the secret key, so that it is this installation's own and can be printed at every start."""
    return salted_hmac("thalweg.demo", username, algorithm="sha256").hexdigest()[:20]


def open_to(request: HttpRequest) -> bool:
    """Whether the accounts need no password: under `thalweg serve --demo`, and never through a proxy."""
    return settings.DEMO and settings.PASSWORDS and not any(name in request.headers for name in _PROXY_HEADERS)


def unclaimed(role: str) -> User | None:
    """The account of that role, unless somebody has made it their own or given it more than the demo."""
    user = User.objects.filter(username=USERNAMES.get(role, ""), is_active=True, is_superuser=False).first()
    if user and not user.memberships.exclude(organisation__name__in=(FIRM, AGENCY)).exists():
        return user if user.check_password(password_of(user.username)) else None
    return None


def create() -> Parties:
    firm = people.create_organisation(name=FIRM, kind=Organisation.Kind.FIRM)
    agency = people.create_organisation(
        name=AGENCY, kind=Organisation.Kind.AGENCY, packs=packs_in_force().filter(agency=None)
    )
    return Parties(firm, agency, _member(firm, Membership.Role.ENGINEER), _member(agency, Membership.Role.REVIEWER))


def _member(organisation: Organisation, role: str) -> User:
    username = USERNAMES[role]
    user = people.create_user(username=username, password=password_of(username), name=f"Demo {role}")
    people.add_member(organisation=organisation, user=user, role=role)
    return user
