"""Seeded inputs that do not repeat: each as facts in text, and as the integers that peers take."""

import csv
import random
from decimal import Decimal

import peers
from peers import MHZ

RELEASED = [
    *((703, 748), (758, 803), (885, 915), (930, 960), (1710, 1775), (1805, 1870)),
    *((1920, 1980), (2110, 2170), (2500, 2690), (3300, 3570), (27900, 29500)),
]


def _megahertz(hertz):
    return f"{Decimal(hertz).scaleb(-6).normalize():f}"


def transmitters(rows, count, seed=1):
    """Spread evenly over the table's rows, and clear of the notes, which the peers do not have."""
    chance = random.Random(seed)
    for _ in range(count):
        stations, low, high, least, most, ppm, hertz = chance.choice(rows)
        station, frequency = chance.choice(stations), chance.randint(low + 1, high)
        least = max(least, 50) if station == "sound_broadcast" else least
        power = chance.randint(least + 1, min(most, 2000))
        reach = 2 * (hertz or ppm * frequency // MHZ) + 1
        measured = frequency + chance.randint(-reach, reach)
        facts = {
            "frequency": f"{_megahertz(frequency)} MHz",
            "station": station,
            "power": f"{power} W",
            "measured_frequency": f"{_megahertz(measured)} MHz",
        }
        if low < 29_700_000:
            facts["emission"] = "F3E"
        if 100 * MHZ <= low < 470 * MHZ:
            facts["channel_spacing"] = "25 kHz"
        yield facts, {"f": frequency, "m": measured, "p": power, "s": station}


def operators(count, holdings=8, seed=2):
    """The peers take no union, so holdings do not overlap. They get the released totals."""
    in_hertz = [(a * MHZ, b * MHZ) for a, b in RELEASED]
    totals = [peers.covered(in_hertz, *window) for window in peers.WINDOWS]
    chance = random.Random(seed)
    for _ in range(count):
        held = []
        for low, high in chance.sample(RELEASED, holdings):
            size = chance.randint(1, (high - low) * 2 // 3)
            start = chance.randint(low, high - size)
            held.append((start, start + size))
        facts = {
            "holdings": [{"range": f"{a}-{b} MHz", "via": "auction"} for a, b in held],
            "released": [f"{a}-{b} MHz" for a, b in RELEASED],
        }
        yield facts, {"held": [[a * MHZ, b * MHZ] for a, b in held], "released": totals}


def write_register(path, rows, count):
    """As an office keeps it: Chinese headers, with the units in them."""
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        header = ["電臺編號", "頻率(MHz)", "電臺種類", "平均功率(W)", "實測頻率(MHz)", "發射標識"]
        writer.writerow([*header, "頻路間隔(kHz)"])
        for n, (facts, plain) in enumerate(transmitters(rows, count)):
            set_to, measured = _megahertz(plain["f"]), _megahertz(plain["m"])
            writer.writerow([f"S{n}", set_to, facts["station"], plain["p"], measured, "F3E", 25])


def chained_rules(count):
    """`count` articles, each with a definition and a requirement."""
    articles = (
        f"第{n}條\n定義 限值{n} limit_{n} = {n} W + 餘裕\n要求：功率 不得逾 限值{n}\n"
        for n in range(1, count + 1)
    )
    applied = "".join(f"適用 第{n}條\n" for n in range(1, count + 1))
    facts = "事實 功率 power：功率\n事實 餘裕 margin：功率\n"
    return f'{facts}{"".join(articles)}判斷 全部 every：「問」 "Question"\n{applied}'
