"""From typed data to a valid Design."""

from typing import Any

from channels_app.design.document.design import MOST_REACHES, Design
from channels_app.design.document.references import reference_errors
from channels_app.design.document.shapes import Section
from channels_app.design.document.survey import MOST_SECTIONS
from channels_app.design.document.vocabulary import Vocabulary
from criteria.errors import FieldError, InputError
from criteria.library import shipped_pack
from criteria.pack import Pack
from criteria.schema import MOST_ERRORS, Model, validate
from criteria.units import System


class _Lone(Model):
    section: Section


def units_context(data: object) -> dict[str, Any]:
    """The validation context in which a document's typed quantities are read."""
    named = data.get("units") if isinstance(data, dict) else None
    return {"units": "SI" if isinstance(named, str) and named.strip().upper() == "SI" else "US"}


def parse_design(data: object, pack: Pack | None = None) -> Design:
    """Raises InputError. The pack, by default the shipped one that the design names, may add materials."""
    if not isinstance(data, dict):
        raise InputError.at("", "This is not a design document, which has fields such as name, units and reaches.")
    _count(data)
    context = units_context(data)
    design = validate(Design, data, context)
    document = design.document()
    errors = list(reference_errors(design, document))
    if pack is None and design.criteria:
        try:
            pack = shipped_pack(design.criteria)
        except InputError as error:
            errors += error.errors
    vocabulary = Vocabulary(pack)
    vocabulary.apply(document)
    if errors or vocabulary.errors:
        raise InputError((errors + vocabulary.errors)[:MOST_ERRORS])
    return validate(Design, document, context) if vocabulary.changed else design


def _count(data: dict[str, Any]) -> None:
    """Pydantic validates thousands of items before it finds their list too long."""
    reaches = data.get("reaches")
    _at_most(MOST_REACHES, reaches, "reaches")
    for position, reach in enumerate(reaches if isinstance(reaches, list) else []):
        if isinstance(reach, dict):
            _at_most(MOST_SECTIONS, reach.get("sections"), f"reaches.{position}.sections")


def _at_most(limit: int, items: object, field: str) -> None:
    if isinstance(items, list) and len(items) > limit:
        raise InputError.at(field, f"At most {limit:,} are allowed.")


def parse_section(data: object, units: System) -> Section:
    """One section on its own. The fields of its errors are relative to it."""
    try:
        return validate(_Lone, {"section": data}, {"units": units}).section
    except InputError as error:
        fields = (FieldError(e.field.removeprefix("section").lstrip("."), e.message) for e in error.errors)
        raise InputError(fields) from None
