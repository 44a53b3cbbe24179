"""The sizer: limits and prices in, designs side by side out."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from channels_app import jobs
from channels_app.design import Design, parse_design
from channels_app.design.sizing import parse_brief
from channels_app.design.sizing.brief import Prices
from channels_app.figures.sizing import side_by_side
from channels_app.forms.errors import errors_to
from channels_app.forms.sizing import SizingForm
from channels_app.models import Sizing
from channels_app.projects import sizings
from channels_app.review import access
from channels_app.review.workflow import Conflict
from channels_app.views.common import UserRequest, editable_project, posted
from criteria.editions import current_edition
from criteria.errors import InputError
from criteria.units import LENGTH, symbol


@login_required
def start(request: UserRequest, project_id: int) -> HttpResponse:
    project = editable_project(request, project_id)
    earlier = Sizing.objects.filter(revision__project=project, revision__document__units=project.units).first()
    form = SizingForm(
        posted(request),
        reaches=list(project.reaches.values_list("name", flat=True)),
        pack=current_edition(project.pack).load(),
        units="SI" if project.units == "SI" else "US",
        earlier=earlier.brief if earlier else {},
    )
    if form.is_valid():
        with errors_to(form):
            return redirect("sizing", sizings.start_sizing(project=project, user=request.user, data=form.brief()).pk)
    return render(request, "sizing/start.html", {"project": project, "form": form, "earlier": earlier})


@login_required
def sizing_page(request: UserRequest, sizing_id: int) -> HttpResponse:
    sizing = get_object_or_404(sizings.sizings_for(request.user), pk=sizing_id)
    project = sizing.revision.project
    context = {
        "sizing": sizing,
        "project": project,
        "can_edit": access.can_edit(request.user, project),
        "is_current": sizing.revision.sha256 == project.design_sha256,
    }
    if sizing.outcome and (answers := sizing.outcome["answers"]):
        pack = sizing.edition.load()
        designs: list[Design] = [parse_design(answer["design"], pack) for answer in answers]
        drawings = side_by_side(designs, [reach["name"] for reach in answers[0]["reaches"]])
        unpriced = parse_brief(sizing.brief, designs[0], pack).placeholders(designs[0].units)
        context |= {
            "answers": [answer | {"drawing": drawing} for answer, drawing in zip(answers, drawings, strict=True)],
            "unit": symbol(LENGTH, designs[0].units),
            "placeholders": [Prices.model_fields[name].title for name in unpriced],
        }
    return render(request, "sizing/answers.html", context)


@login_required
@require_POST
def cancel(request: UserRequest, sizing_id: int) -> HttpResponse:
    jobs.cancel(_editable(request, sizing_id))
    return redirect("sizing", sizing_id)


@login_required
@require_POST
def adopt(request: UserRequest, sizing_id: int, number: int) -> HttpResponse:
    try:
        run = sizings.adopt_answer(sizing=_editable(request, sizing_id), number=number, user=request.user)
    except (Conflict, InputError) as refusal:
        messages.error(request, str(refusal))
        return redirect("sizing", sizing_id)
    return redirect("run", run.pk)


def _editable(request: UserRequest, sizing_id: int) -> Sizing:
    sizing = get_object_or_404(sizings.sizings_for(request.user), pk=sizing_id)
    editable_project(request, sizing.revision.project_id)
    return sizing
