"""`impact`: the summary of a revision's effect."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from kijun.base.files import relative
from kijun.base.text import Lang, Text, as_text, exact, join
from kijun.evaluation.one_design import draft_notes
from kijun.output.charts.studies import ratio_chart
from kijun.output.document import (
    Block,
    Cell,
    Column,
    Document,
    Heading,
    Number,
    Paragraph,
    Table,
    Terms,
    fixed,
    number,
    percent,
)
from kijun.output.pages.comparison import draft_footnote, notes_blocks
from kijun.output.pages.notes import DESIGNS, NOTES, cautions_blocks
from kijun.reading.model import FORMAT
from kijun.reading.tree import dump
from kijun.studies.impact import QUANTILES, Affected, Group, Impact, Tally
from kijun.studies.lengths import STEP

METHOD, TIP_SOIL, ALL = Text("Method", "施工法"), Text("Tip soil", "先端地盤"), Text("all", "全体")
_GROUP = [Column(METHOD, wraps=True), Column(TIP_SOIL)]
_SPREAD: tuple[Text | str, ...] = ("5 %", Text("Median", "中央値"), "95 %")


def impact_document(impact: Impact) -> Document:
    names = [impact.baseline_name, *(tally.name for tally in impact.tallies)]
    lead = impact.population.description + Text(".", "。")
    blocks: list[Block] = [Paragraph(_conclusion(impact, tally), "lead") for tally in impact.tallies]
    blocks += [Paragraph(lead), *draft_footnote(names)]
    for tally in impact.tallies:
        blocks += _revision(impact, tally)
    for name, cautions in zip(names, impact.notes, strict=True):
        blocks += cautions_blocks(cautions, impact.count, DESIGNS, NOTES + ": " + name)
    blocks += notes_blocks(
        {name: [*draft_notes(s), *impact.population.notes] for name, s in zip(names, impact.standards, strict=True)}
    )
    return Document(
        Text("Impact against ", "改定の影響（比較元: ") + impact.baseline_name + Text("", "）"),
        [*blocks, *skipped_blocks(impact.skipped)],
    )


def skipped_blocks(skipped: Sequence[tuple[str, Text]]) -> Iterator[Block]:
    by_reason: dict[Text, list[str]] = {}
    for name, reason in skipped:
        by_reason.setdefault(reason, []).append(name)
    if skipped:
        yield Heading(Text(f"Left out ({len(skipped)})", f"除外（{len(skipped)} 件）"))
    for reason, names in by_reason.items():
        yield Paragraph(reason + f" ({len(names)}): " + ", ".join(names))


def _labels(impact: Impact, group: Group) -> list[Cell]:
    label = impact.population.vocabulary.label
    return [label(group.method), label(group.soil)] if group.method else [ALL, ""]


def _main(impact: Impact) -> Text:
    return impact.baseline.rules[impact.main].title


def _per_cent(ratio: float) -> str:
    return f"{100 * (ratio - 1):+.{int(abs(ratio - 1) < 0.095)}f}\xa0%".replace("-", "−")


def _conclusion(impact: Impact, tally: Tally) -> Text:
    """Of the piles that at least one of the two covers."""
    groups = tally.groups(impact.lengths)
    whole = groups.pop() if groups else None
    name, main, label = as_text(tally.name), _main(impact), impact.population.vocabulary.label
    if whole is None or not whole.count:
        said = Text(f"{name.en}: no pile has a value under both.", f"{name.ja}: 両方の基準で値のある杭がありません。")
    elif not whole.gains and not whole.loses:
        said = Text(
            f"{name.en} changes none of the {whole.count:,} piles that both cover.",
            f"「{name.ja}」では、両方で計算できる {whole.count:,} 件の{main.ja}は変わりません。",
        )
    else:
        up, down = (round(whole.count * share) for share in (whole.gains, whole.loses))
        median = _per_cent(whole.ratio[2])
        said = Text(
            f"Under {name.en}, of the {whole.count:,} piles that both cover, {main.en[:1].lower()}{main.en[1:]} "
            f"rises in {up:,} and falls in {down:,}; the median change over them all is {median}",
            f"「{name.ja}」では、両方で計算できる {whole.count:,} 件のうち {up:,} 件で{main.ja}が増え、"
            f"{down:,} 件で減ります（全体の中央値 {median}）",
        )
        ranked = sorted((each for each in groups if each.count), key=lambda each: each.ratio[2])
        ends = [(Text("highest for ", "最大は"), ranked[-1])] if ranked[-1].ratio[2] > 1 else []
        ends += [(Text("lowest for ", "最小は"), ranked[0])] if ranked[0].ratio[2] < 1 else []
        where = join(
            words + label(each.method) + Text(" in ", "・") + label(each.soil) + f" {_per_cent(each.ratio[2])}"
            for words, each in ends
            if len(ranked) > 1
        )
        said += (
            Text(". By method and tip soil, the median is ", "。施工法・先端地盤別の中央値の") + where if where else ""
        ) + Text(".", "。")
    if whole and (whole.newly_applicable or whole.no_longer_applicable):
        said += Text(
            f" {whole.newly_applicable:,} piles gain a value, and {whole.no_longer_applicable:,} lose theirs.",
            f"新たに適用範囲内となる杭は {whole.newly_applicable:,} 件、"
            f"適用外になる杭は {whole.no_longer_applicable:,} 件です。",
        )
    return said


def _revision(impact: Impact, tally: Tally) -> Iterator[Block]:
    groups, ratio = tally.groups(impact.lengths), as_text(tally.name) + " / " + impact.baseline_name
    both = [group for group in groups if group.count]
    yield Heading(ratio)
    yield Terms(
        [
            (name, standard.header.meaning)
            for name, standard in ((impact.baseline_name, impact.baseline), (tally.name, tally.standard))
        ]
    )
    count = both[-1].count if both else 0
    yield Paragraph(
        Text(
            f"Both give a value for {count} designs, {tally.cautioned} of them with a caution. "
            f"Neither does for {tally.neither} of the {impact.count} that were run.",
            f"両方に値がある設計は {count} 件（うち注意付き {tally.cautioned} 件）、"
            f"どちらにもない設計は、計算した {impact.count} 件中 {tally.neither} 件です。",
        )
    )
    if both:
        yield ratio_chart(groups, ratio, impact.population.vocabulary.label)
        rows = [
            [
                *_labels(impact, g),
                number(g.count),
                *(fixed(q, 2) for q in g.ratio[::2]),
                percent(g.gains),
                percent(g.loses),
            ]
            for g in both
        ]
        heads = [
            Column(Text("n", "件数")),
            *map(Column, _SPREAD),
            Column(Text("Gain", "増加")),
            Column(Text("Lose", "減少")),
        ]
        yield Table([*_GROUP, *heads], rows, Text("Ratio: ", "") + _main(impact) + Text("", "の比"))
    if both and impact.lengths:
        rows = [[*_labels(impact, g), *map(_signed, g.length_change[::2]), number(g.never_carries)] for g in both]
        caption = Text(
            f"Change in the length needed for the baseline's value ({exact(STEP)} m steps)",
            f"比較元と同じ支持力に必要な杭長の変化（{exact(STEP)} m 刻み）",
        )
        yield Table(
            [*_GROUP, *(Column(head, "m") for head in _SPREAD), Column(Text("None in log", "柱状図内に解なし"))],
            rows,
            caption,
        )
    if rows := [
        [*_labels(impact, g), number(g.newly_applicable), number(g.no_longer_applicable)]
        for g in groups
        if g.newly_applicable or g.no_longer_applicable
    ]:
        yield Table(
            [*_GROUP, Column(Text("Gain a value", "適用範囲内になる")), Column(Text("Lose it", "適用外になる"))],
            rows,
            Text("Applicability", "適用範囲の変化"),
        )
        yield _designs(impact, tally.applicability, Text("The first of those designs", "該当する設計（先頭から）"))
    for designs, caption in (
        (tally.greatest(1), Text("The greatest gains", "増加の大きい設計")),
        (tally.greatest(-1), Text("The greatest losses", "減少の大きい設計")),
    ):
        yield from [_designs(impact, designs, caption)] if designs else ()
    if tally.extremes:
        yield Paragraph(
            Text("--write-designs saves these designs.", "これらの設計は --write-designs で保存できます。"), "info"
        )


def _signed(value: float) -> Number | None:
    return None if math.isnan(value) else Number(value, f"{value:+.1f}")


def _designs(impact: Impact, designs: list[Affected], caption: Text) -> Table:
    columns = [
        Column("#"),
        Column(Text("Source", "出所"), wraps=True),
        Column(METHOD, wraps=True),
        Column(Text("Dia.", "杭径"), "m"),
        Column(Text("Tip", "先端"), "m"),
    ]
    columns += [
        Column(Text("Old", "旧"), impact.unit),
        Column(Text("New", "新"), impact.unit),
        Column(Text("Ratio", "比")),
    ]
    rows: list[list[Cell]] = [
        [
            number(d.number, 12),
            d.source,
            impact.population.vocabulary.label(d.method),
            number(d.diameter),
            number(d.tip_depth),
            number(d.before),
            number(d.after),
            fixed(d.after / d.before if d.before else None, 2),
        ]
        for d in designs
    ]
    return Table(columns, rows, caption)


def _finite(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def impact_json(impact: Impact, lang: Lang) -> dict[str, Any]:
    def record(item: Group | Affected) -> dict[str, Any]:
        fields = {key: value for key, value in vars(item).items() if key != "file"}
        return {
            key: [_finite(q) for q in value.tolist()] if hasattr(value, "tolist") else _finite(value)
            for key, value in fields.items()
        }

    results = [
        tally.standard.identity
        | {
            "groups": [record(group) for group in tally.groups(impact.lengths)],
            "neither": tally.neither,
            "cautioned": tally.cautioned,
            "cautions": dict(sorted(tally.cautions.items())),
        }
        | {"most_affected": list(map(record, tally.most)), "applicability": list(map(record, tally.applicability))}
        | {"gains": list(map(record, tally.greatest(1))), "losses": list(map(record, tally.greatest(-1)))}
        | {"conclusion": _conclusion(impact, tally)(lang)}
        | {"notes": notes.to_list(lang)}
        for tally, notes in zip(impact.tallies, impact.notes[1:], strict=True)
    ]
    heading = {
        "format": FORMAT,
        "baseline": impact.baseline.reference,
        "value": impact.main,
        "unit": impact.unit,
        "designs": impact.count,
    }
    return heading | {
        "quantiles": QUANTILES,
        "baseline_notes": impact.notes[0].to_list(lang),
        "results": results,
        "skipped": [{"source": n, "reason": r(lang)} for n, r in impact.skipped],
    }


def design_files(impact: Impact, folder: Path) -> dict[Path, str]:
    """The text of each listed design, which finds its log from `folder`."""
    texts = {}
    for design in (each for tally in impact.tallies for each in (*tally.extremes, *tally.applicability)):
        ground = {
            key: relative(value, folder) if isinstance(value, Path) else value
            for key, value in design.file["ground"].items()
        }
        texts[folder / f"design-{design.number}.yaml"] = dump({"title": design.source, **design.file, "ground": ground})
    return texts
