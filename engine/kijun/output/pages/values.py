"""A result's values and checks, as cells and tables."""

from collections.abc import Iterator, Mapping

from kijun.base.text import Text
from kijun.base.units import Unit, pretty
from kijun.evaluation.one_design import Result
from kijun.evaluation.wording import soil_of
from kijun.formulas.types import Scope
from kijun.output.document import Block, Cell, Column, Heading, Styled, Table, fixed, number
from kijun.standard.entries import DRAFT, Rule
from kijun.standard.naming import TRUTHS, Naming
from kijun.studies.selection import DRAFT_SIGN
from kijun.vocabulary.terms import Given, Question, Vocabulary

STANDARD, LAYER, SOIL = Text("Standard", "基準"), Text("Layer", "層"), Text("Soil", "土質")
UNIT, RATIO, DEPTH = Text("Unit", "単位"), Text("Ratio", "比"), Text("Depth", "深度")
SOURCE, VALUE, NAME = Text("Source", "出典"), Text("Value", "値"), Text("Name", "名前")
Results = Mapping[str, Result]


def name_cell(name: str) -> Cell:
    return Styled(name, DRAFT) if name.endswith(DRAFT_SIGN) else name


def given_cell(
    value: Given | None,
    unit: Unit,
    vocabulary: Vocabulary | Naming,
    digits: int = 4,
    link: tuple[str, str] | None = None,
) -> Cell:
    if isinstance(value, str | bool):
        return vocabulary.label(value) if isinstance(value, str) else TRUTHS[value]
    return number(None if value is None else value / float(unit.factor), digits, link)


def value_cell(name: str, result: Result, rule: str, unit: Unit) -> Cell:
    """Empty if this standard means something of another kind by the name."""
    value, standard = result.values.get(rule), result.standard
    if value is None or isinstance(value, list) or standard.rules[rule].unit.dimension != unit.dimension:
        return None
    if standard.question.name not in standard.vocabulary.questions:
        return given_cell(value, unit, standard.naming, 4, (name, rule))
    if isinstance(value, float) and result.unit(rule).startswith("kN") and abs(value) >= 10 and unit.factor == 1:
        return fixed(value, 0, (name, rule))
    return given_cell(value, unit, standard.naming, 3, (name, rule))


def further_blocks(question: Question, results: Results) -> Iterator[Block]:
    """The outputs that have no column: side by side where few standards give many, or else as a list."""
    holders: dict[object, tuple[Rule, dict[str, Result]]] = {}
    for name, result in results.items():
        for rule in (result.standard.rules[key] for key in result.values):
            column = question.columns.get(rule.name)
            if column is None or value_cell(name, result, rule.name, column.unit) is None:
                holders.setdefault((rule.name, rule.unit.dimension, rule.scope), (rule, {}))[1][name] = result
    single = [(rule, own) for rule, own in holders.values() if not rule.scope]
    if single:
        yield Heading(Text("Further values", "その他の値"), 3)
    if single and len(results) <= 3:
        rows: list[list[Cell]] = [
            [rule.title, pretty(rule.unit.text), *(value_cell(n, r, rule.name, rule.unit) for n, r in results.items())]
            for rule, _ in single
        ]
        yield Table([Column("", wraps=True), Column(UNIT), *map(Column, results)], rows)
    elif single:
        rows = [
            [rule.title, name_cell(name), value_cell(name, result, rule.name, rule.unit), pretty(rule.unit.text)]
            for rule, own in single
            for name, result in own.items()
        ]
        yield Table([Column("", wraps=True), Column(STANDARD), Column(VALUE), Column(UNIT)], rows)
    yield from (_listed(rule, own) for rule, own in holders.values() if rule.scope)


def _listed(rule: Rule, results: Results) -> Table:
    design = next(iter(results.values())).design
    if rule.scope == Scope.TEST:
        layers = next(iter(results.values())).evaluator.batch.strata.tests.layers[0].tolist()
        places, depth = [(layer, test.depth) for layer, test in zip(layers, design.ground.tests, strict=True)], DEPTH
    else:
        places, depth = list(enumerate(design.ground.bottoms)), Text("Bottom", "下端深度")
    given = [n for result in results.values() for n, item in enumerate(result.items(rule.name)) if item is not None]
    places = places[: max(given) + 1] if rule.scope == Scope.TEST else places
    rows: list[list[Cell]] = [
        [
            number(layer + 1),
            fixed(z, 2),
            soil_of(design, layer),
            *(
                given_cell(r.items(rule.name)[n], rule.unit, r.standard.naming, 4, (name, rule.name))
                for name, r in results.items()
            ),
        ]
        for n, (layer, z) in enumerate(places)
    ]
    heads = [Column(LAYER), Column(depth, "m"), Column(SOIL)]
    return Table([*heads, *(Column(name, rule.unit.text) for name in results)], rows, rule.title)
