"""The designs that the benchmark's county holds."""

import random

from tests.designs import reach, swale, trapezoid

SHARES = {1: 30, 3: 35, 6: 20, 12: 12, 30: 3}  # per cent of projects, by number of reaches


def ditches(count, *, passes):
    """A tree of grass ditches. Unless it passes, the last is too shallow, and its check searches for a fix."""
    draw, reaches = random.Random(count), []
    for number in range(1, count + 1):
        flow = draw.uniform(3.6, 4) * (count / number) ** 0.5
        reaches.append(
            reach(
                name=f"Ditch {number}",
                drains_to=f"Ditch {number // 2}" if number > 1 else None,
                downstream_invert=None if number > 1 else 700,
                length=draw.randrange(150, 600, 10),
                slope=round(draw.uniform(0.012, 0.016), 4),
                flows={"2-year": round(flow, 1), "10-year": round(flow * 1.5, 1), "100-year": round(flow * 2.3, 1)},
                section=trapezoid(round(2 + flow / 3), 3, 2.5 if passes or number < count else 1.25),
                transition={"length": 50} if number > 1 else None,
            )
        )
    return swale(reaches=reaches)
