"""A reviewer with thirty submissions waiting, most of them wrong, from the queue to a letter."""

import json
from unittest.mock import patch

from playwright.sync_api import expect

from tests import pdfs
from tests.browser.audit import faults_of
from tests.browser.steps import fill, follow, press
from tests.processes import django_shell
from tests.wrong_designs import DOUBTFUL, OVERFLOWING, UNCHECKABLE, design


def submit_thirty():
    """Run inside the installation. Prints the passwords."""
    from channels_app.demo import accounts
    from channels_app.jobs import performing
    from channels_app.models import Project
    from channels_app.projects import editing, runs
    from channels_app.review import workflow
    from channels_app.tasks import solve_run

    firm, agency, engineer, reviewer = accounts.create()
    sound = dict.fromkeys(("edited afterwards", "stale", "sound 1", "sound 2", "sound 3", "sound 4"), design())
    for name, data in (OVERFLOWING | UNCHECKABLE | {name: each[0] for name, each in DOUBTFUL.items()} | sound).items():
        project = editing.create_project(firm=firm, data=data | {"name": name})
        engine = "0" if name == "stale" else runs.ENGINE_VERSION
        with patch.object(runs, "ENGINE_VERSION", engine), patch.object(performing, "ENGINE_VERSION", engine):
            solve_run(runs.start_run(project=project, user=engineer).pk)
            workflow.submit(project=project, agency=agency, user=engineer)
    edited = Project.objects.get(name="edited afterwards")
    editing.replace_design(project=edited, data=OVERFLOWING["too much flow"] | {"name": edited.name}, user=engineer)
    print(json.dumps({each.username: accounts.password_of(each.username) for each in (engineer, reviewer)}))


def open_from_the_queue(page, name):
    follow(page, "Review queue")
    fill(page, {"Search": name})
    press(page, "Filter")
    follow(page, name)
    expect(page.get_by_role("heading", level=1)).to_have_text(f"Review: {name}")


def letter(page, kind):
    press(page, f"{kind} (PDF)")
    with page.expect_download() as started:
        follow(page, "Download the PDF")
    return " ".join(pdfs.pages(started.value.path().read_bytes()))


def test_no_wrong_design_shows_a_bare_pass_and_each_decision_ends_in_a_letter(visitor, tmp_path):
    passwords = json.loads(django_shell(tmp_path / "data", f"import {__name__} as queue; queue.submit_thirty()"))
    page = visitor("demo-reviewer", passwords["demo-reviewer"])
    expect(page.get_by_role("link", name="Waiting")).to_have_text("Waiting 30")
    assert faults_of(page, "thirty") == []
    checks = {
        row.get_by_role("link").inner_text(): row.get_by_role("cell").nth(1).inner_text().strip()
        for row in page.locator(".queue tbody tr").all()
    }
    assert {checks[name].split()[0] for name in OVERFLOWING} == {"Fail"}
    assert {checks[name].split()[0] for name in UNCHECKABLE} <= {"Fail", "Incomplete"}
    assert [name for name in (*DOUBTFUL, "stale") if "warning" not in checks[name]] == []
    assert {name.split()[0] for name, check in checks.items() if check == "Pass"} == {"sound", "edited"}

    follow(page, "too much flow")
    press(page, "Tick the rest")
    expect(page.get_by_role("button", name="Approve", exact=True)).to_be_disabled()
    press(page, "Comment on the failing findings")
    expect(page.locator("#comments")).to_contain_text("Private draft")
    assert faults_of(page, "drafted") == []
    press(page, "Ask for changes")
    expect(page.get_by_text("Next in the queue")).to_contain_text("tailwater above the banks")
    assert faults_of(page, "sent back") == []
    assert "Freeboard" in letter(page, "Comment letter")

    open_from_the_queue(page, "flow shrinks into the next reach")
    press(page, "Tick the rest")
    expect(page.locator("#decision")).to_contain_text("warning")

    open_from_the_queue(page, "stale")
    press(page, "Tick the rest")
    press(page, "Approve")
    expect(page.get_by_role("alert")).to_contain_text("Nothing was saved")
    expect(page.get_by_role("alert")).to_contain_text("not acknowledged")
    assert faults_of(page, "refused") == []
    page.get_by_label("Checked by an earlier engine").check()
    press(page, "Approve")
    assert "Checked by an earlier engine" in letter(page, "Approval letter")

    open_from_the_queue(page, "edited afterwards")
    expect(page.locator("#inputs")).not_to_contain_text("700 cfs")
    press(page, "Tick the rest")
    press(page, "Approve")
    expect(page.locator("#status")).to_contain_text("Approved")
    page = visitor("demo-engineer", passwords["demo-engineer"])
    expect(page.get_by_role("row", name="edited afterwards")).to_contain_text("Edited since it was submitted")
