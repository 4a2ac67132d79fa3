"""What the page holds, and what is computed from it. The browser keeps the state; the server only caches."""

import base64
import binascii
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from pydantic import BaseModel, Field

from kijun.base import bounds
from kijun.base.errors import KijunError, error
from kijun.base.text import Lang, Text
from kijun.design import laboratory
from kijun.design.design import Design
from kijun.evaluation.one_design import Result
from kijun.library.designs import design_for, with_listed, with_survey
from kijun.library.library import Library
from kijun.reading.decode import decode_lines
from kijun.reading.folder import Uploads
from kijun.reading.tree import Tree
from kijun.reading.xml import HEAD_BYTES, root_of
from kijun.review.fork import draft_id, fork
from kijun.standard.standard import Standard
from kijun.studies.compare import Compared, compare
from kijun.studies.selection import by_default
from kijun.vocabulary.terms import Vocabulary
from kijun.web.editing import parsed, set_value
from kijun.web.edits import DESIGN, DesignEditor, Edit

DRAFT = "draft.yaml"


class State(BaseModel):
    """With no `standards`, those that the design has a section for. `columns` are further keys of a layer to show."""

    lang: Lang
    design: str
    draft: str = ""
    files: dict[str, str] = Field(default={}, max_length=200)
    edits: list[Edit] = Field(default=[], max_length=200)
    standards: list[str] | None = Field(default=None, max_length=200)
    columns: list[str] = Field(default=[], max_length=60)
    standard: str = ""
    value: str = ""


@lru_cache(maxsize=8)
def _vocabulary(library: Library, draft: Standard | None) -> Vocabulary:
    """With every input that a listed standard declares, unless two of them clash."""
    own = [draft] if draft else []
    with suppress(KijunError):
        return with_survey(library, [*library.all(), *own])
    return with_listed(library, own)


@lru_cache(maxsize=8)
def _draft(library: Library, text: str) -> Standard:
    return library.runnable(library.from_tree(parsed(text, DRAFT)))


@lru_cache(maxsize=2)
def _earlier_results(
    library: Library, design: str, files: tuple[tuple[str, str], ...], vocabulary: int
) -> dict[Standard, Result]:
    """Where to keep a design's results, so that its charts, or an edit of the draft, need not run them again."""
    return {}


@dataclass
class Workspace:
    """`errors` are by part of the page: design, draft, or edit for a change that could not be made."""

    library: Library
    state: State
    errors: dict[str, KijunError] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.design_text, self.draft_text = self.state.design, self.state.draft
        try:
            self.uploads = Uploads(
                {name: base64.b64decode(data, validate=True) for name, data in self.state.files.items()}
            )
        except (binascii.Error, ValueError):
            raise error(Text("an upload is damaged", "アップロードされたデータが壊れています")) from None
        self.told: list[Text] = []
        for edit in self.state.edits:
            try:
                self._apply(edit)
            except KijunError as raised:
                self.errors["edit"] = raised

    def _apply(self, edit: Edit) -> None:
        if edit.kind in ("fork", "cell", "open"):
            getattr(self, f"_{edit.kind}")(edit)
            return
        editor = self._editor()
        getattr(editor, edit.kind)(edit)
        self.design_text, self.told = editor.text, self.told + editor.told

    def _editor(self) -> DesignEditor:
        return DesignEditor(self.design_text, self.uploads, self.vocabulary, self.state.lang)

    @property
    def vocabulary(self) -> Vocabulary:
        with suppress(KijunError):
            return _vocabulary(self.library, _draft(self.library, self.draft_text) if self.draft_text.strip() else None)
        return _vocabulary(self.library, None)

    def _fork(self, edit: Edit) -> None:
        standard = self.library.runnable(edit.name)
        self.draft_text = fork(standard, draft_id(standard))

    def _cell(self, edit: Edit) -> None:
        if not _is_complete(parsed(self.draft_text, DRAFT)):
            draft = _draft(self.library, self.draft_text)
            self.draft_text = fork(draft, draft.id)
        self.draft_text = set_value(self.draft_text, DRAFT, ["tables", edit.name, "rows", *edit.at], edit.value.strip())

    def _open(self, edit: Edit) -> None:
        suffix = edit.name.lower().rpartition(".")[2]
        if suffix in ("yaml", "yml", "json"):
            text = decode_lines(self.uploads.read(edit.name, bounds.YAML_BYTES)[0], edit.name)
            is_standard = "\nid:" in f"\n{text}" or '"id"' in text
            self.design_text, self.draft_text = (self.design_text, text) if is_standard else (text, self.draft_text)
        elif not self._is_read(edit.name):
            self._open_ground(edit, suffix)

    def _is_read(self, name: str) -> bool:
        """Whether the design takes its ground, or part of it, from this file."""
        tree = parsed(self.design_text, DESIGN)
        named = [each for key, each in tree.find("ground").fields.items() if key != "source"]
        files = (str(each.value).partition("#")[0] for each in (*named, *tree.find("site", "borings").items))
        return name in (each.replace("\\", "/").rpartition("/")[2] for each in files)

    def _open_ground(self, edit: Edit, suffix: str) -> None:
        editor = self._editor()
        if suffix == "xml" and root_of(self.uploads.head(edit.name, HEAD_BYTES)) == laboratory.ROOT:
            editor.put(["ground", "laboratory"], edit.name)
        elif suffix in ("xml", "zip"):
            editor.boring(edit)
        else:
            editor.put(["ground"], {"layers": edit.name})
            editor.retitle(edit.name.rpartition(".")[0], edit.value)
        self.design_text = editor.text

    def chosen(self) -> list[Standard]:
        """Without the draft. It may be asked of a design with faults."""
        if self.state.standards is not None:
            return [each for each in self.library.all() if each.id in self.state.standards]
        with suppress(KijunError):
            return self.library.for_sections(frozenset(parsed(self.design_text, DESIGN).fields))
        return []

    def design(self, draft: Standard | None) -> Design | None:
        try:
            chosen = None if self.state.standards is None else self.chosen()
            return design_for(
                self.library, parsed(self.design_text, DESIGN), self.uploads, chosen, *filter(None, [draft])
            )
        except KijunError as raised:
            self.errors["design"] = raised
        return None

    def draft(self) -> Standard | None:
        try:
            return _draft(self.library, self.draft_text) if self.draft_text.strip() else None
        except KijunError as raised:
            self.errors["draft"] = raised
        return None

    def compared(self) -> Compared | None:
        """The chosen standards, with the draft next to its baseline."""
        if (design := self.design(draft := self.draft())) is None:
            return None
        standards, baseline = by_default(self.library, design) if self.state.standards is None else self.chosen(), None
        if not standards and not draft:
            cause = Text("no standard is chosen", "基準が選ばれていません")
            self.errors["design"] = error(cause, Text("Tick at least one.", "1 つ以上選んでください。"))
            return None
        if draft:
            baseline = draft.baseline if draft.baseline and draft.baseline.header.question else None
            standards += [baseline] if baseline and baseline not in standards else []
            standards.insert(standards.index(baseline) + 1 if baseline else len(standards), draft)
        known = _earlier_results(self.library, self.design_text, tuple(self.state.files.items()), id(design.vocabulary))
        try:
            compared = compare(self.library, design, standards, baseline=baseline, known=known)
        except KijunError as raised:
            self.errors["design"] = raised
            return None
        lasting = set(standards) - {draft}
        known |= {result.standard: result for result in compared.results.values() if result.standard in lasting}
        return compared

    def draft_tables(self) -> dict[str, Tree]:
        """As they are written, so that a cell with a fault stays there to be mended."""
        with suppress(KijunError):
            tree = parsed(self.draft_text, DRAFT)
            tree = tree if _is_complete(tree) else _draft(self.library, self.draft_text).tree
            return tree.fields["tables"].fields if "tables" in tree.fields else {}
        return {}


def _is_complete(tree: Tree) -> bool:
    return "extends" not in tree.fields
