"""The subcommands: one module each, imported when it is run."""

import importlib

import click

from radiolaw.cli.console import reporting_errors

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
        with reporting_errors(lambda: ctx.meta.get("lang")):
            return super().invoke(ctx)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="radiolaw")
def radiolaw() -> None:
    """無線電頻率使用管理辦法：附條文依據的判斷。

    Cited decisions under Taiwan's radio frequency use regulations.
    """
