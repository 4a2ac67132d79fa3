"""Targets that may raise `KijunError` and nothing else."""

import contextlib
from functools import cache

from kijun import KijunError
from kijun.design.boring import read_boring
from kijun.design.fields import read_input
from kijun.evaluation.strata import Strata
from kijun.library.designs import design_for
from kijun.library.settings import parse_setting
from kijun.output.pages.explanation import explanation_blocks
from kijun.reading.decode import decode_lines
from kijun.reading.folder import Uploads
from kijun.reading.tree import parse_yaml
from kijun.review.check import check
from kijun.studies.compare import compare
from support import LIBRARY, ROOT, VOCABULARY, pile_in, result
from worked import TESTED, run
from worked import standard as worked_standard


def formula(data):
    draft = LIBRARY.with_settings(LIBRARY.get("aij-mean"), [parse_setting("N_tip=" + data.decode(errors="ignore"))])
    result(draft, pile_in([(5, "clay", None), (30, "sand", 20)], "prebored"))


@cache
def _over_depth():
    rules = "y: {per: depth, unit: kPa, formula: 1 kPa}\nt: {per: test, formula: N_spt}\n"
    return worked_standard(rules + 'x: {formula: "highest(t, 0 m, 9 m) * mean(y, 1 m, 13 m) / 1 kPa"}')


def format_2_formula(data):
    target = ("x", "y", "t")[data[0] % 3 if data else 0]
    setting = parse_setting(f"{target}=" + data[1:].decode(errors="ignore"))
    list(explanation_blocks("", run(LIBRARY.with_settings(_over_depth(), [setting]), TESTED)))


def quantity(data):
    name = ("diameter", "tip_depth", "qu", "N", "bending_stiffness", "soil")[len(data) % 6]
    read_input(VOCABULARY.inputs[name], data.decode(errors="ignore"), VOCABULARY)


def boring(data):
    Strata.of([read_boring(data, "log")], VOCABULARY)


def table(data):
    tree = parse_yaml("{pile: {method: vibro, diameter: 1 m, tip_depth: 2 m}, ground: {layers: t}}", "d")
    design_for(LIBRARY, tree, Uploads({"t": data}), [_over_depth()])


def design(data):
    compare(LIBRARY, design_for(LIBRARY, parse_yaml(decode_lines(data, "d"), "d"), Uploads({}))).to_dict("en")


def standard(data):
    for problem in check(lambda: _sealed().from_text(data.decode(errors="ignore"), "s")):
        problem.render("ja")


def format_2_standard(data):
    standard(data)


@cache
def _sealed():
    return LIBRARY.sealed_copy()


def _files(*patterns):
    return [path.read_bytes() for pattern in patterns for path in sorted(ROOT.glob(pattern))]


SAMPLES = {
    formula: [
        b"mean(N_spt, tip_depth - D, tip_depth + 3 * D)",
        b"max(1, (D / 0.3 m)**(-3/4)) * first(at(N, 2 m), 5)",
        b"integral(soil in [sand] and not N < 4, 0 m, 9 m) / 1 m",
    ],
    format_2_formula: [
        b"0lowest(t, 1 m, 5 m, soil == sand) + mean_of_tests(fines, 0 m, 9 m) + round(asin(1/2) / 10 deg)",
        b"1integral(w, 0 m, z) - 10/3 kN/m3 * max(z - water, 0 m) * sin(30 deg + 1 rad * z / layer_bottom)",
        b"1floor(z / 1 m) * highest(integral(w, layer_top, z), z - 1 m, z + 1 m, not z < 2 m) * 2 m^(1/2) / 1 m^(1/2)",
        b"2mean_of_tests(N_spt, z - 1 m, z + 1 m, fines <= 35 %) * at(y, z / 2) / 1 kPa + 1/2 %",
    ],
    quantity: [
        each.encode() for each in ("φ1,200mm", "GL-12.5m", "2.5×10⁴ N/mm²", "50/12", ">50", "1e3 kN*m^2", "礫混り砂")
    ],
    boring: _files("tests/files/borings/*"),
    table: _files("tests/files/layers/*sv", "tests/files/layers/merged*"),
    design: _files("examples/*.yaml"),
    standard: _files("examples/what-if/*", "standards/aij-*/*", "standards/kh-new/*", "tests/broken/*case*"),
    format_2_standard: _files("tests/files/standards/*", "tests/broken/band_*", "tests/broken/chart_*"),
}


def attempt(target, data):
    with contextlib.suppress(KijunError):
        target(data)
