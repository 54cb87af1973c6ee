"""`tolerance` against the ZEN engine, which has the same table and takes ready integers."""

import statistics

import workloads
import zen_table
from contestants import race, ratio
from tables import Target, print_table
from worker import READ

BARE, TRACED = "ZEN", 'ZEN with `{"trace": True}`'
SAME_RULES = "now, on the release's rules"


def run(bench):
    rows, rounds = workloads.tolerance_rows(bench.release), bench.count(15)
    evaluate = zen_table.engine(rows).evaluate

    def fresh(seed):
        """The facts and ZEN's inputs for one turn."""
        return list(zip(*workloads.transmitters(rows, bench.count(400, 10), seed), strict=True))

    facts, plain = fresh("agreement")
    verdicts = ["pass" if evaluate("rule", given)["result"]["ok"] else "fail" for given in plain]
    assert evaluate("rule", plain[0], {"trace": True})["trace"]
    for installation in bench.installations.values():
        assert installation.call("statuses", "tolerance", facts) == verdicts
        for part in READ:
            installation.call("time_decision", "tolerance", part, facts)

    # Each part has its own inputs, so that no figure has been read or formatted before.
    inputs = {(part, n): fresh(f"{part}{n}") for part in READ for n in range(rounds)}

    def ours(installation, part, rules=None):
        given = ("time_decision", "tolerance", part)
        return lambda n: installation.call(*given, inputs[part, n][0], 0, rules)

    def theirs(part, *options):
        return lambda n: bench.now.call("time_zen", rows, inputs[part, n][1], *options)

    contestants = {BARE: theirs("citations"), TRACED: theirs("to_dict()", {"trace": True})}
    for part in READ:
        contestants |= {
            (side, part): ours(each, part) for side, each in bench.installations.items()
        }
    for part in ("citations", "to_dict()"):
        contestants[SAME_RULES, part] = ours(bench.now, part, bench.release.policies)
        bench.now.call("time_decision", "tolerance", part, facts, 0, bench.release.policies)
    times = race(contestants, rounds)

    def row(name):
        label = name if isinstance(name, str) else f"radiolaw ({name[0]}), to `{name[1]}`"
        against = (f"{ratio(times[name], times[peer]):.2f}×" for peer in (BARE, TRACED))
        return [label, f"{statistics.median(times[name]) * 1e6:.1f}", *against]

    def target(name, part, peer, must, aim):
        ratios = (ratio(times[side, part], times[peer]) for side in bench.installations)
        same = ratio(times[SAME_RULES, part], times[peer])
        return Target(f"`tolerance`: {name}, against {peer}", *ratios, must, aim, same_rules=same)

    header = [f"`tolerance`, {len(rows)} rows", "µs", "against ZEN", "against traced ZEN"]
    print_table(header, map(row, times))
    return [
        target("status, values and citations", "citations", BARE, 1.3, 0.7),
        target("`to_dict()`", "to_dict()", TRACED, 2, 1),
    ]
