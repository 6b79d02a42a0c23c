"""`pafreport init`."""

from pathlib import Path

import click

from pafreport.cli.common import write_data
from pafreport.findings import SetupError
from pafreport.locales import translator
from pafreport.messages import Message
from pafreport.rendering.writing import write_files
from pafreport.spec.text import fold, suggestion

STARTERS = Path(__file__).parent.parent / "starters"


def starters() -> dict[str, str]:
    """Kind → spec. Each one's first line is a comment that says what it is for."""
    return {path.stem: path.read_text(encoding="utf-8") for path in sorted(STARTERS.glob("*.yaml"))}


@click.command("init")
@click.argument("kind", required=False)
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="Write to a new file, not to standard output.",
)
def command(kind: str | None, output: Path | None) -> None:
    """Print a commented starter spec. Without KIND, list the kinds."""
    specs = starters()
    if kind is None:
        for name, text in specs.items():
            click.echo(f"{name:22}{text.partition(chr(10))[0].removeprefix('# ')}")
        return
    if (name := fold(kind).replace("_", "-")) not in specs:
        raise SetupError(Message("cli.unknown-kind", name=kind, hint=suggestion(kind, specs)))
    if output is None:
        write_data([specs[name]])
    elif output.exists() or output.is_symlink():
        raise SetupError(Message("output.exists", path=output))
    else:
        write_files({output: specs[name].encode()})
        click.echo(translator("en")("cli.wrote", path=output))
