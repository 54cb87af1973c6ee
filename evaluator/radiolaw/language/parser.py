"""Rule text to sections. Each entry is parsed alone, so one slip does not hide the next."""

import functools
import io
from typing import Any, NamedTuple

from lark import Lark, UnexpectedInput
from lark import __version__ as lark_version
from lark.exceptions import VisitError

from radiolaw import cache
from radiolaw.errors import Fault, Place, RuleError
from radiolaw.language import entries, slips
from radiolaw.language.keywords import GRAMMAR_TEXT
from radiolaw.language.recovery import Lost
from radiolaw.language.syntax import Quote, Section
from radiolaw.language.tree import Builder


class Parsed(NamedTuple):
    sections: list[Section]
    faults: list[Fault]


@functools.cache
def lark() -> Lark:
    """The LALR tables take longer to build than the rules to parse, so they are cached."""
    key = cache.key("parser", lark_version, GRAMMAR_TEXT)
    saved = cache.read(key)
    if saved:
        return Lark.load(io.BytesIO(saved))
    parser, stream = Lark(GRAMMAR_TEXT, parser="lalr"), io.BytesIO()
    parser.save(stream)
    cache.write(key, stream.getvalue())
    return parser


def parse(file: str, text: str, lost: Lost | None = None) -> Parsed:
    """`lost` is told of each entry that does not parse."""
    lost = lost or Lost()
    sections = [Section(Place(file, 1, 1, 0, "", None))]
    faults: list[Fault] = []
    for entry in entries.split(text):
        builder = Builder(file, entry, sections[-1].id)
        try:
            nodes = _nodes(builder)
        except RuleError as error:
            faults += error.faults
            lost.salvage(entry, builder.at, sections)
            continue
        for node in nodes:
            if isinstance(node, Section):
                sections.append(node)
            elif not isinstance(node, Quote):
                sections[-1].statements.append(node)
                sections[-1].source.append("\n".join(entry.lines).rstrip())
            elif sections[-1].at not in lost.headings:
                sections[-1].quotes.append(node)
    return Parsed(sections, faults)


def _nodes(builder: Builder) -> list[Any]:
    try:
        return builder.transform(lark().parse(builder.entry.folded()))
    except UnexpectedInput as error:
        raise RuleError([slips.explain(error, builder)]) from None
    except VisitError as error:
        if not isinstance(error.orig_exc, RecursionError):
            raise error.orig_exc from None
    except RecursionError:
        pass
    raise RuleError([slips.too_deep(builder)])
