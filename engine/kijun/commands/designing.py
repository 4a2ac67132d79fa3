"""Commands on one design: list, init, boring, compare, why, explain, report, serve."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kijun.base.errors import KijunError, error
from kijun.base.text import Text
from kijun.commands.delivery import ANY, Delivery, lang_of, tell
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
    from kijun.design.ground import Ground
    from kijun.studies.compare import Compared

Hole = Annotated[
    str | None,
    option(
        "--hole",
        metavar="NAME",
        en="Only the boring of this name or file.",
        ja="この孔番（またはファイル名）のボーリングだけを使います。",
    ),
]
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
    from kijun.output.pages.explanation import explanation_document, explanation_json

    delivery = Delivery(kind, output, force, lang, ("table", "json", "html"))
    compared = _compared(design, standards, settings, folders)
    document = explanation_document(compared, value)
    delivery.send(lambda: document, lambda lang: explanation_json(compared, value, lang))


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


def _one_log(logs: "Mapping[str, Ground | KijunError]") -> KijunError:
    names = [name if isinstance(log, KijunError) else f"{log.hole} ({name})".strip() for name, log in logs.items()]
    listed = ", ".join(names[:10]) + (", …" if len(names) > 10 else "")
    return error(
        Text(
            f"this writes one log, and there are {len(logs)}",
            f"書き出せるのは 1 本分ですが、柱状図が {len(logs)} 本あります",
        ),
        Text(
            f"Give one file, or choose with --hole: {listed}.",
            f"ファイルを 1 つにするか、--hole で選んでください: {listed}",
        ),
    )


def boring(
    files: Annotated[
        list[Path],
        argument(
            "FILE...",
            "Boring exchange XML, or a delivery's folder or zip.",
            "ボーリング交換用データ（XML）、または電子納品のフォルダーか zip。",
        ),
    ],
    hole: Hole = None,
    spt_cap: Annotated[
        float | None,
        option("--spt-cap", min=1, en="Cap on a converted N. Default: 50.", ja="換算 N 値の上限。省略時は 50。"),
    ] = None,
    kind: Annotated[str | None, formats(*ANY, "yaml")] = None,
    output: Output = None,
    force: Force = False,
    lang: Lingo = None,
) -> None:
    from kijun.design.delivery import surveyed_in
    from kijun.design.ground import Ground
    from kijun.library.designs import with_survey
    from kijun.library.library import Library
    from kijun.output.pages.ground import log_notes, logs_document, logs_json, logs_table

    delivery, vocabulary = Delivery(kind, output, force, lang, (*ANY, "yaml")), with_survey(Library())
    logs = surveyed_in([str(path) for path in files], hole, spt_cap, vocabulary)
    grounds = [log for log in logs.values() if isinstance(log, Ground)]
    if delivery.kind in ("yaml", "xlsx") and len(logs) > 1:
        raise _one_log(logs)
    if delivery.kind in ("yaml", "xlsx") and grounds:
        from kijun.output.pages.starter import ground_yaml, layers_workbook

        delivery.write(
            ground_yaml(grounds[0], vocabulary, delivery.lang)
            if delivery.kind == "yaml"
            else layers_workbook(grounds[0], vocabulary, delivery.lang)
        )
    elif grounds or delivery.kind == "json":
        delivery.send(
            lambda: logs_document(logs, vocabulary),
            lambda lang: logs_json(logs, vocabulary, lang),
            lambda: logs_table(logs, vocabulary),
        )
    for name, log in logs.items():
        if isinstance(log, KijunError) and (delivery.kind != "table" or not grounds):
            tell(log.render(delivery.lang))
        for note in log_notes(log) if isinstance(log, Ground) and delivery.kind in ("csv", "yaml", "xlsx") else ():
            tell(f"{name}: {note.message(delivery.lang)}")
    if not grounds:
        raise typer.Exit(2)


def init(
    design: Annotated[
        Path,
        argument(
            "[DESIGN]",
            "The design file to write. Default: design.yaml.",
            "作成する設計ファイル。省略時は design.yaml。",
        ),
    ] = Path("design.yaml"),
    log: Annotated[
        Path | None,
        option(
            "--boring",
            metavar="FILE",
            en="Fill in from this log, or from a delivery's folder or zip.",
            ja="このボーリング XML、または電子納品のフォルダーか zip の値を記入します。",
        ),
    ] = None,
    hole: Hole = None,
    standards: Annotated[
        list[str] | None,
        option(
            "--standard",
            "-s",
            metavar="ID|FILE",
            en="Add this standard's own inputs. Repeat for several.",
            ja="この基準に固有の入力欄を加えます。繰り返し指定できます。",
        ),
    ] = None,
    example: Annotated[
        str | None,
        option(
            "--example",
            metavar="NAME",
            en="Copy this example, or `all`, with its files.",
            ja="この例題（`all` ですべて）を、必要なファイルごと書き出します。",
        ),
    ] = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    if example is not None:
        from kijun.commands.examples import copy_example

        if log or hole or standards:
            cause = Text(
                "--example goes with no log and no standard", "--example は --boring・--hole・-s と併用できません"
            )
            raise error(cause, Text("Give one or the other.", "どちらか一方にしてください。"))
        copy_example(example, None if design == Path("design.yaml") else design, force, lang_of(lang))
        return
    from kijun.base.files import refuse_overwrite
    from kijun.commands.reviewing import write_schema_beside
    from kijun.design.delivery import surveyed_in
    from kijun.library.designs import vocabulary_for, with_listed, with_survey
    from kijun.library.library import Library
    from kijun.output.pages.ground import log_notes
    from kijun.output.pages.starter import MADE_UP, Needs, design_text, layers_workbook
    from kijun.studies.bearing import first_tip

    design = design / "design.yaml" if design.is_dir() else design if design.suffix else design.with_suffix(".yaml")
    delivery, workbook = Delivery(None, design, force, lang, ("yaml",)), design.with_suffix(".xlsx")
    library = Library(folders or ())
    chosen = [library.runnable(each) for each in standards or ()]
    needs, surveyed = Needs.of(chosen, vocabulary_for(library, chosen)), with_survey(library, chosen)
    logs = surveyed_in([str(log)], hole, None, surveyed) if log else {"": MADE_UP}
    if len(logs) > 1:
        raise _one_log(logs)
    if isinstance(ground := next(iter(logs.values())), KijunError):
        raise ground
    if needs.ground:
        refuse_overwrite(workbook, force)
        delivery.write(layers_workbook(ground, surveyed, delivery.lang, needs.vocabulary), workbook)
    delivery.write(
        design_text(ground, first_tip(ground, library.procedure("ground")), workbook.name, needs, delivery.lang)
    )
    write_schema_beside(design, "design", with_listed(library, chosen), force and bool(chosen))
    for note in log_notes(ground):
        tell(note.message(delivery.lang))
    command = f"kijun compare {design}" + "".join(f" -s {each}" for each in standards or ())
    edit = Text("both", "両方") if needs.ground else Text("it", "ファイル")
    tell(
        Text(f"Edit {edit.en}, then run: {command}", f"{edit.ja}を編集して {command} を実行してください")(delivery.lang)
    )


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
