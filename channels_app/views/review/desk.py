"""One round as one user sees it: what it holds, and a field for each move that is theirs to make."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.core.paginator import Paginator

from channels_app.forms.review import DeskForm, box, files, name_of
from channels_app.models import Comment, Submission, User
from channels_app.review import access, approvals, checklist, comments, moves, variances
from channels_app.review.findings import findings_of, key_of
from channels_app.views.common import PAGE_SIZE
from channels_app.views.findings import STATUS_WORDS, Json, worst_first

SETTLED = ("covering", "pending")  # no new variance can be asked for
_STATES = {
    "covering": ("Variance granted", "good"),
    "pending": ("Variance requested", "info"),
    "lapsed": ("Variance lapsed", "warn"),
    "none": ("No variance", "plain"),
}


class Desk:
    """Long lists are paged, which also keeps the form within the number of fields that a request may have."""

    def __init__(self, submission: Submission, user: User, kept: Mapping[str, Any], query: Mapping[str, Any]) -> None:
        self.submission, self.user, self.form = submission, user, DeskForm(kept)
        under_way = moves.is_under_way(submission)
        self.reviews = under_way and access.can_decide(user, submission)
        self.answers = under_way and access.can_edit(user, submission.project)
        self.decides = self.reviews and submission.is_open
        self.withdraws = self.answers and submission.is_open

        standing = variances.standing(submission)
        self.uncovered = sum(row.state != "covering" for row in standing)
        self.requests = sum(row.state == "pending" for row in standing)
        standing.sort(key=lambda row: row.state != "pending")
        self.variance_page = Paginator(standing, PAGE_SIZE).get_page(query.get("variances"))
        self.variances = [self._variance(row) for row in self.variance_page]

        visible = list(comments.visible_comments(user, submission))
        self.drafts = [each.pk for each in visible if each.is_private]
        threads = sorted(comments.threads(visible), key=lambda each: each.comment.is_resolved)
        self.open_threads = sum(not (each.comment.is_resolved or each.comment.is_private) for each in threads)
        self._findings = worst_first(findings_of(submission))
        self._worst = {tuple(key_of(each)): each for each in reversed(self._findings)}
        self.thread_page = Paginator(threads, PAGE_SIZE).get_page(query.get("comments"))
        self.threads = [self._thread(each) for each in self.thread_page]

        items = checklist.checklist_of(submission)
        boxes = [(item, kept.get("ticks", {}).get(item.id, item.tick is not None)) for item in items]
        self.checklist = [(item, checked) for item, checked in boxes if not item.warning]
        self.warnings = [(item, checked) for item, checked in boxes if item.warning]
        self.ticked = sum(item.tick is not None for item, _ in self.checklist)
        self.acknowledged = sum(item.tick is not None for item, _ in self.warnings)
        self.obstacles = approvals.obstacles(submission) if submission.is_open else []

        if self.reviews:
            self._offer_comment()
        if self.decides:
            self._offer_decision()
        if self.withdraws:
            self.form.offer("attachments", files("Add files"))
            self.form.offer("comment", box("Why you withdraw it (optional)"))

    def _variance(self, row: variances.Standing) -> Json:
        word, tone = _STATES[row.state]
        if row.state == "none" and row.variance:
            word, tone = "Variance refused", "bad"
        shown = {"row": row, "name": name_of(row), "word": word, "tone": tone}
        if self.answers and row.state not in SETTLED:
            shown["reasons"] = self.form.offer(f"reasons-{name_of(row)}", box("Reasons"))
        if self.decides and row.state == "pending" and row.variance:
            shown["answer"] = self.form.offer(f"answer-{row.variance.pk}", box("Your answer", "Needed to refuse.", 2))
        return shown

    def _thread(self, thread: comments.Thread) -> Json:
        first, entries = thread.comment, [thread.comment, *thread.replies]
        last = [first, *(each for each in thread.replies if not each.is_private)][-1]
        if first.is_private:
            word, tone = "Private draft", "plain"
        elif first.is_resolved:
            word, tone = "Resolved", "good"
        else:
            word, tone = ("Open", "warn") if last.from_agency else ("Answered", "info")
        may_reply = (self.reviews or self.answers) and not first.is_resolved
        return {
            "comment": first,
            "word": word,
            "tone": tone,
            "finding": self._worst.get(tuple(first.finding_key or ())),
            "entries": [(each, self._editor(each)) for each in entries],
            "reply": self.form.offer(f"reply-{first.pk}", box("Your reply")) if may_reply else None,
        }

    def _editor(self, comment: Comment) -> forms.BoundField | None:
        if self.reviews and comment.is_private and comment.author_id == self.user.pk:
            return self.form.offer(f"draft-{comment.pk}", box("Your draft"), comment.text)
        return None

    def _offer_comment(self) -> None:
        reaches = self.submission.revision.document.get("reaches", [])
        groups = {"Reaches": [(f"reach-{index}", each["name"]) for index, each in enumerate(reaches)]}
        for finding in self._findings:
            place = " · ".join(filter(None, (finding[name] for name in ("title", "reach", "part", "storm"))))
            heading = f"Findings: {STATUS_WORDS[finding['status']]}"
            groups.setdefault(heading, []).append((f"finding-{finding['position']}", place))
        choices: list[Any] = [("", "The whole design"), *groups.items()]
        self.form.offer("about", forms.ChoiceField(label="About", required=False, choices=choices))
        self.form.offer("station", forms.CharField(label="Station (optional)", required=False))
        self.form.offer("text", box("New comment"))
        self.reach_choices = " ".join(value for value, _ in groups["Reaches"])

    def _offer_decision(self) -> None:
        people = [("", "Nobody"), *((each.pk, str(each)) for each in access.reviewers_of(self.submission))]
        date = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
        offer = self.form.offer
        offer(
            "assignee",
            forms.Field(label="Assign to", required=False, widget=forms.Select(choices=people)),
            self.submission.assignee_id,
        )
        offer("due_on", forms.Field(label="Due on", required=False, widget=date), self.submission.due_on)
        offer("comment", box("Message to the firm", "Needed to reject, or to ask for changes with no open comment."))
        offer("conditions", box("Conditions", "They are part of the approval, and of its letter.", 2))
        offer("release", forms.BooleanField(label="Release the drafts if I ask for changes", required=False), True)
