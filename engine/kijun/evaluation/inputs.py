"""The value of an input under one standard: as the design has it, in the standard's own words, or else its default."""

from functools import lru_cache

import numpy as np

from kijun.arrays.grid import Grid
from kijun.arrays.types import FALSE, NO_WORD, NOTHING, TRUE, Array, code, constant
from kijun.arrays.value import USED, Value, along, both, choose, flag, mark, somewhere
from kijun.design.ground import OWN_SOIL
from kijun.design.plausible import is_unusual
from kijun.evaluation import gaps
from kijun.evaluation.batch import is_given
from kijun.evaluation.frame import Frame, Place
from kijun.evaluation.stations import Stations
from kijun.standard.entries import SPT_CAP
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Given, Input, Vocabulary

_FOREIGN = -2


def input_value(frame: Frame, known: Input, place: Place) -> Value:
    if known.fixed is not None:
        return Value(_as_data(frame.standard, known.fixed))
    found = _stated(frame, known, place)
    data, marks = found.data, found.marks
    missing = data == NO_WORD if known.kind == "word" else np.isnan(data)
    if known.kind == "word":
        data = _with_own_soils(frame, known, place, _in_own_words(frame, known, found))
    elif known.kind == "condition":
        data = data > 0
    elif known.usual and not known.is_common:
        flag(marks, gaps.unusual(known), is_unusual(known, data))
    if known.default is None:
        flag(
            marks,
            gaps.missing(frame.standard.vocabulary.common.inputs["N"] if known.per == "slice" else known),
            missing,
        )
    elif somewhere(missing):
        data = choose(missing, _as_data(frame.standard, known.default), data)
        flag(marks, gaps.defaulted(known, frame.standard.vocabulary), missing)
    if (
        frame.traced
        and known.key in ("N", "N_spt")
        and frame.standard.spt_cap
        and frame.batch.design.ground.has_open_cap
    ):
        marks[mark(USED, SPT_CAP)] = TRUE
    return Value(data, marks)


def _as_data(standard: Standard, given: Given) -> Array:
    if isinstance(given, bool):
        return TRUE if given else FALSE
    return code(standard.codes[given]) if isinstance(given, str) else constant(given)


def _stated(frame: Frame, known: Input, place: Place) -> Value:
    """With the notes that the ground ties to it."""
    strata, nothing = frame.batch.strata, NOTHING["word" if known.kind == "word" else "number"]
    key = "N" if known.per == "slice" else known.key
    if isinstance(place, Stations):
        return _at_tests(frame, known, place, nothing)
    columns = place.cuts.columns if isinstance(place, Grid) else frame.columns
    found = Value(columns.get(known.key, columns.get(key, nothing)))
    for each, mask in (place.cuts if place else strata.layers).notes.get(key, {}).items():
        # A log's notes on a value of the design are no concern of one that gives its own.
        is_own = is_given(frame.batch.columns.get(key, nothing))
        flag(found.marks, each, mask if place else both(frame.batch.per_design(along(mask, 1)), ~is_own))
    return found


def _at_tests(frame: Frame, known: Input, place: Stations, nothing: Array) -> Value:
    layers, tests = frame.batch.strata.layers, frame.batch.strata.tests
    assert place.test is not None
    key, layer_key = ("N", "N") if known.per == "slice" else (known.key, known.layer_key)
    data = tests.columns[key].take(place.test) if key in tests.columns else nothing
    lacking = data == NO_WORD if known.kind == "word" else np.isnan(data)
    found = Value(
        choose(lacking, layers.columns[layer_key].take(place.cut), data) if layer_key in layers.columns else data
    )
    for source, where in {layer_key: lacking, key: TRUE}.items():
        for each, mask in layers.notes.get(source, {}).items():
            flag(found.marks, each, both(mask.take(place.cut), where))
    return found


def _in_own_words(frame: Frame, known: Input, found: Value) -> Array:
    """A word that another standard brought has no meaning here, and no case may take it for one of the rest."""
    design = frame.batch.design.vocabulary
    if (codes := _translation(frame.standard, design, known.name)) is None:
        return found.data
    data: Array = codes.take(found.data)
    for word in np.unique(np.atleast_1d(found.data)[np.atleast_1d(data == _FOREIGN)]).tolist():
        flag(found.marks, gaps.foreign_word(known, design.label(list(design.codes)[word])), found.data == word)
    return np.maximum(data, code(NO_WORD))


def _with_own_soils(frame: Frame, known: Input, place: Place, classes: Array) -> Array:
    """A standard that does not have a layer's word takes the layer by its common class."""
    if known.key != "soil" or not isinstance(place, Grid) or OWN_SOIL not in place.cuts.columns:
        return classes
    own, codes = place.cuts.columns[OWN_SOIL], _translation(frame.standard, frame.batch.design.vocabulary, known.name)
    own = own if codes is None else codes.take(own)
    return np.where(own >= 0, own, classes)


@lru_cache(maxsize=256)
def _translation(standard: Standard, design: Vocabulary, name: str) -> Array | None:
    """From a design's codes to a standard's, with a last item for no word. None where they are the same."""
    own, group = standard.vocabulary.choices(name), standard.vocabulary.inputs[name].words
    if all(word in own and standard.codes[word] == design.codes[word] for word in design.words.get(group, ())):
        return None
    return np.array([*(standard.codes[word] if word in own else _FOREIGN for word in design.codes), NO_WORD], np.int16)
