"""Lines of generated code."""

from collections.abc import Iterable


def indent(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def in_full(*lines: str) -> list[str]:
    """Lines that the status does not depend on."""
    return [f"if __debug__: {'; '.join(lines)}"]


def failing(marks: str) -> str:
    return f"failed |= {marks} if __debug__ else 1"
