"""Rule text to sections. Each entry is parsed alone, so one slip does not hide the next."""

import functools
import io
from typing import NamedTuple

from lark import Lark, UnexpectedInput
from lark import __version__ as lark_version
from lark.exceptions import VisitError

from radiolaw import cache
from radiolaw.errors import Fault, Place, RuleError
from radiolaw.language import entries, slips
from radiolaw.language.keywords import GRAMMAR_TEXT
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


def parse(file: str, text: str) -> Parsed:
    sections = [Section(Place(file, 1, 1, 0, "", None))]
    faults: list[Fault] = []
    for entry in entries.split(text):
        builder = Builder(file, entry, sections[-1].id)
        try:
            nodes = builder.transform(lark().parse(entry.folded()))
        except UnexpectedInput as error:
            faults.append(slips.explain(error, builder))
            continue
        except VisitError as error:
            if isinstance(error.orig_exc, RuleError):
                faults += error.orig_exc.faults
            elif isinstance(error.orig_exc, RecursionError):
                faults.append(slips.too_deep(builder))
            else:
                raise
            continue
        except RecursionError:
            faults.append(slips.too_deep(builder))
            continue
        for node in nodes:
            if isinstance(node, Section):
                sections.append(node)
            elif isinstance(node, Quote):
                sections[-1].quotes.append(node)
            else:
                sections[-1].statements.append(node)
                sections[-1].source.append("\n".join(entry.lines).rstrip())
    return Parsed(sections, faults)
