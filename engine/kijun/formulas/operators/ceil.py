"""`ceil(x)`: the whole number at or above x. As in comparisons, 3.0000000001 counts as 3."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.levels import Spaced
from kijun.arrays.types import Array
from kijun.base.notes import TOLERANCE
from kijun.formulas.operator import Degree, Kink, Pointwise, Typesetter
from kijun.formulas.syntax import Node

if TYPE_CHECKING:
    from xml.dom.minidom import Element


class Ceil(Pointwise):
    japanese = "切上げ({0})"
    excel = "-INT(-({}-1E-9))"
    since = 2
    quiet = True

    def apply(self, *numbers: Array) -> Array:
        whole: Array = np.ceil(numbers[0] - TOLERANCE) + 0.0
        return whole

    def typeset(self, setter: Typesetter, node: Node) -> "Element":
        return setter.row("⌈", setter.of(node.args[0]), "⌉")

    def kinks(self, node: Node) -> Iterable[Kink]:
        return [Kink(node.args[0], levels=Spaced(1.0, 0.0))]

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0


OPERATOR = Ceil()
