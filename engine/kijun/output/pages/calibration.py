"""`calibrate` and `reliability`."""

from dataclasses import asdict
from typing import Any

from kijun.base.text import EMPTY, Keyed, Lang, Text, as_text, exact, join
from kijun.calibration.calibrate import Calibration, Fit
from kijun.calibration.estimators import RESAMPLES
from kijun.calibration.reliability import SENSES, Reliability
from kijun.output.charts.calibration import beta_chart, fits_chart
from kijun.output.document import Block, Cell, Column, Document, Heading, Number, Paragraph, Table, fixed, number
from kijun.output.pages.comparison import design_summary, draft_footnote, notes_blocks
from kijun.output.pages.evidence import evidence_blocks, evidence_cell, evidence_json
from kijun.output.pages.impact import skipped_blocks
from kijun.output.pages.keys import key, keyed
from kijun.output.pages.notes import notes_cell
from kijun.reading.model import FORMAT
from kijun.studies.selection import names_of

_ESTIMATES = {
    "slope": Text("slope", "勾配"),
    "plateau": Text("plateau", "上限値"),
    "boundary": Text("boundary", "境界"),
}
_ESTIMATES |= {"exponent": Text("exponent", "指数"), "mean": Text("mean", "平均")}


def fits_table(done: Calibration) -> Table:
    """For CSV and workbooks, which have nowhere but the rows for notes."""
    table, fits = _estimates_table(done), [fit for fit in done.fits for _ in fit.estimates]
    refused = (Text(problem.render("en"), problem.render("ja")) for problem in done.refusals)
    left_out = join([*refused, *(as_text(name) + ": " + reason for name, reason in done.left_out)], " | ")
    columns = [
        Column(Text("With caution", "注意事項のある試験")),
        Column(Text("Notes", "注記"), wraps=True),
        Column(Text("Left out", "除外"), wraps=True),
    ]
    rows: list[list[Cell]] = [
        [*row, number(fit.evidence.doubtful), _notes_on(fit, done), left_out]
        for row, fit in zip(table.rows, fits, strict=True)
    ]
    return Table([*table.columns, *columns], rows)


def _notes_on(fit: Fit, done: Calibration) -> Text:
    own = Text("caution: ", "注意: ") + fit.caution if fit.caution else EMPTY
    return join([own, evidence_cell(fit.evidence), notes_cell(done.general_notes)], " | ")


def _estimates_table(done: Calibration) -> Table:
    columns = [
        Column(Text("Fit", "対象"), wraps=True),
        Column("n"),
        Column(Text("Coefficient", "係数")),
        Column(Text("Value", "推定値")),
    ]
    rows: list[list[Cell]] = [
        [
            fit.title,
            number(fit.count),
            _ESTIMATES[name],
            number(estimate.value),
            number(estimate.low),
            number(estimate.high),
            unit,
        ]
        for fit in done.fits
        for name, (estimate, unit) in fit.estimates.items()
    ]
    return Table([*columns, Column("2.5 %"), Column("97.5 %"), Column(Text("Unit", "単位"))], rows)


def calibration_document(done: Calibration) -> Document:
    (name,) = names_of([done.baseline])
    method = Text(
        f"Intervals are from {RESAMPLES} bootstrap resamples, seed {done.seed}.",
        f"区間はブートストラップ法（{RESAMPLES} 回、乱数の種 {done.seed}）によります。",
    )
    blocks: list[Block] = [_estimates_table(done), Paragraph(method, "info"), *draft_footnote([name])]
    blocks += [Paragraph(as_text(fit.title) + ": " + fit.caution, "caution") for fit in done.fits if fit.caution]
    if rows := [[done.title_of(edit), number(done.current(edit)), number(edit.value)] for edit in done.edits.values()]:
        columns = [Column("", wraps=True), Column(name), Column(Text("Draft", "試案"))]
        blocks += [Heading(Text("The draft, in kN and m", "試案の値（kN、m）")), Table(columns, rows)]
    blocks += [Heading(Text("Not fitted", "推定できなかったもの"))] if done.refusals else []
    blocks += [Paragraph(Text(problem.render("en"), problem.render("ja")), "caution") for problem in done.refusals]
    for fit in done.fits:
        blocks += evidence_blocks(fit.evidence, Text("Notes on the tests: ", "試験の注記: ") + fit.title)
    blocks += notes_blocks({name: done.general_notes})
    return Document(
        Text("Calibration of ", "係数の推定: ") + name, [*blocks, *skipped_blocks(done.left_out), fits_chart(done.fits)]
    )


def calibration_json(done: Calibration, lang: Lang) -> dict[str, Any]:
    fits = [
        {"fit": fit.title, "count": fit.count, "caution": fit.caution and fit.caution(lang)}
        | {"estimates": {name: asdict(estimate) | {"unit": unit} for name, (estimate, unit) in fit.estimates.items()}}
        | evidence_json(fit.evidence, lang)
        for fit in done.fits
    ]
    edits = [{"name": edit.name, "old": done.current(edit), "new": edit.value} for edit in done.edits.values()]
    unused = {
        "refused": [p.render(lang) for p in done.refusals],
        "left_out": [{"name": n, "reason": r(lang)} for n, r in done.left_out],
    }
    return {
        "format": FORMAT,
        "baseline": done.baseline.reference,
        "seed": done.seed,
        "fits": fits,
        "edits": edits,
        **unused,
        "notes": [note.to_dict(lang) for note in done.general_notes],
    }


def reliability_document(found: Reliability) -> Document:
    (name,) = names_of([found.nominal.standard])
    lead = Text(
        f"{name}; {found.samples} samples, seed {found.seed}.",
        f"{as_text(name).ja}、{found.samples} 回、乱数の種 {found.seed}。",
    )
    blocks: list[Block] = [Paragraph(design_summary(found.nominal.design) + "\n" + lead), *draft_footnote([name])]
    for limit, sense in dict.fromkeys((margin.limit, margin.sense) for margin in found.margins):
        own = [margin for margin in found.margins if (margin.limit, margin.sense) == (limit, sense)]
        R = own[0].R
        rows = [
            [
                m.survey_label,
                fixed(m.Q.mean, 0),
                *(fixed(v, 2) for v in (m.Q.cov, m.beta)),
                Number(m.failures, f"{m.failures} !" if m.notes else str(m.failures)),
                *(fixed(v, 2) for v in (m.psi, m.phi, m.psi1, m.psi2)),
            ]
            for m in own
        ]
        columns = [
            Column(Text("Survey", "地盤調査法"), wraps=True),
            Column(Text("Mean MQ", "MQ 平均"), "kN*m"),
            Column(Text("COV", "変動係数")),
            Column("β"),
            Column(Text("Fail", "超過")),
            *map(Column, ("Ψ", "Φ", "Ψ1", "Ψ2")),
        ]
        caption = Text(
            f"Nominal MQ {own[0].Q.nominal:.0f}, {limit} {R.nominal:.0f} kN·m",
            f"特性値 MQ {own[0].Q.nominal:.0f}、{limit} {R.nominal:.0f} kN·m",
        )
        blocks += [
            Heading(f"{limit}, " + SENSES[sense] + f" (βT = {exact(own[0].target)})"),
            Table(columns, rows, caption),
        ]
    scope = Text(
        "β is that of this foundation as it stands. The factors are those that would give it βT, "
        "and hold for it alone. Fail: the samples in which MQ exceeds the limit, with ! where that contradicts β.",
        "β はこの基礎の値です。部分係数はこの基礎が βT となる値で、他の基礎には一般化できません。"
        "「超過」は MQ が耐力を超えた回数で、β と矛盾するものに ! を付けています。",
    )
    return Document(
        Text("Reliability of the bending check", "曲げ照査の信頼性"),
        [*blocks, Paragraph(scope, "info"), *notes_blocks({name: found.notes}), beta_chart(found)],
    )


def reliability_table(found: Reliability) -> Table:
    keys = ("beta", "target", "psi", "phi", "psi1", "psi2")
    columns = keyed("survey", "limit", "sense", *keys)
    columns += [
        Column(Keyed(f"{side}_{part}", f"{side} の{key(part).ja}"), "" if part == "cov" else "kN*m")
        for side in "QR"
        for part in ("nominal", "mean", "cov")
    ]
    columns += keyed("failures", "counted", "notes")
    rows: list[list[Cell]] = [
        [
            Keyed(m.survey, m.survey_label),
            m.limit,
            Keyed(m.sense, SENSES[m.sense]),
            *map(number, (*(getattr(m, each) for each in keys), *vars(m.Q).values(), *vars(m.R).values())),
            *map(number, (m.failures, m.counted)),
            notes_cell([*m.notes, *found.general_notes]),
        ]
        for m in found.margins
    ]
    return Table(columns, rows)


def reliability_json(found: Reliability, lang: Lang) -> dict[str, Any]:
    return {
        "format": FORMAT,
        **found.nominal.standard.identity,
        "samples": found.samples,
        "seed": found.seed,
        "results": [asdict(m) | {"notes": [n.to_dict(lang) for n in m.notes]} for m in found.margins],
        "notes": [n.to_dict(lang) for n in found.notes],
    }
