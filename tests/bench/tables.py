"""The benchmark's output, as Markdown tables."""

from typing import NamedTuple


class Target(NamedTuple):
    """A ratio as the release and today's code give it. It is of times, unless it is a `speedup`.

    `same_rules` is that of today's code on the release's rules. It is shown, and not judged.
    """

    name: str
    release: float | None
    now: float
    must: float
    aim: float
    speedup: bool = False
    same_rules: float | None = None

    def meets(self, figure):
        return self.now >= figure if self.speedup else self.now <= figure


def print_table(header, rows):
    """The first column is text, and the others are figures."""
    print(f"\n| {' | '.join(header)} |\n|---|{'--:|' * (len(header) - 1)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


def print_targets(targets):
    if not targets:
        return
    print("\n## Targets")
    rows = []
    for target in targets:
        unit = "× faster" if target.speedup else "×"
        met = "aim" if target.meets(target.aim) else "must" if target.meets(target.must) else "no"
        before = ("–" if it is None else f"{it:.2f}×" for it in (target.release, target.same_rules))
        measured = [*before, f"{target.now:.2f}{unit}"]
        rows.append([target.name, *measured, f"{target.must:g}×", f"{target.aim:g}×", met])
    print_table(["", "release", "now, on its rules", "now", "must", "aim", "met"], rows)
