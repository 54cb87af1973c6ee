import click

from radiolaw.bundle import Bundle
from radiolaw.cli.options import echo_json, format_option, lang_option, with_bundle
from radiolaw.excerpt import overview


@click.command("list")
@lang_option
@format_option
@with_bundle
def command(bundle: Bundle, lang: str, form: str) -> None:
    """列出各項判斷。 List the decisions."""
    catalogue = bundle._compiled.catalogue
    if form == "json":
        echo_json(overview(catalogue))
        return
    column = max(map(len, catalogue.decisions), default=0)
    for name, entry in catalogue.decisions.items():
        click.echo(f"{name:{column}}  {entry.question.say(lang)}")
    click.echo(f"\n{catalogue.edition.notice.say(lang)}")
