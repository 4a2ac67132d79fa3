"""Which of a log's readings are groundwater, and what a design makes of them."""

import re
from pathlib import Path

import pytest
from lxml import etree
from pytest import approx

from logs import layer, record, xml
from support import FILES, SHARED, cli, needs_shared

PILE = "pile: {method: cast_in_place, diameter: 1 m, tip_depth: 20 m}"


def reading(depth, code="", remark=""):
    return record("孔内水位", 測定年月日="2020-01-02", 孔内水位=depth, 水位種別コード=code, 水位種別備考=remark)


def write_log(*readings):
    Path("log.xml").write_bytes(xml(layer(30, "砂"), *readings))


def stresses(more="", standard=FILES / "standards/stress.yaml"):
    ground = f"boring: log.xml, overrides: [{{layer: 1, unit_weight: 18 kN/m3, N: 35}}]{more}"
    Path("d.yaml").write_text(f"{PILE}\nground: {{{ground}}}\n")
    (found,) = cli("compare", "d.yaml", "-s", standard, "--format", "json").json()["results"]
    return {key: each["value"] for key, each in found["values"].items()}, {
        n["code"]: n["level"] for n in found["notes"]
    }


@pytest.mark.parametrize(
    "unusable",
    [
        *(
            reading(each)
            for each in ("0", "99.99", "-99.99", "999", "999.99", "9999", "-9999", "9999.99", " ", "-13.7")
        ),
        reading(2.5, "22"),
        reading(2.5, "91"),
        reading(2.5, remark="泥水位"),
        reading(2.5, remark="水位無し"),
    ],
)
def test_what_is_no_level(unusable):
    write_log(unusable, reading(-0.3, "13"))
    (found,) = cli("boring", "log.xml", "--format", "json").json()["borings"]
    assert [(each["depth"], each["date"]) for each in found["water"]] == [(-0.3, "2020-01-02")]


def test_the_shallowest_is_the_default_and_a_spread_is_a_caution():
    write_log(reading(4), reading(3))
    values, notes = stresses()
    assert values == approx({"total": 18 * 20, "effective": 18 * 20 - 9.81 * 17})
    assert notes["water_from_log"] == "info" and "water_levels_differ" not in notes
    write_log(reading(5.1), reading(3))
    assert stresses()[1]["water_levels_differ"] == "caution"


def test_only_results_that_use_the_logs_level_get_its_notes():
    write_log(reading(8), reading(3))
    values, notes = stresses(", water_depth: 6 m")
    assert values["effective"] == approx(18 * 20 - 9.81 * 14)
    assert not {"water_from_log", "water_levels_differ"} & {*notes, *stresses(standard="road-current")[1]}


def test_with_no_level_there_is_no_effective_stress():
    write_log(reading(999.99))
    values, notes = stresses()
    assert "effective" not in values and "missing_input" in notes.values()


def test_each_log_of_a_sweep_has_its_own_level():
    for name, depth in (("b.xml", 7), ("log.xml", 3)):
        Path(name).write_bytes(xml(layer(30, "砂"), reading(depth)))
    Path("own.yaml").write_text(
        "format: 2\nid: own\nversion: 1.0.0\nextends: overburden@1.0.0\nquestion: {id: wet, main: wet, label: Wet}\n"
        "outputs: [wet]\nrules:\n"
        "  wet: {unit: m, formula: tip_depth - water_depth, source: {basis: assumed, reason: t}}"
    )
    Path("d.yaml").write_text(f"{PILE}\nground: {{boring: log.xml}}\n")
    rows = cli("sweep", "d.yaml", "-s", "own.yaml", "--vary", "ground.boring=log.xml,b.xml", "--format", "csv").rows()
    assert [float(row["wet [m]"]) for row in rows] == [17, 13]


def raw_readings(path):
    data = re.sub(rb"<\?xml.*?\?>", b"", path.read_bytes(), count=1)
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp932")
    for each in etree.fromstring(text, etree.XMLParser(resolve_entities=False)).iter("孔内水位"):
        yield {child.tag.rpartition("_")[2]: (child.text or "").strip() for child in each if isinstance(child.tag, str)}


@needs_shared
def test_no_sentinel_or_mud_level_of_the_real_logs_is_groundwater():
    borings = cli("boring", SHARED / "data/borings", "--format", "json").json()["borings"]
    assert len(borings) == 185
    mud = sentinels = 0
    for boring in borings:
        clear = []
        for row in raw_readings(Path(boring["file"])):
            if re.fullmatch(r"-?[\d.]+", row.get("孔内水位", "")):
                is_mud = row.get("水位種別コード", "").startswith("2") or "泥水" in "".join(row.values())
                is_sentinel = not 0 < abs(float(row["孔内水位"])) < 99
                mud, sentinels = mud + is_mud, sentinels + is_sentinel
                clear += [] if is_mud or is_sentinel else [float(row["孔内水位"])]
        assert all(each["depth"] in clear for each in boring["water"]), boring["file"]
    assert mud and sentinels and sum(bool(each["water"]) for each in borings) > 100


def test_a_level_written_as_on_a_drawing():
    write_log()
    assert stresses(", water_depth: GL-3.0m")[0]["effective"] == approx(18 * 20 - 9.81 * 17)
