"""Rows that are made a chunk at a time, and never held whole."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kijun.arrays.types import Array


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
