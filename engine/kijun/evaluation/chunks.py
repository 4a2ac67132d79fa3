"""Cutting a batch into pieces large enough to hide Python's cost, and small enough to stay in the processor's cache."""

from collections.abc import Collection, Iterator
from functools import cache

import numpy as np

from kijun.arrays.types import Array, Indices, Rows, code
from kijun.evaluation.batch import Batch, bare_key
from kijun.evaluation.frame import Memo

BLOCK = 500_000
CHUNK = 90_000
_CUTS_AT_A_TIME = 250_000

# Rows of a block, their designs, and where to keep what other chunks on the same grounds can use.
Chunk = tuple[Rows, Batch, Memo]
# Rows of a block, or None for all, and the words that they share.
_Group = tuple[Indices | None, dict[str, Array]]


def blocks_of(batch: Batch, read: Collection[str], may_be_wide: bool) -> Iterator[tuple[slice, Iterator[Chunk]]]:
    """Where many designs share few grounds, the grounds are worked on once for all of them.

    `read` has the keys of the inputs that the standard reads.
    """
    _keep_freed_memory()
    grounds, cuts = (batch.strata.slices or batch.strata.layers).tops.shape
    few = grounds == 1 or grounds * cuts * 8 < batch.size
    step = CHUNK if few and not may_be_wide else min(CHUNK, _CUTS_AT_A_TIME // cuts)
    shared = Memo()
    for block in _evenly(batch.size, BLOCK):
        yield (
            block,
            _chunks(
                batch.take(block, block.stop - block.start, keep_grounds=True), read, step, shared if few else None
            ),
        )


def _evenly(count: int, most: int) -> list[slice]:
    pieces = -(-count // most)
    return [slice(count * piece // pieces, count * (piece + 1) // pieces) for piece in range(pieces)]


def _chunks(block: Batch, read: Collection[str], step: int, shared: Memo | None) -> Iterator[Chunk]:
    for rows, words in _groups(block, read):
        for piece in _evenly(block.size if rows is None else len(rows), step):
            own, size = piece if rows is None else rows[piece], piece.stop - piece.start
            part = block.take(own, size, words, keep_grounds=shared is not None and size > 1)
            yield own, part, {} if shared is None else shared


def _groups(batch: Batch, read: Collection[str]) -> list[_Group]:
    """The rows for each combination of word inputs, so that a table's row and a rule's case are chosen once."""
    groups: list[_Group] = [(None, {})]
    for name, column in batch.columns.items():
        if column.dtype.kind == "i" and column.ndim and bare_key(name) in read:
            split: list[_Group] = []
            for rows, fixed in groups:
                words = column if rows is None else column.take(rows)
                for word in range(int(words.min()), int(words.max()) + 1):
                    found = np.flatnonzero(words == word)
                    own = rows if len(found) == len(words) else found if rows is None else rows.take(found)
                    split += [(own, fixed | {name: code(word)})] if len(found) else []
            groups = split
    return groups


@cache
def _keep_freed_memory() -> None:
    """glibc gives a chunk's arrays back to the system, and faults them in again for the next, until it has seen one
    large block freed. The block is never touched, so it costs nothing.
    """
    np.empty(30 * 2**20, np.uint8)
