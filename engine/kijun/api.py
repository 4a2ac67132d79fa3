"""The Python API."""

from collections.abc import Callable, Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kijun.base.errors import KijunError
from kijun.base.text import Lang, default_language
from kijun.design.design import Design
from kijun.library import designs
from kijun.library.library import Library
from kijun.output.document import Document
from kijun.output.pages.comparison import comparison_document
from kijun.studies import compare as comparing
from kijun.studies import requests
from kijun.studies.options import FamilyOptions, SizeOptions

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Answer", "Comparison", "KijunError", "compare", "impact", "load_design", "size", "sweep", "why"]

File = str | PathLike[str]
Standards = File | Sequence[File] | None


def _listed(items: str | Sequence[str]) -> Sequence[str]:
    return [items] if isinstance(items, str) else items


def _named(standards: Standards) -> Sequence[File] | None:
    return [standards] if isinstance(standards, str | PathLike) else standards


def load_design(path: File, standards: Standards = None) -> Design:
    """Read a design file, in YAML or JSON. Raises `KijunError` for one that cannot be used.

    It may have the inputs of the `standards`, and of any standard that is shipped or on KIJUN_PATH.
    """
    return designs.load_design(Library(), path, _named(standards) or ())


def _run(
    design: Design | File, standards: Standards, *others: File | None
) -> tuple[Library, Design, Sequence[File] | None]:
    library, named = Library(), _named(standards)
    if not isinstance(design, Design):
        design = designs.load_design(library, design, named, *filter(None, others))
    return library, design, named


class Answer:
    """It prints as its command does, and a notebook shows it as tables."""

    def __init__(
        self, document: Callable[[], Document], data: Callable[[Lang], dict[str, Any]], lang: Lang | None
    ) -> None:
        self._document, self._data, self._lang = document, data, lang or default_language()

    def to_dict(self) -> dict[str, Any]:
        """What its command prints with `--format json`."""
        return self._data(self._lang)

    def __repr__(self) -> str:
        from kijun.output.formats.terminal import to_text

        return to_text(self._document(), self._lang)

    def _repr_html_(self) -> str:
        from kijun.output.formats.html import to_fragment

        document = self._document()
        return to_fragment(document.blocks, self._lang, dict(document.documents))


class Comparison(Answer):
    """The result of `compare`."""

    def __init__(self, compared: comparing.Compared, lang: Lang) -> None:
        super().__init__(partial(comparison_document, compared), compared.to_dict, lang)


def compare(
    design: Design | File,
    standards: Standards = None,
    *,
    baseline: File | None = None,
    settings: Sequence[str] = (),
    lang: Lang | None = None,
) -> Comparison:
    """Run a design under standards given by id or file; by default, all for which it has a section."""
    compared = comparing.compare(*_run(design, standards, baseline), _listed(settings), baseline)
    return Comparison(compared, lang or default_language())


def why(
    design: Design | File,
    old: File,
    new: File | None = None,
    value: str | None = None,
    *,
    settings: Sequence[str] = (),
    lang: Lang | None = None,
) -> Answer:
    """Why two standards differ on a design. `settings` are made in `new`, which by default is `old`."""
    from kijun.output.pages.why import why_document
    from kijun.studies.why import why

    library, design, _ = _run(design, [old, new or old])
    found = why(library, design, old, new or old, value, _listed(settings))
    return Answer(partial(why_document, found), found.to_dict, lang)


def sweep(
    design: Design | File, vary: str | Sequence[str], standards: Standards = None, *, settings: Sequence[str] = ()
) -> "pd.DataFrame":
    """A row for each design and standard. `vary` is written as on the command line: `"pile.tip_depth=10m:30m:0.5m"`."""
    from kijun.output.formats.rows import to_frame

    library, design, named = _run(design, standards)
    study = requests.sweep(library, design, _listed(vary), named, _listed(settings))
    return to_frame(study.stream(), study.total)


def size(
    design: Design | File,
    load: str | None = None,
    standards: Standards = None,
    *,
    diameters: Sequence[str] = (),
    against: str | None = None,
    step: str = SizeOptions.step,
    min_length: str = SizeOptions.min_length,
    embedment: str | None = None,
    stratum: str | None = None,
    settings: Sequence[str] = (),
) -> "pd.DataFrame":
    """The shortest pile that carries `load`, for each standard and diameter. Quantities are text with units.

    A `load` is held against `capacity`. With none, a foundation with loads must pass every check, as with
    `against="checks"`. Otherwise the design's `loads.normal` is held against `allowable`.
    """
    from kijun.output.formats.rows import table_frame
    from kijun.output.pages.size import size_table

    options = SizeOptions(
        load=load,
        against=against,
        diameters=_listed(diameters),
        step=step,
        min_length=min_length,
        embedment=embedment,
        stratum=stratum,
    )
    found = requests.size(*_run(design, standards), _listed(settings), options)
    return table_frame(size_table(found))


def impact(
    source: File,
    baseline: File,
    standards: Standards = None,
    *,
    settings: Sequence[str] = (),
    methods: Sequence[str] = (),
    diameters: Sequence[str] = (),
    embedment: str = FamilyOptions.embedment,
    stratum: str = FamilyOptions.stratum,
    head_depth: str = FamilyOptions.head_depth,
    min_length: str = FamilyOptions.min_length,
    wing_ratio: float | None = None,
    lengths: bool = True,
    laboratory: bool = True,
) -> "pd.DataFrame":
    """A row for each design and revision, over a folder or zip of logs, or a table of designs.

    `frame.attrs["skipped"]` lists the (source, reason) of what was left out.
    """
    from kijun.output.formats.rows import to_frame

    family = FamilyOptions(
        methods=_listed(methods),
        diameters=_listed(diameters),
        embedment=embedment,
        stratum=stratum,
        head_depth=head_depth,
        min_length=min_length,
        wing_ratio=wing_ratio,
    )
    study = requests.impact(
        Library(), Path(source), baseline, _named(standards) or (), _listed(settings), family, 0, lengths, laboratory
    )
    frame = to_frame(study.stream(), study.population.designs * len(study.tallies))
    frame.attrs["skipped"] = [(name, reason(default_language())) for name, reason in study.skipped]
    return frame
