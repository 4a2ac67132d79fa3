"""Options that several commands share. Help is in the language of the locale, or of `--lang`."""

import sys
from enum import Enum
from pathlib import Path
from typing import Annotated, Any

import typer

from kijun.base.text import Lang, Text, default_language


def language_of(arguments: list[str]) -> Lang:
    """Read before the options are parsed, since help and errors need it too."""
    words = [
        part
        for argument in arguments
        for part in (argument.split("=") if argument.startswith("--lang=") else [argument])
    ]
    chosen = next((after for before, after in zip(words[-2::-1], words[::-1], strict=False) if before == "--lang"), "")
    return "ja" if chosen == "ja" else "en" if chosen == "en" else default_language()


def say(en: str, ja: str) -> str:
    return Text(en, ja)(language_of(sys.argv))


def option(*names: str, en: str, ja: str, metavar: str | None = None, **more: Any) -> Any:
    return typer.Option(*names, help=say(en, ja), metavar=metavar, **more)


def argument(metavar: str, en: str, ja: str) -> Any:
    return typer.Argument(metavar=metavar, help=say(en, ja), show_default=False)


class Language(str, Enum):  # noqa: UP042
    ja = "ja"
    en = "en"


def formats(*names: str) -> Any:
    return option(
        "--format",
        metavar="|".join(names),
        en="Default: by the name after -o, or else table.",
        ja="省略時は -o の拡張子、なければ table。",
    )


DesignFile = Annotated[
    Path, argument("DESIGN", "The design file (YAML or JSON).", "設計ファイル（YAML または JSON）。")
]
Standards = Annotated[
    list[str] | None,
    option(
        "--standard",
        "-s",
        metavar="ID[@VERSION]|FILE",
        en="A standard to run. Repeat for several.",
        ja="使う基準。繰り返し指定できます。",
    ),
]
Settings = Annotated[
    list[str] | None,
    option(
        "--set",
        metavar="NAME=VALUE",
        en='A what-if beside its baseline: "friction[cast_in_place,sand].cap=120".',
        ja='元の基準と並べる試案。例: "friction[cast_in_place,sand].cap=120"',
    ),
]
Folders = Annotated[
    list[Path] | None,
    option(
        "--path",
        metavar="FOLDER",
        en="A folder of your own standards (or set KIJUN_PATH).",
        ja="独自の基準のフォルダー（環境変数 KIJUN_PATH でも可）。",
    ),
]
Output = Annotated[
    Path | None, option("--output", "-o", metavar="FILE", en="Write to this file.", ja="出力先のファイル。")
]
Plot = Annotated[
    Path | None,
    option("--plot", metavar="FILE", en="Draw the chart as .png, .svg or .pdf.", ja="図の出力先（.png、.svg、.pdf）。"),
]
Force = Annotated[bool, option("--force", en="Overwrite files that exist.", ja="既存のファイルを上書きします。")]
Lingo = Annotated[Language | None, option("--lang", en="Default: the locale's.", ja="言語。省略時は OS の設定。")]
Seed = Annotated[int, option("--seed", min=0, en="Seed of the random numbers.", ja="乱数の種。")]
AnyFormat = Annotated[str | None, formats("table", "json", "csv", "html", "xlsx")]
PageFormat = Annotated[str | None, formats("table", "html")]
