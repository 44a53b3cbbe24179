"""Every route that config/urls.py serves, however deeply it is included."""

import re

from django.urls import URLResolver, get_resolver

API = "api/v1/"


def routes(patterns=None, prefix=""):
    """Each view by its route, with every parameter written `{name}`."""
    found = {}
    for each in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + plain(str(each.pattern))
        inner = routes(each.url_patterns, route) if isinstance(each, URLResolver) else {route: each.callback}
        found |= {(f"{key} (again)" if key in found else key): view for key, view in inner.items()}
    return found


def plain(pattern):
    named = re.sub(r"\(\?P<(\w+)>[^()]*\)|<(?:\w+:)?(\w+)>", lambda match: f"{{{match[1] or match[2]}}}", pattern)
    return re.sub(r"_id}", "}", named).removeprefix("^").removesuffix("$").replace("\\", "")
