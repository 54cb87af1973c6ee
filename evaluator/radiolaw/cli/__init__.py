"""The command line: one module a subcommand, imported when it is run."""

import gc
import importlib
import io
import os
import sys

import click

from radiolaw.cli.options import language
from radiolaw.errors import Error

COMMANDS = (
    "decide",
    "batch",
    "list",
    "example",
    "schema",
    "show",
    "diff",
    "docs",
    "serve",
    "init",
    "check",
    "test",
    "fmt",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(
            f"radiolaw.cli.commands.{cmd_name}"
        ).command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except Error as error:
            click.echo(error.message(ctx.meta.get("lang") or language()), err=True)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)
        except OSError as error:
            click.echo(f"{error.filename or 'radiolaw'}: {error.strerror or error}", err=True)
        raise click.exceptions.Exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="radiolaw")
def radiolaw() -> None:
    """無線電頻率使用管理辦法：附條文依據的判斷。

    Cited decisions under Taiwan's radio frequency use regulations.
    """


def main() -> None:
    # A redirected stream on Windows, or a C locale, would otherwise refuse Chinese.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    gc.set_threshold(50_000)  # start-up makes many objects and little garbage
    try:
        radiolaw(prog_name="radiolaw")
    finally:
        gc.freeze()  # nor is there any need to look for garbage on the way out
