"""Fitted values written as a draft standard that extends its baseline and cites its data."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from kijun.base import bounds
from kijun.base.files import read_bytes
from kijun.base.text import Text, join
from kijun.reading.tree import dump
from kijun.standard.entries import Constant, Table
from kijun.standard.standard import Standard


@dataclass(frozen=True)
class Edit:
    """A new value, in kN and m, for a constant or for `column` of a table's `row`.

    `doubts` are the cautions on the data that it rests on.
    """

    entry: str
    value: float
    file: Path
    reason: Text
    row: tuple[str, ...] = ()
    column: str = ""
    doubts: tuple[Text, ...] = ()

    @property
    def name(self) -> str:
        return f"{self.entry}[{','.join(self.row)}].{self.column}" if self.row else self.entry


def draft_text(baseline: Standard, extends: str, edits: Sequence[Edit]) -> str:
    files = {
        file: f"data-{len(baseline.header.documents) + n}"
        for n, file in enumerate(dict.fromkeys(e.file for e in edits), 1)
    }
    title = baseline.header.title + Text(", calibrated", "（データによる試案）")
    data: dict[str, Any] = {
        "format": str(baseline.format),
        "id": f"{baseline.id[:50]}-calibrated",
        "version": "0.1.0",
        "extends": extends,
    }
    data["title"] = {"ja": title.ja, "en": title.en}
    data["documents"] = {
        key: f"{file.name} sha256:{hashlib.sha256(read_bytes(file, bounds.TABLE_BYTES)).hexdigest()}"
        for file, key in files.items()
    }
    for edit in edits:
        entry = baseline.entries[edit.entry]
        reason = join([edit.reason, *(Text("Caution: ", "注意: ") + doubt for doubt in edit.doubts)], Text("; ", "。"))
        source = {
            "document": files[edit.file],
            "at": edit.file.name,
            "basis": "fitted",
            "reason": {"ja": reason.ja, "en": reason.en},
        }
        if isinstance(entry, Table):
            cell = {
                **dict(zip(entry.keys, edit.row, strict=True)),
                edit.column: f"{edit.value / entry.columns[edit.column].factor:.4g}",
            }
            data.setdefault("tables", {}).setdefault(entry.name, {"set": []})["set"].append(cell | {"source": source})
        elif isinstance(entry, Constant):
            value = f"{edit.value / entry.unit.factor:.4g} {entry.unit.text}".strip()
            data.setdefault("constants", {})[entry.name] = {"value": value, "source": source}
    if doubtful := [edit for edit in edits if edit.doubts]:
        # Numbered as its data are, so that a draft of a draft keeps both cautions.
        data["limits"] = {f"doubtful_data_{len(baseline.header.documents) + 1}": _caution(doubtful)}
    return dump(data)


def _caution(edits: Sequence[Edit]) -> dict[str, Any]:
    """A limit that always holds, since whoever runs the draft may never have seen the fit."""
    names = ", ".join(dict.fromkeys(edit.entry for edit in edits))
    return {
        "when": "given(diameter)",
        "level": "caution",
        "message": {
            "ja": f"この試案の {names} は注意事項のあるデータから求めています。内容は `kijun audit` で確認できます。",
            "en": f"This draft's {names} came from data that had cautions. `kijun audit` lists them.",
        },
        "source": {"basis": "assumed", "reason": {"ja": "推定時の注意事項。", "en": "The cautions of the fit."}},
    }
