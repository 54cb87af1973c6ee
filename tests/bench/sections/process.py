"""The whole `radiolaw decide` process against the release: warm, and first after a rule edit."""

import json
import shutil
from statistics import median

import workloads
from contestants import race, ratio
from tables import Target, print_table

EDITED_FILE, EDITED_ROW = "draft/annex2/06-band6.rules", "| 20 ppm   | 23"


def decide(installation, decision, file):
    return lambda _: installation.time_command("decide", decision, file)


def after_edit(installation, file):
    """One figure of the table that is asked about changes, and every line of its file moves."""
    policies = shutil.copytree(installation.policies, installation.folder / "edited")
    text = (policies / EDITED_FILE).read_text("utf-8")
    assert EDITED_ROW in text

    def turn(number):
        changed = text.replace(EDITED_ROW, EDITED_ROW.replace("20", str(21 + number)), 1)
        (policies / EDITED_FILE).write_text("#\n" * (number + 1) + changed, "utf-8")
        return installation.time_command("decide", "tolerance", file, "--policies", policies)

    return turn


def run(bench):
    examples, as_json = bench.release.policies / "examples", bench.scratch / "tolerance.json"
    as_json.write_text(json.dumps(workloads.examples(bench.release)["tolerance"]))
    files = [as_json, examples / "tolerance.yaml", examples / "bandwidth-cap.yaml"]
    sides = bench.installations.items()
    warm = {
        (side, f"`decide {file.stem}`, warm, {file.suffix[1:].upper()}"): decide(
            each, file.stem, file
        )
        for file in files
        for side, each in sides
    }
    race(warm, 1)  # compiles
    times = race(warm, bench.count(60))
    slowest = max(ratio(times["now", name], times["release", name]) for _, name in warm)
    edited = "`decide tolerance`, first run after a rule edit"
    times |= race(
        {(side, edited): after_edit(each, as_json) for side, each in sides}, bench.count(5)
    )

    def row(name):
        milliseconds = (f"{median(times[side, name]) * 1000:.0f}" for side, _ in sides)
        return [name, *milliseconds, f"{ratio(times['now', name], times['release', name]):.2f}×"]

    header = ["Whole process", "release, ms", "now, ms", "against the release"]
    print_table(header, (row(name) for side, name in times if side == "now"))
    return [Target("`radiolaw decide`, whole process, warm: the worst above", 1, slowest, 1.7, 1)]
