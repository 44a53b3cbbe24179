"""The warnings, and the requirements that only a person can judge. They are ticked afresh in each round."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db import transaction

from channels_app.design.safeguards import CITATION
from channels_app.design.warnings import Caution
from channels_app.models import Submission, Tick, User
from channels_app.review import history, moves, warnings
from channels_app.review.errors import WorkflowError


@dataclass(frozen=True)
class Item:
    id: str
    text: str
    citation: str
    tick: Tick | None
    warning: Caution | None = None  # where the tick acknowledges one


def checklist_of(submission: Submission) -> list[Item]:
    """The checklist of the edition that the submission was checked under, and then its warnings."""
    pack = submission.run.edition.load()
    ticks = {each.item: each for each in submission.ticks.select_related("ticked_by")}
    items = [
        Item(item.id, item.text, f"{item.manual or pack.manual}, {item.cite}", ticks.get(item.id))
        for item in pack.checklist
    ]
    for each in warnings.warnings_for(submission):
        name = warnings.item_id(each)
        if submission.is_open or name in ticks:
            items.append(Item(name, f"Warning: {each.title}. {each.text}", CITATION, ticks.get(name), each))
    return items


@transaction.atomic
def tick(*, submission: Submission, user: User, items: Iterable[str], ticked: bool = True) -> None:
    """Tick these items, or untick them. The others stay as they are, so that two reviewers can share the list."""
    moves.open_to_reviewer(user, submission)
    state = {item.id: item.tick is not None for item in checklist_of(submission)}
    chosen = list(dict.fromkeys(items))
    for item in chosen:
        if item not in state:
            raise WorkflowError(f"The checklist has no item {item!r}.", "items")
    changed = [item for item in chosen if state[item] != ticked]
    if not changed:
        return
    if ticked:
        Tick.objects.bulk_create(Tick(submission=submission, item=item, ticked_by=user) for item in changed)
    else:
        submission.ticks.filter(item__in=changed).delete()
    act = "checklist_ticked" if ticked else "checklist_unticked"
    history.record(actor=user, act=act, submission=submission, items=changed)
