"""The home page, and the groups of decisions that it shares with the navigation."""

import logging
from typing import NamedTuple

from radiolaw.corpus import file_schemas, law
from radiolaw.errors import suggestion
from radiolaw.site import messages
from radiolaw.site.edition import SiteEdition
from radiolaw.site.pages import Page
from radiolaw.text.localized import Localized, join, shortened


class DecisionGroup(NamedTuple):
    """The decisions that one kind of reader asks for. A plain list has no title."""

    title: Localized | None
    decisions: list[str]


def home_page(groups: list[DecisionGroup], others: list[Page]) -> Page:
    return Page("", messages.HOME, "home.html", groups=groups, others=others)


def decision_groups(edition: SiteEdition) -> list[DecisionGroup]:
    """Put each decision in the first group of `law.yaml` that names it, and the rest in a last."""
    askers = law.read_fields(law.path_for(edition.bundle.folder)).get("askers") or []
    file_schemas.validate("law", {"askers": askers}, law.LAW)
    _warn_of_unknown([name for asker in askers for name in asker["decisions"]], edition)
    left, groups = list(edition.catalogue.decisions), []
    for asker in askers:
        own = [name for name in dict.fromkeys(asker["decisions"]) if name in left]
        left = [name for name in left if name not in own]
        groups.append(DecisionGroup(law.words(asker, "title", law.LAW), own))
    is_grouped = any(group.decisions for group in groups)
    groups.append(DecisionGroup(messages.OTHER_QUESTIONS if is_grouped else None, left))
    return [group for group in groups if group.decisions]


def _warn_of_unknown(names: list[str], edition: SiteEdition) -> None:
    """An unknown name is no error, since `law.yaml` serves the earlier editions too."""
    known = [
        name for revision in (edition.own, *edition.later) for name in revision.program.decisions
    ]
    for name in names:
        if name not in known:
            what = messages.NO_SUCH_DECISION.fill(name=shortened(name))
            words = join([what, suggestion(name, known)], "", " ")
            logging.getLogger("radiolaw").warning(" ".join(words))
