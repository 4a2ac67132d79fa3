"""The notes on the load tests behind a figure, for `validate` and `calibrate`."""

from collections.abc import Iterator

from kijun.base.cautions import TESTS
from kijun.base.text import Lang, Text
from kijun.calibration.trials import Evidence
from kijun.output.document import Block, Paragraph
from kijun.output.pages.notes import NOTES, cautions_blocks, cautions_cell


def evidence_blocks(evidence: Evidence, heading: Text = NOTES) -> Iterator[Block]:
    blocks = list(cautions_blocks(evidence.notes, evidence.count, TESTS, heading, 3))
    yield from blocks[:1]
    if evidence.doubtful:
        count = Text(
            f"Tests with a caution: {evidence.doubtful} of {evidence.count}. They are counted like the others.",
            f"注意事項のある試験: {evidence.count} 件中 {evidence.doubtful} 件。他の試験と同様に集計しています。",
        )
        yield Paragraph(count, "caution")
    yield from blocks[1:]


def evidence_cell(evidence: Evidence) -> Text:
    return cautions_cell(evidence.notes, evidence.count, TESTS)


def evidence_json(evidence: Evidence, lang: Lang) -> dict[str, object]:
    return {"with_caution": evidence.doubtful, "notes": evidence.notes.to_list(lang)}
