"""Writes a result as the cells of a row, from its status on."""

import functools

from radiolaw.batch import messages
from radiolaw.intake.errors import chinese_path
from radiolaw.model.catalogue import Catalogue, Presumed
from radiolaw.render import explanation
from radiolaw.render.format_value import Style, format_value
from radiolaw.render.messages import ASIDE, NOT_KNOWN, STATUS_NAMES
from radiolaw.render.report import Report, presumption
from radiolaw.result import Result
from radiolaw.text.localized import Localized, join, untranslated

STATUSES = {key: Localized(name.zh, key) for key, name in STATUS_NAMES.items()}
STATUSES["error"] = messages.ERROR
STATUSES["skipped"] = messages.SKIPPED

_STYLE = Style(
    option=lambda key, option: Localized(option.label.zh, key),
    between_items=messages.BETWEEN_ITEMS,
    between_fields=untranslated(" | "),
    unknown_field=NOT_KNOWN,
    measures="figures",
)
_RECORD_STYLE = _STYLE._replace(option=lambda key, _: untranslated(key))
_MOST_REMEMBERED = 4096


def provision(cite: str, report: Report, lang: str) -> str:
    """Name a provision in a cell: by its label in Chinese, and by its id in English."""
    return report.catalogue.provisions[cite].label.zh if lang == "zh" else cite


class ResultCells:
    """Writes results. Chinese cells use the law's names; English ones the JSON's keys and ids."""

    def __init__(self, catalogue: Catalogue, decision: str, lang: str) -> None:
        self._catalogue, self._lang, self._zh = catalogue, lang, lang == "zh"
        outputs = catalogue.decisions[decision].outputs
        self._names = {output.key: output.name.zh if self._zh else output.key for output in outputs}
        self._cached_fact_name = functools.lru_cache(maxsize=_MOST_REMEMBERED)(self._fact_name)
        self._cached_presumptions = functools.lru_cache(maxsize=_MOST_REMEMBERED)(
            self._presumptions
        )

    def of(self, result: Result) -> list[str]:
        catalogue, lang, report = self._catalogue, self._lang, result.report
        values = []
        for shown in report.values:
            type_ = shown.type
            style = _RECORD_STYLE if (type_.item or type_).kind == "record" else _STYLE
            text = format_value(shown.value, type_, catalogue, style).say(lang)
            values.append(f"{self._names[shown.key]} = {text}")
        if self._zh:
            cited = "、".join([catalogue.provisions[cite].label.zh for cite in result.citations])
            missing = "、".join(map(self._cached_fact_name, result.missing))
        else:
            cited, missing = ", ".join(result.citations), ", ".join(result.missing)
        status, reason = STATUSES[result.status], report.summary
        if warning := report.warning:
            reason = join([reason, warning], "", " ")
        cells = [status.say(lang), "; ".join(values), reason.say(lang), cited, missing]
        return [*cells, self._findings(report), self._presumed(report)]

    def of_error(self, message: str) -> list[str]:
        return [STATUSES["error"].say(self._lang), "", message, "", "", "", ""]

    def of_skipped(self, why: str) -> list[str]:
        """Return the cells of a row that is no case, such as a total or a note."""
        return [STATUSES["skipped"].say(self._lang), "", why, "", "", "", ""]

    def _findings(self, report: Report) -> str:
        """Say what counts against the case, with its figures, and why the text gives no answer."""
        lines = report.gaps
        for n, finding in enumerate(report.findings):
            if finding.fails if report.status == "fail" else finding.adverse is True:
                line = explanation.finding_line(finding, report.bases[n], report)
                lines.append((finding.test.cite, line.text))
        lang = self._lang
        form = ASIDE.say(lang)
        cited = [form.format(a=it.say(lang), b=provision(cite, report, lang)) for cite, it in lines]
        return messages.BETWEEN_CLAUSES.say(lang).join(cited)

    def _presumed(self, report: Report) -> str:
        """Say what was presumed, and whether the verdict rests on it."""
        if not (presumed := tuple(report.presumed())):
            return ""
        warning = messages.ON_PRESUMPTIONS.say(self._lang) if report.rests_on_presumptions else ""
        return warning + self._cached_presumptions(presumed)

    def _presumptions(self, presumed: tuple[Presumed, ...]) -> str:
        words = (presumption(it, self._catalogue) for it in presumed)
        return join(words, *messages.BETWEEN_CLAUSES).say(self._lang)

    def _fact_name(self, path: str) -> str:
        return chinese_path(path, self._catalogue)
