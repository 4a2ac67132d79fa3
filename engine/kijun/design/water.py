"""A log's readings of the water in its hole. Many are no level at all, or are that of the drilling mud."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact
from kijun.base.typed import normalise
from kijun.base.units import parse_unit
from kijun.design.ground import Ground, InputNote, WaterLevel, left_out
from kijun.design.survey import survey_rules, wanted
from kijun.reading.xml import number_in
from kijun.vocabulary.terms import Input, Vocabulary

_DOUBTFUL = Text(
    "water levels far above the mouth or below the log", "孔口よりはるかに高い、または掘進長より深い孔内水位"
)


def levels_in(rows: Iterable[Sequence[str]], bottom: float) -> tuple[list[WaterLevel], list[Note]]:
    """Each row has the level, its date, its code, and two remarks."""
    rules, levels, doubtful = survey_rules()[0], [], list[float | str]()
    for written, date, code, *remarks in rows:
        if (depth := number_in(written)) is None or abs(depth) in rules.sentinels:
            continue
        if rules.other_code.fullmatch(normalise(code)) or rules.other_remark.search("".join(remarks)):
            continue
        if -rules.highest <= depth <= bottom + TOLERANCE:
            levels.append(WaterLevel(depth, date.strip()))
        else:
            doubtful.append(depth)
    return levels, left_out("water_unusable", doubtful, _DOUBTFUL)


def water_input(vocabulary: Vocabulary) -> Input | None:
    return wanted(survey_rules()[0].path, parse_unit("m"), vocabulary)


def with_water(ground: Ground, vocabulary: Vocabulary) -> Ground:
    """With its shallowest level for a design that gives none. Only the results that use it get the notes."""
    if not vocabulary.base or not ground.water_records or not (known := water_input(vocabulary)):
        return ground
    levels, notes = levels_in(ground.water_records, ground.bottom)
    notes += _choice_notes(levels) if levels else []
    defaults = {known.key: min(level.depth for level in levels)} if levels else {}
    return replace(
        ground, defaults=defaults, input_notes=(*ground.input_notes, *(InputNote(known.key, each) for each in notes))
    )


def _choice_notes(levels: Sequence[WaterLevel]) -> list[Note]:
    least, most = min(levels), max(levels)
    low, high, date = exact(least.depth), exact(most.depth), f" ({least.date})" if least.date else ""
    which = (
        Text("the log's one reading", "孔内水位")
        if len(levels) == 1
        else Text(f"the shallowest of the log's {len(levels)} readings", f"孔内水位 {len(levels)} 件のうち最も浅いもの")
    )
    taken = Text(f"The water level is {which.en}, {low} m{date}.", f"地下水位は{which.ja}（{low} m）としました{date}。")
    if most.depth - least.depth <= survey_rules()[0].spread + TOLERANCE:
        return [Note("info", "water_from_log", taken)]
    differ = Text(
        f"The log's water levels range from {low} m to {high} m. Choose one, and give it as `ground.water_depth`.",
        f"孔内水位が {low} m から {high} m までばらついています。設計水位を `ground.water_depth` に指定してください。",
    )
    return [Note("info", "water_from_log", taken), Note("caution", "water_levels_differ", differ)]
