"""Projects remember the imported items that they hold or have held, and waiting rounds get their warnings' titles."""

from typing import Any

from django.db import migrations

from channels_app.design.provenance import evidence
from channels_app.design.warnings import warnings_of


def note_evidence(apps: Any, schema_editor: Any) -> None:
    project_model, model = (apps.get_model("channels_app", name) for name in ("Project", "Evidence"))
    for project in project_model.objects.iterator(chunk_size=100):
        reaches = [details | {"name": name} for name, details in project.reaches.values_list("name", "details")]
        held = evidence(project.details | {"reaches": reaches})
        for document in project.revisions.values_list("document", flat=True).iterator(chunk_size=5):
            held |= evidence(document)
        model.objects.bulk_create(model(project=project, key=key, sentence=each) for key, each in held.items())


def note_warnings(apps: Any, schema_editor: Any) -> None:
    rounds = apps.get_model("channels_app", "Submission").objects
    for pk in list(rounds.filter(status__in=["submitted", "in_review"]).values_list("pk", flat=True)):
        row = rounds.filter(pk=pk)
        report = row.values_list("run__report", flat=True).get()
        row.update(warning_titles=[each.title for each in warnings_of(report or {})])


def forget_evidence(apps: Any, schema_editor: Any) -> None:
    apps.get_model("channels_app", "Evidence").objects.all().delete()


class Migration(migrations.Migration):
    dependencies = [("channels_app", "0012_warnings")]

    operations = [
        migrations.RunPython(note_evidence, forget_evidence),
        migrations.RunPython(note_warnings, migrations.RunPython.noop),
    ]
