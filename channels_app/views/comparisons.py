"""One design under every pack, side by side."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from channels_app.authoring import comparisons
from channels_app.authoring.access import comparisons_for
from channels_app.design.warnings import warnings_in
from channels_app.models import ComparisonRow
from channels_app.review import access
from channels_app.views.common import UserRequest, editable_project
from channels_app.views.findings import Json
from criteria.errors import InputError
from criteria.findings import WORST_FIRST


class Cell(NamedTuple):
    row: ComparisonRow
    worst: Json | None
    others: int  # how many more findings of the topic do not pass


@login_required
@require_POST
def start(request: UserRequest, project_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    try:
        return redirect("comparison", comparisons.start_comparison(project=project, user=request.user).pk)
    except InputError as failure:
        for error in failure.errors:
            messages.error(request, f"{error.field}: {error.message}")
        return redirect("project", project.pk)


@login_required
def comparison_page(request: UserRequest, comparison_id: int) -> HttpResponse:
    comparison = get_object_or_404(comparisons_for(request.user), pk=comparison_id)
    project = comparison.revision.project
    rows = list(comparison.rows.select_related("edition__pack").defer("edition__source_json"))
    context = {
        "comparison": comparison,
        "project": project,
        "rows": rows,
        "verdicts": [(row, warnings_in(row.findings)) for row in rows],
        "topics": [] if comparison.is_pending else grid(rows),
        "can_edit": access.can_edit(request.user, project),
    }
    return render(request, "packs/side_by_side.html", context)


def grid(rows: Sequence[ComparisonRow]) -> list[tuple[str, list[Cell]]]:
    """Each topic with its worst finding under each pack, and the worst topics first."""
    topics: dict[str, list[list[Json]]] = {}
    for column, row in enumerate(rows):
        for finding in sorted(row.findings, key=severity):
            topics.setdefault(finding["topic"], [[] for _ in rows])[column].append(finding)
    ordered = sorted(topics, key=lambda topic: (min(severity(each[0])[0] for each in topics[topic] if each), topic))
    return [
        (topic.replace("_", " ").capitalize(), [_cell(*pair) for pair in zip(rows, topics[topic], strict=True)])
        for topic in ordered
    ]


def severity(finding: Json) -> tuple[int, float]:
    """By status, and then by how little room is left, as a share of the limit."""
    value, limit, sign = finding["value"], finding["limit"], finding["comparison"] or ""
    room = inf
    if value is not None and limit is not None and sign.startswith(("<", ">")):
        room = (value - limit if sign.startswith(">") else limit - value) / (abs(limit) or 1)
    return WORST_FIRST.index(finding["status"]), room


def _cell(row: ComparisonRow, findings: list[Json]) -> Cell:
    return Cell(row, next(iter(findings), None), sum(each["status"] != "pass" for each in findings[1:]))
