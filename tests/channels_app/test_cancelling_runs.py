import pytest
from rest_framework.test import APIClient

from channels_app import tasks
from channels_app.models import Run
from channels_app.projects import runs
from channels_app.review import workflow


@pytest.fixture
def queued(project, engineer):
    return runs.start_run(project=project, user=engineer)


@pytest.fixture
def api(engineer):
    client = APIClient()
    client.force_authenticate(engineer)
    return client


def test_the_page_cancels_a_check_and_offers_another(client, engineer, project, queued):
    client.force_login(engineer)
    assert f"/runs/{queued.pk}/cancel/" in client.get(f"/runs/{queued.pk}/").text
    page = client.post(f"/runs/{queued.pk}/cancel/", follow=True).text
    assert "was cancelled, so there is no verdict" in page
    assert "Check again" in page
    assert "Cancelled" in client.get(f"/projects/{project.pk}/").text
    assert "Cancelled" in client.get(f"/runs/{queued.pk}/verdicts/").text
    client.post(f"/projects/{project.pk}/check/")
    assert [run.status for run in Run.objects.all()] == ["queued", "cancelled"]


def test_a_cancelled_run_is_never_solved_read_or_submitted(api, project, queued, agency, engineer):
    assert api.post(f"/api/v1/runs/{queued.pk}/cancel/").json()["status"] == "cancelled"
    tasks.solve_run(queued.pk)
    assert list(Run.objects.values_list("status", "verdict", "attempts")) == [("cancelled", "", 0)]
    findings = api.get(f"/api/v1/runs/{queued.pk}/findings/")
    assert (findings.status_code, findings.json()["errors"][0]["message"]) == (409, "This run was cancelled.")
    with pytest.raises(workflow.WorkflowError, match="Check the design"):
        workflow.submit(project=project, agency=agency, user=engineer)


def test_a_run_cancelled_while_it_is_solved_gets_no_verdict(api, queued, monkeypatch):
    check = runs.check

    def cancelled_meanwhile(*arguments):
        api.post(f"/api/v1/runs/{queued.pk}/cancel/")
        return check(*arguments)

    monkeypatch.setattr(runs, "check", cancelled_meanwhile)
    tasks.solve_run(queued.pk)
    assert list(Run.objects.values_list("status", "verdict", "report")) == [("cancelled", "", None)]


def test_a_finished_run_keeps_its_verdict(api, run):
    answer = api.post(f"/api/v1/runs/{run.pk}/cancel/").json()
    assert (answer["status"], answer["verdict"]) == ("finished", "pass")
