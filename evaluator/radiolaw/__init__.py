"""Taiwan's radio frequency use regulations as rules that give cited decisions.

The names exported here, with `radiolaw.server.create_app`, are the whole public Python interface.
Each is imported when it is first used, so that a command loads only what it needs.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from radiolaw.bundle import Bundle, load
    from radiolaw.errors import Error, InputError, RuleError
    from radiolaw.library import decide
    from radiolaw.render.document_types import ResultData
    from radiolaw.result import Result
    from radiolaw.runtime.evaluation import Status
    from radiolaw.text.localized import Language
    from radiolaw.values.units import Quantity
else:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = importlib.import_module(f"{__name__}.{_MODULES[name]}")
        return globals().setdefault(name, getattr(module, name))

    def __dir__() -> list[str]:
        return sorted({*globals(), *_MODULES})


__version__ = "0.2.0"

_MODULES = {
    "Bundle": "bundle",
    "Error": "errors",
    "InputError": "errors",
    "Language": "text.localized",
    "Quantity": "values.units",
    "Result": "result",
    "ResultData": "render.document_types",
    "RuleError": "errors",
    "Status": "runtime.evaluation",
    "decide": "library",
    "load": "bundle",
}
__all__ = [
    "Bundle",
    "Error",
    "InputError",
    "Language",
    "Quantity",
    "Result",
    "ResultData",
    "RuleError",
    "Status",
    "__version__",
    "decide",
    "load",
]
