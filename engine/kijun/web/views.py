"""The answers to the page's requests."""

import base64
from contextlib import suppress
from typing import Any

from kijun.base.errors import KijunError, error
from kijun.base.files import shipped
from kijun.base.text import Lang, Text, as_text
from kijun.base.units import pretty
from kijun.library.designs import with_listed
from kijun.library.library import Library
from kijun.output.charts.design import design_charts
from kijun.output.document import Cell, Column, Styled, Table
from kijun.output.formats.html import to_fragment, to_html
from kijun.output.pages.comparison import comparison_blocks
from kijun.output.pages.explanation import cited_documents, explanation_blocks
from kijun.output.pages.keys import spaced
from kijun.output.sheet.page import report_document
from kijun.reading.folder import read_text
from kijun.reading.tree import Tree, parse_yaml
from kijun.standard.change import ABSENT
from kijun.standard.standard import Standard
from kijun.studies.compare import Compared
from kijun.web.workspace import Workspace

_FILES = ("boring", "laboratory")


def _both(text: Text) -> dict[str, str]:
    return {"en": text.en, "ja": text.ja}


def start(library: Library, lang: Lang) -> dict[str, Any]:
    """What the page needs once: the examples, the standards and the form's fields."""
    folder, examples = shipped("examples"), []
    for path in sorted(folder.glob("*.yaml"), key=lambda path: (path.stem != "pier", path.name)):
        text = read_text(path)
        tree = parse_yaml(text, path.name)
        logs = [folder / str(name.value) for key, name in tree.find("ground").fields.items() if key in _FILES]
        files = {log.name: base64.b64encode(log.read_bytes()).decode() for log in logs}
        examples.append({"title": tree.find("title").value, "design": text, "files": files})
    vocabulary = with_listed(library)
    return {
        "lang": lang,
        "examples": examples,
        "standards": [{"id": standard.id, "title": _both(standard.header.title)} for standard in library.all()],
        "methods": [{"id": word.name, "title": _both(word.label)} for word in vocabulary.words["method"].values()],
        "fields": [
            {"id": known.last_key, "title": _both(known.label), "unit": known.unit.text}
            for known in vocabulary.per("design")
            if known.path == f"pile.{known.last_key}" and known.kind == "number"
        ],
    }


def evaluate(workspace: Workspace) -> dict[str, Any]:
    lang, compared = workspace.state.lang, workspace.compared(reuse=True)
    draft, form = workspace.draft(), workspace.pile_form()
    with suppress(KijunError):
        form["method"] = (compared.design if compared else workspace.library).vocabulary.read_word(
            form.get("method", ""), "method"
        )
    tables = [_grid(name, table, draft, lang) for name, table in workspace.draft_tables().items()]
    return {
        "design": workspace.design_text,
        "draft": workspace.draft_text,
        "pile": form,
        "tables": tables,
        "changes": _changes(draft, lang),
        "results": to_fragment(list(comparison_blocks(compared)), lang) if compared else "",
        "data": compared.to_dict(lang) if compared else None,
        "errors": {
            part: [{"text": p.render(lang), **p.to_dict(lang)} for p in raised.problems]
            for part, raised in workspace.errors.items()
        },
    }


def _grid(name: str, table: Tree, draft: Standard | None, lang: Lang) -> dict[str, Any]:
    keys, columns = table.find("keys").items, table.fields["columns"].fields if "columns" in table.fields else {}
    edited = {change.cell(change.new).place for change in draft.edits if change.cell(change.new)} if draft else set()  # type: ignore[union-attr]
    entry = draft.entries.get(name) if draft else None

    def cell(tree: Tree, is_key: bool) -> dict[str, Any]:
        words = ", ".join(
            (draft.vocabulary.label if draft else as_text)(str(each.value))(lang) for each in tree.items or [tree]
        )
        return {"text": words if is_key else str(tree.value or ""), "key": is_key, "edited": tree.place in edited}

    heads = [str(key.value) for key in keys] + [
        f"{key} {pretty(str(unit.value)).strip('-')}".strip() for key, unit in columns.items()
    ]
    rows = [[cell(each, index < len(keys)) for index, each in enumerate(row.items)] for row in table.find("rows").items]
    return {"name": name, "label": entry.label(lang) if entry else "", "heads": heads, "rows": rows}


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


def charts(workspace: Workspace) -> dict[str, Any]:
    compared = workspace.compared()
    return {"html": to_fragment(list(design_charts(compared)), workspace.state.lang) if compared else ""}


def explain(workspace: Workspace) -> dict[str, Any]:
    compared, state = workspace.compared(), workspace.state
    if compared is None or state.standard not in compared.results:
        raise error(Text("that result is no longer shown", "その結果は現在表示されていません"))
    blocks = list(
        explanation_blocks(state.standard, compared.results[state.standard], state.value or None, new_page=False)
    )
    return {"html": to_fragment(blocks, state.lang, cited_documents(compared))}


def report(workspace: Workspace) -> dict[str, Any]:
    return {"html": to_html(report_document(_required(workspace)), workspace.state.lang)}
