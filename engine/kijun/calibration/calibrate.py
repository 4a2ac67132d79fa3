"""Fitting a standard's coefficients to data. The standard's `fitted` key says which coefficient plays which role."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from kijun.arrays.types import Array
from kijun.arrays.value import USED
from kijun.base.cautions import TESTS
from kijun.base.errors import KijunError, Place, Problem, about, collected, error, located
from kijun.base.notes import SEVERITY, Note
from kijun.base.text import EMPTY, Keyed, Text, as_text, figure, join
from kijun.calibration import estimators
from kijun.calibration.drafts import Edit, draft_text
from kijun.calibration.estimators import Estimate
from kijun.calibration.loadtests import Procedure
from kijun.calibration.measurements import Modulus, Plate, Resistance, read_measurements
from kijun.calibration.trials import Evidence, LeftOut, read_trials
from kijun.design.design import Design
from kijun.design.ground import Ground, Layer
from kijun.evaluation.batch import Batch
from kijun.evaluation.one_design import draft_notes
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.wording import pick
from kijun.library.library import Library
from kijun.library.settings import parse_setting
from kijun.reading.table import split_sheet
from kijun.standard.change import is_drastic
from kijun.standard.entries import Constant, Table
from kijun.standard.standard import Standard

Rows = list[tuple[Any, Place]]


@dataclass(frozen=True)
class Fit:
    """One fit and its points. `shape` is plateau, line, power or level; `estimates` has (estimate, unit) by name.

    `caution` is on the fit itself, and `evidence` has the notes on the load tests behind it.
    """

    title: str
    shape: str
    axes: tuple[str, str]
    x: Array
    y: Array
    count: int
    estimates: dict[str, tuple[Estimate, str]]
    caution: Text | None = None
    evidence: Evidence = field(default_factory=Evidence)

    def doubts(self) -> Iterator[Text]:
        if self.caution:
            yield self.caution
        for each in self.evidence.notes.grave:
            yield each.words(self.evidence.count, TESTS)


def _titled(axes: str, words: Sequence[str], done: "Calibration") -> Keyed:
    labels = join(map(done.baseline.naming.label, words), "・")
    return Keyed(f"{axes}: {', '.join(words)}", f"{axes}: {labels.ja}")


@dataclass
class Calibration:
    """`notes` are those on each file of data."""

    library: Library
    baseline: Standard
    seed: int
    fits: list[Fit] = field(default_factory=list)
    edits: dict[str, Edit] = field(default_factory=dict)
    left_out: LeftOut = field(default_factory=list)
    refusals: list[Problem] = field(default_factory=list)
    notes: dict[Path, tuple[Note, ...]] = field(default_factory=dict)

    @property
    def general_notes(self) -> list[Note]:
        """Those on the files and on the baseline, which belong to no one fit."""
        return [*(note for notes in self.notes.values() for note in notes), *draft_notes(self.baseline)]

    def text(self, extends: str) -> str:
        return draft_text(self.baseline, extends, list(self.edits.values()))

    def title_of(self, edit: Edit) -> Keyed:
        entry, naming = self.baseline.entries[edit.entry], self.baseline.naming
        return naming.cell(entry, edit.row, edit.column) if isinstance(entry, Table) else naming.entry(entry)

    def current(self, edit: Edit) -> float | None:
        entry = self.baseline.entries[edit.entry]
        value = entry.rows[edit.row][edit.column].value if isinstance(entry, Table) else getattr(entry, "value", "")
        return None if isinstance(value, str) else float(value)

    @contextmanager
    def refusing(self, title: str, place: Place) -> Iterator[None]:
        """Data that cannot be fitted are reported, and the other groups go on."""
        with collected(self.refusals), located(place), about(title):
            yield

    def assign(self, role: str, estimate: Estimate, count: int, file: Path, row: tuple[str, ...] = ()) -> None:
        name, _, column = self.baseline.header.fitted.get(role, "").partition(".")  # type: ignore[call-overload]
        entry = self.baseline.entries.get(name)
        if not (isinstance(entry, Constant) or (isinstance(entry, Table) and column in entry.rows.get(row, ()))):
            self.left_out.append(
                (
                    Keyed(" ".join([role, *row]), as_text(self.fits[-1].title)),
                    Text("the baseline has no such coefficient", "基準にこの係数がありません"),
                )
            )
            return
        interval = f"{figure(estimate.low, 3)} … {figure(estimate.high, 3)}"
        reason = Text(
            f"estimate {figure(estimate.value)}; n = {count}; 95 % interval {interval}; seed {self.seed}",
            f"推定値 {figure(estimate.value)}、n = {count}、95% 区間 {interval}、乱数の種 {self.seed}",
        )
        edit = Edit(name, estimate.value, file, reason, row if column else (), column)
        fit = self.fits[-1]
        if is_drastic(self.current(edit) or 0, edit.value):
            caution = Text(
                "The fit is implausibly far from the baseline. Check the units of the data.",
                "推定値がもとの基準と極端に異なります。データの単位を確認してください。",
            )
            if caution.en not in (fit.caution or EMPTY).en:
                fit = self.fits[-1] = replace(fit, caution=join([fit.caution or EMPTY, caution], " "))
        on_file = (note.message for note in self.notes.get(file, ()) if SEVERITY[note.level])
        self.edits[edit.name] = replace(edit, doubts=(*fit.doubts(), *on_file))


def calibrate(
    library: Library, baseline: Standard, references: Sequence[str], seed: int, window: float | None = None
) -> Calibration:
    done, procedure = Calibration(library, baseline, seed), Procedure(library)
    files = [(reference, *read_measurements(reference, library.vocabulary)) for reference in references]
    if len({kind for _, kind, *_ in files}) < len(files):
        raise error(
            Text("two files hold the same kind of data", "同じ種類のデータのファイルが 2 つあります"),
            Text("Join them into one table.", "1 つの表にまとめてください。"),
        )
    # bH makes up the difference that the other coefficients leave, so load tests come last.
    for reference, kind, rows, notes in sorted(files, key=lambda each: each[1] is None):
        file = Path(split_sheet(reference)[0])
        done.notes[file] = (*done.notes.get(file, ()), *notes)
        if kind is Resistance:
            _resistance(done, file, rows)
        elif kind is Modulus:
            _modulus(done, file, rows, procedure)
        elif kind is Plate:
            _plates(done, file, rows)
        else:
            _lateral(done, file, reference, procedure, window)
    if not done.fits:
        reasons = [Problem(f"{name}: " + reason) for name, reason in done.left_out[:10]]
        raise KijunError(
            *done.refusals, *reasons, Problem(Text("nothing could be fitted", "推定できた係数がありません"))
        )
    return done


def _row_name(place: Place) -> str:
    return f"{Path(place.file).name}:{place.line}"


def _probe(
    standard: Standard, rule: str, method: str, soil: str, measure: str, x: float
) -> tuple[float | None, set[str]]:
    """A rule's value for a pile in uniform ground, and the cells that it used."""
    if rule not in standard.rules:
        return None, set()
    inputs: dict[str, float | str] = {
        "method": method,
        "diameter": 1.0,
        "column_diameter": 1.0,
        "head_depth": 0.0,
        "tip_depth": 30.0,
    }
    design = Design("", inputs, Ground((Layer(0, 100, soil, "", {measure: float(x)}),)), standard.vocabulary.common)
    with np.errstate(all="ignore"):
        value = evaluator_for(standard, Batch.of(design), traced=True).named(rule)
    return pick(value), {each.code for each in value.marks if each.level == USED}


def _row_for(standard: Standard, rule: str, method: str, soil: str, measure: str) -> tuple[str, ...] | None:
    """The row that the baseline itself reads for this case, if its formula there is a line and a plateau.

    Asking the evaluator finds, say, that gravel takes the sand row, and that a driven tip also depends on embedment.
    """
    fitted: dict[Any, str] = standard.header.fitted
    name, _, column = fitted.get(f"{rule}_per_{measure}", "").partition(".")
    table = standard.entries.get(name)
    (low, used), (high, _) = (_probe(standard, rule, method, soil, measure, x) for x in (1, 1e4))
    for row, cells in table.rows.items() if isinstance(table, Table) else ():
        slope, cap, limit = (
            cells.get(fitted.get(f"{rule}_{role}", "").partition(".")[2])
            for role in (f"per_{measure}", "plateau", "N_limit")
        )
        ceiling = cap or limit
        if isinstance(table, Table) and table.cell_name(row, column) in used and slope and ceiling and low and high:
            if isinstance(slope.value, str) or isinstance(ceiling.value, str):
                return None
            plateau = ceiling.value if cap else slope.value * ceiling.value
            return row if np.allclose([low, high], [float(slope.value), float(plateau)]) else None
    return None


def _resistance(done: Calibration, file: Path, rows: Rows) -> None:
    groups: dict[tuple[str, str, tuple[str, ...], bool], list[tuple[Any, float, Place]]] = {}
    known: dict[tuple[str, ...], tuple[str, ...] | None] = {}
    for row, place in rows:
        soil, method = row.soil_class(done.library.vocabulary), str(row.stated()["method"])
        for rule, y in (("f", row.f), ("qd", row.qd)):
            measure, x = (
                ("c", row.c) if rule == "f" and soil == "clay" and row.c else ("N", row.N.value if row.N else None)
            )
            if y is not None and not (x and np.isfinite(x)):
                done.left_out.append(
                    (_row_name(place), Text("N is missing, zero or a refusal", "N 値がない、0、または貫入不能"))
                )
            elif y is not None:
                case = (rule, method, soil, measure)
                if case not in known:
                    known[case] = _row_for(done.baseline, *case)
                groups.setdefault((rule, measure, known[case] or (method, soil), bool(known[case])), []).append(
                    (x, y, place)
                )
    # Where c and N share a cap, that from c is written last and stands: the paper takes c as the basis in clay.
    for (rule, measure, words, has_form), points in sorted(groups.items(), key=lambda item: item[0][1] == "c"):
        title = _titled(f"{rule} – {measure}", words, done)
        with done.refusing(title, points[0][2]):
            xs, ys = np.array([point[:2] for point in points]).T
            (slope, plateau, boundary), meets = estimators.fit_line_and_plateau(xs, ys, measure, done.seed)
            x_unit = "kPa" if measure == "c" else ""
            estimates = {
                "slope": (slope, "" if x_unit else "kPa"),
                "plateau": (plateau, "kPa"),
                "boundary": (boundary, x_unit),
            }
            caution = (
                None
                if meets
                else Text(
                    "No split meets at its own boundary; the nearest is used.",
                    "境界上で交わる分割がないため、最も近いものを使いました。",
                )
            )
            done.fits.append(
                Fit(
                    title,
                    "plateau",
                    ("c (kPa)" if x_unit else "N", f"{rule} (kPa)"),
                    xs,
                    ys,
                    len(xs),
                    estimates,
                    caution,
                )
            )
            if not has_form:
                done.left_out.append(
                    (
                        title,
                        Text(
                            "the baseline's formula here is not a line and a plateau",
                            "この条件の基準の式はバイリニア型ではありません",
                        ),
                    )
                )
                continue
            done.assign(f"{rule}_per_{measure}", slope, len(xs), file, words)
            by_limit = f"{rule}_N_limit" in done.baseline.header.fitted
            done.assign(
                f"{rule}_N_limit" if by_limit else f"{rule}_plateau",
                boundary if by_limit else plateau,
                len(xs),
                file,
                words,
            )


def _modulus(done: Calibration, file: Path, rows: Rows, procedure: Procedure) -> None:
    groups: dict[str, Rows] = {}
    for row, place in rows:
        if row.N.at_least or row.N.value >= procedure["refusal_N"]:
            done.left_out.append(
                (
                    _row_name(place),
                    Text(
                        "N is only a lower bound, or 50 blows in 10 mm or less",
                        "N 値が下限値のみ、または 50 回で貫入量 10 mm 以下",
                    ),
                )
            )
        else:
            groups.setdefault(row.soil_class(done.library.vocabulary), []).append((row, place))
    for soil, own in groups.items():
        with done.refusing(f"E – N: {soil}", own[0][1]):
            x, y = np.array([(row.N.value, row.E_borehole) for row, _ in own]).T
            estimators.require(x, 3, "N")
            slope = estimators.fit_through_origin(x, y, done.seed)
            done.fits.append(
                Fit(_titled("E – N", [soil], done), "line", ("N", "E (kPa)"), x, y, len(x), {"slope": (slope, "kPa")})
            )
            done.assign("modulus_per_N", slope, len(x), file, (soil,))


def _plates(done: Calibration, file: Path, rows: Rows) -> None:
    with done.refusing("k – B", rows[0][1]):
        x, y = np.array([(row.width, row.k) for row, _ in rows]).T
        site = np.unique([row.site for row, _ in rows], return_inverse=True)[1]
        estimators.require(x, 3, "width")
        exponent = estimators.fit_exponent(x, y, site, done.seed)
        # Each site has its own level. Dividing it out puts them all on one curve, through 1 at a width of 1 m.
        level = np.exp(np.bincount(site, np.log(y / x**exponent.value)) / np.bincount(site))[site]
        done.fits.append(
            Fit("k – B", "power", ("B (m)", "k / k(1 m)"), x, y / level, len(x), {"exponent": (exponent, "")})
        )
        done.assign("width_exponent", exponent, len(x), file)


def _lateral(done: Calibration, file: Path, reference: str, procedure: Procedure, window: float | None) -> None:
    read = read_trials(reference, procedure, [done.baseline], window)
    trials = read.usable
    done.left_out += read.left_out + [
        (t.name, Text("it is not a lateral test", "水平載荷試験ではありません"))
        for t in trials
        if not t.reading.curve.is_lateral
    ]
    measured = [(trial, found) for trial in trials if len(found := trial.measured_kH(procedure.levels)) > 1]
    first, place = procedure.levels[0], Place(str(file), 1)
    with done.refusing("kH – y", place):
        estimators.require(np.arange(len(measured)), 3, "test")
        logs = [np.log([(level / first, k / found[first]) for level, k in found.items()]).T for _, found in measured]
        exponent = estimators.fit_ratio_of_sums(
            np.array([u @ v for u, v in logs]), np.array([u @ u for u, _ in logs]), done.seed
        )
        x, y = np.exp(np.concatenate(logs, axis=1))
        evidence = Evidence.of((trial.name, trial.notes) for trial, _ in measured)
        estimates = {"exponent": (exponent, "")}
        done.fits.append(Fit("kH – y", "power", ("y / y0", "kH / kH(y0)"), x, y, len(logs), estimates, None, evidence))
        done.assign("displacement_exponent", exponent, len(logs), file)
    name = done.baseline.header.fitted.get("bH")
    if name not in done.baseline.entries:
        return
    done.left_out += [
        (t.name, Text("not used for bH: it is not in sand with N ≥ 5", "N ≧ 5 の砂質土でないため bH には使いません"))
        for t, _ in measured
        if not t.sets_bH
    ]
    with done.refusing("bH", place):
        # 式(4.6) and 式(4.7): the measured kH over that of the formula with bH = 1 and the coefficients fitted so far.
        values = {edit.name: f"{edit.value:.4g}" + (" kPa" if edit.row else "") for edit in done.edits.values()} | {
            name: "1"
        }
        unit = done.library.with_settings(
            done.baseline, [parse_setting(f"{key}={value}") for key, value in values.items()]
        )
        chosen = [(trial, found) for trial, found in measured if trial.sets_bH]
        estimators.require(np.arange(len(chosen)), 3, "test")
        runs = [[(k, trial.calculated_kH(unit, level)) for level, k in found.items()] for trial, found in chosen]
        ratios = [[k / (result.number("kH") or np.nan) for k, result in run] for run in runs]
        # The settings make a draft of the baseline, whose notes say nothing of a test.
        of_settings = draft_notes(unit)
        evidence = Evidence.of(
            (trial.name, [*trial.notes, *(note for note in result.notes if note not in of_settings)])
            for (trial, _), run in zip(chosen, runs, strict=True)
            for _, result in run
        )
        bH = estimators.fit_ratio_of_sums(
            np.array([sum(r) for r in ratios]), np.array([len(r) for r in ratios]), done.seed
        )
        x = np.repeat([trial.N or 0 for trial, _ in chosen], [len(r) for r in ratios])
        y = np.concatenate(ratios)
        done.fits.append(Fit("bH", "level", ("N", "bH"), x, y, len(chosen), {"mean": (bH, "")}, None, evidence))
        done.assign("bH", bH, len(chosen), file)
