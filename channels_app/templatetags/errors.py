"""Errors as a page lists them."""

from collections.abc import Iterable

from django import template

from criteria.errors import FieldError

register = template.Library()


@register.filter
def by_message(errors: Iterable[FieldError]) -> list[tuple[str, list[str]]]:
    """Each message once with its places, so that a fault in every row of a column hides no other."""
    places: dict[str, list[str]] = {}
    for error in errors:
        places.setdefault(error.message, []).append(error.field)
    return list(places.items())
