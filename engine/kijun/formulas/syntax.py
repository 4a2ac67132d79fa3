"""A parsed formula. The number, the typeset formula and the diff all come from this one tree."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Literal

from kijun.base.errors import Place, Problem
from kijun.base.units import Unit, parse_unit

Kind = Literal[
    "number", "truth", "name", "position", "member", "negate", "arithmetic", "compare", "among", "logic", "not", "call"
]

_BINDING = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "**": 8}
_KIND_BINDING = {"not": 3, "compare": 4, "among": 4, "negate": 7}
ATOM = 9
POSITIONS = ("z", "layer_top", "layer_bottom")


@dataclass(eq=False, slots=True)
class Node:
    """`text` is the operator, the name, or the number as written. A number's `value` is in kN and m.

    A member is `owner.part`, with the row's keys as `args` if they are written. A position is one of `POSITIONS`.
    `format` is 1 for whatever reads alike in every format. `key` is equal for equal subtrees.
    """

    kind: Kind
    text: str
    args: tuple["Node", ...] = ()
    start: int = 0
    end: int = 0
    value: Fraction = Fraction(0)
    unit: str = ""
    format: int = 1
    key: str = field(init=False)
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        head = self.text if self.format == 1 else f"{self.text}#{self.format}"
        self.key = f"{head}({','.join(arg.key for arg in self.args)})" if self.args else head
        self.depth = 1 + max((arg.depth for arg in self.args), default=0)

    @property
    def owner(self) -> str:
        return self.text.partition(".")[0]

    @property
    def part(self) -> str:
        return self.text.partition(".")[2]

    @property
    def parsed_unit(self) -> Unit:
        return parse_unit(self.unit, self.format)

    @property
    def binding(self) -> int:
        if self.kind in ("arithmetic", "logic"):
            return _BINDING[self.text]
        return _KIND_BINDING.get(self.kind, ATOM)

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def needs_brackets(self, position: int) -> bool:
        """Whether the operand at `position` must be bracketed to read as it was parsed."""
        operand = self.args[position]
        if self.kind in ("call", "member"):
            return False
        if self.text == "**":
            return operand.binding < ATOM or bool(operand.unit)
        if self.text == "/" and operand.kind == "number" and "/" in operand.text.partition(" ")[0]:
            return True
        return operand.binding < self.binding or (position > 0 and operand.binding == self.binding)


@dataclass(frozen=True, eq=False)
class Formula:
    """`doubts` are the numbers in it that can be read two ways."""

    text: str
    root: Node
    place: Place
    doubts: tuple[Problem, ...] = ()
    format: int = 1

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        return tuple(self.root.walk())

    def place_of(self, node: Node) -> Place:
        return self.place.within(self.text, node.start, node.end)


def named(name: str, format: int = 1) -> Node:
    """What a bare name means in a file of this format. Format 1 leaves every one of them to its author."""
    if format > 1 and name in (*POSITIONS, "true", "false"):
        return Node("position" if name in POSITIONS else "truth", name, format=format)
    return Node("name", name)


def spell(node: Node, instead: Callable[[Node], str | None] = lambda _: None) -> str:
    """A formula as text. `instead` may give other text for any subtree, such as its value."""
    if (replaced := instead(node)) is not None:
        return replaced
    parts = [spell(arg, instead) for arg in node.args]
    for position, part in enumerate(parts):
        swapped = instead(node.args[position]) is not None
        loose = (node.text == "**" and " " in part) or (part.startswith("-") and node.kind in ("arithmetic", "negate"))
        loose = loose or (node.text == "/" and position > 0 and any(sign in part for sign in "/·"))
        if loose if swapped else node.needs_brackets(position):
            parts[position] = f"({part})"
    match node.kind:
        case "call":
            return f"{node.text}({', '.join(parts)})"
        case "member" if parts:
            return f"{node.owner}[{', '.join(parts)}].{node.part}"
        case "among":
            return f"{parts[0]} {node.text} [{', '.join(parts[1:])}]"
        case "negate":
            return f"-{parts[0]}"
        case "not":
            return f"not {parts[0]}"
    return (node.text if node.text == "**" else f" {node.text} ").join(parts) or node.text
