"""The form of the grid of reaches. Its rows travel as JSON in one field, since a form may have only 1,000."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from django import forms
from pydantic import TypeAdapter, ValidationError

from channels_app.forms.document import Json
from channels_app.forms.merging import Clash
from channels_app.forms.reach_columns import Row, cells_of, columns_of, unshown, with_cells
from channels_app.forms.reach_grid_merging import GridMerge, Shown
from channels_app.models import Project
from channels_app.projects.snapshot import document_of
from criteria.editions import current_edition
from criteria.errors import FieldError, InputError

MOST_ROWS = 500


class ReachGridForm(forms.Form):
    rows = forms.CharField(widget=forms.HiddenInput)
    version = forms.CharField(widget=forms.HiddenInput)
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, *, project: Project) -> None:
        super().__init__(data)
        document = document_of(project)
        self.stored = {reach["name"]: reach for reach in document["reaches"]}
        storms = [storm["name"] for storm in document["storms"]]
        self.columns = columns_of(storms, project.units, current_edition(project.pack).load())
        self.shown = {name: cells_of(reach, self.columns) for name, reach in self.stored.items()}
        self.typed = [Row(source=name, cells=cells) for name, cells in self.shown.items()]
        self.cell_errors: dict[int, dict[str, str]] = {}
        self.now = Shown(
            reaches={
                pk: self.shown[name] for pk, name in project.reaches.values_list("pk", "name") if name in self.shown
            },
            storms=dict(project.storms.values_list("pk", "name")),
        )
        self.initial = {"version": project.design_sha256, "seen": self.now.model_dump_json()}

    def catch_up(self) -> tuple[set[int], list[Clash]] | None:
        """Take what has been saved since into the cells that were left alone. None if there is no telling which.

        Returns the ids of the reaches that were edited or deleted here, and the cells changed both here and there.
        """
        try:
            merge = GridMerge(self.typed, Shown.model_validate_json(self.cleaned_data["seen"]), self.now)
        except ValidationError:
            return None
        self.typed, self.data = merge.rows, self.initial
        self.cleaned_data["version"] = self.initial["version"]
        labels = {each.key: each.label + (f" ({each.unit})" if each.unit else "") for each in self.columns}
        return merge.touched, [Clash(f"{name}: {labels[key]}", now, own) for name, key, now, own in merge.clashes]

    def clean_rows(self) -> list[Row]:
        """A new row with nothing in it is left out."""
        try:
            rows = TypeAdapter(list[Row]).validate_json(self.cleaned_data["rows"])
        except ValidationError:
            raise forms.ValidationError("The grid could not be read. Reload the page.") from None
        if len(rows) > MOST_ROWS:
            raise forms.ValidationError(f"The grid holds at most {MOST_ROWS} reaches.")
        self.typed = [row for row in rows if row.source or any(text.strip() for text in row.cells.values())]
        return self.typed

    def reaches(self) -> list[tuple[str | None, Json]]:
        """Each row as a reach, after the name that it had. Raises `InputError`."""
        reaches, errors = [], []
        for index, row in enumerate(self.typed):
            try:
                reach = with_cells(self.stored.get(row.source or "", {}), row.cells, self.columns)
                reaches.append((None if row.duplicate else row.source, reach))
            except InputError as failure:
                errors += [FieldError(f"reaches.{index}.{each.field}", each.message) for each in failure.errors]
        if errors:
            raise InputError(errors)
        return reaches

    def show_errors(self, errors: Iterable[FieldError]) -> None:
        for error in errors:
            match error.field.split(".", 2):
                case ["reaches", index, path]:
                    key, message = self._locate(path, error.message)
                    self.cell_errors.setdefault(int(index), {}).setdefault(key, message)
                case _:
                    self.add_error(None, str(InputError([error])))
        if count := sum(map(len, self.cell_errors.values())):
            self.add_error(None, f"Nothing was saved. Correct the marked cell{f's ({count})' if count > 1 else ''}.")

    def _locate(self, path: str, message: str) -> tuple[str, str]:
        """The cell for an error, or the nearest if the field has none."""
        places = {".".join(column.path): column.key for column in self.columns}
        places |= {"lining.cover": "material", "temporary_liner.material": "liner"}
        places["catchment"] = next((column.key for column in self.columns if column.path[0] == "flows"), "name")
        if message.startswith("There is no field"):
            message = "This shape has no such size. Clear the cell."
        for place, key in places.items():
            if f"{place}.".startswith(f"{path}."):
                return key, message
        key = {"section": "shape", "lining": "lining"}.get(path.partition(".")[0], "name")
        return key, f"{path.replace('.', ' ').replace('_', ' ').capitalize()}, in the reach's own form: {message}"

    def state(self) -> Json:
        """What the page's script draws."""
        return {
            "columns": [asdict(column) for column in self.columns],
            "most": MOST_ROWS,
            "refused": self.is_bound,
            "stored": [
                {
                    "name": name,
                    "cells": self.shown[name],
                    "unshown": unshown(reach, self.columns),
                    "surveyed": "sections" in reach,
                }
                for name, reach in self.stored.items()
            ],
            "rows": [
                row.model_dump() | {"errors": self.cell_errors.get(index, {})} for index, row in enumerate(self.typed)
            ],
        }
