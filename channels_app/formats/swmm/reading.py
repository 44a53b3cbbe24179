"""A model's open conduits as a design, with an account of everything else."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

from channels_app.design import Design, parse_design
from channels_app.design.document.design import MOST_REACHES
from channels_app.formats.imported import Account, Imported
from channels_app.formats.left_out import KIND, carried
from channels_app.formats.swmm.lines import Source, quoted, text_lines
from channels_app.formats.swmm.network import FLOW_UNITS, Element, Network
from channels_app.formats.swmm.peaks import read_peaks
from channels_app.formats.swmm.shapes import OPEN, OTHER, read_transects, regular_section
from criteria.errors import FieldError, InputError

STORM = "SWMM peak"
MOST_POINTS = 500_000  # in all reaches, since many conduits may share one transect
_READ = {"TITLE", "OPTIONS", "JUNCTIONS", "OUTFALLS", "STORAGE", "DIVIDERS", "XSECTIONS", "TRANSECTS", "LOSSES"}
_READ |= {"CONDUITS", "PUMPS", "ORIFICES", "WEIRS", "OUTLETS"}
Json = dict[str, Any]


def read(inp: bytes, report: bytes | None = None) -> Imported:
    """`report` is the .rpt file of a run. Raises InputError, whose fields name the lines."""
    conversion = _Conversion(Source(inp), report, carried(text_lines(inp, "")))
    return Imported(conversion.design(), conversion.account())


class _Conversion:
    def __init__(self, source: Source, report: bytes | None, lacking: list[str]) -> None:
        self.source = source
        self.lacking = lacking
        self.network = Network(source)
        self.transects = read_transects(source)
        self.peaks = None
        with source.noting():
            self.peaks = None if report is None else read_peaks(report, self.network.flow_units, source)
        # Each sentence, with the names to which it applies.
        self.assumed: dict[str, list[str]] = defaultdict(list)
        self.left_out: dict[str, list[str]] = defaultdict(list)
        self.shapes: dict[str, str] = {}
        self.reaches: dict[str, Json] = {}
        self.points = 0

    def design(self) -> Design:
        for link in self.network.joined:
            with self.source.noting():
                self._sort(link)
        conduits = [self.network.links[key] for key, shape in self.shapes.items() if shape in OPEN]
        if len(conduits) > MOST_REACHES:
            raise InputError.at("", f"The model has more than {MOST_REACHES:,} open conduits.")
        for conduit in conduits:
            with self.source.noting():
                self._add(conduit)
            if self.points > MOST_POINTS:
                raise InputError.at("", f"The conduits' sections have more than {MOST_POINTS:,} points in all.")
        self._open_loops()
        title = next((text for _, text in self.source.sections.get("TITLE", [])), "")
        data = {
            "name": "".join(each if each.isprintable() else " " for each in title[:100]).strip() or "SWMM model",
            "units": FLOW_UNITS[self.network.flow_units][0],
            "storms": [{"name": STORM}],
            "reaches": list(self.reaches.values()),
            "unsolved": [_unsolved(KIND, each) for each in self.lacking],
        }
        try:
            design = parse_design(data)
        except InputError as error:
            links = [self.network.links[key] for key in self.reaches]
            self.source.errors += [self._located(each, links) for each in error.errors]
        self.source.raise_errors()
        if not conduits:
            raise InputError.at("", f"The model has no open conduit. The shapes that are read are {', '.join(OPEN)}.")
        return design

    def _located(self, error: FieldError, links: list[Element]) -> FieldError:
        _, index, *path = error.field.split(".")
        link = links[int(index)]
        line = self.network.cross_sections[link.line.key] if path[:1] == ["section"] else link.line
        return FieldError(line.field, f"In {link}, {' '.join(path).replace('_', ' ')}: {error.message}")

    def _sort(self, link: Element) -> None:
        if link.kind != "conduit":
            self.left_out[f"{link.kind.capitalize()}s"].append(link.name)
            return
        if link.line.key not in self.network.cross_sections:
            raise link.line.error(f"The {link} has no line under [XSECTIONS].")
        shape = self.network.cross_sections[link.line.key].choice(1, "shape", OPEN + OTHER)
        self.shapes[link.line.key] = shape
        if shape in OTHER:
            closed = "Conduits" if shape in ("STREET", "DUMMY") else "Closed conduits"
            self.left_out[f"{closed} of shape {shape}"].append(link.name)

    def _note(self, conduit: Element, sentence: str) -> None:
        self.assumed[sentence].append(conduit.name)

    def _add(self, conduit: Element) -> None:
        network, key = self.network, conduit.line.key
        length, n = conduit.line.positive(3, "length"), conduit.line.number(4, "Manning's n")
        top, bottom = network.invert(conduit, 0), network.invert(conduit, 1)
        reach: Json = {"name": conduit.name, "length": length, "downstream_invert": bottom}
        reach["slope"] = float(f"{(top - bottom) / length:.12g}")
        line, note = network.cross_sections[key], partial(self._note, conduit)
        if min(network.height(conduit, 0), network.height(conduit, 1)) < -1e-8:
            note("An end below its node's invert is raised to it, as in SWMM")
        if top < bottom:
            note("The bed rises, and the water is taken to run from the inlet node to the outlet node all the same")
        if self.shapes[key] == "IRREGULAR":
            if (name := line.word(2, "transect")).upper() not in self.transects:
                raise line.error(f"There is no transect {quoted(name)}.")
            reach["section"] = self.transects[name.upper()].section(bottom, note)
            note("n is the transect's, no lining is given, and the top of bank is the lower bank station, if any")
        else:
            reach["section"] = regular_section(line, self.shapes[key], note)
            # A lining must have a kind. Bare earth claims no protection, and is not checked until its soil is given.
            reach["lining"] = {"kind": "earth", "n": n, "source": "the SWMM model"}
            note("SWMM gives only n, so the channel is unlined earth of unknown soil until you choose its lining")
        self.points += len(reach["section"].get("points", ()))
        reach["unsolved"] = [_unsolved(kind, text) for kind, text in self._unsolved_within(conduit)]
        self._connect(conduit, reach)
        self.reaches[key] = reach
        reach["flows"] = self._flows(conduit)

    def _barrels(self, conduit: Element) -> float:
        if self.shapes[conduit.line.key] == "IRREGULAR":  # SWMM reads nothing after a transect's name.
            return 1.0
        return max(self.network.cross_sections[conduit.line.key].number(6, "number of barrels", 1.0), 1.0)

    def _flows(self, conduit: Element) -> Json:
        if self.peaks is None:
            return {}
        if (flow := self.peaks.flows.get(conduit.line.key)) is None:
            raise InputError.at("report", f"It has no flow for {conduit}. Give the whole report of this model.")
        if not flow:
            self._note(conduit, "The peak flow is 0 in the report, so none is entered")
        return {STORM: flow / self._barrels(conduit) or None}

    def _unsolved_within(self, conduit: Element) -> Iterator[tuple[str, str]]:
        line = self.network.cross_sections[conduit.line.key]
        if (barrels := self._barrels(conduit)) > 1:
            yield "barrels", f"The conduit has {barrels:g} barrels. The reach is one, with its share of the flow."
        if self.shapes[conduit.line.key] == "IRREGULAR":
            yield from self.transects[line.words[2].upper()].unsolved()
        elif line.number(7, "culvert code", 0.0):
            yield "culvert", "The conduit is a culvert, whose inlet control is not solved."
        if limit := conduit.line.number(8, "maximum flow", 0.0):
            yield "flow-limit", f"The conduit's limit of {limit:g} {self.network.flow_units} is not applied."
        if self.network.ends(conduit)[0].kind == "outfall":
            yield "direction", "The conduit starts at an outfall, so it may be drawn against its flow."
        if losses := self.network.losses.get(conduit.line.key):
            entry, leaving, along = (losses.number(index, "loss coefficient") for index in (1, 2, 3))
            if entry or leaving or along:
                yield "minor-loss", f"Losses of {entry:g} (entry), {leaving:g} (exit) and {along:g} are not applied."
            if "YES" in (word.upper() for word in losses.words[4:5]):
                yield "flap-gate", "The conduit's flap gate is not solved."
            if losses.number(5, "seepage rate", 0.0):
                self.left_out["Seepage from conduits"].append(conduit.name)

    def _connect(self, conduit: Element, reach: Json) -> None:
        node = self.network.ends(conduit)[1]
        onward = self.network.leaving.get(node.line.key, [])
        if node.kind == "outfall":
            self._outfall(conduit, reach)
        elif node.kind == "storage unit":
            self._cut(conduit, reach, "storage", f"The reach ends in {node}, which is not solved.")
        elif len(onward) > 1 or node.kind == "flow divider":
            ways = ", ".join(map(str, onward[:4])) + " and others" * (len(onward) > 4)
            self._cut(conduit, reach, "divided-flow", f"The flow divides at {node} ({ways}), which is not solved.")
        elif not onward:
            self._cut(conduit, reach, "dead-end", f"No link leaves {node}. A conduit may be drawn against its flow.")
        elif self.shapes.get(onward[0].line.key) in OPEN:
            reach["drains_to"] = onward[0].name
        else:
            self._cut(conduit, reach, onward[0].kind, f"The reach drains into {onward[0]}, which is not solved.")

    def _outfall(self, conduit: Element, reach: Json) -> None:
        node = self.network.ends(conduit)[1]
        kind = node.line.choice(2, "outfall type", ("FREE", "NORMAL", "FIXED", "TIDAL", "TIMESERIES"))
        if kind == "FIXED":
            reach["outfall"] = {"boundary": "water-surface", "water_surface": {STORM: node.line.number(3, "stage")}}
        elif kind in ("FREE", "NORMAL"):
            falls = kind == "FREE" or self.network.height(conduit, 1) > 1e-8
            reach["outfall"] = {"boundary": "critical" if falls else "normal"}
        else:
            self._cut(conduit, reach, "varying-stage", f"The stage at {node} varies with time, which is not solved.")
        if "YES" in (word.upper() for word in node.line.words[3:5]):
            reach["unsolved"].append(_unsolved("flap-gate", f"The flap gate at {node} is not solved."))

    def _cut(self, conduit: Element, reach: Json, kind: str, description: str) -> None:
        """Ends a reach at what sets its tailwater but is not solved. That level is SWMM's, or else unknown."""
        node = self.network.ends(conduit)[1]
        level = self.peaks.levels.get(node.line.key) if self.peaks else None
        reach["outfall"] = {"boundary": "water-surface", "water_surface": {STORM: level}}
        reach["unsolved"].append(_unsolved(kind, description) | {"station": 0})
        if level is None:
            self._note(conduit, "What lies below is not solved, so the water level at the outlet is left to be entered")
        else:
            self._note(conduit, "What lies below is not solved, so the outlet has the report's highest water level")

    def _open_loops(self) -> None:
        walked: dict[str, str] = {}
        for start in self.reaches:
            key = start
            while key in self.reaches and key not in walked:
                walked[key] = start
                reach = self.reaches[key]
                below = reach.get("drains_to", "").upper() or None
                if below not in self.reaches:  # Either none, or one with an error of its own.
                    reach.pop("drains_to", None)
                    break
                if walked.get(below) == start:
                    del reach["drains_to"]
                    self._cut(self.network.links[key], reach, "loop", "The conduits form a loop, which is cut here.")
                key = below

    def account(self) -> Account:
        network = self.network
        account = Account()
        account.understood += [
            f"Open conduits, each as a reach: {len(self.reaches):,} of the model's {len(network.links):,} links.",
            f"Flows are in {network.flow_units}, and link offsets are given as {network.offsets.lower()}s.",
        ]
        if "FLOW_UNITS" not in network.options:
            account.assumed.append("The model names no FLOW_UNITS, so SWMM's default of CFS, with feet, is used.")
        if self.peaks:
            account.understood.append(f"The storm '{STORM}' has each conduit's peak flow from the report.")
            account.assumed.append("The peaks are steady and simultaneous, and run from inlet node to outlet node.")
        else:
            account.left_out.append("Flows: give the report (.rpt) of a run, or enter them.")
        account.assumed += [
            f"SWMM states no return period, so the storm '{STORM}' has only the one that you give it.",
            "A slope is the fall over the conduit's length, and a reach that no other feeds starts at normal depth.",
            "Where reaches join, Thalweg's own transition losses apply, which SWMM does not have.",
            *_sentences(self.assumed),
        ]
        for key, node in network.nodes.items():
            if node.kind in ("storage unit", "flow divider"):
                self.left_out[f"{node.kind.capitalize()}s"].append(node.name)
            if len(network.leaving.get(key, ())) > 1:
                self.left_out["The division of flow at nodes"].append(node.name)
        account.left_out += [*self.lacking, *_sentences(self.left_out)]
        for reach in self.reaches.values():
            account.left_out += [f"{reach['name']}: {item['description']}" for item in reach["unsolved"]]
        account.left_out.append("The nodes' depths, ponding and surcharge, and the options for routing.")
        if others := [quoted(name) for name in self.source.sections if name not in _READ]:
            account.left_out.append(f"Other sections of the file: {', '.join(others)}.")
        return account


def _unsolved(kind: str, description: str) -> Json:
    return {"kind": kind, "description": description}


def _sentences(names: dict[str, list[str]]) -> list[str]:
    return [f"{sentence}: {', '.join(map(quoted, each))}." for sentence, each in names.items()]
