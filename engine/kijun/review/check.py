"""Every fault of a standard in one run: those that stop it loading, and those that only look wrong."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import Path

import yaml

from kijun.base.errors import KijunError, Problem, brief, collected, in_order, suggest_close
from kijun.base.text import Lang, Text, join
from kijun.library.catalogue import numbers_of
from kijun.library.designs import load_design
from kijun.library.differences import changes
from kijun.library.doubts import two_readings
from kijun.library.library import Library
from kijun.reading.folder import read_yaml
from kijun.reading.model import FORMAT
from kijun.reading.tree import Tree
from kijun.review.examples import example_faults
from kijun.review.holes import table_faults
from kijun.review.probing import Probe
from kijun.review.schema import standard_schema
from kijun.standard.entries import Declared, Rule, Table
from kijun.standard.models import KEYS
from kijun.standard.standard import Standard, Unsound

_BUDGET, _MOST_CHANGES = 400_000, 12


@dataclass(frozen=True)
class Notice(Problem):
    """News for a file's author. Nothing is wrong with the file."""


def check(load: Callable[[], Standard], library: Library | None = None) -> list[Problem]:
    """With a `library`, a parent's newer edition is looked for too."""
    try:
        standard = load()
    except Unsound as unsound:
        # An entry that a misspelt name was meant to reach is not unused.
        meant = "".join(problem.remedy.en for problem in unsound.problems)
        further = _lint(unsound.partial, meant)
        return in_order(dict.fromkeys([*unsound.problems, *further]))
    except KijunError as raised:
        return list(raised.problems)
    newer = _newer_editions(standard, library) if library else ()
    return in_order([*_lint(standard, ""), *_of_file(standard), *example_faults(standard), *newer])


def check_each(library: Library, references: Sequence[str], standards: Sequence[str] = ()) -> dict[str, list[Problem]]:
    """With no references, every listed standard. A design may have the inputs of the `standards`."""
    if references:
        return {each: check_named(library, each, [*standards, *references]) for each in references}
    return {name: check(partial(library.open, listing), library) for name, listing in library.listings.items()}


def check_named(library: Library, reference: str, others: Sequence[str] = ()) -> list[Problem]:
    """A standard by id or file, or a design file. A name that finds nothing is unusable input, not a fault.

    A design may have the inputs of the standards among the `others`.
    """
    path = Path(reference)
    if not path.is_file() and not any(reference in (each.id, each.reference) for each in library.listings.values()):
        library.get(reference)
    problems: list[Problem] = []
    with collected(problems):
        if _is_design(path):
            load_design(library, path, None, *(each for each in others if not _is_design(Path(each))))
            return []
    return problems or check(lambda: library.get(reference), library)


def _is_design(path: Path) -> bool:
    keys = read_yaml(path).fields.keys() if path.is_file() else set[str]()
    return "pile" in keys or bool(keys - {"format"} and keys.isdisjoint(set(KEYS) - {"format", "title", "inputs"}))


def _lint(standard: Standard, meant: str) -> Iterator[Problem]:
    for entry in standard.unused:
        is_copied = isinstance(entry, Declared) and any(entry.name in p.vocabulary.inputs for p in standard.parents)
        if f"Did you mean `{entry.name}" not in meant and not is_copied:
            yield Problem(
                Text(f"`{entry.name}` is never used", f"`{entry.name}` はどこからも使われていません"),
                suggest_close(entry.name, standard.entries)
                or (
                    Text("Use it, or remove it.", "式で使うか、削除してください。")
                    if isinstance(entry, Declared)
                    else None
                )
                or Text(
                    "Use it, list it in `outputs`, mark it `reference: true`, or remove it.",
                    "式で使うか、`outputs` に加えるか、`reference: true` を付けるか、削除してください。",
                ),
                entry.place,
                warning=isinstance(entry, Declared),
            )
    budget = [_BUDGET]
    for entry in standard.entries.values():
        if isinstance(entry, Table):
            yield from table_faults(standard, entry)
        elif isinstance(entry, Rule) and any(case.when for case in entry.cases) and _is_proved(standard, entry):
            yield from Probe(standard, entry, budget).faults()


def _is_proved(standard: Standard, rule: Rule) -> bool:
    tests = [standard.types.get(case.when.root.key) for case in rule.cases if case.when]
    return all(each and each.kind == "condition" for each in tests) and all(
        f.root.key in standard.types for f in rule.formulas()
    )


def _of_file(standard: Standard) -> Iterator[Problem]:
    tree = standard.tree
    if standard.altered:
        yield Problem(
            Text("a released standard has been changed", "公開済みの基準が変更されています"),
            Text(
                "Restore the file, and make the change in a fork or a new version.",
                "ファイルを元に戻し、fork か新しい版で変更してください。",
            ),
            tree.place,
        )
    yield from (replace(doubt, warning=True) for doubt in two_readings(standard))
    said = ("two_readings", "never_used")
    yield from (Problem(note.message, warning=True) for note in standard.cautions if note.code not in said)
    parents = tree.fields["extends"].items or [tree.fields["extends"]] if "extends" in tree.fields else []
    for written, parent in zip(parents, standard.parents, strict=False):
        if written.value == parent.id:
            cause = Text(
                "`extends` names no version, so it will follow new ones",
                "`extends` に版がないため、新しい版が出ると内容が変わります",
            )
            yield Problem(cause, Text(*[f"extends: {parent.reference}"] * 2), written.place, warning=True)
    yield from _against_schema(tree)


def _newer_editions(standard: Standard, library: Library) -> Iterator[Problem]:
    parents = [] if library.is_released(standard) else [*standard.parents, *filter(None, [standard.baseline])]
    for parent in dict.fromkeys(parents):
        later = [each for each in library.editions_of(parent) if each.numbers > numbers_of(parent.header.version)]
        if not later:
            continue
        newest = library.open(later[-1])
        found = changes(parent, newest)
        more = f"… +{len(found) - _MOST_CHANGES}" if len(found) > _MOST_CHANGES else ""
        listed = join([*(each.summary() for each in found[:_MOST_CHANGES]), more], "; ")
        cause = Text(
            f"{parent.reference}, which this rests on, has a newer edition, {newest.reference}: ",
            f"もとにした {parent.reference} には新しい版 {newest.reference} があります: ",
        )
        command = f"`kijun diff {parent.reference} {newest.reference}`"
        remedy = Text(
            f"This file is as it was. {command} shows every change.",
            f"このファイルの内容は変わりません。変更点は {command} で確認できます。",
        )
        where = standard.tree.find("extends" if "extends" in standard.tree.fields else "forked_from").place
        yield Notice(cause + (listed or Text("no change in meaning", "意味の変更なし")), remedy, where, warning=True)


def _against_schema(tree: Tree) -> Iterator[Problem]:
    """What other YAML tools, an editor among them, will read differently: `NO` as false, `010` as 8."""
    import jsonschema

    try:
        data = yaml.load("\n".join(tree.place.lines), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except (yaml.YAMLError, ValueError):
        return
    for fault in islice(jsonschema.Draft202012Validator(standard_schema()).iter_errors(data or {}), 10):
        deepest = jsonschema.exceptions.best_match([fault]) or fault
        detail = brief(deepest.message)
        yield Problem(
            Text(
                f"Kijun reads this, but it is outside the JSON Schema ({detail})",
                f"Kijun は読めますが JSON Schema に合いません（{detail}）",
            ),
            Text(
                "Put it in quotes, so that other tools read it as text too.",
                "他のツールでも文字列になるよう引用符で囲んでください。",
            ),
            tree.find(*deepest.absolute_path).head,
            warning=True,
        )


def check_json(found: Mapping[str, Sequence[Problem]], lang: Lang) -> dict[str, object]:
    checked = [
        {
            "name": name,
            "problems": [each.to_dict(lang) for each in problems if not isinstance(each, Notice)],
            "notices": [each.to_dict(lang) for each in problems if isinstance(each, Notice)],
        }
        for name, problems in found.items()
    ]
    return {"format": FORMAT, "checked": checked}
