"""Commands that start a design from a survey or an example: boring, init."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kijun.base.errors import KijunError, error
from kijun.base.text import Text
from kijun.commands.delivery import ANY, Delivery, lang_of, tell
from kijun.commands.options import (
    Folders,
    Force,
    Lingo,
    Output,
    argument,
    formats,
    option,
)  # fmt: skip

if TYPE_CHECKING:
    from kijun.design.ground import Ground

Hole = Annotated[
    str | None,
    option(
        "--hole",
        metavar="NAME",
        en="Only the boring of this name or file.",
        ja="この孔番（またはファイル名）のボーリングだけを使います。",
    ),
]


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
