"""The designs over which a revision is assessed, read a part at a time."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

from kijun.base.notes import Note
from kijun.base.text import Text
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.studies.stream import Coded
from kijun.vocabulary.terms import Vocabulary

DESIGNS_PER_JOB = 20_000


class Designs(Protocol):
    """A sample's designs by row, for the few that are named in a note or listed."""

    def design(self, row: int, vocabulary: Vocabulary) -> Design: ...

    def file(self, row: int, vocabulary: Vocabulary) -> dict[str, Any]:
        """As the data of a design file, with whole paths."""


@dataclass(frozen=True)
class Sample:
    """What is known of some of the designs, apart from their batch."""

    designs: Designs
    source: Coded
    skipped: list[tuple[str, Text]]
    covers: int


Part = TypeVar("Part")


@dataclass(frozen=True)
class Population(Generic[Part]):
    """`draw` reads one of the `parts`. `total` counts logs or rows; `designs` is the most that they can give."""

    description: Text
    draw: Callable[[Part], tuple[Batch | None, Sample]]
    parts: list[Part]
    total: int
    designs: int
    is_ascii: bool
    vocabulary: Vocabulary
    notes: tuple[Note, ...] = ()
    repays_processes: bool = False
