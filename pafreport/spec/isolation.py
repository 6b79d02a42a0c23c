"""Runs a reader of binary files in a process of its own.

A few damaged bytes can crash a compiled library, or make it ask for gigabytes. This file is also that process's
program, so it imports nothing of the package.
"""

import contextlib
import os
import pickle
import sys
from collections.abc import Callable
from typing import Any, TypeVar

MEMORY = 1_500_000_000
SECONDS = 120

# Every thread reserves address space, which counts against the limit.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "POLARS_MAX_THREADS", "MALLOC_ARENA_MAX"), "1")

T = TypeVar("T")


class CrashError(Exception):
    """The process died, or ran out of time."""


def run_isolated(function: Callable[..., T], *arguments: Any) -> T:
    import subprocess

    sent = pickle.dumps([entry for entry in sys.path if entry]) + pickle.dumps((function, arguments))
    try:
        done = subprocess.run(
            [sys.executable, "-I", __file__],
            input=sent,
            capture_output=True,
            timeout=SECONDS,
            check=True,
            env=os.environ | _ONE_THREAD,
        )
    except subprocess.SubprocessError:
        raise CrashError from None
    return pickle.loads(done.stdout)


def _serve() -> None:
    sys.path[:] = pickle.load(sys.stdin.buffer)
    # What a library prints must not mix with the answer.
    answer = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    function, arguments = pickle.load(sys.stdin.buffer)
    with answer:
        pickle.dump(function(*arguments), answer)


if __name__ == "__main__":
    _serve()
