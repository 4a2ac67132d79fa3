"""Commands on load tests: loadtest, validate, calibrate, reliability."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from kijun.base import files
from kijun.base.errors import error, suggest
from kijun.base.text import Text
from kijun.commands.delivery import Delivery
from kijun.commands.options import (
    AnyFormat,
    DesignFile,
    Folders,
    Force,
    Lingo,
    Output,
    Plot,
    Seed,
    Settings,
    Standards,
    argument,
    option,
)

if TYPE_CHECKING:
    from kijun.library.library import Library
    from kijun.standard.standard import Standard

Tests = Annotated[
    str, argument("FILE", "A table of load tests (CSV, TSV or xlsx).", "載荷試験の表（CSV、TSV、xlsx）。")
]
Window = Annotated[
    float | None,
    option(
        "--window",
        min=0.1,
        max=100,
        en="For kH: N is averaged over this many D. Default: 4.",
        ja="kH の平均 N 値を求める範囲（D の倍数）。省略時は 4。",
    ),
]
Draft = Annotated[
    Path | None,
    option(
        "--draft", metavar="FILE", en="Write the result as a draft standard.", ja="結果を試案の基準として書き出します。"
    ),
]


def _draft_or_output(draft: Path | None, output: Path | None, force: bool) -> tuple[Path | None, Path | None]:
    """`-o draft.yaml` means the draft."""
    if draft is None and output and output.suffix.lower() in (".yaml", ".yml"):
        draft, output = output, None
    if draft:
        files.refuse_overwrite(draft, force)
    return draft, output


def _extends(standard: "Standard", library: "Library", draft: Path) -> str:
    """How a draft names its baseline: by id where that finds it, or else by a path from the draft."""
    listing = library.listings.get(standard.reference)
    if listing and library.open(listing) is standard:
        return standard.reference
    return files.relative(Path(standard.tree.place.file), draft.parent)


def loadtest(
    table: Tests,
    names: Annotated[
        list[str] | None, option("--test", metavar="NAME", en="Only this test.", ja="この試験だけを扱います。")
    ] = None,
    kind: AnyFormat = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    lang: Lingo = None,
) -> None:
    from kijun.calibration.loadtests import Procedure, read_test, read_tests
    from kijun.library.library import Library
    from kijun.output.pages.loadtests import tests_document, tests_json, tests_table

    delivery, procedure = Delivery(kind, output, force, lang, plot=plot), Procedure(Library())
    curves = read_tests(table, procedure)
    for name in set(names or ()) - {curve.name for curve in curves}:
        raise error(
            Text(f"there is no test `{name}`", f"試験 `{name}` はありません"),
            suggest(name, [curve.name for curve in curves]),
        )
    readings = [read_test(curve, procedure) for curve in curves if not names or curve.name in names]
    delivery.send(
        lambda: tests_document(readings, procedure),
        lambda lang: tests_json(readings, lang),
        lambda: tests_table(readings),
    )


def validate(
    table: Tests,
    standards: Standards = None,
    settings: Settings = None,
    inverse: Annotated[
        bool,
        option(
            "--inverse",
            en="Use calculated / measured, as the railway paper does.",
            ja="鉄道の論文と同じ 計算値／実測値 で示します。",
        ),
    ] = False,
    window: Window = None,
    kind: AnyFormat = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.calibration.loadtests import Procedure
    from kijun.calibration.validation import SECTIONS, validate
    from kijun.library.library import Library
    from kijun.output.pages.loadtests import validation_document, validation_json, validation_table

    delivery, library = Delivery(kind, output, force, lang, plot=plot), Library(folders or ())
    chosen = [library.runnable(each) for each in standards] if standards else library.answering(*SECTIONS)
    found = validate(
        table, library.beside_settings(chosen, settings or ()), Procedure(library), window, bool(standards)
    )
    delivery.send(
        lambda: validation_document(found, inverse),
        lambda lang: validation_json(found, inverse, lang),
        lambda: validation_table(found, inverse),
    )


def calibrate(
    tables: Annotated[
        list[str],
        argument(
            "FILE...",
            "Tables of resistance, moduli, plate tests or lateral tests.",
            "抵抗力度・変形係数・平板載荷試験・水平載荷試験の表。",
        ),
    ],
    baseline: Annotated[
        str,
        option(
            "--baseline", metavar="ID|FILE", en="The standard whose coefficients are fitted.", ja="係数を推定する基準。"
        ),
    ],
    draft: Draft = None,
    seed: Seed = 0,
    window: Window = None,
    kind: AnyFormat = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.calibration.calibrate import calibrate
    from kijun.library.library import Library
    from kijun.output.pages.calibration import calibration_document, calibration_json, fits_table

    draft, output = _draft_or_output(draft, output, force)
    delivery, library = Delivery(kind, output, force, lang, plot=plot), Library(folders or ())
    done = calibrate(library, library.runnable(baseline), tables, seed, window)
    delivery.send(
        lambda: calibration_document(done), lambda lang: calibration_json(done, lang), lambda: fits_table(done)
    )
    if draft and not done.edits:
        raise error(
            Text("the baseline has none of the fitted coefficients", "推定した係数は基準にありません"),
            Text("Choose another --baseline.", "--baseline を見直してください。"),
        )
    if draft:
        delivery.write(done.text(_extends(done.baseline, library, draft)), draft)


def reliability(
    design: DesignFile,
    standard: Annotated[
        str | None,
        option(
            "--standard",
            "-s",
            metavar="ID|FILE",
            en="Default: the first bending standard.",
            ja="省略時は最初の曲げ照査の基準。",
        ),
    ] = None,
    samples: Annotated[
        int, option("--samples", en="The number of Monte Carlo samples.", ja="モンテカルロ法の試行回数。")
    ] = 10_000,
    seed: Seed = 0,
    target: Annotated[
        float | None,
        option(
            "--target",
            min=0.1,
            max=10,
            en="Target β for MY. Default: the standard's.",
            ja="MY の目標信頼性指標。省略時は基準の値。",
        ),
    ] = None,
    target_mu: Annotated[
        float | None, option("--target-mu", min=0.1, max=10, en="Target β for MU.", ja="MU の目標信頼性指標。")
    ] = None,
    draft: Draft = None,
    kind: AnyFormat = None,
    output: Output = None,
    plot: Plot = None,
    force: Force = False,
    folders: Folders = None,
    lang: Lingo = None,
) -> None:
    from kijun.calibration.drafts import draft_text
    from kijun.calibration.reliability import reliability
    from kijun.library.designs import load_design
    from kijun.library.library import Library
    from kijun.output.pages.calibration import reliability_document, reliability_json, reliability_table

    draft, output = _draft_or_output(draft, output, force)
    delivery, library = Delivery(kind, output, force, lang, plot=plot), Library(folders or ())
    chosen = library.runnable(standard) if standard else library.answering("foundation")[0]
    found = reliability(chosen, load_design(library, design, [chosen]), samples, seed, {"MY": target, "MU": target_mu})
    delivery.send(
        lambda: reliability_document(found),
        lambda lang: reliability_json(found, lang),
        lambda: reliability_table(found),
    )
    if draft:
        delivery.write(draft_text(chosen, _extends(chosen, library, draft), list(found.edits(design))), draft)
