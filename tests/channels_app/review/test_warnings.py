"""A reviewer sees each warning, and cannot approve without acknowledging it."""

from importlib import import_module

import pytest
from django.apps import apps
from django.urls import reverse

from channels_app import tasks
from channels_app.authoring.comparisons import start_comparison
from channels_app.models import Evidence, Pdf, Submission
from channels_app.projects import editing
from channels_app.projects.snapshot import document_of
from channels_app.reports import stored
from channels_app.review import approvals, checklist, history, warnings, workflow
from channels_app.review.errors import WorkflowError
from tests import hec_ras_models as models
from tests import pdfs
from tests.approvals import approve, tick_all
from tests.wrong_designs import DOUBTFUL, OVERFLOWING, channel, design, flows

SHRINKING = DOUBTFUL["flow shrinks into the next reach"][0]
BRIDGE = {"kind": "bridge", "description": "The bridge is not solved.", "label": "5.4", "station": 50}
REMOVED = "Imported items removed or altered"


@pytest.fixture
def submit(project, agency, engineer, solve):
    """Gives the project each design in turn, and submits the last."""

    def through(*documents):
        for document in documents:
            editing.replace_design(project=project, data=document, user=engineer)
        solve(project)
        return workflow.submit(project=project, agency=agency, user=engineer)

    return through


def page(client, user, route, *args):
    client.force_login(user)
    return client.get(reverse(route, args=args)).text


def printed(submission, kind):
    pdf = stored.request_pdf(submission=submission, kind=kind, address_of=lambda path: f"https://example.org{path}")
    tasks.make_pdf(pdf.pk)
    return pdfs.pages(Pdf.objects.get(pk=pdf.pk).content)


def test_a_warning_is_beside_the_verdict_on_each_page(submit, client, engineer, reviewer):
    submission = submit(SHRINKING)
    for text in (page(client, engineer, "run", submission.run_id), page(client, reviewer, "submission", submission.pk)):
        verdict = text.partition('class="verdict ')[2].partition("</section>")[0]
        assert verdict.startswith("tone-warn")
        assert "Passes, with 1 warning" in verdict
        assert "Flow shrinks downstream" in verdict
    assert "Flow shrinks downstream" in page(client, reviewer, "queue")


def test_ticking_the_rest_acknowledges_nothing(submit, client, reviewer):
    submission = submit(SHRINKING)
    client.force_login(reviewer)
    address = reverse("submission", args=[submission.pk])
    client.post(address, {"move": "tick_rest"})
    assert "1 warning is not acknowledged" in client.post(address, {"move": "approve"}).context["refusal"].args[0]
    client.post(address, {"move": "approve", "items": ["warning/shrinking_flow"]})
    submission.refresh_from_db()
    assert submission.is_approved
    assert "Warnings acknowledged" in (letter := " ".join(printed(submission, "approval_letter")))
    assert "Flow shrinks downstream" in letter


def test_a_client_that_ticks_the_checklist_it_is_given_can_approve(submit, client, reviewer):
    address = f"/api/v1/submissions/{submit(SHRINKING).pk}/"
    client.force_login(reviewer)
    assert client.get(address).json()["warnings"] == ["Flow shrinks downstream"]
    items = client.get(f"{address}checklist/").json()["items"]
    assert [each["warning"] for each in items if each["warning"]] == ["shrinking_flow"]
    for chosen, status in ((items[:-1], 400), (items, 200)):
        client.post(f"{address}checklist/", {"items": [each["id"] for each in chosen]}, "application/json")
        assert client.post(f"{address}approve/", {}, "application/json").status_code == status


def test_overtopping_cannot_be_ticked_away(submit, reviewer):
    submission = submit(design(channel(flows=flows(600, 17, 26))))
    with pytest.raises(WorkflowError, match="1 failing or missing finding has no variance"):
        approve(submission, reviewer)


def test_a_run_of_an_earlier_design_cannot_be_submitted(project, run, agency, engineer):
    editing.replace_design(project=project, data=OVERFLOWING["too much flow"])
    with pytest.raises(WorkflowError, match="as it now stands"):
        workflow.submit(project=project, agency=agency, user=engineer)


def test_an_edit_after_submission_is_not_approved(project, submission, client, engineer, reviewer):
    editing.replace_design(project=project, data=OVERFLOWING["too much flow"])
    assert approve(submission, reviewer).revision_sha256 != project.design_sha256
    assert "edited since it was last submitted" in page(client, engineer, "project", project.pk)


@pytest.mark.parametrize("title", ["Checked by an earlier engine", "Checked under earlier criteria"])
def test_a_check_that_goes_stale_in_the_queue_is_a_warning(
    title, submission, other_approval, publish_edition, monkeypatch, client, reviewer
):
    tick_all(submission, reviewer)
    monkeypatch.setattr(warnings, "ENGINE_VERSION", "next") if "engine" in title else publish_edition()
    assert title in page(client, reviewer, "queue")
    assert title in approvals.obstacles(submission)[0]
    approve(submission, reviewer)
    assert [each.title for each in warnings.warnings_for(submission)] == [title]
    assert warnings.warnings_for(other_approval.submission) == []
    assert history.verify() == []


def test_a_bridge_that_was_removed_before_any_check_is_told(submit, client, reviewer):
    submission = submit(design(channel(unsolved=[BRIDGE])), design())
    assert submission.run.verdict == "pass"
    assert REMOVED in page(client, reviewer, "queue")
    assert "Swale had an item that is not solved (bridge at 5.4)." in page(
        client, reviewer, "submission", submission.pk
    )
    assert REMOVED in printed(submission, "package")[0]
    assert REMOVED in approvals.obstacles(submission)[0]


@pytest.mark.parametrize(
    ("after", "told"),
    [
        (channel(name="Renamed", unsolved=[BRIDGE, BRIDGE]), False),
        (channel(unsolved=[BRIDGE]), True),
        (channel(unsolved=[BRIDGE, BRIDGE | {"description": "A trifle."}]), True),
    ],
)
def test_only_a_loss_or_a_change_is_told(submit, after, told):
    assert bool(submit(design(channel(unsolved=[BRIDGE, BRIDGE])), design(after)).removed) == told


def test_a_models_own_results_cannot_be_dropped_unseen(submit, project):
    imported = models.read(models.with_results(models.model())).design.document()
    editing.replace_design(project=project, data=imported | {"criteria": project.pack.slug})
    document = document_of(project)
    del document["reaches"][0]["sections"][1]["submitted"]
    assert "the model's own water levels" in submit(document).removed[0]


def test_erasing_the_record_of_a_removal_is_found(submit):
    submit(design(channel(unsolved=[BRIDGE])), design())
    Submission.objects.update(removed=[])
    assert [fault.problem for fault in history.verify()] == ["differs from the history in removed"]


def test_an_upgrade_notes_what_earlier_revisions_held_and_what_waits(submit, project, solve):
    editing.replace_design(project=project, data=design(channel(unsolved=[BRIDGE])))
    solve(project)
    submit(SHRINKING)
    Evidence.objects.all().delete()
    Submission.objects.update(warning_titles=[])
    migration = import_module("channels_app.migrations.0013_note_evidence")
    migration.note_evidence(apps, None)
    migration.note_warnings(apps, None)
    assert "bridge at 5.4" in Evidence.objects.get().sentence
    assert Submission.objects.get().warning_titles == ["Flow shrinks downstream"]


def test_the_packs_side_by_side_show_which_pass_checks_no_erosion(project, client, engineer):
    comparison = start_comparison(project=project, user=engineer)
    tasks.compare_packs(comparison.pk)
    row = page(client, engineer, "comparison", comparison.pk).partition('class="verdicts"')[2].partition("</tr>")[0]
    assert row.count("Erosion not checked") == 1


def test_a_sound_design_has_only_the_manuals_checklist(submission):
    assert not any(item.warning for item in checklist.checklist_of(submission))
