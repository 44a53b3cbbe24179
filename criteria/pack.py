"""A criteria pack: one manual's constants, tables, rules and checklist, as data."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from propcache.api import cached_property
from pydantic import Field, model_validator

from criteria.errors import FieldError, InputError
from criteria.examples import Coverage, Example
from criteria.inheritance import Finder, resolve
from criteria.rulebook import Rulebook
from criteria.rules import Rule, Term
from criteria.schema import Model, Name, Slug, Text, digest, refuse, validate
from criteria.table_faults import table_faults
from criteria.tables import Identifier, Table, unit_of
from criteria.units import LENGTH, System
from criteria.workload import workload_faults

Positive = Annotated[float, Field(gt=0)]


class PackConstants(Model):
    """The constants that the manual prints, in its own units."""

    units: System
    manning: Positive
    gravity: Positive
    unit_weight: Positive

    @model_validator(mode="after")
    def _are_those_of_water_on_earth(self) -> Self:
        standard = {"US": (1.486, 32.174, 62.4), "SI": (1.0, 9.80665, 9806.65)}[self.units]
        for name, usual in zip(("manning", "gravity", "unit_weight"), standard, strict=True):
            if abs(getattr(self, name) / usual - 1) > 0.05:
                raise refuse(name, f"In {self.units} units this is about {usual:g}.")
        return self


class RoughnessTables(Model):
    """The tables from which the solver takes Manning's n where the engineer gives none."""

    linings: Identifier | None = Field(None, description="By material. Its rows `earth` and `gabion` serve those kinds")
    natural: Identifier | None = Field(None, description="By material, then `minimum` or `maximum`")
    liners: Identifier | None = Field(None, description="By material and band of depth")


class FloodLine(Model):
    """A line some height above a storm's water surface, to be drawn on the plans."""

    title: Name
    storm: Positive
    units: System
    rise: Annotated[float, Field(ge=0)]
    spacing: Annotated[float, Field(ge=1)] = Field(description="The greatest distance between its stations")
    cite: Name


class ChecklistItem(Model):
    """A requirement that only a person can judge."""

    id: Name
    text: Text
    cite: Name
    manual: Name | None = Field(None, description="Where it is not the pack's own")


class Basis(Model):
    """Another pack, as it stood when this one was built on it."""

    id: Slug
    name: Name
    how: Literal["extends", "includes"]
    sha256: Name


class Pack(Model):
    format: Literal["thalweg-pack/1"]
    id: Slug
    name: Name
    manual: Name
    description: Text
    based_on: list[Basis] = Field([], max_length=20)
    constants: PackConstants | None = None
    roughness: RoughnessTables = RoughnessTables()
    flood_line: FloodLine | None = None
    tables: list[Table] = Field([], max_length=100)
    terms: list[Term] = Field([], max_length=200)
    rules: list[Rule] = Field(min_length=1, max_length=500)
    checklist: list[ChecklistItem] = Field([], max_length=500)
    coverage: list[Coverage] = Field([], max_length=500)
    example_design: dict[str, Any] | None = None
    examples: list[Example] = Field([], max_length=100)

    @property
    def storms(self) -> list[float]:
        """The return periods that the rules name."""
        periods = {rule.storm for rule in self.rules if isinstance(rule.storm, float)}
        return [int(period) if period.is_integer() else period for period in sorted(periods)]

    def document(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)

    def sha256(self) -> str:
        return digest(self.document())

    def rulebook(self, system: System) -> Rulebook:
        """The rules, ready to check designs in one system of units."""
        if system not in self._rulebooks:
            self._rulebooks[system] = Rulebook(self.manual, self.tables, self.terms, self.rules, system)
        return self._rulebooks[system]

    @cached_property
    def _rulebooks(self) -> dict[System, Rulebook]:
        return {}


def parse_pack(document: object, find: Finder | None = None) -> Pack:
    """A whole pack whose every rule compiles. `find` gives the packs that it builds on. Raises InputError."""
    if isinstance(document, dict) and find:
        document = resolve(document, find)
    pack = validate(Pack, document)
    if errors := list(workload_faults(pack.tables, pack.terms, pack.rules)):
        raise InputError(errors)
    errors = [error for index, table in enumerate(pack.tables) for error in table_faults(table, f"tables.{index}")]
    errors += [*_roughness_faults(pack), *_reference_faults(pack)]
    try:
        pack.rulebook("US")
    except InputError as error:
        errors += error.errors
    if errors:
        raise InputError(errors)
    return pack


def _roughness_faults(pack: Pack) -> Iterator[FieldError]:
    tables = {table.id: table for table in pack.tables}
    for role, keys in (("linings", ["name"]), ("natural", ["name", "name"]), ("liners", ["name", "band"])):
        if (name := getattr(pack.roughness, role)) is None:
            continue
        table = tables.get(name)
        if table is None or [key.type for key in table.keys] != keys or table.type != "number" or table.unit:
            yield FieldError(f"roughness.{role}", f"Name a table of plain numbers, entered by {' and '.join(keys)}.")
        elif not all(0.001 <= float(entry.value) <= 2 for entry in table.entries()):
            yield FieldError(f"tables.{pack.tables.index(table)}.rows", "Manning's n must be from 0.001 to 2.")
        elif role == "liners" and unit_of(table.keys[1].unit).dimension != LENGTH:
            yield FieldError(f"tables.{pack.tables.index(table)}.keys.1.unit", "The bands are of depth: give a length.")


def _reference_faults(pack: Pack) -> Iterator[FieldError]:
    ids = {part: {item.id for item in getattr(pack, part)} for part in ("rules", "tables", "checklist")}
    for index, section in enumerate(pack.coverage):
        for part, known in ids.items():
            for name in getattr(section, part):
                if name not in known:
                    yield FieldError(f"coverage.{index}.{part}", f"The pack's {part} have no '{name}'.")
    for index, example in enumerate(pack.examples):
        if not (example.design or pack.example_design):
            yield FieldError(f"examples.{index}.design", "Give a design, or the pack an example_design.")
        if not (example.verdict or example.expect):
            yield FieldError(
                f"examples.{index}.expect", "Say what the example must show: a verdict, or a rule's status."
            )
        for number, expected in enumerate(example.expect):
            if expected.rule.split("/")[0] not in {*ids["rules"], "thalweg"}:
                yield FieldError(f"examples.{index}.expect.{number}.rule", f"There is no rule '{expected.rule}'.")
