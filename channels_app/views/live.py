"""The parts of the reach editor that follow what is typed. Nothing is stored."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from channels_app.design.live import Preview, SizeMap
from channels_app.forms.document import UNIT_LABELS, Json
from channels_app.forms.reach import ReachForm
from channels_app.forms.tables import MOST_ERRORS
from channels_app.projects import previews
from channels_app.views.common import UserRequest, editable_reach
from channels_app.views.findings import MOST_LISTED, STATUS_WORDS, worst_first
from channels_app.views.resent import preview
from criteria.errors import InputError


@preview()
@login_required
@require_POST
def findings(request: UserRequest, project_id: int, reach_id: int | None = None) -> HttpResponse:
    context = _answer(request, project_id, reach_id, previews.preview_reach, _listed)
    return render(request, "projects/live_findings.html", context)


@preview()
@login_required
@require_POST
def sizes(request: UserRequest, project_id: int, reach_id: int | None = None) -> HttpResponse:
    context = _answer(request, project_id, reach_id, previews.size_map, _keyed)
    return render(request, "projects/live_sizes.html", context)


def _answer(
    request: UserRequest, project_id: int, reach_id: int | None, ask: Callable[..., Any], show: Callable[[Any], Json]
) -> Json:
    project, reach = editable_reach(request, project_id, reach_id)
    form = ReachForm(request.POST, project=project, reach=reach)
    errors: list[tuple[str | None, str]] = [(name, str(each)) for name, found in form.errors.items() for each in found]
    if not errors:
        try:
            answer = ask(project=project, data=form.document(), reach=reach)
            return show(answer) | {"unit": UNIT_LABELS[project.units]["length"]}
        except InputError as failure:
            errors = [form.locate(error) for error in failure.errors]
    return _still_wanted(form, errors)


def _still_wanted(form: ReachForm, errors: list[tuple[str | None, str]]) -> Json:
    """A blank field is not a mistake yet, so it is only named."""
    labels = {each.name: each.context + each.label for each in form.inputs}
    blank = {name for name, _ in errors if name and not str(form[name].value() or "").strip()}
    if not form.surveyed:  # The document asks for these only once all else is right.
        blank |= {name for name in ("length", "slope") if not str(form[name].value() or "").strip()}
    return {
        "needed": [(form[name].id_for_label, label) for name, label in labels.items() if name in blank],
        "problems": [(labels.get(name or ""), message) for name, message in errors if name not in blank][:MOST_ERRORS],
    }


def _listed(preview: Preview) -> Json:
    found = worst_first(preview.plain_findings)
    counts = Counter(each["status"] for each in found)
    passed = [each for each in found if each["status"] == "pass"]
    others = [each for each in found if each["status"] != "pass"]
    return {
        "preview": preview,
        "topics": [topic.replace("_", " ") for topic in preview.deferred_topics],
        "open": others[:MOST_LISTED],
        "passed": passed[:MOST_LISTED],
        "counts": [f"{counts[status]} {word}" for status, word in STATUS_WORDS.items() if counts[status]],
        "unlisted": len(others[MOST_LISTED:]) + len(passed[MOST_LISTED:]),
    }


def _keyed(sizes: SizeMap) -> Json:
    """Each rule gets a number, which stands for it in the cells."""
    cells = [cell for row in sizes.rows for cell in row]
    rules = list(dict.fromkeys(rule for cell in cells if cell.status == "fail" for rule in cell.rules))
    rows = [
        [(cell, [n for n, rule in enumerate(rules, 1) if rule in cell.rules]) for cell in row] for row in sizes.rows
    ]
    statuses = {cell.status for cell in cells}
    return {"sizes": sizes, "rules": rules, "rows": rows[::-1], "statuses": statuses}
