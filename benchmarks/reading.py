"""Reading logs against decoding and ElementTree alone, and how the readers grow at ten times the usual size.

Give a folder of boring XML; by default it is the reference data beside the checkout.
"""

import io
import re
import sys
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import openpyxl

from harness import ROOT, medians, report
from kijun.design.boring import read_boring
from kijun.library.designs import design_for
from kijun.library.library import Library
from kijun.reading.folder import Uploads
from kijun.reading.tree import parse_yaml
from kijun.studies.compare import compare

PILE = "pile: {method: cast_in_place, diameter: 1 m, tip_depth: 20 m}\n"


def element_tree(data: bytes) -> object:
    try:
        return ElementTree.fromstring(data.decode())
    except UnicodeDecodeError:
        return ElementTree.fromstring(data.decode("cp932"))


def design_of(kind: str, count: int) -> tuple[str, dict[str, bytes]]:
    rows = [(round(30 * (n + 1) / count, 6), ("sand", "clay")[n % 2], 5 + n % 40) for n in range(count)]
    if kind == "yaml":
        return PILE + "ground:\n  layers:\n" + "".join(
            f"  - {{bottom: {b} m, soil: {s}, N: {N}}}\n" for b, s, N in rows
        ), {}
    if kind == "xml":
        layer = "<地質区分><地質区分_深度>{0}</地質区分_深度><地質区分_地質名称1>砂</地質区分_地質名称1></地質区分>"
        test = re.sub(
            r"(</?)_",
            r"\1標準貫入試験_",
            "<_開始深度>{0}</_開始深度><_合計打撃回数>{2}</_合計打撃回数><_合計貫入量>30</_合計貫入量>",
        )
        body = "".join(f"{layer}<標準貫入試験>{test}</標準貫入試験>".format(*row) for row in rows)
        return PILE + "ground: {boring: f}", {
            "f": f'<ボーリング情報 DTD_version="1.10">{body}</ボーリング情報>'.encode()
        }
    table, stream = [("bottom [m]", "soil", "N"), *rows], io.BytesIO()
    if kind == "csv":
        stream.write("".join(",".join(map(str, row)) + "\n" for row in table).encode())
    else:
        book = openpyxl.Workbook()
        for row in table:
            book.active.append(row)
        book.save(stream)
    return PILE + "ground: {layers: f}", {"f": stream.getvalue()}


def peak(run: Callable[[], object]) -> float:
    tracemalloc.start()
    run()
    used = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return used / 2**20


def main() -> None:
    folder = Path(sys.argv[1]) if sys.argv[1:] else ROOT.parent / "shared/data/borings"
    if logs := [path.read_bytes() for path in folder.rglob("*.XML")]:
        ours, theirs = medians(
            lambda: [read_boring(log, "") and 0 for log in logs], lambda: [element_tree(log) is None for log in logs]
        )
        report(f"{len(logs)} logs / decoding and ElementTree", ours, theirs, 1)
    library = Library()

    def run(text: str, files: dict[str, bytes]) -> object:
        return compare(library, design_for(library, parse_yaml(text, ""), Uploads(files)), ["road-revised"])

    for kind in ("yaml", "csv", "xlsx", "xml"):
        for count in (20, 200):
            large, small = (partial(run, *design_of(kind, size)) for size in (10 * count, count))
            report(f"{kind}, {10 * count} layers / {count}: time", *medians(large, small), None)
            report(f"{kind}, {10 * count} layers / {count}: memory", peak(large), peak(small), None, "MiB")


if __name__ == "__main__":
    main()
