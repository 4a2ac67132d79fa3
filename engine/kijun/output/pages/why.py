"""`why`: the difference term by term, its causes, and the two standards by layer."""

from collections.abc import Iterator

from kijun.base.text import Text, as_text, join
from kijun.base.units import Unit
from kijun.evaluation.wording import soil_of
from kijun.output.charts.why import depth_chart, waterfall
from kijun.output.document import Block, Cell, Column, Document, Heading, Number, Paragraph, Table, Terms, fixed, number
from kijun.output.pages.checks import VERDICT, verdict_cell
from kijun.output.pages.comparison import design_summary, draft_footnote, results_notes
from kijun.output.pages.values import LAYER, SOIL
from kijun.standard.naming import titled
from kijun.studies.why import ByDepth, Why
from kijun.working.writing import grouped, subject_name, unit_text, with_unit

_ORDER = Text(
    "The causes are changed one after another. Where they interact, another order would share it out differently.",
    "要因は 1 つずつ順に変えて求めています。互いに影響する要因の内訳は、順序によって変わります。",
)


class _Amounts:
    """All with the same decimals, in the value's own unit. None that is not zero reads as zero."""

    def __init__(self, unit: Unit, greatest: float) -> None:
        self.factor, self.noise = float(unit.factor), 1e-10 * greatest
        self.decimals = max(3 - int(f"{greatest / self.factor:e}".partition("e")[2]), 0)

    def __call__(self, value: float, signed: bool = False) -> Number:
        shown, sign = value / self.factor if abs(value) > self.noise else 0.0, "+" * signed
        digits = f"{shown:{sign}.{self.decimals}f}"
        return Number(shown, grouped(digits if float(digits) else f"{shown:{sign}.1g}" if shown else "0"))


def why_document(why: Why) -> Document:
    results, (old, new) = why.results, why.numbers
    (a, b), last = results, list(results.values())[-1]
    rule = last.standard.rules[why.value]
    blocks: list[Block] = [Paragraph(design_summary(last.design))]
    if old is None or new is None:
        lacking = join(name for name, each in zip(results, why.numbers, strict=True) if each is None)
        said = Text(
            f"{lacking.en}: no value for this design. See the notes.",
            f"{lacking.ja}: この設計では値がありません。理由は注記のとおりです。",
        )
        blocks.append(Paragraph(said, "not_applicable"))
    else:
        amounts = _Amounts(rule.unit, max(abs(old), abs(new)))
        before, after, change = (
            with_unit(each.text, rule.unit) for each in (amounts(old), amounts(new), amounts(new - old, True))
        )
        share = (
            grouped(f"{100 * (new - old) / abs(old):+.{0 if abs(new - old) > 0.095 * abs(old) else 1}f}\xa0%")
            if old
            else ""
        )
        difference = Text(" (", "（") + join([change, share]) + Text(")", "）")
        blocks.append(Paragraph(as_text(a) + f" {before} → " + b + f" {after}" + difference, "lead"))
        blocks += _explained(why, amounts, rule.unit)
    blocks += [*draft_footnote(results), *_meanings(why), *results_notes(results)]
    return Document(
        Text("Why they differ: ", "差の要因: ")
        + join(dict.fromkeys(r.standard.rules[why.value].title for r in results.values()), " → "),
        blocks,
    )


def _explained(why: Why, amounts: _Amounts, unit: Unit) -> Iterator[Block]:
    rows: list[list[Cell]] = []
    for term in why.terms:
        change = amounts(term.old).text + " → " + amounts(term.new).text
        rows.append(
            [titled(term.step.title, term.step.symbol), change, amounts(sum(c.amount for c in term.causes), True)]
        )
        rows += [["\u3000" + each.subject, each.change, amounts(each.amount, True)] for each in term.causes]
    columns = [Column(Text("Term and cause", "項と要因"), wraps=True), Column("", wraps=True)]
    yield Table([*columns, Column(Text("Difference", "差"), unit_text(unit))], rows)
    if any(len(term.causes) > 1 for term in why.terms):
        yield Paragraph(_ORDER, "info")
    if any(term.causes for term in why.terms):
        yield waterfall(why, unit)
    if why.by_depth and why.by_depth.layers:
        yield from (_layers(why, why.by_depth, amounts, unit), depth_chart(why, why.by_depth))


def _layers(why: Why, by_depth: ByDepth, amounts: _Amounts, unit: Unit) -> Table:
    design, over, (a, b) = next(iter(why.results.values())).design, by_depth.sums[1], why.results
    rows: list[list[Cell]] = [
        [
            number(layer + 1),
            soil_of(design, layer),
            *(fixed(each.length, 2) for each in pair),
            *(number(None if each.mean is None else each.mean / float(over.unit.factor), 4) for each in pair),
            *(amounts(each.share) for each in pair),
            amounts(pair[1].share - pair[0].share, True),
        ]
        for layer, pair in by_depth.layers.items()
    ]
    step = by_depth.term.step
    heads = (
        (as_text("Li"), "m"),
        (subject_name(over), unit_text(over.unit)),
        (Text("Share", "寄与分"), unit_text(unit)),
    )
    columns = [Column(head + f" {side}", own) for head, own in heads for side in "AB"]
    caption = (
        titled(step.title, step.symbol)
        + Text(" by layer. A: ", " の層ごとの比較　A: ")
        + a
        + Text(", B: ", "、B: ")
        + b
    )
    return Table([Column(LAYER), Column(SOIL), *columns, Column(Text("B − A", "差"), unit_text(unit))], rows, caption)


def _meanings(why: Why) -> Iterator[Block]:
    items: list[tuple[Cell, Cell]] = []
    for name, result in why.results.items():
        case = Text("governing case: ", "決定ケース: ") + result.case.name if result.case else ""
        verdict = VERDICT + " " + verdict_cell(result.verdict).text if result.verdict else ""
        if said := join([result.standard.header.meaning, case, verdict], Text("; ", "。")):
            items.append((name, said))
    if items:
        yield from (Heading(Text("What each standard means", "各基準の値の意味"), 3), Terms(items))
