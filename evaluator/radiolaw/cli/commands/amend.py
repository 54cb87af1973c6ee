"""`radiolaw amend`: start a proposal, or add to it."""

from collections.abc import Iterator
from pathlib import Path

import click

from radiolaw.cli import messages
from radiolaw.cli.console import echo_json
from radiolaw.cli.options import format_option, lang_option, text_option
from radiolaw.corpus.editions import LATEST, PROPOSAL, latest, manifests
from radiolaw.errors import input_error
from radiolaw.text import provisions
from radiolaw.text.localized import Localized
from radiolaw.workbench.amend import Edit, Outcome, amend, editing


@click.command("amend")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("names", nargs=-1, metavar="ARTICLE...")
@click.option(
    "--edition",
    metavar="NAME",
    help="要修正的版本，預設 latest。 The edition to amend; latest by default.",
)
@text_option
@click.option(
    "--add",
    multiple=True,
    metavar="PROVISION",
    help="插入一條、項或款。 Insert an article, a paragraph or an item.",
)
@click.option("--delete", multiple=True, metavar="PROVISION", help="刪除一條、項或款。 Delete one.")
@click.option(
    "--renumber", multiple=True, nargs=2, metavar="OLD NEW", help="變更條、項或款次。 Renumber one."
)
@lang_option
@format_option
def command(
    folder: Path,
    names: tuple[str, ...],
    edition: str | None,
    text: Path | None,
    add: tuple[str, ...],
    delete: tuple[str, ...],
    renumber: tuple[tuple[str, str], ...],
    lang: str,
    form: str,
) -> None:
    """寫出條文以供修正。 Write articles out, ready to amend.

    They go into an edition named proposal in DIR, which is made if need be. ARTICLE is art12,
    第12條 or 12; an annex; or a decision. A number that is not in use starts a new article.
    """
    edits = [Edit(editing.add, (cite,)) for cite in add]
    edits += [Edit(editing.delete, (cite,)) for cite in delete]
    edits += [Edit(editing.renumber, pair) for pair in renumber]
    if len(edits) > 1:
        raise input_error(messages.ONE_EDIT)
    if not (names or edits):
        raise input_error(messages.NAME_AN_ARTICLE)
    done = amend(folder, names, edition, text, *edits)
    if text and done.comparison:
        for note in done.comparison.notes():
            click.echo(f"{text}: {note.say(lang)}", err=True)
    # Double quotes are the only kind that both cmd.exe and sh accept.
    where, words = f'--policies "{folder}"', f' --text "{text}"' if text else ""
    old = LATEST if done.base == latest(manifests(folder)) else done.base
    steps = {
        "check": f"radiolaw check {where} --edition {PROPOSAL}",
        "test": f"radiolaw test {where} --edition {PROPOSAL}",
        "diff": f"radiolaw diff {old} {PROPOSAL} {where}{words} -o {messages.TABLE_FILE.say(lang)}",
    }
    if form == "json":
        files = {
            key: [str(done.folder / file) for file in getattr(done, key)]
            for key in ("written", "kept")
        }
        about = {"folder": str(done.folder), "amends": done.base, "new": done.new}
        echo_json(about | files | {"next": list(steps.values())})
    else:
        click.echo("\n".join(line.say(lang) for line in _report(done, steps)))


def _report(done: Outcome, steps: dict[str, str]) -> Iterator[Localized]:
    yield messages.PROPOSAL_IS.fill(folder=done.folder, base=done.base)
    yield from (messages.FILE_WRITTEN.fill(file=done.folder / file) for file in done.written)
    yield from (messages.FILE_KEPT.fill(file=done.folder / file) for file in done.kept)
    for article in done.new:
        yield messages.NEW_ARTICLE.fill(name=provisions.label(article, digits=True), base=done.base)
    yield messages.AMEND_NEXT.fill(folder=done.folder, **steps)
