"""Two administrators with pages of one draft open."""

import pytest

from channels_app.authoring import drafts
from tests.tabs import Tab

RULE = "rules/edit/?id=4.2"


@pytest.fixture
def colleague(client_of, member, agency):
    return client_of(member("colleague", agency, "administrator"))


@pytest.fixture
def tabs(extension, author, colleague, send, rule):
    send("rules/new/", **rule)
    return lambda mine, theirs: (Tab(author, f"/drafts/town/{mine}"), Tab(colleague, f"/drafts/town/{theirs}"))


def test_stale_save_says_who_changed_what_and_sent_again_keeps_both(tabs, source):
    mine, theirs = tabs(RULE, RULE)
    assert theirs.send({"require": "freeboard >= 2 ft", "cite": "4.3"})
    before = source()
    assert not mine.send({"title": "Clearance", "cite": "4.4"})
    assert source() == before
    assert "colleague last saved the draft" in mine.notice
    assert "changed rule 4.2." in mine.notice
    assert "Citation 4.3 4.4" in mine.notice
    assert mine.send()
    assert source()["rules"] == [before["rules"][0] | {"title": "Clearance", "cite": "4.4"}]


def test_particulars_are_merged_with_their_boxes(copy, author, colleague, source):
    included = copy.source["includes"]
    drafts.save_draft(
        draft=copy, source=copy.source | {"includes": [], "examples": [], "coverage": []}, user=copy.updated_by
    )
    mine, theirs = Tab(author, "/drafts/town/"), Tab(colleague, "/drafts/town/")
    assert theirs.send({"includes": included, "manual": "Town manual"})
    assert not mine.send({"description": "Ours."})
    assert "changed the particulars" in mine.notice
    assert mine.send()
    assert [source()[key] for key in ("includes", "manual", "description")] == [included, "Town manual", "Ours."]


def test_rule_removed_meanwhile_keeps_the_typing_and_can_be_added_back(tabs, source):
    mine, theirs = tabs(RULE, "rules/remove/?id=4.2")
    assert theirs.send()
    assert not mine.send({"title": "Clearance"})
    assert "deleted rule 4.2" in mine.notice
    assert mine.send()
    assert [each["title"] for each in source()["rules"]] == ["Clearance"]


@pytest.mark.parametrize("page", ["discard/", "rules/remove/?id=4.2"])
def test_removing_what_was_changed_meanwhile_asks_again(tabs, source, page):
    mine, theirs = tabs(page, RULE)
    theirs.send({"title": "Clearance"})
    assert not mine.send()
    assert "changed rule 4.2" in mine.notice
    assert source()["rules"][0]["title"] == "Clearance"
    assert mine.send()
