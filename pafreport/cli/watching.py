"""Rebuilds reports as their inputs are saved, and opens them in the browser."""

import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from pafreport.cli.batch import Job, run_batch
from pafreport.findings import SetupError, printable
from pafreport.locales import Translator
from pafreport.messages import Message
from pafreport.spec.named_files import named_files

_POLL_SECONDS = 0.25


def open_in_browser(address: str, t: Translator) -> None:
    import webbrowser

    if not webbrowser.open(address):
        click.echo(printable(t("preview.no-browser", address=address)), err=True)


def watch(build: Job, paths: Sequence[Path], template_dir: Path | None, t: Translator) -> None:
    """Until interrupted."""
    for changed in _saved(paths, template_dir):
        run_batch(build, changed, parallel_from=len(paths) + 1)
        click.echo(t("cli.watching"))


def watch_in_browser(build: Job, path: Path, template_dir: Path | None, t: Translator) -> None:
    """Until interrupted. The job's `data` is the report's HTML, if there is one."""
    from pafreport.cli.preview import Preview

    try:
        preview = Preview(path.name, t)
    except OSError as error:
        raise SetupError(Message("preview.no-server", reason=error.strerror)) from error
    try:
        for number, changed in enumerate(_saved([path], template_dir)):
            [outcome] = run_batch(build, changed, parallel_from=2)
            if outcome.document is None:
                preview.show_errors(outcome.err)
            else:
                preview.show(outcome.document)
            if number == 0:
                click.echo(t("preview.serving", address=preview.address))
                open_in_browser(preview.address, t)
            click.echo(t("cli.watching"))
    finally:
        preview.close()


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _saved(paths: Sequence[Path], template_dir: Path | None) -> Iterator[list[Path]]:
    """All the specs, then those whose inputs change. Polling sees the files that editors replace by renaming."""
    tables: dict[Path, list[Path]] = {path: [] for path in paths}
    built: dict[Path, object] = {}

    def state(path: Path) -> object:
        templates = sorted(template_dir.rglob("*")) if template_dir else []
        return [(file, _stamp(file)) for file in (path, *tables[path], *templates)]

    while True:
        if changed := [path for path in paths if built.get(path) != state(path)]:
            for path in changed:
                tables[path] = named_files(path)
                built[path] = state(path)
            yield changed
        time.sleep(_POLL_SECONDS)
