"""Laboratory results, from a 土質試験結果一覧表 or a log of version 1.10, as values of the layers."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath
from statistics import fmean

from kijun.base import bounds
from kijun.base.errors import Place, brief, error
from kijun.base.notes import Note
from kijun.base.text import Text, figure
from kijun.base.typed import normalise
from kijun.base.units import pretty
from kijun.design.ground import Changes, Ground, InputNote, layer_at, left_out
from kijun.design.survey import Measure, survey_rules, wanted
from kijun.reading.xml import Element, number_in, parse_xml
from kijun.vocabulary.terms import Input, Vocabulary

ROOT, IN_LOG = "SOILTESTLIST", "土質試験結果"
_FINE, _COARSE = (("シルト分", "シルト"), ("粘土分", "粘土")), ("石分", "石", "礫分", "礫", "砂分", "砂")
# In per cent: how near the fractions of a sample must come to the whole.
_WHOLE_WITHIN = 1.0
_NOT_MEASURED = -1.0
_EXPORT = Text(
    "Name the delivery's 土質試験結果一覧表, such as STB0001.XML.",
    "電子納品の土質試験結果一覧表（STB0001.XML など）を指定してください。",
)

# A sample's texts, by the last part of their tags. A tag has one for each specimen.
_Texts = dict[str, list[str]]


@dataclass(frozen=True)
class Laboratory:
    """`hole` and `serial` are those of the boring that it is for, where it says."""

    name: str
    hole: str
    serial: int | None
    samples: tuple[_Texts, ...]


def serial_in(text: str) -> int | None:
    return int(match[0]) if (match := re.search(r"\d{1,9}$", normalise(text))) else None


def read_laboratory(data: bytes, name: str) -> Laboratory:
    root = parse_xml(data, name, _EXPORT)
    if root.tag == ROOT:
        hole, serial, samples = root.findtext(".//地点名"), root.findtext(".//フォルダ名"), list(root.iter("試験情報"))
    elif samples := list(root.iter(IN_LOG)):
        hole, serial = root.findtext(".//ボーリング名"), root.findtext(".//ボーリング連番")
    else:
        raise error(
            Text("this file holds no laboratory results", "このファイルに室内土質試験の結果はありません"),
            _EXPORT,
            Place(name, 1),
        )
    bounds.at_most(len(samples), bounds.SAMPLES, Text("samples", "試料"), Place(name))
    return Laboratory(name, (hole or "").strip(), serial_in(serial or ""), tuple(map(_texts, samples)))


def has_results(samples: Iterable[Element]) -> bool:
    """A log's form often has an empty record."""
    return any(_written(texts, measure) for texts in map(_texts, samples) for measure in survey_rules()[1])


def _texts(sample: Element) -> _Texts:
    found: _Texts = {}
    for element in sample.iter():
        if isinstance(element.tag, str) and (text := normalise(element.text or "")):
            found.setdefault(re.sub(r"(?<=さ)\d$", "", normalise(element.tag).rpartition("_")[2]), []).append(text)
    return found


def _first(texts: _Texts, tags: Sequence[str]) -> float | None:
    numbers = (number_in(text) for tag in tags for text in texts.get(tag, ()))
    return next((number for number in numbers if number is not None and number >= 0), None)


def _written(texts: _Texts, measure: Measure) -> list[float | None]:
    """The number of each specimen that was tested, and None for one that cannot be right."""
    if measure.name == "fines":
        numbers = _fines(texts)
    else:
        numbers = [0.0 if _is_zero(text, measure) else number_in(text) for text in texts.get(measure.tag, ())]
    low, high = measure.between
    tested = (each for each in numbers if each != _NOT_MEASURED and (each != 0 or low == 0))
    return [each if each is not None and low <= each <= high else None for each in tested]


def _is_zero(text: str, measure: Measure) -> bool:
    return any(text.upper() == zero or (number_in(text) or 0) == number_in(zero) for zero in measure.zero)


def _fines(texts: _Texts) -> list[float | None]:
    """Without a sedimentation test, silt and clay are one number. The coarse fractions then show that it is both."""
    parts = [part for tags in _FINE if (part := _first(texts, tags)) is not None]
    coarse = sum(_first(texts, [tag]) or 0 for tag in _COARSE)
    if not sum(parts) and not coarse:
        return []
    is_whole = len(parts) == len(_FINE) or abs(sum(parts) + coarse - 100) <= _WHOLE_WITHIN
    return [sum(parts) if is_whole else None] if parts else []


def with_laboratory(ground: Ground, laboratory: Laboratory, vocabulary: Vocabulary) -> Ground:
    """A layer takes the mean of the samples whose middle it holds, unless it has a value of its own."""
    placed, lost = list[tuple[int, float, _Texts]](), list[float | str]()
    for texts in laboratory.samples:
        ends = [depth for tag in ("上端深度", "下端深度") if (depth := _first(texts, [tag])) is not None]
        middle = fmean(ends if ends == sorted(ends) else ends[:1]) if ends else None
        if middle is not None and (layer := layer_at(ground.bottoms, middle)) < len(ground.layers):
            placed.append((layer, middle, texts))
        elif any(_written(texts, measure) for measure in survey_rules()[1]):
            lost.append("?" if middle is None else middle)
    changes, notes = list[tuple[int, Changes]](), list[InputNote]()
    for measure in survey_rules()[1]:
        if known := wanted(measure.path, measure.unit, vocabulary):
            for layer, values, unusable in _by_layer(ground, placed, measure, known):
                notes += [
                    InputNote(known.key, note, layer)
                    for note in _notes(laboratory, measure, known, layer, values, unusable)
                ]
                changes += [(layer, {known.key: fmean(values) * measure.factor})] if values else []
    layers = list(ground.layers)
    for layer, change in changes:
        layers[layer] = layers[layer].changed(change)
    outside = left_out(
        "sample_unusable", lost, Text("samples with no depth within the log", "深度が柱状図の範囲にない試料")
    )
    kept = tuple(each for each in ground.notes if each.code != NOT_TAKEN.code)
    return replace(
        ground,
        laboratory=laboratory.name,
        layers=tuple(layers),
        notes=(*kept, *outside),
        input_notes=(*ground.input_notes, *notes),
    )


def _by_layer(
    ground: Ground, placed: Sequence[tuple[int, float, _Texts]], measure: Measure, known: Input
) -> Iterator[tuple[int, list[float], list[float | str]]]:
    """Each sample's mean, and the depths of those with a number that cannot be right."""
    for index in sorted({layer for layer, _, _ in placed}):
        layer, values, unusable = ground.layers[index], [], list[float | str]()
        is_given = known.key in layer.values or (known.key == "qu" and "c" in layer.values)
        if not is_given and layer.soil in (measure.soils or (layer.soil,)):
            for depth, specimens in ((depth, _written(texts, measure)) for at, depth, texts in placed if at == index):
                values += [fmean(good)] if (good := [each for each in specimens if each is not None]) else []
                unusable += [depth] if None in specimens else []
            yield index, values, unusable


def _notes(
    laboratory: Laboratory, measure: Measure, known: Input, layer: int, values: list[float], unusable: list[float | str]
) -> Iterator[Note]:
    what = Text(
        f"laboratory values ({known.label.en}) that cannot be right", f"{known.label.ja}の試験値のうちありえないもの"
    )
    yield from (replace(note, level="caution") for note in left_out("sample_unusable", unusable, what))
    if values:
        scale, unit, file = (
            measure.factor / float(known.unit.factor),
            pretty(known.unit.text),
            brief(PurePath(laboratory.name).name),
        )
        mean, low, high = (figure(each * scale, 4) for each in (fmean(values), min(values), max(values)))
        how = (
            Text("from one sample", "試料 1 個")
            if len(values) == 1
            else Text(
                f"the mean of {len(values)} samples from {low} to {high}", f"試料 {len(values)} 個の平均、{low}～{high}"
            )
        )
        value = f"{mean} {unit}".strip()
        message = Text(
            f"Layer {layer + 1}: {known.label.en} {value}, {how.en} ({file}).",
            f"第 {layer + 1} 層: {known.label.ja} {value}（{how.ja}、{file}）。",
        )
        yield Note("info", "from_laboratory", message)


NOT_TAKEN = Note(
    "info",
    "laboratory_not_used",
    Text(
        "This boring has laboratory results, which are not used. To use them, name their file as `ground.laboratory`.",
        "このボーリングには室内土質試験の結果がありますが、使っていません。"
        "使う場合は `ground.laboratory` にそのファイルを指定してください。",
    ),
)
