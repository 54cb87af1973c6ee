"""What all the pictures share: text in two languages, the logarithmic axis, and the style.

Positions across are percentages and nothing is scaled, so type keeps its size on a phone.
Everything is drawn in the colour of the text.
"""

import math
import re
from collections.abc import Iterable
from decimal import Decimal
from html import escape
from typing import NamedTuple

from radiolaw.runtime.units import UNITS
from radiolaw.site.charts.figures import position
from radiolaw.words import Words, listed

_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=(?:{'|'.join(UNITS)})(?![A-Za-z]))")

_STYLE = """
.rl-chart.rl-chart{display:block;width:auto;margin:1em 0;text-align:left;font-style:normal}
.rl-chart.rl-chart svg{display:block;width:100%;max-width:none;overflow:visible;
fill:currentColor;font-size:12px}
.rl-chart.rl-chart p{margin:.4em 0}
.rl-chart .rl-small{font-size:max(12px,.85em);line-height:1.4}
html:not([data-lang=zh],[data-lang=en]) .rl-chart .zh+.en{display:block;margin:0}
[data-lang=zh] .rl-chart .en,[data-lang=en] .rl-chart .zh{display:none}
html:not([data-lang=zh],[data-lang=en]) .rl-chart summary .zh+.en{display:inline;margin-left:.5em}
.rl-chart line{stroke:currentColor}
.rl-chart .rl-grid{opacity:.2}
.rl-chart .rl-curve{stroke-width:2.5;stroke-linecap:round}
.rl-chart .rl-step{stroke-dasharray:2 2}
.rl-chart .rl-strip{padding:5px 22px 0}
.rl-chart .rl-band{margin-top:.9em;break-inside:avoid}
.rl-chart .rl-panels{display:grid;gap:0 24px;
grid-template-columns:repeat(auto-fill,minmax(min(290px,100%),1fr))}
.rl-chart .rl-panel{display:grid;grid-row:span 3;grid-template-rows:subgrid;
margin-top:1.2em;break-inside:avoid}
.rl-chart .rl-plot{padding:24px 22px 0 46px}
.rl-chart.rl-chart details{margin:.4em 0;align-self:start}
.rl-chart.rl-chart table{display:table;width:100%;border-collapse:collapse}
.rl-chart.rl-chart :is(td,th){padding:.2em .4em;text-align:left;vertical-align:top;
border-top:1px solid #8886}
""".replace("\n", "")


def pair(words: Words) -> str:
    if words.zh == words.en:
        return _escaped(words.zh)
    return (
        f'<span class="zh" lang="zh-Hant-TW">{_escaped(words.zh)}</span>'
        f'<span class="en" lang="en">{_escaped(words.en)}</span>'
    )


def _escaped(text: str) -> str:
    """On one line, since a blank one would end the HTML in a Markdown page."""
    return escape(_BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", " ".join(text.split())))


def note(form: Words, items: Iterable[Words] | None = None) -> str:
    """A line of small print. With `items`, they fill `{all}`, and none gives no line."""
    if items is not None:
        distinct = dict.fromkeys(items)
        if not distinct:
            return ""
        form = form.fill(all=listed(distinct, "；", "; "))
    return f'<p class="rl-small">{pair(form)}</p>'


def figure(key: str, title: Words, body: str) -> str:
    return (
        f'<div class="rl-chart" id="chart-{key}" role="figure" aria-label="{_label(title)}">'
        f"<style>{_STYLE}</style>{body}</div>"
    )


def _label(words: Words) -> str:
    return _escaped(" / ".join(dict.fromkeys(words)))


def svg(height: int, body: str, label: Words | None = None) -> str:
    """Without a label, it only repeats the text beside it."""
    role = f'role="img" aria-label="{_label(label)}"' if label else 'aria-hidden="true"'
    return f'<svg {role} style="height:{height}px">{body}</svg>'


def line(kind: str, x1: float, y1: float, x2: float, y2: float) -> str:
    return f'<line class="rl-{kind}" x1="{x1:.3f}%" y1="{y1:.2f}" x2="{x2:.3f}%" y2="{y2:.2f}"/>'


class Scale(NamedTuple):
    """A logarithmic axis, from left to right."""

    low: Decimal
    high: Decimal
    unit: str

    def percent(self, x: Decimal) -> float:
        return 100 * math.log10(x / self.low) / math.log10(self.high / self.low)

    def decades(self) -> list[Decimal]:
        powers = (Decimal(10) ** n for n in range(self.low.adjusted(), self.high.adjusted() + 1))
        return [one for one in powers if one >= self.low]

    def grid(self, height: int) -> str:
        places = {0.0, 100.0, *map(self.percent, self.decades())}
        return "".join(line("grid", x, 0, x, height) for x in sorted(places))

    def labels(self, y: int) -> str:
        """At most four, which is what fits on a phone."""
        ticks = self.decades()
        ticks = ticks[:: math.ceil(len(ticks) / 4)] if len(ticks) > 1 else [self.low, self.high]
        return "".join(
            f'<text x="{self.percent(one):.3f}%" y="{y}" text-anchor="middle">'
            f"{escape(position(one, self.unit).en)}</text>"
            for one in ticks
        )
