"""`run_top(condition, z)`: where the unbroken run of depths that holds z, and meets the condition, starts."""

from collections.abc import Sequence

import numpy as np

from kijun.arrays.types import Array
from kijun.arrays.value import Value
from kijun.formulas.operator import Call, Degree, OverDepth
from kijun.formulas.types import Type, number


class RunTop(OverDepth):
    japanese = "〔{0}〕が続く範囲の上端（深度 {1} から）"
    takes = ("condition",)
    depths = 1

    def gives(self, subject: Type) -> Type:
        return number("m")

    def evaluate(self, call: Call) -> Value:
        point, subject = call.point()
        grid = point.grid

        def tops() -> Array:
            return np.maximum.accumulate(np.where(grid.spread(subject.holds), 0, grid.cuts.bottoms), axis=1)

        return point.run_to(subject.remembered(("run_top", grid.cuts), tops), subject, downward=False)

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0


OPERATOR = RunTop()
