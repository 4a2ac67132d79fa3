"""`history`: the editions, and each coefficient or rule through them."""

from collections.abc import Iterator

from kijun.base.text import Keyed, Lang, Text, as_text, join
from kijun.evaluation.one_design import draft_notes
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Styled, Table, number
from kijun.output.formats.plain import citation
from kijun.output.pages.comparison import draft_footnote, notes_blocks
from kijun.output.pages.keys import id_of, key, keyed, spaced
from kijun.output.pages.standards import EFFECTIVE, VERSION
from kijun.output.pages.values import NAME, SOURCE, STANDARD, VALUE
from kijun.reading.model import FORMAT
from kijun.review.history import History, Step
from kijun.standard.change import ABSENT
from kijun.standard.standard import Standard
from kijun.studies.selection import DRAFT_SIGN

_NUMBERS = ("cell", "constant")
_NO_DATES = Text(
    "An edition that was released with no date has none here.", "適用開始日の記録がない版は — としています。"
)


def _name(standard: Standard) -> Keyed:
    sign = DRAFT_SIGN * standard.is_draft
    return Keyed(standard.reference + sign, f"{standard.short_title.ja} {standard.header.version}{sign}")


def _day(standard: Standard) -> str | None:
    return standard.effective.isoformat() if standard.effective else None


def history_document(history: History) -> Document:
    standards = [step.standard for step in history.steps]
    blocks = list(_of_names(history) if history.is_of_a_name else _of_the_whole(history))
    blocks += [Paragraph(_NO_DATES, "info")] * any(each.effective is None for each in standards)
    blocks += draft_footnote(map(_name, standards))
    blocks += notes_blocks({_name(each): draft_notes(each) for each in standards})
    documents = {name: title for each in standards for name, title in each.documents.items()}
    return Document(Text("History: ", "改定履歴: ") + id_of(standards[-1]), blocks, documents)


def _of_names(history: History) -> Iterator[Block]:
    for name, latest in history.followed.items():
        rows: list[list[Cell]] = []
        for position, step in enumerate(history.steps):
            found, is_changed = step.by_name.get(name), history.is_changed(name, position)
            value = found.value if found else ABSENT
            if position and not is_changed and (found is None or "\n" in value.en):
                value = value if found is None else Text("(the same)", "（変更なし）")
            cell = Styled(value, "new") if is_changed else value
            rows.append([_name(step.standard), _day(step.standard), cell, found.source if found else None])
        columns = [
            Column(STANDARD, wraps=True),
            Column(EFFECTIVE),
            Column(VALUE, wraps=True),
            Column(SOURCE, wraps=True),
        ]
        yield from (Heading(spaced(latest.name), 3), Table(columns, rows))


def _of_the_whole(history: History) -> Iterator[Block]:
    steps = history.steps
    rows: list[list[Cell]] = [
        [
            number(n),
            _name(step.standard),
            _day(step.standard),
            step.standard.header.title,
            number(len(step.changes)) if n > 1 else None,
        ]
        for n, step in enumerate(steps, 1)
    ]
    heads = [Column("#"), Column(STANDARD), Column(EFFECTIVE), Column(Text("Title", "名称"), wraps=True)]
    yield Table([*heads, Column(Text("Changes", "変更数"))], rows)
    numbers = [name for name, each in history.followed.items() if each.kind in _NUMBERS and _is_restated(history, name)]
    shown = [n for n in range(len(steps)) if not n or any(history.is_changed(name, n) for name in numbers)]
    if numbers:
        rows = [[spaced(history.followed[name].name), *(_cell(history, name, n) for n in shown)] for name in numbers]
        columns = [
            Column(NAME, wraps=True),
            *(Column(f"#{n + 1} " + steps[n].standard.short_title, wraps=True) for n in shown),
        ]
        yield from (Heading(Text("Coefficients that changed", "変更された係数")), Table(columns, rows))
    for position, step in enumerate(steps):
        if step.changes:
            yield Heading(f"#{position + 1} " + as_text(_name(step.standard)), 3)
            yield from _changes(history, step, position)


def _is_restated(history: History, name: str) -> bool:
    """Whether it ever gets a new value, and is not only dropped."""
    return any(history.is_changed(name, n) and name in step.by_name for n, step in enumerate(history.steps))


def _cell(history: History, name: str, position: int) -> Cell:
    if (found := history.steps[position].by_name.get(name)) is None:
        return None
    return Styled(found.value, "new") if history.is_changed(name, position) else found.value


def _changes(history: History, step: Step, position: int) -> Iterator[Block]:
    changed = (
        each for name, each in step.by_name.items() if each.kind in _NUMBERS and history.is_changed(name, position)
    )
    if sources := join(dict.fromkeys(citation(each.source) for each in changed), "; "):
        yield Paragraph(Text("Sources of its coefficients: ", "変更された係数の出典: ") + sources)
    if dropped := sum(each.kind in _NUMBERS and each.action == "removed" for each in step.changes):
        yield Paragraph(Text(f"Coefficients dropped: {dropped}", f"削除された係数: {dropped} 個"))
    others = [each for each in step.changes if each.kind not in _NUMBERS]
    for action, label in (
        ("changed", Text("Changed", "変更")),
        ("added", Text("Added", "追加")),
        ("removed", Text("Removed", "削除")),
    ):
        if listed := join(each.title for each in others if each.action == action):
            yield Paragraph(label + ": " + listed)


def history_table(history: History) -> Table:
    rows: list[list[Cell]] = [
        [
            latest.name,
            id_of(step.standard),
            step.standard.header.version,
            _day(step.standard),
            *(
                (Keyed(found.value.en, found.value), found.source)
                if (found := step.by_name.get(name))
                else (None, None)
            ),
            key("changed") if history.is_changed(name, position) else "",
        ]
        for name, latest in history.followed.items()
        for position, step in enumerate(history.steps)
    ]
    heads = [*keyed("name", "standard"), Column(Keyed("version", VERSION)), Column(Keyed("effective", EFFECTIVE))]
    return Table([*heads, *keyed("value", "source", "action")], rows, Text("History", "改定履歴"))


def history_json(history: History, lang: Lang) -> dict[str, object]:
    def value(name: str, position: int, step: Step) -> dict[str, object]:
        standard, found = step.standard, step.by_name.get(name)
        source = found and {"basis": found.source.basis, "document": found.source.document, "at": found.source.at}
        about = {"standard": standard.id, "version": standard.header.version, "effective": _day(standard)}
        return {
            **about,
            "value": found and found.value.en,
            "source": source,
            "changed": history.is_changed(name, position),
        }

    editions = [
        {
            **step.standard.identity,
            "effective": _day(step.standard),
            "title": step.standard.header.title(lang),
            "changes": [each.name for each in step.changes],
            "notes": [note.to_dict(lang) for note in draft_notes(step.standard)],
        }
        for step in history.steps
    ]
    items = [
        {
            "name": str(latest.name),
            "kind": latest.kind,
            "values": [value(name, *each) for each in enumerate(history.steps)],
        }
        for name, latest in history.followed.items()
    ]
    return {"format": FORMAT, "editions": editions, "items": items}
