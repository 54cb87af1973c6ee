import click

from radiolaw.bundle import Bundle
from radiolaw.cli.deciding import decide
from radiolaw.cli.options import format_option, lang_option, with_bundle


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
    decide(bundle, decision, file, strict, lang, form)
