"""`cos(x)`, of an angle."""

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Pointwise, Proof, of_an_angle, without_noise
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type


class Cos(Pointwise):
    since = 2
    quiet = True

    def apply(self, *numbers: Array) -> Array:
        return without_noise(np.cos(numbers[0]))

    def signature(self, proof: Proof, node: Node) -> Type:
        return of_an_angle(proof, node)


OPERATOR = Cos()
