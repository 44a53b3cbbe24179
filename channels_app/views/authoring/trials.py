"""Trying a draft on its examples and on any design, and keeping an outcome as an example."""

from contextlib import suppress

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.shortcuts import redirect

from channels_app.design import Report
from channels_app.design.examples import Outcome, run_examples
from channels_app.formats.document import read
from channels_app.forms.authoring.base import Json
from channels_app.forms.authoring.trials import KeepForm, TrialForm
from channels_app.views.authoring.editor import Editor
from channels_app.views.common import UserRequest, posted
from channels_app.views.findings import worst_first
from channels_app.views.resent import preview
from criteria.errors import InputError
from criteria.examples import Example
from criteria.pack import Pack
from criteria.schema import validate
from criteria.text import dump_yaml


@login_required
def examples(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    if not (pack := editor.whole()):
        return redirect("draft-publish", slug)
    lead = "A pack carries examples: designs, with what it must say of them. All must hold before it is published."
    return editor.page("examples", "Try the draft", request.path, lead=lead, outcomes=run_examples(pack))


@preview(unless="keep")
@login_required
def trial(request: UserRequest, slug: str, number: int | None = None) -> HttpResponse:
    """A design that is typed or uploaded, or that of the example with this number."""
    editor = Editor(request, slug)
    if not (pack := editor.whole()):
        return redirect("draft-publish", slug)
    example = None if number is None else _example(pack, number)
    start = _starting_text(pack, example)
    form = TrialForm(posted(request) or ({"design": start} if example else None), request.FILES or None)
    form.initial = {"design": start}
    tab, title = editor.address("draft-try"), f"Example: {example.name}" if example else "Try a design"
    if not (tried := _tried(form, pack) if form.is_valid() else None):
        return editor.page("trial", title, tab, form=form)
    design, report = tried
    keep = KeepForm(
        request.POST if "keep" in request.POST else None,
        report=report,
        name=example.name if example else report.solution.design.name,
        own_rules={str(rule["id"]) for rule in editor.source.get("rules") or [] if editor.source.get("extends")},
    )
    if keep.is_valid():
        kept = keep.example({key: value for key, value in design.items() if key != "criteria"})
        others = [each for each in editor.source.get("examples") or [] if each["name"] != kept["name"]]
        if editor.save(editor.source | {"examples": [*others, kept]}, keep, f"examples.{len(others)}."):
            return editor.done(f"Kept the example {kept['name']}.", tab)
    findings = worst_first([finding.as_dict() for finding in report.findings])
    shown = {"verdict": report.verdict, "findings": findings, "units": report.solution.design.units}
    return editor.page("trial", title, tab, form=form, keep=keep, text=form.text(), run={"report": shown})


@login_required
def remove_example(request: UserRequest, slug: str, number: int) -> HttpResponse:
    editor = Editor(request, slug)
    others = list(editor.source.get("examples") or [])
    if not 1 <= number <= len(others):
        raise Http404
    name = others.pop(number - 1)["name"]
    form, tab = editor.confirmation(), editor.address("draft-try")
    if form.is_valid() and editor.save(editor.source | {"examples": others}, form):
        return editor.done(f"Removed the example {name}.", tab)
    text = "The pack will no longer be held to it."
    return editor.page(
        "confirm", f"Remove the example {name}?", tab, form=form, text=text, button="Remove", danger=True
    )


def _example(pack: Pack, number: int) -> Example:
    if not 1 <= number <= len(pack.examples):
        raise Http404
    return pack.examples[number - 1]


def _starting_text(pack: Pack, example: Example | None) -> str:
    design = pack.example_design
    with suppress(InputError):  # The list of examples says what is wrong with it.
        design = example.document(design) if example else design
    return dump_yaml(design) if design else ""


def _tried(form: TrialForm, pack: Pack) -> tuple[Json, Report] | None:
    """It is solved as an example is, and so within the same limits. Or else the form gets the errors."""
    try:
        design = read(form.text().encode())
        example = validate(Example, {"name": "Trial", "design": design})
    except InputError as error:
        outcome = Outcome(Example(name="Trial"), None, str(error).splitlines())
    else:
        [outcome] = run_examples(pack.model_copy(update={"examples": [example], "example_design": None}))
    for problem in outcome.problems:
        form.add_error("design", problem)
    return (design, outcome.report) if outcome.report else None
