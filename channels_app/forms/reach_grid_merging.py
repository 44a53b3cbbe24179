"""Bringing the grid up to date with what was saved while it was open, without touching what was typed into it."""

from pydantic import BaseModel

from channels_app.forms.reach_columns import Row

Cells = dict[str, str]


class Shown(BaseModel):
    """What a grid was opened on. The page sends it back, which tells what was typed from what was there."""

    reaches: dict[int, Cells]
    storms: dict[int, str]


class GridMerge:
    """`rows` is the merged grid, and `touched` has the ids of the stored reaches that were edited or deleted in it."""

    def __init__(self, typed: list[Row], was: Shown, now: Shown) -> None:
        self.was, self.now = was, now
        self.columns = {f"flow:{name}": f"flow:{now.storms[pk]}" for pk, name in was.storms.items() if pk in now.storms}
        self.names = {cells["name"]: now.reaches[pk]["name"] for pk, cells in self._known() if pk in now.reaches}
        self.typed_names = {row.cells.get("name") for row in typed if row.source != row.cells.get("name")}
        self.clashes: list[tuple[str, str, str, str]] = []  # the reach, the column, its stored text, its typed text
        ids = {cells["name"]: pk for pk, cells in self._known()}
        self.touched = set(was.reaches) - {ids.get(row.source or "") for row in typed if not row.duplicate}
        merged = [self._merged(row, ids.get(row.source or "")) for row in typed]
        added = [Row(source=cells["name"], cells=cells) for pk, cells in now.reaches.items() if pk not in was.reaches]
        self.rows = [row for row in merged if row] + added

    def _known(self) -> list[tuple[int, Cells]]:
        return [(pk, cells) for pk, cells in self.was.reaches.items() if "name" in cells]

    def _merged(self, row: Row, pk: int | None) -> Row | None:
        cells, now = self._followed(row.cells), self.now.reaches.get(pk) if pk else None
        source = now["name"] if now else None
        if pk is None or row.duplicate:
            return Row(source=source, duplicate=row.duplicate, cells=cells)
        was = self._followed(self.was.reaches[pk])
        typed = {key: text for key, text in cells.items() if text.strip() != was.get(key, "")}
        if typed:
            self.touched.add(pk)
        if now is None:
            return Row(source=None, cells=cells) if typed else None
        self.clashes += [
            (now["name"], key, now[key], text)
            for key, text in typed.items()
            if key in now and now[key] not in (was.get(key, ""), text.strip())
        ]
        return Row(source=source, cells=now | typed)

    def _followed(self, cells: Cells) -> Cells:
        """Under the names that storms and reaches have now."""
        followed = {self.columns.get(key, key): text for key, text in cells.items()}
        if (downstream := cells.get("drains_to", "")) in self.names and downstream not in self.typed_names:
            followed["drains_to"] = self.names[downstream]
        return followed
