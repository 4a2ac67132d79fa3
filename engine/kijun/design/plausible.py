"""Cautions for values that are legal but probably in the wrong unit."""

import numpy as np

from kijun.arrays.types import FALSE, Array, Mask
from kijun.base.notes import Note
from kijun.base.text import EMPTY, Text, exact, figure
from kijun.base.units import parse_unit, pretty
from kijun.design.ground import Ground
from kijun.vocabulary.terms import Input, Vocabulary

CODE = "implausible"
# Pairs of (the unit probably written, the unit probably meant).
_SLIPS = {
    "m": [("m", "mm"), ("mm", "m"), ("m", "cm"), ("cm", "m")],
    "kPa": [("MPa", "kPa"), ("kPa", "MPa"), ("kPa", "kgf/cm2")],
    "kN": [("MN", "kN"), ("kN", "MN")],
    "kN/m": [("kN/m", "kN/mm"), ("kN/mm", "kN/m")],
    "kN*m": [("kN*m", "MN*m"), ("kN*m", "N*mm")],
    "kN*m^2": [("kN*m^2", "MN*m^2"), ("kN*m^2", "N*mm^2"), ("kN*m^2", "N*m^2")],
    "": [("", "%")],
}
# Rock is this many times stronger and stiffer than the usual ranges, which are those of soils.
_ROCK = 100


def is_unusual(known: Input, value: Array | float, stretch: float = 1) -> Mask:
    """Zero is never unusual: no slip of units makes it."""
    if known.usual is None:
        return FALSE
    low, high = known.usual
    return np.greater(value, high * stretch) | (np.less(value, low) & np.not_equal(value, 0))


def unusual_note(known: Input, value: float, where: Text = EMPTY, stretch: float = 1) -> Note:
    shown = f"{exact(value)} {pretty(known.unit.text)}".strip()
    guess = Text("Check the value and its unit.", "値と単位を確認してください。")
    for written, meant in _SLIPS.get(known.unit.text, []) if known.name != "N" else []:
        number = value / float(parse_unit(written).factor)
        if not is_unusual(known, number * float(parse_unit(meant).factor), stretch):
            shown = f"{exact(number)} {pretty(written)}".strip()
            guess = Text(
                f"Did you mean {figure(number)} {pretty(meant)}?",
                f"{figure(number)} {pretty(meant)} ではありませんか。",
            )
            break
    message = Text(f"`{known.name}` = {shown} is implausible. ", f"{known.label.ja} {shown} は通常ありえない値です。")
    return Note("caution", CODE, where + message + guess)


def ground_notes(ground: Ground, vocabulary: Vocabulary) -> list[Note]:
    """The notes that every result on this ground carries. Those on a standard's own inputs go with their values."""
    inputs, notes = vocabulary.common.inputs, list(ground.notes)
    for number, layer in enumerate(ground.layers, 1):
        stretch, c, qu = _ROCK if layer.soil == "rock" else 1, layer.number("c"), layer.number("qu")
        for key, value in layer.values.items():
            low, high = (key in inputs and inputs[key].usual) or (-np.inf, np.inf)
            if isinstance(value, float) and value and not low <= value <= high * stretch:
                notes.append(unusual_note(inputs[key], value, Text(f"Layer {number}: ", f"第 {number} 層: "), stretch))
        if layer.soil == "clay" and 0 in (c, qu):
            message = Text(
                f"Layer {number}: the clay is given no strength at all. If it was not tested, leave the value out.",
                f"第 {number} 層: 粘性土の強度が 0 です。試験をしていない場合は空欄にしてください。",
            )
            notes.append(Note("caution", "zero_strength", message))
        if c is not None and qu is not None and not np.isclose(qu, 2 * c, rtol=0.5):
            message = Text(
                f"Layer {number}: qu is far from 2c. Each is used where a formula names it.",
                f"第 {number} 層: qu と 2c が大きく異なります。式に現れる方をそのまま使います。",
            )
            notes.append(Note("info", "qu_not_2c", message))
    return notes
