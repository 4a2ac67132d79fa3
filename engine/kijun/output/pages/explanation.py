"""`explain`: each step as formula, numbers and result, with its source."""

from collections.abc import Iterator

from kijun.base.errors import error, suggest
from kijun.base.text import Lang, Text, as_text, join
from kijun.evaluation.one_design import Result
from kijun.output.document import (
    Block,
    Derivation,
    Document,
    Heading,
    Math,
    Paragraph,
    Terms,
)  # fmt: skip
from kijun.output.formats.plain import plain
from kijun.output.pages.checks import CHECKS, not_checked_blocks
from kijun.output.pages.comparison import STATUS, design_summary, draft_footnote, results_notes, status_cell
from kijun.output.pages.steps import check_step, steps_of
from kijun.reading.model import FORMAT
from kijun.standard.standard import Standard
from kijun.studies.compare import Compared
from kijun.studies.selection import DRAFT_SIGN


def cited_documents(compared: Compared) -> dict[str, Text]:
    return {name: title for result in compared.results.values() for name, title in result.standard.documents.items()}


def require_rule(compared: Compared, target: str | None) -> None:
    rules = [name for result in compared.results.values() for name in result.standard.rules]
    if target and target not in rules:
        cause = Text(f"no standard here has `{target}`", f"`{target}` を持つ基準がありません")
        raise error(cause, suggest(target, rules))


def explanation_document(compared: Compared, target: str | None = None) -> Document:
    blocks: list[Block] = [Paragraph(design_summary(compared.design))]
    for name, result in compared.results.items():
        blocks += [*explanation_blocks(name, result, target), *results_notes({name: result})]
    return Document(compared.design.title or Text("Calculation", "計算過程"), blocks, cited_documents(compared))


def explanation_json(compared: Compared, target: str | None, lang: Lang) -> dict[str, object]:
    """That of `compare`, with each result's steps as they are shown."""
    results = []
    for name, result in compared.results.items():
        steps = [
            {
                "name": str(block.name),
                "label": block.label(lang),
                "lines": [" ".join(plain(cell, lang) for cell in line).strip() for line in block.lines],
                "sources": [plain(source, lang) for source in block.sources],
            }
            for block in explanation_blocks(name, result, target)
            if isinstance(block, Derivation)
        ]
        results.append(result.to_dict(lang) | {"steps": steps})
    return {"format": FORMAT, "results": results}


def edition(name: str, standard: Standard) -> Text:
    header, sign = standard.header, DRAFT_SIGN * name.endswith(DRAFT_SIGN)
    title = as_text(name).ja if standard.is_draft or not header.title else header.title.ja + sign
    return Text(join([f"{name} {header.version}", header.title], ": ").en, f"{title}（版 {header.version}）")


def explanation_blocks(name: str, result: Result, target: str | None = None, new_page: bool = True) -> Iterator[Block]:
    header, words = result.standard.header, result.standard.naming
    yield Heading(edition(name, result.standard), 2, new_page)
    yield Terms(
        [
            (STATUS, status_cell(result.status)),
            *([(Text("Meaning", "値の意味"), header.meaning)] if header.meaning else []),
        ]
    )
    yield from draft_footnote([name])
    said: list[list[Block]] = []
    for each in sorted(result.cases, key=lambda each: each.case != result.case) or [result]:
        yield from [_case_heading(each, is_first=not said)] if each.case else ()
        steps = [step for step in steps_of(each, target) if step not in said]
        said += steps
        yield from (block for step in steps for block in step)
        if each.checks and not target:
            yield Heading(CHECKS, 3)
            yield from (check_step(checked, each) for checked in each.checks)
    yield from not_checked_blocks({name: result.not_checked}) if result.checks and not target else ()
    used = {key for each in result.cases or [result] for key in each.used}
    fired = [limit for key, limit in result.standard.limits.items() if f"limit:{key}" in used and not target]
    if fired:
        yield Heading(Text("Limits that apply", "該当する適用条件"), 3)
    for limit in fired:
        yield Derivation(
            words.entry(limit),
            Text("", ""),
            [[Math(limit.when.root, words), "→", status_cell(limit.note.level)]],
            [limit.source],
        )


def _case_heading(result: Result, is_first: bool) -> Heading:
    assert result.case is not None
    which = Text(" (governing)", "（決定ケース）") if is_first else Text(" (what differs)", "（異なる箇所のみ）")
    return Heading(Text("Load case: ", "荷重ケース: ") + result.case.name + which, 3)
