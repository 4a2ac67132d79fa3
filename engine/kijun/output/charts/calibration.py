"""Charts of load tests and of what is fitted to them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from kijun.base.text import Lang, Text, as_text, printable
from kijun.calibration.calibrate import Fit
from kijun.calibration.loadtests import Reading
from kijun.calibration.reliability import SENSES, Reliability
from kijun.calibration.validation import Validated
from kijun.output.charts.style import INK, panel_size, panels, series
from kijun.output.document import Chart

MOST_PANELS = 60
_POINT = {"linestyle": "", "marker": "o", "markersize": 3.5, "color": "black", "markerfacecolor": "white"}


def curves_chart(readings: Sequence[Reading], limit: float) -> Chart:
    shown = readings[:MOST_PANELS]

    def draw(figure: Any, lang: Lang) -> None:
        for axes, reading in zip(panels(figure, len(shown)), shown, strict=True):
            curve, backbone = reading.curve, reading.backbone
            kept = backbone.steps if backbone else curve.virgin
            axes.plot(1000 * curve.movement[kept], curve.load[kept], **_POINT)
            axes.plot(1000 * curve.movement[~kept], curve.load[~kept], "x", color="0.55", markersize=3.5)
            if reading.fit and backbone:
                mark = limit * curve.facts["diameter"] if "R10" in reading.values else 0
                # The fit says nothing of a pile after it has failed.
                end = curve.movement[backbone.falls[-1].peak] if backbone.ultimate else max(backbone.reach, mark) * 1.03
                x = np.linspace(0, end, 120)
                axes.plot(1000 * x, reading.fit.load(x), "-" if reading.values else ":", color=INK, zorder=1)
                for fall in backbone.falls:
                    steps = [fall.peak, *fall.steps]
                    axes.plot(1000 * curve.movement[steps], curve.load[steps], "--", color=INK, zorder=1)
                if mark:
                    axes.plot(1000 * mark, reading.values["R10"], "s", color=INK, markersize=4)
                    axes.annotate(
                        "R10", (1000 * mark, reading.values["R10"]), (0, -11), textcoords="offset points", ha="right"
                    )
            note = "" if reading.values else Text(" (no values)", "（値なし）")(lang)
            axes.set(
                title=printable(curve.name[:24]) + note,
                xlim=(0, None),
                ylim=(0, None),
                xlabel=Text("movement (mm)", "変位 (mm)")(lang),
                ylabel=Text("load (kN)", "荷重 (kN)")(lang),
            )

    count = f" (1–{len(shown)} / {len(readings)})" if len(shown) < len(readings) else ""
    return Chart(
        Text("Weibull curves over their points; × is unloading", "ワイブル曲線と計測点（× は除荷・再載荷）") + count,
        draw,
        panel_size(len(shown)),
    )


def accuracy_chart(results: dict[str, Validated]) -> Chart:
    def draw(figure: Any, lang: Lang) -> None:
        for axes, (name, result) in zip(panels(figure, len(results)), results.items(), strict=True):
            top = 1.08 * max((max(pair.measured, pair.calculated) for pair in result.pairs), default=1)
            axes.plot((0, top), (0, top), color="0.5", linewidth=0.7)
            for kind in dict.fromkeys(pair.groups[0][0] or pair.groups[0][1] for pair in result.pairs):
                own = [pair for pair in result.pairs if kind in pair.groups[0][:2]]
                style = series(result.standard.codes.get(kind, 0)) | {"linestyle": ""}
                axes.plot(
                    [p.measured for p in own],
                    [p.calculated for p in own],
                    label=result.standard.vocabulary.label(kind)(lang),
                    **style,
                )
            unit = "kN" if result.standard.question.section == "pile" else "kN/m³"
            axes.set(title=as_text(name)(lang), xlim=(0, top), ylim=(0, top), aspect="equal")
            axes.set(
                xlabel=Text("measured", "実測値")(lang) + f" ({unit})",
                ylabel=Text("calculated", "計算値")(lang) + f" ({unit})",
            )
            axes.locator_params(nbins=4)
            if result.pairs:
                axes.legend(fontsize=6, loc="upper left", handletextpad=0, borderpad=0)

    return Chart(Text("Calculated against measured", "計算値と実測値"), draw, panel_size(len(results)))


def fits_chart(fits: Sequence[Fit]) -> Chart:
    def draw(figure: Any, lang: Lang) -> None:
        for axes, fit in zip(panels(figure, len(fits)), fits, strict=True):
            first, *rest = (estimate.value for estimate, _ in fit.estimates.values())
            x = np.linspace(fit.x.min() if fit.shape == "power" else 0, 1.05 * fit.x.max(), 200)
            y = (
                np.minimum(first * x, rest[0])
                if fit.shape == "plateau"
                else first * x
                if fit.shape == "line"
                else x**first
            )
            axes.plot(fit.x, fit.y, **_POINT)
            axes.plot(x, np.full_like(x, first) if fit.shape == "level" else y, color=INK, linewidth=1.6)
            axes.margins(y=0.15)
            axes.set(
                title=as_text(fit.title)(lang), xlabel=fit.axes[0], ylabel=fit.axes[1], xlim=(0, None), ylim=(0, None)
            )

    return Chart(Text("The fits over their points", "推定線とデータ"), draw, panel_size(len(fits)))


def beta_chart(found: Reliability) -> Chart:
    limits = list(dict.fromkeys(margin.limit for margin in found.margins))

    def draw(figure: Any, lang: Lang) -> None:
        for axes, limit in zip(figure.subplots(1, len(limits), sharey=True, squeeze=False)[0], limits, strict=True):
            own = [margin for margin in found.margins if margin.limit == limit]
            for index, sense in enumerate(dict.fromkeys(margin.sense for margin in own)):
                rows = [margin for margin in own if margin.sense == sense]
                axes.plot(
                    [m.beta for m in rows],
                    [m.survey_label(lang) for m in rows],
                    label=SENSES[sense](lang),
                    **series(index),
                )
            for m in (margin for margin in own if margin.notes):
                axes.annotate("!", (m.beta, m.survey_label(lang)), (5, 2), textcoords="offset points")
            axes.axvline(own[0].target, color="0.4", linestyle=":", label="βT")
            axes.set(title=limit, xlabel="β", ylim=(len(rows) - 0.6, -0.4))
            axes.grid(True, axis="x")
        figure.legend(*axes.get_legend_handles_labels(), loc="outside lower right", ncols=3)

    title = Text("Reliability index by kind of survey", "地盤調査法ごとの信頼性指標")
    if any(margin.notes for margin in found.margins):
        title += Text("; ! is contradicted by the count of failures", "（! は超過回数と矛盾）")
    return Chart(title, draw, (7.0, 2.9))
