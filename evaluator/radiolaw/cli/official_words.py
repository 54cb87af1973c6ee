"""Tells the user which articles of a `--text` file were not used."""

from pathlib import Path

import click

from radiolaw.cli import messages
from radiolaw.corpus.official_text import TextComparison


def report_unused(lang: str, path: Path, comparison: TextComparison) -> None:
    """Name, on standard error, the articles of a file that do not match the edition."""
    notes = comparison.notes()
    if comparison.changed or comparison.added or comparison.deleted:
        notes.append(messages.ONLY_MATCHING_USED.fill(count=len(comparison.matching)))
    for note in notes:
        click.echo(f"{path}: {note.say(lang)}", err=True)
