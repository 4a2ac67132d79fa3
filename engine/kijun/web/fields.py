"""A field of the page: it shows a bare number beside its unit, and the design's text holds both."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from kijun.base.errors import KijunError, Problem
from kijun.base.text import Lang, Text, as_text, exact
from kijun.base.typed import normalise
from kijun.base.units import LATEST_FORMAT, parse_quantity, parse_unit
from kijun.output.sheet.conditions import shown_unit
from kijun.reading.tree import Tree
from kijun.standard.naming import titled
from kijun.vocabulary.terms import Input, Vocabulary
from kijun.working.writing import unit_text

Path = Sequence[str | int]
Json = dict[str, object]
_BARE = re.compile(r"(φ|GL)?\s*[-+]?[\d.,]+(e[-+]?\d+)?(/\d+)?")
_TRUTHS = {"true": Text("yes", "あり"), "false": Text("no", "なし")}


def as_written(typed: str, unit: str) -> str | None:
    """None for a blank. A number that has its own unit keeps it."""
    text = typed.strip()
    return f"{normalise(text)} {unit}" if unit and _BARE.fullmatch(normalise(text)) else text or None


@dataclass(frozen=True)
class Field:
    """With `choices` it is a word. One that `is_list` takes several numbers, with commas between."""

    key: str
    label: Text
    unit: str = ""
    choices: Mapping[str, Text] = field(default_factory=dict)
    known: Input | None = None
    is_list: bool = False
    usual: tuple[float, float] | None = None

    @classmethod
    def of(cls, known: Input, vocabulary: Vocabulary, short: bool = False) -> "Field":
        words = {name: word.label for name, word in vocabulary.words.get(known.words, {}).items()}
        unit = "mm" if known.form == "diameter" else shown_unit(known).text.strip("-")
        label = as_text(known.symbol) if short and known.symbol else titled(known.label, known.symbol)
        return cls(known.last_key, label, unit, _TRUTHS if known.kind == "condition" else words, known)

    def heading(self, lang: Lang) -> Json:
        choices = [[word, label(lang)] for word, label in self.choices.items()]
        shown = unit_text(parse_unit(self.unit, LATEST_FORMAT))
        title = (self.known.label if self.known else self.label)(lang)
        return {
            "key": self.key,
            "label": self.label(lang),
            "title": title,
            "unit": self.unit,
            "shown": shown,
            "choices": choices,
            "list": self.is_list,
        }

    def _number(self, written: str) -> float | None:
        with suppress(KijunError):
            return float(
                parse_quantity(re.sub(r"^(φ|GL-)", "", normalise(written)), parse_unit(self.unit, LATEST_FORMAT))
            )
        return None

    def shown(self, value: object, digits: int = 12) -> str:
        """Of a value that was read, in kN and m."""
        if isinstance(value, float):
            return f"{value / float(parse_unit(self.unit, LATEST_FORMAT).factor):.{digits}g}"
        return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)

    def text(self, tree: Tree | None, vocabulary: Vocabulary) -> str:
        if tree is None or tree.value is None or tree.fields:
            return ""
        if tree.items:
            return ", ".join(self.text(each, vocabulary) for each in tree.items)
        written = str(tree.value)
        if self.known and self.known.words:
            with suppress(KijunError):
                return vocabulary.read_word(written, self.known.words)
        if self.unit and written.endswith(f" {self.unit}"):
            return written.removesuffix(f" {self.unit}")
        return self.shown(number) if self.unit and (number := self._number(written)) is not None else written

    def doubt(self, tree: Tree | None) -> Text | None:
        """For a number that can be read, but is far from what such numbers are."""
        numbers = (self._number(str(each.value)) for each in (tree.items or [tree] if tree else ()))
        usual = self.known.usual if self.known else self.usual
        if usual is None or all(not each or usual[0] <= each <= usual[1] for each in numbers):
            return None
        factor, unit = float((parsed := parse_unit(self.unit, LATEST_FORMAT)).factor), unit_text(parsed)
        low, high = (exact(each / factor) for each in usual)
        return Text(
            f"Usually {low} to {high} {unit}. Check it.", f"通常は {low}～{high} {unit} です。確認してください。"
        )


def at(tree: Tree, path: Path) -> Tree | None:
    """Exactly there, and not the nearest above."""
    found, parent = tree.find(*path), tree.find(*path[:-1])
    return found if not path or (found is not parent and at(tree, path[:-1]) is not None) else None


@dataclass
class Cells:
    """Makes the cells of a design's text, each with the faults that point at it."""

    tree: Tree
    vocabulary: Vocabulary
    problems: Sequence[Problem]
    lang: Lang
    claimed: set[Problem] = field(default_factory=set)

    def cell(self, field: Field, path: Path, otherwise: str = "") -> Json:
        """`otherwise` is what holds where it is blank."""
        tree = at(self.tree, path)
        places = [each for node in (tree, *tree.items) for each in (node.place, node.key) if each] if tree else []
        spots = {(each.file, each.line, each.column) for each in places}
        own = [p for p in self.problems if p.place and (p.place.file, p.place.line, p.place.column) in spots]
        is_required = field.known is not None and field.known.required and at(self.tree, path[:-1]) is not None
        text = field.text(tree, self.vocabulary)
        self.claimed.update(own)
        fault = (
            own[0].cause
            if own
            else Text("It is needed.", "入力が必要です。")
            if is_required and not text and self.problems and not otherwise
            else None
        )
        remark = fault or field.doubt(tree)
        return {
            "path": list(path),
            "value": text,
            "otherwise": otherwise,
            "mark": "fault" if fault else "doubt" if remark else "",
            "remark": remark(self.lang) if remark else "",
        }
