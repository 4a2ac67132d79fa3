"""Cautions about a standard's file itself: it runs, but probably not as its author meant."""

from collections.abc import Iterator, Sequence
from pathlib import Path, PurePath

from kijun.base.errors import KijunError, Problem, brief, suggest_close
from kijun.base.notes import Note
from kijun.base.text import Text
from kijun.library.differences import changes_of
from kijun.standard.entries import Declared, Entry
from kijun.standard.standard import Standard

LOST_ORIGINAL, LATER_EDITION = "original_not_found", "later_edition_not_read"


def file_cautions(standard: Standard) -> list[Note]:
    """Those of the standards that it uses too."""
    notes = [note for use in standard.uses.values() for note in file_cautions(use.standard)]
    if standard.altered:
        message = Text(
            f"{standard.reference} rests on a file that was changed after its release. Its sources cannot be trusted.",
            f"{standard.reference} のもとになるファイルが公開後に変更されています。出典は信頼できません。",
        )
        notes.append(Note("caution", "altered_release", message))
    return list(dict.fromkeys([*notes, *standard.cautions]))


def as_caution(code: str, problem: Problem) -> Note:
    where = f"{PurePath(problem.place.file).name}:{problem.place.line}: " if problem.place else ""
    return Note("caution", code, where + problem.cause + Text(". ", "。") + problem.remedy)


def lost_original(fork: Standard, raised: KijunError) -> Note:
    original, why = brief(fork.header.forked_from), raised.summary()
    cause = Text(
        f"the original, {original}, cannot be read ({why.en}), so edits to this copy cannot be told from its values",
        f"コピー元 {original} を読めないため（{why.ja}）、変更された値と元の値を区別できません",
    )
    remedy = Text(
        "Put the original beside it or on --path. If this is now a standard of its own, remove `forked_from`.",
        "コピー元を同じフォルダーか --path に置いてください。独立した基準にするなら `forked_from` を削除します。",
    )
    return as_caution(LOST_ORIGINAL, Problem(cause, remedy, fork.tree.find("forked_from").place))


def name_taken(standard: Standard) -> Note:
    cause = Text(
        f"this is your own file, not the {standard.reference} that Kijun ships",
        f"これは独自のファイルで、Kijun に同梱の {standard.reference} ではありません",
    )
    remedy = Text("Give it another `id` or `version`.", "`id` か `version` を変えてください。")
    return as_caution("same_name_as_shipped", Problem(cause, remedy, standard.tree.find("id").place))


def later_edition(standard: Standard, files: Sequence[Path]) -> Note:
    listed = ", ".join(file.name for file in files)
    message = Text(
        f"{standard.reference} is used, although its folder also holds {listed}. "
        "Check that file's `id`, its `version`, and that its name ends in .yaml.",
        f"{standard.reference} を使いましたが、同じフォルダーに {listed} があります。"
        "そのファイルの `id`、`version`、拡張子（.yaml）を確認してください。",
    )
    return Note("caution", LATER_EDITION, message)


def two_readings(standard: Standard) -> Iterator[Problem]:
    """Numbers in its formulas that a person would read otherwise than format 1 does."""
    return (doubt for entry in standard.everything for formula in entry.formulas() for doubt in formula.doubts)


def idle_changes(standard: Standard) -> Iterator[Problem]:
    """Entries that a file adds to its parent, or changes, and that no result depends on: a misspelt name, mostly."""
    for ancestor in standard.lineage:
        for entry in ancestor.unused:
            is_idle = entry.name not in standard.entries and not isinstance(entry, Declared)
            if is_idle and ancestor.parents and all(_is_new(entry, parent) for parent in ancestor.parents):
                cause = Text(
                    f"`{entry.name}` is never used, so it changes no result",
                    f"`{entry.name}` はどこからも使われておらず、結果に影響しません",
                )
                remedy = Text("Use it in a formula, or remove it.", "式で使うか、削除してください。")
                yield Problem(cause, suggest_close(entry.name, standard.entries) or remedy, entry.place)


def _is_new(entry: Entry, parent: Standard) -> bool:
    inherited = parent.entries | {each.name: each for each in parent.unused}
    return any(changes_of(inherited.get(entry.name), entry, inherited))
