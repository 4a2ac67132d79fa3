"""`run_bottom(condition, z)`: where the unbroken run that holds z ends, at the log's bottom at the latest."""

from collections.abc import Sequence

import numpy as np

from kijun.arrays.types import Array
from kijun.arrays.value import Value
from kijun.formulas.operator import Call, Degree, OverDepth
from kijun.formulas.types import Type, number


class RunBottom(OverDepth):
    japanese = "〔{0}〕が続く範囲の下端（深度 {1} から）"
    takes = ("condition",)
    depths = 1

    def gives(self, subject: Type) -> Type:
        return number("m")

    def evaluate(self, call: Call) -> Value:
        point, subject = call.point()
        grid = point.grid

        def bottoms() -> Array:
            return np.minimum(grid.next_top(~subject.holds), grid.cuts.bottoms[:, -1:])

        return point.run_to(subject.remembered(("run_bottom", grid.cuts), bottoms), subject, downward=True)

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0


OPERATOR = RunBottom()
