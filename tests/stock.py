"""A site that holds one of everything, in the states that let each route do its work."""

from types import SimpleNamespace

from django.core.files.base import ContentFile
from django.utils import timezone

from channels_app import tasks
from channels_app.authoring import drafts
from channels_app.authoring.comparisons import start_comparison
from channels_app.authoring.rechecks import start_recheck
from channels_app.notices import notify
from channels_app.projects import editing, invitations, people, sizings
from channels_app.projects.studies import start_study
from channels_app.review import comments, variances, workflow
from criteria.editions import add_edition
from tests import pdfs
from tests.approvals import approve, tick_all
from tests.designs import swale
from tests.surveys import creek_design
from tests.towns import amended

PASSWORD = "a long way down the creek"


def stock(users, firm, agency, solve):
    """`project` fails and is the firm's alone; `submission` fails and is discussed; `ready` can be approved."""
    engineer, reviewer, author = users["engineer"], users["reviewer"], users["agency administrator"]
    engineer.set_password(PASSWORD)
    engineer.save()

    def submitted(design, **more):
        project = editing.create_project(firm=firm, data=design)
        solve(project)
        return workflow.submit(project=project, agency=agency, user=engineer, **more)

    site = SimpleNamespace(firm=firm, agency=agency, engineer=engineer, reviewer=reviewer)
    site.project = editing.create_project(firm=firm, data=swale(depth=1.75))
    site.run = solve(site.project)
    site.surveyed = editing.create_project(firm=firm, data=creek_design())
    site.surveyed_run = solve(site.surveyed)
    site.approval = approve(submitted(swale(name="Approved ditch")), reviewer)
    site.ready = submitted(swale(name="Sound ditch"))
    tick_all(site.ready, reviewer)
    site.submission = submitted(swale(name="Shallow ditch", depth=1.75), attachments=[ContentFile(b"A", "a.txt")])
    site.undiscussed = submitted(swale(name="Second ditch", depth=1.75))
    _discuss(site)
    _author(site, author)
    site.comparison = start_comparison(project=site.project, user=engineer)
    tasks.compare_packs(site.comparison.pk)
    site.study = start_study(project=site.project, data={"samples": 2}, user=engineer)
    tasks.run_study(site.study.pk)
    brief = {"count": 1, "limits": {"linings": ["grass"], "side_slopes": [3]}}
    site.sizing = sizings.start_sizing(project=site.project, user=engineer, data=brief)
    tasks.size_design(site.sizing.pk)
    site.pdf = pdfs.finished(site.run)
    site.invitation, link = invitations.invite(organisation=agency, email="a@example.org", role="viewer", user=author)
    site.secret = link.split("/")[-2]
    site.notice = notify(users=[engineer], kind="test", subject="Test", body="", path="/")[0]
    site.token = people.create_token(user=engineer, name="Spare")[0]
    return site


def _discuss(site):
    submission, reviewer = site.submission, site.reviewer
    site.key = variances.standing(submission)[0].key
    site.variance = variances.request_variance(submission=submission, user=site.engineer, key=site.key, reasons="Rock.")
    site.comment, site.resolved, site.private = (
        comments.add_comment(submission=submission, user=reviewer, text="Why?", key=site.key) for _ in range(3)
    )
    comments.release(submission=submission, user=reviewer, comments=[site.comment.pk, site.resolved.pk])
    comments.resolve(comment=site.resolved, user=reviewer)


def _author(site, author):
    """A pack of two editions, and a draft of it that can be published."""
    draft = drafts.extend_pack(pack=site.project.pack, agency=site.agency, slug="town", name="Town", user=author)
    for freeboard in ("1 ft", "2 ft"):
        add_edition(draft.pack, drafts.whole_pack(draft), draft.source, timezone.localdate())
        drafts.save_draft(draft=draft, source=amended(draft.source, freeboard), user=author)
    site.draft, site.recheck = draft, start_recheck(draft=draft, user=author)
    tasks.recheck_submissions(site.recheck.pk)
