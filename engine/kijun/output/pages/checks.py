"""The table of checks, and what the verdicts do not speak for."""

from collections.abc import Iterator, Mapping, Sequence

from kijun.base.text import Keyed, Text, join
from kijun.base.units import pretty
from kijun.evaluation.checks import CheckResult, Verdict
from kijun.evaluation.one_design import Result
from kijun.output.document import Block, Cell, Column, Heading, Number, Paragraph, Styled, Table, Terms, fixed
from kijun.output.pages.values import RATIO, UNIT, Results, given_cell, name_cell

CHECKS, VERDICT, CASE = Text("Checks", "照査"), Text("Verdict", "判定"), Text("Case", "ケース")
DEMAND, LIMIT = Text("Demand", "応答値"), Text("Limit", "制限値")
NOT_CHECKED = Text("Not checked", "照査していない項目")
GOVERNS = "<"
_UNCHECKED = Text("unchecked", "未照査")
KEY = Text(
    f"Ratio: demand over limit. {GOVERNS} marks the check that governs each standard.",
    f"比は応答値／制限値。{GOVERNS} は各基準で最も厳しい照査です。",
)


def verdict_cell(verdict: Verdict) -> Styled:
    return Styled(_UNCHECKED if verdict == "unchecked" else verdict, verdict)


def ratio_cell(checked: CheckResult) -> Number | None:
    """With enough decimals that an NG is never shown as 1.00."""
    ratio, is_NG = checked.ratio, checked.verdict == "NG"
    return fixed(ratio, next((n for n in range(2, 9) if not is_NG or ratio is None or round(ratio, n) > 1), 9))


def check_name(checked: CheckResult) -> Text:
    return join([checked.case or "", checked.check.title], ": ")


def checks_blocks(results: Results) -> Iterator[Block]:
    if checked := {name: result for name, result in results.items() if result.checks}:
        yield from (Heading(CHECKS), checks_table(checked), Paragraph(KEY, "info"))
        yield from not_checked_blocks({name: result.not_checked for name, result in checked.items()})


def checks_table(results: Results) -> Table:
    has_cases = any(each.case for result in results.values() for each in result.checks)
    rows, groups = list[list[Cell]](), dict[int, list[Cell]]()
    for name, result in results.items():
        groups[len(rows)] = [name_cell(name), *map(verdict_cell, filter(None, [result.verdict]))]
        rows += [
            [
                *([each.case or ""] * has_cases),
                each.check.title,
                *(given_cell(side, each.check.unit, result.standard.naming) for side in (each.demand, each.limit)),
                pretty(each.check.unit.text),
                ratio_cell(each),
                verdict_cell(each.verdict),
                GOVERNS * (each is result.governing),
            ]
            for each in result.checks
        ]
    heads = [*([Column(CASE, wraps=True)] * has_cases), Column(Text("Check", "照査項目"), wraps=True)]
    return Table([*heads, *map(Column, (DEMAND, LIMIT, UNIT, RATIO, VERDICT)), Column("")], rows, groups=groups)


def not_checked_blocks(by_standard: Mapping[str, Sequence[Text]]) -> Iterator[Block]:
    """Standards that leave out the same share a line."""
    holders: dict[Text, list[str]] = {}
    for name, left_out in by_standard.items():
        holders.setdefault(join(left_out), []).append(name)
    if items := [(join(names, "\n"), words) for words, names in holders.items() if words]:
        yield from (Heading(NOT_CHECKED, 3), Terms(items))


def checks_text(result: Result) -> Text:
    """For one cell of a CSV file or a workbook."""
    return join(
        (
            join([each.case or "", Keyed(each.check.name, each.check.title)], " ")
            + ": "
            + verdict_cell(each.verdict).text
            + (f" {each.ratio:.4f}" if each.ratio is not None else "")
            for each in result.checks
        ),
        " | ",
    )
