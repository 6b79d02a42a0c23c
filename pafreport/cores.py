"""Work on every core."""

import mmap
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, nullcontext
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
# The state of a worker process.
_work: Callable[[Any], Any] | None = None
_is_working = False
_was_interrupted = False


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
    with processes(workers, inherited=work) if forked else nullcontext() as forks, _threads(workers) as threads:
        for task in tasks:
            pending.append(forks.submit(_inherited_work, task) if forks else threads.submit(work, task))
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
def processes(workers: int, inherited: Callable[[Any], Any] | None = None) -> Iterator["Executor | None"]:
    """A pool that does not outlive this process. Leaving it drops the tasks that have not begun.

    None where the system will not start one: it may limit processes or memory, or have no semaphores.
    """
    from concurrent.futures import BrokenExecutor

    pool = _started_pool(workers, inherited)
    try:
        yield pool
    except BrokenExecutor:
        raise SetupError(Message("workers.stopped")) from None
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _started_pool(workers: int, inherited: Callable[[Any], Any] | None) -> "Executor | None":
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # Forking spares each worker the imports, but is safe only on Linux.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    others = set(multiprocessing.active_children())
    try:
        pool = ProcessPoolExecutor(workers, context, _start_worker, (inherited,))
        # The first task sets off every fork.
        pool.submit(int)
    except (OSError, NotImplementedError):
        # Those that did start would wait for tasks, and this process for them when it exits.
        for started in set(multiprocessing.active_children()) - others:
            started.terminate()
        return None
    return pool


def _start_worker(inherited: Callable[[Any], Any] | None) -> None:
    global _work
    _work = inherited
    # A command that runs in the background ignores Ctrl-C, and so must its workers.
    if signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:
        signal.signal(signal.SIGINT, _interrupt)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _interrupt(*_: object) -> None:
    """Between tasks a worker is at the pool's queues, which an exception would leave broken."""
    global _was_interrupted
    is_first = not _was_interrupted
    _was_interrupted = True
    if _is_working and is_first:
        raise KeyboardInterrupt


def interruptibly(work: Callable[[Task], Result], task: Task) -> Result:
    """For a worker process: Ctrl-C unwinds the task, which can then tidy up, and no later task begins."""
    global _is_working
    try:
        _is_working = True
        if _was_interrupted:
            raise KeyboardInterrupt
        return work(task)
    finally:
        _is_working = False


def _end_with_parent() -> None:
    """A parent that is killed cannot stop its workers, which would wait for tasks for ever."""
    import multiprocessing

    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _inherited_work(task: Any) -> Any:
    assert _work is not None
    return interruptibly(_work, task)
