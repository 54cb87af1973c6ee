"""The options that subcommands share. Help is in both languages, beside its option."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from radiolaw.bundle import open_bundle
from radiolaw.cli.console import language
from radiolaw.corpus.editions import lineage
from radiolaw.text.localized import LANGUAGES

Command = Callable[..., None]
Decorator = Callable[[Command], Command]


def together(*options: Decorator) -> Decorator:
    """One decorator that adds all these options, in this order."""
    return lambda command: functools.reduce(lambda inner, add: add(inner), options[::-1], command)


def _remember(ctx: click.Context, _: click.Parameter, lang: str | None) -> str:
    """Keep the language where the group can find it, to report errors in."""
    chosen = ctx.meta["lang"] = lang or language()
    return chosen


def file_path(given: str | None) -> Path | None:
    """A file's path, or None for `-`, which is standard input or output."""
    return None if given is None or given == "-" else Path(given)


lang_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    callback=_remember,
    is_eager=True,
    help="語言，預設依系統語系。 Language; the default follows the locale.",
)
format_option = click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json"]),
    default="text",
    help="輸出格式。 Output.",
)
output_option = click.option(
    "-o", "--output", metavar="OUT", help="寫入這個檔案。 Write to this file."
)
_TEXT_HELP = (
    "條文原文：法務部的 ChOrder.json（可為 zip 檔）、單一法規的 JSON，或從其網頁複製的文字。 "
    "The official words: the Ministry of Justice's ChOrder.json, zipped or not, one law's JSON, "
    "or text copied from its web page."
)
text_option = click.option(
    "--text", type=click.Path(path_type=Path), metavar="FILE", help=_TEXT_HELP
)
texts_option = click.option(
    "--text",
    "texts",
    type=click.Path(path_type=Path),
    multiple=True,
    metavar="FILE",
    help=f"{_TEXT_HELP} 可重複。 Repeatable.",
)
edition_options = together(
    click.option(
        "--policies", metavar="DIR", help="改用這個規則資料夾。 Use this policies folder."
    ),
    click.option(
        "--edition",
        metavar="NAME",
        help="版本或 latest，預設依 law.yaml。 The edition, or latest; law.yaml sets the default.",
    ),
)


def _warn_of_ignored_files(edition: Path, lang: str) -> None:
    from radiolaw.corpus import ignored_files  # the shipped rules have none

    for folder in lineage(edition):
        for ignored in ignored_files.in_edition(folder):
            click.echo(f"{ignored.what.say(lang)} {ignored.advice.say(lang)}", err=True)


def with_bundle(*, one_decision: bool = False) -> Decorator:
    """Give a command `lang`, and the `bundle` that --policies, --edition and --as-of choose.

    With `one_decision`, only the command's DECISION is compiled, which is quicker.
    """

    def decorate(command: Command) -> Command:
        @lang_option
        @edition_options
        @click.option(
            "--as-of", metavar="DATE", help="用當日施行的版本。 The edition in force that day."
        )
        @functools.wraps(command)
        def run(policies: str | None, edition: str | None, as_of: str | None, **rest: Any) -> None:
            only = rest["decision"] if one_decision else None
            bundle = open_bundle(policies, edition, as_of, only=only)
            if policies:
                _warn_of_ignored_files(bundle.folder, rest["lang"])
            command(bundle=bundle, **rest)

        return run

    return decorate
