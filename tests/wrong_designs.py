"""A sound paved channel, the ways to get it wrong, and a county's pack with next to nothing in it."""

from criteria.library import shipped_ids, shipped_pack
from tests.designs import reach, swale, trapezoid
from tests.packs import pack_of

BARE = "bare"
PACKS = [*shipped_ids(), BARE]


def pack_named(name):
    return pack_of({"require": "side_slope >= 2"}) if name == BARE else shipped_pack(name)


def flows(*discharges):
    return dict(zip(("2-year", "10-year", "100-year"), discharges, strict=True))


def channel(**changes):
    """It is 3 ft deep, and carries about 490 cfs when full. Its upstream invert is 701.6 ft."""
    lining = {"kind": "rigid", "n": 0.015, "source": "Chow"}
    fields = {"slope": 0.004, "section": trapezoid(6, 4, 3), "lining": lining, "temporary_liner": None}
    return reach(**fields | changes)


def design(*reaches, **changes):
    return swale(reaches=list(reaches) or [channel()], outfall={"boundary": "normal", "protected": True}) | changes


def tailwater(level):
    return design(outfall={"boundary": "water-surface", "protected": True, "water_surface": flows(*[level] * 3)})


def joined(invert=None, **below):
    return design(channel(name="Upper", drains_to="Swale", downstream_invert=invert), channel(**below))


def _survey(n=0.03, **lower):
    ground = [[0, 4], [12, 0], [18, 0], [30, 4]]
    sections = [
        {"station": station, "points": [[x, 700 + station / 500 + z] for x, z in ground], "roughness": [[0, n]]} | more
        for station, more in ((0, lower), (100, {}))
    ]
    outfall = {"boundary": "normal", "slope": 0.002, "protected": True}
    return design(
        channel(length=None, slope=None, section=None, downstream_invert=None, sections=sections), outfall=outfall
    )


# Each fails under every pack.
OVERFLOWING = {
    "too much flow": design(channel(flows=flows(600, 700, 800), drainage_area=100)),
    "tailwater above the banks": tailwater(704),
    "backed up by the reach below": joined(flows=flows(12, 17, 26), section=trapezoid(0.3, 0, 30)),
}
# None passes under any pack.
UNCHECKABLE = {
    "no storm": design(channel(flows=None), storms=[]),
    "no flow in the design storm": design(channel(flows=flows(12, None, 26))),
    "no depth": design(channel(section=trapezoid(6, 4, None))),
    "no lining": design(channel(lining=None)),
}
# Each has this warning under every pack.
DOUBTFUL = {
    "drowned within its banks": (tailwater(702.2), "drowned"),
    "tailwater in metres": (tailwater(214), "low_tailwater"),
    "0.4 for 0.4%": (design(channel(slope=0.4)), "unusual_slope"),
    "slope with the wrong sign": (design(channel(slope=-0.004)), "unusual_slope"),
    "d50 in inches": (design(channel(lining={"kind": "riprap", "d50": 9})), "unusual_stone"),
    "depth in inches": (design(channel(section=trapezoid(6, 4, 36))), "unusual_depth"),
    "SI numbers in a US design": (design(channel(flows=flows(0.34, 0.47, 0.74))), "unusual_flow"),
    "US numbers in an SI design": (design(units="SI"), "unusual_flow"),
    "too little flow for its land": (design(channel(drainage_area=400)), "unusual_flow"),
    "step up": (joined(701), "inverts"),
    "step down with no drop": (joined(703), "inverts"),
    "n a tenth of the table's": (design(channel(lining={"kind": "rigid", "n": 0.0015})), "unusual_n"),
    "n ten times the table's": (design(channel(lining={"kind": "rigid", "n": 0.15})), "unusual_n"),
    "n of a surveyed zone": (_survey(n=0.003), "unusual_n"),
    "flow shrinks into the next reach": (joined(flows=flows(2, 3, 4)), "shrinking_flow"),
    "flow shrinks along a survey": (_survey(flows=flows(2, 3, 4)), "shrinking_flow"),
    "storms swapped": (design(channel(flows=flows(26, 17, 12))), "storm_order"),
}
