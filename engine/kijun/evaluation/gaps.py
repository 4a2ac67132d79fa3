"""Why the evaluator has no value, in words."""

from functools import cache

from kijun.base.text import Text, exact
from kijun.evaluation.value import Mark, fault, mark
from kijun.language.entries import Rule
from kijun.language.syntax import Node, spell
from kijun.reading.vocabulary import vocabulary


@cache
def missing(name: str) -> Mark:
    known = vocabulary().inputs[name]
    if known.per != "design":
        message = Text(
            f"There is no `{name}` in {{layers}}.", f"{{layers}}に{known.label.ja}（`{name}`）がありません。"
        )
    else:
        message = Text(f"`{known.path}` is not given.", f"{known.label.ja}: `{known.path}` が入力されていません。")
    return mark("missing_input", f"missing_{name}", message)


def undefined(node: Node) -> Mark:
    formula = spell(node)
    return fault(
        "undefined",
        Text(
            f"`{formula}` has no finite value here: a division by zero, a root of a negative number, or an overflow.",
            f"`{formula}` が有限の値になりません（ゼロ除算、負数の根、桁あふれ）。",
        ),
    )


def no_case(name: str) -> Mark:
    return fault("no_case", Text(f"No case of `{name}` applies.", f"`{name}` のどの場合にも該当しません。"))


def no_root(rule: Rule) -> Mark:
    assert rule.solve is not None
    low, high = (exact(float(end / rule.unit.factor)) for end in (rule.solve.low, rule.solve.high))
    return fault(
        "no_root",
        Text(
            f"The equation for `{rule.name}` has no root between {low} and {high} {rule.unit.text}.",
            f"`{rule.name}` の方程式は {low} から {high} {rule.unit.text} の範囲に解を持ちません。",
        ),
    )
