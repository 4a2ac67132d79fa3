"""A log's borehole moduli. Many logs give them in kgf/cm² or MN/m² where the format asks for kN/m²."""

from collections.abc import Sequence
from dataclasses import replace

from kijun.base.notes import Note
from kijun.base.text import Text, exact
from kijun.design.blows import REFUSAL_BLOWS
from kijun.design.ground import Ground, InputNote, Layer, by_layer, left_out, mean_of

# In real logs E/N has one hump near 10 and another from 300 to 1,000. These bounds, in kN/m², lie between the two.
_LEAST = 100.0
_LEAST_PER_BLOW = 70.0
# Below this, N is too coarse to judge a modulus by.
_LEAST_N = 5.0

_DEEP = Text("borehole moduli below the last layer", "最下層より深い孔内水平載荷試験")
_ALL = Text(
    "all the borehole moduli, as some are too small to be in kN/m²",
    "kN/m² としては小さすぎる値を含むため、孔内水平載荷試験の変形係数",
)

_Tests = Sequence[tuple[float, float]]


def with_moduli(ground: Ground, tests: _Tests) -> Ground:
    """`tests` are (depth, modulus). One in a wrong unit discredits them all, and the right unit cannot be known."""
    *inside, below = by_layer(ground.bottoms, tests)
    tested = [(index, ground.layers[index], group) for index, group in enumerate(inside) if group]
    in_soil = [test for _, layer, group in tested if layer.soil != "rock" for test in _low_for_n(layer, group)]
    if too_small := [test for test in tests if test[1] < _LEAST] or in_soil:
        notes = left_out("modulus_unusable", [depth for depth, _ in tests], _ALL)
        cautions = [InputNote("E_borehole", _left_out(group, too_small[0]), index) for index, _, group in tested]
        layers = ground.layers
    else:
        notes = left_out("modulus_below_log", [depth for depth, _ in below], _DEEP)
        cautions = [
            InputNote("E_borehole", _low_in_rock(low), index)
            for index, layer, group in tested
            if (low := _low_for_n(layer, group))
        ]
        layers = tuple(
            k.changed({"E_borehole": mean_of(group)}) if group else k
            for k, group in zip(ground.layers, inside, strict=True)
        )
    return replace(ground, layers=layers, notes=(*ground.notes, *notes), input_notes=(*ground.input_notes, *cautions))


def _low_for_n(layer: Layer, tests: _Tests) -> _Tests:
    # An N converted beyond refusal is no measure of stiffness, and a raised cap must not discredit a log.
    blows = min(layer.N or 0.0, REFUSAL_BLOWS)
    return [test for test in tests if blows >= _LEAST_N and test[1] < _LEAST_PER_BLOW * blows]


def _depths(tests: _Tests) -> str:
    return ", ".join(f"{exact(depth)} m" for depth, _ in tests[:8]) + (", …" if len(tests) > 8 else "")


def _left_out(tests: _Tests, evidence: tuple[float, float]) -> Note:
    depth, modulus = map(exact, evidence)
    message = Text(
        f"The borehole modulus at {_depths(tests)} would have been used, but the log's moduli are left out: "
        f"{modulus} at {depth} m is too small to be in kN/m². Check the unit in the survey report, and give "
        "`E_borehole` in `ground.overrides`.",
        f"深度 {_depths(tests)} の孔内水平載荷試験の変形係数を使っていません。深度 {depth} m の {modulus} は kN/m² "
        "としては小さすぎるため、この柱状図の変形係数をすべて除外しました。調査報告書で単位を確認し、"
        "`ground.overrides` に `E_borehole` を書いてください。",
    )
    return Note("caution", "modulus_left_out", message)


def _low_in_rock(tests: _Tests) -> Note:
    message = Text(
        f"The borehole modulus at {_depths(tests)} is used as kN/m², but is very low for rock. Check its unit.",
        f"深度 {_depths(tests)} の孔内水平載荷試験の変形係数を kN/m² として使いましたが、岩としては小さすぎます。"
        "単位を確認してください。",
    )
    return Note("caution", "modulus_low", message)
