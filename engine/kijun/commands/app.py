"""`kijun`: the commands, and how a run ends."""

import gc
import io
import signal
import sys
from collections.abc import Callable
from typing import cast

import typer
from typer.core import TyperCommand, TyperGroup

from kijun.base.errors import KijunError
from kijun.base.text import Lang
from kijun.commands import calibrating, designing, editions, reviewing, starting, studying
from kijun.commands.delivery import tell
from kijun.commands.options import language_of, say
from kijun.commands.usage import translated

# Typer has it from Click or has its own, by the version, and gives it no public name.
_USAGE_ERROR = cast(type[typer.BadParameter], typer.BadParameter.__mro__[1])
_COMMANDS: list[tuple[str, Callable[..., None], str, str]] = [
    ("list", designing.list_standards, "List the standards.", "基準の一覧を示します。"),
    (
        "init",
        starting.init,
        "Write a design file and a workbook to fill in.",
        "記入用の設計ファイルとブックを作ります。",
    ),
    (
        "boring",
        starting.boring,
        "Read boring XML, or write it as editable layers.",
        "ボーリング XML を読み、土層表に変換します。",
    ),
    ("compare", designing.compare, "Run one design under several standards.", "1 つの設計を複数の基準で比較します。"),
    ("why", designing.why, "Say why two standards differ on a design.", "2 つの基準の差の要因を示します。"),
    (
        "explain",
        designing.explain,
        "Show each step, with its numbers and source.",
        "計算過程を数値と出典付きで示します。",
    ),
    ("report", designing.report, "Write a calculation report or a workbook.", "計算書またはブックを書き出します。"),
    ("serve", designing.serve, "Open a live page on this computer.", "この PC 上で対話的なページを開きます。"),
    ("sweep", studying.sweep, "Vary inputs or coefficients over ranges.", "入力や係数を変えて一括計算します。"),
    (
        "size",
        studying.size,
        "Find the shortest pile for a load, or for every check.",
        "荷重や照査を満たす最短の杭を求めます。",
    ),
    ("impact", studying.impact, "Assess a revision over many designs.", "改定の影響を多数の設計で調べます。"),
    ("show", reviewing.show, "Lay a standard out as tables and formulas.", "基準を表と式で示します。"),
    ("fork", reviewing.fork, "Write an editable copy of a standard.", "基準の編集用コピーを作ります。"),
    ("check", reviewing.check, "Find the faults in a standard.", "基準の誤りを検査します。"),
    ("diff", reviewing.diff, "Compare two standards by meaning.", "2 つの基準の新旧対照表を示します。"),
    ("release", editions.release, "Release a draft as an edition of your own.", "試案を独自の版として公開します。"),
    ("history", editions.history, "Follow a standard through its editions.", "基準の改定履歴を示します。"),
    ("audit", reviewing.audit, "List every coefficient with its source.", "すべての係数を出典付きで示します。"),
    ("schema", reviewing.schema, "Write the JSON Schemas, for editors.", "エディター用の JSON Schema を書き出します。"),
    ("loadtest", calibrating.loadtest, "Fit and read load tests.", "載荷試験を整理します。"),
    ("validate", calibrating.validate, "Measure standards against load tests.", "載荷試験で基準の推定精度を調べます。"),
    (
        "calibrate",
        calibrating.calibrate,
        "Fit coefficients, and write a draft.",
        "データから係数を推定し、試案を作ります。",
    ),
    (
        "reliability",
        calibrating.reliability,
        "Find β and partial factors by Monte Carlo.",
        "信頼性指標と部分係数を求めます。",
    ),
]


def _version(wanted: bool) -> None:
    if wanted:
        from importlib import metadata

        tell(
            f"kijun {next((each.version for each in metadata.distributions(name='kijun')), '(not installed)')}",
            to_stdout=True,
        )
        raise typer.Exit


def build(first: str, lang: Lang = "en") -> typer.Typer:
    """If the `first` argument names a command, only that one is set up."""

    class Group(TyperGroup):
        def get_help(self, ctx: typer.Context) -> str:  # type: ignore[override]
            return translated(super().get_help(ctx), lang)

    class Command(TyperCommand):
        def get_help(self, ctx: typer.Context) -> str:  # type: ignore[override]
            return translated(super().get_help(ctx), lang)

    app = typer.Typer(
        cls=Group,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )

    @app.callback(
        help=say(
            "Kijun: one pile under several Japanese design standards.",
            "Kijun: 1 本の杭を複数の設計基準で計算し、比較します。",
        )
    )
    def root(
        version: bool = typer.Option(
            False, "--version", callback=_version, is_eager=True, help=say("Show the version.", "版を表示します。")
        ),
    ) -> None:
        pass

    for name, function, en, ja in [each for each in _COMMANDS if each[0] == first] or _COMMANDS:
        app.command(name, help=say(en, ja), cls=Command)(function)
    return app


def run(arguments: list[str] | None = None) -> int:
    """0 when it ran, 1 for a fault or, if strict, an NG, 2 for input that cannot be used, 130 when interrupted."""
    words = sys.argv[1:] if arguments is None else arguments
    lang = language_of(words)
    try:
        return int(build(next(iter(words), ""), lang)(arguments, prog_name="kijun", standalone_mode=False) or 0)
    except KijunError as raised:
        tell(raised.render(lang))
        return 2
    except _USAGE_ERROR as raised:
        said = io.StringIO()
        raised.show(said)
        tell(translated(said.getvalue().rstrip(), lang))
        return 2
    except SystemExit as leaving:
        return int(leaving.code or 0)
    except (KeyboardInterrupt, typer.Abort):
        return 130


def _interrupt(*_: object) -> None:
    raise KeyboardInterrupt


def main() -> None:
    # Being told to stop cleans up as Ctrl-C does.
    signal.signal(signal.SIGTERM, _interrupt)
    # Importing sympy and pydantic makes many objects and no garbage, and collecting it costs a tenth of a short run.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    code = run()
    gc.freeze()
    sys.exit(code)
