"""What the page holds, and what is computed from it. The browser keeps the state; the server only caches."""

import base64
import binascii
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

from pydantic import BaseModel, Field

from kijun.base import bounds
from kijun.base.errors import KijunError, error
from kijun.base.text import Lang, Text
from kijun.design.design import Design
from kijun.evaluation.one_design import Result
from kijun.library.designs import design_for
from kijun.library.library import Library
from kijun.reading.decode import decode_lines
from kijun.reading.folder import Uploads
from kijun.reading.tree import Tree
from kijun.review.fork import draft_id, fork
from kijun.standard.standard import Standard
from kijun.studies.compare import Compared, compare
from kijun.studies.selection import by_default
from kijun.web.editing import parsed, set_value

DESIGN, DRAFT = "design.yaml", "draft.yaml"


class Edit(BaseModel):
    """`pile` sets the key `name`; `cell` sets `at` = (row, column) of the table `name`; `open` takes in the upload
    `name`; `fork` starts a draft of the standard `name`.
    """

    kind: Literal["pile", "cell", "open", "fork"]
    name: str = Field(max_length=300)
    at: tuple[int, int] = (0, 0)
    value: str = Field(default="", max_length=300)


class State(BaseModel):
    lang: Lang
    design: str
    draft: str = ""
    files: dict[str, str] = Field(default={}, max_length=200)
    edits: list[Edit] = Field(default=[], max_length=200)
    standard: str = ""
    value: str = ""


@lru_cache(maxsize=8)
def _draft(library: Library, text: str) -> Standard:
    return library.runnable(library.from_tree(parsed(text, DRAFT)))


@lru_cache(maxsize=2)
def _earlier_results(library: Library, design: str, files: tuple[tuple[str, str], ...]) -> dict[Standard, Result]:
    """Where to keep a design's results, so that an edit of the draft runs the draft alone."""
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
        for edit in self.state.edits:
            try:
                getattr(self, f"_{edit.kind}")(edit)
            except KijunError as raised:
                self.errors["edit"] = raised

    def _pile(self, edit: Edit) -> None:
        self.design_text = set_value(self.design_text, DESIGN, ["pile", edit.name], edit.value.strip() or None)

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
        elif edit.name not in self.design_text:
            # The whole section goes: a bearing level or an override belongs to the log that it was written for.
            self.design_text = set_value(
                self.design_text, DESIGN, ["ground"], {"boring" if suffix == "xml" else "layers": edit.name}
            )

    def design(self, draft: Standard | None) -> Design | None:
        try:
            return design_for(
                self.library, parsed(self.design_text, DESIGN), self.uploads, None, *filter(None, [draft])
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

    def compared(self, reuse: bool = False) -> Compared | None:
        """Every standard that the design has a section for, with the draft next to its baseline.

        Results that are reused are shared between threads, so their traces must not be walked.
        """
        if (design := self.design(draft := self.draft())) is None:
            return None
        standards, baseline = by_default(self.library, design), None
        if draft:
            baseline = draft.baseline if draft.baseline and draft.baseline.header.question else None
            standards += [baseline] if baseline and baseline not in standards else []
            standards.insert(standards.index(baseline) + 1 if baseline else len(standards), draft)
        known = _earlier_results(self.library, self.design_text, tuple(self.state.files.items())) if reuse else {}
        try:
            compared = compare(self.library, design, standards, baseline=baseline, known=known)
        except KijunError as raised:
            self.errors["design"] = raised
            return None
        lasting = set(standards) - {draft}
        known |= {result.standard: result for result in compared.results.values() if result.standard in lasting}
        return compared

    def pile_form(self) -> dict[str, Any]:
        with suppress(KijunError):
            pile = parsed(self.design_text, DESIGN).fields.get("pile")
            return (
                {key: child.value for key, child in pile.fields.items() if isinstance(child.value, str)} if pile else {}
            )
        return {}

    def draft_tables(self) -> dict[str, Tree]:
        """As they are written, so that a cell with a fault stays there to be mended."""
        with suppress(KijunError):
            tree = parsed(self.draft_text, DRAFT)
            tree = tree if _is_complete(tree) else _draft(self.library, self.draft_text).tree
            return tree.fields["tables"].fields if "tables" in tree.fields else {}
        return {}


def _is_complete(tree: Tree) -> bool:
    return "extends" not in tree.fields
