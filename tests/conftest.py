"""A firm and an agency, their people, and the manual's example as a project."""

import pytest
from django.core.cache import cache

from channels_app import tasks
from channels_app.models import Submission, User
from channels_app.projects import editing, people, runs
from channels_app.projects.snapshot import reach_document
from channels_app.review import workflow
from criteria.editions import current_edition, load_shipped_packs
from criteria.models import CriteriaPack
from tests.approvals import approve
from tests.designs import swale


@pytest.fixture(autouse=True)
def _fresh_throttles():
    cache.clear()


@pytest.fixture
def pack(db):
    load_shipped_packs()
    return CriteriaPack.objects.get(slug=swale()["criteria"])


@pytest.fixture
def firm(db):
    return people.create_organisation(name="Example firm", kind="firm")


@pytest.fixture
def agency(pack):
    return people.create_organisation(name="Example agency", kind="agency", packs=[pack])


@pytest.fixture
def member(db):
    """Makes a user with a role in an organisation. They have no password: sign them in with `force_login`."""

    def make(username, organisation, role):
        user = User.objects.create_user(username)
        people.add_member(organisation=organisation, user=user, role=role)
        return user

    return make


@pytest.fixture
def engineer(member, firm):
    return member("engineer", firm, "engineer")


@pytest.fixture
def reviewer(member, agency):
    return member("reviewer", agency, "reviewer")


@pytest.fixture
def other_engineer(member):
    return member("other-engineer", people.create_organisation(name="Other firm", kind="firm"), "administrator")


@pytest.fixture
def other_reviewer(member, pack):
    other = people.create_organisation(name="Other agency", kind="agency", packs=[pack])
    return member("other-reviewer", other, "administrator")


@pytest.fixture
def users(engineer, reviewer, other_engineer, other_reviewer, firm, agency, member):
    """One user of every role, and strangers."""
    return {
        "firm administrator": member("firm-administrator", firm, "administrator"),
        "engineer": engineer,
        "firm viewer": member("firm-viewer", firm, "viewer"),
        "agency administrator": member("agency-administrator", agency, "administrator"),
        "reviewer": reviewer,
        "agency viewer": member("agency-viewer", agency, "viewer"),
        "other firm": other_engineer,
        "other agency": other_reviewer,
        "site administrator": User.objects.create_superuser("administrator"),
        "anonymous": None,
    }


@pytest.fixture
def project(firm, pack):
    return editing.create_project(firm=firm, data=swale())


@pytest.fixture
def solve(engineer):
    """Starts a run of a project and does the worker's part at once."""

    def run_now(project):
        run = runs.start_run(project=project, user=engineer)
        tasks.solve_run(run.pk)
        run.refresh_from_db()
        return run

    return run_now


@pytest.fixture
def run(project, solve):
    return solve(project)


@pytest.fixture
def submission(project, run, agency, engineer):
    return workflow.submit(project=project, agency=agency, user=engineer)


@pytest.fixture
def other_approval(firm, agency, engineer, reviewer, solve):
    """The approval of a second project of the firm."""
    project = editing.create_project(firm=firm, data=swale(name="Approved ditch"))
    solve(project)
    return approve(workflow.submit(project=project, agency=agency, user=engineer), reviewer)


@pytest.fixture
def set_depth():
    """Changes the depth of a project's first reach. The example passes at 2 ft and fails on freeboard at 1.75 ft."""

    def change(project, depth):
        reach = project.reaches.first()
        data = reach_document(reach)
        data["section"]["depth"] = depth
        editing.save_reach(project=project, data=data, reach=reach)

    return change


@pytest.fixture
def submit_at(project, agency, engineer, reviewer, set_depth, solve):
    """Submits the example at a depth as the next round, after sending back any that is open."""

    def next_round(depth, **more):
        for waiting in project.submissions.filter(agency=agency, status__in=Submission.OPEN):
            workflow.request_changes(submission=waiting, user=reviewer, comment="Again.")
        set_depth(project, depth)
        solve(project)
        return workflow.submit(project=project, agency=agency, user=engineer, **more)

    return next_round


@pytest.fixture
def publish_edition(pack):
    """Puts a second edition of the example's pack in force."""

    def publish():
        old = current_edition(pack)
        return pack.editions.create(
            number=old.number + 1, document_json=old.document_json, sha256=old.sha256, effective_date=old.effective_date
        )

    return publish
