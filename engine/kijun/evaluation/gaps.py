"""Why the evaluator has no value, or took one for granted, in words."""

from functools import lru_cache

from kijun.arrays.value import Mark, fault, mark
from kijun.base.text import Text
from kijun.design import plausible
from kijun.formulas.syntax import Node
from kijun.standard.entries import Rule, in_unit
from kijun.standard.naming import Naming
from kijun.vocabulary.terms import Input, Vocabulary

TOO_DEEP = fault(
    "too_deep",
    Text("A range of depth ends kilometres below the log.", "深度の範囲が柱状図の下端より数 km も深くなっています。"),
)


def _named(known: Input) -> Text:
    key = known.path if known.per == "design" and not known.is_of_a_case else known.last_key
    return Text(f"`{key}`", f"`{key}`" if known.label.ja == known.name else f"{known.label.ja}（`{key}`）")


@lru_cache(maxsize=1_000)
def missing(known: Input) -> Mark:
    name = _named(known)
    if known.per == "test":
        message = Text(
            f"Some tests in {{layers}} have no {name.en}, nor has the layer.",
            f"{{layers}}の試験にも層にも{name.ja}がありません。",
        )
    elif known.per != "design":
        message = Text(f"There is no {name.en} in {{layers}}.", f"{{layers}}に{name.ja}がありません。")
    elif known.is_of_a_case and not known.is_common:
        message = Text(
            f"The loads have no `{known.last_key}`.", f"荷重に{known.label.ja}（`{known.last_key}`）がありません。"
        )
    else:
        label = "" if known.label.ja == known.name else f"{known.label.ja}: "
        message = Text(f"`{known.path}` is not given.", f"{label}`{known.path}` が入力されていません。")
    return mark("missing_input", f"missing_{known.name}", message)


def defaulted(known: Input, vocabulary: Vocabulary) -> Mark:
    name, default = _named(known), known.default
    if isinstance(default, bool):
        value = Text("false", "「該当しない」") if not default else Text("true", "「該当する」")
    else:
        value = vocabulary.label(default if isinstance(default, str) else in_unit(default or 0, known.unit))
    where = Text("", "") if known.per == "design" else Text(" in {layers}", "{layers}の")
    message = Text(
        f"{name.en} is not given{where.en}, and is taken as {value.en}.",
        f"{where.ja}{name.ja}は入力がないため {value.ja} としました。",
    )
    return mark("info", f"default_{known.name}", message)


def unusual(known: Input) -> Mark:
    name, (low, high) = _named(known), (in_unit(end, known.unit) for end in known.usual or (0, 0))
    where = Text("", "") if known.per == "design" else Text(" in {layers}", "{layers}の")
    message = Text(
        f"{name.en}{where.en} is outside its usual range, {low} to {high}. Check the value and its unit.",
        f"{where.ja}{name.ja}が通常の範囲（{low}～{high}）の外です。値と単位を確認してください。",
    )
    return mark("caution", plausible.CODE, message, lasting=True)


def foreign_word(known: Input, word: Text) -> Mark:
    message = Text(
        f"This standard does not know the word: {word.en} (`{known.path}`).",
        f"この基準には{known.label.ja}「{word.ja}」の規定がありません。",
    )
    return fault("unknown_word", message)


def undefined(node: Node, naming: Naming) -> Mark:
    formula = naming.formula(node)
    return fault(
        "undefined",
        Text(
            f"`{formula.en}` has no finite value here: a division by zero, a negative number's root, or an overflow.",
            f"{formula.ja} が有限の値になりません（ゼロ除算、負数の根、桁あふれ）。",
        ),
    )


def no_case(rule: Rule) -> Mark:
    return fault("no_case", Text(f"No case of `{rule.name}` applies.", f"{rule.title.ja}のどの場合にも該当しません。"))


def no_root(rule: Rule) -> Mark:
    assert rule.solve is not None
    low, high = rule.solve.ends_in(rule.unit)
    return fault(
        "no_root",
        Text(
            f"The equation for `{rule.name}` has no root between {low} and {high}.",
            f"{rule.title.ja}の方程式は {low} から {high} の範囲に解を持ちません。",
        ),
    )
