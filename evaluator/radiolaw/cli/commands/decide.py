import sys
from pathlib import Path

import click

from radiolaw.bundle import Bundle
from radiolaw.cli.options import echo_json, format_option, lang_option, with_bundle
from radiolaw.intake import documents


@click.command("decide")
@click.argument("decision")
@click.argument("file")
@click.option(
    "--strict", is_flag=True, help="非合格或已答覆即結束碼 1。 Exit 1 unless pass or answered."
)
@lang_option
@format_option
@with_bundle
def command(bundle: Bundle, decision: str, file: str, strict: bool, lang: str, form: str) -> None:
    """判斷一件個案。 Decide one case.

    FILE holds the facts as YAML or JSON; - is standard input.
    """
    bundle._intake(decision)
    if file == "-":
        facts = documents.read_stream(sys.stdin.buffer, "<stdin>")
    else:
        facts = documents.read_file(Path(file), file)
    result = bundle.decide(decision, {} if facts is None else facts)
    if form == "json":
        echo_json(result.to_dict())
    else:
        click.echo(result.explain(lang))
    if strict and result.status not in ("pass", "answered"):
        sys.exit(1)
