"""The values at which a formula may bend or jump."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from kijun.arrays.types import Array


class Levels(Protocol):
    @property
    def are_several(self) -> bool: ...

    def between(self, low: Array, high: Array) -> Array:
        """One that lies strictly between, near the middle of those that do. NaN where none does."""


@dataclass(frozen=True)
class Listed:
    values: tuple[float, ...]

    @property
    def are_several(self) -> bool:
        return len(self.values) > 1

    def between(self, low: Array, high: Array) -> Array:
        if not self.are_several:
            return np.where((low < self.values[0]) & (self.values[0] < high), self.values[0], np.nan)
        first, end = np.searchsorted(self.values, low, "right"), np.searchsorted(self.values, high, "left")
        return np.where(first < end, np.take(self.values, (first + end) // 2, mode="clip"), np.nan)


@dataclass(frozen=True)
class Spaced:
    """`start`, and every whole number of steps from it."""

    step: float
    start: float
    are_several = True

    def between(self, low: Array, high: Array) -> Array:
        middle = self.start + self.step * np.round(((low + high) / 2 - self.start) / self.step)
        return np.where((low < middle) & (middle < high), middle, np.nan)


def between_edges(edges: Array, low: Array, high: Array) -> Array:
    """For levels that differ from item to item, along the last axis of `edges`."""
    inside = (low[..., None] < edges) & (edges < high[..., None])
    counted = np.cumsum(inside, axis=-1)
    middle = np.argmax(2 * counted >= counted[..., -1:], axis=-1)
    chosen = np.take_along_axis(np.broadcast_to(edges, inside.shape), middle[..., None], axis=-1)[..., 0]
    return np.where(counted[..., -1] > 0, chosen, np.nan)
