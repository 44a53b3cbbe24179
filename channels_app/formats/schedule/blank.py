"""The schedule that is offered as a template."""

import io

_COLUMNS: dict[str, tuple[str | float | None, ...]] = {
    "Reach": ("Ditch A", "Ditch B"),
    "Drains to": ("Ditch B", "Outfall"),
    "Length (ft)": (400, 250),
    "Slope (%)": (2, 3),
    "Downstream invert (ft)": (707.5, 700),
    "Q2 (cfs)": (6, 12),
    "Q10 (cfs)": (9, 17),
    "Q100 (cfs)": (14, 26),
    "Bottom width (ft)": (3, 4),
    "Side slope (H:V)": ("3:1", "3:1"),
    "Depth (ft)": (2, 2.5),
    "Lining": ("Tall fescue", "Riprap"),
    "Retardance": ("D/B", None),
    "Manning's n": (None, None),
    "d50 (in)": (None, 9),
    "d100 (in)": (None, 13.5),
    "Blanket thickness (in)": (None, 21),
    "Transition length (ft)": (20, None),
    "Receiving soil": (None, "Stiff clay"),
    "Temporary liner": ("Straw matting", None),
    "Erodibility": ("Erodible", "Erodible"),
}
_NOTES = (
    "One row is one reach. Replace the two examples.",
    "Change a unit in its heading, as in Length (m) or Q10 (L/s). Add a column for each storm, as in Q25 (cfs).",
    "A bottom width of 0 makes a V-ditch, and a side slope of 0 a rectangle. For unequal sides, write 3:1 / 4:1.",
    "From station and To station may stand in for the length, and Upstream invert for the slope.",
    "Lining is a kind (grass, riprap, earth) or a material (tall fescue, concrete).",
    "Retardance is the class of the grass when mown, then when tall.",
)


def template() -> bytes:
    """An Excel workbook."""
    from openpyxl import Workbook
    from openpyxl.styles import Font

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = "Ditch schedule", "B2"
    for index, (heading, examples) in enumerate(_COLUMNS.items(), start=1):
        top = sheet.cell(1, index, heading)
        top.font = Font(bold=True)
        column = sheet.column_dimensions[top.column_letter]
        column.width = max(len(heading) + 3, 12)
        # As text, 3:1 does not become a time of day.
        column.number_format = "@" if any(isinstance(each, str) for each in examples) else "General"
        for row, example in enumerate(examples, start=2):
            sheet.cell(row, index, example).number_format = column.number_format
    notes = workbook.create_sheet("Notes")
    for note in _NOTES:
        notes.append([note])
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()
