"""The cells of a numeric key: a condition on it, such as `10 <= N < 30`, or a chart's point, such as `25 deg`."""

import operator
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import groupby, pairwise

from kijun.base.errors import KijunError, Place, brief, error, located
from kijun.base.text import Text, exact
from kijun.base.typed import normalise
from kijun.base.units import LATEST_FORMAT, Dimension, Unit, dimension_name, parse_unit, read_quantity
from kijun.formulas.folding import fold
from kijun.formulas.parser import parse_formula
from kijun.formulas.syntax import Formula, Node, spell
from kijun.reading.model import NAME

ANY = "any"
_HOLDS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


@dataclass(frozen=True)
class Band:
    """`edges` cut the numbers into regions: 0 below the first, 1 at it, 2 above it, and so on. `inside` has those of
    the band. `name` is what its condition tests, and is empty for a point or for `any`.
    """

    name: str
    edges: tuple[Fraction, ...]
    inside: frozenset[int]
    dimension: Dimension | None
    written: str = field(compare=False)
    place: Place = field(compare=False)

    @property
    def is_point(self) -> bool:
        return not self.name and bool(self.edges)

    @property
    def is_per_cent(self) -> bool:
        return not self.dimension and "%" in normalise(self.written)

    @property
    def unit(self) -> Unit:
        """The one in which it is shown."""
        name = dimension_name(self.dimension) if self.dimension else "%" if self.is_per_cent else ""
        return parse_unit({"rad": "deg", "kN/m^2": "kPa"}.get(name, name), LATEST_FORMAT)

    def regions(self, edges: Sequence[Fraction]) -> list[int]:
        """The regions that it covers among more edges, its own included."""
        return [region for region, x in enumerate(samples(edges)) if _region_of(x, self.edges) in self.inside]

    @property
    def label(self) -> str:
        """The same however the cell was written, but for a per cent, and readable again as a cell."""
        if not self.name:
            return shown(self.edges[0], self.unit) if self.edges else ANY
        runs = groupby(enumerate(sorted(self.inside)), lambda each: each[1] - each[0])
        spans = ([region for _, region in run] for _, run in runs)
        return " or ".join(span_label(self.name, self.edges, run[0], run[-1], self.unit) for run in spans)


def samples(edges: Sequence[Fraction]) -> list[Fraction]:
    """One number from each region."""
    if not edges:
        return [Fraction(0)]
    return sorted([edges[0] - 1, *edges, *((a + b) / 2 for a, b in pairwise(edges)), edges[-1] + 1])


def _region_of(x: Fraction, edges: Sequence[Fraction]) -> int:
    return sum((x >= edge) + (x > edge) for edge in edges)


def shown(value: Fraction, unit: Unit) -> str:
    return f"{exact(float(value / unit.factor))} {unit.text}".strip()


def span_label(name: str, edges: Sequence[Fraction], first: int, last: int, unit: Unit) -> str:
    """The regions from `first` to `last`, as a condition."""
    low = shown(edges[(first - 1) // 2], unit) if first else ""
    high = shown(edges[last // 2], unit) if last < 2 * len(edges) else ""
    if first == last and first % 2:
        return f"{name}=={low}"
    if not high:
        return f"{name}{'>=' if first % 2 else '>'}{low}" if low else ANY
    return (f"{low}{'<=' if first % 2 else '<'}" if low else "") + f"{name}{'<=' if last % 2 else '<'}{high}"


def is_word(cell: str) -> bool:
    return bool(re.fullmatch(NAME, normalise(cell)))


def label_of(cell: str, place: Place) -> str:
    """How a key's cell is matched, whether it is a word or a band."""
    return normalise(cell) if is_word(cell) else read_band(cell, place).label


def read_band(cell: str, place: Place) -> Band:
    if normalise(cell) == ANY:
        return Band("", (), frozenset({0}), None, cell, place)
    if not re.search(r"[<>=≤≥≦≧]", normalise(cell)):
        with located(place):
            try:
                value, unit = read_quantity(cell, LATEST_FORMAT)
            except KijunError:
                raise error(
                    Text(f"`{brief(cell)}` is no band", f"`{brief(cell)}` は範囲として読めません"), FORMS
                ) from None
        return Band("", (value,), frozenset({1}), unit.dimension, cell, place)
    formula = parse_formula(cell, place, LATEST_FORMAT)
    tested, thresholds = zip(*_comparisons(formula, formula.root), strict=True)
    units = {
        each.parsed_unit.dimension for threshold in thresholds for each in threshold.walk() if each.kind == "number"
    }
    if len({name.text for name in tested}) > 1 or len(units) > 1:
        cause = Text(
            f"`{brief(cell)}` must test one name, against numbers of one unit",
            f"`{brief(cell)}` では、1 つの名前を同じ種類の単位の数値と比べてください",
        )
        raise error(cause, FORMS, place)
    edges = tuple(sorted({fold(threshold) or Fraction(0) for threshold in thresholds}))
    inside = frozenset(region for region, x in enumerate(samples(edges)) if _holds(formula.root, x))
    if not inside:
        cause = Text(f"no number meets `{brief(cell)}`", f"`{brief(cell)}` を満たす数値はありません")
        raise error(cause, Text("Put the smaller number first.", "小さい値を先に書いてください。"), place)
    return Band(tested[0].text, edges, inside, units.pop(), cell, place)


FORMS = Text(
    "Write a band as `N < 10`, `10 <= N < 30` or `any`. For a chart, write its points and add `interpolate`.",
    "範囲は `N < 10`、`10 <= N < 30`、`any` のように書きます。図表の点なら `interpolate` を追加してください。",
)


def _comparisons(formula: Formula, node: Node) -> Iterator[tuple[Node, Node]]:
    """Each name, with the number that it is compared to."""
    if node.kind in ("logic", "not"):
        yield from (pair for arg in node.args for pair in _comparisons(formula, arg))
        return
    for name, threshold in (node.args, node.args[::-1]) if node.kind == "compare" else ():
        if name.kind in ("name", "position") and _is_number(threshold):
            yield name, threshold
            return
    cause = Text(
        f"`{spell(node)}` does not compare the key with a number", f"`{spell(node)}` はキーと数値の比較ではありません"
    )
    raise error(cause, FORMS, formula.place_of(node))


def _is_number(node: Node) -> bool:
    """A quantity, its negative, or a fraction of plain numbers."""
    if node.kind == "arithmetic":
        return (
            node.text == "/" and all(_is_number(arg) and not arg.unit for arg in node.args) and bool(fold(node.args[1]))
        )
    return node.kind == "number" or (node.kind == "negate" and node.args[0].kind == "number")


def _holds(node: Node, x: Fraction) -> bool:
    if node.kind == "compare":
        left, right = (x if arg.kind in ("name", "position") else fold(arg) or Fraction(0) for arg in node.args)
        return bool(_HOLDS[node.text](left, right))
    parts = [_holds(arg, x) for arg in node.args]
    return not parts[0] if node.kind == "not" else all(parts) if node.text == "and" else any(parts)
