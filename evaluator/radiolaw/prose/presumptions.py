"""What is presumed of an absent fact, as a phrase in both languages."""

from radiolaw.model.types import BOOLEAN
from radiolaw.prose import messages
from radiolaw.prose.joining import say
from radiolaw.prose.phrases import lead_in, phrase
from radiolaw.prose.simplification import plain
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import Localized


def is_conditional(presumed: s.Expr) -> bool:
    """Whether it is a yes or a no that depends on other facts."""
    return presumed.type == BOOLEAN and not isinstance(plain(presumed), s.Constant)


def presumed_value(presumed: s.Expr, program: Program) -> Localized:
    """Say what is presumed. A condition is worded as one, lest it read as a finding of fact."""
    if is_conditional(presumed):
        return say(messages.YES_IF, a=lead_in(plain(presumed), program))
    return phrase(presumed, program)
