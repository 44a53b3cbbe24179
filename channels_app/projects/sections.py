"""Changes to one section of a reach of surveyed sections. Positions count from 0, from downstream up."""

from collections.abc import Mapping
from typing import Any

from django.db import transaction

from channels_app.design.document.parsing import units_context
from channels_app.design.document.survey import SurveyedSection
from channels_app.models import Reach, User
from channels_app.projects.editing import save_reach
from channels_app.projects.snapshot import Document, lock, reach_document, reaches_of
from criteria.errors import InputError
from criteria.schema import digest, validate

MOVED = "The reach's sections have changed since this page was opened. Nothing was saved: open the section again."


def parse_surveyed(data: Mapping[str, Any], units: str) -> SurveyedSection:
    return validate(SurveyedSection, data, units_context({"units": units}))


@transaction.atomic
def save_section(
    *, reach: Reach, data: Mapping[str, Any], position: int | None = None, version: str = "", user: User | None = None
) -> None:
    """Add a section, or replace the one at `position` whose digest is `version`. Its station decides its place."""
    document = _locked(reach, position, version)
    section = parse_surveyed(data, reach.project.units).model_dump(mode="json", exclude_defaults=True)
    before = document["sections"]
    after = list(before)
    moved = position is None or before[position]["station"] != section["station"]
    if moved and any(other["station"] == section["station"] for other in before):
        raise InputError.at("station", "Another section is at this station.")
    if position is None:
        after.append(section)
    else:
        after[position] = section
    _store(reach, document, sorted(after, key=lambda each: each["station"]), user)


@transaction.atomic
def delete_section(*, reach: Reach, position: int, version: str, user: User | None = None) -> None:
    """A change of flow there moves to the next section downstream, so that those that remain keep their flows."""
    document = _locked(reach, position, version)
    after = list(document["sections"])
    if len(after) <= 2:
        raise InputError.at("", "A reach needs at least two sections. Add another first, or delete the reach.")
    if (flows := after.pop(position).get("flows")) and position:
        after[position - 1]["flows"] = flows | after[position - 1].get("flows", {})
    _store(reach, document, after, user)


def _locked(reach: Reach, position: int | None, version: str) -> Document:
    lock(reach.project)
    current = reaches_of(reach.project).filter(pk=reach.pk).first()
    document = reach_document(current) if current else {}
    sections = document.get("sections", [])
    if not sections or (position is not None and (position >= len(sections) or digest(sections[position]) != version)):
        raise InputError.at("", MOVED)
    return document


def _store(reach: Reach, document: Document, sections: list[Document], user: User | None) -> None:
    """Overbank lengths reach to the next section, so they keep their ratio to the channel's when that one changes."""
    before = _channel_lengths(document["sections"])
    after = _channel_lengths(sections)
    for section in sections:
        old, new = before.get(id(section)), after[id(section)]
        if old and old != new and "overbank_lengths" in section:
            section["overbank_lengths"] = [round(length * new / old, 6) for length in section["overbank_lengths"]]
    save_reach(project=reach.project, data=document | {"sections": sections}, reach=reach, user=user)


def _channel_lengths(sections: list[Document]) -> dict[int, float]:
    """By the identity of each section, since neither its position nor its station is sure to tell it apart."""
    below = [0.0, *(section["station"] for section in sections)]
    return {id(section): section["station"] - station for section, station in zip(sections, below, strict=False)}
