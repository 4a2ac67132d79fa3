"""The table of layers. A change of a value in a log is an override. A change of its shape writes the layers out."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from kijun.base.errors import KijunError
from kijun.base.text import Lang, Text
from kijun.design.design import read_design
from kijun.design.ground import Ground, Layer
from kijun.output.pages.starter import ground_yaml
from kijun.reading.folder import Uploads
from kijun.reading.tree import Tree, parse_yaml
from kijun.vocabulary.terms import Input, Vocabulary
from kijun.web.fields import Cells, Field, Json, at

LAYERS, OVERRIDES = ["ground", "layers"], ["ground", "overrides"]
_BOTTOM, _NAME = Field("bottom", Text("Bottom", "下端深度"), "m"), Field("name", Text("Name", "土質名"))
_KEPT = ("layers", "boring", "laboratory", "source", "spt", "spt_cap")


@dataclass
class Layers:
    design: Tree
    uploads: Uploads
    vocabulary: Vocabulary

    def _read(self, *keys: str) -> Ground:
        section = self.design.fields["ground"]
        own = Tree({key: each for key, each in section.fields.items() if key in keys}, section.place, section.key)
        return read_design(Tree({"ground": own}, self.design.place), self.uploads, self.vocabulary).ground

    @cached_property
    def ground(self) -> Ground | None:
        """As far as it can be read, whatever is wrong with the rest of the design."""
        for keys in ((*_KEPT, "overrides"), _KEPT) if "ground" in self.design.fields else ():
            with suppress(KijunError):
                return (
                    ground
                    if (ground := self._read(*keys)).layers
                    and self.design.find("ground").fields.keys() & {"layers", "boring"}
                    else None
                )
        return None

    @property
    def is_written(self) -> bool:
        """Whether the design lists them itself, each by its bottom."""
        rows = self.design.find(*LAYERS).items if at(self.design, LAYERS) else []
        return (
            bool(rows)
            and not at(self.design, OVERRIDES)
            and not any({"top", "thickness"} & r.fields.keys() for r in rows)
        )

    def written_out(self, lang: Lang) -> tuple[dict[str, object], str]:
        """The `ground` section with its layers listed, and as comments the notes that its log no longer brings."""
        section = self.design.fields["ground"].plain()
        ground = self._read(*(key for key in (*_KEPT, "overrides") if key != "laboratory"))
        # A mean of the tests is left blank, so that it follows the layer's new bounds.
        blank = (layer.changed({"N": None}) if layer.averaged else layer for layer in ground.layers)
        text = ground_yaml(replace(ground, layers=tuple(blank)), self.vocabulary, lang)
        listed = parse_yaml(text, "ground").plain()["ground"]
        kept = {key: each for key, each in section.items() if key not in ("layers", "boring", "spt", "overrides")}
        return listed | kept, "".join(f"{line}\n" for line in text.splitlines() if line.startswith("#"))

    def fields(self, wanted: list[Input], shown: list[str]) -> list[Field]:
        """Those that a standard of the run reads come with the rest, if they have a value or were asked for."""
        layers, rows = self.ground.layers if self.ground else (), self.design.find(*LAYERS).items
        given = {key for each in (*rows, *self.design.find(*OVERRIDES).items) for key in each.fields}
        keys = {"soil", "N", *shown, *given, *(known.last_key for known in wanted if known.key == "qu")}
        inputs = [
            known
            for known in self.vocabulary.per("layer")
            if known.last_key in keys or (known in wanted and any(known.key in each.values for each in layers))
        ]
        return [_BOTTOM, _NAME, *(Field.of(known, self.vocabulary, short=True) for known in inputs)]

    def rows(self, fields: list[Field], cells: Cells) -> list[list[Json]]:
        layers = self.ground.layers if self.ground else ()
        if self.is_written:
            count = len(self.design.find(*LAYERS).items)
            return [
                [
                    cells.cell(f, [*LAYERS, n, f.key], _value(f, layers[n]) if len(layers) == count else "")
                    for f in fields
                ]
                for n in range(count)
            ]
        overrides = list(enumerate(self.design.find(*OVERRIDES).items))

        def cell(field: Field, number: int, layer: Layer) -> Json:
            own = (
                n
                for n, each in reversed(overrides)
                if each.find("layer").value == str(number) and field.key in each.fields
            )
            if (position := next(own, None)) is not None:
                return cells.cell(field, [*OVERRIDES, position, field.key]) | {"edited": True}
            return {"value": _value(field, layer), "otherwise": "", "mark": "", "remark": ""}

        return [[cell(each, number, layer) for each in fields] for number, layer in enumerate(layers, 1)]


def _value(field: Field, layer: Layer) -> str:
    own = {"bottom": layer.bottom, "name": layer.name, "soil": layer.soil}
    return field.shown(
        own[field.key] if field.key in own else layer.values.get(field.known.key) if field.known else None,
        4 if field.known else 12,
    )
