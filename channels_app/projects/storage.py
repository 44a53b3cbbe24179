"""From a validated design to a project's rows: the inverse of `snapshot`."""

from typing import Any, TypeVar

from channels_app.design import Design
from channels_app.design.provenance import evidence
from channels_app.models import DesignStorm, Evidence, Flow, Project, Reach
from channels_app.projects.snapshot import Document

Row = TypeVar("Row", DesignStorm, Reach)


def store(project: Project, design: Design) -> None:
    """Make the rows say what the design says. Storms and reaches are matched by name, and so keep their ids."""
    document = design.document()
    project.name = document["name"]
    project.units = document["units"]
    project.details = _without(document, "name", "units", "criteria", "storms", "reaches")
    project.design_sha256 = design.sha256()
    project.save()
    held = [Evidence(project=project, key=key, sentence=each) for key, each in evidence(document).items()]
    Evidence.objects.bulk_create(held, ignore_conflicts=True)

    storms = _store_rows(DesignStorm, project, document.get("storms", []), ["return_period"], [])
    items = document.get("reaches", [])
    reaches = _store_rows(Reach, project, items, ["length", "slope", "downstream_invert"], ["drains_to", "flows"])
    for item in items:
        downstream = reaches[item["drains_to"]].pk if item.get("drains_to") else None
        _update(reaches[item["name"]], {"drains_to_id": downstream})

    Flow.objects.filter(reach__project=project).delete()
    Flow.objects.bulk_create(
        Flow(reach=reaches[item["name"]], storm=storm, discharge=item["flows"].get(name))
        for item in items
        if item.get("flows")
        for name, storm in storms.items()
    )


def _store_rows(
    model: type[Row], project: Project, items: list[Document], columns: list[str], relations: list[str]
) -> dict[str, Row]:
    stored = model.objects.filter(project=project)
    stored.exclude(name__in=[item["name"] for item in items]).delete()
    rows = {row.name: row for row in stored}
    for position, item in enumerate(items):
        values = {column: item.get(column) for column in columns}
        values |= {"position": position, "details": _without(item, "name", *columns, *relations)}
        if item["name"] in rows:
            _update(rows[item["name"]], values)
        else:
            rows[item["name"]] = model.objects.create(project=project, name=item["name"], **values)
    return rows


def _update(row: DesignStorm | Reach, values: dict[str, Any]) -> None:
    changed = [name for name, value in values.items() if getattr(row, name) != value]
    for name in changed:
        setattr(row, name, values[name])
    row.save(update_fields=changed)


def _without(document: Document, *keys: str) -> Document:
    return {key: value for key, value in document.items() if key not in keys}
