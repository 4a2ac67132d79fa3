"""Commands on one design: list, compare, why, explain, report, serve."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kijun.base.text import Text
from kijun.commands.delivery import Delivery, lang_of, tell
from kijun.commands.options import (
    AnyFormat,
    DesignFile,
    Folders,
    Force,
    Lingo,
    Output,
    Plot,
    Settings,
    Standards,
    argument,
    formats,
    option,
)  # fmt: skip

if TYPE_CHECKING:
    from kijun.studies.compare import Compared

Baseline = Annotated[
    str | None,
    option(
        "--baseline",
        metavar="ID|FILE",
        en="The standard that ratios are to. Default: the first.",
        ja="比較元の基準。省略時は先頭。",
    ),
]


def _compared(
    design: Path,
    standards: list[str] | None,
    settings: list[str] | None,
    folders: list[Path] | None,
    baseline: str | None = None,
) -> "Compared":
    from kijun.library.designs import load_design
    from kijun.library.library import Library
    from kijun.studies.compare import compare

    library = Library(folders or ())
    loaded = load_design(library, design, standards or None, *filter(None, [baseline]))
    return compare(library, loaded, standards or None, settings or (), baseline)


def list_standards(
    kind: Annotated[str | None, formats("table", "json")] = None,
    every_version: Annotated[
        bool, option("--all", en="Every version, not only the latest.", ja="旧版も表示します。")
    ] = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.library import Library
    from kijun.output.pages.standards import list_document, list_json

    library = Library(folders or ())
    listed = (
        [s for each in library.listings.values() if (s := library.open(each)).header.question]
        if every_version
        else library.all()
    )
    Delivery(kind, None, False, lang, ("table", "json")).send(
        lambda: list_document(listed), lambda lang: list_json(listed, lang)
    )


def compare(
    design: DesignFile,
    standards: Standards = None,
    baseline: Baseline = None,
    settings: Settings = None,
    strict: Annotated[
        bool,
        option("--strict", en="Exit with 1 if any check is NG.", ja="NG の照査があれば終了コード 1 で終わります。"),
    ] = False,
    kind: AnyFormat = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.output.pages.comparison import comparison_document, flat_table

    delivery = Delivery(kind, output, force, lang, plot=plot)
    compared = _compared(design, standards, settings, folders, baseline)
    charted = bool(plot) or delivery.kind == "html"
    delivery.send(lambda: comparison_document(compared, charted), compared.to_dict, lambda: flat_table(compared))
    if strict and compared.fails:
        raise typer.Exit(1)


def why(
    design: DesignFile,
    old: Annotated[str, argument("A", "A standard: an id or a file.", "比較元の基準（id かファイル）。")],
    new: Annotated[
        str | None,
        argument(
            "[B]", "The other. Default: A with --set applied.", "比べる基準。省略時は A に --set を適用したもの。"
        ),
    ] = None,
    value: Annotated[
        str | None,
        option(
            "--value",
            metavar="NAME",
            en="The value to explain. Default: the main one.",
            ja="対象の値。省略時は主な値。",
        ),
    ] = None,
    settings: Settings = None,
    kind: Annotated[str | None, formats("table", "json", "html")] = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.designs import load_design
    from kijun.library.library import Library
    from kijun.output.pages.why import why_document
    from kijun.studies.selection import second_of
    from kijun.studies.why import why

    delivery, library = Delivery(kind, output, force, lang, ("table", "json", "html"), plot), Library(folders or ())
    new = second_of(old, new, settings or ())
    found = why(library, load_design(library, design, [old, new]), old, new, value, settings or ())
    delivery.send(lambda: why_document(found), found.to_dict)


def explain(
    design: DesignFile,
    standards: Standards = None,
    value: Annotated[
        str | None,
        option(
            "--value",
            metavar="NAME",
            en="Only the steps behind this value, such as shaft.",
            ja="この値（shaft など）の計算過程だけを示します。",
        ),
    ] = None,
    settings: Settings = None,
    kind: Annotated[str | None, formats("table", "json", "html")] = None,
    output: Output = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.output.pages.explanation import explanation_document, explanation_json, require_rule

    delivery = Delivery(kind, output, force, lang, ("table", "json", "html"))
    compared = _compared(design, standards, settings, folders)
    require_rule(compared, value)
    delivery.send(lambda: explanation_document(compared, value), lambda lang: explanation_json(compared, value, lang))


def report(
    design: DesignFile,
    output: Annotated[
        Path, option("--output", "-o", metavar="FILE", en="FILE.html or FILE.xlsx.", ja="FILE.html または FILE.xlsx。")
    ],
    standards: Standards = None,
    baseline: Baseline = None,
    settings: Settings = None,
    full: Annotated[
        bool, option("--full", en="Every step, as `explain` has it.", ja="省略せず、すべての計算過程を載せます。")
    ] = False,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.output.sheet.page import report_document
    from kijun.output.sheet.workbook import report_workbook

    delivery = Delivery(None, output, force, lang, ("html", "xlsx"))
    compared = _compared(design, standards, settings, folders, baseline)
    if delivery.kind == "xlsx":
        delivery.write(report_workbook(compared, delivery.lang))
    else:
        delivery.send(lambda: report_document(compared, full))


def serve(
    port: Annotated[
        int, option("--port", min=0, max=65535, en="0 takes any free port.", ja="0 は空いているポート。")
    ] = 8765,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.web.server import serve

    language = lang_of(lang)
    serve(
        port,
        folders or (),
        language,
        lambda url: tell(
            Text(f"Open {url}  (Ctrl-C stops it)", f"{url} を開いてください（Ctrl-C で終了）")(language), True
        ),
    )
