"""`round(x)`: the nearest whole number. A half goes away from zero (四捨五入), as in Excel."""

from collections.abc import Iterable, Sequence

import numpy as np

from kijun.arrays.levels import Spaced
from kijun.arrays.types import Array
from kijun.base.notes import TOLERANCE
from kijun.formulas.operator import Degree, Kink, Pointwise
from kijun.formulas.syntax import Node


class Round(Pointwise):
    japanese = "四捨五入({0})"
    excel = "ROUND({},0)"
    since = 2
    quiet = True

    def apply(self, *numbers: Array) -> Array:
        whole: Array = np.copysign(np.floor(np.abs(numbers[0]) + 0.5 + TOLERANCE), numbers[0]) + 0.0
        return whole

    def kinks(self, node: Node) -> Iterable[Kink]:
        return [Kink(node.args[0], levels=Spaced(1.0, 0.5))]

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0


OPERATOR = Round()
