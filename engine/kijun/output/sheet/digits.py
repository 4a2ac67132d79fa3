"""How many decimals each number gets, so that every line can be worked again from its operands as they are printed."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, field

from kijun.arrays.value import compare
from kijun.base.text import exact, figure
from kijun.working.terms import Comparison, Quantity, Term, operands, value_of
from kijun.working.writing import grouped, with_unit

_USUAL, _MOST = 4, 11


def _factor(quantity: Quantity) -> float:
    """Of the unit in which it is rounded. An angle is rounded in radians, in which it is put into formulas."""
    factor = float(quantity.unit.factor)
    return factor if math.isclose(power := math.log10(factor), round(power), abs_tol=1e-12) else 1.0


def _shown(quantity: Quantity) -> float:
    return quantity.value / _factor(quantity)


@dataclass
class Digits:
    """The quantities of a column share their decimals. A coefficient is always printed in full."""

    columns: dict[Quantity, Hashable] = field(default_factory=dict)
    members: dict[Hashable, list[Quantity]] = field(default_factory=dict)
    decimals: dict[Hashable, int] = field(default_factory=dict)
    lines: list[tuple[Quantity, Term]] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)

    def align(self, quantity: Quantity, column: Hashable) -> None:
        if quantity not in self.columns:
            self.columns[quantity] = column
            self.members.setdefault(column, []).append(quantity)

    def _column(self, quantity: Quantity) -> Hashable:
        self.align(quantity, quantity)
        return self.columns[quantity]

    def _decimals_for(self, column: Hashable, figures: int) -> int:
        """But none that are zero throughout."""
        values = [_shown(each) for each in self.members[column]]
        greatest = max(map(abs, values))
        most = max(figures - 1 - math.floor(math.log10(greatest)), 0) if greatest > 1e-11 else 0
        return next((n for n in range(most) if all(abs(round(v, n) - v) <= 1e-11 * greatest for v in values)), most)

    def _of(self, quantity: Quantity) -> int:
        if (column := self._column(quantity)) not in self.decimals:
            is_angle = _factor(quantity) != float(quantity.unit.factor)
            is_given = quantity.role == "input" and quantity.site is None
            self.decimals[column] = self._decimals_for(column, _MOST if is_given and not is_angle else _USUAL)
        return self.decimals[column]

    def printed(self, quantity: Quantity) -> float:
        """In kN and m."""
        if quantity.role == "coefficient":
            return quantity.value
        return round(_shown(quantity), self._of(quantity)) * _factor(quantity) + 0.0

    def text(self, quantity: Quantity) -> str:
        """In its own unit."""
        if quantity.role == "coefficient":
            return grouped(exact(quantity.value / float(quantity.unit.factor)))
        if _factor(quantity) != float(quantity.unit.factor):
            return grouped(figure(quantity.value / float(quantity.unit.factor), 6))
        return grouped(f"{round(_shown(quantity), self._of(quantity)) + 0.0:.{self._of(quantity)}f}")

    def in_full(self, quantity: Quantity) -> str:
        return with_unit(self.text(quantity), quantity.unit)

    def operand(self, quantity: Quantity) -> str:
        """In kN and m."""
        return self.text(quantity) if quantity.unit.factor == 1 else grouped(exact(self.printed(quantity)))

    def settle(self) -> None:
        """Until no line is out by more than one in its last place, and every comparison reads as it holds."""
        while any([*(self._mend(*line) for line in reversed(self.lines)), *map(self._part, self.comparisons)]):
            pass

    def _rounded(self, *terms: Term) -> dict[Term, float]:
        named = (each for term in terms for each in operands(term) if isinstance(each, Quantity))
        return {each: self.printed(each) for each in named}

    def _mend(self, result: Quantity, formula: Term) -> bool:
        rounded, last_place = self._rounded(formula), 10.0 ** -self._of(result) * _factor(result)
        if abs(value_of(formula, rounded) - self.printed(result)) <= 0.999 * last_place:
            return False

        def harm(each: Term) -> float:
            moved = abs(value_of(formula, {each: rounded[each]}) - value_of(formula))
            return math.inf if math.isnan(moved) else moved

        return any(self._lengthen(each) for each in sorted(rounded, key=harm, reverse=True) if harm(each))

    def _part(self, comparison: Comparison) -> bool:
        rounded = self._rounded(comparison.left, comparison.right)
        if compare(comparison.sign, *(value_of(side, rounded) for side in (comparison.left, comparison.right))):
            return False
        return sum(map(self._lengthen, rounded)) > 0

    def _lengthen(self, quantity: Term) -> bool:
        assert isinstance(quantity, Quantity)
        column = self._column(quantity)
        if quantity.role == "coefficient" or self._of(quantity) >= self._decimals_for(column, _MOST):
            return False
        self.decimals[column] += 1
        return True
