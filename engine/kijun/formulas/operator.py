"""What an operator says of itself: its signature, its evaluation and its typesetting.

Each is one file in `operators/`, named as formulas name it, with an instance called `OPERATOR`.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar, Literal, Protocol

from kijun.arrays.among_tests import AmongTests
from kijun.arrays.levels import Levels, Listed
from kijun.arrays.spans import Point, Window
from kijun.arrays.types import Array
from kijun.arrays.value import Value, marks_of
from kijun.base.errors import KijunError
from kijun.base.text import Text
from kijun.formulas.syntax import Node, spell
from kijun.formulas.types import Scope, Type, angle, number

if TYPE_CHECKING:
    from xml.dom.minidom import Element

    from sympy import Expr

# The degree in z of a formula between its kinks. None where it is no polynomial.
Degree = int | None
_ZERO = Listed((0.0,))


@dataclass(frozen=True)
class Kink:
    """A formula may bend, jump or fail at the depths where `left`, less `right`, crosses one of the levels."""

    left: Node
    right: Node | None = None
    levels: Levels = _ZERO


class Proof(Protocol):
    """The proof of units, as an operator sees it. Each method raises `KijunError` for a fault."""

    def operands(self, nodes: tuple[Node, ...], *kinds: str) -> list[Type]: ...
    def alike(self, whole: Node, nodes: tuple[Node, ...], *kinds: str) -> Type: ...
    def fault(self, node: Node, cause: Text, remedy: Text) -> KijunError: ...


class Call(Protocol):
    """One use of an operator, as the evaluator offers it. Nothing is computed until it is asked for."""

    @property
    def node(self) -> Node: ...
    @property
    def goes_by_test(self) -> bool: ...
    def argument(self, position: int) -> Value: ...
    def finite(self, value: Value) -> Value: ...
    def at_depth(self) -> Value: ...
    def point(self) -> tuple[Point, Value]: ...
    def window(self) -> tuple[Window, Value, Value | None]: ...
    def tests(self) -> tuple[AmongTests, Value, Value | None]: ...


class Typesetter(Protocol):
    """Text among the parts of a row is a sign."""

    def of(self, node: Node) -> "Element": ...
    def row(self, *parts: "Element | str") -> "Element": ...
    def element(self, tag: str, *parts: "Element | str") -> "Element": ...
    def call(self, name: str, arguments: Sequence[Node]) -> "Element": ...


class Operator(ABC):
    """`since` is the first format that has it. A `quiet` one can neither fail nor bring a note.

    `japanese` has a place for each argument, `{0}` and so on, or `{all}` for all. Empty, it is read as written.
    """

    since: ClassVar[int] = 1
    count: ClassVar[tuple[int, int]] = (1, 1)
    quiet: ClassVar[bool] = False
    japanese: ClassVar[str] = ""

    def counts(self, format: int) -> tuple[int, int]:
        """The fewest and the most arguments."""
        return self.count

    @abstractmethod
    def signature(self, proof: Proof, node: Node) -> Type: ...

    @abstractmethod
    def evaluate(self, call: Call) -> Value: ...

    def typeset(self, setter: Typesetter, node: Node) -> "Element":
        return setter.call(node.text, node.args)

    def kinks(self, node: Node) -> Iterable[Kink]:
        return ()

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0 if all(each == 0 for each in arguments) else None


class Pointwise(Operator):
    """A function of numbers, by default with no unit. `excel` has `{}` for its arguments; empty, its name serves."""

    excel: ClassVar[str] = ""

    @abstractmethod
    def apply(self, *numbers: Array) -> Array: ...

    def signature(self, proof: Proof, node: Node) -> Type:
        found = proof.alike(node, node.args, "number")
        if found.dimension:
            cause = Text(
                f"`{node.text}` needs a number with no unit, not {found.unit.en}",
                f"`{node.text}` の引数は無次元のはずが {found.unit.ja} です",
            )
            raise proof.fault(node, cause, Text("Divide it by its unit.", "単位で割ってください。"))
        return found

    def evaluate(self, call: Call) -> Value:
        values = [call.argument(position) for position in range(len(call.node.args))]
        found = Value(self.apply(*(value.data for value in values)), marks_of(*values))
        return found if self.quiet else call.finite(found)


class Algebraic(Pointwise):
    """One that sympy knows, so that it joins the formula's kernel and its proofs of equality."""

    domain: ClassVar[Literal["any", "not negative", "positive", "within one"]] = "any"

    @abstractmethod
    def symbolic(self, x: "Expr") -> "Expr": ...

    def kinks(self, node: Node) -> Iterable[Kink]:
        edges = (-1.0, 1.0) if self.domain == "within one" else (0.0,)
        return () if self.domain == "any" else [Kink(node.args[0], levels=Listed(edges))]


def steepest(degrees: Sequence[Degree]) -> Degree:
    return None if None in degrees else max((each or 0 for each in degrees), default=0)


def of_an_angle(proof: Proof, node: Node) -> Type:
    (found,) = proof.operands(node.args, "number")
    if found.dimension != angle().dimension:
        argument = spell(node.args[0])
        cause = Text(
            f"`{node.text}` needs an angle, but `{argument}` has {found.unit.en}",
            f"`{node.text}` の引数は角度のはずが、`{argument}` は {found.unit.ja} です",
        )
        remedy = Text(
            "Write `30 deg` or `x * 1 rad`, and declare an angle with `unit: deg`.",
            "`30 deg` や `x * 1 rad` と書き、角度の入力や規則には `unit: deg` を付けてください。",
        )
        raise proof.fault(node, cause, remedy)
    return number("", found.scope)


class OverDepth(Operator):
    """Its first argument is taken at, or between, the depths that follow. It varies as those depths do.

    With `filters`, format 2 allows a last argument: a condition on the depths that count.
    """

    takes: ClassVar[tuple[str, ...]] = ("number", "condition")
    depths: ClassVar[int] = 2
    filters: ClassVar[bool] = False
    takes_tests: ClassVar[bool] = False
    always_by_test: ClassVar[bool] = False
    finest_depths: ClassVar[Scope] = Scope.TEST

    @abstractmethod
    def gives(self, subject: Type) -> Type: ...

    def counts(self, format: int) -> tuple[int, int]:
        return self.depths + 1, self.depths + 1 + (self.filters and format > 1)

    def ends(self, node: Node) -> tuple[Node, ...]:
        return node.args[1 : self.depths + 1]

    def ranged(self, node: Node) -> tuple[Node, ...]:
        """The subject, and the condition if there is one."""
        return node.args[0], *node.args[self.depths + 1 :]

    def signature(self, proof: Proof, node: Node) -> Type:
        proof.operands(node.args)
        (subject,) = proof.operands(node.args[:1], *self.takes)
        conditions = proof.operands(self.ranged(node)[1:], "condition")
        for part, found in zip(self.ranged(node), (subject, *conditions), strict=True):
            if found.scope == Scope.TEST and not self.takes_tests:
                cause = Text(f"`{spell(part)}` has a value only at each test", f"`{spell(part)}` は試験ごとの値です")
                raise proof.fault(part, cause, _BY_TEST)
        ends = proof.operands(self.ends(node))
        for end, found in zip(self.ends(node), ends, strict=True):
            is_too_fine = found.scope != Scope.TEST and found.scope > self.finest_depths
            if replace(found, scope=Scope.DESIGN) != number("m") or is_too_fine or (found.scope and node.format == 1):
                cause = Text(f"`{spell(end)}` is not a depth", f"`{spell(end)}` は深度ではありません")
                raise proof.fault(end, cause, _ONE_DEPTH if node.format == 1 else _STEADY if is_too_fine else _LENGTH)
        return replace(self.gives(subject), scope=max(found.scope for found in ends))

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        """The first is that of the subject over its own depths."""
        return 0 if steepest(arguments[1 : self.depths + 1]) == 0 else None


_BY_TEST = Text(
    "Over tests, use `mean_of_tests`, `lowest` or `highest`.",
    "試験ごとの値には `mean_of_tests`、`lowest`、`highest` を使います。",
)
_ONE_DEPTH = Text(
    "A depth is one length for the whole design. In format 2 it may vary.",
    "深度は、層によらない 1 つの長さです（形式 2 では層や深度で変えられます）。",
)
_STEADY = Text("Here a depth may not vary within a layer.", "ここでは層の中で変わる深度は使えません。")
_LENGTH = Text("A depth is a length, such as `0 m` or `z`.", "深度は `0 m` や `z` のような長さです。")


def without_noise(ratio: Array) -> Array:
    """In floating point cos 90° is 6e-17, which could be divided by."""
    exactly: Array = ratio * (abs(ratio) > 1e-15)
    return exactly
