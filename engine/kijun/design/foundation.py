"""A foundation's plan of piles, and its load cases."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from kijun.base.errors import KijunError, Problem, brief
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text
from kijun.base.typed import fold
from kijun.design.blows import Blows
from kijun.design.fields import Direction
from kijun.design.models import Foundation, PileGrid, PileRow
from kijun.reading.tree import Tree
from kijun.vocabulary.terms import CASE_CONDITION, Given

# The condition of the one case that `foundation.loads` states.
ONLY_CONDITION = "seismic"


@dataclass(frozen=True)
class LoadCase:
    """`values` are by key, as a design's inputs are."""

    name: str
    direction: Direction
    values: Mapping[str, Given]

    @property
    def condition(self) -> str:
        return str(self.values[CASE_CONDITION])


@dataclass(frozen=True)
class Plan:
    """Piles in `rows`, which have only an x, or on a `grid`."""

    rows: tuple[PileRow, ...] = ()
    grid: PileGrid | None = None

    def __bool__(self) -> bool:
        return bool(self.rows or self.grid)

    def rows_along(self, direction: Direction) -> list[tuple[float, int]]:
        """The position and the count of each row that stands across a direction."""
        if self.grid is None:
            return [(row.x, row.piles) for row in self.rows]
        along, across = (self.grid.x, self.grid.y) if direction == "x" else (self.grid.y, self.grid.x)
        return [(position, len(across)) for position in along]

    def across(self, direction: Direction) -> list[float]:
        """The position of every pile at right angles to a direction, where that is known."""
        if self.grid is None:
            return []
        along, across = (self.grid.x, self.grid.y) if direction == "x" else (self.grid.y, self.grid.x)
        return [position for position in across for _ in along]

    @property
    def spacing(self) -> float:
        """The least distance between centres that is known. Rows with the same x are one row."""
        if self.grid:
            return min((gap for line in (self.grid.x, self.grid.y) for gap in _gaps(line)), default=inf)
        return min((gap for gap in _gaps([row.x for row in self.rows]) if gap > TOLERANCE), default=inf)


def _gaps(positions: Sequence[float]) -> list[float]:
    return [after - before for before, after in pairwise(sorted(positions))]


def read_foundation(foundation: Foundation | None, tree: Tree) -> tuple[Plan, tuple[LoadCase, ...]]:
    if foundation is None:
        return Plan(), ()
    cases = tuple(
        LoadCase(row.name.strip(), row.direction, {k: v for k, v in row.stated().items() if not isinstance(v, Blows)})
        for row in foundation.cases or ()
    )
    if problems := [*_said_twice(tree), *_faults_of(cases, foundation, tree)]:
        raise KijunError(*problems)
    return Plan(tuple(foundation.rows), foundation.grid), cases


def _said_twice(tree: Tree) -> Iterator[Problem]:
    for plain, fuller in (("rows", "grid"), ("loads", "cases")):
        if all(key in tree.fields and tree.fields[key].value for key in (plain, fuller)):
            cause = Text(
                f"`foundation` has both `{plain}` and `{fuller}`",
                f"`foundation` に `{plain}` と `{fuller}` の両方があります",
            )
            remedy = Text(f"Keep `{fuller}` alone, which can say both.", f"`{fuller}` だけにまとめてください。")
            yield Problem(cause, remedy, tree.fields[plain].head)


def _faults_of(cases: Sequence[LoadCase], foundation: Foundation, tree: Tree) -> Iterator[Problem]:
    names = Counter[str]()
    for index, case in enumerate(cases):
        written, name = tree.find("cases", index), brief(case.name)
        names[fold(case.name)] += 1
        if not case.name or names[fold(case.name)] > 1:
            twice = Text(f"two load cases are named `{name}`", f"荷重ケース名 `{name}` が重複しています")
            cause = twice if case.name else Text("this load case has no name", "この荷重ケースには名前がありません")
            remedy = Text("Give each case a name of its own.", "ケースごとに別の名前を付けてください。")
            yield Problem(cause, remedy, written.find("name").place)
        if case.direction == "y" and foundation.rows:
            cause = Text(
                f"the load case `{name}` acts along y, but `rows` places the piles only along x",
                f"荷重ケース `{name}` は y 方向ですが、`rows` には x 方向の配置しかありません",
            )
            remedy = Text(
                "Write the piles as `grid: {x: […], y: […]}`.", "杭の配置を `grid: {x: […], y: […]}` で書いてください。"
            )
            yield Problem(cause, remedy, written.find("direction").place)


def refuse_empty_cases(tree: Tree, loads: Sequence[str]) -> None:
    """Before the cases are read, since each of their `loads` would be reported as missing by itself."""
    for case in tree.find("foundation").fields["cases"].items if "cases" in tree.find("foundation").fields else ():
        if "name" in case.fields and not any(case.fields[key].value for key in loads if key in case.fields):
            name, listed = brief(case.find("name").value), ", ".join(f"`{key}`" for key in loads)
            cause = Text(f"the load case `{name}` has no loads", f"荷重ケース `{name}` に荷重がありません")
            remedy = Text(
                f"Give {listed}, with 0 for one that does not act.",
                f"{listed} を書いてください。作用しないものは 0 とします。",
            )
            raise KijunError(Problem(cause, remedy, case.place))
