"""Annex 2 (頻率容許差度表) read a second time, in plain Python.

Model-written from the text alone and sharing nothing with the rules or the evaluator, so that
a slip in either shows as a disagreement. Facts are spelled as for `radiolaw.decide`. An absent
yes/no circumstance is taken as no, so one that the rules would ask for must be given; any other
absent fact that is needed raises KeyError.
"""

from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from typing import Any

Facts = Mapping[str, Any]

KHZ, MHZ, GHZ = 10**3, 10**6, 10**9
UNITS = {"Hz": 1, "kHz": KHZ, "MHz": MHZ, "GHz": GHZ, "W": 1, "kW": 1000}

LAND = ("coast", "aeronautical", "base")
MOBILE = ("ship", "ship_emergency", "survival_craft", "epirb", "aircraft", "land_mobile")
BROADCAST = ("sound_broadcast", "tv_broadcast")
SPACE = ("space", "earth")


def tolerance(facts: Facts) -> Fraction | None:
    """The tolerance in hertz, or None where the annex gives no figure."""
    t = Transmitter(facts)
    if is_unassigned_radar(facts):
        return None
    for low, high, band in BANDS:
        if t.within(low, high):
            hertz = band(t)
            return None if hertz is None else Fraction(hertz)
    return None


def is_unassigned_radar(facts: Facts) -> bool:
    """Whether note 28 sets the tolerance aside. Only the rows above 100 MHz carry it."""
    t = Transmitter(facts)
    return (
        t.station == "radiodetermination"
        and t.within(100 * MHZ, 40 * GHZ)
        and t.has("unassigned_radar")
    )


def contradicts_itself(facts: Facts) -> bool:
    """Whether the stated keying or use denies the class, on a row where a note could turn on it."""
    t = Transmitter(facts)
    if t.frequency > 29_700 * KHZ:
        return False
    if t.fsk and t.emission != "F1B" and facts.get("frequency_shift_keying") is False:
        return True
    reserve = t.station == "ship_emergency" and t.has("reserve_transmitter")
    if t.station not in ("coast", "ship") and not reserve:
        return False
    denies_data = t.emission[2] == "D" and facts.get("direct_printing") is False
    return (t.fsk and t.has("phase_shift_keying")) or (
        denies_data and not t.has("selective_calling")
    )


class Transmitter:
    """The facts, in the terms that the annex uses."""

    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.station = facts["station"]
        self.frequency = self.quantity("frequency")

    def quantity(self, key: str) -> Fraction:
        number, unit = self.facts[key].split()
        return Fraction(number) * UNITS[unit]

    def has(self, circumstance: str) -> bool:
        return bool(self.facts.get(circumstance, False))

    def within(self, low: int, high: int) -> bool:
        """下限除外，上限包括在內."""
        return low < self.frequency <= high

    def ppm(self, parts: int) -> Fraction:
        return self.frequency * parts / 1_000_000

    @property
    def emission(self) -> str:
        """The three-symbol class, given alone or within a full designator."""
        text: str = self.facts["emission"]
        return text if len(text) == 3 else text[4:7]

    @property
    def ssb(self) -> bool:
        return self.emission[0] in "HRJ"

    @property
    def ssb_telephony(self) -> bool:
        return self.ssb and self.emission[2] == "E"

    @property
    def fsk(self) -> bool:
        """A carrier that a digital signal shifts directly, or a subcarrier said to be shifted."""
        return self.emission[:2] in ("F1", "F7") or self.has("frequency_shift_keying")

    @property
    def fsk_telegraphy(self) -> bool:
        return self.fsk and self.emission[2] in "AB"

    @property
    def power(self) -> Fraction:
        """Paragraph 2: peak envelope power for single sideband, otherwise mean power."""
        return self.quantity("peak_power" if "emission" in self.facts and self.ssb else "power")

    @property
    def carrier_power(self) -> Fraction:
        return self.quantity("carrier_power" if "carrier_power" in self.facts else "power")

    @property
    def small_handheld(self) -> bool:
        """The condition of notes 19 and 27, which name mean power."""
        return self.has("handheld") and self.quantity("power") <= 5


# Notes that hang on several rows. Each gives None where it does not apply; no tolerance is zero,
# so `a or b` reads "a, failing that b" and spells out the precedence.

Hertz = Fraction | int | None


def notes_1_to_4(t: Transmitter) -> Hertz:
    if t.has("selective_calling"):
        return 10
    if not t.has("direct_printing"):
        return None
    if t.has("phase_shift_keying"):
        return 5
    if not t.fsk:
        return None
    if date.fromisoformat(t.facts["installed_on"]) < date(1992, 1, 2):
        return 15 if t.station == "coast" else 40
    return 10


def note_7(t: Transmitter, watts: int) -> Hertz:
    if not t.ssb_telephony:
        return None
    return 50 if t.quantity("peak_power") <= watts else 20


def note_10(t: Transmitter) -> Hertz:
    if not (t.ssb and t.facts["route_band"]):
        return None
    if t.station == "aeronautical":
        return 10
    return 20 if t.facts["international_service"] else 50


def note_14(t: Transmitter, parts: int) -> Hertz:
    return t.ppm(parts) if t.emission == "A3E" and t.carrier_power <= 10_000 else None


def note_20(t: Transmitter) -> Hertz:
    return 3000 if t.frequency <= 108 * MHZ and t.quantity("power") <= 50 else None


def notes_21_and_22(t: Transmitter) -> Hertz:
    if (t.has("tv_relay") or t.has("isolated_community")) and t.has("cannot_hold_tolerance"):
        vision = t.quantity("vision_peak_power" if "vision_peak_power" in t.facts else "peak_power")
        if vision <= 1 and t.within(100 * MHZ, 470 * MHZ):
            return 5000
        if vision <= 1 and t.within(470 * MHZ, 960 * MHZ):
            return 10_000
        if vision <= (50 if t.frequency <= 100 * MHZ else 100):
            return 2000
    return 1000 if t.has("ntsc") else None


def note_24(t: Transmitter) -> Hertz:
    return t.ppm(50) if t.quantity("channel_spacing") == 50 * KHZ else None


# The nine bands, with their rows in printed order.


def band_1(t: Transmitter) -> Hertz:
    if t.station == "fixed":
        return t.ppm(100 if t.frequency <= 50 * KHZ else 50)
    if t.station == "coast":
        return notes_1_to_4(t) or t.ppm(100)
    if t.station == "ship" or (t.station == "ship_emergency" and t.has("reserve_transmitter")):
        return notes_1_to_4(t) or t.ppm(200)  # note 5
    if t.station in ("ship_emergency", "survival_craft"):
        return t.ppm(500)
    if t.station in ("aeronautical", "aircraft", "radiodetermination"):
        return t.ppm(100)
    return 10 if t.station in BROADCAST else None


def band_2(t: Transmitter) -> Hertz:
    if t.station in BROADCAST:
        return 20 if t.has("narba_country") else 10  # note 6
    return None


def band_3(t: Transmitter) -> Hertz:
    if t.station == "fixed":
        note_8 = 10 if t.fsk_telegraphy else None
        return note_7(t, 200) or note_8 or t.ppm(100 if t.power <= 200 else 50)
    if t.station in LAND:
        special = None
        if t.station == "coast":
            special = notes_1_to_4(t) or (20 if t.ssb_telephony else None)  # note 9
        if t.station == "aeronautical":
            special = note_10(t)
        return special or note_7(t, 200) or t.ppm(100 if t.power <= 200 else 50)
    if t.station == "ship":
        return notes_1_to_4(t) or (t.ppm(50) if t.emission == "A1A" else 40)  # note 11
    if t.station in ("survival_craft", "epirb"):
        return t.ppm(100)
    if t.station == "aircraft":
        return note_10(t) or t.ppm(100)
    if t.station == "land_mobile":
        return 40 if t.ssb_telephony or t.fsk_telegraphy else t.ppm(50)  # note 12
    if t.station == "radiodetermination":
        if t.has("radio_beacon") and t.frequency <= 1800 * KHZ:
            return t.ppm(50)  # note 13
        return t.ppm(20 if t.power <= 200 else 10)
    return (note_14(t, 20) or 10) if t.station in BROADCAST else None


def band_4(t: Transmitter) -> Hertz:
    # Notes 16 and 17 print 2.6175 to 2.75 MHz, which lies outside the rows that carry them.
    near_27_mhz = t.within(26_175 * KHZ, 27_500 * KHZ)
    if t.station == "fixed":
        if t.ssb or t.emission[0] == "B":
            return 50 if t.power <= 500 else 20
        return 10 if t.emission == "F1B" else t.ppm(20 if t.power <= 500 else 10)
    if t.station == "coast":
        return notes_1_to_4(t) or (t.ppm(10) if t.emission == "A1A" else 20)  # note 15
    if t.station == "aeronautical":
        return note_10(t) or t.ppm(100 if t.power <= 500 else 50)
    if t.station == "base":
        return note_7(t, 500) or t.ppm(20)
    if t.station == "ship":
        if t.emission == "A1A":
            return t.ppm(10)
        note_16 = (
            t.has("small_craft")
            and t.has("coastal_waters")
            and near_27_mhz
            and t.emission in ("F3E", "G3E")
            and t.carrier_power <= 5
        )
        return notes_1_to_4(t) or (t.ppm(40) if note_16 else 50)
    if t.station == "survival_craft":
        return t.ppm(50)
    if t.station == "aircraft":
        return note_10(t) or t.ppm(100)
    if t.station == "land_mobile":
        if t.ssb_telephony and not (near_27_mhz and t.quantity("peak_power") <= 15):
            return 50  # note 17
        return t.ppm(40)
    if t.station in BROADCAST:
        return note_14(t, 15) or 10
    return t.ppm(20) if t.station in SPACE else None


def band_5(t: Transmitter) -> Hertz:
    if t.station == "fixed":
        return t.ppm(30 if t.power <= 50 else 20)
    if t.station in MOBILE:
        return t.ppm(40 if t.small_handheld else 20)  # note 19
    if t.station == "radiodetermination":
        return t.ppm(50)
    if t.station == "sound_broadcast":
        return note_20(t) or 2000
    if t.station == "tv_broadcast":
        return notes_21_and_22(t) or 500
    return t.ppm(20) if t.station in LAND + SPACE else None


def band_6(t: Transmitter) -> Hertz:
    if t.station == "fixed":
        if t.power <= 50:
            return t.ppm(30 if t.has("multi_hop_relay") else 20)  # note 23
        return t.ppm(10)
    if t.station == "coast":
        return t.ppm(10)
    if t.station == "aeronautical":
        return note_24(t) or t.ppm(20)
    if t.station in ("base", "land_mobile"):
        if t.quantity("channel_spacing") < 20 * KHZ:
            return None  # note 25
        if t.frequency <= 235 * MHZ:
            return t.ppm(15)
        if t.station == "land_mobile" and t.small_handheld:
            return t.ppm(15)  # note 27
        return t.ppm(7 if t.frequency <= 401 * MHZ else 5)
    if t.station in ("ship", "survival_craft"):
        if t.within(156 * MHZ, 174 * MHZ):
            return t.ppm(10)
        return t.ppm(5 if t.has("on_board") else 50)  # note 26
    if t.station == "aircraft":
        return note_24(t) or t.ppm(30)
    if t.station == "radiodetermination":
        return t.ppm(50)
    if t.station == "sound_broadcast":
        return note_20(t) or 2000
    if t.station == "tv_broadcast":
        return notes_21_and_22(t) or 500
    return t.ppm(20) if t.station in SPACE else None


def band_7(t: Transmitter) -> Hertz:
    if t.station == "fixed":
        return t.ppm(100 if t.power <= 100 else 50)
    if t.station == "radiodetermination":
        return t.ppm(500)
    if t.station == "sound_broadcast":
        return t.ppm(100)
    if t.station == "tv_broadcast" and t.frequency <= 960 * MHZ:
        return notes_21_and_22(t) or 500
    return t.ppm(20) if t.station in LAND + MOBILE + SPACE else None


def band_8(t: Transmitter) -> Hertz:
    if t.station == "fixed":
        return t.ppm(200 if t.power <= 100 else 50)
    if t.station in LAND + MOBILE:
        return t.ppm(100)
    if t.station == "radiodetermination":
        return t.ppm(1250)
    return t.ppm(50) if t.station in SPACE else None


def band_9(t: Transmitter) -> Hertz:
    if t.station == "fixed":
        return t.ppm(300)
    if t.station == "radiodetermination":
        return t.ppm(5000)
    return t.ppm(100) if t.station in BROADCAST + SPACE else None


BANDS = (
    (9 * KHZ, 535 * KHZ, band_1),
    (535 * KHZ, 1_606_500, band_2),
    (1_606_500, 4 * MHZ, band_3),
    (4 * MHZ, 29_700 * KHZ, band_4),
    (29_700 * KHZ, 100 * MHZ, band_5),
    (100 * MHZ, 470 * MHZ, band_6),
    (470 * MHZ, 2450 * MHZ, band_7),
    (2450 * MHZ, 10_500 * MHZ, band_8),
    (10_500 * MHZ, 40 * GHZ, band_9),
)
