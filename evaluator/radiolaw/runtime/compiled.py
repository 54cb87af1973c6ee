"""A generated module, loaded."""

import marshal
from typing import Any

from radiolaw.runtime.catalogue import Catalogue
from radiolaw.runtime.shortcut import Shortcut
from radiolaw.runtime.steps import Decision


class Compiled:
    def __init__(self, catalogue: Catalogue, code: bytes) -> None:
        self.catalogue, self._code = catalogue, code
        namespace: dict[str, Any] = {}
        exec(marshal.loads(code), namespace)
        self.decisions: dict[str, Decision] = namespace["DECISIONS"]
        self._calendar = namespace.get("CALENDAR")

    def __reduce__(self) -> tuple[Any, ...]:
        return Compiled, (self.catalogue, self._code)

    def shortcut(self, source: str, eager: bool) -> Shortcut:
        return Shortcut(source, {"CALENDAR": self._calendar}, self.catalogue, eager)
