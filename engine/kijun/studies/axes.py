"""`--vary`: what to vary, and over which values."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from kijun.arrays.types import Array
from kijun.base import bounds
from kijun.base.errors import about, brief, error, suggest
from kijun.base.text import Keyed, Text, exact
from kijun.base.typed import normalise
from kijun.base.units import LATEST_FORMAT, Unit, dimension_name, parse_quantity, parse_stated, parse_unit
from kijun.design.blows import Blows
from kijun.design.design import Design
from kijun.design.fields import own_soil, read_input, read_soil
from kijun.design.models import required_in
from kijun.evaluation.batch import of_case
from kijun.library.settings import Setting, parse_setting, split_assignment, takes_format_1
from kijun.standard.entries import Constant, Table
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Given, Input

_LAYER = re.compile(r"ground\.layers(?:\[(\d{1,5})\]|\.(\d{1,5}))\.(\w+)")
_CASE = re.compile(r"foundation\.cases(?:\[(\d{1,5})\]|\.(\d{1,5}))\.(\w+)")
_STEPS = 20_000_000
BORING = "ground.boring"
Item = Given | Blows


@dataclass(frozen=True)
class Axis:
    """An input of the design or of one `layer`, by its `key`; the boring file; or a `setting` of a standard.

    It is shown as `numbers` in kN and m, or else as `words`. `items` are a list's values as a design would hold them.
    """

    label: str
    key: str
    unit: str
    numbers: Array
    words: Sequence[str] = ()
    items: Sequence[Item] = ()
    layer: int | None = None
    setting: Setting | None = None
    in_per_cent: bool = False
    japanese: str = ""

    @property
    def title(self) -> Keyed:
        return Keyed(self.label, self.japanese)

    def __len__(self) -> int:
        return len(self.words or self.numbers)

    @property
    def shown_in(self) -> Unit:
        """For a reader, who thinks of angles in degrees."""
        return parse_unit("%" if self.in_per_cent else "deg" if self.unit == "rad" else self.unit, LATEST_FORMAT)

    @property
    def changes_ground(self) -> bool:
        return self.layer is not None or self.key == BORING

    def setting_at(self, index: int) -> Setting:
        assert self.setting is not None
        unit = self.shown_in if self.in_per_cent else parse_unit(self.unit, LATEST_FORMAT)
        value = f"{exact(self.numbers[index] / float(unit.factor))} {unit.text}".strip()
        return self.setting._replace(value=value, written=f"{self.label}={value}")


def read_axes(written: Sequence[str], design: Design, standards: Sequence[Standard]) -> list[Axis]:
    axes: dict[tuple[str, int | None], Axis] = {}
    for each in written:
        with about(f"--vary {brief(each)}"):
            axis = _axis(each, design, standards)
            if axes.setdefault((axis.key, axis.layer), axis) is not axis:
                raise error(
                    Text("this is varied twice", "同じ項目が 2 回指定されています"),
                    Text("Give one range or list.", "範囲かリストを 1 つにしてください。"),
                )
    given = {*design.inputs, *(axis.key for axis in axes.values() if not axis.setting)}
    for axis in axes.values():
        if not axis.setting and not axis.changes_ground:
            _require_companions(axis, given, design)
    return list(axes.values())


def _require_companions(axis: Axis, given: set[str], design: Design) -> None:
    required = required_in(axis.label.rpartition(".")[0], design.vocabulary)
    if lacking := ", ".join(f"`{known.path}`" for known in required if known.key not in given):
        raise error(
            Text(f"`{axis.label}` needs {lacking} too", f"`{axis.label}` には {lacking} も必要です"),
            Text("Give them in the design, or with --vary.", "設計ファイルか --vary で指定してください。"),
        )


def _axis(written: str, design: Design, standards: Sequence[Standard]) -> Axis:
    target, values = split_assignment(written)
    if not values:
        raise error(Text("no values are given", "値がありません"), _FORMS)
    if target == BORING:
        return Axis(target, BORING, "", np.zeros(0), [name.strip() for name in values.split(",")], japanese="柱状図")
    inputs = {path: known for path, known in design.vocabulary.by_path.items() if not known.only_listed}
    if (layer := _LAYER.fullmatch(target)) and (known := inputs.get(f"ground.layers.{layer[3]}")):
        index, count = int(layer[1] or layer[2]) - 1, len(design.ground.layers) if design.has_ground else 0
        if not 0 <= index < count:
            raise error(
                Text("there is no such layer", "その層はありません"),
                Text(f"The layers are numbered 1 to {count}.", f"層の番号は 1 から {count} です。"),
            )
        return _of_input(target, known, values, design, index)
    once = {path: known for path, known in inputs.items() if known.per == "design"}
    if case := _CASE.fullmatch(target):
        return _of_case(target, int(case[1] or case[2]) - 1, case[3], values, design)
    if known := once.get(target) or once.get(_path_of(target, standards)):
        if known.is_of_a_case and design.cases:
            form = f"foundation.cases[1].{known.last_key}"
            raise error(
                Text("this design has load cases, each with its own", "この設計では荷重ケースごとに値があります"),
                Text(f"Name one by its number, as `{form}`.", f"`{form}` のようにケースの番号で指定してください。"),
            )
        return _of_input(known.path, known, values, design)
    setting = parse_setting(f"{target}=0") if not target.startswith("ground.") else None
    units = [
        own for standard in standards if setting and setting.fits(standard) and (own := _unit_of(setting, standard))
    ]
    if not units:
        names = [
            *once,
            BORING,
            *(f"ground.layers[1].{known.last_key}" for known in inputs.values() if known.per == "layer"),
        ]
        names += [
            name for standard in standards for name, entry in standard.entries.items() if isinstance(entry, Constant)
        ]
        raise error(
            Text("this is not an input, a constant or a cell", "入力・定数・表のセルのいずれでもありません"),
            suggest(next((name for name in names if name.endswith(f"].{target}")), target), names),
        )
    assumed = units[0].text if setting and setting.row else None
    is_strict = assumed is None and not all(map(takes_format_1, standards))

    def read(text: str) -> float:
        return float(parse_stated(text, units[0]) if is_strict else parse_quantity(text, units[0], assumed))

    found = _numbers(values, read, units[0], assumed)
    unit = dimension_name(units[0].dimension)
    assert setting is not None
    japanese = next(filter(None, (_title_of(setting, standard) for standard in standards)))
    return Axis(target, target, unit, found, setting=setting, in_per_cent=units[0].is_per_cent, japanese=japanese)


def _title_of(setting: Setting, standard: Standard) -> str:
    entry, naming = standard.entries.get(setting.name), standard.naming
    if isinstance(entry, Table) and setting.part in entry.columns and len(setting.row) == len(entry.keys):
        return naming.cell(entry, setting.row, setting.part).ja
    inner = (_title_of(setting, use.standard) for use in standard.uses.values())
    return naming.entry(entry).ja if entry else next(filter(None, inner), "")


def _of_case(label: str, index: int, key: str, written: str, design: Design) -> Axis:
    inputs = {known.last_key: known for known in design.vocabulary.per("case") if not known.only_listed}
    if not 0 <= index < len(design.cases):
        count = len(design.cases)
        raise error(
            Text("there is no such load case", "その荷重ケースはありません"),
            Text(f"The design has {count}, numbered from 1.", f"この設計のケースは {count} 個で、番号は 1 からです。"),
        )
    if key not in inputs:
        raise error(Text(f"a case has no `{key}` to vary", f"ケースの `{key}` は変えられません"), suggest(key, inputs))
    axis = _of_input(label, inputs[key], written, design)
    return replace(axis, key=of_case(axis.key, index), japanese=f"{design.cases[index].name}の{axis.japanese}")


def _path_of(name: str, standards: Sequence[Standard]) -> str:
    """Names belong to each standard, and two may give one name to different inputs."""
    every = (vocabulary for standard in standards for vocabulary in standard.vocabularies)
    known = [each.inputs[name] for each in every if name in each.inputs]
    paths = list(
        dict.fromkeys(each.path for each in known if not each.is_common) or dict.fromkeys(each.path for each in known)
    )
    if len(paths) > 1:
        cause = Text(f"these standards mean different inputs by `{name}`", f"`{name}` の意味が基準によって異なります")
        raise error(cause, suggest("", paths))
    return next(iter(paths), "")


def _of_input(label: str, known: Input, written: str, design: Design, layer: int | None = None) -> Axis:
    vocabulary, unit = design.vocabulary, dimension_name(known.unit.dimension)
    japanese = ("" if layer is None else f"第{layer + 1}層の") + known.label.ja

    def read(text: str) -> Item:
        return read_input(known, text, vocabulary)

    def number(text: str) -> float:
        return item.under(design.spt_cap) if isinstance(item := read(text), Blows) else float(item)

    items = [] if ":" in normalise(written) else [read(each) for each in re.split("[,、]", normalise(written))]
    if known.kind == "number":
        numbers = _numbers(written, number, known.unit)
        if layer is not None and not items:
            bounds.at_most(
                len(numbers), bounds.GROUND_VARIANTS, Text("combinations of ground values", "地盤条件の組合せ")
            )
            items = [Blows(each) if known.form == "blows" else each for each in numbers.tolist()]
        return Axis(
            label, known.key, unit, numbers, (), items, layer, in_per_cent=known.unit.is_per_cent, japanese=japanese
        )
    if not items:
        raise error(_NO_RANGE, _FORMS)
    words = [str(item).lower() if isinstance(item, bool) else str(item) for item in items]
    if known.form == "soil":
        words = [own_soil(word, vocabulary) or read_soil(word, vocabulary) or "other" for word in words]
    return Axis(label, known.key, unit, np.zeros(0), words, items, layer, japanese=japanese)


def _unit_of(setting: Setting, standard: Standard) -> Unit | None:
    entry = standard.entries.get(setting.name)
    if isinstance(entry, Table):
        return entry.columns.get(setting.part)
    if isinstance(entry, Constant):
        return entry.unit
    return next((unit for use in standard.uses.values() if (unit := _unit_of(setting, use.standard))), None)


def _numbers(written: str, read: Callable[[str], float], unit: Unit, assumed: str | None = None) -> Array:
    parts = normalise(written).split(":")
    if len(parts) == 1:
        return np.array([read(each) for each in re.split("[,、]", parts[0])], float)
    if len(parts) != 3:
        raise error(_NO_RANGE, _FORMS)
    step = parse_stated(parts[2], unit) if assumed is None else parse_quantity(parts[2], unit, assumed)
    steps = inclusive_range(read(parts[0]), read(parts[1]), float(step))
    if not unit.text and len(steps) > 2:
        # Sound ends vouch for the values between them, except for a count, which the step may make fractional.
        read(exact(steps[1]))
    return steps


def inclusive_range(start: float, stop: float, step: float) -> Array:
    """Both ends are included, even where the last step is a short one."""
    if step <= 0 or stop < start:
        raise error(
            Text("the range is empty", "範囲が空です"),
            Text("Go from small to large, by a positive step.", "小さい値から大きい値へ、正の刻みで指定してください。"),
        )
    count = int(np.ceil((stop - start) / step - 1e-9))
    bounds.at_most(count + 1, _STEPS, Text("steps in a range", "範囲の分割数"))
    return np.append(np.round(start + step * np.arange(count), 12), stop)


_NO_RANGE = Text("this is not a range", "範囲として読めません")
_FORMS = Text(
    "Write a range as `pile.tip_depth=10m:30m:0.5m`, or a list as `pile.diameter=0.8m,1m`.",
    "範囲は `pile.tip_depth=10m:30m:0.5m`、リストは `pile.diameter=0.8m,1m` のように書きます。",
)
