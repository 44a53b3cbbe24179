"""How numbers and statuses are shown on pages."""

from collections.abc import Sized
from decimal import Decimal
from functools import lru_cache
from typing import Any
from urllib.parse import urlencode

from django import template
from django.template.loader import render_to_string
from django.utils.html import format_html_join

from channels_app.figures.key import key_of
from channels_app.models import Run
from criteria.units import System, show_station

register = template.Library()
register.filter("key", key_of)

# The word and tone of each verdict and each status of a finding, run or submission.
STATUSES = {
    "pass": ("Pass", "good"),
    "fail": ("Fail", "bad"),
    "advisory": ("Advisory", "warn"),
    "missing": ("Missing", "unknown"),
    "incomplete": ("Incomplete", "unknown"),
    "unchecked": ("Not checked", "plain"),
    "queued": ("Queued", "info"),
    "running": ("Running", "info"),
    "failed": ("Check broke off", "bad"),
    "submitted": ("Awaiting review", "info"),
    "changes_requested": ("Changes requested", "warn"),
    "approved": ("Approved", "good"),
    "approved_with_conditions": ("Approved with conditions", "good"),
    "in_review": ("In review", "info"),
    "rejected": ("Rejected", "bad"),
}
SIGNS = {">=": "≥", "<=": "≤"}
FIGURES = 3


def _look_of(status: str) -> dict[str, str]:
    word, status_tone = STATUSES.get(status, (status.replace("_", " ").capitalize(), "plain"))
    return {"word": word, "tone": status_tone}


@register.simple_tag
@lru_cache(maxsize=64)  # a list has a hundred of them
def badge(status: str) -> str:
    return render_to_string("components/badge.html", _look_of(status))


@register.inclusion_tag("components/badge.html")
def warnings_badge(warnings: Sized) -> dict[str, str]:
    return {"word": f"{len(warnings)} warning{'s' * (len(warnings) > 1)}", "tone": "warn"}


@register.filter
def outcome(run: Run | None) -> str:
    """A run's verdict, or its status while it has none."""
    return (run.verdict or run.status) if run else "unchecked"


@register.filter
def tone(status: str) -> str:
    return _look_of(status)["tone"]


@register.filter
def number(value: Any, figures: int = FIGURES) -> str:
    """Significant figures, keeping every whole digit and never an exponent. An unknown value is a dash."""
    if value is None or value == "":
        return "—"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if abs(value) >= 10**figures:
        return f"{value:,.0f}"
    return f"{Decimal(f'{value:.{figures}g}'):,f}"


@register.filter
def entered(value: Any) -> str:
    """An input, which is not rounded as a result is."""
    return number(value, 10)


@register.filter
def percent(ratio: float | None) -> str:
    return number(None) if ratio is None else f"{number(100 * ratio, 6)}%"


@register.simple_tag
def compared(finding: dict[str, Any]) -> dict[str, str]:
    """A finding's value and limit, with enough figures that rounding never contradicts its status."""
    value, limit, figures = finding["value"], finding["limit"], FIGURES
    may_tie = finding["status"] == "pass" and finding["comparison"] in SIGNS
    while not may_tie and figures < 10 and number(value, figures) == number(limit, figures):
        figures += 1

    def with_unit(amount: Any) -> str:
        return f"{number(amount, figures)} {finding['unit'] or ''}".strip() if amount is not None else number(None)

    sign = SIGNS.get(finding["comparison"], finding["comparison"]) if limit is not None else None
    return {"value": with_unit(value), "limit": f"{sign or ''} {with_unit(limit)}".strip()}


@register.filter
def step_rows(steps: list[dict[str, Any]]) -> str:
    """A page has hundreds of these rows, which took a template a third of its time."""
    row = '<tr><td>{}</td><td class="number">{} {}</td><td><code>{}</code></td><td class="muted">{}</td></tr>'
    said = ("unit", "equation", "citation")
    cells = ((step["label"], number(step["value"], 4), *(step.get(name) or "" for name in said)) for step in steps)
    return format_html_join("\n", row, cells)


@register.filter
def level(value: float | None) -> str:
    """An elevation, depth or offset, to the hundredth whatever its size."""
    return number(None) if value is None else f"{round(value, 2) + 0:,.2f}"


@register.filter
def station(value: float | None, system: System) -> str:
    return number(None) if value is None else show_station(value, system)


@register.simple_tag
def fresh_query(**values: object) -> str:
    """Unlike `querystring`, it keeps nothing of the page's own address."""
    return "?" + urlencode({key: value for key, value in values.items() if value not in (None, "")})
