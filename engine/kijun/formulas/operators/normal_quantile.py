"""`normal_quantile(p)`: Φ⁻¹ of the standard normal distribution."""

from collections.abc import Iterable
from statistics import NormalDist

import numpy as np

from kijun.arrays.levels import Listed
from kijun.arrays.types import Array
from kijun.base.notes import TOLERANCE
from kijun.formulas.operator import Kink, Pointwise
from kijun.formulas.syntax import Node

_quantile = np.vectorize(lambda p: NormalDist().inv_cdf(p) if TOLERANCE < p < 1 - TOLERANCE else np.nan, otypes=[float])


class NormalQuantile(Pointwise):
    japanese = "Φ⁻¹({0})"
    excel = "NORMSINV({})"

    def apply(self, *numbers: Array) -> Array:
        found: Array = _quantile(numbers[0])[()]
        return found

    def kinks(self, node: Node) -> Iterable[Kink]:
        return [Kink(node.args[0], levels=Listed((0.0, 1.0)))]


OPERATOR = NormalQuantile()
