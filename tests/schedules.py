"""Ditch schedules as people keep them."""

import io
from datetime import time

from openpyxl import Workbook


def workbook_of(sheets, formats=None):
    """An .xlsx of rows by sheet name. `formats` has number formats by cell, for the first sheet."""
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        workbook.worksheets[0][cell].number_format = number_format
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def messy_schedule(count=40, *, slope_unit="%"):
    """An .xlsx of ditches D-1, D-2… in chains of four, 250 ft long at 1 to 2.5%.

    With `slope_unit=""` the reader asks `unit:slope`, whose answer is `%`.
    """
    rows = [
        ["Fescue Ridge ditch schedule"],
        [],
        ["Ditch No.", "Drains To", "From Sta.", "To Sta.", "Q2", "Q10", "Q100", "Slope", "BW", "Side Slope"],
        [None, None, None, None, "cfs", "cfs", "cfs", slope_unit, "ft", "H:V"],
    ]
    rows[2] += ["Depth (ft)", "Lining", "Retardance", "Temp. Liner", "Erodibility", "Remarks"]
    for index in range(count):
        step = index % 4
        below = "Outfall" if step == 3 or index == count - 1 else f"D-{index + 2}"
        stations = [f"{feet // 100}+{feet % 100:02}" for feet in (1000 + 250 * step, 1250 + 250 * step)]
        flows = [2 + step, 3 + 2 * step, 5 + 3 * step]
        section = [2 + step, time(3, 1) if index % 2 else "3:1", 1 if index % 10 == 9 else 2.5]
        lining = ["Tall Fescue", "D/B", "Straw matting", "Erodible", "See sheet C-4" if step == 0 else None]
        rows.append([f"D-{index + 1}", below, *stations, *flows, 1 + step / 2, *section, *lining])
        if step == 3:
            rows.append([])
    rows.append(["TOTAL", None, None, 250 * count])
    return workbook_of({"Ditches": rows})


def subdivision_schedule():
    """An .xlsx of twelve ditches as first drawn: some too shallow, no tapers, and nothing said of the creek."""
    headings = ["Ditch", "Drains to", "Length (ft)", "Slope (%)", "D/S invert", "BW (ft)", "Depth (ft)"]
    headings += ["Q2 (cfs)", "Q10 (cfs)", "Q100 (cfs)", "Side slopes", "Lining", "Retardance", "Soil", "Temp. liner"]
    ditches = [
        ["A-1", "T-1", 340, 1.8, 663.44, 3, 2, 3.7, 5.4, 8.1],
        ["A-2", "T-1", 310, 2, 663.44, 3, 2, 3.1, 4.6, 6.9],
        ["T-1", "T-2", 280, 1.6, 658.96, 4, 2, 7.6, 11.2, 16.8],
        ["B-1", "T-2", 220, 2.2, 658.96, 3, 2, 2.6, 3.8, 5.7],
        ["T-2", "T-3", 320, 1.5, 654.16, 4, 2, 11.2, 16.4, 24.6],
        ["C-2", "C-1", 380, 2, 658.58, 3, 1.5, 2.1, 3.1, 4.7],
        ["C-1", "T-3", 260, 1.7, 654.16, 3, 2, 4.4, 6.5, 9.8],
        ["T-3", "T-4", 300, 1.4, 649.96, 6, 2, 16.5, 24.3, 36.5],
        ["D-2", "D-1", 420, 1.6, 653.2, 3, 1.5, 2.4, 3.6, 5.4],
        ["D-1", "T-4", 180, 1.8, 649.96, 3, 2, 4, 5.9, 8.9],
        ["T-4", "T-5", 240, 1.4, 646.6, 6, 2, 21.1, 31, 46.5],
        ["T-5", "Creek", 120, 1.5, 644.8, 6, 2.5, 21.6, 31.8, 47.7],
    ]
    rows = [[*ditch, "3:1", "Tall fescue", "D/B", "Erodible", "Straw matting"] for ditch in ditches]
    return workbook_of({"Ditches": [["Fox Run subdivision"], [], headings, *rows]})
