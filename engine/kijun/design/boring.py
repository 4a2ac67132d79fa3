"""Boring exchange XML (ボーリング交換用データ), versions 1.10 to 4.00 and later."""

import re

from kijun.base import bounds
from kijun.base.errors import KijunError, Place, brief, error
from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact
from kijun.base.typed import normalise
from kijun.design.blows import DEFAULT_CAP, ENOUGH_TESTS, STROKE_MM, from_record
from kijun.design.drives import Drive, place_drives
from kijun.design.ground import Ground, Layer, Spt, by_layer, left_out, mean_of, unclassed_note
from kijun.design.laboratory import IN_LOG, NOT_TAKEN, has_results
from kijun.design.moduli import with_moduli
from kijun.design.soil import read_logged
from kijun.reading.xml import Element, number_in, parse_xml

ROOT = "ボーリング情報"
_SPT = "標準貫入試験"
_SOIL_4 = "工学的地質区分名現場土質名"
# A record's tag, and the suffixes of the children that are read. Files are read by the tags that they have, since
# some declare one version and use another's. The newest form of a layer comes first. A layer has its
# bottom, name, symbol, second name and second symbol, as far as its version goes.
_LAYERS = {
    _SOIL_4: ("下端深度", _SOIL_4, _SOIL_4 + "記号"),
    "岩石土区分": ("下端深度", "岩石土名", "岩石土記号"),
    "土質岩種区分": ("下端深度", "土質岩種区分1", "土質岩種記号1", "土質岩種区分2", "土質岩種記号2"),
    "地質区分": ("深度", "地質名称1", "", "地質名称2"),
}
_MODULI = dict.fromkeys(("孔内水平載荷試験", "孔内載荷試験"), ("試験深度", "変形係数"))
_WATER = "孔内水位"
_RECORDS = _LAYERS | _MODULI | {_WATER: (_WATER, "測定年月日", "水位種別コード", "水位種別", "水位種別備考")}
_RECORDS |= {_SPT: ("開始深度", "合計打撃回数", "合計貫入量", "備考")}
_SLOTS = {
    f"{tag}_{suffix}": (tag, slot)
    for tag, suffixes in _RECORDS.items()
    for slot, suffix in enumerate(suffixes)
    if suffix
}
_WIDTH = max(map(len, _RECORDS.values()))
_SINGLES = ("孔口標高", "掘進角度", "角度", "ボーリング名", "ボーリング連番", IN_LOG)
_TAGS = (*_RECORDS, *_SLOTS, *_SINGLES)

_FIRST_IN_MM = 4
_MM_IN = {"cm": 10, "mm": 1}
_RIGHT_ANGLE = 90
_EXPORT = Text(
    "Export the log again as boring exchange XML.", "ボーリング交換用データ（XML）として出力し直してください。"
)

_Records = dict[str, list[list[str]]]


def read_boring(data: bytes, name: str, cap: float | None = None) -> Ground:
    """With no `cap` of the design's own, a standard may put its own in place of the default."""
    root = parse_xml(data, name, _EXPORT)
    if root.tag != ROOT:
        cause = Text(f"the root is <{brief(root.tag)}>, not <{ROOT}>", f"ルート要素が <{ROOT}> ではありません")
        raise error(cause, _EXPORT, Place(name, 1))
    records, singles = _gather(root)
    place, notes = Place(name), list[Note]()
    bounds.at_most(len(records[_SPT]), bounds.SPT_TESTS, Text("SPT records", "標準貫入試験の記録"), place)
    strata = _strata(records, place, notes)
    bottoms = [bottom for bottom, _, _ in strata]
    rows = [row for row in records[_SPT] if (row[0] + row[1]).strip()]
    unit = _penetration_unit(rows, root.get("DTD_version", ""), place, notes) if rows else "cm"
    spt, placing = place_drives(bottoms, _drives(rows, _MM_IN[unit], cap or DEFAULT_CAP, notes))
    moduli = _moduli(records, notes)
    notes += placing + unclassed_note([logged for _, logged, soil in strata if soil is None])
    notes += _angle_note(number_in(singles.get("掘進角度") or singles.get("角度") or ""), len(rows))
    layers = tuple(
        Layer(top, bottom, soil or "other", logged, {"N": mean_of(tests)} if tests else {}, None, bool(tests))
        for top, (bottom, logged, soil), tests in zip([0.0, *bottoms], strata, by_layer(bottoms, spt), strict=False)
    )
    notes += [NOT_TAKEN] if IN_LOG in singles and has_results(root.iter(IN_LOG)) else []
    hole, serial, elevation = (
        singles.get("ボーリング名", ""),
        singles.get("ボーリング連番", ""),
        number_in(singles.get("孔口標高", "")),
    )
    ground = Ground(
        layers, spt, tuple(notes), name, elevation, cap=cap, hole=hole, serial=serial, water_records=records[_WATER]
    )
    return with_moduli(ground, moduli) if moduli else ground


def _angle_note(angle: float | None, tests: int) -> list[Note]:
    if not angle:
        return []
    # Some loggers measure from the horizontal, and a falling hammer does not work in a level hole.
    if abs(angle) > _RIGHT_ANGLE or (abs(angle) == _RIGHT_ANGLE and tests >= ENOUGH_TESTS):
        message = Text(
            f"The log gives an angle of {exact(angle)}°, which cannot be this hole's inclination from the vertical. "
            "The hole is taken as vertical.",
            f"掘進角度 {exact(angle)}° は鉛直からの傾きとは考えられないため、鉛直孔として扱いました。",
        )
        return [Note("info", "taken_as_vertical", message)]
    message = Text(
        f"The hole is inclined ({exact(angle)}°): its depths run along the hole and are used as vertical ones.",
        f"斜めボーリング（{exact(angle)}°）です。孔に沿った深度をそのまま鉛直深度として使っています。",
    )
    return [Note("caution", "inclined", message)]


def _gather(root: Element) -> tuple[_Records, dict[str, str]]:
    records: _Records = {tag: [] for tag in _RECORDS}
    singles: dict[str, str] = {}
    for element in root.iter(*_TAGS):
        tag = element.tag
        if slot := _SLOTS.get(tag):
            if group := records[slot[0]]:
                group[-1][slot[1]] = element.text or ""
        elif tag in records:
            records[tag].append([""] * _WIDTH)
        else:
            singles.setdefault(tag, (element.text or "").strip())
    return records, singles


def _strata(records: _Records, place: Place, notes: list[Note]) -> list[tuple[float, str, str | None]]:
    rows = next((records[tag] for tag in _LAYERS if any(row[0].strip() for row in records[tag])), [])
    bounds.at_most(len(rows), bounds.LAYERS, Text("layers", "層"), place)
    strata: list[tuple[float, str, str | None]] = []
    top, dropped = 0.0, []
    for written, logged, *others in rows:
        bottom, logged = number_in(written), logged.strip()
        if bottom is not None and bottom > top + TOLERANCE:
            strata.append((bottom, *read_logged(logged, *others)))
            top = bottom
        elif (bottom is None and (logged or written.strip())) or (bottom is not None and bottom < top - TOLERANCE):
            dropped.append(brief(f"{logged} {written.strip()}"))
    if not strata:
        raise error(Text("the log has no layers", "柱状図に土層がありません"), _EXPORT, place)
    if dropped:
        listed = ", ".join(dropped[:8])
        message = Text(
            f"Layers whose bottom is missing or above the one before were left out ({listed}). Check the log.",
            f"下端深度がない層や順序が逆の層を除外しました（{listed}）。柱状図を確認してください。",
        )
        notes.append(Note("caution", "layers_out_of_order", message))
    return strata


def _penetration_unit(rows: list[list[str]], version: str, place: Place, notes: list[Note]) -> str:
    """That of the declared version, unless most tests show the other unit's full drive."""
    major = re.match(r"\d{1,2}(?!\d)", normalise(version), re.ASCII)
    if not major:
        raise _no_version(place)
    declared, other = ("mm", "cm") if int(major[0]) >= _FIRST_IN_MM else ("cm", "mm")
    full_drive = STROKE_MM // _MM_IN[other]
    count = sum(number_in(row[2]) == full_drive for row in rows)
    if count < ENOUGH_TESTS or 2 * count <= len(rows):
        return declared
    message = Text(
        f"Version {brief(version)} gives penetration in {declared}, but {count} of the {len(rows)} SPTs have "
        f"{full_drive}, so it is read in {other}. Check the N values against the printed log.",
        f"バージョン {brief(version)} の貫入量は {declared} 単位ですが、標準貫入試験 {len(rows)} 件中 {count} 件が "
        f"{full_drive} のため {other} 単位として読みました。N 値を柱状図と照合してください。",
    )
    notes.append(Note("caution", "penetration_unit", message))
    return other


def _drives(rows: list[list[str]], to_mm: int, cap: float, notes: list[Note]) -> list[Drive]:
    drives, unusable = [], list[float | str]()
    for written_depth, written_blows, written_penetration, remark, _ in rows:
        depth, blows, penetration = number_in(written_depth), number_in(written_blows), number_in(written_penetration)
        if penetration is None:
            penetration = -1 if written_penetration.strip() else 0
        value = None
        if depth is not None and blows is not None and depth >= 0 and blows >= 0 and penetration >= 0:
            value = from_record(blows, penetration * to_mm, remark)
        if depth is not None and value is not None:
            drives.append(Drive(Spt(depth, min(value, cap), value), penetration * to_mm / 1000))
        else:
            unusable.append("?" if depth is None else depth)
    notes += left_out("spt_unusable", unusable, _UNUSABLE)
    return drives


def _no_version(place: Place) -> KijunError:
    return error(
        Text(
            "`DTD_version` is missing, so penetration may be in cm or mm",
            "`DTD_version` がなく、貫入量の単位が分かりません",
        ),
        Text(
            f'Add it to the root, as in <{ROOT} DTD_version="3.00">.',
            f'<{ROOT} DTD_version="3.00"> のように追加してください。',
        ),
        place,
    )


def _moduli(records: _Records, notes: list[Note]) -> list[tuple[float, float]]:
    kept, unusable = [], list[float | str]()
    for row in (row for tag in _MODULI for row in records[tag] if row[1].strip()):
        depth, modulus = number_in(row[0]), number_in(row[1])
        if depth is not None and depth >= 0 and modulus is not None:
            kept.append((depth, modulus))
        else:
            unusable.append("?" if depth is None else depth)
    notes += left_out("modulus_unusable", unusable, _UNREADABLE_MODULI)
    return kept


_UNUSABLE = Text(
    "SPT records with no usable blow count or penetration", "打撃回数または貫入量が不明な標準貫入試験の記録"
)
_UNREADABLE_MODULI = Text(
    "borehole moduli with no readable depth or value", "深度または値を読めない孔内水平載荷試験の変形係数"
)
