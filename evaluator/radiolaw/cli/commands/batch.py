"""`radiolaw batch`: decide every row of a register."""

import sys
from pathlib import Path

import click

from radiolaw.batch import advice
from radiolaw.batch.columns import Columns
from radiolaw.batch.destination import destination
from radiolaw.batch.run import BatchRun
from radiolaw.bundle import Bundle
from radiolaw.cli import messages
from radiolaw.cli.console import progress_bar
from radiolaw.cli.options import file_path, output_option, with_bundle
from radiolaw.cli.registers import RegisterArguments, is_same_file, register_options
from radiolaw.errors import input_error

_BY_SUFFIX = {"": "csv", ".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl", ".xlsx": "xlsx"}


@click.command("batch")
@click.argument("decision")
@click.argument("file")
@output_option
@click.option(
    "--format",
    "form",
    type=click.Choice(["csv", "jsonl", "xlsx"]),
    help="輸出格式，預設依 OUT 的副檔名。 Output; the default follows OUT's extension, else csv.",
)
@register_options
@click.option(
    "--strict",
    is_flag=True,
    help="任一列非合格或已答覆即結束碼 1。 Exit 1 unless every row is pass or answered.",
)
@with_bundle(one_decision=True)
def command(
    bundle: Bundle,
    decision: str,
    file: str,
    output: str | None,
    form: str | None,
    arguments: RegisterArguments,
    strict: bool,
    lang: str,
) -> None:
    """判斷整份清冊。 Decide every row of a register.

    FILE is CSV, TSV, xlsx, xls, ods, JSON or JSON Lines; - is standard input.
    """
    source, target = file_path(file), file_path(output)
    form = _format(form, source, target)
    options = arguments.options(bundle.catalogue)
    columns = Columns(bundle.catalogue, decision, options)
    run = BatchRun(bundle, columns, form, lang)
    with (
        arguments.saving(options, (source, target)),
        destination(target) as stream,
        progress_bar(sys.stderr.isatty() and not stream.isatty()) as report,
    ):
        run.decide_file(source, options.layout, stream, report)
    notice = bundle.catalogue.edition.notice
    for line in [*run.account(), run.tally(), notice, *advice.lines(run.mends, bundle.catalogue)]:
        if line.say(lang):
            click.echo(line.say(lang), err=True)
    if run.counts["error"]:
        sys.exit(2)
    decided = run.counts.keys() - {"skipped"}
    if strict and (decided - {"pass", "answered"} or (run.counts and not decided)):
        sys.exit(1)


def _format(form: str | None, source: Path | None, target: Path | None) -> str:
    """The format to write. Only CSV keeps all of its input, and so may replace it."""
    if target is None:
        if form == "xlsx":
            raise input_error(messages.WORKBOOK_NEEDS_FILE)
        return form or "csv"
    suffix = target.suffix.lower()
    implied = _BY_SUFFIX.get(suffix)
    form = form or implied
    if not form:
        raise input_error(messages.WHICH_TABLE_FORMAT, path=str(target))
    if suffix and implied and implied != form:
        raise input_error(messages.OTHER_FORMAT, path=str(target))
    if is_same_file(source, target) and suffix != ".csv":
        raise input_error(messages.WOULD_REPLACE_INPUT, path=str(target))
    return form
