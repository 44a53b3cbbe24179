"""The examples, for the pages that offer them."""

from django import template
from django.http import HttpRequest

from channels_app.demo import accounts
from channels_app.demo.offers import Offered, offered

register = template.Library()


@register.simple_tag
def demo_examples(request: HttpRequest) -> list[Offered]:
    return offered() if accounts.open_to(request) else []
