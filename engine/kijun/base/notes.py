"""Notes on a result, and the status that they add up to."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from kijun.base.text import Lang, Text

Level = Literal["info", "caution", "missing_input", "not_applicable"]
Status = Literal["ok", "caution", "missing_input", "not_applicable"]

STATUSES: tuple[Status, ...] = ("ok", "caution", "missing_input", "not_applicable")
SEVERITY: dict[str, int] = {"info": 0, "caution": 1, "missing_input": 2, "not_applicable": 3}
# The levels of a note that stands in place of a value.
BLOCKING = ("missing_input", "not_applicable")
LABELS = {
    "ok": Text("ok", "適用範囲内"),
    "info": Text("info", "補足"),
    "caution": Text("caution", "注意"),
    "missing_input": Text("missing input", "入力不足"),
    "not_applicable": Text("not applicable", "適用外"),
}

# Thresholds and layer boundaries are compared to this much, because 70 cm <= 0.7 m is false in floats.
TOLERANCE = 1e-9


@dataclass(frozen=True, slots=True)
class Note:
    level: Level
    code: str
    message: Text

    def to_dict(self, lang: Lang) -> dict[str, str]:
        return {"level": self.level, "code": self.code, "message": self.message(lang)}


def status_of(notes: Iterable[Note]) -> Status:
    return STATUSES[max((SEVERITY[note.level] for note in notes), default=0)]
