"""Rule text to sections. Each entry is parsed alone, so one slip does not hide the next."""

import functools
import io
import pickle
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

Known = dict[tuple[Any, ...], list[Any]]
"""The nodes of entries, by file, line, provision and lines of text."""

_FEW_ENTRIES = 100  # parsing so many again takes less time than saving them all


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


def parse(file: str, text: str, lost: Lost | None = None, known: Known | None = None) -> Parsed:
    """`lost` is told of each entry that does not parse. `known` entries are not parsed again."""
    known = {} if known is None else known
    lost = lost or Lost()
    sections = [Section(Place(file, 1, 1, 0, "", None))]
    faults: list[Fault] = []
    for entry in entries.split(text):
        key = (file, entry.line, sections[-1].id, *entry.lines)
        if key not in known:
            builder = Builder(file, entry, sections[-1].id)
            try:
                known[key] = _nodes(builder)
            except RuleError as error:
                faults += error.faults
                lost.salvage(entry, builder.at, sections)
                continue
        for node in known[key]:
            if isinstance(node, Section):
                sections.append(Section(node.at, node.id, node.name, node.title))
            elif not isinstance(node, Quote):
                sections[-1].statements.append(node)
                sections[-1].source.append("\n".join(entry.lines).rstrip())
            elif sections[-1].at not in lost.headings:
                sections[-1].quotes.append(node)
    return Parsed(sections, faults)


def parse_files(name: str, texts: dict[str, str], lost: Lost) -> list[Parsed]:
    """Only entries that differ from those last parsed under this name are parsed again."""
    key = cache.key("entries", name)
    stored = cache.read(key)
    known: Known = pickle.loads(stored) if stored else {}
    before = len(known)
    parsed = [parse(file, text, lost, known) for file, text in texts.items()]
    if len(known) - before > _FEW_ENTRIES:
        lines = {file: text.splitlines() for file, text in texts.items()}
        current = {k: v for k, v in known.items() if [k[3]] == lines.get(k[0], [])[k[1] - 1 : k[1]]}
        cache.write(key, pickle.dumps(current))
    return parsed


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
