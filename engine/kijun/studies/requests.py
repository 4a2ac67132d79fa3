"""Studies from their arguments as typed, for the command line and the Python API alike."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from kijun.base.errors import about, brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.design.design import Design
from kijun.design.fields import measure, read_input
from kijun.design.likely import Range
from kijun.design.plausible import is_unusual, unusual_note
from kijun.evaluation.one_design import evaluate
from kijun.library.designs import vocabulary_for
from kijun.library.library import Library, Reference
from kijun.standard.standard import Standard
from kijun.studies import size as sizing
from kijun.studies.axes import read_axes
from kijun.studies.bearing import Seat
from kijun.studies.design_table import in_table
from kijun.studies.family import Family, on_logs
from kijun.studies.impact import Impact
from kijun.studies.options import (
    AGAINST_CHECKS,
    AGAINST_GIVEN_LOAD,
    AGAINST_OWN_LOAD,
    DIAMETERS,
    FamilyOptions,
    SizeOptions,
)
from kijun.studies.selection import choose
from kijun.studies.sweep import Sweep
from kijun.vocabulary.terms import Sign, Vocabulary


def _measure(name: str, written: object, unit: str, sign: Sign = "positive", usual: Range | None = None) -> float:
    with about(name):
        return measure(str(written), unit, sign, usual)


def _inputs(name: str, written: Sequence[str], vocabulary: Vocabulary) -> list[str]:
    """Each argument may be a list with commas."""
    items = (each for listed in written for each in re.split("[,、，]", str(listed)))
    return list(dict.fromkeys(str(read_input(vocabulary.inputs[name], each, vocabulary)) for each in items))


def sweep(
    library: Library,
    design: Design,
    vary: Sequence[str],
    references: Sequence[Reference] | None,
    settings: Sequence[str],
) -> Sweep:
    design, standards = choose(library, design, references, settings)
    return Sweep(library, design, standards, read_axes(vary, design, standards))


def size(
    library: Library,
    design: Design,
    references: Sequence[Reference] | None,
    settings: Sequence[str],
    options: SizeOptions,
) -> sizing.Sizing:
    if lack := design.lack(pile=True, ground=True):
        raise lack
    design, standards = choose(library, design, references, settings)
    demand = _demand(library, design, options)
    if not references and demand.load is None:
        standards = [standard for standard in standards if standard.checks and _has_loads(standard, design)]
    elif not references:
        standards = [standard for standard in standards if demand.against in standard.outputs] or standards
    return sizing.size(
        design,
        standards,
        demand,
        [float(d) for d in _inputs("diameter", options.diameters, design.vocabulary)],
        _measure("step", options.step, "m"),
        _measure("min_length", options.min_length, "m", "not_negative"),
    )


def _has_loads(standard: Standard, design: Design) -> bool:
    """Whether the design calls for any of its checks."""
    return bool(evaluate(standard, design).checks)


def _demand(library: Library, design: Design, options: SizeOptions) -> sizing.Demand:
    seat = Seat(
        library.procedure("ground"),
        None if options.embedment is None else _embedment(options.embedment),
        None if options.stratum is None else _measure("stratum", options.stratum, "m"),
    )
    if options.load is not None:
        load = _measure("load", options.load, "kN", usual=design.vocabulary.inputs["load_normal"].usual)
        return sizing.Demand(load, options.against or AGAINST_GIVEN_LOAD, seat)
    has_footing_loads = bool(design.cases) or any(design.vocabulary.inputs[key].is_of_a_case for key in design.inputs)
    if options.against == AGAINST_CHECKS or (has_footing_loads and not options.against):
        return sizing.Demand(None, AGAINST_CHECKS, seat, is_own_load=True)
    if "load_normal" not in design.inputs:
        raise error(
            Text("there is no load to carry", "支持する荷重がありません"),
            Text(
                'Give --load "2500 kN", or write `loads.normal` in the design.',
                '--load "2500 kN" のように指定するか、設計ファイルに `loads.normal` を書いてください。',
            ),
        )
    own = float(design.inputs["load_normal"])
    return sizing.Demand(own, options.against or AGAINST_OWN_LOAD, seat, is_own_load=True)


def _family(options: FamilyOptions, vocabulary: Vocabulary) -> Family:
    sizes = [float(d) for d in _inputs("diameter", options.diameters or DIAMETERS, vocabulary)]
    known = vocabulary.inputs["diameter"]
    for diameter in sizes:
        if is_unusual(known, diameter):
            raise error(unusual_note(known, diameter).message)
    return Family(
        _inputs("method", options.methods, vocabulary) or vocabulary.choices("method"),
        sizes,
        _embedment(options.embedment),
        _measure("stratum", options.stratum, "m"),
        _measure("head_depth", options.head_depth, "m", "not_negative"),
        _measure("min_length", options.min_length, "m", "not_negative"),
        None if options.wing_ratio is None else _measure("wing_ratio", options.wing_ratio, ""),
    )


def _embedment(typed: object) -> float:
    written = normalise(str(typed))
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
    options: FamilyOptions,
    keep: int,
    lengths: bool,
    laboratory: bool,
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
    vocabulary = vocabulary_for(library, [base, *revisions])
    piles = _family(options, vocabulary)
    usual = replace(_family(FamilyOptions(), vocabulary), min_length=piles.min_length)
    is_delivery = source.is_dir() or source.suffix.lower() == ".zip"
    if not is_delivery and piles != usual:
        raise error(
            Text("a table of designs gives its own piles", "設計の表では杭の諸元は表で決まります"),
            Text(
                "Leave out the options that describe piles, or give a folder of logs.",
                "杭に関するオプションを外すか、柱状図のフォルダーを指定してください。",
            ),
        )
    rules = library.procedure("ground")
    if not is_delivery:
        return Impact(base, revisions, in_table(str(source), vocabulary), keep, lengths, piles.min_length)
    logs = on_logs(str(source), piles, rules, vocabulary, laboratory)
    return Impact(base, revisions, logs, keep, lengths, piles.min_length)
