import click

from radiolaw import examples
from radiolaw.bundle import Bundle
from radiolaw.cli.options import echo_json, format_option, lang_option, with_bundle
from radiolaw.intake.normaliser import normalise


@click.command("example")
@click.argument("decision")
@lang_option
@format_option
@with_bundle
def command(bundle: Bundle, decision: str, lang: str, form: str) -> None:
    """印出可直接執行的輸入範例。 Print an input file to start from."""
    bundle._intake(decision)
    catalogue = bundle._compiled.catalogue
    facts = normalise(examples.facts(bundle._folder, decision), decision, catalogue)
    if form == "json":
        echo_json(facts)
    else:
        click.echo(examples.commented(facts, decision, catalogue, lang))
