"""A form that is sent twice."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from channels_app.models import ApiToken, Project, StoredAnswer
from channels_app.projects import editing
from tests.designs import swale
from tests.tabs import Tab


@pytest.fixture
def typed(pack):
    return {"name": "Ditch", "criteria": pack.slug}


def test_second_sending_leads_where_the_first_did_and_makes_nothing(as_engineer, typed):
    tab = Tab(as_engineer, reverse("project-new"))
    assert tab.send(typed)
    assert tab.send(typed)
    assert tab.response["Location"] == reverse("project", args=[Project.objects.get().pk])
    assert "sent more than once" in as_engineer.get(tab.response["Location"]).text


def test_form_opened_again_or_changed_is_another(as_engineer, typed):
    first, second = (Tab(as_engineer, reverse("project-new")) for _ in range(2))
    assert first.send(typed)
    assert second.send(typed)
    assert second.send({"name": "Swale"})
    assert Project.objects.count() == 3


def test_save_sent_twice_does_not_conflict_with_itself(as_engineer, project):
    tab = Tab(as_engineer, reverse("reach", args=[project.pk, project.reaches.get().pk]))
    assert tab.send({"length": "500"})
    assert tab.send()
    assert project.edits.count() == 1


def test_upload_is_known_by_its_content(as_engineer, pack):
    tab = Tab(as_engineer, reverse("project-import"))
    tab.address = reverse("project-upload")
    for name in ("A", "A", "B"):
        assert tab.send({"file": SimpleUploadedFile("design.json", json.dumps(swale(name=name)).encode())})
    assert sorted(Project.objects.values_list("name", flat=True)) == ["A", "B"]


def test_token_is_made_once_and_shown_both_times(as_engineer):
    address = reverse("account")
    sent = Tab(as_engineer, address).values | {"name": "Script"}
    first, second = (as_engineer.post(address, sent) for _ in range(2))
    assert ApiToken.objects.count() == 1
    assert first.content == second.content


def test_refused_form_and_failed_server_leave_it_free_to_be_sent_again(as_engineer, typed, monkeypatch):
    create = editing.create_project

    def create_and_fail(**arguments):
        create(**arguments)
        raise RuntimeError

    tab = Tab(as_engineer, reverse("project-new"))
    assert not tab.send({"name": ""})
    with monkeypatch.context() as patch:
        patch.setattr(editing, "create_project", create_and_fail)
        with pytest.raises(RuntimeError):
            tab.send(typed)
    assert not StoredAnswer.objects.exists()
    assert tab.send(typed)
    assert Project.objects.count() == 1


@pytest.mark.parametrize("panel", ["section/", "bends/", "findings/"])
def test_preview_does_not_queue_with_the_writers(as_engineer, project, panel, monkeypatch):
    tab = Tab(as_engineer, reverse("reach", args=[project.pk, project.reaches.get().pk]))
    monkeypatch.delattr("channels_app.repeats.once")
    assert as_engineer.post(tab.address + panel, tab.values).status_code == 200
