"""The values and marks of a traced run, put into words."""

from collections.abc import Iterable
from typing import Any, cast

import numpy as np

from kijun.base.notes import SEVERITY, Level, Note
from kijun.base.text import Lang, Text, as_text, figure, join
from kijun.base.units import Unit, dimension_name, parse_unit, pretty
from kijun.design.ground import Ground
from kijun.evaluation.evaluator import Evaluator
from kijun.evaluation.value import WHERE, Mark, Value
from kijun.language.entries import PLACEHOLDER, Constant, Rule, Table, Use
from kijun.language.standard import Standard
from kijun.language.syntax import Node
from kijun.reading.vocabulary import vocabulary

GAP = "—"


def pick(value: Value, cut: int = 0) -> Any:
    """The design's value, or that of one of its cuts; None where it has none."""
    data, absent = (np.ravel(array) for array in (value.data, value.absent))
    return None if absent[min(cut, len(absent) - 1)] else data[min(cut, len(data) - 1)].item()


def unit_of(standard: Standard, node: Node) -> tuple[float, str]:
    """The factor and name of the unit in which to show a node: the one declared for it, or else kN and m."""
    entry = standard.entries.get(node.owner) if node.kind in ("name", "member") else None
    unit: Unit | None = None
    if isinstance(entry, Rule | Constant):
        unit = entry.unit
    elif isinstance(entry, Table | Use):
        unit = entry.columns[node.part] if isinstance(entry, Table) else entry.standard.rules[node.part].unit
    elif node.kind == "name" and node.text in vocabulary().inputs:
        unit = parse_unit(vocabulary().inputs[node.text].unit)
    return (float(unit.factor), unit.text) if unit else (1.0, dimension_name(standard.types[node.key].dimension))


def shown(standard: Standard, node: Node, data: Any, unit: tuple[float, str] | None = None) -> str:
    kind = standard.types[node.key].kind
    if data is None:
        return GAP
    if kind != "number":
        return standard.words[data] if kind == "word" else str(bool(data)).lower()
    factor, name = unit or unit_of(standard, node)
    return "∞" if np.isinf(data) else f"{figure(data / factor)} {pretty(name).removeprefix('1')}".strip()


def layer_names(ground: Ground, layers: Iterable[int]) -> Text:
    numbers = sorted(set(layers))
    soils = [
        (n + 1, as_text(ground.layers[n].name[:20]) or vocabulary().label(ground.layers[n].soil)) for n in numbers[:12]
    ]
    names = join(
        [*(Text(f"{n} ({soil.en})", f"第{n}層（{soil.ja}）") for n, soil in soils), "…" if len(numbers) > 12 else ""]
    )
    return Text("layers " if len(numbers) > 1 else "layer ", "") + names if numbers else names


def notes_of(evaluator: Evaluator, marks: Iterable[Mark]) -> list[Note]:
    """One note for each message, naming all its layers, with the gravest first."""
    grouped: dict[tuple[str, str, Text], list[int]] = {}
    for each in marks:
        if each.level in SEVERITY:
            grouped.setdefault((each.level, each.code, each.message), []).extend(
                [each.layer] if each.layer >= 0 else []
            )
    notes = [
        Note(cast(Level, level), code, _filled(evaluator, message, layers))
        for (level, code, message), layers in grouped.items()
    ]
    return sorted(dict.fromkeys(notes), key=lambda note: -SEVERITY[note.level])


def _layers_behind(evaluator: Evaluator, message: Text) -> list[int]:
    """The note of a rule for the whole design names the layers in which its case's condition was met."""
    tests = [
        case.when.root
        for rule in evaluator.standard.rules.values()
        for case in rule.cases
        if not rule.per_layer and case.when and case.note and case.note.message == message
    ]
    with np.errstate(all="ignore"):
        return [each.layer for test in tests for each in evaluator.value(test, None).marks if each.level == WHERE]


def _filled(evaluator: Evaluator, message: Text, layers: list[int]) -> Text:
    standard = evaluator.standard
    if not layers and "{layers}" in message.en + message.ja:
        layers = _layers_behind(evaluator, message)
    words = {"layers": layer_names(evaluator.batch.design.ground, layers) or as_text(GAP)}
    for name in set(PLACEHOLDER.findall(message.en + message.ja)) & standard.types.keys():
        if standard.types[name].scope == 0:
            with np.errstate(all="ignore"):
                words[name] = vocabulary().label(shown(standard, Node("name", name), pick(evaluator.named(name))))

    def fill(lang: Lang) -> str:
        return PLACEHOLDER.sub(lambda match: words[match[1]](lang) if match[1] in words else match[0], message(lang))

    return Text(fill("en"), fill("ja"))
