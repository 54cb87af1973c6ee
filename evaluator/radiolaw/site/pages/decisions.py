"""The page of a decision: its question, form, example, facts and rules."""

from collections.abc import Iterator

from radiolaw.errors import InputError, in_both
from radiolaw.intake import examples
from radiolaw.model.catalogue import Catalogue, FactEntry
from radiolaw.site import messages
from radiolaw.site.edition import SiteEdition
from radiolaw.site.pages import Page
from radiolaw.site.pages.case_pages import DecidedCase, by_turns
from radiolaw.text.localized import Localized, join
from radiolaw.workbench.testing.cases import WorkedCase


def decision_page(name: str, edition: SiteEdition, cases: list[DecidedCase]) -> Page:
    catalogue, given = edition.catalogue, examples.facts(edition.bundle.folder, name)
    decision, example, refusal = catalogue.decisions[name], None, None
    try:
        case = WorkedCase("", decision.title, name, given, {})
        example = DecidedCase(case, edition.bundle.decide(name, given)) if given else None
    except InputError as error:
        refusal = in_both(error)
    facts = [
        (*row, None if "." in row[0] else edition.program.facts[key].cite)
        for key in decision.facts
        for row in _fact_rows(catalogue.facts[key], key, catalogue)
    ]
    return Page(
        f"decisions/{name}/",
        decision.title,
        "decision.html",
        name=name,
        decision=decision,
        example=example,
        refusal=refusal,
        facts=facts,
        source="\n".join(edition.program.decisions[name].source),
        cases=by_turns(worked for worked in cases if worked.case.decision == name),
    )


def _fact_rows(
    fact: FactEntry, path: str, catalogue: Catalogue
) -> Iterator[tuple[str, Localized, Localized, list[Localized]]]:
    """The path and label of a fact and of each of its fields, with its form and aliases."""
    how = join(examples.notes(fact, catalogue), *messages.SEMICOLON)
    yield path, fact.label, how, examples.other_names(fact, catalogue)
    inner, dot = (fact.type.item, "[].") if fact.type.item else (fact.type, ".")
    for field in catalogue.records[inner.name].values() if inner.kind == "record" else ():
        yield from _fact_rows(field, path + dot + field.key, catalogue)
