"""Work on every core."""

import mmap
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

from pafreport.findings import SetupError
from pafreport.messages import Message

if TYPE_CHECKING:
    from concurrent.futures import Executor

Task = TypeVar("Task")
Result = TypeVar("Result")

# A batch's workers have a core each already.
_PROCESS = os.getpid()
_forks_allowed = False
_work: Callable[[Any], Any] | None = None


def available() -> int:
    """How many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def may_fork() -> bool:
    """Only the command line, on Linux, knows that no other thread can hold a lock at that moment."""
    return _forks_allowed and sys.platform == "linux" and threading.active_count() == 1 and os.getpid() == _PROCESS


def allow_forks() -> None:
    global _forks_allowed
    _forks_allowed = True


def in_parallel(
    work: Callable[[Task], Result], tasks: Sequence[Task], workers: int, forked: bool = False
) -> Generator[Result, None, None]:
    """Each task's result, in the order of the tasks. Closing the generator drops the tasks that have not begun.

    Threads start anywhere: in a notebook, in a batch's worker, and in a script with no `__main__` guard. But they take
    turns at the interpreter's lock between numpy's calls, so `forked` processes are much quicker. What those write is
    lost, unless it is in `shared_memory`.
    """
    if min(workers, len(tasks)) <= 1:
        yield from map(work, tasks)
        return
    from concurrent.futures import Future

    pending: deque[Future[Result]] = deque()
    # A fork inherits the work with all its data, so none of that is pickled.
    with processes(workers, inherited=work) if forked else _threads(workers) as pool:
        for task in tasks:
            pending.append(pool.submit(_inherited_work if forked else work, task))
            # Enough ahead that no worker waits, and no more, since results take memory until their turn comes.
            if len(pending) >= 2 * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()


def shared_memory(size: int) -> mmap.mmap:
    """Bytes that forked processes write to as well."""
    return mmap.mmap(-1, max(size, 1))


@contextmanager
def _threads(workers: int) -> Iterator["Executor"]:
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(workers)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def processes(workers: int, inherited: Callable[[Any], Any] | None = None) -> Iterator["Executor"]:
    """A pool that does not outlive this process. Leaving it drops the tasks that have not begun."""
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    # Forking spares each worker the imports, but is safe only on Linux.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(workers, context, _start_worker, (inherited,))
    try:
        yield pool
    except BrokenExecutor:
        raise SetupError(Message("workers.stopped")) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(inherited: Callable[[Any], Any] | None) -> None:
    global _work
    _work = inherited
    # Ctrl-C is for the parent, which then stops the pool.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot stop its workers, which would wait for tasks for ever."""
    import multiprocessing

    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _inherited_work(task: Any) -> Any:
    assert _work is not None
    return _work(task)
