"""A design, loaded and checked: one pile in its ground."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any, get_args

from pydantic import create_model

from kijun.base.errors import KijunError, Place, Problem, error
from kijun.base.text import Text, exact
from kijun.design.blows import DEFAULT_CAP, Blows
from kijun.design.constraints import breaches
from kijun.design.fields import read_soil
from kijun.design.ground import Ground
from kijun.design.layers import boring_at, read_ground
from kijun.design.models import BarRing, BoringCount, BoringFiles, DesignFile, LayerRow, PileRow
from kijun.reading.folder import Disk, Folder, read_yaml
from kijun.reading.model import Model, validate
from kijun.reading.tree import Tree, tree_of
from kijun.reading.vocabulary import vocabulary


@dataclass(frozen=True)
class Design:
    """`inputs` holds what was given, by the names that formulas use, in kN and m. `sections` are the parts written."""

    title: str
    inputs: Mapping[str, float | str]
    ground: Ground = field(repr=False)
    sections: frozenset[str] = frozenset({"pile"})
    site_grounds: tuple[Ground, ...] = field(default=(), repr=False)
    site_standard: Tree | None = field(default=None, repr=False)
    rows: tuple[PileRow, ...] = field(default=(), repr=False)
    bars: tuple[BarRing, ...] = field(default=(), repr=False)
    spt_cap: float = field(default=DEFAULT_CAP, repr=False)
    folder: Folder = field(default=Disk(), repr=False, compare=False)


def load_design(path: str | PathLike[str]) -> Design:
    """Read a design file, in YAML or JSON. Raises `KijunError` for one that cannot be used."""
    return read_design(read_yaml(Path(path)), Disk(Path(path).parent))


def read_design(tree: Tree, folder: Folder, known_ground: Ground | None = None) -> Design:
    """`known_ground` saves reading the same layers again for each of many designs."""
    file = validate(DesignFile, tree)
    inputs: dict[str, Any] = {"head_depth": 0.0, "load_test_count": 0.0, "load_test_sum": 0.0}
    for known in vocabulary().inputs.values():
        if known.path and known.per == "design" and (value := _at(file, known.path)) is not None:
            inputs[known.name] = value
    cap = (file.ground and file.ground.spt_cap) or DEFAULT_CAP
    site_grounds = _site(file, tree, folder, inputs, cap)
    if file.ground and (file.ground.layers is not None or file.ground.boring or not site_grounds):
        ground = known_ground or read_ground(file.ground, tree.find("ground"), folder)
    elif site_grounds:
        ground = site_grounds[0]
    else:
        remedy = Text(
            "Add `ground:` with `layers` or `boring`.", "`ground:` に `layers` か `boring` を書いてください。"
        )
        raise error(Text("`ground` is missing", "`ground` がありません"), remedy, tree.place)
    foundation = file.foundation
    design = Design(
        file.title or "",
        inputs,
        ground,
        frozenset(tree.fields),
        site_grounds,
        tree.find("site", "standard") if file.site and file.site.standard else None,
        tuple(foundation.rows) if foundation else (),
        tuple(foundation.section.bars) if foundation and foundation.section else (),
        cap,
        folder,
    )
    if problems := _breaches(design, tree):
        raise KijunError(*problems)
    return design


def read_input(name: str, written: str, spt_cap: float = DEFAULT_CAP) -> float | str:
    """One input by itself, read and checked as it would be in a design file."""
    model, key = _home_of(name)
    try:
        value = getattr(validate(_one_field(model, key), tree_of({key: written}, Place(""))), key)
    except KijunError as raised:
        raise KijunError(*(replace(problem, place=None) for problem in raised.problems)) from None
    if key == "soil":
        return read_soil(value) or "other"
    return value if isinstance(value, str) else value.under(spt_cap) if isinstance(value, Blows) else float(value)


def required_with(name: str) -> list[str]:
    """The inputs that a design file must give if it gives this one."""
    inputs, (model, _) = vocabulary().inputs, _home_of(name)
    section = inputs[name].path.rpartition(".")[0]
    paths = {f"{section}.{key}" for key, each in model.model_fields.items() if each.is_required()}
    return [each.name for each in inputs.values() if each.path in paths and each.per == "design"]


def _home_of(name: str) -> tuple[type[Model], str]:
    """The part of a design file that holds an input, and its key there."""
    *sections, key = vocabulary().inputs[name].path.split(".")
    model: Any = BoringCount if key == "borings" else LayerRow if "layers" in sections else DesignFile
    for section in sections if model is DesignFile else ():
        annotation = model.model_fields[section].annotation
        model = next(iter(get_args(annotation)), annotation)
    return model, key


@cache
def _one_field(model: type[Model], key: str) -> type[Model]:
    fields: dict[str, Any] = {key: (model.model_fields[key].annotation, model.model_fields[key])}
    return create_model(key, __base__=Model, **fields)


def _at(value: Any, path: str) -> Any:
    for step in path.split("."):
        value = getattr(value, step, None)
    return value


def _site(file: DesignFile, tree: Tree, folder: Folder, inputs: dict[str, Any], cap: float) -> tuple[Ground, ...]:
    if file.site is None:
        return ()
    inputs |= {"load_test_count": float(len(file.site.load_tests)), "load_test_sum": float(sum(file.site.load_tests))}
    if file.site.borings is None:
        return ()
    borings = tree.find("site", "borings")
    alone = Tree({"borings": borings}, borings.place)
    if not isinstance(borings.value, list):
        inputs["borings"] = float(validate(BoringCount, alone).borings)
        return ()
    names = validate(BoringFiles, alone).borings
    if len(set(names)) < len(names):
        remedy = Text("List each boring once.", "各ボーリングは 1 回だけ書いてください。")
        raise error(Text("a boring is listed twice", "同じボーリングが重複しています"), remedy, borings.head)
    inputs["borings"] = float(len(names))
    return tuple(boring_at(item, folder, cap) for item in borings.items)


def _breaches(design: Design, tree: Tree) -> list[Problem]:
    shortest = min((design.ground, *design.site_grounds), key=lambda ground: ground.bottom)
    inputs = {**design.inputs, "log_bottom": design.ground.bottom}
    problems = []
    for constraint, _, sides, path in breaches(inputs, design.bars, design.site_grounds):
        values = ", ".join(f"{name} = {exact(round(value, 6))} m" for name, value in sides.items())
        log = f", {shortest.name}" if "log_bottom" in sides and shortest.name else ""
        problems.append(Problem(constraint.cause + f" ({values}{log})", constraint.remedy, tree.find(*path).place))
    return problems
