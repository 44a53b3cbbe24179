"""The links in the masthead."""

from typing import Any

from django import template
from django.http import HttpRequest
from django.urls import reverse

from channels_app.demo import accounts
from channels_app.models import Membership, Organisation, User

register = template.Library()


@register.inclusion_tag("components/navigation.html")
def navigation(request: HttpRequest, user: User) -> dict[str, Any]:
    """Only the parts of the site in which the user has something to do."""
    standing = list(user.memberships.values_list("organisation__kind", "role"))
    kinds, roles = {kind for kind, _ in standing}, {role for _, role in standing}
    designs, reviews = Organisation.Kind.FIRM in kinds, Organisation.Kind.AGENCY in kinds
    administers = user.is_superuser or Membership.Role.ADMINISTRATOR in roles
    parts = [
        ("Projects", "projects", ("/projects/", "/runs/", "/comparisons/"), designs or not reviews),
        ("Review queue", "queue", ("/submissions/",), reviews),
        ("Calculators", "calculators", ("/calculators/",), True),
        ("Criteria", "packs", ("/packs/", "/drafts/"), True),
        ("People", "people", ("/people/", "/organisations/", "/members/"), administers),
        ("Examples", "demo", ("/demo/",), accounts.open_to(request)),
    ]
    links = [(label, reverse(route), request.path.startswith(paths)) for label, route, paths, shown in parts if shown]
    return {"links": links, "user": user, "unread": user.notices.filter(read_at=None).count()}
