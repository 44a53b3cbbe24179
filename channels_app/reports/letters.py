"""An agency's letters, from plain data. `particulars.py` gathers that data from a submission."""

from collections.abc import Iterator
from io import BytesIO

import segno

from channels_app.reports.blocks import Json, banner, code, counted, facts, heading, paragraph, render
from channels_app.reports.checks import variance_table, warning_table


def comment_letter(letter: Json) -> bytes:
    return _render(letter, "Comment letter", list(_comments(letter)))


def approval_letter(letter: Json) -> bytes:
    return _render(letter, "Approval letter", list(_approval(letter)))


def _render(letter: Json, title: str, body: list[Json]) -> bytes:
    opening = [
        ("Date", letter["date"]),
        ("To", f"{letter['submitted_by']}, {letter['firm']}"),
        ("Submission", f"No. {letter['submission']}, round {letter['round']}, revision {letter['revision']}"),
        ("Criteria pack", letter["edition"]),
        ("Engine", f"Thalweg engine version {letter['engine_version']}"),
        ("Design SHA-256", code(letter["design_sha256"])),
        ("Pack SHA-256", code(letter["edition_sha256"])),
    ]
    return render(
        [{"kind": "letterhead", "agency": letter["agency"]}, facts(opening), *body],
        title=title,
        name=letter["name"],
        design_sha256=letter["design_sha256"],
        stamp=title,
        units=letter["units"],
    )


def _comments(letter: Json) -> Iterator[Json]:
    threads = letter["threads"]
    unresolved = sum(not thread["resolved"] for thread in threads)
    tally = f"{counted(len(threads), 'comment')}, of which {unresolved:,} open. This letter is not an approval."
    yield banner(f"Status: {letter['status']}", tally, "warn")
    if letter["remarks"]:
        yield paragraph(letter["remarks"])
    if threads:
        yield heading("Comments", 2)
    for number, thread in enumerate(threads, start=1):
        state = {"word": "Resolved", "tone": "good"} if thread["resolved"] else {"word": "Open", "tone": "warn"}
        yield {
            "kind": "thread",
            "title": f"{number}. {thread['about']}",
            "status": state,
            "messages": thread["messages"],
        }
    if letter["variances"]:
        yield heading("Variances", 2)
        yield variance_table(letter["variances"])
    if letter["signed_by"]:
        yield _signature(letter)


def _approval(letter: Json) -> Iterator[Json]:
    conditions, variances = letter["conditions"], letter["variances"]
    text = "This approval is of the design with the hash above, and of no other revision."
    if variances:
        text += f" It rests on {counted(len(variances), 'variance')} from the criteria, listed below."
    yield banner("Approved with conditions" if conditions else "Approved", text, "good")
    if letter["remarks"]:
        yield paragraph(letter["remarks"])
    yield heading("Conditions", 2)
    yield paragraph(conditions or "None.")
    yield heading("Variances", 2)
    yield variance_table(variances) if variances else paragraph("None.")
    if letter.get("warnings"):
        yield heading("Warnings acknowledged", 2)
        yield warning_table(letter["warnings"])
    yield _signature(letter)
    drawn = BytesIO()
    segno.make_qr(letter["verify_url"], error="m").save(drawn, kind="svg", omitsize=True)
    yield {
        "kind": "verification",
        "url": letter["verify_url"],
        "code": letter["code"],
        "svg": drawn.getvalue().decode(),
    }


def _signature(letter: Json) -> Json:
    return {"kind": "signature", "name": f"{letter['signed_by']}, for {letter['agency']}"}
