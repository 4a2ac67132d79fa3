"""Jobs on all cores."""

import os
import pickle
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import lru_cache
from queue import SimpleQueue
from typing import TypeVar, cast

T = TypeVar("T")
U = TypeVar("U")

_MOST_THREADS = 8
# Each takes about 150 MiB.
_MOST_PROCESSES = 4


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_parallel(work: Callable[[T], U], jobs: Iterable[T]) -> Iterator[U]:
    """Results in order, with only a few in hand at once. For NumPy and Arrow, which release the interpreter's lock."""
    threads = min(cores(), _MOST_THREADS)
    return _in_order(work, jobs, threads, threads)


def in_processes(work: Callable[[T], U], jobs: Iterable[T]) -> Iterator[U]:
    """For work that holds the lock. This process does its share, so none waits for the others to start."""
    count = min(cores(), _MOST_PROCESSES)
    with _elsewhere(work, count - 1) as remote:
        idle = SimpleQueue[Callable[[T], U]]()
        for each in (work, *[remote] * (count - 1)):
            idle.put(each)

        def by_the_next_idle(job: T) -> U:
            worker = idle.get()
            try:
                return worker(job)
            finally:
                idle.put(worker)

        yield from _in_order(by_the_next_idle, jobs, count, 2 * count)


def _in_order(work: Callable[[T], U], jobs: Iterable[T], threads: int, ahead: int) -> Iterator[U]:
    pool, running = ThreadPoolExecutor(threads), deque[Future[U]]()
    try:
        for job in jobs:
            running.append(pool.submit(work, job))
            if len(running) > ahead:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


@contextmanager
def _elsewhere(work: Callable[[T], U], count: int) -> Iterator[Callable[[T], U]]:
    """`work`, done in another process. Unlike multiprocessing, loky does not run the user's script again to start one.

    Whatever fails there is done again here, so an error is the one that a run without processes gives.
    """
    from loky import ProcessPoolExecutor

    pool = None
    with suppress(OSError, NotImplementedError, RecursionError, pickle.PicklingError):
        packed = pickle.dumps(work)
        pool = ProcessPoolExecutor(count, initializer=_leave_interrupts_to_the_parent) if count else None

    def remote(job: T) -> U:
        if running := pool:
            with suppress(Exception):
                return cast(U, running.submit(_do, packed, job).result())
            if not pool:
                raise InterruptedError
        return work(job)

    try:
        yield remote
    finally:
        started, pool = pool, None
        if started:
            started.shutdown(kill_workers=True)


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@lru_cache(maxsize=1)
def _unpacked(packed: bytes) -> Callable[[object], object]:
    """Once for each process, so that what is compiled is kept from job to job."""
    return cast(Callable[[object], object], pickle.loads(packed))


def _do(packed: bytes, job: object) -> object:
    return _unpacked(packed)(job)
