"""Reads the files of reference data that a checked program names, and packs them into it."""

import hashlib
from dataclasses import replace

from radiolaw import cache
from radiolaw.compiler import messages
from radiolaw.compiler.metadata import declarations
from radiolaw.corpus.policies import Sources
from radiolaw.corpus.reference_files import FOLDER
from radiolaw.errors import RuleDiagnostic, RuleError
from radiolaw.intake import reference_rows
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.values import reference


def load(program: Program, sources: Sources) -> list[RuleDiagnostic]:
    """Fill in `reference_data` and the digest of each `DataFile`. Return the faults found."""
    faults: list[RuleDiagnostic] = []
    for section in program.sections:
        for n, statement in enumerate(section.statements):
            if isinstance(statement, s.Definition) and isinstance(statement.value, s.DataFile):
                try:
                    digest, packed = _read(statement.value, program, sources)
                except RuleError as error:
                    faults += error.faults
                    continue
                program.reference_data[digest] = packed
                loaded = replace(statement, value=replace(statement.value, digest=digest))
                section.statements[n] = program.definitions[loaded.name.key].definition = loaded
    return list(dict.fromkeys(faults))


def _read(node: s.DataFile, program: Program, sources: Sources) -> tuple[str, bytes]:
    """Read a file of reference data. Return the digest of its entries, and the entries packed."""
    file, record = f"{FOLDER}/{node.file}", node.type.inner.name
    if file not in sources.reference:
        raise RuleError([messages.NO_DATA_FILE.at(node.at, file=file)])
    for field in program.records[record].fields:
        is_nested = (field.type.item or field.type).kind == "record"
        if is_nested or field.presumed or field.reference:
            raise RuleError([messages.NOT_A_COLUMN.at(field.at, node.at)])
    data, catalogue = sources.reference[file], declarations(program, sources)
    fields = catalogue.records[record]
    named = _named_fields(record, program)
    only_shown = [key for key in fields if key not in named]

    def read() -> tuple[str, bytes]:
        entries = reference_rows.read(file, data, record, catalogue, only_shown)
        return hashlib.sha256(ascii(entries).encode()).hexdigest()[:16], reference.pack(entries)

    choices = [catalogue.choices.get((it.type.item or it.type).name) for it in fields.values()]
    parts = ("reference", hashlib.sha256(data).hexdigest(), ascii([fields, choices, only_shown]))
    return cache.get_or_build(parts, read)


def _named_fields(record: str, program: Program) -> set[str]:
    nodes = (node for statement in program.statements(s.Statement) for node in statement.nodes)
    return {it.field for it in nodes if type(it) is s.Member and it.record.type.name == record}


def indexed_test(select: s.Select, program: Program) -> tuple[str, s.Expr] | None:
    """Find the field and the value in `data 當 其 field 是 value 且 …`, which an index answers."""
    test = select.keep
    if isinstance(test, s.Logic) and test.op == "and":
        test = test.operands[0]
    match select.items, test:
        case s.DefinitionRef(key), s.Compare("=", s.Member(s.Item(), field) as member, value) if (
            isinstance(program.definitions[key].definition.value, s.DataFile)
            and member.type.kind in ("choice", "text")
            and not program.field_of(member).optional
            and isinstance(value, s.Literal | s.OptionRef | s.FactRef | s.ParameterRef)
        ):
            return field, value
    return None
