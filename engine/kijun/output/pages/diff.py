"""`diff`: old beside new (新旧対照表), and what each change does to a design."""

from collections.abc import Iterator

from kijun.base.text import Keyed, Lang, Text, as_text, figure, join
from kijun.library.doubts import file_cautions
from kijun.output.document import Block, Cell, Column, Document, Heading, Number, Paragraph, Styled, Table, number
from kijun.output.pages.checks import checks_table
from kijun.output.pages.comparison import design_summary, draft_footnote, notes_blocks
from kijun.output.pages.keys import key, keyed, kind_key, spaced, status_key
from kijun.reading.model import FORMAT
from kijun.review.diff import Attribution, Diff
from kijun.standard.change import ABSENT, ACTIONS, Change
from kijun.standard.entries import Source
from kijun.studies.selection import names_of

_SECTIONS = {
    Text("Cells and constants", "表の値・定数"): ("cell", "constant"),
    Text("Formulas", "算定式"): ("rule", "table", "use", "analysis"),
    Text("Inputs", "入力"): ("input",),
    Text("Checks", "照査"): ("check",),
    Text("Limits", "適用条件"): ("limit",),
    Text("The standard as a whole", "基準全体"): ("header",),
}
_ITEM = Text("Item", "項目")


def _source(change: Change) -> Source | None:
    cell = change.cell(change.new)
    return cell.source if cell else change.new.source if change.new and change.kind not in ("cell", "header") else None


def diff_document(diff: Diff) -> Document:
    old, new = names_of([diff.old, diff.new])
    columns = [
        Column(_ITEM, wraps=True),
        Column(Text("Old: ", "旧: ") + old, wraps=True),
        Column(Text("New: ", "新: ") + new, wraps=True),
    ]
    blocks = draft_footnote([old, new])
    if not diff.changes:
        blocks.append(Paragraph(Text("No change in meaning.", "意味の上での違いはありません。")))
    for title, kinds in _SECTIONS.items():
        rows: list[list[Cell]] = [
            [
                spaced(c.title),
                Styled(c.before, "old") if c.before else ABSENT,
                Styled(c.after, "new") if c.after else ABSENT,
                _source(c),
            ]
            for c in diff.changes
            if c.kind in kinds
        ]
        if rows and "cell" in kinds:
            blocks += [Heading(title), Table([*columns, Column(Text("New source", "新の出典"), wraps=True)], rows)]
        elif rows:
            blocks += [Heading(title), Table(columns, [row[:3] for row in rows], spaced=True)]
    if diff.attribution:
        blocks += _attribution(diff.attribution, old, new)
    else:
        blocks += notes_blocks({old: file_cautions(diff.old), new: file_cautions(diff.new)})
    return Document(
        Text("Old and new: ", "新旧対照表: ") + as_text(old) + " → " + new,
        blocks,
        diff.old.documents | diff.new.documents,
    )


def _attribution(found: Attribution, old: str, new: str) -> Iterator[Block]:
    name, label = found.value, found.before.standard.rules[found.value].label
    yield Heading(Text("Effect on: ", "変更ごとの影響: ") + (label or name))
    yield Paragraph(design_summary(found.before.design))
    if found.before.checks or found.after.checks:
        yield checks_table({old: found.before, new: found.after})
    before, after = (result.number(name) for result in (found.before, found.after))
    rows: list[list[Cell]] = [[old, "", number(before, 5)]]
    for part in found.parts:
        what = join((change.summary() for change in part.changes), "; ")
        what += Text(", with ", "（") + join(part.brought) + Text("", " を含む）") if part.brought else ""
        amount = 0 if abs(part.amount) < 1e-9 * abs(part.running) else part.amount
        rows.append(
            [what, Number(part.amount, ("+" if amount > 0 else "") + figure(amount, 5)), number(part.running, 5)]
        )
    rows.append(
        [new, number(after - before, 5) if before is not None and after is not None else None, number(after, 5)]
    )
    unit = found.before.unit(name)
    yield Table(
        [
            Column(Text("Change", "変更"), wraps=True),
            Column(Text("Part", "増減"), unit),
            Column(Keyed(name, label or name), unit),
        ],
        rows,
    )
    if before is None or after is None:
        yield Paragraph(
            Text(
                "One of the two gives no value, so there is nothing to split.",
                "一方に値がないため、差を分解できません。",
            )
        )
    else:
        words = Text(
            "The changes are applied in this order. In another, the parts may differ; their sum does not.",
            "変更は上から順に適用しています。順序を変えると内訳は変わりますが、合計は同じです。",
        )
        yield Paragraph(words, "info")
    yield from notes_blocks({old: found.before.notes, new: found.after.notes})


def diff_table(diff: Diff) -> Table:
    rows: list[list[Cell]] = [
        [c.title, kind_key(c.kind), key(c.action), c.before, c.after, _source(c)] for c in diff.changes
    ]
    rows += [
        [Keyed(side.reference, side.short_title), key("note"), status_key(note.level), None, note.message, None]
        for side in (diff.old, diff.new)
        for note in file_cautions(side)
    ]
    return Table(keyed("name", "kind", "action", "old", "new", "source"), rows, ACTIONS["changed"])


def diff_json(diff: Diff, lang: Lang) -> dict[str, object]:
    sides = {
        which: side.identity | {"notes": [note.to_dict(lang) for note in file_cautions(side)]}
        for which, side in (("old", diff.old), ("new", diff.new))
    }
    changes = [
        {
            "name": c.name,
            "kind": c.kind,
            "action": c.action,
            "old": None if c.before is None else c.before.en,
            "new": None if c.after is None else c.after.en,
        }
        for c in diff.changes
    ]
    if (found := diff.attribution) is None:
        return {"format": FORMAT, **sides, "changes": changes}
    effect: dict[str, object] = {
        "value": found.value,
        "unit": found.before.unit(found.value),
        "old": found.before.values.get(found.value),
        "new": found.after.values.get(found.value),
    }
    for side, result in (("old", found.before), ("new", found.after)):
        effect |= {f"{side}_status": result.status, f"{side}_notes": [note.to_dict(lang) for note in result.notes]}
        effect |= {f"{side}_verdict": result.verdict} if result.checks else {}
    parts = [
        {"changes": [change.name for change in part.changes], "with": list(part.brought), "amount": part.amount}
        for part in found.parts
    ]
    return {"format": FORMAT, **sides, "changes": changes, "effect": effect | {"parts": parts}}
