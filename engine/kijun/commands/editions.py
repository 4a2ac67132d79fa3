"""Commands on a standard's editions: release, history."""

from pathlib import Path
from typing import Annotated

from kijun.base.text import Text, as_text
from kijun.commands.delivery import Delivery, lang_of, tell
from kijun.commands.options import AnyFormat, Folders, Force, Lingo, Output, argument, option


def release(
    file: Annotated[str, argument("FILE", "The draft.", "試案のファイル。")],
    folder: Annotated[Path, option("--to", metavar="FOLDER", en="Your folder of editions.", ja="版を置くフォルダー。")],
    version: Annotated[str, option("--version", metavar="X.Y.Z", en="The edition's version.", ja="版の番号。")],
    effective: Annotated[
        str | None,
        option("--effective", metavar="DATE", en="The day it takes effect.", ja="適用開始日（2027-04-01 の形）。"),
    ] = None,
    new_id: Annotated[
        str | None,
        option("--id", metavar="ID", en="The edition's id. Default: the draft's.", ja="版の id。省略時は試案のもの。"),
    ] = None,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.base.dates import read_date
    from kijun.library.library import Library
    from kijun.review.release import release

    day, language = read_date(effective) if effective else None, lang_of(lang)
    library = Library([*(folders or ()), *[folder] * folder.is_dir()])
    done = release(library, file, folder, version, day, new_id)
    for warning in done.warnings:
        tell(warning.render(language))
    reference = done.edition.reference
    for line in (
        Text(f"Released {reference} as {done.path}", f"`{reference}` を {done.path} に公開しました。"),
        as_text(done.edition.digest),
        Text(f"With `--path {folder}` it can be named by its id.", f"`--path {folder}` を付けると id で指定できます。"),
    ):
        tell(line(language), to_stdout=True)


def history(
    standard: Annotated[str, argument("ID|FILE", "A standard.", "基準。")],
    name: Annotated[
        str | None,
        argument(
            "[NAME]",
            'A constant, a rule, a table or a cell: "friction[cast_in_place,sand].cap". Default: all that changed.',
            '定数、算定式、表、または表の値（"friction[cast_in_place,sand].cap" など）。省略時は変更されたものすべて。',
        ),
    ] = None,
    kind: AnyFormat = None,
    output: Output = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.library import Library
    from kijun.output.pages.history import history_document, history_json, history_table
    from kijun.review.history import history

    delivery, found = Delivery(kind, output, force, lang), history(Library(folders or ()), standard, name)
    delivery.send(lambda: history_document(found), lambda lang: history_json(found, lang), lambda: history_table(found))
