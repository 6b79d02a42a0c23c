"""Runs a job on many specs, on every core when that pays."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import click

from pafreport.cli.common import ENVIRONMENT
from pafreport.cores import available, interruptibly, processes
from pafreport.findings import SetupError, printable

# Windows allows a pool no more.
_MOST_WORKERS = 61


@dataclass
class Outcome:
    """What one spec's job has to say. Jobs return it in place of printing, so that output keeps the specs' order."""

    status: int = 0
    out: list[str] = field(default_factory=list)
    err: list[str] = field(default_factory=list)
    # Its objects in each list of the command's JSON.
    listed: dict[str, list[dict[str, object]]] = field(default_factory=dict)
    # A referee's letter, or a page to preview.
    document: str | None = None

    def fail(self, error: SetupError) -> "Outcome":
        self.status = ENVIRONMENT
        self.err.append(f"pafreport: {printable(str(error))}")
        return self


Job = Callable[[Path], Outcome]


def _guarded(job: Job, path: Path) -> Outcome:
    try:
        return job(path)
    except SetupError as error:
        return Outcome().fail(error)


def _outcomes(job: Job, paths: Sequence[Path], parallel_from: int) -> Iterator[Outcome]:
    cores = min(available(), _MOST_WORKERS)
    guarded = partial(_guarded, job)
    if cores == 1 or len(paths) < parallel_from:
        yield from map(guarded, paths)
        return
    chunk = 1 + len(paths) // (50 * cores) if parallel_from > 2 else 1
    with processes(min(cores, len(paths))) as pool:
        if pool is None:
            yield from map(guarded, paths)
        else:
            yield from pool.map(partial(interruptibly, guarded), paths, chunksize=chunk)


def run_batch(job: Job, paths: Sequence[Path], parallel_from: int) -> list[Outcome]:
    """Prints each outcome as it comes. One bad spec does not stop the rest."""
    outcomes = []
    for outcome in _outcomes(job, paths, parallel_from):
        for lines, err in ((outcome.err, True), (outcome.out, False)):
            if lines:
                click.echo("\n".join(lines), err=err)
        outcomes.append(outcome)
    return outcomes


def json_lists(outcomes: Sequence[Outcome], *keys: str) -> dict[str, list[dict[str, object]]]:
    """Those lists, for all the specs together."""
    return {key: [each for outcome in outcomes for each in outcome.listed.get(key, ())] for key in keys}


def worst(outcomes: Sequence[Outcome]) -> int:
    return max(outcome.status for outcome in outcomes)
