"""The benchmark: `make bench`, or `run.py [calls|process|batch|growth]…`. It prints Markdown."""

import json
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import peers
import workloads

import radiolaw
from radiolaw.resources import POLICIES

ROUNDS, EACH_ROUND = 15, 1000
EDITED_FILE, EDITED_ROW = "draft/annex2/06-band6.rules", "| 20 ppm   | 23"
COMMAND = [str(Path(sys.executable).with_name("radiolaw"))]


def seconds(work, *args):
    start = time.perf_counter()
    work(*args)
    return time.perf_counter() - start


def each(function, inputs):
    for given in inputs:
        function(given)


def compare(title, decision, pairs, others):
    """Every round gives each engine the same fresh inputs in turn; figures are medians."""
    decide = radiolaw.load().decide
    for facts, plain in pairs[:EACH_ROUND]:
        status = decide(decision, facts).status
        verdicts = {name: "pass" if peer(plain) else "fail" for name, peer in others.items()}
        assert set(verdicts.values()) == {status}, (facts, status, verdicts)
    engines = {"radiolaw, to the status": (0, lambda facts: decide(decision, facts).status, 1)}
    engines |= {name: (1, peer, 1) for name, peer in others.items()}
    engines["radiolaw, `citations`"] = (0, lambda facts: decide(decision, facts).citations, 1)
    engines["radiolaw, `to_dict()`"] = (0, lambda facts: decide(decision, facts).to_dict(), 10)
    engines["radiolaw, `explain()`"] = (0, lambda facts: decide(decision, facts).explain(), 10)
    times = {name: [] for name in engines}
    for start in range(EACH_ROUND, len(pairs), EACH_ROUND):
        for name, (side, function, stride) in engines.items():
            inputs = [pair[side] for pair in pairs[start : start + EACH_ROUND : stride]]
            times[name].append(seconds(each, function, inputs) / len(inputs))
    print(f"\n| {title} | µs | against ZEN |\n|---|--:|--:|")
    for name, taken in times.items():
        ratio = statistics.median(a / b for a, b in zip(taken, times["ZEN"], strict=True))
        print(f"| {name} | {statistics.median(taken) * 1e6:.1f} | {ratio:.2f}× |")


def calls(_):
    rows, count = peers.table_rows(), (ROUNDS + 1) * EACH_ROUND
    tables = {"ZEN": peers.zen_table, "CEL": peers.cel_table, "Plain Python": peers.python_table}
    others = {name: make(rows) for name, make in tables.items()}
    pairs = list(workloads.transmitters(rows, count))
    compare(f"`tolerance`, {len(rows)} rows", "tolerance", pairs, others)
    others = {"ZEN": peers.zen_caps(), "ZEN, tuned by hand": peers.zen_caps_tuned()}
    others |= {"CEL": peers.cel_caps(8), "Plain Python": peers.python_caps}
    compare(
        "`bandwidth-cap`, 8 holdings", "bandwidth-cap", list(workloads.operators(count)), others
    )


def _run(*args):
    subprocess.run(args, check=True, stdout=subprocess.DEVNULL)


def process(scratch):
    policies = shutil.copytree(POLICIES, scratch / "policies")
    facts = {"frequency": "150.25 MHz", "station": "fixed", "power": "50 W"}
    (scratch / "case.json").write_text(json.dumps(facts))
    (scratch / "flow.yaml").write_text(json.dumps(facts).replace('"', ""))
    (scratch / "case.yaml").write_text("".join(f"{key}: {value}\n" for key, value in facts.items()))

    def decide(file, decision="tolerance"):
        _run(*COMMAND, "decide", decision, file, "--policies", policies)

    def after_edit(n):
        """One figure of the table that is asked about changes, and every line below it moves."""
        assert EDITED_ROW in text
        changed = text.replace(EDITED_ROW, EDITED_ROW.replace("20", str(21 + n)), 1)
        table.write_text("#\n" * (n + 1) + changed, "utf-8")
        decide(scratch / "case.yaml")

    caps = policies / "examples/bandwidth-cap.yaml"
    table = policies / EDITED_FILE
    text = table.read_text("utf-8")
    decide(scratch / "case.yaml")
    decide(caps, "bandwidth-cap")
    runs = {
        "Python starting, and doing nothing": lambda n: _run(sys.executable, "-c", "pass"),
        "`decide tolerance`, warm, JSON": lambda n: decide(scratch / "case.json"),
        "`decide tolerance`, warm, YAML": lambda n: decide(scratch / "case.yaml"),
        "`decide bandwidth-cap`, warm, YAML": lambda n: decide(caps, "bandwidth-cap"),
        "`decide tolerance`, warm, YAML that needs PyYAML": lambda n: decide(scratch / "flow.yaml"),
    }
    rounds = [{name: seconds(run, n) for name, run in runs.items()} for n in range(ROUNDS)]
    medians = {name: statistics.median(one[name] for one in rounds) for name in runs}
    edits = [seconds(after_edit, n) for n in range(ROUNDS)]
    medians["`decide tolerance`, first run after a rule edit"] = statistics.median(edits)
    print("\n| Whole process | ms | against Python starting |\n|---|--:|--:|")
    for name, taken in medians.items():
        print(f"| {name} | {taken * 1000:.0f} | {taken / min(medians.values()):.1f}× |")


def batch(scratch):
    print("\n| `batch`, CSV to CSV | s | largest process, MB |\n|---|--:|--:|")
    # Linux hands a child its parent's peak memory, so a small process starts and measures it.
    measure = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    for count in (100_000, 1_000_000):
        workloads.write_register(scratch / "in.csv", peers.table_rows(), count)
        command = [*COMMAND, "batch", "tolerance", scratch / "in.csv", "-o", scratch / "out.csv"]
        start = time.perf_counter()
        peak = subprocess.check_output(
            [sys.executable, "-c", measure, *command], stderr=subprocess.DEVNULL
        )
        print(f"| {count:,} rows | {time.perf_counter() - start:.1f} | {int(peak) / 1024:.0f} |")


def growth(scratch):
    def holdings(count):
        held = [{"range": f"{3 * n + 1}-{3 * n + 2} MHz"} for n in range(count)][::-1]
        facts = {"holdings": held, "released": [one["range"] for one in held]}
        decide = radiolaw.load().decide
        return min(seconds(decide, "bandwidth-cap", facts) for _ in range(9))

    def rules(count):
        folder = scratch / f"rules{count}"
        folder.mkdir()
        (folder / "a.rules").write_text(
            workloads.chained_rules(count) + f"# {time.time()}", "utf-8"
        )
        loading = seconds(radiolaw.load, folder)
        decide, facts = radiolaw.load(folder).decide, {"power": "1 W", "margin": "1 W"}
        return loading, min(seconds(decide, "every", facts) for _ in range(9))

    rules(1)
    small, large = rules(100), rules(1000)
    print("\n| Ten times the… | takes |\n|---|--:|")
    print(f"| list entries (500 to 5,000) | {holdings(5000) / holdings(500):.1f}× |")
    print(f"| rules (100 to 1,000 articles), compiling | {large[0] / small[0]:.1f}× |")
    print(f"| rules, deciding | {large[1] / small[1]:.1f}× |")


if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RADIOLAW_CACHE"] = str(Path(folder, "cache"))
        for part in (calls, process, batch, growth):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                part(Path(folder))
