"""The values and marks of a traced run, put into words."""

from collections.abc import Iterable
from typing import cast

import numpy as np

from kijun.arrays.value import WHERE, Mark, Value
from kijun.base.notes import SEVERITY, Level, Note
from kijun.base.text import Lang, Text, as_text, figure, join
from kijun.base.units import LATEST_FORMAT, Unit, dimension_name, parse_unit, pretty
from kijun.design.design import Design
from kijun.design.ground import OWN_SOIL
from kijun.evaluation.frame import Frame
from kijun.formulas.syntax import Node
from kijun.formulas.types import angle
from kijun.standard.entries import PLACEHOLDER, Constant, Rule, Table, Use
from kijun.standard.standard import Standard

GAP = "—"


def pick(value: Value, cut: int = 0) -> float | None:
    """The design's value, or that of one of its cuts or stations; None where it has none."""
    data, absent = (np.ravel(array) for array in (value.data, value.absent))
    return None if absent[min(cut, len(absent) - 1)] else cast(float, data[min(cut, len(data) - 1)].item())


def unit_of(standard: Standard, node: Node) -> Unit:
    """The unit in which to show a node: the one declared for it, or else kN, m and degrees."""
    entry = standard.entries.get(node.owner) if node.kind in ("name", "member") else None
    if isinstance(entry, Rule | Constant):
        return entry.unit
    if isinstance(entry, Table | Use):
        return entry.columns[node.part] if isinstance(entry, Table) else entry.standard.rules[node.part].unit
    if node.kind == "name" and node.text in standard.vocabulary.inputs:
        return standard.vocabulary.inputs[node.text].unit
    dimension = standard.types[node.key].dimension
    if dimension == angle().dimension:
        return parse_unit("deg", LATEST_FORMAT)
    return Unit(dimension_name(dimension), parse_unit("").factor, dimension, LATEST_FORMAT)


def shown(standard: Standard, node: Node, data: float | None, unit: Unit | None = None) -> str:
    kind = standard.types[node.key].kind
    if data is None:
        return GAP
    if kind != "number":
        return standard.words[int(data)] if kind == "word" else str(bool(data)).lower()
    unit = unit or unit_of(standard, node)
    return (
        "∞" if np.isinf(data) else f"{figure(data / float(unit.factor))} {pretty(unit.text).removeprefix('1')}".strip()
    )


def soil_of(design: Design, layer: int) -> Text:
    found = design.ground.layers[layer]
    return design.vocabulary.label(str(found.values.get(OWN_SOIL, found.soil)))


def layer_names(design: Design, layers: Iterable[int]) -> Text:
    numbers = sorted(set(layers))
    soils = [(n + 1, as_text(design.ground.layers[n].name[:20]) or soil_of(design, n)) for n in numbers[:12]]
    names = join(
        [*(Text(f"{n} ({soil.en})", f"第{n}層（{soil.ja}）") for n, soil in soils), "…" if len(numbers) > 12 else ""]
    )
    return Text("layers " if len(numbers) > 1 else "layer ", "") + names if numbers else names


def notes_of(frame: Frame, marks: Iterable[Mark]) -> list[Note]:
    """One note for each message, naming all its layers, with the gravest first."""
    grouped: dict[tuple[str, str, Text], list[int]] = {}
    for each in marks:
        if each.level in SEVERITY:
            grouped.setdefault((each.level, each.code, each.message), []).extend(
                [each.layer] if each.layer >= 0 else []
            )
    notes = [
        Note(cast(Level, level), code, _filled(frame, message, layers))
        for (level, code, message), layers in grouped.items()
    ]
    return sorted(dict.fromkeys(notes), key=lambda note: -SEVERITY[note.level])


def _layers_behind(frame: Frame, message: Text) -> list[int]:
    """The note of a rule for the whole design names the layers in which its case's condition was met."""
    tests = [
        case.when.root
        for rule in frame.standard.rules.values()
        for case in rule.cases
        if not rule.scope and case.when and case.note and case.note.message == message
    ]
    with np.errstate(all="ignore"):
        return [each.layer for test in tests for each in frame.value(test, None).marks if each.level == WHERE]


def _filled(frame: Frame, message: Text, layers: list[int]) -> Text:
    if not layers and "{layers}" in message.en + message.ja:
        layers = _layers_behind(frame, message)
    return _put(message, _values(frame, message), {"layers": layer_names(frame.batch.design, layers) or as_text(GAP)})


def with_values(frame: Frame, message: Text) -> Text:
    """With the values that it quotes filled in, but not yet its layers."""
    return _put(message, _values(frame, message), {})


def _values(frame: Frame, message: Text) -> dict[str, Text]:
    standard = frame.standard
    names = set(PLACEHOLDER.findall(message.en + message.ja)) & standard.types.keys()
    with np.errstate(all="ignore"):
        return {
            name: standard.naming.label(shown(standard, Node("name", name), pick(frame.named(name))))
            for name in names
            if not standard.types[name].scope
        }


def _put(message: Text, values: dict[str, Text], others: dict[str, Text]) -> Text:
    words = others | values

    def fill(lang: Lang) -> str:
        return PLACEHOLDER.sub(lambda match: words[match[1]](lang) if match[1] in words else match[0], message(lang))

    return Text(fill("en"), fill("ja"))
