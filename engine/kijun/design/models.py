"""The design file: its fixed structure here, and its inputs from a vocabulary. `docs/design-file.md` has each key."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import Field, create_model

from kijun.base import bounds
from kijun.design import fields as f
from kijun.design.blows import Blows
from kijun.design.fields import Direction, quantity, reading_of
from kijun.reading.model import FORMAT, Format, Model, Written, as_written, read_as
from kijun.vocabulary.terms import LOADS, Given, Input, Vocabulary

# A list is checked row by row, once it is known where its rows are.
_ROWS = {"anyOf": [{"type": "array"}, {"type": "string", "description": "A CSV, TSV or xlsx file"}]}
_BORINGS = {"anyOf": [{"type": "integer", "minimum": 1}, {"type": "array", "items": {"type": "string"}, "minItems": 1}]}


class Part(Model):
    # The input that each field holds.
    declared: ClassVar[Mapping[str, Input]] = {}

    def stated(self) -> dict[str, Given | Blows]:
        """The inputs that it and its parts give, by key."""
        found: dict[str, Given | Blows] = {}
        for name, value in vars(self).items():
            if isinstance(value, Part):
                found |= value.stated()
            elif value is not None and name in self.declared:
                found[self.declared[name].key] = value
        return found


class LayerRow(Part):
    bottom: f.Depth | None = None
    thickness: f.Length | None = None
    top: f.Depth | None = None
    name: str = ""


class Override(Part):
    layer: f.Count


class SptRow(Part):
    depth: f.Depth


class Origin(Model):
    """The boring that written layers were taken from."""

    file: str = ""
    hole: str = ""
    elevation: Annotated[float, *quantity("m", "any")] | None = None


class GroundSection(Part):
    layers: Annotated[object, *as_written(_ROWS)] = None
    spt: Annotated[object, *as_written(_ROWS)] = None
    boring: str | None = None
    laboratory: str | None = None
    source: Origin | None = None
    spt_cap: f.Factor | None = None
    overrides: list[Override] = []


class BoringCount(Model):
    borings: f.Count


class BoringFiles(Model):
    borings: list[str] = Field(min_length=1, max_length=100)


class Site(Part):
    borings: Annotated[object, *as_written(_BORINGS)] = None
    load_tests: list[f.Force] = []
    standard: str | None = None


Position = Annotated[float, *quantity("m", "any")]


class PileRow(Model):
    x: Position
    piles: f.Count


class BarRing(Model):
    count: f.Count
    area: Annotated[float, *quantity("mm^2")]
    cover: f.Length


class Section(Part):
    bars: list[BarRing] = Field(default=[], max_length=5)


class PileGrid(Model):
    """A pile stands at each x with each y."""

    x: list[Position] = Field(min_length=1, max_length=100)
    y: list[Position] = Field(min_length=1, max_length=100)


class CaseRow(Part):
    name: Written
    direction: Annotated[Direction, *read_as(f.read_direction, {"enum": ["x", "y"]})] = "x"


class Foundation(Part):
    rows: list[PileRow] = Field(default=[], max_length=100)
    grid: PileGrid | None = None
    cases: Sequence[CaseRow] | None = None
    section: Section | None = None


class DesignFile(Part):
    format: Format = FORMAT
    title: str | None = None
    pile: Part | None = None
    ground: GroundSection | None = None
    site: Site | None = None
    foundation: Foundation | None = None


_STRUCTURE: dict[str, type[Part]] = {
    "ground": GroundSection,
    "site": Site,
    "foundation": Foundation,
    "foundation.section": Section,
}
P = TypeVar("P", bound=Part)
# As `create_model` takes them.
_Fields = dict[str, Any]


class Models:
    """The models of a design under one vocabulary."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary

    @cached_property
    def file(self) -> type[DesignFile]:
        return self._section(DesignFile, "DesignFile", "")

    @cached_property
    def layer(self) -> type[LayerRow]:
        inputs = self.vocabulary.per("layer")
        return self.holding(LayerRow, "LayerRow", inputs, [known for known in inputs if known.required])

    @cached_property
    def test(self) -> type[SptRow]:
        blows = self.vocabulary.inputs["N"]
        return self.holding(SptRow, "SptRow", [blows, *self.vocabulary.per("test")], [blows])

    def holding(
        self,
        base: type[P],
        name: str,
        inputs: Iterable[Input],
        required: Iterable[Input] = (),
        parts: Mapping[str, Any] = {},
    ) -> type[P]:
        """A key that a standard chose may be any name at all, so it is only the alias of its field."""
        fields, declared = _Fields(), dict[str, Input]()
        for number, known in enumerate(each for each in inputs if each.last_key not in base.model_fields):
            annotation = Annotated[object, *reading_of(known, self.vocabulary)]
            fields[f"input{number}"] = (
                (annotation, Field(alias=known.last_key))
                if known in required
                else (annotation | None, Field(None, alias=known.last_key))
            )
            declared |= {} if known.only_listed else {f"input{number}": known}
        made: type[P] = create_model(name, __base__=base, **fields, **parts)
        made.declared = declared
        return made

    def _section(self, base: type[P], name: str, path: str) -> type[P]:
        prefix = f"{path}." if path else ""
        below = [known for known in self.vocabulary.per("design") if known.path.startswith(prefix)]
        inputs = [known for known in below if known.path == prefix + known.last_key]
        keys = [known.path.removeprefix(prefix).partition(".")[0] for known in below if known not in inputs]
        keys += (
            [] if path else sorted(self.vocabulary.sections - {known.path for known in inputs} - {"format", "title"})
        )
        parts = _Fields()
        for number, key in enumerate(dict.fromkeys(keys)):
            own = _STRUCTURE.get(prefix + key, Part)
            part = self._section(own, key.title() if own is Part else own.__name__, prefix + key)
            parts[key if key in base.model_fields else f"part{number}"] = (part | None, Field(None, alias=key))
        if base is GroundSection:
            override = self.holding(Override, "Override", self.vocabulary.per("layer"))
            parts["overrides"] = (list[override], Field(default=[], max_length=bounds.LAYERS))  # type: ignore[valid-type]
        if base is Foundation:
            case = self.holding(CaseRow, "CaseRow", self.vocabulary.per("case"), _required_of_a_case(self.vocabulary))
            listed = Field(None, min_length=1, max_length=bounds.LOAD_CASES)
            parts["cases"] = (list[case] | None, listed)  # type: ignore[valid-type]
        return self.holding(base, name, inputs, required_in(path, self.vocabulary), parts)


@lru_cache(maxsize=64)
def models_of(vocabulary: Vocabulary) -> Models:
    return Models(vocabulary)


def _required_of_a_case(vocabulary: Vocabulary) -> list[Input]:
    return [known for known in vocabulary.per("case") if known.required]


def required_in(section: str, vocabulary: Vocabulary) -> list[Input]:
    """The inputs that a design must give if it has this section. Other than a pile or loads, one that holds a
    standard's own inputs may be there for those alone.
    """
    inputs = [known for known in vocabulary.per("design") if known.path.startswith(f"{section}.")]
    if section not in ("pile", LOADS) and not all(known.is_common for known in inputs):
        return []
    return [known for known in inputs if known.required and known.path == f"{section}.{known.last_key}"]
