"""Rows that are made a chunk at a time, on all cores, and never held whole."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np

from kijun.arrays.types import Array

T = TypeVar("T")
U = TypeVar("U")

_MOST_THREADS = 8


class Coded(NamedTuple):
    """A column of text, as an index into its distinct values. -1 is a blank."""

    index: Array  # type: ignore[assignment]
    texts: list[str]

    @classmethod
    def of(cls, text: str, size: int) -> "Coded":
        return cls(np.zeros(size, np.int8), [text])


Chunk = dict[str, Array | Coded]


@dataclass(frozen=True)
class Stream:
    """`columns` gives each column's type: float, int or str. A chunk may leave out those that are blank in it.

    `chunks` yields each with the amount of `total` that it completes.
    """

    columns: dict[str, type]
    total: int
    chunks: Iterator[tuple[Chunk, int]]
    is_ascii: bool = True


def column_name(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def in_parallel(work: Callable[[T], U], jobs: Iterable[T]) -> Iterator[U]:
    """Results in order, with only a few in hand at once. Threads suffice: NumPy, lxml and Arrow release the lock."""
    threads = min(
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, _MOST_THREADS
    )
    pool, running = ThreadPoolExecutor(threads), deque[Future[U]]()
    try:
        for job in jobs:
            running.append(pool.submit(work, job))
            if len(running) > threads:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
