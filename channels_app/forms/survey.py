"""The form for one section of a reach of surveyed sections."""

from collections.abc import Mapping
from typing import Any

from channels_app.forms.document import DocumentForm, Input, Json, under
from channels_app.forms.reach_inputs.sections import BANKS, POINTS, ROUGHNESS, STATION
from channels_app.models import Project

PAIRS = ("banks", "overbank_lengths")
BLOCKS = ("ineffective", "obstructions")
BLOCK_KEYS = ("left", "right", "elevation", "permanent")
BLOCK_COLUMNS = tuple((name, "length") for name in BLOCK_KEYS[:3])
# These belong to a section's place in the reach, or to the model that it came from, so a copy does without them.
NOT_COPIED = ("name", "station", "overbank_lengths", "flows", "submitted")


def section_groups(storms: Mapping[int, str]) -> dict[str, list[Input]]:
    to_next = "To the next section downstream. The channel's if blank."
    return {
        "Position": [
            Input("name", "Name", help="Optional."),
            STATION,
            Input("overbank_lengths.0", "Left overbank length", "length", to_next),
            Input("overbank_lengths.1", "Right overbank length", "length"),
        ],
        "Ground": [
            POINTS,
            *BANKS,
            Input("depth", "Depth to top of bank", "length", "From the lowest point. The lower bank's if blank."),
            ROUGHNESS,
        ],
        "Ineffective areas and obstructions": [
            Input(
                "ineffective",
                "Ineffective areas",
                help="Each holds still water between two offsets until its elevation is overtopped. "
                "Add yes to the line if it conveys nothing below that elevation even then.",
                columns=(*BLOCK_COLUMNS, ("permanent", None)),
                optional_columns=1,
            ),
            Input(
                "obstructions",
                "Obstructions",
                help="Each is solid between two offsets, up to its elevation.",
                columns=BLOCK_COLUMNS,
            ),
        ],
        "Levees": [*_levee("left"), *_levee("right")],
        "Losses to the next section downstream": [
            Input("contraction", "Contraction coefficient", help="0.1 if blank."),
            Input("expansion", "Expansion coefficient", help="0.3 if blank."),
        ],
        "Change of flow, from here downstream": [
            Input(f"flows.{key}", f"{name} flow", "discharge", "As upstream if blank.", path=("flows", name))
            for key, name in storms.items()
        ],
    }


def _levee(side: str) -> list[Input]:
    title = f"{side.capitalize()} levee"
    return under(f"levees.{side}", [Input(name, f"{title} {name}", "length") for name in ("offset", "elevation")])


class SectionForm(DocumentForm):
    def __init__(self, data: Any, *, project: Project, section: Json) -> None:
        original = dict(section)
        for name in PAIRS:
            if name in section:
                original[name] = dict(zip("01", section[name], strict=True))
        for name in BLOCKS:
            if name in section:
                original[name] = [_row(block) for block in section[name]]
        groups = section_groups({storm.pk: storm.name for storm in project.storms.all()})
        super().__init__(data, original=original, units=project.units, groups=groups)

    def document(self) -> Json:
        document = super().document()
        for name in PAIRS:
            if name in document:
                document[name] = [document[name].get(side, "") for side in "01"]
        for name in BLOCKS:
            if name in document:
                document[name] = [_block(row) for row in document[name]]
        return document


def _row(block: Json) -> list[Any]:
    return [*(block[key] for key in BLOCK_KEYS[:3]), *(["yes"] if block.get("permanent") else [])]


def _block(row: list[Any]) -> Json:
    block = dict(zip(BLOCK_KEYS, row, strict=False))
    if "permanent" in block:
        word = block["permanent"].lower()
        block["permanent"] = {"yes": True, "permanent": True, "true": True, "no": False, "false": False}.get(word, word)
    return block
