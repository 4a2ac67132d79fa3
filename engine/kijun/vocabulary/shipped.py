"""The common vocabulary, from `standards/vocabulary.yaml`. The library reads it, and hands it to whatever needs it."""

from functools import cache
from typing import Literal

from kijun.base.files import shipped
from kijun.base.notes import Note
from kijun.base.units import dimension_name, parse_unit
from kijun.reading.model import Model, Wording, Written, validate
from kijun.reading.tree import Tree, parse_yaml
from kijun.vocabulary.declarations import InputModel, range_of, read_words
from kijun.vocabulary.terms import Form, Input, Question, Shown, Tie, Vocabulary


class _Input(InputModel):
    per: Literal["design", "layer", "slice", "case"] = "design"  # type: ignore[assignment]
    words: str = ""
    form: Form = "plain"
    required: bool = False
    tie: str | None = None


class _Tie(Model):
    to: list[str]
    dropped_to: float | None = None
    message: Wording


class _Shown(Model):
    label: Wording
    unit: Written = ""


class _Question(Model):
    label: Wording
    section: str
    main: str
    columns: dict[str, _Shown]
    tip_checks: frozenset[str] = frozenset()
    tip_cautions: frozenset[str] = frozenset()


@cache
def common_vocabulary() -> Vocabulary:
    path = shipped("standards") / "vocabulary.yaml"
    parts = {key: tree.fields for key, tree in parse_yaml(path.read_text(encoding="utf-8"), path.name).fields.items()}
    ties = {code: _tie(code, tree) for code, tree in parts["ties"].items()}
    return Vocabulary(
        {name: _input(name, tree, ties) for name, tree in parts["inputs"].items()},
        {group: {word.name: word for word in read_words(tree)} for group, tree in parts["words"].items()},
        {name: _question(name, tree) for name, tree in parts["questions"].items()},
        {name: str(tree.value) for name, tree in parts["procedures"].items()},
    )


def _tie(code: str, tree: Tree) -> Tie:
    tie = validate(_Tie, tree)
    return Tie(
        frozenset(tie.to), tie.dropped_to, Note("caution" if tie.dropped_to is None else "info", code, tie.message)
    )


def _input(name: str, tree: Tree, ties: dict[str, Tie]) -> Input:
    model = validate(_Input, tree)
    unit = parse_unit(model.unit or "")
    return Input(
        name,
        model.path or "",
        name,
        model.label,
        "word" if model.words else "number",
        unit,
        model.per,
        model.words,
        range_of("usual", model, unit, tree),
        model.also,
        model.symbol,
        sign=model.sign,
        form=model.form,
        required=model.required,
        tie=ties[model.tie] if model.tie else None,
    )


def _question(name: str, tree: Tree) -> Question:
    model = validate(_Question, tree)
    columns = {key: Shown(column.label, parse_unit(column.unit)) for key, column in model.columns.items()}
    unit = dimension_name(columns[model.main].unit.dimension)
    return Question(
        name, model.main, unit, "number", model.label, model.section, columns, model.tip_checks, model.tip_cautions
    )
