"""The inputs of a reach's flows: typed, or from its catchment and each storm's rainfall."""

from collections.abc import Mapping

from channels_app.forms.document import Input, Shown, shown_if, under
from channels_app.forms.tables import PASTE

FLOW_SOURCE = Input("flow_source", "Flows", choices=[("", "Type the flows"), ("catchment", "From the catchment")])
CATCHMENT = (
    Input(
        "areas",
        "Areas",
        help="One on each line, such as: 2.5, 0.9, Parking. The name is optional. List only the land that drains "
        "straight to this reach: what other reaches bring is added. Each storm needs its rainfall table.",
        columns=(("area", "land"), ("coefficient", None), ("name", None)),
        optional_columns=1,
    ),
    Input("time_of_concentration", "Time of concentration", "duration", "Of these areas, to the reach."),
    Input("travel_time", "Travel time", "duration", "Along the reach. From its uniform flow if blank."),
)
RAINFALL = (
    Input(
        "intensities",
        "Rainfall",
        help=f"Only for flows from the catchment. {PASTE} From the shortest duration to the longest.",
        columns=(("duration", "duration"), ("intensity", "intensity")),
    ),
    Input("frequency_factor", "Frequency factor", help="Optional, such as 1.25. Multiplies the runoff coefficients."),
)


def flow_inputs(storms: Mapping[int, str]) -> list[Input]:
    flows = [Input(f"flows.{key}", f"{name} flow", "discharge", path=("flows", name)) for key, name in storms.items()]
    return [
        FLOW_SOURCE,
        *shown_if(Shown("flow_source", ("",)), flows),
        *shown_if(Shown("flow_source", ("catchment",)), under("catchment", CATCHMENT)),
        Input("base_flow", "Base flow", "discharge", "Optional."),
    ]
