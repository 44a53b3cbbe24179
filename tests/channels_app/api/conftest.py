import pytest
from django.core.files.base import ContentFile
from django.utils import timezone
from rest_framework.test import APIClient

from channels_app import tasks
from channels_app.authoring import drafts
from channels_app.authoring.comparisons import start_comparison
from channels_app.authoring.rechecks import start_recheck
from channels_app.projects import editing, people
from channels_app.projects.studies import start_study
from channels_app.review import comments, variances, workflow
from criteria.editions import add_edition
from tests.designs import swale
from tests.towns import amended


@pytest.fixture
def client_of(db):
    """Makes a client that sends a real token of the user's, or none for None."""

    def make(user):
        client = APIClient()
        if user:
            _, secret = people.create_token(user=user, name="Test")
            client.credentials(HTTP_AUTHORIZATION=f"Bearer {secret}")
        return client

    return make


@pytest.fixture
def api(client_of, engineer):
    return client_of(engineer)


@pytest.fixture
def administrator(member, agency):
    return member("author", agency, "administrator")


@pytest.fixture
def authored(administrator, engineer, agency, project, submission):
    """The ids of a pack of two editions and a draft, and of a finished re-check and comparison."""
    draft = drafts.extend_pack(pack=project.pack, agency=agency, slug="town", name="Town", user=administrator)
    for freeboard in ("1 ft", "2 ft"):
        add_edition(draft.pack, drafts.whole_pack(draft), draft.source, timezone.localdate())
        drafts.save_draft(draft=draft, source=amended(draft.source, freeboard), user=administrator)
    recheck = start_recheck(draft=draft, user=administrator)
    tasks.recheck_submissions(recheck.pk)
    comparison = start_comparison(project=project, user=engineer)
    tasks.compare_packs(comparison.pk)
    study = start_study(project=project, data={"samples": 2}, user=engineer)
    tasks.run_study(study.pk)
    return {"own": "town", "study": study.pk, "edition": 2, "recheck": recheck.pk, "comparison": comparison.pk}


@pytest.fixture
def discussed(firm, agency, engineer, reviewer, solve):
    """The ids of an attachment, a variance and comments in each state, on another project, which fails."""
    project = editing.create_project(firm=firm, data=swale(name="Shallow ditch", depth=1.75))
    solve(project)
    submission = workflow.submit(project=project, agency=agency, user=engineer, attachments=[ContentFile(b"A", "a")])
    key = variances.standing(submission)[0].key
    variance = variances.request_variance(submission=submission, user=engineer, key=key, reasons="Rock.")
    made = {
        name: comments.add_comment(submission=submission, user=reviewer, text="Why?", key=key)
        for name in ("comment", "resolved", "private")
    }
    comments.release(submission=submission, user=reviewer, comments=[made["comment"].pk, made["resolved"].pk])
    comments.resolve(comment=made["resolved"], user=reviewer)
    made |= {"variance": variance, "attachment": submission.attachments.get(), "discussed": submission}
    return {name: row.pk for name, row in made.items()}


@pytest.fixture
def refusal():
    """Reads a response as its status and the fields at fault, holding it to the one shape that errors have."""

    def read(response):
        body = response.json()
        assert list(body) == ["errors"]
        assert all(set(error) == {"field", "message"} and error["message"] for error in body["errors"])
        return response.status_code, [error["field"] for error in body["errors"]]

    return read
