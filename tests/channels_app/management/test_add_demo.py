import re
from io import StringIO

import pytest
from django.contrib.auth import authenticate
from django.core.management import call_command
from django.db.models import Value
from django.db.models.functions import Concat
from django.utils import timezone

from channels_app.demo import stories
from channels_app.demo.examples import examples
from channels_app.demo.offers import offered
from channels_app.models import HistoryEntry, Organisation, Project, Submission, User
from channels_app.projects import people, runs
from channels_app.reports import stored
from channels_app.review import comments, history, queue, variances
from criteria.editions import packs_in_force
from tests.approvals import approve


@pytest.fixture
def add_demo(pack):
    """Runs the command and returns the passwords that it printed, by username."""

    def run():
        output = StringIO()
        call_command("add_demo", stdout=output)
        return dict(re.findall(r"username (\S+) +password (\S+)", output.getvalue()))

    return run


@pytest.fixture
def few_examples(monkeypatch):
    few = [each for each in examples() if each.design in ("depot-street", "cedar-hollow")]
    monkeypatch.setattr(stories, "examples", lambda: few)


def test_the_printed_passwords_sign_in_and_neither_account_administers_the_site(add_demo, few_examples):
    passwords = add_demo()
    assert len(set(passwords.values())) == 2
    assert all(authenticate(username=username, password=password) for username, password in passwords.items())
    assert people.needs_administrator()


def test_another_installation_gets_other_passwords(add_demo, few_examples, settings):
    passwords = add_demo()
    User.objects.update(username=Concat("username", Value("-old")))
    Organisation.objects.update(name=Concat("name", Value(" of old")))
    settings.SECRET_KEY = "the key of another installation"
    assert set(add_demo().values()).isdisjoint(passwords.values())


def test_each_example_gets_its_verdict_and_no_finding_of_an_unsound_design(add_demo):
    add_demo()
    found = {each.example.design: runs.current_run(each.project) for each in offered()}
    assert {name: run.verdict for name, run in found.items()} == {each.design: each.verdict for each in examples()}
    unmet = [(name, each) for name, run in found.items() for each in run.report["findings"] if each["status"] != "pass"]
    assert [(name, each["message"]) for name, each in unmet if each["rule"].startswith("thalweg/")] == []
    assert len(found["heron-ridge"].revision.document["reaches"]) == 12
    for pack in packs_in_force():
        assert {"pass", "fail"} <= {run.verdict for run in found.values() if run.edition.pack == pack}


def test_the_examples_stand_at_every_stage_of_review(add_demo):
    add_demo()
    reviewer = User.objects.get(username="demo-reviewer")
    last = {each.example.offer.stage: each.project.submissions.first() for each in offered() if each.example.offer}
    assert {stage: submission and (submission.status, submission.round) for stage, submission in last.items()} == {
        "A draft that fails": None,
        "A draft that passes": None,
        "Waiting for review": ("submitted", 1),
        "Changes requested": ("changes_requested", 1),
        "Resubmitted": ("submitted", 2),
        "Variance granted": ("in_review", 1),
        "Approved": ("approved", 1),
    }
    assert comments.released_comments(last["Changes requested"]).count() == 3
    assert [row.state for row in variances.standing(last["Variance granted"])] == ["covering"]
    letter = stored.request_pdf(submission=last["Approved"], kind="approval_letter", address_of=str)
    assert stored.make(letter)["content"].startswith(b"%PDF")

    waiting = queue.narrow(queue.queue(reviewer), open=True)
    assert len({each.age_days for each in waiting}) >= 10
    assert sum(each.is_overdue for each in waiting) == 1
    for stage in ("Waiting for review", "Resubmitted", "Variance granted"):
        assert approve(last[stage], reviewer).submission.status == "approved"
    assert history.verify() == []
    times = list(HistoryEntry.objects.values_list("at", flat=True))
    assert times == sorted(times)


def test_nothing_is_backdated_in_a_history_that_has_begun(add_demo, few_examples, submission):
    add_demo()
    assert Submission.objects.count() == 2
    assert not HistoryEntry.objects.filter(at__lt=HistoryEntry.objects.first().at).exists()
    assert submission.submitted_at <= Submission.objects.latest("pk").submitted_at <= timezone.now()


def test_repeating_it_undoes_nothing_that_was_changed_since(add_demo, few_examples):
    add_demo()
    Project.objects.get(name="Depot Street ditch").delete()
    engineer = User.objects.get(username="demo-engineer")
    engineer.set_password("chosen by its owner")
    engineer.save()
    assert list(add_demo()) == ["demo-reviewer"]
    assert [each.project for each in offered()] == [Project.objects.get()]
    assert authenticate(username="demo-engineer", password="chosen by its owner")
