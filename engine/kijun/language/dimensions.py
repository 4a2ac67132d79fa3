"""What a formula gives, and the proof of it: kinds, dimensions by pint, and whether it varies with depth."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, error, suggest
from kijun.base.text import Text
from kijun.base.units import Dimension, Unit, dimension_name, parse_unit
from kijun.language.entries import Analysis, Constant, Entry, Rule, Table, Use
from kijun.language.folding import fold
from kijun.language.signatures import ANALYSES, DEPTH_OPERATORS, FUNCTIONS
from kijun.language.syntax import Formula, Node, spell
from kijun.reading.vocabulary import vocabulary

DESIGN, LAYER, SLICE = 0, 1, 2
KINDS = {"number": Text("a number", "数値"), "word": Text("a word", "区分"), "condition": Text("a condition", "条件")}


@dataclass(frozen=True, slots=True)
class Type:
    kind: str
    dimension: Dimension
    scope: int = DESIGN
    words: tuple[str, ...] = ()

    @property
    def unit(self) -> Text:
        name = "kPa" if self.dimension == parse_unit("kPa").dimension else dimension_name(self.dimension)
        return Text(name or "no unit", name or "無次元")


def number(unit: Unit | str = "", scope: int = DESIGN) -> Type:
    return Type("number", (parse_unit(unit) if isinstance(unit, str) else unit).dimension, scope)


def other(kind: str, scope: int = DESIGN, words: tuple[str, ...] = ()) -> Type:
    return Type(kind, parse_unit("").dimension, scope, words)


def declared(rule: Rule) -> Type:
    return Type(rule.gives, rule.unit.dimension, LAYER if rule.per_layer else DESIGN, rule.choices)


def of_input(name: str) -> Type:
    known = vocabulary().inputs[name]
    scope = ("design", "layer", "slice").index(known.per)
    return other("word", scope, vocabulary().choices(name)) if known.words else number(known.unit, scope)


class Prover:
    """Finds the type of each node, and keeps it in `types` by the node's key."""

    def __init__(self, entries: Mapping[str, Entry], words: Mapping[str, int], broken: frozenset[str]) -> None:
        self.entries, self.words, self.broken = entries, words, broken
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
        return replace(found[0], scope=max(each.scope for each in found), words=words)

    def of_number(self, node: Node) -> Type:
        return number(node.unit)

    def named(self, name: str) -> Type | None:
        entry = self.entries.get(name)
        if name in self.broken:
            # Its own fault has been reported. Reporting each use of it too would bury that.
            raise KijunError()
        if isinstance(entry, Rule):
            return declared(entry)
        if isinstance(entry, Constant) or name == "pi":
            return number(entry.unit if isinstance(entry, Constant) else "")
        if name in vocabulary().inputs:
            return of_input(name)
        return other("word", words=(name,)) if name in self.words else None

    def of_name(self, node: Node) -> Type:
        if found := self.named(node.text):
            return found
        if node.text in self.entries:
            cause = Text(f"`{node.text}` has several values", f"`{node.text}` には値が複数あります")
            raise self.fault(
                node, cause, Text(f"Name one, as `{node.text}.name`.", f"`{node.text}.名前` と指定してください。")
            )
        raise self.unknown(node, node.text, [*self.entries, *vocabulary().inputs, *self.words, "pi"])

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
            found = {name: number(unit) for name, unit in ANALYSES[owner.kind].results.items()}
        elif isinstance(owner, Use) and not node.args:
            found = {name: declared(rule) for name, rule in owner.standard.rules.items()}
            found = {
                name: each
                for name, each in found.items()
                if not owner.over_site or (each.kind, each.scope) == ("number", DESIGN)
            }
        else:
            raise self.unknown(
                node, node.owner, [n for n, e in self.entries.items() if isinstance(e, Table | Analysis | Use)]
            )
        if node.part not in found:
            raise self.unknown(node, node.text, [f"{node.owner}.{name}" for name in found])
        return found[node.part]

    def row_scope(self, node: Node, table: Table) -> int:
        if not node.args:
            keys = [self.named(key) for key in table.keys]
            if not all(key and key.kind == "word" for key in keys):
                raise KijunError()
            return max(self.type_of(Node("name", key)).scope for key in table.keys)
        if len(node.args) != len(table.keys):
            cause = Text(
                f"`{table.name}` has {len(table.keys)} keys", f"`{table.name}` のキーは {len(table.keys)} 個です"
            )
            raise self.fault(node, cause, Text(*[f"{table.name}[{', '.join(table.keys)}].{node.part}"] * 2))
        return max(each.scope for each in self.operands(node.args, "word"))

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
        name, args = node.text, node.args
        if name not in FUNCTIONS and name not in DEPTH_OPERATORS:
            cause = Text(f"unknown function `{name}`", f"`{name}` という関数はありません")
            raise self.fault(node, cause, suggest(name, [*FUNCTIONS, *DEPTH_OPERATORS]))
        fewest, most = FUNCTIONS.get(name) or (DEPTH_OPERATORS[name][1] + 1,) * 2
        if not fewest <= len(args) <= most:
            count = str(fewest) if fewest == most else f"{fewest}–{most}"
            cause = Text(
                f"`{name}` takes {count} arguments, not {len(args)}",
                f"`{name}` の引数は {len(args)} 個ではなく {count} 個です",
            )
            raise self.fault(node, cause, Text("See docs/language.md.", "docs/language.md を参照してください。"))
        if name in DEPTH_OPERATORS:
            return self.over_depth(node)
        if name == "given":
            return other("condition", self.type_of(args[0]).scope)
        common = self.alike(node, args, *(() if name == "first" else ("number",)))
        if name == "sqrt":
            return replace(common, dimension=common.dimension ** Fraction(1, 2))
        if name not in ("min", "max", "abs", "first") and common.dimension:
            cause = Text(
                f"`{name}` needs a number with no unit, not {common.unit.en}",
                f"`{name}` の引数は無次元のはずが {common.unit.ja} です",
            )
            raise self.fault(node, cause, Text("Divide it by its unit.", "単位で割ってください。"))
        return common

    def over_depth(self, node: Node) -> Type:
        self.operands(node.args)
        (subject,) = self.operands(node.args[:1], *DEPTH_OPERATORS[node.text][0])
        length = number("m")
        for depth in node.args[1:]:
            if self.types[depth.key] != length:
                cause = Text(f"`{spell(depth)}` is not a depth", f"`{spell(depth)}` は深度ではありません")
                raise self.fault(
                    depth,
                    cause,
                    Text("A depth is one length for the whole design.", "深度は、層によらない 1 つの長さです。"),
                )
        match node.text:
            case "integral":
                return Type("number", subject.dimension * length.dimension)
            case "mean" | "dominant_share":
                return Type("number", subject.dimension)
            case "run_top" | "run_bottom":
                return length
        return replace(subject, scope=DESIGN)

    def expect(self, name: str, formula: Formula, wanted: Type) -> list[Problem]:
        """The faults of a formula that stands where `wanted` is declared."""
        try:
            found = self.prove(formula)
            self.operands((formula.root,), wanted.kind)
        except KijunError as raised:
            return list(raised.problems)
        place = formula.place_of(formula.root)
        if found.dimension != wanted.dimension:
            cause = Text(
                f"`{name}` is declared in {wanted.unit.en}, but its formula gives {found.unit.en}".replace(
                    "in no", "with no"
                ),
                f"`{name}` の単位は {wanted.unit.ja} ですが、式の結果は {found.unit.ja} です",
            )
            return [Problem(cause, self.unit_hint(formula, Type("number", wanted.dimension / found.dimension)), place)]
        if found.scope > wanted.scope:
            cause = Text(
                f"`{name}` is one value, but its formula varies with depth", f"`{name}` の式は深度によって変わります"
            )
            return [Problem(cause, _SLICED if found.scope == SLICE else _LAYERED, place)]
        if stray := [word for word in found.words if word not in wanted.words]:
            cause = Text(
                f"`{stray[0]}` is not among the choices of `{name}`", f"`{stray[0]}` は `{name}` の選択肢にありません"
            )
            return [Problem(cause, suggest(stray[0], wanted.words), place)]
        return []

    def unit_hint(self, formula: Formula, lacking: Type) -> Text:
        named = {n.text: self.types[n.key] for n in formula.root.walk() if n.kind in ("name", "member")}
        listed = ", ".join(f"`{name}` [{each.unit.en}]" for name, each in list(named.items())[:6] if each.dimension)
        hint = Text(f"A factor in {lacking.unit.en} is missing", f"{lacking.unit.ja} の因子が足りません")
        if lacking.dimension == number("m").dimension:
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
_LAYERED = Text(
    "Add `per: layer`, or use an operator over depth such as `at`, `mean` or `integral`.",
    "`per: layer` を付けるか、`at`、`mean`、`integral` などの深度演算子を使ってください。",
)
_SLICED = Text(
    "`N_spt` varies within a layer: use it inside `at`, `mean` or `integral`.",
    "`N_spt` は層の中でも変わるため、`at`、`mean`、`integral` の中で使ってください。",
)
