"""The design file. `docs/design-file.md` describes each key."""

from typing import Annotated, Any

from pydantic import Field

from kijun.base import bounds
from kijun.design import fields as f
from kijun.design.fields import quantity, word
from kijun.reading.model import FORMAT, Format, Model, read_as


def _list_or_file(item: str) -> tuple[Any, Any]:
    """A list that is checked row by row once it is known where its rows are."""
    rows = {"type": "array", "items": {"$comment": item}}
    return read_as(lambda value: value, {"anyOf": [rows, {"type": "string", "description": "A CSV, TSV or xlsx file"}]})


class Pile(Model):
    method: Annotated[str, *word("method")]
    diameter: f.Diameter
    head_depth: f.Depth | None = None
    tip_depth: f.Depth
    column_diameter: f.Diameter | None = None
    root_length: f.Allowance | None = None
    min_embedment: f.Allowance | None = None
    wing_diameter: f.Diameter | None = None
    wing_opening: f.Opening | None = None
    bending_stiffness: Annotated[float, *quantity("kN*m^2")] | None = None
    axial_stiffness: f.Force | None = None


class Measures(Model):
    N: f.NValue | None = None
    c: f.Strength | None = None
    qu: f.Strength | None = None
    E_plate: f.Stress | None = None
    E_borehole: f.Stress | None = None
    E_lab: f.Stress | None = None


class LayerRow(Measures):
    bottom: f.Depth | None = None
    thickness: f.Length | None = None
    top: f.Depth | None = None
    soil: f.Soil
    name: str = ""


class Override(Measures):
    layer: f.Count
    soil: f.Soil | None = None


class SptRow(Model):
    depth: f.Depth
    N: f.NValue


class GroundSection(Model):
    bearing_top: f.Depth | None = None
    layers: Annotated[Any, *_list_or_file("LayerRow")] = None
    spt: Annotated[Any, *_list_or_file("SptRow")] = None
    boring: str | None = None
    spt_cap: f.Factor | None = None
    overrides: list[Override] = Field(default=[], max_length=bounds.LAYERS)


class Loads(Model):
    normal: f.Force | None = None
    seismic: f.Force | None = None


class Factors(Model):
    f_rf: f.Factor
    f_rp: f.Factor


class Lateral(Model):
    condition: Annotated[str, *word("condition")] | None = None
    displacement: f.Length | None = None


_BORINGS = {"anyOf": [{"type": "integer", "minimum": 1}, {"type": "array", "items": {"type": "string"}, "minItems": 1}]}


class BoringCount(Model):
    borings: f.Count


class BoringFiles(Model):
    borings: list[str] = Field(min_length=1, max_length=100)


class Site(Model):
    borings: Annotated[Any, *read_as(lambda value: value, _BORINGS)] = None
    spatial_cov: Annotated[float, *quantity("", "not_negative")] | None = None
    load_tests: list[f.Force] = []
    load_factor: f.Factor | None = None
    standard: str | None = None


class PileRow(Model):
    x: Annotated[float, *quantity("m", "any")]
    piles: f.Count


class FootingLoads(Model):
    V: Annotated[float, *quantity("kN", "any")]
    H: Annotated[float, *quantity("kN", "any")]
    M: Annotated[float, *quantity("kN*m", "any")]


class BarRing(Model):
    count: f.Count
    area: Annotated[float, *quantity("mm^2")]
    cover: f.Length


class Section(Model):
    material: Annotated[str, *word("material")] | None = None
    young_modulus: f.Stress | None = None
    thickness: Annotated[float, *quantity("m", like="wall_thickness")] | None = None
    corrosion: f.Allowance | None = None
    yield_strength: f.Stress | None = None
    concrete_strength: f.Stress | None = None
    bars: list[BarRing] = Field(default=[], max_length=5)


class Foundation(Model):
    rows: list[PileRow] = Field(default=[], max_length=100)
    loads: FootingLoads | None = None
    section: Section | None = None
    tip_support: Annotated[str, *word("tip_support")] | None = None
    survey: Annotated[str, *word("survey")] | None = None
    Kv: Annotated[float, *quantity("kN/m")] | None = None
    MQ_positive: Annotated[float, *quantity("kN*m", "not_negative")] | None = None
    MQ_negative: Annotated[float, *quantity("kN*m", "any")] | None = None
    MY: f.Moment | None = None
    MU: f.Moment | None = None


class DesignFile(Model):
    format: Format = FORMAT
    title: str | None = None
    pile: Pile
    ground: GroundSection | None = None
    loads: Loads | None = None
    factors: Factors | None = None
    lateral: Lateral | None = None
    site: Site | None = None
    foundation: Foundation | None = None
