from collections.abc import Callable
from typing import Any

from django.db.models import Prefetch, QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer

from channels_app.api.filters import SubmissionFilter
from channels_app.api.serializers import reviews as shapes
from channels_app.api.serializers.people import PersonSerializer
from channels_app.api.views.base import Resource, validated
from channels_app.api.views.rounds import RoundResource
from channels_app.models import Organisation, Submission
from channels_app.review import access, checklist, history, queue, workflow
from criteria.models import Edition


class SubmissionViewSet(ListModelMixin, RetrieveModelMixin, RoundResource):
    """The rounds that your firms have submitted and your agencies have received. The queue is `open=true`."""

    serializer_class = shapes.SubmissionSerializer
    filterset_class = SubmissionFilter

    def get_queryset(self) -> QuerySet[Submission]:
        edition = Prefetch("approval__edition", Edition.objects.only("number"))
        rows = queue.listed(access.submissions_for(self.user))
        return rows.prefetch_related("decisions__decided_by", edition, "approval__variances")

    @extend_schema(request=shapes.AssignmentSerializer)
    @action(["post"], detail=True, filter_backends=[])
    def assign(self, request: Request, pk: str) -> Response:
        """Hand it to a reviewer or to nobody, and move its due date if you give one."""
        submission = self.as_reviewer()
        form = shapes.AssignmentSerializer(data=request.data, context={"reviewers": access.reviewers_of(submission)})
        return self._move(workflow.assign, submission, form)

    @extend_schema(request=None)
    @action(["post"], detail=True, filter_backends=[], url_path="start-review")
    def start_review(self, request: Request, pk: str) -> Response:
        """Take it up, as its assignee. 409 if someone has already."""
        return self._move(workflow.start_review, self.as_reviewer(), Serializer(data={}))

    @extend_schema(request=shapes.NewApprovalSerializer)
    @action(["post"], detail=True, filter_backends=[])
    def approve(self, request: Request, pk: str) -> Response:
        """Approve it. 400 while `standing/` names obstacles; 409 if someone has decided already."""
        return self._move(workflow.approve, self.as_reviewer(), shapes.NewApprovalSerializer(data=request.data))

    @extend_schema(request=shapes.ChangeRequestSerializer)
    @action(["post"], detail=True, filter_backends=[], url_path="request-changes")
    def request_changes(self, request: Request, pk: str) -> Response:
        """Send it back, saying what has to change. 409 if someone has decided already."""
        submission = self.as_reviewer()
        return self._move(workflow.request_changes, submission, shapes.ChangeRequestSerializer(data=request.data))

    @extend_schema(request=shapes.CommentSerializer)
    @action(["post"], detail=True, filter_backends=[])
    def reject(self, request: Request, pk: str) -> Response:
        """Reject it, saying why. 409 if someone has decided already."""
        return self._move(workflow.reject, self.as_reviewer(), shapes.CommentSerializer(data=request.data))

    @extend_schema(request=shapes.CommentSerializer)
    @action(["post"], detail=True, filter_backends=[])
    def withdraw(self, request: Request, pk: str) -> Response:
        """Take it back, as the firm. 409 if the agency has decided already."""
        return self._move(workflow.withdraw, self.as_engineer(), shapes.CommentSerializer(data=request.data))

    @extend_schema(responses=PersonSerializer(many=True))
    @action(["get"], detail=True, filter_backends=[])
    def reviewers(self, request: Request, pk: str) -> Response:
        """Those to whom it could be assigned. Only the agency sees them."""
        submission = get_object_or_404(access.queue_for(self.user), pk=pk)
        return self.page(PersonSerializer, access.reviewers_of(submission))

    @extend_schema(responses=shapes.ChecklistSerializer)
    @action(["get"], detail=True, filter_backends=[])
    def checklist(self, request: Request, pk: str) -> Response:
        """The requirements that only a person can judge, the warnings, and who has ticked each in this round."""
        return self._checklist(self.get_object())

    @extend_schema(request=shapes.TicksSerializer, responses=shapes.ChecklistSerializer)
    @checklist.mapping.post
    def tick(self, request: Request, pk: str) -> Response:
        """Tick or untick some items."""
        submission = self.as_reviewer()
        checklist.tick(submission=submission, user=self.user, **validated(shapes.TicksSerializer(data=request.data)))
        return self._checklist(submission)

    @extend_schema(responses=shapes.HistoryEntrySerializer(many=True))
    @action(["get"], detail=True, filter_backends=[])
    def history(self, request: Request, pk: str) -> Response:
        """Each act of this round and those before it, oldest first."""
        return self.page(shapes.HistoryEntrySerializer, history.history_of(self.get_object()))

    def _checklist(self, submission: Submission) -> Response:
        return Response(shapes.ChecklistSerializer({"items": checklist.checklist_of(submission)}).data)

    def _move(self, move: Callable[..., Any], submission: Submission, form: Serializer[None]) -> Response:
        move(submission=submission, user=self.user, **validated(form))
        return Response(shapes.SubmissionSerializer(self.get_object()).data)


class ReviewPeriodViewSet(Resource[Organisation]):
    queryset = Organisation.objects.filter(kind=Organisation.Kind.AGENCY)
    serializer_class = shapes.ReviewPeriodSerializer

    @action(["put"], detail=True, url_path="review-period")
    def review_period(self, request: Request, pk: str) -> Response:
        """Set the calendar days in which later submissions fall due, as the agency's administrator."""
        agency = self.get_object()
        queue.require_administrator(self.user, agency)
        data = validated(shapes.ReviewPeriodSerializer(data=request.data))
        queue.set_review_period(agency=agency, user=self.user, **data)
        return Response(shapes.ReviewPeriodSerializer(agency).data)
