"""Every fault of a standard in one run: those that stop it loading, and those that only look wrong."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice, product
from pathlib import Path

import yaml

from kijun.base.errors import KijunError, Problem, brief, collected, in_order, suggest_close
from kijun.base.text import Text
from kijun.design.design import load_design
from kijun.language.doubts import two_readings
from kijun.language.entries import NONE, Rule, Table
from kijun.language.library import Library
from kijun.language.standard import Standard, Unsound
from kijun.reading.folder import read_yaml
from kijun.reading.tree import Tree
from kijun.review.examples import example_faults
from kijun.review.probing import Probe
from kijun.review.schema import schema

_BUDGET = 400_000


def check(load: Callable[[], Standard]) -> list[Problem]:
    try:
        standard = load()
    except Unsound as unsound:
        # An entry that a misspelt name was meant to reach is not unused.
        meant = "".join(problem.remedy.en for problem in unsound.problems)
        further = _lint(unsound.partial, meant)
        return in_order(dict.fromkeys([*unsound.problems, *further]))
    except KijunError as raised:
        return list(raised.problems)
    return in_order([*_lint(standard, ""), *_of_file(standard), *example_faults(standard)])


def check_named(library: Library, reference: str) -> list[Problem]:
    """A standard by id or file, or a design file. A name that finds nothing is unusable input, not a fault."""
    path = Path(reference)
    if not path.is_file() and not any(reference in (each.id, each.reference) for each in library.listings.values()):
        library.get(reference)
    problems: list[Problem] = []
    with collected(problems):
        if path.is_file() and "pile" in read_yaml(path).fields:
            load_design(path)
            return []
    return problems or check(lambda: library.get(reference))


def _lint(standard: Standard, meant: str) -> Iterator[Problem]:
    for entry in standard.unused:
        if f"Did you mean `{entry.name}" not in meant:
            yield Problem(
                Text(f"`{entry.name}` is never used", f"`{entry.name}` はどこからも使われていません"),
                suggest_close(entry.name, standard.entries)
                or Text(
                    "Use it, list it in `outputs`, mark it `reference: true`, or remove it.",
                    "式で使うか、`outputs` に加えるか、`reference: true` を付けるか、削除してください。",
                ),
                entry.place,
            )
    budget = [_BUDGET]
    for entry in standard.entries.values():
        if isinstance(entry, Table):
            yield from _missing_rows(standard, entry)
        elif isinstance(entry, Rule) and any(case.when for case in entry.cases) and _is_proved(standard, entry):
            yield from Probe(standard, entry, budget).faults()


def _is_proved(standard: Standard, rule: Rule) -> bool:
    tests = [standard.types.get(case.when.root.key) for case in rule.cases if case.when]
    return all(each and each.kind == "condition" for each in tests) and all(
        f.root.key in standard.types for f in rule.formulas()
    )


def _missing_rows(standard: Standard, table: Table) -> Iterator[Problem]:
    """A hole must be written as `none` or `unlisted`, so that one left by a slip stands out."""
    seen = [list(dict.fromkeys(row[axis] for row in table.rows)) for axis in range(len(table.keys))]
    holes = list(islice((", ".join(row) for row in product(*seen) if row not in table.rows), 6))
    if holes:
        listed = ", ".join(f"[{hole}]" for hole in holes[:5]) + (", …" if len(holes) > 5 else "")
        yield Problem(
            Text(f"`{table.name}` has no row for {listed}", f"`{table.name}` に {listed} の行がありません"),
            Text(
                f"Add it. Where the source prints no value, write `{NONE}`.",
                f"行を追加してください。原典に値がない場合は `{NONE}` と書きます。",
            ),
            table.place,
        )
    for key, words in zip(table.keys, seen, strict=True):
        known = standard.types[key].words if key in standard.types else ()
        if absent := ", ".join(word for word in known if word not in (*words, *table.unlisted)):
            yield Problem(
                Text(
                    f"`{table.name}` has no row for {key} = {absent}",
                    f"`{table.name}` に {key} = {absent} の行がありません",
                ),
                Text(
                    "Add the rows, or list the words under `unlisted`.", "行を追加するか、`unlisted` に挙げてください。"
                ),
                table.place,
                warning=True,
            )


def _of_file(standard: Standard) -> Iterator[Problem]:
    header, tree = standard.header, standard.tree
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
    if header.extends and standard.baseline and header.extends == standard.baseline.id:
        cause = Text(
            "`extends` names no version, so it will follow new ones",
            "`extends` に版がないため、新しい版が出ると内容が変わります",
        )
        yield Problem(
            cause, Text(*[f"extends: {standard.baseline.reference}"] * 2), tree.find("extends").place, warning=True
        )
    yield from _against_schema(tree)


def _against_schema(tree: Tree) -> Iterator[Problem]:
    """What other YAML tools, an editor among them, will read differently: `NO` as false, `010` as 8."""
    import jsonschema

    try:
        data = yaml.load("\n".join(tree.place.lines), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except (yaml.YAMLError, ValueError):
        return
    for fault in islice(jsonschema.Draft202012Validator(schema("standard")).iter_errors(data or {}), 10):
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
