"""The Python API."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kijun.base import bounds
from kijun.base.errors import KijunError as KijunError
from kijun.base.errors import Place
from kijun.base.text import Lang, Text, default_language
from kijun.design.design import Design
from kijun.library import designs
from kijun.library.library import Library
from kijun.output.document import Document
from kijun.output.pages.comparison import comparison_document
from kijun.reading.folder import Disk
from kijun.reading.tree import tree_of
from kijun.studies import compare as comparing
from kijun.studies import requests
from kijun.studies.options import FamilyOptions, SizeOptions
from kijun.studies.selection import second_of

if TYPE_CHECKING:
    import pandas as pd

File = str | PathLike[str]
# A design that was loaded, its file, or what the file would hold.
AnyDesign = Design | File | Mapping[str, object]
Standards = File | Sequence[File] | None


def _listed(items: str | Sequence[str]) -> Sequence[str]:
    return [items] if isinstance(items, str) else items


def _named(standards: Standards) -> Sequence[File] | None:
    return [standards] if isinstance(standards, str | PathLike) else standards


def _read(library: Library, design: File | Mapping[str, object], named: Sequence[File] | None, *others: File) -> Design:
    if isinstance(design, Mapping):
        return designs.design_for(library, tree_of(_plain(design), Place("design")), Disk(), named, *others)
    return designs.load_design(library, design, named, *others)


def _plain(data: object, depth: int = 0) -> object:
    """As a file would hold it."""
    bounds.at_most(depth, bounds.YAML_DEPTH, Text("levels", "入れ子の深さ"), Place("design"))
    if isinstance(data, Mapping):
        return {key: _plain(child, depth + 1) for key, child in data.items()}
    if isinstance(data, list | tuple):
        return [_plain(child, depth + 1) for child in data]
    return str(data).lower() if isinstance(data, bool) else data


def load_design(path: File | Mapping[str, object], standards: Standards = None) -> Design:
    """Read a design from a file in YAML or JSON, or from a dict. Raises `KijunError` for one that cannot be used.

    It may have the inputs of the `standards`, and of any standard that is shipped or on KIJUN_PATH.
    """
    return _read(Library(), path, _named(standards) or ())


def _run(
    design: AnyDesign, standards: Standards, *others: File | None
) -> tuple[Library, Design, Sequence[File] | None]:
    library, named = Library(), _named(standards)
    return (
        library,
        design if isinstance(design, Design) else _read(library, design, named, *filter(None, others)),
        named,
    )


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
    design: AnyDesign,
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
    design: AnyDesign,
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

    new = second_of(old, new, _listed(settings))
    library, design, _ = _run(design, [old, new])
    found = why(library, design, old, new, value, _listed(settings))
    return Answer(partial(why_document, found), found.to_dict, lang)


def explain(
    design: AnyDesign,
    standards: Standards = None,
    value: str | None = None,
    *,
    settings: Sequence[str] = (),
    lang: Lang | None = None,
) -> Answer:
    """Each step with its numbers and source, or only those behind one `value`."""
    from kijun.output.pages.explanation import explanation_document, explanation_json, require_rule

    compared = comparing.compare(*_run(design, standards), _listed(settings))
    require_rule(compared, value)
    return Answer(partial(explanation_document, compared, value), partial(explanation_json, compared, value), lang)


def diff(
    old: File,
    new: File | None = None,
    design: AnyDesign | None = None,
    value: str | None = None,
    *,
    settings: Sequence[str] = (),
    lang: Lang | None = None,
) -> Answer:
    """Two standards by meaning, and what each change does to a `design`. `settings` are made in `new`."""
    from kijun.output.pages.diff import diff_document, diff_json
    from kijun.review.diff import diff_named

    new = second_of(old, new, _listed(settings))
    library, loaded, _ = (Library(), None, None) if design is None else _run(design, [old, new])
    found = diff_named(library, old, new, loaded, value, _listed(settings))
    return Answer(partial(diff_document, found), partial(diff_json, found), lang)


def audit(
    standards: Standards = None,
    design: AnyDesign | None = None,
    *,
    basis: str | Sequence[str] = (),
    settings: Sequence[str] = (),
    lang: Lang | None = None,
) -> Answer:
    """Every number with its source. With a `design`, those that the results used, ranked by their effect."""
    from kijun.output.pages.audit import audit_document, audit_json
    from kijun.review.audited import of_named, of_results, read_bases

    bases = read_bases(_listed(basis))
    if design is None:
        found = of_named(Library(), _named(standards) or (), _listed(settings), bases)
    else:
        compared = comparing.compare(*_run(design, standards), _listed(settings))
        found = of_results(compared.design, compared.results, bases)
    return Answer(partial(audit_document, found), partial(audit_json, found), lang)


def check(files: Standards = None, *, lang: Lang | None = None) -> Answer:
    """The faults in standards or design files; by default, in every listed standard. A fault raises no error."""
    from kijun.output.pages.problems import problems_document
    from kijun.review.check import check_each, check_json

    found = check_each(Library(), [fspath(each) for each in _named(files) or ()])
    return Answer(partial(problems_document, found), partial(check_json, found), lang)


def sweep(
    design: AnyDesign, vary: str | Sequence[str], standards: Standards = None, *, settings: Sequence[str] = ()
) -> "pd.DataFrame":
    """A row for each design and standard. `vary` is written as on the command line: `"pile.tip_depth=10m:30m:0.5m"`."""
    from kijun.output.formats.rows import to_frame

    library, design, named = _run(design, standards)
    study = requests.sweep(library, design, _listed(vary), named, _listed(settings))
    return to_frame(study.stream(), study.total)


def size(
    design: AnyDesign,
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
