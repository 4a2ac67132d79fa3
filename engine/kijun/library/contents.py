"""The heading and the entries of a standard's merged YAML, read with all their faults."""

from collections.abc import Callable, Iterator, Sequence

from kijun.base import bounds
from kijun.base.errors import Place, Problem, brief, collected, error, suggest
from kijun.base.text import Text
from kijun.reading.model import validate
from kijun.reading.tree import Tree
from kijun.standard.entries import SPT_CAP, Declared, Entry
from kijun.standard.models import APART, KEYS, SECTIONS, Header, QuestionModel
from kijun.standard.standard import Standard


def read_header(tree: Tree, problems: list[Problem]) -> Header:
    for key, section in tree.fields.items():
        if key not in KEYS:
            cause = Text(f"unknown key `{brief(key)}`", f"`{brief(key)}` というキーはありません")
            problems.append(Problem(cause, suggest(key, KEYS), section.key))
        elif key in (*SECTIONS, "words") and section.value and not section.fields:
            cause = Text(f"`{key}` lists its entries by name", f"`{key}` は名前ごとに書きます")
            remedy = Text("Write `name:` above each entry.", "各項目の上に `名前:` を書いてください。")
            problems.append(Problem(cause, remedy, section.head))
    with collected(problems):
        fields = {key: value for key, value in tree.fields.items() if key in Header.model_fields and key in KEYS}
        if (question := fields.get("question")) and question.fields:
            validate(QuestionModel, question)
            fields |= {"question": question.fields["id"], "own_question": question}
        return validate(Header, Tree(fields, tree.place) if tree.fields else tree)
    # The entries can still be checked under a stand-in header, so that one run reports every fault.
    documents = {name: name for name in tree.find("documents").fields}
    return Header.model_validate({"format": "1", "id": "broken", "version": "0.0.0", "documents": documents})


def read_entries(
    tree: Tree, read: Callable[[str, str, Tree], Entry], problems: list[Problem]
) -> tuple[list[Entry], frozenset[str]]:
    """The entries, and the names of those that could not be read. `read` takes a section, a name and its YAML."""
    entries: list[Entry] = []
    seen: dict[str, Place] = {}
    written = [(key, *item) for key in SECTIONS if key in tree.fields for item in tree.fields[key].fields.items()]
    if (cap := tree.fields.get(SPT_CAP)) and cap.value is not None:
        written.insert(0, (SPT_CAP, SPT_CAP, cap))
    bounds.at_most(len(written), bounds.ENTRIES, Text("entries", "項目"), tree.place)
    for section, name, entry in written:
        with collected(problems):
            if section not in APART and seen.setdefault(name, entry.head) is not entry.head:
                cause = Text(f"`{name}` is defined twice", f"`{name}` が 2 回定義されています")
                remedy = Text(f"The other is at {seen[name]}.", f"もう一方は {seen[name]} です。")
                raise error(cause, remedy, entry.head)
            entries.append(read(section, name, entry))
    return entries, frozenset(seen) - {entry.name for entry in entries if entry.section not in APART}


def hidden_inputs(entries: Sequence[Entry], parents: Sequence[Standard]) -> Iterator[Problem]:
    """An input of one's own may have a common one's name, unless a parent's formulas mean the common one by it."""
    read = {known.name: (known, parent) for parent in parents for known in parent.inputs if known.is_common}
    for entry in entries:
        if isinstance(entry, Declared) and entry.name in read and read[entry.name][0].key != entry.input.key:
            known, parent = read[entry.name]
            cause = Text(
                f"in {parent.reference}, `{entry.name}` already means `{known.path or known.name}`",
                f"{parent.reference} では `{entry.name}` は{known.label.ja}（`{known.path or known.name}`）の名前です",
            )
            yield Problem(cause, Text("Choose another name.", "別の名前にしてください。"), entry.place)
