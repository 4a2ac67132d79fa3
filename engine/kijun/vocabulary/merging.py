"""The vocabulary of a design: what several standards declare, by path."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from kijun.base.errors import KijunError, error
from kijun.base.text import Text
from kijun.base.units import dimension_name
from kijun.vocabulary.terms import Input, Vocabulary


@lru_cache(maxsize=64)
def for_designs(common: Vocabulary, running: Sequence[Vocabulary], listed: Sequence[Vocabulary] = ()) -> Vocabulary:
    """Those `running` must agree on each path. Those merely `listed` only make their keys known, and give way."""
    inputs: dict[str, Input] = {}
    for vocabulary, is_running in (*((each, True) for each in running), *((each, False) for each in listed)):
        for stated in (each for known in vocabulary.inputs.values() if not known.is_common for each in _stated(known)):
            try:
                _refuse_conflict(stated, [*common.inputs.values(), *inputs.values()])
            except KijunError:
                if is_running:
                    raise
                continue
            if stated.key in common.inputs:
                continue
            if is_running:
                inputs[stated.key] = _joined(inputs.get(stated.key, stated), stated)
            elif (known := inputs.setdefault(stated.key, replace(stated, only_listed=True))) and not known.only_listed:
                # Values go by path, so a column that was headed for a listed standard serves the one that runs.
                inputs[stated.key] = replace(known, spellings=_joined(known, stated).spellings)
    every = (*running, *listed)
    words = [(name, word) for each in every for name, group in each.words.items() for word in group.values()]
    return common.extended(inputs, words, (section for each in every for section in each.sections))


def _stated(known: Input) -> Iterator[Input]:
    """Defaults and usual ranges stay with the standard."""
    known = replace(known, default=None, fixed=None)
    yield known
    if known.per == "test":
        yield replace(known, per="layer", path=f"ground.layers.{known.last_key}", key=known.layer_key, layer_key="")


def _joined(first: Input, other: Input) -> Input:
    if first is other:
        return first
    ways = (*first.spellings, other.name, other.label.en, other.label.ja, other.symbol, *other.spellings)
    sign = first.sign if other.sign == "any" else other.sign
    # Where one asks for a per cent and the other for a plain number, a design must say which it gives.
    unit = first.unit if first.unit.text else other.unit
    within, tie = first.within or other.within, first.tie or other.tie
    return replace(first, spellings=tuple(dict.fromkeys(ways)), sign=sign, unit=unit, within=within, tie=tie)


def _refuse_conflict(new: Input, known: Sequence[Input]) -> None:
    for other in known:
        where = str(other.place) if other.place else "vocabulary.yaml"
        if other.path == new.path and (other.kind, other.unit.dimension) != (new.kind, new.unit.dimension):
            here, there = _what(new), _what(other)
            raise error(
                Text(
                    f"`{new.path}` is {here.en} here, but {there.en} in {where}",
                    f"`{new.path}` はここでは{here.ja}ですが、{where} では{there.ja}です",
                ),
                _APART,
                new.place,
            )
        is_nested = other.path.startswith(f"{new.path}.") or (other.path and new.path.startswith(f"{other.path}."))
        if is_nested:
            raise error(
                Text(
                    f"`{new.path}` cannot stand in one design with `{other.path}` of {where}",
                    f"`{new.path}` は {where} の `{other.path}` と同じ設計ファイルに書けません",
                ),
                _APART,
                new.place,
            )


_APART = Text(
    "A design has one value at each path. Give this input another `path`.",
    "設計ファイルの 1 つの場所に書ける値は 1 つです。この入力の `path` を変えてください。",
)


def _what(known: Input) -> Text:
    if known.kind != "number":
        return Text("a word", "区分") if known.kind == "word" else Text("a condition", "条件")
    unit = known.unit.text if dimension_name(known.unit.dimension) else ""
    return Text(f"in {unit}", f"単位 {unit} の値") if unit else Text("a plain number", "無次元の数値")
