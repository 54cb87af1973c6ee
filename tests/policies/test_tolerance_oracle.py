"""The annex 2 rules agree with an independent reading on 20,000 seeded transmitters."""

import random
from decimal import Decimal
from fractions import Fraction
from typing import Any

import tolerance_oracle as oracle
from tolerance_oracle import BROADCAST, GHZ, KHZ, LAND, MHZ, MOBILE, SPACE

import radiolaw

SEED = 33
DRAWS = 20_000

STATIONS = ("fixed", *LAND, *MOBILE, "radiodetermination", *BROADCAST, *SPACE, "amateur")

# Every frequency that the table or a note names, misprints included, and one beyond each end.
EDGES = sorted(
    [3 * KHZ, 9 * KHZ, 50 * KHZ, 535 * KHZ, 1_605_500, 1_606_500, 1800 * KHZ, 2_617_500]
    + [khz * KHZ for khz in (2750, 4000, 26_175, 27_500, 29_700)]
    + [mhz * MHZ for mhz in (100, 108, 156, 174, 235, 401, 470, 960, 2450, 10_500)]
    + [40 * GHZ, 100 * GHZ]
)
WATTS = (1, 5, 15, 50, 100, 200, 500, 10_000)
EMISSIONS = (
    *("A1A", "A1B", "A2A", "A3E", "B8E", "C3F", "F1B", "F1D", "F2B", "F3E", "G1B", "G3E"),
    *("H2B", "H3E", "J2B", "J2D", "J3E", "P0N", "R3E", "100HA1AAN", "2K70J3EJN", "304HF1BCN"),
    *("F1A", "F7B", "G1D", "R7B"),
)
SPACINGS = (8330, 12_500, 19_999, 20_000, 25_000, 49_999, 50_000, 50_001, 100_000)
DATES = ("1985-06-30", "1991-12-31", "1992-01-01", "1992-01-02", "1992-01-03", "2020-07-01")
CIRCUMSTANCES = (
    *("direct_printing", "phase_shift_keying", "frequency_shift_keying", "selective_calling"),
    *("reserve_transmitter", "narba_country", "route_band", "international_service"),
    *("radio_beacon", "handheld", "small_craft", "coastal_waters", "tv_relay"),
    *("isolated_community", "cannot_hold_tolerance", "ntsc", "multi_hop_relay", "on_board"),
    "unassigned_radar",
)

# Notes with many conditions, which blind draws would seldom meet. Each entry gives a stretch of
# spectrum, a station, and the choices for the facts that the note needs.
YES, NO = (True,), (False,)
AIMS: tuple[tuple[int, int, str, dict[str, tuple[Any, ...]]], ...] = (
    (9 * KHZ, 29_700 * KHZ, "coast", {"direct_printing": YES}),
    (9 * KHZ, 29_700 * KHZ, "ship", {"direct_printing": YES}),
    (9 * KHZ, 535 * KHZ, "ship_emergency", {"reserve_transmitter": YES}),
    (1_606_500, 29_700 * KHZ, "fixed", {"emission": ("J3E", "B8E", "F1B", "J2B")}),
    (1_606_500, 29_700 * KHZ, "base", {"emission": ("J3E", "H3E", "R3E")}),
    (1_606_500, 29_700 * KHZ, "aeronautical", {"emission": ("J3E", "J2D")}),
    (1_606_500, 29_700 * KHZ, "aircraft", {"emission": ("J3E", "J2D"), "route_band": YES}),
    (1_606_500, 1800 * KHZ, "radiodetermination", {"radio_beacon": YES}),
    (1_606_500, 29_700 * KHZ, "sound_broadcast", {"emission": ("A3E",)}),
    (
        26_175 * KHZ,
        27_500 * KHZ,
        "ship",
        {
            "emission": ("F3E", "G3E"),
            "small_craft": YES,
            "coastal_waters": YES,
            "selective_calling": NO,
        },
    ),
    (26_175 * KHZ, 27_500 * KHZ, "land_mobile", {"emission": ("J3E",)}),
    (29_700 * KHZ, 470 * MHZ, "land_mobile", {"handheld": YES}),
    (29_700 * KHZ, 108 * MHZ, "sound_broadcast", {}),
    (29_700 * KHZ, 960 * MHZ, "tv_broadcast", {"tv_relay": YES, "cannot_hold_tolerance": YES}),
    (
        100 * MHZ,
        960 * MHZ,
        "tv_broadcast",
        {
            "isolated_community": YES,
            "cannot_hold_tolerance": YES,
            "carrier_power": ("0.5 W",),
            "power": ("0.5 W",),
            "peak_power": ("0.999 W", "1 W", "1.001 W"),
        },
    ),
    (235 * MHZ, 470 * MHZ, "land_mobile", {"handheld": YES}),
    (100 * MHZ, 40 * GHZ, "radiodetermination", {}),
)


def draw_frequency(rng: random.Random, low: int, high: int) -> int:
    """On an edge, a hertz to either side of one, or between two neighbouring edges."""
    edges = [edge for edge in EDGES if low <= edge <= high]
    if rng.random() < 0.5:
        return rng.choice(edges) + rng.choice((-1, 0, 1))
    index = rng.randrange(len(edges) - 1)
    return rng.randint(edges[index], edges[index + 1])


def draw_powers(rng: random.Random) -> dict[str, str]:
    """Carrier <= mean <= peak, with one of the three on or beside a threshold."""
    watts = rng.choice(WATTS) + Decimal(rng.choice(("-0.001", "0", "0.001")))
    step, pinned = Decimal(rng.choice((1, 2, 4))), rng.randrange(3)
    keys = ("carrier_power", "power", "peak_power")
    return {key: f"{watts * step ** (i - pinned):f} W" for i, key in enumerate(keys)}


def draw_transmitter(rng: random.Random) -> dict[str, Any]:
    anywhere = (EDGES[0], EDGES[-1], rng.choice(STATIONS), {})
    low, high, station, needs = rng.choice(AIMS) if rng.random() < 0.35 else anywhere
    hertz = draw_frequency(rng, low, high)
    chance = rng.choice((0.1, 0.3, 0.6))
    facts = {
        "frequency": f"{hertz} Hz",
        "station": station,
        "emission": rng.choice(EMISSIONS),
        "channel_spacing": f"{rng.choice(SPACINGS)} Hz",
        "installed_on": rng.choice(DATES),
        **draw_powers(rng),
        **{key: rng.random() < chance for key in CIRCUMSTANCES},
        **{key: rng.choice(choices) for key, choices in needs.items()},
    }
    symbols = facts["emission"][4:7] or facts["emission"]
    if station == "tv_broadcast" and symbols.endswith("E"):  # a sound carrier
        facts["vision_peak_power"] = draw_powers(rng)["peak_power"]
    if facts["unassigned_radar"]:
        facts["occupied_range"] = f"{hertz - 1000}-{hertz + 1000} Hz"
        facts["allocated_range"] = f"{hertz - 2000}-{hertz + 2000} Hz"
    return facts


def expected(facts: dict[str, Any]) -> tuple[str, Fraction | None]:
    if oracle.contradicts_itself(facts):
        return "refused", None
    if oracle.is_unassigned_radar(facts):
        return "pass", None  # every radar drawn stays inside its allocation
    hertz = oracle.tolerance(facts)
    return ("not_covered" if hertz is None else "answered"), hertz


def decided(bundle: radiolaw.Bundle, facts: dict[str, Any]) -> tuple[str, Fraction | None]:
    try:
        result = bundle.decide("tolerance", facts)
    except radiolaw.InputError:
        return "refused", None
    quantity = result.values.get("tolerance")
    if quantity is None:
        return result.status, None
    assert not isinstance(quantity.value, float), facts
    return result.status, Fraction(quantity.value)


def test_rules_agree_with_an_independent_reading() -> None:
    bundle = radiolaw.load()
    rng = random.Random(SEED)
    disagreements = []
    for _ in range(DRAWS):
        facts = draw_transmitter(rng)
        got, want = decided(bundle, facts), expected(facts)
        if got != want:
            given = {key: value for key, value in facts.items() if value is not False}
            disagreements.append(f"rules {got}, oracle {want}: {given}")
    assert not disagreements, "\n".join([f"{len(disagreements)} differ", *disagreements[:10]])
