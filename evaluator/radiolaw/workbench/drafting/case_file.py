"""Adds a worked case to the text of a case file, and leaves the rest as it was written."""

import re
from typing import Any

from radiolaw.corpus import file_schemas
from radiolaw.intake import documents
from radiolaw.workbench.amend.sample_case import FILE, as_yaml

_ENTRY = re.compile(r"^(?=-\s)", re.MULTILINE)


def with_case(text: str, case: dict[str, Any]) -> str:
    """Return the file with `case` at its end, in place of any case of the same name."""
    file_schemas.validate("cases", [case], FILE)
    present = documents.read(text.encode(errors="replace"), FILE) or []
    head, *entries = _ENTRY.split(text)
    cases = present if isinstance(present, list) else [present]
    if len(entries) != len(cases):  # a lone case, or a list that is indented or in brackets
        head, entries = "", [as_yaml(stored) for stored in cases]
    kept = [
        entry
        for entry, stored in zip(entries, cases, strict=True)
        if not isinstance(stored, dict)
        or case["name"] not in (stored.get("name"), stored.get("名稱"))
    ]
    return "".join(f"{part.rstrip()}\n" for part in [head, *kept, as_yaml(case)] if part.strip())
