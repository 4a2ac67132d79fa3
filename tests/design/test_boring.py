import pytest
from pytest import approx

from kijun import KijunError
from kijun.design.boring import read_boring
from kijun.design.soil import classify
from support import EXAMPLES, FILES, SHARED, cli, design_of, needs_shared


def record(tag, **children):
    return f"<{tag}>" + "".join(f"<{tag}_{key}>{value}</{tag}_{key}>" for key, value in children.items()) + f"</{tag}>"


def spt(blows, penetration, remark=" ", depth=1):
    return record("標準貫入試験", 開始深度=depth, 合計打撃回数=blows, 合計貫入量=penetration, 備考=remark)


def log(body="", version="3.00", prolog="", **options):
    layer = record("岩石土区分", 下端深度=10, 岩石土名="砂")
    return read_boring(
        f'{prolog}<ボーリング情報 DTD_version="{version}">{layer}{body}</ボーリング情報>'.encode(), "log", **options
    )


@pytest.mark.parametrize("version", ["1.10", "2.00", "2.01", "2.10", "3.00", "4.00", "5.00"])
def test_every_version(version):
    (found,) = cli("boring", FILES / f"borings/{version}.XML", "--format", "json").json()["borings"]
    assert found["layers"] == [
        {"top": 0, "bottom": 3, "name": "砂質シルト", "soil": "clay", "N": 4, "E_borehole": 1840},
        {"top": 3, "bottom": 8.5, "name": "シルト質砂礫", "soil": "gravel", "N": 40, "E_borehole": None},
    ]
    assert ([test["N"] for test in found["spt"]], found["elevation"], found["notes"]) == ([2, 6, 30, 50], 12.34, [])


@pytest.mark.parametrize(
    ("test", "N"),
    [
        (spt(1, 45), 2 / 3),
        (spt(50, 10), 50),
        (spt(50, 0), 50),
        (spt(0, 0, "貫入不能"), 50),
        (spt(10, " ", "反発"), 50),
        (spt(0, 0, "ハンマー自沈"), 0),
        (spt(0, 50, "自沈"), 0),
        (spt("１２", "３０"), 12),
        (spt(0, 0), None),
        (spt(" ", 30), None),
        (spt("nan", 30), None),
        (spt(50, "x"), None),
        (spt(-3, 30), None),
        (spt(5, 30, depth=7015), None),
        (spt(5, 30, depth=10), None),
    ],
)
def test_spt_records(test, N):
    ground = log(test)
    assert (ground.layers[0].N, bool(ground.notes)) == (approx(N), N is None)


def test_the_unit_follows_the_declared_version_and_the_cap_can_be_raised():
    assert log(spt(2, 30), "4.00").layers[0].N == 20
    assert log(spt(50, 10) + spt(50, 0), cap=200).layers[0].N == 175
    with pytest.raises(KijunError, match="DTD_version"):
        log(spt(2, 30), "")


def test_notes_on_odd_logs():
    def notes(body):
        return [(note.level, note.code) for note in log(body).notes]

    assert notes("<掘進角度>15.00</掘進角度>") == notes("<角度>90</角度>") == [("caution", "inclined")]
    assert notes(record("孔内水平載荷試験", 試験深度=2, 変形係数="7.08")) == [("info", "modulus_unusable")]
    assert notes(record("岩石土区分", 下端深度=4, 岩石土名="砂")) == [("caution", "layers_out_of_order")]
    assert notes(record("岩石土区分", 下端深度=14, 岩石土名="崖錐")) == [("info", "unclassed")]


@pytest.mark.parametrize(
    ("soil", "names"),
    {
        "clay": "砂質シルト 礫混り粘土 有機質土 盛土（礫混じり粘土） 砂・シルト シルト・砂 "
        "粘土砂礫互層 ローム 粘土（礫混り） 粘土(下部は砂礫) シルト（薄い砂層） 粘土と砂 "
        "ｼﾙﾄ 礫混じりシルト・礫混じり砂互層",
        "sand": "シルト質砂 粘土・礫混り砂 埋土・細砂 砂岩・砂互層 礫混砂 砂質土 砂・砂礫 火山灰質砂",
        "gravel": "粘土質砂礫 玉石 礫質土 シルト混り砂礫(盛土) 転石",
        "rock": "砂岩 礫岩 風化花崗岩 砂岩泥岩互層 火山礫凝灰岩 シルト岩 凝灰角礫岩風化帯 チャート",
        "other": "盛土 埋土 表土 アスファルト 礫混り盛土",
    }.items(),
)
def test_soil_names(soil, names):
    assert {name: classify(name, "GS") for name in names.split()} == dict.fromkeys(names.split(), soil)


def test_symbols_are_used_only_when_the_name_fails():
    assert [classify("崩積土", symbol) for symbol in ("G-M", "SM", "MH", "CL", "Gr", "")] == [
        "gravel",
        "sand",
        "clay",
        "clay",
        None,
        None,
    ]


def test_no_entity_or_dtd_is_ever_loaded(tmp_path):
    (tmp_path / "own.dtd").write_text("this would not parse")
    assert log(prolog=f'<!DOCTYPE a SYSTEM "{(tmp_path / "own.dtd").as_uri()}">').bottom == 10
    for declaration in (
        '<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">',
        f'<!ENTITY b SYSTEM "{(tmp_path / "own.dtd").as_uri()}">',
    ):
        with pytest.raises(KijunError, match="entities are not allowed"):
            log("&b;", prolog=f"<!DOCTYPE a [{declaration}]>")


def test_an_unreadable_file_does_not_stop_the_others(tmp_path):
    (tmp_path / "cut.XML").write_bytes((FILES / "borings/3.00.XML").read_bytes()[:-30])
    cut, absent, good = cli("boring", "cut.XML", "absent.XML", FILES / "borings/3.00.XML", "--format", "json").json()[
        "borings"
    ]
    assert ("layers" in cut, "error" in cut, "no such file" in absent["error"], len(good["layers"])) == (
        False,
        True,
        True,
        2,
    )
    assert cli("boring", "cut.XML").code == 2


def test_overrides():
    overrides = [{"layer": 2, "soil": "clay", "qu": "50 kPa"}, {"layer": 6, "N": 31}]
    pile = {"method": "vibro", "diameter": "1 m", "tip_depth": "25 m"}
    ground = design_of(
        {"pile": pile, "ground": {"boring": "borings\\BED0001.XML", "overrides": overrides}}, EXAMPLES
    ).ground
    assert (ground.layers[1].soil, ground.layers[1].number("qu"), ground.slices()[-1]) == ("clay", 50, (32.5, 5, 31))


@needs_shared
def test_all_real_logs_load_and_are_classed():
    borings = cli("boring", *sorted(SHARED.glob("data/borings/*/*.XML")), "--format", "json").json()["borings"]
    layers = [layer for boring in borings for layer in boring["layers"]]
    unclassed = [layer for layer in layers if layer["soil"] == "other" and classify(layer["name"]) is None]
    assert len(borings) == 185 and len(unclassed) <= 0.03 * len(layers)
