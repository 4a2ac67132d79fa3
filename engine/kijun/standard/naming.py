"""A standard's names as an engineer reads them. English readers get formulas as they are written."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from kijun.base.text import Keyed, Text, as_text, join
from kijun.base.units import pretty
from kijun.formulas.operators import operator_of, over_depth
from kijun.formulas.syntax import Node, spell
from kijun.standard.analyses import RESULTS
from kijun.standard.entries import NONE, PLACEHOLDER, UNLIMITED, Analysis, Entry, Limit, Rule, Table, Usable, Use
from kijun.vocabulary.terms import Vocabulary

TRUTHS = {True: Text("true", "成立"), False: Text("false", "不成立")}
_FIXED_WORDS = {"true": TRUTHS[True], "false": TRUTHS[False], "any": Text("any", "すべて")}
_FIXED_WORDS |= {NONE: Text(NONE, "規定なし"), UNLIMITED: Text(UNLIMITED, "上限なし")}
_POSITIONS = {"z": "z", "layer_top": "層の上端", "layer_bottom": "層の下端"}
SIGNS = {"*": "×", "-": "−", "**": "^", "<=": "≦", ">=": "≧", "==": "=", "!=": "≠", "and": "かつ", "or": "または"}
_LONGEST_MESSAGE = 30


@dataclass(frozen=True, eq=False)
class Naming:
    """The `entries` include the standards that are used, whose own names are found through them."""

    entries: Mapping[str, Entry] = field(default_factory=dict)
    vocabulary: Vocabulary | None = None

    @cached_property
    def _choices(self) -> dict[str, Text]:
        inner = [
            each for entry in self.entries.values() if isinstance(entry, Use) for each in entry.standard.rules.values()
        ]
        rules = (entry for entry in (*inner, *self.entries.values()) if isinstance(entry, Rule))
        return {word: label for rule in rules for word, label in rule.labels.items()}

    def label(self, word: str) -> Text:
        """Of a word. Anything else, such as a number as it is shown, stays as it is."""
        known: Text | None = self._choices.get(word) or _FIXED_WORDS.get(word)
        if known is None:
            known = self.vocabulary.label(word) if self.vocabulary else as_text(word)
        return known

    def title(self, name: str) -> Text:
        """Of an entry, an input, or a member such as `table.column`."""
        owner, _, part = name.partition(".")
        entry, known = self.entries.get(owner), self.vocabulary.inputs.get(name) if self.vocabulary else None
        if not part:
            return entry.title if entry else known.label if known else as_text(name)
        if isinstance(entry, Table):
            return entry.title if len(entry.columns) == 1 else self.column(entry, part)
        if isinstance(entry, Use) and part in entry.standard.rules:
            used: Usable = entry.standard
            return used.rules[part].title
        return RESULTS[part][1] if isinstance(entry, Analysis) and part in RESULTS else as_text(name)

    def symbol(self, name: str) -> str:
        """Empty if it has none."""
        owner, _, part = name.partition(".")
        entry, known = self.entries.get(owner), self.vocabulary.inputs.get(name) if self.vocabulary else None
        if not part:
            return "π" if name == "pi" else entry.symbol if entry else known.symbol if known else ""
        if isinstance(entry, Use):
            return entry.standard.rules[part].symbol if part in entry.standard.rules else ""
        return entry.symbols.get(part, "") if isinstance(entry, Table) else RESULTS.get(part, ("",))[0]

    def keyed(self, name: str) -> Keyed:
        """A name, which in Japanese is its title and symbol."""
        return Keyed(name, titled(self.title(name), self.symbol(name)))

    def column(self, table: Table, column: str) -> Text:
        return table.labels.get(column) or Text(column, "値" if len(table.columns) == 1 else column)

    def band(self, table: Table, position: int, cell: str) -> Text:
        """A key's cell: a word, or a condition on a number."""
        axis = table.axes[position]
        if not axis.bands or cell in _FIXED_WORDS:
            return self.label(cell)
        signs = cell.replace("<=", "≦").replace(">=", "≧").replace("==", "=").replace(" or ", "、")
        return Text(cell, re.sub(rf"\b{re.escape(axis.name)}\b", lambda _: self._short(axis.name), signs))

    def row(self, table: Table, row: tuple[str, ...]) -> Text:
        return join((self.band(table, position, cell) for position, cell in enumerate(row)), Text(", ", "・"))

    def cell(self, table: Table, row: tuple[str, ...], column: str) -> Keyed:
        part = f"の{self.column(table, column).ja}" if len(table.columns) > 1 else ""
        return Keyed(table.cell_name(row, column), f"{table.title.ja}（{self.row(table, row).ja}）{part}")

    def entry(self, entry: Entry) -> Keyed:
        """A limit has no label, and goes by the start of its message."""
        if isinstance(entry, Limit):
            return Keyed(entry.name, f"適用条件「{first_words(self.message(entry.note.message).ja)}」")
        return Keyed(entry.name, titled(entry.title, entry.symbol))

    def message(self, message: Text) -> Text:
        """With a name for each value that it will quote."""

        def named(match: re.Match[str]) -> str:
            return "該当する層" if match[1] == "layers" else f"〔{self.symbol(match[1]) or self.title(match[1]).ja}〕"

        return Text(message.en, PLACEHOLDER.sub(named, message.ja))

    def _short(self, name: str) -> str:
        is_named = name.partition(".")[0] in self.entries or (self.vocabulary and name in self.vocabulary.inputs)
        if not is_named and name != "pi":
            return _POSITIONS.get(name) or self.label(name).ja
        return self.symbol(name) or f"〔{self.title(name).ja}〕"

    def atom(self, node: Node) -> str:
        """A name, a position, a truth or a member, in Japanese."""
        keys = f"（{'・'.join(self.japanese(arg) for arg in node.args)}）" if node.args else ""
        return self._short(node.text) + keys

    def formula(self, node: Node, numbers: Mapping[str, str] = {}) -> Text:
        """`numbers` stand in place of the nodes that have them, by key."""
        return Text(spell(node, lambda each: numbers.get(each.key)), self.japanese(node, numbers))

    def japanese(self, node: Node, numbers: Mapping[str, str] = {}) -> str:
        if node.key in numbers:
            return self.label(numbers[node.key]).ja
        if node.kind == "number":
            return pretty(node.text)
        if node.kind in ("name", "member", "position", "truth"):
            return self.atom(node)
        parts = [self._operand(node, position, numbers) for position in range(len(node.args))]
        return "".join(each if isinstance(each, str) else parts[each] for each in japanese_form(node))

    def _operand(self, node: Node, position: int, numbers: Mapping[str, str]) -> str:
        arg = node.args[position]
        part = self.japanese(arg, numbers)
        if arg.key in numbers:
            is_loose = node.kind in ("arithmetic", "negate") and (
                part.startswith("-") or (node.text in ("**", "/") and " " in part)
            )
        else:
            is_loose = is_bracketed(node, position)
        return f"({part})" if is_loose else part


def is_bracketed(node: Node, position: int) -> bool:
    """In Japanese an operator's words do not always enclose its subject."""
    operator, arg = operator_of(node), node.args[position]
    is_open = operator is not None and position == 0 and re.search(r"(^| )\{0\}", operator.japanese) is not None
    return arg.kind in ("arithmetic", "logic", "compare") if is_open else node.needs_brackets(position)


def japanese_form(node: Node) -> list[str | int]:
    """The words and signs of an operation, with the position of each operand where it stands."""
    count = len(node.args)
    every = ", ".join(f"{{{n}}}" for n in range(count))
    if operator := operator_of(node):
        ranging = over_depth(node)
        only = f"［{{{count - 1}}} の深度のみ］" if ranging and len(ranging.ranged(node)) > 1 else ""
        form = operator.japanese.replace("{all}", every) + only if operator.japanese else f"{node.text}({every})"
    elif node.kind == "among":
        others = "・".join(f"{{{n}}}" for n in range(1, count))
        form = f"{{0}} が {others} " + ("のいずれか" if node.text == "in" else "以外")
    elif count == 1:
        form = "−{0}" if node.kind == "negate" else "{0} でない"
    else:
        form = "{0}^{1}" if node.text == "**" else f"{{0}} {SIGNS.get(node.text, node.text)} {{1}}"
    return [int(part) if n % 2 else part for n, part in enumerate(re.split(r"\{(\d+)\}", form)) if part]


def titled(title: Text, symbol: str) -> Text:
    """With the symbol after it, unless it is already there."""
    en, ja = (
        words if re.search(rf"(?<![A-Za-z]){re.escape(symbol)}(?![A-Za-z0-9])", words) else f"{words} {symbol}"
        for words in (title.en, title.ja)
    )
    return Text(en, ja) if symbol else title


def first_words(message: str) -> str:
    sentence = re.sub(r"（?`[^`]*`）?", "", message).partition("。")[0]
    return sentence if len(sentence) <= _LONGEST_MESSAGE else sentence[: _LONGEST_MESSAGE - 1] + "…"
