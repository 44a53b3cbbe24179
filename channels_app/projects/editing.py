"""Changes to a project.

Each takes data shaped like the design document, typed-in units and all, validates the whole design that would
result, and stores all of it or nothing. `InputError` names its fields relative to the thing being saved.
`user` goes into the record of edits. Callers ask `review.access` whether that user may edit.
"""

from collections.abc import Mapping
from typing import Any

from django.db import transaction

from channels_app.design import Design, parse_design
from channels_app.design.document.references import keyed_by_storm
from channels_app.models import DesignStorm, Organisation, Project, Reach, User
from channels_app.projects.edits import recorded
from channels_app.projects.snapshot import Document, document_of, lock
from channels_app.projects.storage import store
from criteria.editions import current_edition, packs_in_force
from criteria.errors import FieldError, InputError
from criteria.models import CriteriaPack


@transaction.atomic
def create_project(*, firm: Organisation, data: Mapping[str, Any]) -> Project:
    """`data` has at least `name`, `units` and `criteria`. Without `storms` it gets those that the criteria need."""
    pack = _pack_named(data.get("criteria"))
    periods = current_edition(pack).load().storms
    storms = [{"name": f"{period:g}-year", "return_period": period} for period in periods]
    project = Project(firm=firm)
    save_document(project, {"format": "thalweg/1", "storms": storms, "reaches": [], **data})
    return project


@transaction.atomic
def update_project(*, project: Project, data: Mapping[str, Any], user: User | None = None) -> Project:
    """Replace the top-level fields given, such as `name` or `outfall`. None removes one."""
    with recorded(project, user):
        document = document_of(project)
        outfall = document.get("outfall", {})
        has_numbers = document["reaches"] or any(not isinstance(value, str | bool) for value in outfall.values())
        if has_numbers and data.get("units", project.units) != project.units:
            raise InputError.at(
                "units", "The units cannot change now: every number already entered would change its meaning."
            )
        save_document(project, {key: value for key, value in {**document, **data}.items() if value is not None})
        return project


@transaction.atomic
def replace_design(*, project: Project, data: Mapping[str, Any], user: User | None = None) -> Project:
    with recorded(project, user):
        save_document(project, dict(data))
        return project


@transaction.atomic
def delete_project(*, project: Project) -> None:
    lock(project)
    if project.submissions.exists():
        raise InputError.at(
            "", "This project has been submitted, so it is part of an agency's record and cannot be deleted."
        )
    project.delete()


@transaction.atomic
def save_storm(
    *, project: Project, data: Mapping[str, Any], storm: DesignStorm | None = None, user: User | None = None
) -> DesignStorm:
    """Add a storm, whose flows are as yet unknown, or replace `storm`, whose flows follow a new name."""
    with recorded(project, user):
        document = document_of(project)
        position, old_name = _put(document["storms"], data, storm)
        if name := _name_in(data):
            for reach in document["reaches"]:
                if "flows" in reach and storm is None:
                    reach["flows"].setdefault(name, None)
            for _, values in keyed_by_storm(document):
                if old_name in values:
                    values[name] = values.pop(old_name)
        design = _parse_item(project, document, "storms", position)
        project.storms.filter(name=old_name).update(name=design.document()["storms"][position]["name"])
        store(project, design)
        return project.storms.get(position=position)


@transaction.atomic
def delete_storm(*, storm: DesignStorm, user: User | None = None) -> None:
    project = storm.project
    with recorded(project, user):
        document = document_of(project)
        name = document["storms"].pop(_position(storm))["name"]
        for _, values in keyed_by_storm(document):
            values.pop(name, None)
        save_document(project, document)


@transaction.atomic
def save_reach(
    *, project: Project, data: Mapping[str, Any], reach: Reach | None = None, user: User | None = None
) -> Reach:
    """Add a reach, or replace `reach` whole. Those that drain to it follow a new name."""
    with recorded(project, user):
        design, position, old_name = design_with_reach(project, document_of(project), data, reach)
        project.reaches.filter(name=old_name).update(name=design.document()["reaches"][position]["name"])
        store(project, design)
        return project.reaches.get(position=position)


def design_with_reach(
    project: Project, document: Document, data: Mapping[str, Any], reach: Reach | None
) -> tuple[Design, int, str | None]:
    """The design that `save_reach` would store, with the reach's position and the name that it had."""
    position, old_name = _put(document["reaches"], data, reach)
    if old_name and (name := _name_in(data)):
        for item in document["reaches"]:
            if item.get("drains_to") == old_name:
                item["drains_to"] = name
    return _parse_item(project, document, "reaches", position), position, old_name


@transaction.atomic
def delete_reach(*, reach: Reach, user: User | None = None) -> None:
    project = reach.project
    with recorded(project, user):
        # Rerouting them would change the hydraulics without the engineer having chosen how.
        if names := ", ".join(tributary.name for tributary in reach.tributaries.all()):
            raise InputError.at("", f"Other reaches drain to {reach.name}. Reroute or delete them first: {names}.")
        document = document_of(project)
        del document["reaches"][_position(reach)]
        save_document(project, document)


def save_document(project: Project, document: Document) -> None:
    """For a caller that is recording the edit, or making the project."""
    pack = _pack_named(document.get("criteria"))
    design = parse_design(document, current_edition(pack).load())
    project.pack = pack
    store(project, design)


def _pack_named(slug: object) -> CriteriaPack:
    packs = {pack.slug: pack for pack in packs_in_force()}
    if not isinstance(slug, str) or slug not in packs:
        raise InputError.at("criteria", f"Choose one of these criteria: {', '.join(packs)}.")
    return packs[slug]


def _position(row: DesignStorm | Reach) -> int:
    """Where the row stands now, which is not where it stood if someone else has edited since it was read."""
    position = type(row).objects.filter(pk=row.pk).values_list("position", flat=True).first()
    if position is None:
        raise InputError.at("", f"{row.name} has been deleted by someone else.")
    return position


def _put(items: list[Document], data: Mapping[str, Any], row: DesignStorm | Reach | None) -> tuple[int, str | None]:
    """Put the data in the row's place, or last. Returns that place and the name that it had."""
    if row is None:
        items.append(dict(data))
        return len(items) - 1, None
    position = _position(row)
    old_name = items[position]["name"]
    items[position] = dict(data)
    return position, old_name


def _name_in(data: Mapping[str, Any]) -> str:
    name = data.get("name")
    return str(name).strip() if isinstance(name, str | int | float) else ""


def _parse_item(project: Project, document: Document, collection: str, position: int) -> Design:
    try:
        return parse_design(document, current_edition(project.pack).load())
    except InputError as error:
        own = []
        for item in error.errors:
            parts = item.field.split(".", 2)
            field = "".join(parts[2:])
            # A repeated name is blamed on the later of the two, but the one being saved is the one to mend.
            if parts[0] == collection and (parts[1:2] == [str(position)] or field == "name"):
                own.append(FieldError(field, item.message))
        raise InputError(own or error.errors) from error
