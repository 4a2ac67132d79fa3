"""The tables that coefficients are fitted to. A file's kind is told by its columns."""

from dataclasses import dataclass
from typing import Annotated

from kijun.base import bounds
from kijun.base.errors import KijunError, Place, error
from kijun.base.notes import Note
from kijun.base.text import Text
from kijun.calibration.curves import tests_table
from kijun.design.blows import Blows
from kijun.design.fields import Length, quantity, read_soil
from kijun.design.layers import validate_rows
from kijun.design.models import Part, models_of
from kijun.reading.folder import Disk
from kijun.reading.headers import Field
from kijun.reading.table import Layout, NoTable, read_table, split_sheet
from kijun.vocabulary.terms import Vocabulary

Stress = Annotated[float, *quantity("kPa")]


class Sampled(Part):
    """A row that has inputs of the vocabulary among its columns."""

    def soil_class(self, vocabulary: Vocabulary) -> str:
        return read_soil(str(self.stated()["soil"]), vocabulary) or "other"

    @property
    def N(self) -> Blows | None:
        return blows if isinstance(blows := self.stated().get("N"), Blows) else None


class Resistance(Sampled):
    c: Stress | None = None
    f: Stress | None = None
    qd: Stress | None = None


class Modulus(Sampled):
    E_borehole: Stress


class Plate(Part):
    site: str = ""
    width: Length
    k: Annotated[float, *quantity("kN/m^3")]


@dataclass(frozen=True)
class _Kind:
    """`inputs` are the columns that the vocabulary describes, and `needed` those of them that each row must fill."""

    what: Text
    inputs: tuple[str, ...]
    needed: tuple[str, ...]
    others: tuple[Field, ...]
    required: tuple[tuple[str, ...], ...]

    def layout(self, vocabulary: Vocabulary) -> Layout:
        return Layout(
            self.what, [*(vocabulary.inputs[name].column() for name in self.inputs), *self.others], self.required
        )

    def model(self, row: type[Part], vocabulary: Vocabulary) -> type[Part]:
        inputs, needed = ([vocabulary.inputs[name] for name in names] for names in (self.inputs, self.needed))
        return models_of(vocabulary).holding(row, row.__name__, inputs, needed)


_F, _QD = Text("Unit shaft resistance", "周面抵抗力度"), Text("Unit tip resistance", "先端抵抗力度")
_KINDS: dict[type[Part], _Kind] = {
    Resistance: _Kind(
        Text("measured resistance", "実測抵抗力度"),
        ("method", "soil", "N", "c"),
        ("method", "soil"),
        (Field("f", _F, "kPa", ("周面摩擦力度",)), Field("qd", _QD, "kPa", ("先端支持力度",))),
        (("method",), ("soil",), ("N", "c"), ("f", "qd")),
    ),
    Modulus: _Kind(
        Text("moduli", "変形係数"), ("soil", "N", "E_borehole"), ("soil", "N"), (), (("soil",), ("N",), ("E_borehole",))
    ),
    Plate: _Kind(
        Text("plate tests", "平板載荷試験"),
        (),
        (),
        (
            Field("site", Text("Site", "地点")),
            Field("width", Text("Plate width", "載荷幅"), "m", ("載荷板径",)),
            Field("k", Text("Subgrade reaction", "地盤反力係数"), "kN/m^3", ("kH",)),
        ),
        (("width",), ("k",)),
    ),
}


def read_measurements(
    reference: str, vocabulary: Vocabulary
) -> tuple[type[Part] | None, list[tuple[Part, Place]], tuple[Note, ...]]:
    """The kind of the rows, each with its place, and the notes on the table.

    Load tests have the kind None, and are read elsewhere.
    """
    file, sheet = split_sheet(reference)
    data, name = Disk().read(file, bounds.TABLE_BYTES)
    for row in (*_KINDS, None):
        try:
            table = read_table(data, name, _KINDS[row].layout(vocabulary) if row else tests_table(vocabulary), sheet)
        except NoTable:
            continue
        rows = validate_rows(_KINDS[row].model(row, vocabulary), table.rows) if row else []
        return row, [(each, tree.place) for each, tree in zip(rows, table.rows, strict=False)], table.notes
    raise _unknown(name)


def _unknown(name: str) -> KijunError:
    forms = "(method, soil, N | c, f | qd), (soil, N, E_borehole), (width, k), (test, load, displacement)"
    return error(
        Text("this is not a table that coefficients can be fitted to", "係数の推定に使える表ではありません"),
        Text(f"It needs one of these sets of columns: {forms}.", f"次のいずれかの列の組が必要です: {forms}"),
        Place(name, 1),
    )
