"""An input or a word as YAML declares it, in the common vocabulary and in a standard alike."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from kijun.base.errors import about, brief, error, located, suggest
from kijun.base.notes import Note
from kijun.base.text import EMPTY, Text, as_text, join
from kijun.base.typed import read_truth
from kijun.base.units import LATEST_FORMAT, Unit, parse_quantity, parse_stated, parse_unit
from kijun.reading.model import NAME, Model, Name, Wording, Written, read_as, scalar, validate
from kijun.reading.tree import Tree
from kijun.vocabulary.terms import CASE_CONDITION, CASES, LOADS, Given, Input, Kind, Per, Sign, Tie, Vocabulary, Word

_HOMES: dict[Per, str] = {"design": "inputs", "layer": "ground.layers", "test": "ground.spt", "case": LOADS}
# The parts of a design that are no single value, or that say where the values are.
STRUCTURE = frozenset(
    {"format", "title", "ground.boring", "ground.spt_cap", "ground.overrides", "ground.laboratory", "ground.source"}
    | {"ground.layers", "ground.spt", "site.load_tests", "site.standard", "foundation.rows", "foundation.section.bars"}
    | {f"ground.layers.{key}" for key in ("top", "bottom", "thickness", "name", "layer", "boring")}
    | {f"ground.spt.{key}" for key in ("depth", "N", "boring")}
    | {CASES, "foundation.grid", f"{LOADS}.name", f"{LOADS}.direction", f"{LOADS}.condition"}
)


def _one_or_more(value: object) -> tuple[str, ...]:
    return tuple(map(scalar, value if isinstance(value, list) else [value]))


Spellings = Annotated[tuple[str, ...], *read_as(_one_or_more, {"type": ["array", "string"]})]


class WordModel(Model):
    ja: str = ""
    en: str = ""
    also: Spellings = ()


class InputModel(Model):
    unit: Written | None = None
    choices: list[Name] = Field(default=[], max_length=100)
    kind: Literal["number", "word", "condition"] | None = None
    per: Literal["design", "layer", "test", "case"] = "design"
    path: str | None = None
    label: Wording = EMPTY
    symbol: str = ""
    also: Spellings = ()
    usual: list[Written] | None = Field(default=None, min_length=2, max_length=2)
    within: list[Written] | None = Field(default=None, min_length=2, max_length=2)
    sign: Sign = "any"
    holds_for: list[Name] = []
    default: Written | None = None
    value: Written | None = None


def read_words(tree: Tree) -> Iterator[Word]:
    """Words by name, each with its labels, or a plain list of them."""
    listed = tree.fields or {str(item.value): Tree(None, item.place) for item in tree.items or [tree]}
    for name, entry in listed.items():
        if not re.fullmatch(NAME, name):
            cause = Text(f"`{brief(name)}` cannot be a word", f"`{brief(name)}` は語として使えません")
            raise error(cause, Text(*["word: {ja: …, en: …}"] * 2), entry.key or entry.place)
        said = validate(WordModel, entry) if entry.fields else WordModel(ja=str(entry.value or ""))
        yield Word(name, Text(said.en or name, said.ja or said.en or name), said.also)


def declare(name: str, model: InputModel, tree: Tree, common: Vocabulary) -> Input:
    """A standard's own input. One at the path of a common input shares its value and its words."""
    kind, path = _kind(name, model, tree), _path(name, model, tree)
    with located(tree.find("unit").place), about("unit"):
        unit = parse_unit(model.unit or "", LATEST_FORMAT)
    key, twin = key_of(path, common), common.by_path.get(path)
    layer_key = key_of(f"{_HOMES['layer']}.{path.rpartition('.')[2]}", common) if model.per == "test" else ""
    default, fixed = (_given(key, kind, unit, model, tree) for key in ("default", "value"))
    return Input(
        name,
        path,
        key,
        model.label or as_text(name),
        kind,
        unit,
        "design" if model.per == "case" else model.per,
        (twin.words if twin else "") or (layer_key or key if kind == "word" else ""),
        range_of("usual", model, unit, tree),
        model.also,
        model.symbol,
        default,
        fixed,
        model.sign,
        form="depth" if path.endswith("depth") and unit.dimension == parse_unit("m").dimension else "plain",
        tie=_tie(name, model, tree, common),
        layer_key=layer_key,
        within=range_of("within", model, unit, tree),
        place=tree.head,
    )


def key_of(path: str, common: Vocabulary) -> str:
    """A dot sets it apart from every name."""
    return common.by_path[path].key if path in common.by_path else path if "." in path else f".{path}"


def _tie(name: str, model: InputModel, tree: Tree, common: Vocabulary) -> Tie | None:
    once = {known.name: known for known in common.per("design")}
    for other in (each for each in model.holds_for if each not in once):
        cause = Text(f"`{other}` is not a common input", f"`{other}` は共通の入力ではありません")
        raise error(cause, suggest(other, once), tree.find("holds_for").head)
    label, changed = model.label or as_text(name), join(once[each].label for each in model.holds_for)
    message = Text(
        f"{label.en} is still as written, although the study changes what it holds for ({changed.en}).",
        f"{label.ja}は設計ファイルの値のままですが、その前提（{changed.ja}）を変えています。",
    )
    return Tie(frozenset(model.holds_for), None, Note("caution", f"{name}_kept", message)) if model.holds_for else None


def range_of(key: str, model: InputModel, unit: Unit, tree: Tree) -> tuple[float, float] | None:
    if (ends := getattr(model, key)) is None:
        return None
    with located(tree.find(key).place), about(key):
        low, high = (float(parse_quantity(end, unit, unit.text)) for end in ends)
        if low >= high:
            raise error(
                Text("the range is empty", "範囲が空です"),
                Text("Write `[least, most]`.", "`[最小, 最大]` と書きます。"),
            )
    return low, high


def _kind(name: str, model: InputModel, tree: Tree) -> Kind:
    kind = model.kind or ("word" if model.choices else "number")
    is_numeric = model.unit is not None or model.usual is not None or model.within is not None or model.sign != "any"
    if (kind == "word") != bool(model.choices) or (kind != "number" and is_numeric):
        raise error(
            Text(
                f"`{name}` must be one of a number, a word and a condition",
                f"`{name}` は数値・区分・条件のどれか 1 つです",
            ),
            Text(
                "Give a number its `unit` and a word its `choices`. A condition has `kind: condition`, and neither.",
                "数値には `unit`、区分には `choices`、条件には `kind: condition` だけを書きます。",
            ),
            tree.head,
        )
    return kind


def _path(name: str, model: InputModel, tree: Tree) -> str:
    home, place = _HOMES[model.per], tree.find("path").head
    if model.per == "design":
        path = model.path or f"{home}.{name}"
        is_misplaced = any(path.startswith(f"{taken}.") for taken in STRUCTURE)
    elif model.per == "case":
        key = (model.path or name).removeprefix(f"{CASES}.").removeprefix(f"{LOADS}.")
        path, is_misplaced = CASE_CONDITION if key == "condition" else f"{home}.{key}", "." in key
    else:
        # A test and its layer state a value under one key, so either may be named.
        key = re.sub(r"^ground\.(layers|spt)\.", "", model.path or name)
        path, is_misplaced = f"{home}.{key}", "." in key
    if is_misplaced or not re.fullmatch(rf"{NAME}(\.{NAME}){{0,4}}", path):
        raise error(
            Text(
                f"`{brief(model.path)}` is no place for an input `per: {model.per}`",
                f"`{brief(model.path)}` は `per: {model.per}` の入力の場所として使えません",
            ),
            Text(
                f"Write a path such as `{home}.{name}`, or change `per`.",
                f"`{home}.{name}` のように書くか、`per` を変えてください。",
            ),
            place,
        )
    keys = {path, path.replace(_HOMES["test"], _HOMES["layer"])}
    if any(taken == each or taken.startswith(f"{each}.") for taken in STRUCTURE for each in keys):
        cause = Text(
            f"a design already uses `{path}` for something else", f"`{path}` は設計ファイルで別の用途に使われています"
        )
        raise error(cause, Text("Choose another name or `path`.", "名前か `path` を変えてください。"), place)
    return path


def _given(key: str, kind: Kind, unit: Unit, model: InputModel, tree: Tree) -> Given | None:
    written: str | None = getattr(model, key)
    if written is None:
        return None
    with located(tree.find(key).place), about(key):
        if kind == "word" and written not in model.choices:
            cause = Text(f"`{brief(written)}` is not among the choices", f"`{brief(written)}` は選択肢にありません")
            raise error(cause, suggest(written, model.choices))
        return (
            written
            if kind == "word"
            else read_truth(written)
            if kind == "condition"
            else float(parse_stated(written, unit))
        )
