"""`loadtest` and `validate`."""

from collections.abc import Iterator, Sequence
from typing import Any

from kijun.base.cautions import TESTS
from kijun.base.notes import status_of
from kijun.base.text import Keyed, Lang, Text, exact, join
from kijun.calibration.loadtests import Procedure, Reading, kH_name, settlement_ranges
from kijun.calibration.validation import Validated, Validation
from kijun.output.charts.calibration import accuracy_chart, curves_chart
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, fixed, number
from kijun.output.pages.comparison import STATUS, draft_footnote, notes_blocks, status_cell
from kijun.output.pages.evidence import evidence_blocks, evidence_cell, evidence_json
from kijun.output.pages.impact import ALL, METHOD, skipped_blocks
from kijun.output.pages.keys import keyed, status_key
from kijun.output.pages.notes import cautions_blocks, cautions_cell, notes_cell
from kijun.reading.model import FORMAT
from kijun.standard.models import MEASURES
from kijun.studies.selection import names_of

_TEST = Text("Test", "試験")
_MISMATCHED = Text("Cautions on the designs that contradict the table", "表と矛盾する設計の注意事項")
_CASES = {
    "settlement_normal": Text("normal", "常時"),
    "settlement_seismic": Text("storm, level 1", "暴風時・レベル1地震時"),
}


_VALUES = {
    "Ru_over_R10": "Ru/R10",
    "tip_limit": MEASURES["tip_limit"].ja,
    **{key: f"許容支持力時の変位比（{label.ja}）" for key, label in _CASES.items()},
}


def tests_document(readings: Sequence[Reading], procedure: Procedure) -> Document:
    def cell(reading: Reading, key: str, factor: float, decimals: int) -> Cell:
        return fixed(reading.values[key] * factor if key in reading.values else None, decimals)

    common = [(Column("Ru", "kN"), "Ru", 1, 0), (Column("Sy", "mm"), "Sy", 1000, 2)]
    vertical = [
        (Column("m"), "m", 1, 3),
        (Column("Ry", "kN"), "Ry", 1, 0),
        (Column("R10", "kN"), "R10", 1, 0),
        (Column("Ru/R10"), "Ru_over_R10", 1, 2),
    ]
    vertical += [(Column("S/D", "%"), "settlement_normal", 100, 2)]
    vertical += [(Column(Text("Rail", "鉄道"), "kN"), "tip_limit", 1, 0)] * any(
        "tip_limit" in reading.values for reading in readings
    )
    lateral = [(Column(f"kH {exact(100 * level)} %", "kN/m^3"), kH_name(level), 1, 0) for level in procedure.levels]
    blocks: list[Block] = []
    for is_lateral, title, shown in (
        (False, Text("Vertical tests", "鉛直載荷試験"), vertical),
        (True, Text("Lateral tests", "水平載荷試験"), lateral),
    ):
        if own := [reading for reading in readings if reading.curve.is_lateral == is_lateral]:
            rows: list[list[Cell]] = [
                [r.curve.name, *(cell(r, *each[1:]) for each in common + shown), status_cell(r.status)] for r in own
            ]
            blocks += [
                Heading(title),
                Table([Column(_TEST, wraps=True), *(each[0] for each in common + shown), Column(STATUS)], rows),
            ]
            key = Text(
                "S/D: settlement at the normal allowable load. Rail: greatest load until the tip settles 0.1 D.",
                "S/D は常時の許容支持力での変位。鉄道は先端変位 0.1D までの最大荷重。",
            )
            blocks += [] if is_lateral else [Paragraph(key, "info"), *_ranges(own)]
    blocks += notes_blocks({reading.curve.name: reading.notes for reading in readings}, Text("all", "全試験"))
    return Document(Text("Load tests", "載荷試験"), [*blocks, curves_chart(readings, procedure["limit_settlement"])])


def _ranges(readings: list[Reading]) -> Iterator[Block]:
    rows: list[list[Cell]] = [
        [_CASES[key], number(n), fixed(100 * low, 2), fixed(100 * high, 2)]
        for key, (n, low, high) in settlement_ranges(readings).items()
    ]
    if rows:
        yield Table(
            [Column(""), Column("n"), Column("5 %", "% D"), Column("95 %", "% D")],
            rows,
            Text("Settlement at the allowable load: 90 % range", "許容支持力時の杭頭変位の 90% 区間"),
        )


def tests_table(readings: Sequence[Reading]) -> Table:
    keys = list(dict.fromkeys(key for reading in readings for key in reading.values))
    rows = [
        [
            r.curve.name,
            status_key(r.status),
            *(number(r.values.get(key)) for key in keys),
            join((n.message for n in r.notes), " | "),
        ]
        for r in readings
    ]
    return Table(
        [
            *keyed("test", "status"),
            *(Column(Keyed(key, _VALUES.get(key) or key.replace("_", " ")), Reading.unit(key)) for key in keys),
            *keyed("notes"),
        ],
        rows,
    )


def tests_json(readings: Sequence[Reading], lang: Lang) -> dict[str, Any]:
    tests = [
        {"test": r.curve.name, "kind": "lateral" if r.curve.is_lateral else "vertical", "status": r.status}
        | {
            "values": {key: {"value": value, "unit": r.unit(key)} for key, value in r.values.items()},
            "notes": [n.to_dict(lang) for n in r.notes],
        }
        for r in readings
    ]
    ranges = {
        key: {"count": n, "low": low, "high": high} for key, (n, low, high) in settlement_ranges(list(readings)).items()
    }
    return {"format": FORMAT, "tests": tests, "ranges": ranges}


def _named(validation: Validation) -> dict[str, Validated]:
    return dict(zip(names_of([each.standard for each in validation.results]), validation.results, strict=True))


def ratio_name(inverse: bool) -> Text:
    return (
        Text("calculated / measured", "計算値／実測値") if inverse else Text("measured / calculated", "実測値／計算値")
    )


def validation_document(validation: Validation, inverse: bool) -> Document:
    results = _named(validation)
    blocks = [Paragraph(Text("Ratio: ", "比: ") + ratio_name(inverse)), *draft_footnote(results)]
    for name, result in results.items():
        label = result.standard.vocabulary.label
        lateral, window = result.standard.question.section == "lateral", exact(validation.window)
        shown, has_cautions = 4 if lateral else 2, result.evidence.doubtful > 0
        rows: list[list[Cell]] = [
            [
                *(label(word) or ALL for word in each.group[:shown]),
                number(each.count),
                fixed(each.mean, 3),
                fixed(each.deviation, 3),
                fixed(each.cov, 3),
                *([number(each.evidence.doubtful)] if has_cautions else []),
            ]
            for each in result.accuracy(inverse)
        ]
        columns = [
            Column(METHOD, wraps=True),
            Column(Text("Soil", "土質") if lateral else Text("Tip soil", "先端地盤")),
            Column("N"),
            Column("y/D"),
        ][:shown]
        columns += [
            Column("n"),
            Column(Text("Bias", "バイアス")),
            Column(Text("SD", "標準偏差")),
            Column(Text("COV", "変動係数")),
            *([Column(Text("Cautions", "注意"))] if has_cautions else []),
        ]
        caption = (
            Text(f"N and soil over {window} D below the head", f"N 値と土質は杭頭から {window}D の範囲")
            if lateral
            else Text("Measured: ", "実測値: ") + MEASURES.get(result.standard.header.measured_as or "", "")
        )
        blocks += [
            Heading(name),
            Table(columns, rows, caption)
            if rows
            else Paragraph(Text("No test could be used.", "使える試験がありません。")),
        ]
        blocks += evidence_blocks(result.evidence)
        blocks += cautions_blocks(result.mismatched.notes.grave, result.mismatched.count, TESTS, _MISMATCHED, 3)
        blocks += [Heading(b.text, 3) if isinstance(b, Heading) else b for b in skipped_blocks(result.left_out)]
    blocks += notes_blocks({"": validation.notes})
    plotted = {name: result for name, result in results.items() if result.pairs}
    return Document(
        Text("Accuracy against load tests", "載荷試験による推定精度"),
        [*blocks, *skipped_blocks(validation.left_out), *([accuracy_chart(plotted)] if plotted else [])],
    )


_ALL = Keyed("all", ALL)
_KEYS = ("method", "soil", "N", "displacement", "count", "bias", "sd", "cov")


def validation_table(validation: Validation, inverse: bool) -> Table:
    rows: list[list[Cell]] = []
    results, ratio, on_table = (
        _named(validation),
        Keyed(ratio_name(inverse).en, ratio_name(inverse)),
        notes_cell(validation.notes),
    )
    for name, result in results.items():
        left_out = _left_out_cell(validation, result)
        rows += [
            [
                name,
                ratio,
                *(Keyed(word, result.standard.naming.label(word)) if word else _ALL for word in each.group),
                *map(number, (each.count, each.mean, each.deviation, each.cov, each.evidence.doubtful)),
                join([evidence_cell(each.evidence), on_table], " | "),
                left_out,
            ]
            for each in result.accuracy(inverse)
        ]
    if not rows:
        # A header alone would not say why there are no figures.
        nothing: list[Cell] = [ratio, *[_ALL] * 4, number(0), None, None, None, number(0), on_table]
        rows = [[name, *nothing, _left_out_cell(validation, result)] for name, result in results.items()]
        rows = rows or [["", *nothing, _left_out_cell(validation, None)]]
    return Table(keyed("standard", "ratio", *_KEYS, "with_caution", "notes", "left_out"), rows)


def _left_out_cell(validation: Validation, result: Validated | None) -> Text:
    reasons = [f"{name}: " + reason for name, reason in (*validation.left_out, *(result.left_out if result else ()))]
    if result:
        reasons.append(cautions_cell(result.mismatched.notes.grave, result.mismatched.count, TESTS))
    return join(reasons, " | ")


def validation_json(validation: Validation, inverse: bool, lang: Lang) -> dict[str, Any]:
    def listed(left_out: Sequence[tuple[str, Text]]) -> list[dict[str, str]]:
        return [{"test": name, "reason": reason(lang)} for name, reason in left_out]

    results = [
        r.standard.identity
        | {
            "groups": [
                dict(zip(_KEYS, (*(w or None for w in a.group), a.count, a.mean, a.deviation, a.cov), strict=True))
                | {"with_caution": a.evidence.doubtful}
                for a in r.accuracy(inverse)
            ]
        }
        | {
            "tests": [
                {"test": p.test, "measured": p.measured, "calculated": p.calculated}
                | {"status": status_of(p.notes), "notes": [note.to_dict(lang) for note in dict.fromkeys(p.notes)]}
                for p in r.pairs
            ],
            "left_out": listed(r.left_out),
            **evidence_json(r.evidence, lang),
            "mismatched_notes": r.mismatched.notes.grave.to_list(lang),
        }
        for r in validation.results
    ]
    return {
        "format": FORMAT,
        "ratio": ratio_name(inverse).en,
        "results": results,
        "left_out": listed(validation.left_out),
        "notes": [note.to_dict(lang) for note in validation.notes],
    }
