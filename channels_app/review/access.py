"""Who sees what, and who may act on it. Every page and API route starts from one of these querysets.

A firm sees its own work. An agency sees the revisions submitted to it and their runs, never the live project.
Being the site's administrator adds nothing to either.
"""

from collections.abc import Iterable

from django.db.models import Exists, OuterRef, Q, QuerySet

from channels_app.models import Membership, Organisation, Project, Revision, Run, Submission, User
from criteria.models import CriteriaPack

Role = Membership.Role
EDITING_ROLES = (Role.ADMINISTRATOR, Role.ENGINEER)
DECIDING_ROLES = (Role.ADMINISTRATOR, Role.REVIEWER)


def firms_of(user: User | OuterRef) -> QuerySet[Organisation]:
    return Organisation.objects.filter(kind=Organisation.Kind.FIRM, memberships__user=user)


def agencies_of(user: User) -> QuerySet[Organisation]:
    return Organisation.objects.filter(kind=Organisation.Kind.AGENCY, memberships__user=user)


def editable_firms(user: User) -> QuerySet[Organisation]:
    """The firms in which the user may create, change and submit projects."""
    return Organisation.objects.filter(
        kind=Organisation.Kind.FIRM, memberships__user=user, memberships__role__in=EDITING_ROLES
    )


def agencies_reviewing(pack: CriteriaPack) -> QuerySet[Organisation]:
    return pack.agencies.filter(kind=Organisation.Kind.AGENCY)


def administered_by(user: User) -> QuerySet[Organisation]:
    """The organisations whose members the user may manage."""
    if user.is_superuser:
        return Organisation.objects.all()
    return Organisation.objects.filter(memberships__user=user, memberships__role=Role.ADMINISTRATOR)


def members_managed_by(user: User) -> QuerySet[Membership]:
    return Membership.objects.filter(organisation__in=administered_by(user))


def projects_for(user: User) -> QuerySet[Project]:
    return Project.objects.filter(firm__in=firms_of(user))


def submissions_for(user: User) -> QuerySet[Submission]:
    return Submission.objects.filter(_seen(user, "project__firm"))


def queue_for(user: User) -> QuerySet[Submission]:
    """Everything submitted to the user's agencies, decided or not."""
    return received_by(agencies_of(user))


def received_by(agencies: Iterable[Organisation]) -> QuerySet[Submission]:
    """Given a list, the database plans with their ids in place of a subquery."""
    return Submission.objects.filter(agency__in=agencies)


def revisions_for(user: User) -> QuerySet[Revision]:
    return Revision.objects.filter(_seen(user, "project__firm", submitted_as="revision"))


def runs_for(user: User) -> QuerySet[Run]:
    return Run.objects.filter(_seen(user, "revision__project__firm", submitted_as="run"))


def can_edit(user: User, project: Project) -> bool:
    return editable_firms(user).filter(pk=project.firm_id).exists()


def own_projects(user: User | OuterRef) -> QuerySet[Project]:
    """The projects of the user's firms, and any of which the user once drew or submitted a revision."""
    return Project.objects.filter(
        Q(firm__in=firms_of(user))
        | Q(pk__in=Revision.objects.filter(created_by=user).values("project"))
        | Q(pk__in=Submission.objects.filter(submitted_by=user).values("project"))
    )


def is_own_work(user: User, submission: Submission) -> bool:
    return own_projects(user).filter(pk=submission.project_id).exists()


def can_decide(user: User, submission: Submission) -> bool:
    """Whether the user has the standing to decide. The submission may have been decided already."""
    reviews = user.memberships.filter(organisation=submission.agency_id, role__in=DECIDING_ROLES).exists()
    return reviews and not is_own_work(user, submission)


def engineers_of(submission: Submission) -> QuerySet[User]:
    """Who answers for it at the firm."""
    return _members(submission.project.firm_id, EDITING_ROLES)


def reviewers_of(submission: Submission) -> QuerySet[User]:
    """Who may decide on it, and so be assigned it."""
    own_work = own_projects(OuterRef(OuterRef("pk"))).filter(pk=submission.project_id)
    return _members(submission.agency_id, DECIDING_ROLES).filter(~Exists(own_work))


def _seen(user: User, firm: str, submitted_as: str = "") -> Q:
    """Rows of the user's firms, and submissions to the user's agencies or else what those name in `submitted_as`.

    Nearly everyone is on one side only. Leaving out the other lets the database use an index, which an OR would not.
    """
    own = list(user.memberships.values_list("organisation", "organisation__kind"))
    seen = Q(pk__in=[])
    if firms := [pk for pk, kind in own if kind == Organisation.Kind.FIRM]:
        seen |= Q((f"{firm}__in", firms))
    if agencies := [pk for pk, kind in own if kind == Organisation.Kind.AGENCY]:
        sent = Q(agency__in=agencies)
        seen |= Q(pk__in=Submission.objects.filter(sent).values(submitted_as)) if submitted_as else sent
    return seen


def _members(organisation_id: int, roles: tuple[Membership.Role, ...]) -> QuerySet[User]:
    members = User.objects.filter(memberships__organisation=organisation_id, memberships__role__in=roles)
    return members.filter(is_active=True).order_by("username")
