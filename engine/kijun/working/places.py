"""Where a formula is looked at, and what the parts of the resolver ask of it."""

from dataclasses import dataclass
from typing import Protocol

from kijun.base.notes import TOLERANCE
from kijun.base.text import Text
from kijun.base.units import parse_unit
from kijun.evaluation.frame import Frame
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.standard.entries import Table
from kijun.standard.naming import Naming
from kijun.standard.standard import Standard
from kijun.working.terms import Quantity, Site, Term

METRE = parse_unit("m")
_POSITIONS = {
    "z": Text("Depth", "深度"),
    "layer_top": Text("Top of the layer", "層の上端深度"),
    "layer_bottom": Text("Bottom of the layer", "層の下端深度"),
    "boundary": Text("Depth of a boundary", "境界の深度"),
}


@dataclass(frozen=True)
class Probe:
    """On a boundary, it is in the stretch that holds the depth `inside`."""

    depth: float
    test: int | None = None
    inside: float | None = None


def at_depth(depth: float) -> Probe:
    """As `at` takes it: on a boundary, in the lower layer."""
    return Probe(max(depth, 0), inside=max(depth, 0) + TOLERANCE)


class Resolving(Protocol):
    frame: Frame
    standard: Standard
    naming: Naming

    def pool(self, new: Quantity, /) -> Quantity: ...
    def number(self, node: Node, probe: Probe | None) -> float | None: ...
    def term(self, node: Node, probe: Probe | None = None) -> Term | None: ...
    def site(self, scope: Scope, probe: Probe | None) -> Site | None: ...
    def quantity(self, node: Node, probe: Probe | None, value: float) -> Quantity: ...
    def rows(self, table: Table, node: Node, probe: Probe | None) -> list[tuple[str, ...]]: ...


def boundary(depth: float, site: Site | None = None, name: str = "boundary") -> Quantity:
    """A depth that the log fixes."""
    return Quantity(name, _POSITIONS[name], "z" * (name == "z"), METRE, round(depth, 8), "input", site=site)
