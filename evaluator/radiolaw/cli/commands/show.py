import click

from radiolaw import excerpt
from radiolaw.bundle import Bundle
from radiolaw.cli.options import echo_json, format_option, lang_option, with_bundle


@click.command("show")
@click.argument("provision")
@lang_option
@format_option
@with_bundle
def command(bundle: Bundle, provision: str, lang: str, form: str) -> None:
    """顯示條文及其規則。 Show a provision with its rules.

    PROVISION is an id or a label: art12, art12.p1.i2, 第十二條, annex2.note27.
    """
    catalogue = bundle._compiled.catalogue
    if form == "json":
        echo_json(excerpt.as_json(provision, catalogue))
    else:
        click.echo(excerpt.as_text(provision, catalogue, lang))
