"""`calibrate` and `reliability`."""

from dataclasses import asdict
from typing import Any

from kijun.base.text import Lang, Text, exact
from kijun.calibration.calibrate import Calibration
from kijun.calibration.estimators import RESAMPLES
from kijun.calibration.reliability import Reliability
from kijun.output.charts.calibration import SENSES, beta_chart, fits_chart
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, fixed, number
from kijun.output.pages.comparison import draft_footnote, notes_blocks, pile_summary
from kijun.output.pages.impact import skipped_blocks
from kijun.reading.model import FORMAT
from kijun.reading.vocabulary import vocabulary
from kijun.studies.selection import names_of

_ESTIMATES = {
    "slope": Text("slope", "勾配"),
    "plateau": Text("plateau", "上限値"),
    "boundary": Text("boundary", "境界"),
}
_ESTIMATES |= {"exponent": Text("exponent", "指数"), "mean": Text("mean", "平均")}


def fits_table(done: Calibration) -> Table:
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
        f"区間はブートストラップ法（{RESAMPLES} 回、seed {done.seed}）によります。",
    )
    blocks: list[Block] = [fits_table(done), Paragraph(method, "info"), *draft_footnote([name])]
    blocks += [Paragraph(f"{fit.title}: " + fit.caution, "caution") for fit in done.fits if fit.caution]
    if rows := [[edit.name, number(done.current(edit)), number(edit.value)] for edit in done.edits.values()]:
        columns = [Column("", wraps=True), Column(name), Column(Text("Draft", "試案"))]
        blocks += [Heading(Text("The draft, in kN and m", "試案の値（kN、m）")), Table(columns, rows)]
    blocks += [Heading(Text("Not fitted", "推定できなかったもの"))] if done.refusals else []
    blocks += [Paragraph(Text(problem.render("en"), problem.render("ja")), "caution") for problem in done.refusals]
    return Document(
        Text("Calibration of ", "係数の推定: ") + name, [*blocks, *skipped_blocks(done.left_out), fits_chart(done.fits)]
    )


def calibration_json(done: Calibration, lang: Lang) -> dict[str, Any]:
    fits = [
        {"fit": fit.title, "count": fit.count, "caution": fit.caution and fit.caution(lang)}
        | {"estimates": {name: asdict(estimate) | {"unit": unit} for name, (estimate, unit) in fit.estimates.items()}}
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
    }


def reliability_document(found: Reliability) -> Document:
    (name,) = names_of([found.nominal.standard])
    lead = Text(
        f"{name}; {found.samples} samples, seed {found.seed}.", f"{name}、{found.samples} 回、seed {found.seed}。"
    )
    blocks: list[Block] = [Paragraph(pile_summary(found.nominal.design) + "\n" + lead), *draft_footnote([name])]
    for limit, sense in dict.fromkeys((margin.limit, margin.sense) for margin in found.margins):
        own = [margin for margin in found.margins if (margin.limit, margin.sense) == (limit, sense)]
        R = own[0].R
        rows = [
            [
                vocabulary().label(m.survey),
                fixed(m.Q.mean, 0),
                *(fixed(v, 2) for v in (m.Q.cov, m.beta, m.psi, m.phi, m.psi1, m.psi2)),
            ]
            for m in own
        ]
        columns = [
            Column(Text("Survey", "地盤調査法"), wraps=True),
            Column(Text("Mean MQ", "MQ 平均"), "kN*m"),
            *map(Column, ("COV", "β", "Ψ", "Φ", "Ψ1", "Ψ2")),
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
        "and hold for it alone.",
        "β はこの基礎の値です。部分係数はこの基礎が βT となる値で、他の基礎には一般化できません。",
    )
    return Document(
        Text("Reliability of the bending check", "曲げ照査の信頼性"),
        [*blocks, Paragraph(scope, "info"), *notes_blocks({name: found.notes}), beta_chart(found)],
    )


def reliability_table(found: Reliability) -> Table:
    keys = ("beta", "target", "psi", "phi", "psi1", "psi2")
    columns = [*map(Column, ("survey", "limit", "sense", *keys))]
    columns += [
        Column(f"{side}_{key}", "" if key == "cov" else "kN*m") for side in "QR" for key in ("nominal", "mean", "cov")
    ]
    rows: list[list[Cell]] = [
        [
            m.survey,
            m.limit,
            m.sense,
            *map(number, (*(getattr(m, key) for key in keys), *vars(m.Q).values(), *vars(m.R).values())),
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
        "results": list(map(asdict, found.margins)),
        "notes": [n.to_dict(lang) for n in found.notes],
    }
