"""The links in the masthead."""

from typing import Any

from django import template
from django.http import HttpRequest
from django.urls import reverse

from channels_app.demo import accounts
from channels_app.models import Membership, Organisation, User

register = template.Library()

Part = tuple[str, str, tuple[str, ...]]  # its label, its route, and how the paths of its pages start
PROJECTS: Part = ("Projects", "projects", ("/projects/", "/runs/", "/comparisons/", "/sizings/", "/studies/"))
QUEUE: Part = ("Review queue", "queue", ("/submissions/",))
CALCULATORS: Part = ("Calculators", "calculators", ("/calculators/",))
CRITERIA: Part = ("Criteria", "packs", ("/packs/", "/drafts/"))
PEOPLE: Part = ("People", "people", ("/people/", "/organisations/", "/members/"))
EXAMPLES: Part = ("Examples", "demo", ("/demo/",))
VERIFY: Part = ("Verify", "verify-find", ("/verify/",))


@register.inclusion_tag("components/navigation.html", takes_context=True)
def navigation(context: template.Context) -> dict[str, Any]:
    """The page for a server error is rendered with no request and no user."""
    request, user = context.get("request"), context.get("user")
    path = request.path if request else ""
    if request and user and user.is_authenticated:
        parts, more = _parts_for(user, request), {"user": user, "unread": user.notices.filter(read_at=None).count()}
    else:
        parts, more = [CALCULATORS, CRITERIA, VERIFY], {"can_sign_in": path != reverse("set-up")}
    return {"links": [(label, reverse(route), path.startswith(paths)) for label, route, paths in parts], **more}


def _parts_for(user: User, request: HttpRequest) -> list[Part]:
    """Only the parts of the site in which the user has something to do."""
    standing = list(user.memberships.values_list("organisation__kind", "role"))
    kinds, roles = {kind for kind, _ in standing}, {role for _, role in standing}
    reviews = Organisation.Kind.AGENCY in kinds
    shown = {
        PROJECTS: Organisation.Kind.FIRM in kinds or not reviews,
        QUEUE: reviews,
        CALCULATORS: True,
        CRITERIA: True,
        PEOPLE: user.is_superuser or Membership.Role.ADMINISTRATOR in roles,
        EXAMPLES: accounts.open_to(request),
    }
    return [part for part in shown if shown[part]]
