"""An operator over depth as the layers, stretches or tests that it met."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from kijun.base.notes import TOLERANCE
from kijun.base.text import Text, figure, join
from kijun.evaluation.profiles import in_depth
from kijun.evaluation.wording import unit_of
from kijun.formulas.operators import over_depth
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.working.places import Probe, Resolving, at_depth, boundary
from kijun.working.terms import Figure, Over, Part, Term, agree, value_of

_ARITHMETIC = ("integral", "mean", "mean_of_tests", "lowest", "highest", "at")
_MOST_POINTS = 6
_DESCRIBED = {
    "run_top": Text("top of the unbroken run of: {what}; from {0} m", "深度 {0} m から連続する「{what}」の上端"),
    "run_bottom": Text("bottom of the unbroken run of: {what}; from {0} m", "深度 {0} m から連続する「{what}」の下端"),
    "dominant": Text("the thickest from {0} to {1} m", "深度 {0}～{1} m で最も厚いもの"),
}


def over(resolver: Resolving, node: Node, probe: Probe | None) -> Term | None:
    if (operator := over_depth(node)) is None:
        return None
    ends = tuple(term for end in operator.ends(node) if (term := resolver.term(end, probe)))
    ranged, depths = operator.ranged(node), [value_of(end) for end in ends]
    if node.text not in _ARITHMETIC:
        return _described(resolver, node, probe, ends)
    if node.text == "at":
        parts = tuple(_at(resolver, ranged, at_depth(depths[0]), ends[0], ends[0]))
    else:
        by_test = operator.always_by_test or resolver.frame.scope(*ranged) == Scope.TEST
        parts = tuple((_tests if by_test else partial(_stretches, op=node.text))(resolver, ranged, ends[0], ends[1]))

    def between(top: float, bottom: float) -> tuple[Part, ...]:
        with np.errstate(all="ignore"):
            return tuple(_stretches(resolver, ranged, Figure(top), Figure(bottom), node.text))

    is_thickness = node.text == "integral" and resolver.standard.types[ranged[0].key].kind == "condition"
    only = join(_condition(resolver, each) for each in ranged[not is_thickness :])
    return Over(node.text, ends, parts, unit_of(resolver.standard, ranged[0]), between, only)


def _condition(resolver: Resolving, node: Node) -> Text:
    return resolver.naming.title(node.text) if node.kind == "name" else resolver.naming.formula(node)


def _described(resolver: Resolving, node: Node, probe: Probe | None, ends: tuple[Term, ...]) -> Term | None:
    if node.text not in _DESCRIBED or (value := resolver.number(node, probe)) is None:
        return None
    what, form = _condition(resolver, node.args[0]), _DESCRIBED[node.text]
    depths = [figure(value_of(end), 4) for end in ends]
    words = Text(form.en.format(*depths, what=what.en), form.ja.format(*depths, what=what.ja))
    return resolver.pool(replace(resolver.quantity(node, probe, value), title=what, reasons=(words,), needs=ends))


def _at(
    resolver: Resolving, ranged: tuple[Node, ...], probe: Probe, top: Term, bottom: Term, share: float = 1.0
) -> Iterator[Part]:
    """Nothing where the subject has no value, or the depth does not count."""
    subject, *only = ranged
    is_thickness = resolver.standard.types[subject.key].kind == "condition" and top is not bottom
    if all(resolver.number(each, probe) for each in (ranged if is_thickness else only)):
        site = resolver.site(max(resolver.frame.scope(*ranged), Scope.LAYER), probe)
        if site and (term := Figure(1) if is_thickness else resolver.term(subject, probe)):
            yield Part(site, top, bottom, term, share)


def _tests(resolver: Resolving, ranged: tuple[Node, ...], top: Term, bottom: Term) -> Iterator[Part]:
    for test, depth in enumerate(resolver.frame.batch.strata.tests.depths[0].tolist()):
        if value_of(top) - TOLERANCE <= depth <= value_of(bottom) + TOLERANCE:
            probe = Probe(depth, test)
            here = resolver.pool(boundary(depth, resolver.site(Scope.TEST, probe), "z"))
            yield from (replace(part, site=here.site or part.site) for part in _at(resolver, ranged, probe, here, here))


def _stretches(resolver: Resolving, ranged: tuple[Node, ...], top: Term, bottom: Term, op: str) -> Iterator[Part]:
    frame, (start, end) = resolver.frame, map(value_of, (top, bottom))
    varies = frame.scope(*ranged) == Scope.DEPTH
    cuts = (in_depth(frame, ranged, 0.0)[0] if varies else frame.grid(frame.scope(*ranged) == Scope.SLICE)).cuts
    for upper, lower in zip(cuts.tops[0].tolist(), cuts.bottoms[0].tolist(), strict=True):
        a, b = max(upper, start), min(lower, end)
        if b - a <= TOLERANCE:
            continue
        first = top if a - start <= TOLERANCE else resolver.pool(boundary(a))
        last = bottom if end - b <= TOLERANCE else resolver.pool(boundary(b))
        if not varies:
            yield from _at(resolver, ranged, Probe((a + b) / 2), first, last)
        elif op in ("integral", "mean"):
            yield from _gauss(resolver, ranged, first, last)
        else:
            for depth in (a, b):
                yield from _at(resolver, ranged, Probe(depth, inside=(a + b) / 2), first, last)


def _gauss(resolver: Resolving, ranged: tuple[Node, ...], top: Term, bottom: Term) -> list[Part]:
    """As few of Gauss's points as give what one more would. For a straight line that is the middle alone."""
    a, b = value_of(top), value_of(bottom)

    def parts(count: int) -> list[Part]:
        points = zip(*(each.tolist() for each in np.polynomial.legendre.leggauss(count)), strict=True)
        probes = ((Probe((a + b) / 2 + (b - a) / 2 * x), weight / 2) for x, weight in points)
        return [part for probe, share in probes for part in _at(resolver, ranged, probe, top, bottom, share)]

    fewer = parts(1)
    for count in range(2, _MOST_POINTS + 1):
        more = parts(count)
        rough, fine = (sum(part.share * value_of(part.subject) for part in each) for each in (fewer, more))
        if agree(rough, fine, 1e-7):
            break
        fewer = more
    return fewer
