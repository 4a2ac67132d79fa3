"""The tables that coefficients are fitted to. A file's kind is told by its columns."""

from typing import Annotated, Any

from kijun.base import bounds
from kijun.base.errors import KijunError, Place, error
from kijun.base.notes import Note
from kijun.base.text import Text
from kijun.calibration.curves import TESTS
from kijun.design.fields import Length, NValue, Soil, Stress, quantity, word
from kijun.design.layers import validate_rows
from kijun.reading.folder import Disk
from kijun.reading.headers import Field, input_field
from kijun.reading.model import Model
from kijun.reading.table import Layout, NoTable, read_table, split_sheet


class Resistance(Model):
    method: Annotated[str, *word("method")]
    soil: Soil
    N: NValue | None = None
    c: Stress | None = None
    f: Stress | None = None
    qd: Stress | None = None


class Modulus(Model):
    soil: Soil
    N: NValue
    E_borehole: Stress


class Plate(Model):
    site: str = ""
    width: Length
    k: Annotated[float, *quantity("kN/m^3")]


_F, _QD = Text("Unit shaft resistance", "周面抵抗力度"), Text("Unit tip resistance", "先端抵抗力度")
_KINDS: dict[type[Model] | None, Layout] = {
    Resistance: Layout(
        Text("measured resistance", "実測抵抗力度"),
        [
            *map(input_field, ("method", "soil", "N", "c")),
            Field("f", _F, "kPa", ("周面摩擦力度",)),
            Field("qd", _QD, "kPa", ("先端支持力度",)),
        ],
        [("method",), ("soil",), ("N", "c"), ("f", "qd")],
    ),
    Modulus: Layout(
        Text("moduli", "変形係数"),
        [*map(input_field, ("soil", "N", "E_borehole"))],
        [("soil",), ("N",), ("E_borehole",)],
    ),
    Plate: Layout(
        Text("plate tests", "平板載荷試験"),
        [
            Field("site", Text("Site", "地点")),
            Field("width", Text("Plate width", "載荷幅"), "m", ("載荷板径",)),
            Field("k", Text("Subgrade reaction", "地盤反力係数"), "kN/m^3", ("kH",)),
        ],
        [("width",), ("k",)],
    ),
    None: TESTS,
}


def read_measurements(reference: str) -> tuple[type[Model] | None, list[tuple[Any, Place]], tuple[Note, ...]]:
    """The kind of the rows, each with its place, and the notes on the table.

    Load tests have the kind None, and are read elsewhere.
    """
    file, sheet = split_sheet(reference)
    data, name = Disk().read(file, bounds.TABLE_BYTES)
    for kind, layout in _KINDS.items():
        try:
            table = read_table(data, name, layout, sheet)
        except NoTable:
            continue
        rows = validate_rows(kind, table.rows) if kind else []
        return kind, [(row, tree.place) for row, tree in zip(rows, table.rows, strict=False)], table.notes
    raise _unknown(name)


def _unknown(name: str) -> KijunError:
    forms = "(method, soil, N | c, f | qd), (soil, N, E_borehole), (width, k), (test, load, displacement)"
    return error(
        Text("this is not a table that coefficients can be fitted to", "係数の推定に使える表ではありません"),
        Text(f"It needs one of these sets of columns: {forms}.", f"次のいずれかの列の組が必要です: {forms}"),
        Place(name, 1),
    )
