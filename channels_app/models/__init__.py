from channels_app.models.answers import StoredAnswer
from channels_app.models.authoring import Comparison, ComparisonRow, Recheck, RecheckRow
from channels_app.models.edits import Edit
from channels_app.models.history import HistoryEntry, HistoryHead, HistoryWalk
from channels_app.models.jobs import Job, Work
from channels_app.models.notices import Invitation, Mail, Notice
from channels_app.models.pdfs import Pdf
from channels_app.models.people import ApiToken, Identity, Membership, Organisation, User
from channels_app.models.projects import DesignStorm, Evidence, Flow, Project, Reach
from channels_app.models.reviews import Approval, Attachment, Comment, Decision, Submission, Tick, Variance
from channels_app.models.runs import Revision, Run
from channels_app.models.sizing import Sizing
from channels_app.models.studies import Study

__all__ = [
    "ApiToken",
    "Approval",
    "Attachment",
    "Comment",
    "Comparison",
    "ComparisonRow",
    "Decision",
    "DesignStorm",
    "Edit",
    "Evidence",
    "Flow",
    "HistoryEntry",
    "HistoryHead",
    "HistoryWalk",
    "Identity",
    "Invitation",
    "Job",
    "Mail",
    "Membership",
    "Notice",
    "Organisation",
    "Pdf",
    "Project",
    "Reach",
    "Recheck",
    "RecheckRow",
    "Revision",
    "Run",
    "Sizing",
    "StoredAnswer",
    "Study",
    "Submission",
    "Tick",
    "User",
    "Variance",
    "Work",
]
