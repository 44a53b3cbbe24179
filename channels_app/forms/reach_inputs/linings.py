"""The inputs of each kind of lining, and of the engineer's own figures for one."""

from collections.abc import Mapping

from channels_app.forms.document import NOT_GIVEN, Choices, Input, Shown, choice_among, shown_if, under
from criteria.materials import choices
from criteria.pack import Pack

RETARDANCE = [
    NOT_GIVEN,
    ("A", "A, very high"),
    ("B", "B, high"),
    ("C", "C, moderate"),
    ("D", "D, low"),
    ("E", "E, very low"),
]
MANNING_N = Input("n", "Manning's n", help="Only in place of the manual's.")
VELOCITY_LIMIT = Input("permissible_velocity", "Permissible velocity", "velocity", "If the manual gives none.")
SHEAR_LIMIT = Input("permissible_shear", "Permissible shear", "stress", "If the manual gives none.")
SOURCE = Input("source", "Source of your figures", kind="long line", help="Such as a maker's test report.")
PRODUCT = Input("product", "Product", help="Only if it is not in the list.")
IRREGULARITY = (
    Input(
        "irregularity",
        "Surface irregularity",
        help="What your n allows for.",
        choices=[NOT_GIVEN, *((degree, degree.capitalize()) for degree in ("smooth", "minor", "moderate", "severe"))],
    ),
    Input("permanent_irregularity", "The irregularity will last", kind="checkbox"),
)
OWN_FIGURES = (MANNING_N, *IRREGULARITY, VELOCITY_LIMIT, SHEAR_LIMIT, PRODUCT, SOURCE)


def inputs_by_lining(pack: Pack) -> dict[str, tuple[Input, ...]]:
    def material(kind: str, label: str, *groups: str) -> Input:
        return Input(f"{kind}_material", label, choices=material_choices(pack, *groups), path=("material",))

    return {
        "grass": (
            Input("cover", "Grass", choices=material_choices(pack, "grass")),
            Input("retardance.stability", "Retardance for stability", help="Newly mown.", choices=RETARDANCE),
            Input("retardance.capacity", "Retardance for capacity", help="At its tallest.", choices=RETARDANCE),
        ),
        "riprap": (
            material("riprap", "Stone class", "riprap"),
            Input("d50", "Stone size d50", "length"),
            Input("d30", "Stone size d30", "length"),
            Input("d100", "Largest stone d100", "length"),
            Input("thickness", "Blanket thickness", "length"),
            Input("unit_weight", "Stone weight", "unit weight", "165 lb/ft³ (25.9 kN/m³) if blank."),
            Input("underwater", "Placed under water", kind="checkbox"),
        ),
        "earth": (material("earth", "Earth", "soil"),),
        "rigid": (material("rigid", "Paving", "rigid"),),
        "mat": (material("mat", "Mat", "liner"),),
        "gabion": (material("gabion", "Gabion", "gabion"),),
        "natural": (material("natural", "Natural channel", "natural", "soil"),),
    }


def lining_groups(
    linings: Mapping[str, tuple[Input, ...]], chooser: Input
) -> tuple[list[Input], list[Input], list[Input]]:
    """The inputs of a lining, of the engineer's own figures for it, and of a second lining on its banks."""
    lined = Shown("kind", tuple(linings))
    bank_chooser = Input("kind", "Lining", choices=[("", "Same as the bed")])
    banks = [*choice_among(bank_chooser, linings), *shown_if(lined, OWN_FIGURES)]
    return choice_among(chooser, linings), shown_if(lined, OWN_FIGURES), shown_if(lined, under("banks", banks))


def material_choices(pack: Pack, *groups: str) -> Choices:
    return [NOT_GIVEN, *(choice for group in groups for choice in choices(group, pack))]
