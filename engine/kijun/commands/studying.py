"""Commands on many designs: sweep, size, impact."""

from pathlib import Path
from typing import Annotated

from kijun.commands.delivery import ANY, Delivery
from kijun.commands.options import (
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
)
from kijun.studies.options import AGAINST_CHECKS, AGAINST_GIVEN_LOAD, AGAINST_OWN_LOAD, FamilyOptions, SizeOptions

Diameters = Annotated[
    list[str] | None, option("--diameter", metavar="0.8m,1m", en="The diameters to try.", ja="杭径（複数可）。")
]
MinLength = Annotated[
    str, option("--min-length", metavar="LENGTH", en="The shortest pile to consider.", ja="最小杭長。")
]
_EMBEDMENT = option("--embedment", metavar="nD", en="How far into the bearing stratum.", ja="支持層への根入れ。")
_STRATUM = option("--stratum", metavar="LENGTH", en="The least thickness of that stratum.", ja="支持層の最小厚さ。")
_ROWS = ("table", "csv", "parquet", "html")


def sweep(
    design: DesignFile,
    vary: Annotated[
        list[str],
        option(
            "--vary",
            metavar="NAME=VALUES",
            en='An input or a coefficient: "pile.tip_depth=10m:30m:0.5m", "pile.method=vibro,rotary".',
            ja='変える入力や係数。例: "pile.tip_depth=10m:30m:0.5m"',
        ),
    ],
    standards: Standards = None,
    settings: Settings = None,
    kind: Annotated[str | None, formats(*_ROWS)] = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.designs import load_design
    from kijun.library.library import Library
    from kijun.output.pages.sweep import sweep_document
    from kijun.studies import requests

    delivery = Delivery(kind, output, force, lang, _ROWS, plot)
    library = Library(folders or ())
    study = requests.sweep(
        library, load_design(library, design, standards or None), vary, standards or None, settings or ()
    )
    if delivery.kind in ("csv", "parquet"):
        delivery.draw(lambda: sweep_document(study))
        delivery.stream(study.stream())
    else:
        delivery.send(lambda: sweep_document(study))


def size(
    design: DesignFile,
    load: Annotated[
        str | None,
        option(
            "--load",
            metavar="FORCE",
            en='The load to carry, such as "2500 kN". Default: the design\'s loads.normal.',
            ja='支持する荷重。例: "2500 kN"。省略時は設計ファイルの loads.normal。',
        ),
    ] = None,
    against: Annotated[
        str | None,
        option(
            "--against",
            metavar="NAME",
            en=f"The value that must reach it, or `{AGAINST_CHECKS}` for every check to be OK. Default: "
            f"{AGAINST_GIVEN_LOAD} with --load, {AGAINST_CHECKS} for a foundation with loads, else {AGAINST_OWN_LOAD}.",
            ja=f"荷重と比べる値。`{AGAINST_CHECKS}` ならすべての照査を満たす杭を求めます。省略時は --load があれば "
            f"`{AGAINST_GIVEN_LOAD}`、基礎の荷重があれば `{AGAINST_CHECKS}`、それ以外は `{AGAINST_OWN_LOAD}`。",
        ),
    ] = None,
    diameters: Diameters = None,
    step: Annotated[
        str, option("--step", metavar="LENGTH", en="The step in tip depth.", ja="先端深度の刻み。")
    ] = SizeOptions.step,
    min_length: MinLength = SizeOptions.min_length,
    embedment: Annotated[str | None, _EMBEDMENT] = None,
    stratum: Annotated[str | None, _STRATUM] = None,
    standards: Standards = None,
    settings: Settings = None,
    kind: Annotated[str | None, formats(*ANY, "parquet")] = None,
    output: Output = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.library.designs import load_design
    from kijun.library.library import Library
    from kijun.output.pages.size import size_document, size_json, size_table
    from kijun.studies import requests

    delivery, library = Delivery(kind, output, force, lang, (*ANY, "parquet")), Library(folders or ())
    options = SizeOptions(
        load=load,
        against=against,
        diameters=diameters or (),
        step=step,
        min_length=min_length,
        embedment=embedment,
        stratum=stratum,
    )
    found = requests.size(
        library, load_design(library, design, standards or None), standards or None, settings or (), options
    )
    delivery.send(lambda: size_document(found), lambda lang: size_json(found, lang), lambda: size_table(found))


def impact(
    source: Annotated[
        Path,
        argument(
            "FOLDER|ZIP|TABLE",
            "A folder or zip of boring XML, or a table of designs.",
            "ボーリング XML のフォルダーか zip、または設計の一覧表。",
        ),
    ],
    baseline: Annotated[
        str, option("--baseline", metavar="ID|FILE", en="The standard as it stands.", ja="比較元の基準。")
    ],
    standards: Standards = None,
    settings: Settings = None,
    methods: Annotated[
        list[str] | None,
        option(
            "--method",
            metavar="METHOD",
            en="The methods of the family. Default: all.",
            ja="施工法（複数可）。省略時はすべて。",
        ),
    ] = None,
    diameters: Diameters = None,
    embedment: Annotated[str, _EMBEDMENT] = FamilyOptions.embedment,
    stratum: Annotated[str, _STRATUM] = FamilyOptions.stratum,
    head_depth: Annotated[
        str, option("--head-depth", metavar="DEPTH", en="The depth of the pile heads.", ja="杭頭深度。")
    ] = FamilyOptions.head_depth,
    min_length: MinLength = FamilyOptions.min_length,
    wing_ratio: Annotated[
        float | None,
        option("--wing-ratio", en="Wing / pipe diameter, which rotary piles need.", ja="回転杭の羽根径／杭径。"),
    ] = None,
    lengths: Annotated[
        bool,
        option(
            "--lengths/--no-lengths",
            en="Find the change in length. It costs most of the time.",
            ja="必要杭長の変化を求めます（計算時間の大半）。",
        ),
    ] = True,
    laboratory: Annotated[
        bool,
        option(
            "--laboratory/--no-laboratory",
            en="Use each log's laboratory results.",
            ja="各柱状図の室内試験の結果を使います。",
        ),
    ] = True,
    top: Annotated[
        int, option("--top", min=0, max=1000, en="How many designs to list.", ja="一覧に示す設計の数。")
    ] = 10,
    designs: Annotated[
        Path | None,
        option(
            "--write-designs",
            metavar="FOLDER",
            en="Write the listed designs as design files.",
            ja="一覧の設計を設計ファイルとして書き出します。",
        ),
    ] = None,
    kind: Annotated[str | None, formats(*_ROWS, "json")] = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.base import files
    from kijun.library.library import Library
    from kijun.output.document import Document
    from kijun.output.pages.impact import design_files, impact_document, impact_json, skipped_blocks
    from kijun.studies import requests

    delivery = Delivery(kind, output, force, lang, (*_ROWS, "json"), plot)
    family = FamilyOptions(
        methods=methods or (),
        diameters=diameters or (),
        embedment=embedment,
        stratum=stratum,
        head_depth=head_depth,
        min_length=min_length,
        wing_ratio=wing_ratio,
    )
    study = requests.impact(
        Library(folders or ()), source, baseline, standards or (), settings or (), family, top, lengths, laboratory
    )
    delivery.stream(study.stream())
    if delivery.kind in ("csv", "parquet"):
        delivery.show(
            impact_document(study) if output else Document("", list(skipped_blocks(study.skipped))),
            to_stderr=not output,
        )
        delivery.draw(lambda: impact_document(study))
    else:
        delivery.send(lambda: impact_document(study), lambda lang: impact_json(study, lang))
    if designs:
        texts = design_files(study, files.folder(designs))
        for path in texts:
            files.refuse_overwrite(path, force)
        for path, text in texts.items():
            files.write(path, text, force)
        delivery.written(designs)
