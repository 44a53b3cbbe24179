"""The longitudinal profile along one path that water takes to an outfall."""

from collections.abc import Callable, Iterator, Sequence

from channels_app.figures.drawing import (
    GAP,
    GROUND,
    GROUND_FILL,
    LEVEL_LINES,
    SUBMITTED,
    WATER_FILL,
    Drawing,
    Json,
    Point,
    area,
    label,
    layout,
    stretched,
    trace,
    without_legend,
)
from channels_app.figures.path import Leg, Station
from channels_app.figures.profile_marks import profile_marks

LETTERS_ACROSS = 28  # on a phone; a reach too short for its name is named only when it is chosen
Level = Callable[[Leg, Station], float | None]


def profile_drawing(legs: Sequence[Leg], chosen: Leg, unit: str) -> Drawing:
    bed = _line(legs, lambda _, at: at.bed)
    lines = [
        trace(points, name=name, line=look)
        for name, look, points in (("Invert", {"color": GROUND, "width": 2.5}, bed), *_lines(legs))
        if any(point != GAP for point in points)
    ]
    for line in lines:
        if line["name"] == "Water surface" and chosen.sections:  # or a section between two breaks would not show
            line |= {"mode": "lines+markers", "marker": {"size": 4, "line": {"width": 0}}}
    heights = [height for line in lines for height in line["y"] if height is not None]
    floor = min(heights) - 0.1 * (max(heights) - min(heights) or 1)
    upright = "Elevation" if chosen.reach["downstream_invert"] is not None else "Height above the outfall"
    frame = layout(f"Distance upstream of the outfall ({unit})", f"{upright} ({unit})")
    start, end = bed[0][0] or 0.0, bed[-1][0] or 0.0
    frame["xaxis"] |= {"separatethousands": True, "range": [start - (end - start) / 60, end + (end - start) / 60]}
    if len(legs) > 1:
        frame |= _reach_labels(legs, chosen)
    data = [area([*bed, (end, floor), (start, floor)], GROUND_FILL), *_water(legs), *lines, *profile_marks(legs, unit)]
    title = f"Profile of {chosen.name}" if len(legs) == 1 else f"Profile from {legs[-1].name} to the outfall"
    return Drawing(title, "Water flows from right to left.", {"data": data, "layout": without_legend(stretched(frame))})


def _lines(legs: Sequence[Leg]) -> Iterator[tuple[str, Json, list[Point]]]:
    yield "Top of bank", {"color": GROUND, "width": 1}, _line(legs, lambda _, at: at.bank)
    levels: dict[str, Level] = {
        "Normal depth": lambda leg, at: leg.normal_depth and at.bed + leg.normal_depth,
        "Critical depth": lambda _, at: at.critical_surface,
        "Energy line": lambda _, at: at.energy_grade,
        "Water surface": lambda _, at: at.water_surface,
        SUBMITTED: lambda _, at: at.submitted["water_surface"] if at.submitted else None,
    }
    for name, level in levels.items():
        yield name, LEVEL_LINES[name], _line(legs, level, joined=name in ("Energy line", "Water surface", SUBMITTED))
    floods = [(leg, line) for leg in legs if (line := leg.storm.get("flood_line"))]
    points: list[Point] = []
    for leg, line in floods:
        points += [*((leg.start + each["station"], each["elevation"]) for each in line["stations"]), GAP]
    if floods:
        yield label(floods[0][1]["title"]), LEVEL_LINES["Flood line"], points


def _line(legs: Sequence[Leg], level: Level, *, joined: bool = True) -> list[Point]:
    points: list[Point] = []
    for leg in legs:
        for at in leg.points:
            height = level(leg, at)
            points.append(GAP if height is None else (round(leg.start + at.station, 4), round(height, 4)))
        points += [] if joined else [GAP]
    return points


def _water(legs: Sequence[Leg]) -> list[Json]:
    """The water's body, broken wherever there is no level of Thalweg's own."""
    bodies: list[Point] = []
    run: list[tuple[Point, Point]] = []
    surface, bed = _line(legs, lambda _, at: at.water_surface), _line(legs, lambda _, at: at.bed)
    for top, bottom in zip([*surface, GAP], [*bed, GAP], strict=True):
        if top != GAP:
            run.append((top, bottom))
        elif run:
            bodies += [*(top for top, _ in run), *(bottom for _, bottom in reversed(run)), GAP]
            run = []
    return [area(bodies, WATER_FILL)] if bodies else []


def _reach_labels(legs: Sequence[Leg], chosen: Leg) -> Json:
    span = {"x0": chosen.start, "x1": chosen.start + chosen.reach["length"], "y0": 0, "y1": 1, "yref": "paper"}
    whole = legs[-1].start + legs[-1].reach["length"] - legs[0].start
    named = [leg for leg in legs if leg is chosen or leg.reach["length"] / whole >= len(leg.name) / LETTERS_ACROSS]
    return {
        "shapes": [
            {"type": "rect", "layer": "below", "fillcolor": "rgba(11,101,130,.06)", "line": {"width": 0}} | span
        ],
        "annotations": [
            {
                "text": f"<b>{label(leg.name)}</b>" if leg is chosen else label(leg.name),
                "x": leg.start + leg.reach["length"] / 2,
                "xanchor": _anchor((leg.start - legs[0].start + leg.reach["length"] / 2) / whole),
                "y": 0,
                "yref": "paper",
                "showarrow": False,
                "font": {"size": 11},
            }
            for leg in named
        ],
    }


def _anchor(across: float) -> str:
    """A name near either end runs inward, clear of the axis."""
    return "left" if across < 0.1 else "right" if across > 0.9 else "center"
