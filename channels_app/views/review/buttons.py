"""What each button of the review page does. Who may do it, and when, is decided in `channels_app.review`."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import TypeVar

from django.db.models import Model, QuerySet

from channels_app.forms.review import name_of
from channels_app.models import Comment, Submission, User, Variance
from channels_app.review import access, attachments, checklist, comments, moves, variances, workflow
from channels_app.review.errors import Conflict, WorkflowError
from channels_app.review.findings import findings_of, key_of
from channels_app.views.common import UserRequest
from channels_app.views.findings import worst_first
from channels_app.views.review.typed import Typed
from criteria.quantities import parse_quantity
from criteria.units import LENGTH

Row = TypeVar("Row", bound=Model)


class Buttons:
    """Each `_do_…` is the value of a button, and returns the id of the part of the page to go back to."""

    def __init__(self, request: UserRequest, submission: Submission, typed: Typed) -> None:
        self.user: User = request.user
        self.files = request.FILES.getlist("attachments")
        self.submission, self.typed = submission, typed

    def press(self) -> str:
        move = getattr(self, f"_do_{self.typed.move}", None)
        if move is None:
            raise WorkflowError("Nothing was done. Press one of the page's buttons.")
        self._save()
        return str(move())

    def _save(self) -> None:
        """Ticks, edited drafts and chosen files go with any button: a draft is never released as it was before."""
        for ticked in (True, False):
            if items := [item for item, state in self.typed.ticks.items() if state == ticked]:
                checklist.tick(submission=self.submission, user=self.user, items=items, ticked=ticked)
        for name in self.typed.edits:
            with self._box(name) as text:
                if (self.typed.move, self.typed.target) != ("discard", pk := name.removeprefix("draft-")):
                    comments.edit(comment=self._comment(pk), user=self.user, text=text)
        if self.files:
            attachments.attach(submission=self.submission, user=self.user, attachments=self.files)

    def _do_save(self) -> str:
        return self.typed.target

    def _do_tick_rest(self) -> str:
        """Never a warning: each of those takes a tick of its own."""
        items = [item.id for item in checklist.checklist_of(self.submission) if not item.warning]
        checklist.tick(submission=self.submission, user=self.user, items=items)
        return "decision"

    def _do_start(self) -> str:
        workflow.start_review(submission=self.submission, user=self.user)
        return ""

    def _do_assign(self) -> str:
        moves.open_to_reviewer(self.user, self.submission)
        seen, chosen, due = (self.typed.text(name) for name in ("seen-assignee", "assignee", "due_on"))
        if seen != str(self.submission.assignee_id or ""):
            raise Conflict(f"This has just been assigned to {self.submission.assignee or 'nobody'}.")
        assignee = _row(access.reviewers_of(self.submission), chosen, "reviewer") if chosen else None
        try:
            due_on = date.fromisoformat(due) if due else None
        except ValueError as error:
            raise WorkflowError("Give the date as year-month-day.", "due_on") from error
        workflow.assign(submission=self.submission, user=self.user, assignee=assignee, due_on=due_on)
        return ""

    def _do_comment(self) -> str:
        document, about, at = self.submission.revision.document, self.typed.take("about"), self.typed.take("station")
        keys = {f"finding-{each['position']}": key_of(each) for each in worst_first(findings_of(self.submission))}
        reaches = {f"reach-{index}": each["name"] for index, each in enumerate(document.get("reaches", []))}
        if about and about not in keys | reaches:
            raise WorkflowError("Choose from the list.", "about")
        try:
            station = parse_quantity(at, LENGTH, document["units"]) if at and about in reaches else None
        except ValueError as error:
            raise WorkflowError(str(error), "station") from error
        comment = comments.add_comment(
            submission=self.submission,
            user=self.user,
            text=self.typed.take("text"),
            key=keys.get(about),
            reach=reaches.get(about, ""),
            station=station,
        )
        return f"comment-{comment.pk}"

    def _do_cite(self) -> str:
        if not comments.comment_on_failures(submission=self.submission, user=self.user):
            raise WorkflowError("Each failing or missing finding already has an open comment or a variance.")
        return "comments"

    def _do_discard(self) -> str:
        comments.discard(comment=self._comment(), user=self.user)
        return "comments"

    def _do_release(self) -> str:
        """Only the drafts that the page counted, and none that a colleague has written since."""
        seen = (self.typed.target or self.typed.text("seen-drafts")).split()
        comments.release(submission=self.submission, user=self.user, comments=[int(pk) for pk in seen if _is_id(pk)])
        return "comments"

    def _do_reply(self) -> str:
        with self._box(f"reply-{self.typed.target}") as text:
            comments.reply(comment=self._comment(), user=self.user, text=text)
        return f"comment-{self.typed.target}"

    def _do_resolve(self) -> str:
        comments.resolve(comment=self._comment(), user=self.user)
        return "comments"

    def _do_reopen(self) -> str:
        return f"comment-{comments.reopen(comment=self._comment(), user=self.user).pk}"

    def _do_ask(self) -> str:
        row = next((each for each in variances.standing(self.submission) if name_of(each) == self.typed.target), None)
        if row is None:
            raise WorkflowError("This submission has no such failing or missing finding.")
        with self._box(f"reasons-{self.typed.target}") as reasons:
            variances.request_variance(
                submission=self.submission, user=self.user, key=row.key, occurrence=row.occurrence, reasons=reasons
            )
        return "variances"

    def _do_grant(self) -> str:
        with self._box(f"answer-{self.typed.target}") as answer:
            variances.grant(variance=self._variance(), user=self.user, comment=answer)
        return "variances"

    def _do_refuse(self) -> str:
        with self._box(f"answer-{self.typed.target}") as answer:
            variances.refuse(variance=self._variance(), user=self.user, comment=answer)
        return "variances"

    def _do_request_changes(self) -> str:
        moves.open_to_reviewer(self.user, self.submission)
        if self.typed.take("release"):
            self._do_release()
        workflow.request_changes(submission=self.submission, user=self.user, comment=self.typed.take("comment"))
        return ""

    def _do_approve(self) -> str:
        moves.open_to_reviewer(self.user, self.submission)
        comment, conditions = self.typed.take("comment"), self.typed.take("conditions")
        if self.typed.target and not conditions:
            raise WorkflowError("Write the conditions.", "conditions")
        if conditions and not self.typed.target:
            raise WorkflowError("Approve with these conditions, or clear them.", "conditions")
        workflow.approve(submission=self.submission, user=self.user, comment=comment, conditions=conditions)
        return ""

    def _do_reject(self) -> str:
        workflow.reject(submission=self.submission, user=self.user, comment=self.typed.take("comment"))
        return ""

    def _do_withdraw(self) -> str:
        workflow.withdraw(submission=self.submission, user=self.user, comment=self.typed.take("comment"))
        return ""

    def _comment(self, pk: str = "") -> Comment:
        return _row(comments.visible_comments(self.user, self.submission), pk or self.typed.target, "comment")

    def _variance(self) -> Variance:
        """A grant binds the value of the newest round, so it cannot be made from the page of an older one."""
        moves.open_to_reviewer(self.user, self.submission)
        return _row(variances.variances_of(self.submission), self.typed.target, "variance")

    @contextmanager
    def _box(self, name: str) -> Iterator[str]:
        """The text of one of many like boxes, beside which a refusal of that text then stands."""
        try:
            yield self.typed.take(name)
        except WorkflowError as refusal:
            refusal.field = refusal.field and name
            raise


def _is_id(text: str) -> bool:
    return text.isdecimal() and len(text) < 19


def _row(rows: QuerySet[Row], pk: str, what: str) -> Row:
    if _is_id(pk) and (row := rows.filter(pk=int(pk)).first()):
        return row
    raise Conflict(f"That {what} is no longer there.")
