"""The band in which a study's water surfaces lie, along one path of the network."""

from collections.abc import Sequence

from channels_app.figures.drawing import (
    GAP,
    GROUND,
    LEVEL_LINES,
    Drawing,
    Json,
    Point,
    label,
    layout,
    stretched,
    trace,
)

BAND_FILL = "rgba(66, 165, 214, 0.4)"
LINES = {
    "design": ("As designed", LEVEL_LINES["Water surface"] | {"width": 1.5}),
    "bank": ("Top of bank", {"color": GROUND, "width": 1.5, "dash": "dash"}),
    "bed": ("Invert", {"color": GROUND, "width": 2}),
}


def path_through(band: Sequence[Json], reach: str) -> list[Json]:
    """From the outfall up to this reach, and on up the first feeder of each."""
    by_name, feeder = {each["reach"]: each for each in band}, {each["drains_to"]: each for each in reversed(band)}
    path = [by_name[reach]]
    while path[0]["drains_to"]:
        path.insert(0, by_name[path[0]["drains_to"]])
    while path[-1]["reach"] in feeder:
        path.append(feeder[path[-1]["reach"]])
    return path


def band_drawing(path: Sequence[Json], unit: str, *, above_bed: bool) -> Drawing:
    """Heights above the bed show a band that is too thin to see beside the fall of a long profile."""
    starts = [sum(each["station"][-1] for each in path[:index]) for index in range(len(path))]

    def points(key: str, index: int) -> list[Point]:
        reach = path[index]
        rows = zip(reach["station"], reach[key] or (), reach["bed"], strict=False)
        return [(starts[index] + station, level - bed * above_bed) for station, level, bed in rows]

    legs = range(len(path))
    outline = [point for leg in legs for point in (*points("low", leg), *reversed(points("high", leg)), GAP)]
    data = [trace(outline, name="90% of samples", mode="none", fill="toself", fillcolor=BAND_FILL)]
    for key, (name, line) in LINES.items():
        data.append(trace([point for leg in legs for point in (*points(key, leg), GAP)], name=name, line=line))
    title = "Height above the invert" if above_bed else "Elevation"
    frame = stretched(layout(f"Distance upstream of the outfall ({unit})", f"{title} ({unit})"))
    above = {"y": 1, "yref": "paper", "yshift": 12, "showarrow": False, "xanchor": "left"}
    frame["annotations"] = [
        above | {"x": start, "text": label(reach["reach"])} for start, reach in zip(starts, path, strict=True)
    ]
    caption = "The 5th to the 95th percentile of the water surface at capacity, with invert and banks as designed."
    return Drawing(title, f"{caption} Heights are stretched to fit.", {"data": data, "layout": frame})
