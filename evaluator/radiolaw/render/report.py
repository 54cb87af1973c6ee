"""An evaluation as people and programs read it: in words, with its traces decoded."""

import datetime
import functools
import operator
from typing import NamedTuple

from radiolaw.model.catalogue import AS_OF, Catalogue, Presumed, RuleEntry, UnencodedChange
from radiolaw.model.types import DATE
from radiolaw.render import messages
from radiolaw.render.format_value import SHORT, NamedValue, format_value, in_words
from radiolaw.runtime import causes, steps
from radiolaw.runtime.evaluation import Evaluation
from radiolaw.runtime.findings import Finding
from radiolaw.runtime.module import CompiledModule
from radiolaw.runtime.steps import Shown
from radiolaw.runtime.trace import Grounds, Marks
from radiolaw.text.localized import Localized, Words, join, localized, untranslated
from radiolaw.values.unknown import NOT_COVERED


class Power(NamedTuple):
    """A discretion that is open in this case. `shown` has the values that its factors show."""

    key: str
    cite: str
    name: Localized
    holder: NamedValue
    factors: list[steps.Factor]
    shown: Shown


class Report:
    """A view of an evaluation. Reading it cannot fail."""

    __slots__ = ("_bases", "_module", "catalogue", "evaluation", "grounds", "missing", "status")

    def __init__(self, evaluation: Evaluation, module: CompiledModule) -> None:
        self.evaluation, self.catalogue, self._module = evaluation, module.catalogue, module
        self.status, self.missing = evaluation.status, evaluation.missing
        self.grounds = module.traces.grounds(evaluation.deciding, evaluation.whole_trace)
        self._bases: list[causes.Basis] | None = None

    @property
    def summary(self) -> Localized:
        return localized(self.summary_words())

    def summary_words(self) -> Words:
        """Return the summary as a plain pair."""
        if conclusion := self.evaluation.conclusion:
            return render_sentence(conclusion, self.evaluation.conclusion_shown, self.catalogue)
        return messages.PLAIN_SUMMARIES[self.status]

    @property
    def verdict(self) -> Localized:
        """The words that head the result. They say so if only presumptions carry it."""
        conclusion = self.evaluation.conclusion
        words = (conclusion and conclusion.verdict) or messages.STATUS_NAMES[self.status]
        return _on_presumptions(words) if self.rests_on_presumptions else words

    @property
    def rests_on_presumptions(self) -> bool:
        """Whether this is a pass or a fail that no finding on the given facts alone supports."""
        if self.status not in ("pass", "fail") or "presumed" not in (bases := self.bases):
            return False
        wanted = self.status == "fail"
        for number, (finding, _) in enumerate(self.evaluation.findings):
            test, adverse = finding[0], finding[2]
            if adverse is wanted and bases[number] == "given" and test.kind != "circumstance":
                return False
        return True

    @property
    def bases(self) -> list[causes.Basis]:
        """For each finding, "presumed" if it would be unknown but for a presumption."""
        if self._bases is None:
            self._bases = causes.bases(self.evaluation, self._module)
        return self._bases

    @property
    def unused(self) -> list[str]:
        """The facts that were given, and that the decision did not consult."""
        context = self.evaluation.contexts[0]
        facts, used, unused = context.facts, context.used, []
        for key in facts:
            if key not in used and key != AS_OF and facts[key] is not None:
                unused.append(key)
        return unused

    @property
    def gaps(self) -> list[tuple[str, Localized]]:
        """The provision and the words of each reason why the text gives no answer."""
        if self.status != "not_covered":
            return []
        open_findings = {it.trace: it for it in self.findings if it.adverse is NOT_COVERED}
        set_aside: dict[str, dict[Localized, None]] = {}
        explained, others = [], []
        for trace in (trace for it, trace in self.evaluation.waiting if it is NOT_COVERED):
            finding = open_findings.get(trace)
            if finding and finding.exempt:
                set_aside.setdefault(finding.exempt, {})[finding.test.subject] = None
            elif found := causes.gaps(self.evaluation, trace):
                explained += [(gap.cite, gap.words) for gap in found]
            elif finding:
                words = messages.NO_ANSWER.fill(subject=finding.test.subject)
                others.append((finding.test.cite, words))
            else:
                cites = self.marks(trace).citations[-1:]
                others += [(cite, messages.PLAIN_SUMMARIES["not_covered"]) for cite in cites]
        for cite, subjects in set_aside.items():
            explained.append((cite, messages.SET_ASIDE.fill(subjects=join(subjects, "、", "; "))))
        # A step that only follows from an explained gap adds nothing.
        return list(dict.fromkeys(explained or others))

    @property
    def unencoded_changes(self) -> list[UnencodedChange]:
        """The amendments to cited provisions that the rules lack, but for any after the case."""
        if not self.grounds.unencoded:
            return []
        day = self.evaluation.contexts[0].facts.get(AS_OF)
        day = day if isinstance(day, datetime.date) else datetime.date.max
        return [change for change in self.grounds.unencoded if change.in_force <= day]

    @property
    def warning(self) -> Localized | None:
        """One sentence about `unencoded_changes`, to stand beside the verdict."""
        if not (changes := self.unencoded_changes):
            return None
        labels = join({self.catalogue.provisions[it.cite].label: None for it in changes})
        days = join({format_value(it.amended_on, DATE, self.catalogue): None for it in changes})
        return messages.UNENCODED.fill(provisions=labels, days=days)

    @property
    def findings(self) -> list[Finding]:
        """The findings, each with a trace that includes its route."""
        found = self.evaluation.findings
        return [Finding._make((*it[:3], it[3] | route, *it[4:])) for it, route in found]

    @property
    def values(self) -> list[NamedValue]:
        outputs = self.evaluation.outputs.values()
        return [
            NamedValue(output.key, output.name, output.type, value) for output, value in outputs
        ]

    @property
    def optional(self) -> list[str]:
        return self.evaluation.offered()

    @property
    def notices(self) -> list[tuple[str, str, Localized]]:
        """The kind, the provision and the words of each referral and notice."""
        return [
            (step.kind, step.cite, localized(render_sentence(step, shown, self.catalogue)))
            for step, shown in self.evaluation.shown
            if isinstance(step, steps.Notice)
        ]

    @property
    def powers(self) -> list[Power]:
        return [
            Power(step.key, step.cite, step.name, named(step.holder, shown), step.factors, shown)
            for step, shown in self.evaluation.shown
            if isinstance(step, steps.Discretion)
        ]

    @property
    def citations(self) -> tuple[str, ...]:
        return self.grounds.citations

    @property
    def consulted(self) -> Marks:
        """Everything that the evaluation went through, whether or not it decided the result."""
        return self._module.traces.marks(self.evaluation.whole_trace)

    def marks(self, trace: int) -> Marks:
        return self._module.traces.marks(trace)

    @property
    def readings(self) -> tuple[str, ...]:
        return self.grounds.readings

    @property
    def rules_applied(self) -> list[RuleEntry]:
        """The table rows and the exceptions that gave values."""
        numbers = self._module.traces.marks(self.evaluation.deciding).rules
        return [rule for number in numbers if (rule := self.catalogue.rules[number]).text]

    @property
    def assumed(self) -> list[str]:
        if self.missing or self.evaluation.contexts[0].presumed:
            return [*dict(self.presumed())]
        return [*self.grounds.assumed]

    @property
    def presumptions(self) -> list[tuple[str, Localized]]:
        """Each fact that was absent, with what was presumed for want of it."""
        return [(it[0], presumption(it, self.catalogue)) for it in self.presumed()]

    def presumed_for(self, findings: list[Finding]) -> list[str]:
        """List the absent facts about which something was presumed for these findings."""
        trace = functools.reduce(operator.or_, (finding.trace for finding in findings), 0)
        return list(dict(self._presumed_in(trace, self.marks(trace).presumed)))

    def presumed(self) -> list[Presumed]:
        """List each absent fact with the number of what was presumed for want of it."""
        return self._presumed_in(self.evaluation.whole_trace, self.grounds.presumed)

    def _presumed_in(self, trace: int, known: tuple[Presumed, ...]) -> list[Presumed]:
        """Add those of a trace's presumptions that were numbered at run time to the `known`."""
        found, context = [*known], self.evaluation.contexts[0]
        if context.presumed and (late := trace >> context.first_free_bit):
            for presumed, bit in context.presumed.items():
                if late >> bit & 1 and presumed not in known:
                    found.append(presumed)
            found.sort()
        if self.missing:
            missing = set(self.missing)
            return [presumed for presumed in found if presumed[0] not in missing]
        return found

    @property
    def changed_later(self) -> Localized | None:
        """One line, if a later edition changed any provision that the result rests on."""
        return changed_later(self.grounds)


def fact_label(path: str, catalogue: Catalogue) -> Localized:
    """Return the name of a fact, or of a part of one such as `holdings[0].range`."""
    parts = (
        messages.FACT_ENTRY.fill(name=fact.label, n=entry) if entry else fact.label
        for fact, entry in catalogue.along(path)
    )
    return join(parts, "之", ": ")


def presumption(presumed: Presumed, catalogue: Catalogue) -> Localized:
    """Say what was presumed for want of a fact."""
    path, number = presumed
    (subject, value), fact = catalogue.presumptions[number], fact_label(path, catalogue)
    if subject:
        return messages.PRESUMED_FOR_WANT_OF.fill(subject=subject, value=value, fact=fact)
    return messages.PAIR.fill(a=fact, b=value)


@functools.lru_cache
def _on_presumptions(verdict: Localized) -> Localized:
    return messages.ON_PRESUMPTIONS.fill(verdict=verdict)


@functools.lru_cache
def changed_later(grounds: Grounds) -> Localized | None:
    """Say which later editions changed any provision that is cited, if any did."""
    if not grounds.changed_later:
        return None
    editions = join(map(untranslated, grounds.changed_later))
    return messages.CHANGED_LATER.fill(editions=editions, latest=grounds.latest)


def render_sentence(sentence: steps.Sentence, shown: Shown, catalogue: Catalogue) -> Words:
    """Put the values of a notice or a conclusion in their places."""
    if not sentence.fill:
        return sentence.words
    words = []
    for value in sentence.shows:
        words.append(in_words(shown[value.key], value.type, catalogue, SHORT))
    return sentence.fill(*words)


def named(value: steps.Value, shown: Shown) -> NamedValue:
    return NamedValue(value.key, value.name, value.type, shown[value.key])
