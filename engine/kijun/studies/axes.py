"""`--vary`: what to vary, and over which values."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from kijun.base import bounds
from kijun.base.errors import about, brief, error, suggest
from kijun.base.text import Text, exact
from kijun.base.typed import normalise
from kijun.base.units import Unit, dimension_name, parse_quantity, parse_unit
from kijun.design.design import Design, read_input, required_with
from kijun.design.ground import MEASURES
from kijun.language.entries import Constant, Table
from kijun.language.settings import Setting, parse_setting
from kijun.language.standard import Standard
from kijun.reading.vocabulary import vocabulary

_LAYER = re.compile(r"ground\.layers(?:\[(\d{1,5})\]|\.(\d{1,5}))\.(\w+)")
_STEPS = 20_000_000


@dataclass(frozen=True)
class Axis:
    """An input of the design, a measure of one `layer`, the boring file, or a `setting` of a standard.

    `values` are numbers in kN and m, or words.
    """

    label: str
    name: str
    unit: str
    values: Any
    layer: int | None = None
    setting: Setting | None = None

    @property
    def is_text(self) -> bool:
        return isinstance(self.values, list)

    @property
    def changes_ground(self) -> bool:
        return self.layer is not None or self.name == "boring"

    def setting_at(self, index: int) -> Setting:
        assert self.setting is not None
        value = f"{exact(self.values[index])} {self.unit}".strip()
        return self.setting._replace(value=value, written=f"{self.label}={value}")


def read_axes(written: Sequence[str], design: Design, standards: Sequence[Standard]) -> list[Axis]:
    axes: dict[Any, Axis] = {}
    for each in written:
        with about(f"--vary {brief(each)}"):
            axis = _axis(each, design, standards)
            if axes.setdefault((axis.name, axis.layer), axis) is not axis:
                raise error(
                    Text("this is varied twice", "同じ項目が 2 回指定されています"),
                    Text("Give one range or list.", "範囲かリストを 1 つにしてください。"),
                )
    given = {*design.inputs, *(axis.name for axis in axes.values() if not axis.setting)}
    for axis in axes.values():
        if not axis.setting and not axis.changes_ground:
            _require_companions(axis, given)
    return list(axes.values())


def _require_companions(axis: Axis, given: set[str]) -> None:
    lacking = ", ".join(f"`{vocabulary().inputs[name].path}`" for name in required_with(axis.name) if name not in given)
    if lacking:
        raise error(
            Text(f"`{axis.label}` needs {lacking} too", f"`{axis.label}` には {lacking} も必要です"),
            Text("Give them in the design, or with --vary.", "設計ファイルか --vary で指定してください。"),
        )


def _axis(written: str, design: Design, standards: Sequence[Standard]) -> Axis:
    target, _, values = written.replace("＝", "=", 1).partition("=")
    target, inputs = normalise(target), vocabulary().inputs
    if not values.strip():
        raise error(Text("no values are given", "値がありません"), _FORMS)
    if target == "ground.boring":
        return Axis(target, "boring", "", [name.strip() for name in values.split(",")])
    by_path = {each.path: each for each in inputs.values() if each.path and each.per == "design"}
    layer = _LAYER.fullmatch(target)
    known = by_path.get(target) or next((each for each in by_path.values() if each.name == target), None)
    index = None
    if layer and layer[3] in ("soil", *MEASURES):
        known, index, count = inputs[layer[3]], int(layer[1] or layer[2]) - 1, len(design.ground.layers)
        if not 0 <= index < count:
            raise error(
                Text("there is no such layer", "その層はありません"),
                Text(f"The layers are numbered 1 to {count}.", f"層の番号は 1 から {count} です。"),
            )
    if known:
        unit = dimension_name(parse_unit(known.unit).dimension)
        found = _values(values, lambda text: read_input(known.name, text, design.spt_cap), known.unit)
        return Axis(target if layer else known.path, known.name, unit, found, index)
    setting = parse_setting(f"{target}=0") if not target.startswith("ground.") else None
    units = [
        own for standard in standards if setting and setting.fits(standard) and (own := _unit_of(setting, standard))
    ]
    if not units:
        names = [*by_path, "ground.boring", "ground.layers[1].N"]
        names += [
            name for standard in standards for name, entry in standard.entries.items() if isinstance(entry, Constant)
        ]
        raise error(
            Text("this is not an input, a constant or a cell", "入力・定数・表のセルのいずれでもありません"),
            suggest(target, names),
        )
    assumed = units[0].text if setting and setting.row else None
    found = _values(values, lambda text: float(parse_quantity(text, units[0].text, assumed)), units[0].text, assumed)
    return Axis(target, target, dimension_name(units[0].dimension), found, setting=setting)


def _unit_of(setting: Setting, standard: Standard) -> Unit | None:
    entry = standard.entries.get(setting.name)
    if isinstance(entry, Table):
        return entry.columns.get(setting.part)
    if isinstance(entry, Constant):
        return entry.unit
    return next((unit for use in standard.uses.values() if (unit := _unit_of(setting, use.standard))), None)


def _values(written: str, read: Callable[[str], Any], unit: str, assumed: str | None = None) -> Any:
    parts = normalise(written).split(":")
    if len(parts) == 1:
        values = [read(each) for each in re.split("[,、]", parts[0])]
        return values if isinstance(values[0], str) else np.array(values, float)
    if len(parts) != 3 or isinstance(read(parts[0]), str):
        raise error(Text("this is not a range", "範囲として読めません"), _FORMS)
    steps = inclusive_range(read(parts[0]), read(parts[1]), float(parse_quantity(parts[2], unit, assumed)))
    if not unit and len(steps) > 2:
        # Sound ends vouch for the values between them, except for a count, which the step may make fractional.
        read(exact(steps[1]))
    return steps


def inclusive_range(start: float, stop: float, step: float) -> Any:
    """Both ends are included, even where the last step is a short one."""
    if step <= 0 or stop < start:
        raise error(
            Text("the range is empty", "範囲が空です"),
            Text("Go from small to large, by a positive step.", "小さい値から大きい値へ、正の刻みで指定してください。"),
        )
    count = int(np.ceil((stop - start) / step - 1e-9))
    bounds.at_most(count + 1, _STEPS, Text("steps in a range", "範囲の分割数"))
    return np.append(np.round(start + step * np.arange(count), 12), stop)


_FORMS = Text(
    "Write a range as `pile.tip_depth=10m:30m:0.5m`, or a list as `pile.diameter=0.8m,1m`.",
    "範囲は `pile.tip_depth=10m:30m:0.5m`、リストは `pile.diameter=0.8m,1m` のように書きます。",
)
