"""A request that succeeds, for each operation of the API. Random ones seldom name a stored thing or a sound design."""

import re
from dataclasses import dataclass, field

from django.utils import timezone

from channels_app.calculators import NAMES, calculator
from channels_app.review.checklist import checklist_of
from tests import hec_ras_models, schedules
from tests.designs import reach, swale
from tests.stock import PASSWORD
from tests.structures import structure
from tests.surveys import creek, creek_design


@dataclass
class Example:
    path_parameters: dict
    bodies: list = field(default_factory=list)  # The first must succeed.


def examples(site):
    """Finds an operation's example. One that is not named here gets the ids of stored things, and no body."""
    usual, other, bodies = _ids(site), _other_ids(site), _bodies(site)

    def example_of(method, path):
        route = f"{method} " + re.sub(r"{\w+}", "{}", path.removeprefix("/api/v1/"))
        ids = usual | other.get(route, {})
        parameters = {name: ids[collection] for collection, name in re.findall(r"([\w-]+)/{(\w+)}", path)}
        return Example(parameters, bodies.get(route, []))

    return example_of


def _ids(site):
    return {
        "agencies": site.agency.pk,
        "attachments": site.submission.attachments.get().pk,
        "comments": site.comment.pk,
        "comparisons": site.comparison.pk,
        "drafts": "town",
        "editions": 2,
        "exports": "yaml",
        "invitations": site.invitation.pk,
        "members": site.reviewer.memberships.get().pk,
        "notices": site.notice.pk,
        "organisations": site.agency.pk,
        "packs": "town",
        "pdfs": site.pdf.pk,
        "projects": site.project.pk,
        "reaches": site.project.reaches.get().pk,
        "rechecks": site.recheck.pk,
        "revisions": site.run.revision_id,
        "runs": site.run.pk,
        "sizings": site.sizing.pk,
        "storms": site.project.storms.first().pk,
        "studies": site.study.pk,
        "submissions": site.submission.pk,
        "tokens": site.token.pk,
        "variances": site.variance.pk,
        "verify": site.approval.code,
    }


def _other_ids(site):
    return {
        "PATCH comments/{}/": {"comments": site.private.pk},
        "DELETE comments/{}/": {"comments": site.private.pk},
        "POST comments/{}/reopen/": {"comments": site.resolved.pk},
        "POST submissions/{}/approve/": {"submissions": site.ready.pk},
        "POST submissions/{}/variances/": {"submissions": site.undiscussed.pk},
    }


def _bodies(site):
    bent = reach(
        bends=[{"station": 100, "length": 30, "radius": 60}],
        lining={"kind": "riprap", "d50": "9 in", "thickness": 1.5},
        flows=None,
        catchment={"areas": [{"area": 2, "coefficient": 0.9}], "time_of_concentration": 10},
    )
    reaches = [reach(), bent, creek()]
    added = [each | {"name": "Upper", "drains_to": "Swale"} for each in (reach(downstream_invert=None), bent, creek())]
    designs = [swale(), swale(reaches=[bent]), creek_design(), structure()]
    storm = {"name": "25-year", "return_period": 25}
    storms = [storm, storm | {"intensities": [[5, 8], [60, 3]], "frequency_factor": 1.1}]
    project = {key: swale()[key] for key in ("name", "units", "criteria", "outfall")}
    key = dict(zip(("rule", "reach", "storm", "part"), site.key, strict=True))
    account = {"username": "newcomer", "password": PASSWORD, "name": "Newcomer"}
    files = {"attachments": [("plan.pdf", b"%PDF-1.7")]}
    upload = {"criteria": project["criteria"], "name": "Imported", "firm": site.firm.pk}
    schedule = upload | {"files": [("ditches.xlsx", schedules.messy_schedule(2))], "units": "US"}
    model = upload | {"files": list(hec_ras_models.model().items()), "plan": "p01", "return_periods": '{"Base": 10}'}
    ranges = {"flow_low": 0.9, "flow_high": 1.1, "depth_tolerance": 0.1, "samples": 2, "seed": 1, "storm": "10-year"}
    brief = {"reach": "Swale", "count": 1, "limits": {"widest_top": 30, "side_slopes": [3]}, "prices": {"land": 1}}
    fix = next(each["fix"] for each in site.run.report["findings"] if each["fix"])
    today, version = timezone.localdate().isoformat(), site.draft.version
    single = {
        **{f"POST calculators/{name}/": calculator(name).example for name in NAMES},
        "PUT agencies/{}/review-period/": {"review_days": 20},
        "PATCH comments/{}/": {"text": "Because."},
        "POST comments/{}/reply/": {"text": "Because."},
        "POST drafts/": {"id": "village", "name": "Village", "extends": "town", "agency": site.agency.pk},
        "PUT drafts/{}/": {"version": version, "source": site.draft.source},
        "POST drafts/{}/publish/": {"version": version, "effective_date": today},
        "POST drafts/import/": site.draft.source | {"id": "village", "name": "Village"},
        "POST invitations/accept/": account | {"secret": site.secret},
        "PATCH me/": {"name": "Engineer", "email": "b@example.org", "password": PASSWORD},
        "PATCH members/{}/": {"role": "viewer"},
        "POST organisations/": {"name": "Third agency", "kind": "agency", "criteria": ["town"]},
        "PUT organisations/{}/criteria/": {"criteria": ["town"]},
        "POST organisations/{}/invitations/": {"email": "b@example.org", "role": "viewer"},
        "POST organisations/{}/members/": account | {"role": "viewer"},
        "POST projects/": project | {"firm": site.firm.pk},
        "PATCH projects/{}/": project,
        "POST projects/{}/sizings/": brief,
        "POST projects/{}/studies/": ranges,
        "POST revisions/{}/restore/": {"expected_sha256": site.run.revision.sha256},
        "POST runs/{}/apply-fix/": {"patch": fix["patch"]},
        "POST sizings/{}/adopt/": {"answer": 1},
        "POST submissions/{}/approve/": {"comment": "Sound.", "conditions": "Seed by May."},
        "POST submissions/{}/assign/": {"assignee": site.reviewer.pk, "due_on": today},
        "POST submissions/{}/attachments/": files,
        "POST submissions/{}/checklist/": {"items": [checklist_of(site.submission)[0].id], "ticked": True},
        "POST submissions/{}/pdfs/": {"kind": "package"},
        "POST submissions/{}/release-comments/": {"comments": [site.private.pk]},
        "POST submissions/{}/request-changes/": {"comment": "Deepen it.", "release": True},
        "POST submissions/{}/variances/": {"key": key, "occurrence": 0, "reasons": "Rock."},
        **{f"POST submissions/{{}}/{move}/": {"comment": "No."} for move in ("reject", "withdraw")},
        **{f"POST variances/{{}}/{move}/": {"comment": "Seen on site."} for move in ("grant", "refuse")},
        "POST tokens/": {"username": site.engineer.username, "password": PASSWORD, "name": "Script"},
    }
    submit = {"agency": site.agency.pk, "statement": "As built."}
    return {route: [body] for route, body in single.items()} | {
        "POST projects/{}/submit/": [submit, submit | files],
        "POST submissions/{}/comments/": [
            {"text": "Why?", "key": key},
            {"text": "Why?", "reach": "Swale", "station": 10},
        ],
        "POST projects/import/files/": [schedule, schedule | {"preview": True}],
        "POST projects/import/hec-ras/": [model],
        **dict.fromkeys(("PUT projects/{}/design/", "POST projects/import/"), designs),
        **dict.fromkeys(("POST drafts/{}/check/", "POST verify/{}/"), designs),
        **{f"POST projects/{{}}/reaches/{path}": added for path in ("", "preview/", "size-map/")},
        **{f"POST projects/{{}}/reaches/{{}}/{path}/": reaches for path in ("preview", "size-map")},
        **{f"{method} projects/{{}}/reaches/{{}}/": reaches for method in ("PUT", "PATCH")},
        **{f"{method} projects/{{}}/storms/{{}}/": storms for method in ("PUT", "PATCH")},
        "POST projects/{}/storms/": storms,
    }
