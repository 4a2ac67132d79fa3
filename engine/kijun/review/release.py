"""Turning a draft into an edition: one file, which holds its own record, so it is there in full or not at all."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from kijun.base import files
from kijun.base.errors import KijunError, Place, Problem, brief, error
from kijun.base.text import Text, join
from kijun.library.catalogue import editions_in, numbers_of, shipped_listings
from kijun.library.differences import changes
from kijun.library.editions import seal_of
from kijun.library.library import Library
from kijun.reading.tree import Tree
from kijun.review.check import check
from kijun.review.citing import uncited
from kijun.review.fork import draft_id, require_id, whole_file
from kijun.standard.models import VERSION
from kijun.standard.standard import Standard

_NOTICE = """\
# A released edition. Do not edit it: fork it, and release the fork as a new version.
# 公開済みの版です。直接は編集せず、fork したものを新しい版として公開してください。"""
_TAKEN = Text("Give it an id of your own with --id.", "--id で独自の id を付けてください。")


@dataclass(frozen=True)
class Released:
    edition: Standard
    path: Path
    warnings: list[Problem]


def release(
    library: Library, file: str, folder: Path, version: str, effective: date | None, id: str | None
) -> Released:
    problems = check(lambda: library.get(file), library)
    if faults := [each for each in problems if not each.warning]:
        raise KijunError(*faults)
    draft = library.get(file)
    id = _own_id(draft, id)
    path = folder / id / f"{version}.yaml"
    if faults := [*_clashes(library, folder, id, version, effective), *_unsettled(draft, library), *uncited(draft)]:
        raise KijunError(*faults)
    # The seal is of the file's own sources, which a draft's are not: its edits are marked.
    unsealed = library.from_text(_text(draft, library, id, version, effective, "0"), str(path))
    text = _text(draft, library, id, version, effective, seal_of(unsealed, effective))
    edition = library.from_text(text, str(path))
    if edition.is_draft:
        cause = Text("the edition would not mean what the draft does", "版の内容が試案と一致しません")
        raise error(
            cause,
            Text(
                "Write it out with `kijun fork`, and release that.",
                "`kijun fork` で 1 つのファイルにしてから公開してください。",
            ),
            Place(file),
        )
    since = list(_since_the_last(edition, draft, library))
    _write(path, text)
    return Released(edition, path, [*problems, *since])


def _since_the_last(edition: Standard, draft: Standard, library: Library) -> Iterator[Problem]:
    """A draft that was not made from the last edition may undo its changes unawares, or reuse its citations."""
    earlier = [each for each in library.editions_of(edition) if each.numbers < numbers_of(edition.header.version)]
    if earlier and (last := library.open(earlier[-1])) not in draft.lineage and (found := changes(last, edition)):
        listed = join((each.summary() for each in found), "; ")
        cause = Text(
            f"the draft was not made from {last.reference}, and differs from it in: {listed.en}",
            f"この試案は {last.reference} をもとにしておらず、次の点が異なります: {listed.ja}",
        )
        remedy = Text(
            "Check that each is meant, and its source.", "それぞれが意図した変更であることと、出典を確認してください。"
        )
        yield Problem(cause, remedy, warning=True)


def _own_id(draft: Standard, chosen: str | None) -> str:
    """A fork of an edition that still has the id that `fork` gave it is that standard's next edition."""
    origin = draft.baseline or draft
    is_unnamed = draft.baseline is not None and draft.id == draft_id(origin)
    id = chosen or (origin.id if is_unnamed else draft.id)
    require_id(id)
    if any(each.id == id.lower() for each in shipped_listings().values()):
        cause = Text(f"`{id}` is the id of a shipped standard", f"`{id}` は同梱の基準の id です")
        raise error(cause, _TAKEN, None if chosen else draft.tree.find("id").place)
    return id


def _clashes(library: Library, folder: Path, id: str, version: str, effective: date | None) -> Iterator[Problem]:
    if not re.fullmatch(VERSION, version):
        cause = Text(f"`{brief(version)}` is not a version", f"`{brief(version)}` は版の番号ではありません")
        yield Problem(cause, Text("Write three numbers, as in 1.1.0.", "1.1.0 のように 3 つの数で書いてください。"))
        return
    path, numbers = folder / id / f"{version}.yaml", numbers_of(version)
    listed = Library([*library.folders, *[folder] * folder.is_dir()]).listings.values()
    if twin := next((each.id for each in listed if each.id != id and each.id.lower() == id.lower()), None):
        cause = Text(f"`{id}` differs from `{twin}` only in case", f"`{id}` は `{twin}` と大文字・小文字しか違いません")
        yield Problem(
            cause,
            Text(
                "Windows takes the two for one folder. Choose another.",
                "Windows では同じフォルダーになります。別の id にしてください。",
            ),
        )
    same = (each.path for each in listed if (each.id, each.numbers) == (id, numbers))
    if taken := path if path.exists() else next(same, None):
        remedy = Text(
            "An edition is never overwritten: choose another version. A draft is kept outside the folder.",
            "版は上書きしません。別の版の番号にしてください。試案は公開先のフォルダーの外に置きます。",
        )
        yield Problem(
            Text(f"{id}@{version} already exists", f"{id}@{version} は既にあります"), remedy, Place(str(taken))
        )
    for other in editions_in(folder, id) if effective else ():
        day = other.effective
        if (
            effective
            and day
            and day != effective
            and other.numbers != numbers
            and (day < effective) != (other.numbers < numbers)
        ):
            cause = Text(
                f"{other.reference} took effect on {day}, so the dates would not follow the versions",
                f"{other.reference} の適用開始日は {day} で、版の順と日付の順が食い違います",
            )
            yield Problem(
                cause, Text("Check --version and --effective.", "--version と --effective を確認してください。")
            )


def _unsettled(draft: Standard, library: Library) -> Iterator[Problem]:
    """What would go on changing under the edition, or cannot be vouched for."""
    if draft.unproved:
        lost = next(note for note in draft.cautions if note.level == "caution")
        yield Problem(lost.message)
    for name, use in draft.uses.items():
        if use.standard.is_draft or not library.is_released(use.standard):
            cause = Text(
                f"it uses {use.standard.id}, which is not released", f"参照する {use.standard.id} が公開されていません"
            )
            remedy = Text(
                "Release that first, and name it as `id@version`.", "先にそれを公開し、`id@版` で指定してください。"
            )
            yield Problem(cause, remedy, draft.tree.find("uses", name, "standard").place)


def _pinned(draft: Standard) -> Standard:
    """With each standard that it uses named by its version."""
    if not draft.uses:
        return draft
    uses = dict(draft.tree.fields["uses"].fields)
    for name, use in draft.uses.items():
        if (written := uses[name].fields["standard"]).value != use.standard.reference:
            fields = uses[name].fields | {"standard": Tree(use.standard.reference, written.place)}
            uses[name] = Tree(fields, uses[name].place, format=uses[name].format)
    tree = replace(draft.tree, value=draft.tree.fields | {"uses": Tree(uses, draft.tree.fields["uses"].place)})
    return replace(draft, tree=tree)


def _text(draft: Standard, library: Library, id: str, version: str, effective: date | None, seal: str) -> str:
    header = draft.header
    released = (each for each in draft.lineage[1:] if library.is_released(each))
    parent = draft if library.is_released(draft) else next(released, None)
    record: dict[str, object] = {"edition": f"{id}@{version}", "effective": effective, "digest": draft.digest}
    record |= {"measured_as": header.measured_as, "leaves_out_tests": draft.leaving_out_tests, "seal": seal}
    head: dict[str, object] = {"id": id, "version": version} | ({"forked_from": parent.reference} if parent else {})
    head["release"] = {key: value for key, value in record.items() if value is not None}
    if parent and parent.id != id and header.title == parent.header.title:
        # It must not go by the name of what it was made from.
        title = header.title + Text(f", as amended in {id}", f"（{id} による改定）")
        head |= {"short_title": {"ja": id, "en": id}, "title": {"ja": title.ja, "en": title.en}}
    if header.short_title and parent is not draft:
        head["short_title"] = {"ja": header.short_title.ja, "en": header.short_title.en}
    elif parent and parent.id == id and header.title == parent.header.title:
        head["short_title"] = {"ja": parent.short_title.ja, "en": parent.short_title.en}
    return whole_file(_pinned(draft), head, [_NOTICE])


def _write(path: Path, text: str) -> None:
    """If it fails, the folders that were made for it go too."""
    made = [each for each in path.parents if not each.exists()]
    try:
        files.folder(path.parent)
        files.write(path, text, force=False)
    except BaseException:
        for each in made:
            with suppress(OSError):
                each.rmdir()
        raise
