"""Two engineers with pages of one project open."""

import json

import pytest
from django.urls import reverse

from channels_app.models import Project
from channels_app.projects import editing
from channels_app.projects.snapshot import document_of
from tests.designs import reach, swale
from tests.surveys import creek_design, ground
from tests.tabs import Tab

POINTS = "\n".join(f"{offset}\t{level}" for offset, level in ground())


@pytest.fixture
def project(firm, pack):
    ditch = reach(name="Ditch", drains_to="Swale", downstream_invert=None, bends=[{"station": 20, "radius": 300}])
    return editing.create_project(firm=firm, data=swale(reaches=[reach(), ditch]))


@pytest.fixture
def as_colleague(client_of, member, firm):
    return client_of(member("colleague", firm, "engineer"))


@pytest.fixture
def tabs(as_engineer, as_colleague, project):
    """Mine and theirs, each at a route and its arguments after the project's."""

    def both(mine, theirs=None, of=project):
        places = [reverse(route, args=[of.pk, *more]) for route, *more in (mine, theirs or mine)]
        return Tab(as_engineer, places[0]), Tab(as_colleague, places[1])

    return both


@pytest.fixture
def ditch(project):
    return project.reaches.get(name="Ditch").pk


def stored(project):
    return document_of(Project.objects.get(pk=project.pk))


def test_stale_save_says_who_changed_what_and_sent_again_keeps_both(tabs, project, ditch):
    mine, theirs = tabs(("reach", ditch))
    assert theirs.send({"section.depth": "3"})
    before = stored(project)
    assert not mine.send({"length": "5+00"})
    assert stored(project) == before
    assert "colleague changed reach Ditch" in mine.notice
    assert "Depth 2 ft 3 ft" in mine.notice
    assert "would replace" not in mine.notice
    assert (mine.values["length"], mine.values["section.depth"]) == ("5+00", "3")
    assert mine.send()
    saved = stored(project)["reaches"][1]
    assert (saved["length"], saved["section"]["depth"]) == (500, 3)


def test_value_changed_by_both_is_shown_before_it_is_replaced(tabs, project, ditch):
    mine, theirs = tabs(("reach", ditch))
    theirs.send({"section.depth": "3"})
    assert not mine.send({"section.depth": "30 in"})
    assert "Saved You typed Depth (ft) 3 30 in" in mine.notice
    assert mine.send()
    assert stored(project)["reaches"][1]["section"]["depth"] == 2.5


def test_change_made_while_the_notice_is_read_is_refused_in_its_turn(tabs, ditch):
    mine, theirs = tabs(("reach", ditch))
    theirs.send({"section.depth": "3"})
    mine.send({"length": "500"})
    tabs(("reach", ditch))[1].send({"section.depth": "4"})
    assert not mine.send()
    assert "Depth 3 ft 4 ft" in mine.notice
    assert "2 ft" not in mine.notice


def test_bend_deleted_meanwhile_does_not_come_back(tabs, project, ditch):
    mine, theirs = tabs(("reach", ditch))
    theirs.send({"bends.0.station": "", "bends.0.radius": ""})
    assert not mine.send({"length": "500"})
    assert mine.send()
    assert "bends" not in stored(project)["reaches"][1]


def test_catchment_given_meanwhile_is_kept(tabs, project, ditch):
    mine, theirs = tabs(("reach", ditch))
    catchment = {"catchment.areas": "2, 0.5", "catchment.time_of_concentration": "10"}
    assert theirs.send({"flow_source": "catchment", **catchment})
    theirs_stored = stored(project)["reaches"][1]
    assert not mine.send({"length": "500"})
    assert mine.send()
    assert stored(project)["reaches"][1] == theirs_stored | {"length": 500}


def test_another_reach_does_not_hold_up_a_save_even_if_renamed(tabs, project, ditch):
    mine, theirs = tabs(("reach", ditch), ("reach", project.reaches.get(name="Swale").pk))
    assert theirs.send({"name": "Main", "length": "450"})
    assert mine.send({"length": "500"})
    found = [(each["name"], each["length"], each.get("drains_to")) for each in stored(project)["reaches"]]
    assert found == [("Main", 450, None), ("Ditch", 500, "Main")]


def test_ones_own_other_tab_is_named_as_such(tabs, ditch):
    (first, _), (second, _) = tabs(("reach", ditch)), tabs(("reach", ditch))
    first.send({"length": "450"})
    assert not second.send({"slope": "1%"})
    assert "You, in another tab" in second.notice


def test_reach_deleted_meanwhile_keeps_the_typing_and_can_be_added_back(tabs, project, ditch):
    mine, theirs = tabs(("reach", ditch), ("reach-delete", ditch))
    assert theirs.send()
    assert not mine.send({"length": "500"})
    assert "colleague deleted reach Ditch" in mine.notice
    assert project.reaches.count() == 1
    assert mine.send()
    assert project.reaches.get(name="Ditch").length == 500


@pytest.mark.parametrize("route", ["reach-delete", "storm-delete", "project-delete"])
def test_deleting_what_was_changed_meanwhile_asks_again(tabs, project, ditch, route):
    storm = project.storms.get(name="2-year").pk
    place = {"reach-delete": [ditch], "storm-delete": [storm], "project-delete": []}[route]
    mine, theirs = tabs((route, *place), ("reach", ditch))
    theirs.send({f"flows.{storm}": "7"})
    before = stored(project)
    assert not mine.send()
    assert "colleague changed reach Ditch" in mine.notice
    assert stored(project) == before
    assert mine.send()


@pytest.mark.parametrize(
    ("route", "their_change", "my_change"),
    [
        ("storm", {"name": "Small"}, {"return_period": "3"}),
        ("project-settings", {"name": "Renamed"}, {"flood_method": "approximate"}),
        ("outfall", {"outfall.boundary": "critical"}, {"outfall.protected": "on"}),
    ],
)
def test_other_parts_are_guarded_and_merged_alike(tabs, project, route, their_change, my_change):
    place = (route, project.storms.first().pk) if route == "storm" else (route,)
    mine, theirs = tabs(place)
    assert theirs.send(their_change)
    assert not mine.send(my_change)
    assert "colleague changed" in mine.notice
    assert mine.send()
    assert (their_change | my_change).items() <= tabs(place)[0].values.items()


def test_change_of_units_holds_up_even_a_new_reach(tabs, firm, pack):
    empty = editing.create_project(firm=firm, data={"name": "Empty", "units": "US", "criteria": pack.slug})
    mine, theirs = tabs(("reach-new",), ("project-settings",), of=empty)
    assert theirs.send({"units": "SI"})
    assert not mine.send({"length": "400"})
    assert "Units US SI" in mine.notice


@pytest.mark.parametrize("garbled", [{"opened": "", "seen": ""}, {"opened": "a\0", "seen": "[" * 5000}])
def test_form_that_cannot_say_what_it_saw_overwrites_nothing_unseen(tabs, ditch, garbled):
    mine, theirs = tabs(("reach", ditch))
    theirs.send({"section.depth": "3"})
    assert not mine.send(garbled)
    assert "Depth (ft) 3 2" in mine.notice


def test_markup_in_a_change_stays_text(tabs, ditch):
    mine, theirs = tabs(("reach", ditch))
    theirs.send({"name": "<i>theirs</i>"})
    assert not mine.send({"name": "<i>mine</i>"})
    assert "<i>" not in mine.html


class TestSections:
    @pytest.fixture
    def project(self, firm, pack):
        return editing.create_project(firm=firm, data=creek_design())

    @pytest.fixture
    def creek(self, project):
        return project.reaches.get().pk

    def sections(self, project):
        return stored(project)["reaches"][0]["sections"]

    def test_one_section_is_merged(self, tabs, project, creek):
        mine, theirs = tabs(("section", creek, 2))
        theirs.send({"contraction": "0.3"})
        assert not mine.send({"expansion": "0.5"})
        assert "colleague changed" in mine.notice
        assert mine.send()
        assert {"contraction": 0.3, "expansion": 0.5}.items() <= self.sections(project)[1].items()

    def test_save_follows_its_section_to_a_new_number(self, tabs, project, creek):
        mine, theirs = tabs(("section", creek, 3), ("section-new", creek))
        assert theirs.send({"station": "20", "points": POINTS})
        expected = self.sections(project)
        expected[3]["expansion"] = 0.5
        assert mine.send({"expansion": "0.5"})
        assert self.sections(project) == expected

    def test_deletion_follows_its_section_to_a_new_number(self, tabs, project, creek):
        first, _, last = (each["station"] for each in self.sections(project))
        mine, theirs = tabs(("section-delete", creek, 2), ("section-new", creek))
        theirs.send({"station": "20", "points": POINTS})
        assert mine.send() or mine.send()
        assert [each["station"] for each in self.sections(project)] == [first, 20, last]

    def test_section_deleted_meanwhile_is_not_mistaken_for_the_next(self, tabs, project, creek):
        mine, theirs = tabs(("section", creek, 2), ("section-delete", creek, 2))
        deleting = tabs(("section-delete", creek, 2))[0]
        assert theirs.send()
        before = self.sections(project)
        deleting.send()
        assert not mine.send({"expansion": "0.5"})
        assert "add it back" in mine.notice
        assert self.sections(project) == before
        assert mine.send()
        assert [each.get("expansion") for each in self.sections(project)] == [None, 0.5, None]

    def test_the_reach_and_its_sections_are_edited_apart(self, tabs, project, creek):
        mine, theirs = tabs(("reach", creek), ("section", creek, 2))
        theirs.send({"contraction": "0.3"})
        assert mine.send({"name": "Brook"})
        assert self.sections(project)[1]["contraction"] == 0.3


def send_grid(tab, row=0, **cells):
    """As its script would. No cells deletes the row."""
    rows = tab.response.context["state"]["rows"]
    rows[row]["cells"] |= cells
    return tab.send({"rows": json.dumps(rows if cells else rows[:row] + rows[row + 1 :])})


class TestGrid:
    def test_rows_left_alone_keep_what_others_did_to_them(self, tabs, project):
        mine, theirs = tabs(("reach-grid",), ("reach", project.reaches.get(name="Swale").pk))
        theirs.send({"name": "Main", "length": "450"})
        editing.save_reach(project=project, data=reach(name="Added"))
        expected = stored(project)
        expected["reaches"][1]["length"] = 500
        assert send_grid(mine, 1, length="500")
        assert stored(project) == expected

    def test_one_row_is_merged_cell_by_cell(self, tabs, project):
        mine, theirs = tabs(("reach-grid",))
        assert send_grid(theirs, 1, depth="3", length="450")
        assert not send_grid(mine, 1, length="500")
        assert "colleague changed reach Ditch" in mine.notice
        assert "Ditch: Length (ft) 450 500" in mine.notice
        assert send_grid(mine, 1, length="500")
        saved = stored(project)["reaches"][1]
        assert (saved["length"], saved["section"]["depth"]) == (500, 3)

    @pytest.mark.parametrize(("my_cells", "their_cells"), [({}, {"depth": "3"}), ({"depth": "3"}, {})])
    def test_row_deleted_by_one_and_changed_by_the_other_is_refused(self, tabs, project, my_cells, their_cells):
        mine, theirs = tabs(("reach-grid",))
        assert send_grid(theirs, 1, **their_cells)
        before = stored(project)
        assert not send_grid(mine, 1, **my_cells)
        assert "reach Ditch" in mine.notice
        assert stored(project) == before

    def test_typed_flow_follows_its_storm_to_a_new_name(self, tabs, project):
        mine, theirs = tabs(("reach-grid",), ("storm", project.storms.get(name="2-year").pk))
        theirs.send({"name": "Small"})
        assert not send_grid(mine, 1, **{"flow:2-year": "7"})
        assert send_grid(mine, 1, name="Ditch")
        assert stored(project)["reaches"][1]["flows"]["Small"] == 7
