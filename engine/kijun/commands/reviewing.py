"""Commands on standards themselves: show, fork, check, diff, audit, schema."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kijun.base import files
from kijun.base.errors import error, suggest
from kijun.base.text import Text
from kijun.commands.delivery import Delivery, tell
from kijun.commands.options import (
    AnyFormat,
    Folders,
    Force,
    Lingo,
    Output,
    PageFormat,
    Settings,
    argument,
    formats,
    option,
)

if TYPE_CHECKING:
    from kijun.standard.standard import Standard
    from kijun.vocabulary.terms import Vocabulary

ForInputs = Annotated[
    list[str] | None,
    option(
        "--standard",
        "-s",
        metavar="ID|FILE",
        en="A standard whose own inputs a design may have.",
        ja="設計ファイルに固有の入力を持つ基準。",
    ),
]
Named = Annotated[str, argument("ID|FILE", "A standard.", "基準。")]
ForDesign = Annotated[
    Path | None, option("--design", metavar="FILE", en="A design to run it on.", ja="適用する設計ファイル。")
]


def _edited(reference: str, settings: list[str] | None, folders: list[Path] | None) -> "Standard":
    from kijun.library.library import Library

    library = Library(folders or ())
    return library.beside_settings([library.get(reference)], settings or ())[-1]


def write_schema_beside(path: Path, kind: str, vocabulary: "Vocabulary", force: bool = False) -> None:
    from kijun.review.schema import schema_file, schema_text

    if not (target := path.with_name(schema_file(kind))).exists() or force:
        files.write(target, schema_text(kind, vocabulary), force)


def show(
    standard: Named,
    settings: Settings = None,
    kind: PageFormat = None,
    output: Output = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.output.pages.standards import standard_document

    Delivery(kind, output, force, lang, ("table", "html")).send(
        lambda: standard_document(_edited(standard, settings, folders))
    )


def fork(
    standard: Named,
    output: Output = None,
    new_id: Annotated[
        str | None,
        option("--id", metavar="ID", en="The copy's id. Default: ID-draft.", ja="コピーの id。省略時は ID-draft。"),
    ] = None,
    settings: Settings = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.review.fork import draft_id, fork, require_id

    delivery, original = Delivery("yaml", output, force, lang, ("yaml",)), _edited(standard, settings, folders)
    if new_id:
        require_id(new_id)
    delivery.write(fork(original, new_id or draft_id(original), output.parent if output else Path()))
    if output:
        write_schema_beside(output, "standard", original.vocabulary)


def check(
    references: Annotated[
        list[str] | None,
        argument(
            "[FILE]...",
            "Standards or designs. Default: every standard.",
            "基準または設計ファイル。省略時はすべての基準。",
        ),
    ] = None,
    standards: ForInputs = None,
    kind: Annotated[str | None, formats("table", "json")] = None,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.library import Library
    from kijun.review.check import check_each, check_json

    delivery, library = Delivery(kind, None, False, lang, ("table", "json")), Library(folders or ())
    found = check_each(library, references or (), standards or ())
    if delivery.kind == "json":
        delivery.json(check_json(found, delivery.lang))
    for name, problems in found.items() if delivery.kind == "table" else ():
        for problem in problems:
            tell(problem.render(delivery.lang) + "\n", to_stdout=True)
        warnings = sum(problem.warning for problem in problems)
        counts = Text(
            f"faults: {len(problems) - warnings}, warnings: {warnings}",
            f"誤り {len(problems) - warnings} 件、警告 {warnings} 件",
        )
        tell(f"{name}: " + (counts if problems else Text("ok", "問題なし"))(delivery.lang), to_stdout=True)
    if any(not problem.warning for problems in found.values() for problem in problems):
        raise typer.Exit(1)


def diff(
    old: Annotated[str, argument("A", "The old standard: an id or a file.", "旧の基準（id かファイル）。")],
    new: Annotated[
        str | None,
        argument(
            "[B]", "The new one. Default: A with --set applied.", "新の基準。省略時は A に --set を適用したもの。"
        ),
    ] = None,
    design: ForDesign = None,
    value: Annotated[
        str | None,
        option(
            "--value",
            metavar="NAME",
            en="The value to split. Default: the main one.",
            ja="分解する値。省略時は主な値。",
        ),
    ] = None,
    settings: Settings = None,
    kind: AnyFormat = None,
    output: Output = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.designs import load_design
    from kijun.library.library import Library
    from kijun.output.pages.diff import diff_document, diff_json, diff_table
    from kijun.review.diff import diff_named
    from kijun.studies.selection import second_of

    delivery, library = Delivery(kind, output, force, lang), Library(folders or ())
    new = second_of(old, new, settings or ())
    loaded = load_design(library, design, [old, new]) if design else None
    found = diff_named(library, old, new, loaded, value, settings or ())
    delivery.send(lambda: diff_document(found), lambda lang: diff_json(found, lang), lambda: diff_table(found))


def audit(
    references: Annotated[
        list[str] | None, argument("[ID|FILE]...", "Default: every standard.", "省略時はすべての基準。")
    ] = None,
    bases: Annotated[
        list[str] | None,
        option(
            "--basis",
            metavar="BASIS",
            en="Only this basis, such as assumed or corrected.",
            ja="この根拠（assumed、corrected など）だけを示します。",
        ),
    ] = None,
    design: ForDesign = None,
    settings: Settings = None,
    kind: AnyFormat = None,
    output: Output = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.designs import load_design
    from kijun.library.library import Library
    from kijun.output.pages.audit import audit_document, audit_json, audited_table
    from kijun.review.audited import of_named, of_results, read_bases
    from kijun.studies.compare import compare

    delivery, library, wanted = Delivery(kind, output, force, lang), Library(folders or ()), read_bases(bases or ())
    if design:
        compared = compare(
            library, load_design(library, design, references or None), references or None, settings or ()
        )
        found = of_results(compared.design, compared.results, wanted)
    else:
        found = of_named(library, references or (), settings or (), wanted)
    delivery.send(lambda: audit_document(found), lambda lang: audit_json(found, lang), lambda: audited_table(found))


def schema(
    which: Annotated[
        str | None,
        argument(
            "[standard|design]",
            "Print this one. Default: write both as files.",
            "指定した方を表示します。省略時は両方をファイルに書き出します。",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        option(
            "--output",
            "-o",
            metavar="PATH",
            en="The folder for both, or the file for one.",
            ja="出力先（両方ならフォルダー、一方ならファイル）。",
        ),
    ] = None,
    standards: ForInputs = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.designs import with_listed
    from kijun.library.library import Library
    from kijun.review.schema import KINDS, schema_file, schema_text

    if which and which not in KINDS:
        raise error(
            Text(f"there is no schema `{which}`", f"`{which}` というスキーマはありません"), suggest(which, KINDS)
        )
    targets = {which: output} if which else {kind: files.folder(output or Path()) / schema_file(kind) for kind in KINDS}
    library = Library(folders or ())
    vocabulary = with_listed(library, [library.get(each) for each in standards or ()])
    for kind, path in targets.items():
        text = schema_text(kind, vocabulary)
        is_current = path is not None and path.is_file() and path.read_bytes() == text.encode()
        Delivery("json", path, force or is_current, lang).write(text)
