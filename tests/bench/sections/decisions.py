"""Every decision against the release, on its example and on partly unknown variants of that."""

from statistics import geometric_mean, median

import workloads
from contestants import race, ratio
from tables import Target, print_table

PARTS = ["citations", "to_dict()", "explain()"]
TURN = 0.01  # seconds


def compare(bench, decision, part, inputs, rules=None):
    """Today's microseconds a case, and how many times faster than the release that is.

    Each side has its own rules, unless `rules` is a folder for both.
    """

    def turn(installation, seconds):
        return lambda _: installation.call("time_decision", decision, part, inputs, seconds, rules)

    race({side: turn(each, 0) for side, each in bench.installations.items()}, 1)  # warms both
    contestants = {
        side: turn(each, bench.count(TURN, 0)) for side, each in bench.installations.items()
    }
    times = race(contestants, bench.count(11))
    return median(times["now"]) * 1e6, ratio(times["release"], times["now"])


def table(bench, title, cases):
    """Print the table for the inputs of each decision, and return its speed-ups."""
    figures, statuses = {}, []
    for decision, inputs in cases.items():
        figures[decision] = [compare(bench, decision, part, inputs) for part in PARTS]
        both = (each.call("statuses", decision, inputs) for each in bench.installations.values())
        statuses += zip(*both, strict=True)
    figures["geometric mean"] = [
        tuple(map(geometric_mean, zip(*column, strict=True)))
        for column in zip(*figures.values(), strict=True)
    ]
    header = [title, *(cell for part in PARTS for cell in (f"`{part}`, µs", "faster"))]
    rows = (
        [name, *(cell for micro, faster in row for cell in (f"{micro:.0f}", f"{faster:.1f}×"))]
        for name, row in figures.items()
    )
    print_table(header, rows)
    needing = sum(now == "needs_facts" for _, now in statuses)
    differing = sum(released != now for released, now in statuses)
    print(f"\n{len(statuses)} inputs, repeated in every turn; {needing} need facts.", end=" ")
    print(f"{differing} differ in status from the release.")
    return {
        (name, part): faster
        for name, row in figures.items()
        for part, (_, faster) in zip(PARTS, row, strict=True)
    }


def run(bench):
    examples = workloads.examples(bench.release)
    faster = table(bench, "The example of", {name: [facts] for name, facts in examples.items()})
    variants = {name: list(workloads.partly_unknown(facts)) for name, facts in examples.items()}
    table(bench, "With one fact left out", variants)

    def on_released_rules(name, part):
        return compare(bench, name, part, [examples[name]], bench.release.policies)[1]

    mean = f"`to_dict()` of the {len(examples)} examples, geometric mean"
    same = geometric_mean(on_released_rules(name, "to_dict()") for name in examples)
    now = faster["geometric mean", "to_dict()"]
    targets = [Target(mean, 1, now, 4, 8, speedup=True, same_rules=same)]
    for name in ("transmitter", "spurious"):
        title, same = f"`{name}` example, to citations", on_released_rules(name, "citations")
        now = faster[name, "citations"]
        targets.append(Target(title, 1, now, 6, 15, speedup=True, same_rules=same))
    return targets
