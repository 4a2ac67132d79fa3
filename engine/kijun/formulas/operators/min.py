"""`min(a, b, …)`: the least. A gap in any is a gap in the result."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import combinations

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Degree, Kink, Pointwise, Proof, steepest
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type


class Min(Pointwise):
    count = (2, 20)
    quiet = True

    def signature(self, proof: Proof, node: Node) -> Type:
        return proof.alike(node, node.args, "number")

    def apply(self, *numbers: Array) -> Array:
        return reduce(np.minimum, numbers)

    def kinks(self, node: Node) -> Iterable[Kink]:
        return [Kink(*pair) for pair in combinations(node.args, 2)]

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return steepest(arguments)


OPERATOR = Min()
