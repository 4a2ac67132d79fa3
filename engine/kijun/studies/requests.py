"""Studies from their arguments as typed, for the command line and the Python API alike."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from kijun.base.errors import about, brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.design.design import Design, read_input
from kijun.design.fields import Sign, measure
from kijun.design.plausible import is_unusual, unusual_note
from kijun.language.library import Library, Reference
from kijun.reading.vocabulary import vocabulary
from kijun.studies import size as sizing
from kijun.studies.axes import read_axes
from kijun.studies.impact import Impact
from kijun.studies.population import Family, in_table, on_logs
from kijun.studies.selection import choose
from kijun.studies.sweep import Sweep

_DIAMETERS = ("0.6 m", "0.8 m", "1 m", "1.2 m")


def _measure(name: str, written: object, unit: str, sign: Sign = "positive") -> float:
    with about(name):
        return measure(str(written), unit, sign)


def _inputs(name: str, written: Sequence[str]) -> list[float | str]:
    """Each argument may be a list with commas."""
    with about(name):
        return list(
            dict.fromkeys(read_input(name, each) for listed in written for each in re.split("[,、，]", str(listed)))
        )


def sweep(
    library: Library,
    design: Design,
    vary: Sequence[str],
    references: Sequence[Reference] | None,
    settings: Sequence[str],
) -> Sweep:
    standards = choose(library, design, references, settings)
    return Sweep(library, design, standards, read_axes(vary, design, standards))


def size(
    library: Library,
    design: Design,
    references: Sequence[Reference] | None,
    settings: Sequence[str],
    load: str,
    against: str,
    diameters: Sequence[str],
    step: str,
    min_length: str,
) -> sizing.Sizing:
    standards = choose(library, design, references, settings)
    standards = (
        standards if references else [standard for standard in standards if against in standard.outputs] or standards
    )
    lengths = _measure("step", step, "m"), _measure("min_length", min_length, "m", "not_negative")
    return sizing.size(
        design,
        standards,
        _measure("load", load, "kN"),
        against,
        [float(d) for d in _inputs("diameter", diameters)],
        *lengths,
    )


def family(
    methods: Sequence[str],
    diameters: Sequence[str],
    embedment: str,
    stratum: str,
    head_depth: str,
    min_length: str,
    wing_ratio: float | None,
) -> Family:
    sizes, known = [float(d) for d in _inputs("diameter", diameters or _DIAMETERS)], vocabulary().inputs["diameter"]
    for diameter in sizes:
        if is_unusual(known, diameter):
            raise error(unusual_note(known, diameter).message)
    return Family(
        [str(method) for method in _inputs("method", methods)] or vocabulary().choices("method"),
        sizes,
        _embedment(normalise(str(embedment))),
        _measure("stratum", stratum, "m"),
        _measure("head_depth", head_depth, "m", "not_negative"),
        _measure("min_length", min_length, "m", "not_negative"),
        None if wing_ratio is None else _measure("wing_ratio", wing_ratio, ""),
    )


def _embedment(written: str) -> float:
    if not re.fullmatch(r"[\d.]+\s*D?", written):
        raise error(
            Text(
                f"embedment: `{brief(written)}` is not a number of diameters",
                f"根入れ `{brief(written)}` は杭径の倍数ではありません",
            ),
            Text("Write it as `1 D` or `1.5 D`.", "`1 D`、`1.5 D` のように書いてください。"),
        )
    return _measure("embedment", written.removesuffix("D"), "", "not_negative")


def impact(
    library: Library,
    source: Path,
    baseline: Reference,
    references: Sequence[Reference],
    settings: Sequence[str],
    piles: Family,
    keep: int,
    lengths: bool,
) -> Impact:
    base = library.runnable(baseline)
    named = [library.runnable(reference) for reference in references]
    revisions = library.beside_settings(named, settings) if named else library.beside_settings([base], settings)[1:]
    if not revisions:
        raise error(
            Text("there is no revision to assess", "比較する基準がありません"),
            Text(
                "Name one with -s, or change the baseline with --set.",
                "-s で指定するか、--set で比較元を変更してください。",
            ),
        )
    usual = family((), (), "1 D", "5 m", "0 m", "0 m", None)
    if not source.is_dir() and replace(piles, min_length=0.0) != usual:
        raise error(
            Text("a table of designs gives its own piles", "設計の表では杭の諸元は表で決まります"),
            Text(
                "Leave out the options that describe piles, or give a folder of logs.",
                "杭に関するオプションを外すか、柱状図のフォルダーを指定してください。",
            ),
        )
    population = (
        on_logs(source, piles, library.get(vocabulary().procedures["ground"]))
        if source.is_dir()
        else in_table(str(source))
    )
    return Impact(base, revisions, population, keep, lengths, piles.min_length)
