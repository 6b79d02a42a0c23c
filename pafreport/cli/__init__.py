"""The command line. Each command is a module of this package with a click `command`, imported only when it runs."""

import errno
import gc
import os
import sys

import click

from pafreport import cores
from pafreport.cli.console import ENVIRONMENT, INTERRUPTED, REFUSED, tolerate_any_console
from pafreport.findings import SetupError, SpecError, printable
from pafreport.version import __version__

COMMANDS = ("report", "check", "results", "table", "audit", "diff", "verify", "init", "explain", "schema", "doctor")

_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def _command(name: str) -> click.Command | None:
    match name:
        case "report":
            from pafreport.cli.report import command
        case "check":
            from pafreport.cli.check import command
        case "results":
            from pafreport.cli.results import command
        case "table":
            from pafreport.cli.table import command
        case "audit":
            from pafreport.cli.audit import command
        case "diff":
            from pafreport.cli.diff import command
        case "verify":
            from pafreport.cli.verify import command
        case "init":
            from pafreport.cli.init import command
        case "explain":
            from pafreport.cli.explain import command
        case "schema":
            from pafreport.cli.schema import command
        case "doctor":
            from pafreport.cli.doctor import command
        case _:
            return None
    return command


def _is_closed_pipe(error: OSError) -> bool:
    """Windows calls writing to one an invalid argument."""
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == errno.EINVAL)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _command(cmd_name)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except SpecError as error:
            click.echo(error, err=True)
            ctx.exit(REFUSED)
        except SetupError as error:
            click.echo(f"pafreport: {printable(str(error))}", err=True)
            ctx.exit(ENVIRONMENT)
        except KeyboardInterrupt:
            ctx.exit(INTERRUPTED)
        except OSError as error:
            # Files are handled where they are opened, so this is standard output: a closed pipe or a full disk.
            if not _is_closed_pipe(error):
                click.echo(f"pafreport: {error}", err=True)
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(ENVIRONMENT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="pafreport", message="%(prog)s %(version)s")
def cli() -> None:
    """Checked population attributable fractions, from a YAML study to a report.

    Start with `pafreport init cohort -o study.yaml`, then `pafreport report study.yaml`.

    Exit status: 0 fine; 1 a spec is refused or a check fails; 2 wrong call or environment.
    """


def main() -> None:
    # The matrices are small and batches use processes, so BLAS threads would only cost start-up time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for pydantic's plugins takes time, and one that logs would send the study elsewhere.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Nearly everything allocated lives to the end, so the default collections find nothing and take time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    tolerate_any_console()
    cores.allow_forks()
    try:
        cli(prog_name="pafreport")
    finally:
        gc.freeze()
