"""Text that was saved in a Windows code page, which the file does not name."""

import re
from contextlib import suppress

from channels_app.formats.imported import Account
from channels_app.formats.spreadsheets.questions import Interview, Unanswered
from criteria.errors import InputError

_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1257": "Baltic",
}
# What seldom turns up in Western text: a run of accents, a rare letter, or a sign inside a word.
_FOREIGN = re.compile(
    rb"[\xc0-\xff]{3}|[\x81\x8a\x8c-\x90\x9a\x9d-\x9f\xd0\xdd\xde\xf0\xfd\xfe]|[\xa3\xb3\xb9][a-z\xea]"
)


def in_unicode(content: bytes, interview: Interview, account: Account) -> bytes:
    if b"\0" in content[:8] or content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content
    try:
        content.decode()
    except UnicodeDecodeError as error:
        place = f"line {content.count(10, 0, error.start) + 1}"
    else:
        return content
    if not _FOREIGN.search(content) and re.search(rb"[\xc2\xc3][\x80-\xbf]", content):
        raise InputError.at(place, "This line is not in UTF-8, as others are. Retype its accents and signs.")
    content, page = content.removeprefix(b"\xef\xbb\xbf"), "cp1252"
    if _FOREIGN.search(content) or "encoding" in interview.answers:
        with suppress(Unanswered):
            page = interview.ask("encoding", place, "Which alphabet was the file saved in?", _PAGES)
    else:
        account.assumed.append(f"The file is not in UTF-8 ({place}), and is read as Windows-1252. Check its accents.")
    return content.decode(page, "replace").encode()
