"""A generated module, loaded and ready to decide."""

import marshal
from typing import Any

from radiolaw.model.catalogue import Catalogue
from radiolaw.runtime.context import Context
from radiolaw.runtime.evaluation import Evaluation
from radiolaw.runtime.trace import TraceReader


class CompiledModule:
    """An edition's catalogue and code. `code` is marshalled, so that it can be pickled."""

    def __init__(self, catalogue: Catalogue, code: bytes, source_map: bytes = b"") -> None:
        self.catalogue, self._code, self._source_map = catalogue, code, source_map
        self.traces = TraceReader(catalogue)
        self.namespace: dict[str, Any] = {}
        exec(marshal.loads(code), self.namespace)

    def __reduce__(self) -> tuple[Any, ...]:
        return CompiledModule, (self.catalogue, self._code, self._source_map)

    def evaluate(self, decision: str, facts: dict[str, Any]) -> Evaluation:
        context = Context(facts, len(self.catalogue.marks))
        try:
            return Evaluation(self.namespace["DECISIONS"][decision], context)
        except (ArithmeticError, RecursionError) as error:
            from radiolaw.runtime.source_map import impossible_calculation  # seldom needed

            raise impossible_calculation(
                error, self._source_map, self.namespace, self.catalogue, context
            ) from None
