"""The proof of a formula: its kind, its dimension by pint, and how finely it varies."""

from collections.abc import Mapping
from functools import partial

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, error, suggest
from kijun.base.text import Text
from kijun.base.units import LATEST_FORMAT
from kijun.formulas import operators
from kijun.formulas.folding import fold
from kijun.formulas.syntax import Formula, Node, named, spell
from kijun.formulas.types import KINDS, Scope, Type, angle, number, other
from kijun.standard.analyses import ANALYSES
from kijun.standard.entries import Analysis, Constant, Entry, Rule, Table, Use
from kijun.vocabulary.terms import Vocabulary

NEEDS_FORMAT_2 = Text("It needs `format: 2` at the top of the file.", "ファイルの先頭に `format: 2` が必要です。")


def declared(rule: Rule) -> Type:
    return Type(rule.gives, rule.unit.dimension, rule.scope, rule.choices)


def of_input(vocabulary: Vocabulary, name: str) -> Type:
    known = vocabulary.inputs[name]
    return Type(known.kind, known.unit.dimension, Scope[known.per.upper()], vocabulary.choices(name))


class Prover:
    """Finds the type of each node, and keeps it in `types` by the node's key."""

    def __init__(
        self, entries: Mapping[str, Entry], vocabulary: Vocabulary, words: Mapping[str, int], broken: frozenset[str]
    ) -> None:
        self.entries, self.vocabulary, self.words, self.broken = entries, vocabulary, words, broken
        self.types: dict[str, Type] = {}

    def prove(self, formula: Formula) -> Type:
        self.formula = formula
        return self.type_of(formula.root)

    def fault(self, node: Node, cause: Text, remedy: Text) -> KijunError:
        return error(cause, remedy, self.formula.place_of(node))

    def type_of(self, node: Node) -> Type:
        if node.key not in self.types:
            self.types[node.key] = getattr(self, f"of_{node.kind}")(node)
        return self.types[node.key]

    def operands(self, nodes: tuple[Node, ...], *kinds: str) -> list[Type]:
        found: list[Type] = []
        faults: list[KijunError] = []
        for node in nodes:
            try:
                found.append(self.type_of(node))
            except KijunError as raised:
                faults.append(raised)
                continue
            if kinds and found[-1].kind not in kinds:
                has, needs = KINDS[found[-1].kind], KINDS[kinds[0]]
                cause = Text(f"`{spell(node)}` is {has.en}", f"`{spell(node)}` は{has.ja}です")
                faults.append(
                    self.fault(node, cause, Text(f"This place needs {needs.en}.", f"ここには{needs.ja}が必要です。"))
                )
        if faults:
            raise KijunError(*(problem for raised in faults for problem in raised.problems))
        return found

    def alike(self, whole: Node, nodes: tuple[Node, ...], *kinds: str) -> Type:
        """The common type of operands that are added, compared or chosen among."""
        found = self.operands(nodes, *kinds)
        for node, each in zip(nodes[1:], found[1:], strict=True):
            self.operands((node,), found[0].kind)
            if each.dimension != found[0].dimension:
                a, b, first, second = spell(nodes[0]), spell(node), found[0].unit, each.unit
                raise self.fault(
                    whole,
                    Text(
                        f"units differ: `{a}` has {first.en}, `{b}` has {second.en}",
                        f"単位が合いません: `{a}` は {first.ja}、`{b}` は {second.ja} です",
                    ),
                    Text("Give each number its unit, as in `0.3 m`.", "`0.3 m` のように数値に単位を付けてください。"),
                )
        words = tuple(dict.fromkeys(word for each in found for word in each.words))
        return Type(found[0].kind, found[0].dimension, max(each.scope for each in found), words)

    def of_number(self, node: Node) -> Type:
        return number(node.parsed_unit)

    def of_truth(self, node: Node) -> Type:
        return other("condition")

    def of_position(self, node: Node) -> Type:
        return number("m", Scope.DEPTH if node.text == "z" else Scope.LAYER)

    def named(self, name: str) -> Type | None:
        entry = self.entries.get(name)
        if name in self.broken:
            # Its own fault has been reported. Reporting each use of it too would bury that.
            raise KijunError()
        if isinstance(entry, Rule):
            return declared(entry)
        if isinstance(entry, Constant) or name == "pi":
            return number(entry.unit if isinstance(entry, Constant) else "")
        if name in self.vocabulary.inputs:
            return of_input(self.vocabulary, name)
        return other("word", words=(name,)) if name in self.words else None

    def of_name(self, node: Node) -> Type:
        if found := self.named(node.text):
            return found
        if node.text in self.entries:
            cause = Text(f"`{node.text}` has several values", f"`{node.text}` には値が複数あります")
            raise self.fault(
                node, cause, Text(f"Name one, as `{node.text}.name`.", f"`{node.text}.名前` と指定してください。")
            )
        if named(node.text, LATEST_FORMAT).kind != "name":
            raise self.fault(
                node, Text(f"unknown name `{node.text}`", f"`{node.text}` という名前はありません"), NEEDS_FORMAT_2
            )
        raise self.unknown(node, node.text, [*self.entries, *self.vocabulary.names, *self.words, "pi"])

    def unknown(self, node: Node, name: str, known: list[str]) -> KijunError:
        return self.fault(
            node, Text(f"unknown name `{name}`", f"`{name}` という名前はありません"), suggest(name, known)
        )

    def of_member(self, node: Node) -> Type:
        owner = self.entries.get(node.owner)
        self.named(node.owner)
        if isinstance(owner, Table):
            scope = self.row_scope(node, owner)
            found = {column: number(unit, scope) for column, unit in owner.columns.items()}
        elif isinstance(owner, Analysis) and not node.args:
            found = {name: number(unit) for name, unit in ANALYSES[owner.method].results.items()}
        elif isinstance(owner, Use) and not node.args:
            found = {name: declared(rule) for name, rule in owner.standard.rules.items()}
            found = {
                name: each
                for name, each in found.items()
                if not owner.over_site or (each.kind, each.scope) == ("number", Scope.DESIGN)
            }
        else:
            raise self.unknown(
                node, node.owner, [n for n, e in self.entries.items() if isinstance(e, Table | Analysis | Use)]
            )
        if node.part not in found:
            raise self.unknown(node, node.text, [f"{node.owner}.{name}" for name in found])
        return found[node.part]

    def key_type(self, key: Node) -> Type | None:
        return self.type_of(key) if key.kind != "name" or self.named(key.text) else None

    def row_scope(self, node: Node, table: Table) -> Scope:
        keys = [self.key_type(axis.node) for axis in table.axes]
        if not node.args:
            # The table's own proof reports a key that does not fit.
            if any(
                not key or (key.kind == "number") != bool(axis.bands)
                for key, axis in zip(keys, table.axes, strict=True)
            ):
                raise KijunError()
            return max(key.scope for key in keys if key)
        if len(node.args) != len(table.keys):
            cause = Text(
                f"`{table.name}` has {len(table.keys)} keys", f"`{table.name}` のキーは {len(table.keys)} 個です"
            )
            raise self.fault(node, cause, Text(*[f"{table.name}[{', '.join(table.keys)}].{node.part}"] * 2))
        for arg, key, axis in zip(node.args, keys, table.axes, strict=True):
            if key and key.kind != "word":
                self.alike(arg, (axis.node, arg), key.kind)
            else:
                self.operands((arg,), "word")
        return max(self.types[arg.key].scope for arg in node.args)

    def of_negate(self, node: Node) -> Type:
        return self.operands(node.args, "number")[0]

    def of_arithmetic(self, node: Node) -> Type:
        left, right = self.operands(node.args, "number")
        try:
            fold(node)
        except ArithmeticError as failure:
            raise self.fault(node, *(_BY_ZERO if isinstance(failure, ZeroDivisionError) else _TOO_LARGE)) from None
        if node.text in ("+", "-"):
            return self.alike(node, node.args, "number")
        scope = max(left.scope, right.scope)
        if node.text != "**":
            return Type(
                "number",
                left.dimension * right.dimension if node.text == "*" else left.dimension / right.dimension,
                scope,
            )
        power = fold(node.args[1])
        if right.dimension or (left.dimension and power is None):
            raise self.fault(
                node,
                Text("this power has no definite unit", "このべき乗は単位が定まりません"),
                Text(
                    "An exponent has no unit. Write it as a number, or divide the base by a unit, "
                    "as in `(B / 0.3 m)**n`.",
                    "指数は無次元です。数値で書くか、`(B / 0.3 m)**n` のように底を無次元にしてください。",
                ),
            )
        return Type("number", left.dimension**power if power else right.dimension, scope)

    def of_compare(self, node: Node) -> Type:
        kinds = ("number", "word") if node.text in ("==", "!=") else ("number",)
        if len(kinds) > 1 and any(arg.kind == "truth" for arg in node.args):
            return self.alike(node, node.args, "condition")
        return self.of_among(node, *kinds)

    def of_among(self, node: Node, *kinds: str) -> Type:
        common = self.alike(node, node.args, *(kinds or ("word",)))
        subject = self.types[node.args[0].key]
        for arg in node.args[1:] if common.kind == "word" else ():
            if not set(subject.words) & set(self.types[arg.key].words):
                a, b = spell(node.args[0]), spell(arg)
                raise self.fault(
                    arg,
                    Text(f"`{a}` is never `{b}`", f"`{a}` が `{b}` になることはありません"),
                    suggest(b, subject.words),
                )
        return other("condition", common.scope)

    def of_logic(self, node: Node) -> Type:
        return self.alike(node, node.args, "condition")

    of_not = of_logic

    def of_call(self, node: Node) -> Type:
        name, given, operator = node.text, len(node.args), operators.find(node.text)
        if operator is None or operator.since > node.format:
            cause = Text(f"unknown function `{name}`", f"`{name}` という関数はありません")
            raise self.fault(node, cause, NEEDS_FORMAT_2 if operator else suggest(name, operators.names(node.format)))
        fewest, most = operator.counts(node.format)
        if not fewest <= given <= most:
            count = str(fewest) if fewest == most else f"{fewest}–{most}"
            cause = Text(
                f"`{name}` takes {count} arguments, not {given}", f"`{name}` の引数は {given} 個ではなく {count} 個です"
            )
            manual = Text("See docs/language.md.", "docs/language.md を参照してください。")
            raise self.fault(
                node, cause, NEEDS_FORMAT_2 if most < given <= operator.counts(LATEST_FORMAT)[1] else manual
            )
        return operator.signature(self, node)

    def expect(self, name: str, formula: Formula, wanted: Type) -> list[Problem]:
        """The faults of a formula that stands where `wanted` is declared."""
        try:
            found = self.prove(formula)
            self.operands((formula.root,), wanted.kind)
        except KijunError as raised:
            return list(raised.problems)
        place = partial(formula.place_of, formula.root)
        if found.dimension != wanted.dimension:
            cause = Text(
                f"`{name}` is declared in {wanted.unit.en}, but its formula gives {found.unit.en}".replace(
                    "in no", "with no"
                ),
                f"`{name}` の単位は {wanted.unit.ja} ですが、式の結果は {found.unit.ja} です",
            )
            return [
                Problem(cause, self.unit_hint(formula, Type("number", wanted.dimension / found.dimension)), place())
            ]
        if found.scope > wanted.scope:
            has, varies = _HAS[wanted.scope], _VARIES[found.scope]
            cause = Text(
                f"`{name}` is {has.en}, but its formula {varies.en}", f"`{name}` は{has.ja}ですが、式は{varies.ja}"
            )
            has_a_per = isinstance(self.entries.get(name), Rule) or found.scope == Scope.SLICE
            return [Problem(cause, _SCOPE_REMEDIES[found.scope] if has_a_per else _TO_ONE_VALUE, place())]
        if stray := [word for word in found.words if word not in wanted.words]:
            cause = Text(
                f"`{stray[0]}` is not among the choices of `{name}`", f"`{stray[0]}` は `{name}` の選択肢にありません"
            )
            return [Problem(cause, suggest(stray[0], wanted.words), place())]
        return []

    def unit_hint(self, formula: Formula, lacking: Type) -> Text:
        named = {n.text: self.types[n.key] for n in formula.nodes if n.kind in ("name", "member")}
        listed = ", ".join(f"`{name}` [{each.unit.en}]" for name, each in list(named.items())[:6] if each.dimension)
        hint = Text(f"A factor in {lacking.unit.en} is missing", f"{lacking.unit.ja} の因子が足りません")
        if lacking.dimension == angle().dimension:
            hint = Text("An angle needs its unit, as in `30 deg`.", "角度には `30 deg` のように単位が必要です。")
        elif lacking.dimension == number("m").dimension:
            hint = Text("Is a length missing, such as the perimeter?", "周長などの長さが抜けていませんか。")
        else:
            hint += Text(": an empirical number needs its unit.", "。経験式の数値にも単位が必要です。")
        return (Text(f"It uses {listed}. ", f"式には {listed} があります。") if listed else Text("", "")) + hint


_BY_ZERO = Text("this divides by zero", "ゼロで割っています"), Text("Correct the divisor.", "除数を直してください。")
_TOO_LARGE = (
    Text("this number is too large to compute", "この数は大きすぎて計算できません"),
    Text(
        f"An exponent is at most {bounds.EXPONENT}, and a number under 1e100.",
        f"指数は {bounds.EXPONENT} 以下、数は 1e100 未満にしてください。",
    ),
)
_HAS = {
    Scope.DESIGN: Text("one value", "1 つの値"),
    Scope.LAYER: Text("one value for a layer", "層ごとに 1 つの値"),
    Scope.DEPTH: Text("a value at every depth", "深度ごとの値"),
}
_VARIES = dict.fromkeys(Scope, Text("varies with depth", "深度によって変わります"))
_VARIES[Scope.TEST] = Text("has a value only at each test", "試験ごとの値です")
_SCOPE_REMEDIES = {
    Scope.LAYER: Text(
        "Add `per: layer`, or use an operator over depth such as `at`, `mean` or `integral`.",
        "`per: layer` を付けるか、`at`、`mean`、`integral` などの深度演算子を使ってください。",
    ),
    Scope.SLICE: Text(
        "`N_spt` varies within a layer: use it inside `at`, `mean` or `integral`.",
        "`N_spt` は層の中でも変わるため、`at`、`mean`、`integral` の中で使ってください。",
    ),
    Scope.DEPTH: Text(
        "Write `per: depth`, or use an operator over depth such as `at`, `mean` or `integral`.",
        "`per: depth` とするか、`at`、`mean`、`integral` などの深度演算子を使ってください。",
    ),
    Scope.TEST: Text(
        "Write `per: test`, or use `mean_of_tests`, `lowest` or `highest`.",
        "`per: test` とするか、`mean_of_tests`、`lowest`、`highest` を使ってください。",
    ),
}
_TO_ONE_VALUE = Text(
    "Use an operator over depth such as `at`, `mean`, `lowest` or `anywhere`.",
    "`at`、`mean`、`lowest`、`anywhere` などの深度演算子を使ってください。",
)
