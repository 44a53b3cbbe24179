"""The calculation package."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from propcache.api import cached_property

from channels_app.design import Design
from channels_app.design.constants import constants_for
from channels_app.design.warnings import warnings_of, with_warnings
from channels_app.figures.network import Network
from channels_app.figures.path import lay_out
from channels_app.reports import checks
from channels_app.reports.blocks import (
    STATUSES,
    Cell,
    Facts,
    Json,
    Tone,
    amount,
    banner,
    code,
    counted,
    facts,
    heading,
    paragraph,
    render,
    status,
    table,
)
from channels_app.reports.inputs import describe
from channels_app.reports.reaches import Chapter, drawn_storm, profile_figure
from criteria import units
from criteria.errors import InputError
from criteria.pack import Pack

MOST_REACHES = 200
MOST_SECTIONS = 1000
MOST_FLOWS = 5000  # reaches and surveyed sections, times storms
VERDICTS: dict[str, tuple[str, Tone]] = {
    "pass": ("This design passes", "good"),
    "fail": ("This design FAILS", "bad"),
    "incomplete": ("This design is INCOMPLETE", "unknown"),
}


def require_printable(design: Design) -> None:
    reaches, sections = len(design.reaches), sum(len(reach.sections) for reach in design.reaches)
    for count, most, what in (
        (reaches, MOST_REACHES, "reaches"),
        (sections, MOST_SECTIONS, "surveyed sections"),
        ((reaches + sections) * len(design.storms), MOST_FLOWS, "flows (reaches and sections, times storms)"),
    ):
        if count > most:
            raise InputError.at("reaches", f"A package holds at most {most:,} {what}, and this design has {count:,}.")


@dataclass(frozen=True, kw_only=True)
class Package:
    """`report` is as a run stores it. `particulars` go on the cover, such as the firm and the revision."""

    design: Design
    design_sha256: str
    pack: Pack
    edition: str
    edition_sha256: str
    engine_version: str
    report: Json
    made_on: date
    particulars: Facts = ()
    variances: Sequence[Json] | None = None  # None where the package is of no submission
    warnings: Sequence[Sequence[str]] | None = None  # titles and texts; the report's own if None

    def pdf(self) -> bytes:
        contents = {"kind": "contents", "entries": len(self._reaches) + 3}
        return render(
            [self._cover(), contents, *self._summary(), *self._basis(), *self._chapters(), *self._appendix()],
            title="Calculation package",
            name=self.design.name,
            design_sha256=self.design_sha256,
            stamp=self._verdict,
            units=self.design.units,
        )

    @cached_property
    def _warnings(self) -> Sequence[Sequence[str]]:
        return self.warnings or [(each.title, each.text) for each in warnings_of(self.report)]

    @property
    def _verdict(self) -> str:
        return with_warnings(VERDICTS[self.report["verdict"]][0], len(self._warnings))

    @cached_property
    def _reaches(self) -> list[Json]:
        return list(self.report["results"]["reaches"])

    @cached_property
    def _by_reach(self) -> dict[str | None, list[Json]]:
        """Each finding with its number: its reach's, then its own. Those of the whole design are under 0."""
        places = {None: 0} | {reach["name"]: place for place, reach in enumerate(self._reaches, start=1)}
        grouped: dict[str | None, list[Json]] = {name: [] for name in places}
        for finding in checks.worst_first(self.report["findings"]):
            group = grouped[finding["reach"]]
            group.append(finding | {"number": f"{places[finding['reach']]}.{len(group) + 1}"})
        return grouped

    @cached_property
    def _findings(self) -> list[Json]:
        return [finding for group in self._by_reach.values() for finding in group]

    @cached_property
    def _words(self) -> dict[tuple[str, str], str]:
        return checks.in_words(self.pack)

    @cached_property
    def _unsolved(self) -> list[list[Cell]]:
        return checks.unsolved_items(self.report["results"], self.design.units)

    def _cover(self) -> Json:
        tone = VERDICTS[self.report["verdict"]][1]
        text = checks.tally(self._findings)
        if self._warnings:
            text += f" Read the warnings in the summary: {'; '.join(title for title, _ in self._warnings)}."
            tone = "warn" if tone == "good" else tone
        if self._unsolved:
            text += f" The results leave out {counted(len(self._unsolved), 'item')} that Thalweg does not solve."
        if self.variances:
            text += f" The summary lists {counted(len(self.variances), 'variance')} asked for."
        length = f"{sum(reach['length'] for reach in self._reaches):,.0f} {self.report['results']['units']['length']}"
        pairs: Facts = [
            *self.particulars,
            ("Extent", f"{counted(len(self._reaches), 'reach', 'reaches')}, {length}; {self.design.units} units"),
            ("Manual", self.pack.manual),
            ("Criteria pack", f"{self.pack.name}, {self.edition}"),
            ("Engine", f"Thalweg engine version {self.engine_version}"),
            ("Printed", self.made_on.isoformat()),
            ("Design SHA-256", code(self.design_sha256)),
            ("Pack SHA-256", code(self.edition_sha256)),
        ]
        return {"kind": "cover", "banner": banner(self._verdict, text, tone), "pairs": pairs}

    def _summary(self) -> Iterator[Json]:
        yield heading("Summary")
        yield paragraph(f"{self._verdict}. {checks.tally(self._findings)}")
        if self._warnings:
            yield heading("Warnings", 2)
            yield checks.warning_table(self._warnings)
            yield heading("Checks", 2)
        if len(self._reaches) > 1:
            yield self._reach_table()
            if unmet := [each for each in self._findings if each["status"] != "pass"]:
                yield heading("Checks that did not pass", 2)
                yield checks.summary_table(unmet)
        else:
            yield checks.summary_table(self._findings)
        yield heading("Not solved", 2)
        if self._unsolved:
            yield paragraph("Each of these can change the water surface, and has to be checked by other means.")
            yield table(["Reach", "Station", "What", "*Effect"], self._unsolved)
        else:
            yield paragraph("The design lists no bridge, culvert or other item that Thalweg does not solve.")
        yield heading("Variances", 2)
        if self.variances:
            yield checks.variance_table(self.variances)
        elif self.variances is None:
            yield paragraph("This package is of the design alone. That of a submission lists its variances.")
        else:
            yield paragraph("No failing or unchecked finding has a variance.")
        yield from checks.stand_ins(self._findings, self._reaches)

    def _reach_table(self) -> Json:
        rows: list[list[Cell]] = []
        for place, reach in enumerate(self._reaches, start=1):
            counts = Counter(finding["status"] for finding in self._by_reach[reach["name"]])
            sizes = (amount(reach["length"]), f"{reach['slope']:.4g}")
            worst = status(next(iter(counts), "missing"))
            names = (str(place), reach["name"], reach["drains_to"] or "(outfall)")
            rows.append([*names, *sizes, worst, *(str(counts[each]) for each in STATUSES)])
        length = f">Length\n{self.report['results']['units']['length']}"
        tallies = (">Fail", ">Not\nchecked", ">Advisory", ">Pass")
        return table(["No.", "*Reach", "*Drains to", length, ">Slope", "Worst", *tallies], rows)

    def _basis(self) -> Iterator[Json]:
        system = self.design.units
        constants = constants_for(system, self.pack)
        yield heading("Basis of design")
        yield heading("Method", 2)
        yield {
            "kind": "method",
            "manning": f"{constants.manning:.6g}",
            "gravity": f"{constants.gravity:.6g} {units.symbol(units.ACCELERATION, system)}",
            "unit_weight": f"{constants.unit_weight:,.6g} {units.symbol(units.UNIT_WEIGHT, system)}",
        }
        yield heading("Design storms", 2)
        storms = [(storm.name, describe(storm, system, without=("name",))) for storm in self.design.storms]
        yield facts([(name, "; ".join(f"{key}: {text}" for key, text in pairs)) for name, pairs in storms])
        yield heading("Outfall", 2)
        yield facts(describe(self.design.outfall, system), across=2)
        yield from self._main_stem()
        if self._by_reach[None]:
            yield heading("Checks of the whole design", 2)
            yield from (checks.worked(each, self._words, system) for each in self._by_reach[None])

    def _main_stem(self) -> Iterator[Json]:
        network = Network(self._reaches)
        for outfall in network.feeders(None):
            path = network.path(network.heads(outfall)[0])
            # Reaches with no invert are solved above another datum, so the two kinds cannot share a drawing.
            if len(path) > 1 and len({reach["downstream_invert"] is None for reach in path}) == 1:
                legs = lay_out(path, drawn_storm(path[0]["storms"], self._findings), "capacity", self._findings)
                yield heading(f"Main stem to {outfall}", 2)
                yield profile_figure(legs, self.report["results"]["units"]["length"])

    def _chapters(self) -> Iterator[Json]:
        system = self.design.units
        for place, (entered, solved) in enumerate(zip(self.design.reaches, self._reaches, strict=True), start=1):
            findings = self._by_reach[entered.name]
            yield heading(f"Reach {place}: {entered.name}")
            yield from Chapter(entered, solved, findings, self.report["results"]["units"], system).blocks()
            yield heading("Checks", 2)
            yield from (checks.worked(each, self._words, system) for each in findings)

    def _appendix(self) -> Iterator[Json]:
        if self.pack.checklist:
            yield heading("Appendix: left to judgement")
            yield paragraph("The manual also asks for these. They cannot be computed, and no verdict here covers them.")
            rows = [[item.text, ", ".join(filter(None, (item.manual, item.cite)))] for item in self.pack.checklist]
            yield table(["*Requirement", "Source"], rows)
