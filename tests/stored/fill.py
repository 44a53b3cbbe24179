"""Fills the empty installation of the environment with a little of everything. `store.py` runs it.

A new kind of row belongs here, so that later migrations are tried on one.
"""

from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.core.files.base import ContentFile
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from channels_app import tasks
from channels_app.authoring import comparisons, drafts, publishing, rechecks
from channels_app.models import Run, User
from channels_app.projects import editing, invitations, people, runs, sizings, studies
from channels_app.reports import stored
from channels_app.review import comments, variances, workflow
from criteria.editions import packs_in_force
from tests.approvals import approve
from tests.designs import reach, swale
from tests.stored import ATTACHMENTS, PASSWORD, token_of
from tests.towns import amended


def fill():
    call_command("migrate", verbosity=0)
    site = Site()
    site.add_designs()
    site.add_reviews()
    site.add_own_pack()
    site.add_unfinished_work()


class Site:
    def __init__(self):
        self.firm = people.create_organisation(name="Example firm", kind="firm")
        self.agency = people.create_organisation(name="Example agency", kind="agency", packs=packs_in_force())
        self.engineer = self.member("engineer", self.firm, "engineer")
        self.reviewer = self.member("reviewer", self.agency, "reviewer")
        self.author = self.member("administrator", self.agency, "administrator", is_superuser=True)
        invitations.invite(organisation=self.agency, email="viewer@example.org", role="viewer", user=self.author)
        self.reviewer.identities.create(issuer="https://login.example.org", subject="1")
        people.revoke_token(token=people.create_token(user=self.engineer, name="Revoked")[0])

    def member(self, username, organisation, role, **more):
        hasher = PBKDF2PasswordHasher()
        user = User.objects.create(username=username, password=hasher.encode(PASSWORD, hasher.salt(), 1000), **more)
        people.add_member(organisation=organisation, user=user, role=role)
        secret = token_of(username)
        user.tokens.create(name="Tests", prefix=secret[:10], sha256=people.digest(secret))
        return user

    def project(self, **changes):
        return editing.create_project(firm=self.firm, data=swale(**changes))

    def checked(self, project):
        tasks.solve_run(runs.start_run(project=project, user=self.engineer).pk)
        return project

    def submit(self, project, **more):
        return workflow.submit(project=self.checked(project), agency=self.agency, user=self.engineer, **more)

    def add_designs(self):
        headers = {"Authorization": f"Bearer {token_of('engineer')}", "Idempotency-Key": "stored"}
        draft = swale(name="Draft with no lining", lining=None)
        answer = Client(SERVER_NAME="localhost").post(
            "/api/v1/projects/import/", draft, "application/json", headers=headers
        )
        assert answer.status_code == 201, answer.content
        # Neither the alphabet's order nor that of PostgreSQL's JSON, which puts short keys first.
        storms = [{"name": f"{years}-year", "return_period": years} for years in (100, 2, 10)]
        upper = reach(name="Upper ditch ✓", drains_to="Swale", downstream_invert=708, length=100 / 3)
        project = self.checked(self.project(name='Arroyo "Peñasco" \\ 河道', storms=storms, reaches=[upper, reach()]))
        tasks.compare_packs(comparisons.start_comparison(project=project, user=self.engineer).pk)

        project = self.checked(self.project(name="Studied and sized", depth=1.75))
        tasks.run_study(studies.start_study(project=project, data={"samples": 100}, user=self.engineer).pk)
        tasks.size_design(sizings.start_sizing(project=project, user=self.engineer, data={}).pk)

    def add_reviews(self):
        files = [ContentFile(content, name) for name, content in ATTACHMENTS.items()]
        project = self.project(name="Approved with a variance", depth=1.5)
        first = self.submit(project, statement="For the grading permit.\r\nSecond line.", attachments=files)
        workflow.assign(submission=first, user=self.reviewer, assignee=self.reviewer)
        comment = comments.comment_on_failures(submission=first, user=self.reviewer)[0]
        workflow.request_changes(submission=first, user=self.reviewer, comment="Deepen it.", release=True)
        letter = stored.request_pdf(submission=first, kind="comment_letter", address_of=str)
        tasks.make_pdf(letter.pk)
        comments.reply(comment=comment, user=self.engineer, text="Deepened as far as the rock allows.")

        second = self.submit(editing.replace_design(project=project, data=swale(name=project.name, depth=1.75)))
        for thread in comments.released_comments(second).filter(parent=None):
            comments.resolve(comment=thread, user=self.reviewer)
        variances.grant(variance=self.ask_variance(second), user=self.reviewer, comment="Rock was proved.")
        approve(second, self.reviewer, conditions="Mow twice a year.")

        waiting = self.submit(self.project(name="In review", depth=1.75))
        workflow.start_review(submission=waiting, user=self.reviewer)
        comments.add_comment(submission=waiting, user=self.reviewer, text="Private.", reach="Swale", station=12.5)
        self.ask_variance(waiting)
        self.submit(self.project(name="Submitted"))
        bridged = self.project(name="Bridge removed", unsolved=[{"kind": "bridge", "description": "Not solved."}])
        assert self.submit(editing.replace_design(project=bridged, data=swale(name=bridged.name))).removed
        workflow.reject(submission=self.submit(self.project(name="Rejected")), user=self.reviewer, comment="No.")
        workflow.withdraw(submission=self.submit(self.project(name="Withdrawn")), user=self.engineer)

    def ask_variance(self, submission):
        [failing] = variances.standing(submission)
        return variances.request_variance(submission=submission, user=self.engineer, key=failing.key, reasons="Rock.")

    def add_own_pack(self):
        manual = packs_in_force().get(slug=swale()["criteria"])
        draft = drafts.extend_pack(pack=manual, agency=self.agency, slug="town", name="Town", user=self.author)
        draft = drafts.save_draft(draft=draft, source=amended(draft.source), user=self.author)
        tasks.recheck_submissions(rechecks.start_recheck(draft=draft, user=self.author).pk)
        edition = publishing.publish(draft=draft, effective_date=timezone.localdate(), user=self.author)
        self.checked(self.project(name="Under the town's pack", criteria="town"))
        draft = drafts.open_draft(pack=edition.pack, user=self.author)
        drafts.save_draft(draft=draft, source=amended(draft.source, "1.5 ft"), user=self.author)

    def add_unfinished_work(self):
        runs.start_run(project=self.project(name="Queued"), user=self.engineer)
        run = runs.start_run(project=self.project(name="Running", depth=1.75), user=self.engineer)
        Run.objects.filter(pk=run.pk).update(status="running", started_at=run.created_at, attempts=1)
        editing.delete_project(project=self.project(name="Deleted"))  # The last id given is of no row.
