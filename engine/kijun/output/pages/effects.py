"""`audit --design`: what a result leans on."""

from collections.abc import Iterator

from kijun.base.text import Text, as_text, figure, join
from kijun.output.document import Block, Cell, Column, Heading, Number, Paragraph, Styled, Table
from kijun.output.pages.comparison import results_notes
from kijun.output.pages.keys import spaced
from kijun.output.pages.values import NAME, VALUE
from kijun.review.audited import Audited
from kijun.review.effects import NOTICEABLE, Effect, Ranking
from kijun.standard.entries import BASES, Source
from kijun.working.writing import grouped, unit_text, with_unit

_MOST_NAMED = 3
_LOST = Text("no value", "値なし")
_DOUBTFUL = Text("doubtful", "要確認")


def effects_blocks(audited: Audited) -> Iterator[Block]:
    for name, ranked in audited.rankings.items():
        standard = ranked.result.standard
        rule, value = standard.rules[standard.question.main], ranked.value
        if value is None:
            continue
        factor = float(rule.unit.factor)
        yield Heading(
            as_text(name) + ": " + rule.title + " " + with_unit(grouped(figure(value / factor, 4)), rule.unit)
        )
        yield Paragraph(leaning(ranked), "caution" if ranked.leans_on else "")
        effects = [each for each in ranked.effects if audited.is_wanted(each.finding)]
        rows: list[list[Cell]] = [
            [
                _name(each, ranked),
                each.finding.value,
                *(_change(side, factor) for side in (each.down, each.up)),
                _basis(each.finding.source),
            ]
            for each in effects
            if each.size
        ]
        columns = [
            Column(NAME, wraps=True),
            Column(VALUE),
            *(Column(each, unit_text(rule.unit)) for each in ("−10 %", "+10 %")),
        ]
        yield from [Table([*columns, Column(Text("Basis", "根拠"), wraps=True)], rows)] * bool(rows)
        if still := len(effects) - len(rows):
            said = Text(
                f"{still} more numbers were used, and 10 % of them changes nothing.",
                f"ほかに {still} 個の数値を使っていますが、10 % 変えても結果は変わりません。",
            )
            yield Paragraph(said, "info")
    yield from results_notes({name: each.result for name, each in audited.rankings.items()})


def _name(effect: Effect, ranked: Ranking) -> Text:
    inner = effect.finding.standard
    within = "" if inner is ranked.result.standard else Text(f" [{inner.id}]", f" [{inner.short_title.ja}]")
    return as_text(spaced(effect.finding.name)) + within


def _change(amount: float | None, factor: float) -> Cell:
    if amount is None:
        return Styled(_LOST, "not_applicable")
    return Number(amount / factor, grouped("+" * (amount > 0) + figure(amount / factor, 3)))


def _basis(source: Source) -> Text:
    return join(
        [BASES[source.basis], BASES[source.stated] if source.stated else "", _DOUBTFUL if source.doubtful else ""]
    )


def leaning(ranked: Ranking) -> Text:
    least = f"{100 * NOTICEABLE:g} %"
    if not (found := ranked.leans_on):
        return Text(
            f"No assumed, secondary or doubtful number moves this result by {least} if it is 10 % out.",
            f"仮定・二次資料・要確認の数値のうち、10 % の違いで結果を {least} 以上変えるものはありません。",
        )

    def said(effect: Effect) -> Text:
        share = _LOST if effect.size == float("inf") else as_text(f"{100 * effect.size / abs(ranked.value or 1):.3g} %")
        return _name(effect, ranked) + Text(" (", "（") + join([_basis(effect.finding.source), share]) + Text(")", "）")

    more = len(found) - _MOST_NAMED
    listed = join(
        [*map(said, found[:_MOST_NAMED]), Text(f"{more} more", f"ほか {more} 個") if more > 0 else ""], Text("; ", "、")
    )
    return Text(
        f"This result leans on numbers that are not certain, and 10 % of each moves it this far: {listed.en}.",
        f"この結果は確かでない数値に左右されます（% は 10 % 変えたときの結果の変化）: {listed.ja}。",
    )
