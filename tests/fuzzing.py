"""Targets that may raise `KijunError` and nothing else."""

import contextlib
from functools import cache

from kijun import KijunError
from kijun.design.boring import read_boring
from kijun.design.design import read_design, read_input
from kijun.evaluation.strata import Strata
from kijun.language.settings import parse_setting
from kijun.reading.decode import decode_lines
from kijun.reading.folder import Uploads
from kijun.reading.tree import parse_yaml
from kijun.review.check import check
from kijun.studies.compare import compare
from support import LIBRARY, ROOT, pile_in, result


def formula(data):
    draft = LIBRARY.with_settings(LIBRARY.get("aij-mean"), [parse_setting("N_tip=" + data.decode(errors="ignore"))])
    result(draft, pile_in([(5, "clay", None), (30, "sand", 20)], "prebored"))


def quantity(data):
    read_input(
        ("diameter", "tip_depth", "qu", "N", "bending_stiffness", "soil")[len(data) % 6], data.decode(errors="ignore")
    )


def boring(data):
    Strata.of([read_boring(data, "log")])


def table(data):
    read_design(
        parse_yaml("{pile: {method: vibro, diameter: 1 m, tip_depth: 2 m}, ground: {layers: t}}", "d"),
        Uploads({"t": data}),
    )


def design(data):
    compare(LIBRARY, read_design(parse_yaml(decode_lines(data, "d"), "d"), Uploads({}))).to_dict("en")


def standard(data):
    for problem in check(lambda: _sealed().from_text(data.decode(errors="ignore"), "s")):
        problem.render("ja")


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
    quantity: [
        each.encode() for each in ("φ1,200mm", "GL-12.5m", "2.5×10⁴ N/mm²", "50/12", ">50", "1e3 kN*m^2", "礫混り砂")
    ],
    boring: _files("tests/files/borings/*"),
    table: _files("tests/files/layers/*sv", "tests/files/layers/merged*"),
    design: _files("examples/*.yaml"),
    standard: _files("examples/what-if/*", "standards/aij-*/*", "standards/kh-new/*", "tests/broken/*case*"),
}


def attempt(target, data):
    with contextlib.suppress(KijunError):
        target(data)
