"""The answers to the page's requests."""

import base64
import re
from contextlib import suppress

from kijun.base.errors import KijunError, Problem, error
from kijun.base.files import shipped
from kijun.base.text import Lang, Text, as_text, join
from kijun.base.units import pretty
from kijun.library.library import Library
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Styled, Table
from kijun.output.formats.html import to_fragment, to_html
from kijun.output.pages.checks import checks_blocks
from kijun.output.pages.comparison import (
    RATIO_LINK,
    question_blocks,
    question_details,
    results_notes,
)
from kijun.output.pages.explanation import cited_documents, explanation_blocks
from kijun.output.pages.ground import BOTTOM
from kijun.output.pages.keys import spaced
from kijun.output.pages.rewording import with_labels
from kijun.output.pages.size import size_document
from kijun.output.pages.why import why_document
from kijun.output.sheet.page import report_document
from kijun.output.sheet.workbook import report_workbook
from kijun.reading.folder import read_text
from kijun.reading.tree import Tree, parse_yaml
from kijun.standard import entries
from kijun.standard.change import ABSENT
from kijun.standard.naming import Naming
from kijun.standard.standard import Standard
from kijun.studies import requests
from kijun.studies.compare import Compared
from kijun.studies.options import AGAINST_CHECKS, AGAINST_GIVEN_LOAD, SizeOptions
from kijun.studies.why import of_results
from kijun.web.edits import DESIGN
from kijun.web.fields import Json, as_written
from kijun.web.inputs import inputs_of
from kijun.web.plots import plots
from kijun.web.workspace import Workspace

_FILES = ("boring", "laboratory")


def _both(text: Text) -> dict[str, str]:
    return {"en": text.en, "ja": text.ja}


def start(library: Library, lang: Lang) -> Json:
    """What the page needs once: the examples and the standards."""
    folder, examples = shipped("examples"), []
    for path in sorted(folder.glob("*.yaml"), key=lambda path: (path.stem != "pier", path.name)):
        text = read_text(path)
        tree = parse_yaml(text, path.name)
        logs = [folder / str(name.value) for key, name in tree.find("ground").fields.items() if key in _FILES]
        files = {log.name: base64.b64encode(log.read_bytes()).decode() for log in logs}
        examples.append({"title": tree.find("title").value, "design": text, "files": files})
    standards = [
        {"id": standard.id, "title": _both(standard.header.title or standard.short_title)} for standard in library.all()
    ]
    return {"lang": lang, "examples": examples, "standards": standards, "ratio": RATIO_LINK}


def evaluate(workspace: Workspace) -> Json:
    lang, compared, draft = workspace.state.lang, workspace.compared(), workspace.draft()
    faults, form, marked = workspace.errors.get("design"), None, set[Problem]()
    with suppress(KijunError):
        form, marked = inputs_of(workspace, compared.design if compared else None, faults.problems if faults else ())
    results, details = _results(compared) if compared else ([], [])
    return {
        "design": workspace.design_text,
        "draft": workspace.draft_text,
        "form": form,
        "tables": [_grid(name, table, draft, lang) for name, table in workspace.draft_tables().items()],
        "changes": _changes(draft, lang),
        "results": to_fragment(results, lang) if compared else "",
        "details": to_fragment(details, lang) if compared else "",
        "data": compared.to_dict(lang) if compared else None,
        "told": [each(lang) for each in workspace.told],
        "errors": {
            part: [_problem(each, each in marked, workspace) for each in raised.problems]
            for part, raised in workspace.errors.items()
        },
    }


def _results(compared: Compared) -> tuple[list[Block], list[Block]]:
    """What comes before the charts, and what after."""
    groups = compared.by_question()
    results = [*checks_blocks(compared.results), *(b for group in groups for b in question_blocks(compared, *group))]
    return results, [
        *results_notes({name: with_labels(each, advising=True) for name, each in compared.results.items()}),
        *(block for group in groups for block in question_details(*group)),
    ]


def _problem(problem: Problem, is_marked: bool, workspace: Workspace) -> Json:
    """A fault of the design is told without its line, and with the labels of the keys that it names."""
    lang, place = workspace.state.lang, problem.place
    is_own = place is not None and place.file == DESIGN
    where = f"{place.file}:{place.line}: " if place and place.line and not is_own else ""
    text = where + join([problem.cause, problem.remedy], Text(". ", "。"))(lang)
    if is_own:
        labels = {
            key: known.label(lang)
            for known in workspace.vocabulary.inputs.values()
            for key in (known.last_key, known.path)
        }
        labels["bottom"] = BOTTOM(lang)
        text = re.sub(
            r"`([\w.]+)`|^[\w.]+(?=:)|\b[a-z]+_\w+",
            lambda key: labels.get(key[1] or key[0], key[0]),
            text,
            flags=re.ASCII,
        )
    return {"text": text, "marked": is_marked, **problem.to_dict(lang)}


def _grid(name: str, table: Tree, draft: Standard | None, lang: Lang) -> Json:
    keys, columns = table.find("keys").items, table.fields["columns"].fields if "columns" in table.fields else {}
    edited = {change.cell(change.new).place for change in draft.edits if change.cell(change.new)} if draft else set()  # type: ignore[union-attr]
    entry = draft.entries.get(name) if draft else None

    def cell(tree: Tree, is_key: bool) -> Json:
        words = ", ".join(
            (draft.vocabulary.label if draft else as_text)(str(each.value))(lang) for each in tree.items or [tree]
        )
        return {"text": words if is_key else str(tree.value or ""), "key": is_key, "edited": tree.place in edited}

    def head(key: str, unit: str | None = None) -> str:
        naming, own = draft.naming if draft else Naming(), entry if isinstance(entry, entries.Table) else None
        label = naming.title(key) if unit is None else naming.column(own, key) if own else as_text(key)
        return f"{Text(key, label.ja)(lang)} {pretty(unit or '').strip('-')}".strip()

    heads = [*(head(str(key.value)) for key in keys), *(head(key, str(unit.value)) for key, unit in columns.items())]
    rows = [[cell(each, index < len(keys)) for index, each in enumerate(row.items)] for row in table.find("rows").items]
    label = entry.title if entry else as_text(name)
    return {"name": name, "title": Text(name, label.ja)(lang), "label": label(lang), "heads": heads, "rows": rows}


def _changes(draft: Standard | None, lang: Lang) -> str:
    if not draft or not draft.edits:
        return ""
    rows: list[list[Cell]] = [
        [spaced(c.title), Styled(c.before or ABSENT, "old"), Styled(c.after or ABSENT, "new")] for c in draft.edits
    ]
    columns = [
        Column(head, wraps=True) for head in (Text("Draft edit", "試案の変更"), Text("Old", "旧"), Text("New", "新"))
    ]
    return to_fragment([Table(columns, rows)], lang)


def _required(workspace: Workspace) -> Compared:
    """Never without a draft that the user believes to be in it."""
    compared = workspace.compared()
    if compared is None or "draft" in workspace.errors:
        raise workspace.errors.get("design") or workspace.errors["draft"]
    return compared


def charts(workspace: Workspace) -> Json:
    compared = workspace.compared()
    return {"charts": list(plots(compared, workspace.library, workspace.state.lang)) if compared else []}


def _shown(workspace: Workspace) -> tuple[Compared, str]:
    """With the name of the result that was clicked."""
    compared = workspace.compared()
    if compared is None or workspace.state.standard not in compared.results:
        raise error(Text("that result is no longer shown", "その結果は現在表示されていません"))
    return compared, next(name for name in compared.results if name == workspace.state.standard)


def explain(workspace: Workspace) -> Json:
    (compared, name), state = _shown(workspace), workspace.state
    blocks = list(explanation_blocks(name, compared.results[name], state.value or None, new_page=False))
    return {"html": to_fragment(blocks, state.lang, cited_documents(compared))}


def _whole(document: Document, lang: Lang) -> str:
    return to_fragment([Heading(document.title), *document.blocks], lang)


def why(workspace: Workspace) -> Json:
    compared, name = _shown(workspace)
    question = compared.results[name].standard.question
    if (baseline := compared.baseline_of(question)) in (None, name):
        raise error(Text("there is nothing to compare with", "比べる相手がありません"))
    found = of_results({each: compared.results[each] for each in (baseline or name, name)}, question.main)
    return {"html": _whole(why_document(found), workspace.state.lang)}


def size(workspace: Workspace) -> Json:
    """Against the checks, or if a load is typed, against the capacity. `tip` works under every standard."""
    compared, lang = _required(workspace), workspace.state.lang
    load, results = as_written(workspace.state.value, "kN"), compared.results.values()
    able = [
        r.standard for r in results if (AGAINST_GIVEN_LOAD in r.standard.outputs and r.applies if load else r.checks)
    ]
    if not able:
        said = Text(
            "There is no check to pass. Add a load, or type the capacity that is needed.",
            "照査がありません。荷重を入力するか、必要な極限支持力を指定してください。",
        )
        return {"html": to_fragment([Paragraph(said)], lang), "tip": None}
    try:
        options = SizeOptions(load=load, against=None if load else AGAINST_CHECKS)
        sizing = requests.size(workspace.library, compared.design, able, (), options)
    except KijunError as raised:
        return {"html": to_fragment([Paragraph(raised.summary(), "not_applicable")], lang), "tip": None}
    return {"html": _whole(size_document(sizing), lang), "tip": next(iter(sizing.under_all.values()), None)}


def report(workspace: Workspace) -> Json:
    return {"html": to_html(report_document(_required(workspace)), workspace.state.lang)}


def workbook(workspace: Workspace) -> Json:
    return {"content": base64.b64encode(report_workbook(_required(workspace), workspace.state.lang)).decode()}
