"""The links in the masthead."""

from typing import Any

from django import template
from django.http import HttpRequest
from django.urls import reverse

from channels_app.demo import accounts
from channels_app.models import User
from channels_app.review import access

register = template.Library()


@register.inclusion_tag("components/navigation.html")
def navigation(request: HttpRequest, user: User) -> dict[str, Any]:
    """Only the parts of the site in which the user has something to do."""
    reviews = access.agencies_of(user).exists()
    parts = [
        (
            "Projects",
            "projects",
            ("/projects/", "/runs/", "/comparisons/"),
            not reviews or access.firms_of(user).exists(),
        ),
        ("Review queue", "queue", ("/submissions/",), reviews),
        ("Calculators", "calculators", ("/calculators/",), True),
        ("Criteria", "packs", ("/packs/", "/drafts/"), True),
        ("People", "people", ("/people/", "/organisations/", "/members/"), access.administered_by(user).exists()),
        ("Examples", "demo", ("/demo/",), accounts.open_to(request)),
    ]
    links = [(label, reverse(route), request.path.startswith(paths)) for label, route, paths, shown in parts if shown]
    return {"links": links, "user": user, "unread": user.notices.filter(read_at=None).count()}
