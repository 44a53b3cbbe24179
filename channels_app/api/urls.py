from django.urls import path, re_path
from django.views.generic import RedirectView
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import SimpleRouter

from channels_app.api.errors import unknown_route
from channels_app.api.views import (
    attachments,
    calculators,
    changes,
    comments,
    drafts,
    files,
    jobs,
    notices,
    organisations,
    packs,
    parts,
    pdfs,
    people,
    previews,
    projects,
    reference,
    reviews,
    runs,
    sizings,
    studies,
    variances,
    verification,
)
from channels_app.calculators import NAMES

PROJECT = f"projects/(?P<project_id>{projects.ProjectViewSet.lookup_value_regex})"

router = SimpleRouter()
router.register("tokens", people.TokenViewSet, "token")
router.register("organisations", organisations.OrganisationViewSet, "organisation")
router.register("members", organisations.MemberViewSet, "member")
router.register("invitations", organisations.InvitationViewSet, "invitation")
router.register("notices", notices.NoticeViewSet, "notice")
router.register("projects", projects.ProjectViewSet, "project")
router.register(f"{PROJECT}/storms", parts.StormViewSet, "storm")
router.register(f"{PROJECT}/reaches", parts.ReachViewSet, "reach")
router.register(f"{PROJECT}/reaches", previews.ReachPreviewViewSet, "reach-preview")
router.register("revisions", runs.RevisionViewSet, "revision")
router.register("runs", runs.RunViewSet, "run")
router.register("agencies", people.AgencyViewSet, "agency")
router.register("submissions", reviews.SubmissionViewSet, "submission")
router.register("submissions", attachments.RoundAttachmentViewSet, "round-attachment")
router.register("submissions", comments.RoundCommentViewSet, "round-comment")
router.register("submissions", variances.RoundVarianceViewSet, "round-variance")
router.register("attachments", attachments.AttachmentViewSet, "attachment")
router.register("comments", comments.CommentViewSet, "comment")
router.register("variances", variances.VarianceViewSet, "variance")
router.register("agencies", reviews.ReviewPeriodViewSet, "agency-settings")
router.register("runs/(?P<run_id>[0-9]{1,18})/pdfs", pdfs.RunPdfViewSet, "run-pdf")
router.register("submissions/(?P<submission_id>[0-9]{1,18})/pdfs", pdfs.SubmissionPdfViewSet, "submission-pdf")
router.register("pdfs", pdfs.PdfViewSet, "pdf")
router.register("packs", packs.PackViewSet, "pack")
router.register(f"packs/(?P<slug>{packs.SLUG})/editions", packs.EditionViewSet, "edition")
router.register("drafts", drafts.DraftViewSet, "draft")
router.register("rechecks", jobs.RecheckViewSet, "recheck")
router.register("comparisons", jobs.ComparisonViewSet, "comparison")
router.register(f"{PROJECT}/sizings", sizings.ProjectSizingViewSet, "project-sizing")
router.register("sizings", sizings.SizingViewSet, "sizing")
router.register(f"{PROJECT}/studies", studies.ProjectStudyViewSet, "project-study")
router.register("studies", studies.StudyViewSet, "study")

app_name = "api"
urlpatterns = [
    *router.urls,
    path("me/", people.AccountView.as_view(), name="me"),
    path("submissions/<int:pk>/changes/", changes.ChangesView.as_view(), name="submission-changes"),
    path("runs/<int:pk>/exports/<slug:export>/file/", files.ExportView.as_view(), name="run-export"),
    path("schedule-template/file/", files.ScheduleTemplateView.as_view(), name="schedule-template"),
    path("verify/<str:code>/", verification.VerificationView.as_view(), name="verify"),
    path("design-schema/", reference.DesignSchemaView.as_view(), name="design-schema"),
    path("pack-schema/", reference.PackSchemaView.as_view(), name="pack-schema"),
    path("calculators/", calculators.CalculatorListView.as_view(), name="calculators"),
    *(
        path(
            f"calculators/{name}/", calculators.CalculatorView.as_view(calculator_name=name), name=f"calculator-{name}"
        )
        for name in NAMES
    ),
    path("schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path(
        "docs/",
        SpectacularSwaggerSplitView.as_view(
            url_name="api:schema", template_name="api_reference.html", http_method_names=["get"]
        ),
        name="docs",
    ),
    path("", RedirectView.as_view(pattern_name="api:docs"), name="root"),
    re_path("", unknown_route, name="unknown"),
]
