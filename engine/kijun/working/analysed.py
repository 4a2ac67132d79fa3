"""The working of the mechanics: the footing's equations and their solution, and a section's neutral axis."""

from dataclasses import replace

import numpy as np

from kijun.base.text import EMPTY, Text, figure
from kijun.base.units import parse_unit
from kijun.evaluation.wording import pick
from kijun.formulas.syntax import Node
from kijun.mechanics import sections
from kijun.standard.analyses import ANALYSES, RESULTS
from kijun.standard.entries import Analysis, Source
from kijun.working.depths import over
from kijun.working.places import Resolving
from kijun.working.terms import NEGATE, PROFILE, Apply, Figure, Over, Quantity, Role, Term, agree, value_of

_COMPUTED = (Source("computed"),)
_BEAM = Text("beam on springs", "弾性床上のはり")
_EQUATIONS = Text(
    "from Axx·δx + Axα·α = H, Ayy·δy + Ayα·α = V and Axα·δx + Ayα·δy + Aαα·α = M",
    "Axx·δx + Axα·α = H、Ayy·δy + Ayα·α = V、Axα·δx + Ayα·δy + Aαα·α = M の解",
)
_SECTION = Text("plane sections, under the axial force that gives less", "平面保持による。耐力が小さくなる側の軸力")
_STATES = {"MY": Text("at yield", "降伏時"), "MU": Text("at the ultimate state", "終局時")}


def _do(op: str, *args: Term) -> Term:
    return Apply(op, args) if len(args) > 1 or op == NEGATE else args[0]


class _Working:
    def __init__(self, resolver: Resolving, analysis: Analysis) -> None:
        self.resolver, self.analysis, self.signature = resolver, analysis, ANALYSES[analysis.method]
        self.run = resolver.frame.run(analysis)
        formulas = {name: each.root for name, each in analysis.given.items() if name not in self.signature.per_layer}
        self.given = {name: term for name, root in formulas.items() if (term := resolver.term(root))}
        self.results: dict[str, Quantity] = {}

    def made(self, symbol: str, title: Text, unit: str, value: Term | float, role: Role = "step") -> Quantity:
        formula, number = (None, value) if isinstance(value, float | int) else (value, value_of(value))
        name, case = f"{self.analysis.name}:{symbol}", self.resolver.frame.batch.case
        of = case.direction if case and role == "input" else ""
        found = Quantity(name, title, symbol, parse_unit(unit), number, role, formula, case=of)
        return self.resolver.pool(replace(found, within=self.analysis.title))

    def result(self, name: str, formula: Term | None, why: Text = EMPTY, needs: tuple[Term, ...] = ()) -> Quantity:
        """With the analysis's own value, and with the formula only if that gives it."""
        (symbol, title), value = RESULTS[name], pick(self.run.member(name, None)) or 0.0
        formula = formula if formula and (agree(value_of(formula), value, 1e-6) or abs(value) < 1e-9) else None
        unit = parse_unit(self.signature.results[name])
        role: Role = "step" if formula else "found"
        found = Quantity(f"{self.analysis.name}.{name}", title, symbol, unit, value, role, formula, needs=needs)
        found = replace(
            found, reasons=(why,) * bool(why), sources=(*_COMPUTED, self.analysis.source), within=self.analysis.title
        )
        self.results[name] = self.resolver.pool(found)
        return self.results[name]


def analysed(resolver: Resolving, analysis: Analysis) -> dict[str, Quantity]:
    working = _Working(resolver, analysis)
    if working.run.details:
        _footing(working)
    elif "MY" in working.signature.results:
        _section(working)
    for name in working.signature.results.keys() - working.results.keys():
        working.result(name, None)
    return working.results


def _footing(working: _Working) -> None:
    given, details, analysis = working.given, working.run.details, working.analysis
    ranged = tuple(analysis.given[name].root for name in ("spring", "head", "tip"))
    springs = over(working.resolver, Node("call", "integral", ranged), None)
    assert isinstance(springs, Over)
    beam = (replace(springs, op=PROFILE), given["EI"], given["tip_support"])
    K1, K2, K4 = (working.result(name, None, _BEAM, beam) for name in ("K1", "K2", "K4"))
    Kv, V, H, M = (given[name] for name in ("Kv", "V", "H", "M"))
    rows = [
        (
            working.made(f"n{n}", Text(f"Piles in row {n}", f"第{n}列の本数"), "", count, "input"),
            working.made(f"x{n}", Text(f"Position of row {n}", f"第{n}列の位置"), "m", x, "input"),
        )
        for n, (count, x) in enumerate(zip(details["piles"], details["x"], strict=True), 1)
    ]
    n = working.made("np", Text("Number of piles", "杭本数"), "", _do("+", *(count for count, _ in rows)))
    first, second = (
        working.made(symbol, title, unit, _do("+", *(_do("*", count, power(x)) for count, x in rows)))
        for symbol, title, unit, power in (
            ("Sx", Text("First moment of the rows", "杭列の一次モーメント"), "m", _itself),
            ("Ix", Text("Second moment of the rows", "杭列の二次モーメント"), "m^2", _squared),
        )
    )

    def stiffness(symbol: str, unit: str, formula: Term) -> Quantity:
        return working.made(symbol, Text("Stiffness of the footing", "つり合い式の係数"), unit, formula)

    Axx, Axa = stiffness("Axx", "kN/m", _do("*", n, K1)), stiffness("Axα", "kN", _do(NEGATE, _do("*", n, K2)))
    Ayy, Aya = stiffness("Ayy", "kN/m", _do("*", n, Kv)), stiffness("Ayα", "kN", _do("*", Kv, first))
    Aaa = stiffness("Aαα", "kN*m", _do("+", _do("*", Kv, second), _do("*", n, K4)))
    load = _do("-", M, _do("/", _do("*", Axa, H), Axx), _do("/", _do("*", Aya, V), Ayy))
    rocking = _do("-", Aaa, _do("/", _squared(Axa), Axx), _do("/", _squared(Aya), Ayy))
    angle = working.result(
        "rotation", _do("/", load, rocking), _EQUATIONS, (Kv, K1, K2, K4, n, first, second, Axx, Axa, Ayy, Aya, Aaa)
    )
    sway = working.result("sway", _do("/", _do("-", H, _do("*", Axa, angle)), Axx), needs=(angle,))
    settlement = working.result("settlement", _do("/", _do("-", V, _do("*", Aya, angle)), Ayy), needs=(angle,))
    forces = [
        working.made(
            f"PN{n}",
            Text(f"Axial force in row {n}", f"第{n}列の軸力"),
            "kN",
            _do("*", Kv, _do("+", settlement, _do("*", angle, x))),
        )
        for n, (_, x) in enumerate(rows, 1)
    ]
    working.result("axial_max", _do("max", *forces))
    working.result("axial_min", _do("min", *forces))
    shear = working.result("head_shear", _do("-", _do("*", K1, sway), _do("*", K2, angle)))
    moment = working.result("head_moment", _do("-", _do("*", K4, angle), _do("*", K2, sway)))
    for name in ("moment_positive", "moment_negative"):
        working.result(name, None, _BEAM, (*beam, shear, moment))


def _itself(term: Term) -> Term:
    return term


def _squared(term: Term) -> Term:
    return _do("**", term, Figure(2))


def _section(working: _Working) -> None:
    given = {name: np.array([value_of(term)]) for name, term in working.given.items()}
    axial = np.concatenate([given.pop("axial_max"), given.pop("axial_min")])
    arguments = np.broadcast_arrays(*(given[name] for name in working.signature.arguments if name in given), axial)
    if working.analysis.method == "steel_pipe":
        moments, axes = sections.steel_pipe(*arguments), sections.steel_pipe_axes(*arguments)
    else:
        design = working.resolver.frame.batch.design
        bars = sections.Bars.in_rings([(ring.count, ring.area, ring.cover) for ring in design.bars])
        moments, axes = sections.concrete_circle(bars, *arguments)[:2], sections.concrete_circle_axes(bars, *arguments)
    for (name, state), moment, axis in zip(_STATES.items(), moments, axes, strict=True):
        weaker = int(np.argmin(moment))
        title = Text(f"Neutral axis {state.en}", f"{state.ja}の中立軸位置")
        force = figure(float(axial[weaker]), 4)
        where = Text(f"from the compression face, under N = {force} kN", f"圧縮縁からの距離、軸力 N = {force} kN")
        depth = working.made(f"x{name[1]}", title, "m", float(axis[weaker]), "found")
        depth = working.resolver.pool(
            replace(depth, reasons=(where,), sources=_COMPUTED, needs=tuple(working.given.values()))
        )
        working.result(name, None, _SECTION, (depth,))
