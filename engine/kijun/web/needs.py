"""The inputs that a standard can come to read, once the design's words, such as its method, are known."""

from collections.abc import Iterator, Mapping

from kijun.base.notes import BLOCKING
from kijun.formulas.syntax import Node
from kijun.standard.entries import Case, Entry, Rule, Table, Use
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Input


class Needs:
    """`words` are by an input's key. None is for one that the design is known not to give."""

    def __init__(self, standard: Standard, words: Mapping[str, str | None]) -> None:
        self.standard, self.words = standard, words
        self.inputs: dict[str, Input] = {}
        self.reached: set[Entry] = set()
        self.applies = not any(
            each.note.level in BLOCKING and self._holds(each.when.root) for each in standard.limits.values()
        )
        for name in standard.outputs if self.applies else ():
            self._follow(Node("name", name))
        for entry in (*standard.limits.values(), *standard.checks.values()) if self.applies else ():
            self._entry(entry)
        if "method" in standard.vocabulary.inputs and standard.reads_pile:
            self._follow(Node("name", "method"))

    def _word(self, node: Node) -> str | None:
        """None unless the words alone settle it."""
        if node.kind != "name":
            return None
        if self.standard.is_word(node.text):
            return node.text
        if rule := self.standard.rules.get(node.text):
            open_cases = list(self._open(rule))
            formula = open_cases[0].formula if len(open_cases) == 1 and not rule.fallback else None
            return self._word(formula.root) if formula else None
        known = self.standard.vocabulary.inputs.get(node.text)
        return self.words.get(known.key) if known else None

    def _holds(self, node: Node) -> bool | None:
        if node.kind == "not":
            return None if (inner := self._holds(node.args[0])) is None else not inner
        if node.kind == "logic":
            sides, settling = [self._holds(arg) for arg in node.args], node.text == "or"
            return settling if settling in sides else None if None in sides else not settling
        if node.kind == "among" or node.text in ("==", "!="):
            subject, *others = map(self._word, node.args)
            return None if subject is None or None in others else (subject in others) == (node.text in ("in", "=="))
        known = self.standard.vocabulary.inputs.get(node.args[0].text) if node.text == "given" and node.args else None
        return self.words[known.key] is not None if known and known.key in self.words else None

    def _open(self, rule: Rule) -> Iterator[Case]:
        for case in rule.cases:
            holds = self._holds(case.when.root) if case.when else True
            yield from [case] if holds is not False else ()
            if holds:
                return

    def _entry(self, entry: Entry) -> None:
        if entry in self.reached:
            return
        self.reached.add(entry)
        closed = [case for case in entry.cases if case not in self._open(entry)] if isinstance(entry, Rule) else []
        for formula in entry.formulas():
            if not any(formula is case.formula for case in closed):
                self._follow(formula.root)
        for key in entry.key_nodes if isinstance(entry, Table) else ():
            self._follow(key)
        if isinstance(entry, Use):
            inner = Needs(entry.standard, self.words).inputs
            self.inputs |= {key: known for key, known in inner.items() if known.name not in entry.given}

    def _follow(self, node: Node) -> None:
        if node.kind == "logic" and (truth := self._holds(node)) is not None:
            self._follow(next(arg for arg in node.args if self._holds(arg) == truth))
            return
        if (
            node.kind == "name"
            and (known := self.standard.vocabulary.inputs.get(node.text))
            and node.text not in self.standard.rules
        ):
            self.inputs[known.key] = known
        elif node.kind in ("name", "member") and (entry := self.standard.entries.get(node.owner)):
            self._entry(entry)
        for arg in node.args:
            self._follow(arg)
