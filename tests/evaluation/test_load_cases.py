"""Any standard's checks go by load case, in every command, alone as in a batch."""

import pytest
import yaml
from pytest import approx

import kijun
from kijun.evaluation.one_design import evaluate
from piers import PIER, STABILITY, checks, pier, run
from support import EXAMPLES, LIBRARY, cli, codes, design_of

SLIDING = """
format: 2
id: sliding
version: 1.0.0
question: {id: sliding, main: factor}
outputs: [factor]
inputs:
  condition: {per: case, choices: [normal, seismic, storm]}
  uplift: {per: case, unit: kN, default: 0 kN}
  width: {unit: m, default: 3 m}
rules:
  factor: {formula: 0.6 * (V - uplift) / H, source: &s {basis: assumed, reason: test}}
checks:
  slide: {when: condition != normal, demand: 1.2 * H, limit: 0.6 * (V - uplift), unit: kN, source: *s}
  wide: {demand: 2 m, limit: width, unit: m, source: *s}
"""


def case(name, condition, H, **more):
    return {"name": name, "condition": condition, "V": "1000 kN", "H": f"{H} kN", "M": "0 kN*m", **more}


def sliding(*cases):
    standard = LIBRARY.from_text(SLIDING, "sliding.yaml")
    return evaluate(standard, design_of({"foundation": {"cases": list(cases)}}, standards=[standard]))


def saved(tmp_path, data):
    path = tmp_path / "pier.yaml"
    path.write_text(yaml.safe_dump(data, allow_unicode=True), encoding="utf-8")
    return path


def test_a_standard_of_ones_own_goes_by_case():
    found = sliding(case("a", "normal", 900), case("b", "seismic", 400), case("c", "storm", 300, uplift="500 kN"))
    listed = [(each.case, each.check.name, each.demand, each.limit, each.verdict) for each in found.checks]
    assert listed == [("b", "slide", 480, 600, "OK"), (None, "wide", 2, 3, "OK"), ("c", "slide", 360, 300, "NG")]
    assert (found.case.name, found.values, found.verdict) == ("c", {"factor": approx(1)}, "NG")
    assert [note.message.en[:3] for note in found.notes if note.code == "default_uplift"] == ["b: "]


def test_with_no_case_to_check_there_is_no_value():
    found = sliding(case("a", "normal", 900))
    assert (found.status, found.values, codes(found)) == ("not_applicable", {}, {"no_case_to_check"})


@pytest.mark.parametrize("standard", ["road-bending", "road-bending-kh-new"])
def test_bending_takes_the_seismic_cases_and_the_governing_ones_values(standard):
    data = pier(foundation__cases__0__H="9000 kN", foundation__cases__2__liquefied=None, ground__layers__0__DE=None)
    found, alone = run(data, standard), {}
    for each, rows in zip(data["foundation"]["cases"][1:], ({-3: 2, 0: 2, 3: 2}, {-1.5: 3, 1.5: 3}), strict=True):
        foundation = {"section": data["foundation"]["section"], "loads": {key: each[key] for key in "VHM"}}
        foundation["rows"] = [{"x": f"{x} m", "piles": count} for x, count in rows.items()]
        alone[each["name"]] = run(data | {"foundation": foundation}, f"{standard}@1.0.0").values
    assert {name for name, _ in checks(found)} == {"along", "across"}
    assert found.values == approx(max(alone.values(), key=lambda values: values["utilisation"]))
    for name, values in alone.items():
        assert checks(found)[name, "bending_negative"].demand == approx(values["MD_negative"])


def test_bending_in_a_liquefied_case_has_the_reduced_springs():
    assert run(PIER, "road-bending").cases[1].values["K1"] == approx(run(PIER).cases[2].values["K1"])
    assert run(PIER).cases[2].values["K1"] < 0.6 * run(PIER).cases[1].values["K1"]


def test_a_case_that_cannot_be_analysed_governs_those_that_pass():
    found = run(pier(foundation__cases__1__V="900000 kN"), "road-bending")
    assert (found.case.name, found.verdict) == ("along", "unchecked") and "utilisation" not in found.values


def test_a_standard_without_checks_says_that_it_does_not_read_cases():
    found = run(PIER, "road-bending@1.0.0")
    assert found.status == "missing_input" and "cases_not_read" in codes(found)


@pytest.mark.parametrize("standard", [STABILITY, "road-bending"])
@pytest.mark.parametrize(
    ("axis", "key", "values"),
    [
        ("pile.tip_depth", "pile__tip_depth", ["9 m", "21 m", "26 m"]),
        ("pile.diameter", "pile__diameter", ["0.8 m", "1.3 m", "3.1 m"]),
        ("foundation.cases[2].H", "foundation__cases__1__H", ["100 kN", "6000 kN"]),
        ("foundation.cases[3].condition", "foundation__cases__2__condition", ["normal", "seismic"]),
        ("foundation.cases[3].liquefied", "foundation__cases__2__liquefied", ["true", "false"]),
        ("ground.layers[1].DE", "ground__layers__0__DE", ["0", "1"]),
    ],
)
def test_a_sweep_gives_what_each_design_gives(standard, axis, key, values, tmp_path):
    frame = kijun.sweep(saved(tmp_path, PIER), f"{axis}={','.join(values)}", standard)
    for (_, row), value in zip(frame.iterrows(), values, strict=True):
        found = run(pier(**{key: value}), standard)
        assert (row["verdict"], row["status"], set(row["notes"].split())) == (found.verdict, found.status, codes(found))
        assert row["utilisation"] == approx(found.values.get("utilisation", float("nan")), nan_ok=True)


def test_a_sweep_of_the_loads_must_name_its_case(tmp_path):
    found = cli("sweep", saved(tmp_path, PIER), "--vary", "H=1kN,2kN")
    assert found.code == 2 and "foundation.cases[1].H" in found.err


def test_a_sweep_to_read_has_a_column_of_verdicts(tmp_path):
    found = cli("sweep", saved(tmp_path, PIER), "--vary", "foundation.cases[2].H=100kN,20000kN", "-s", STABILITY).out
    assert [line.split()[-1] for line in found.splitlines() if line.strip().startswith(("100 ", "20000 "))] == [
        "OK",
        "NG",
    ]
    assert "negative friction" in " ".join(found.split())


def test_size_finds_the_shortest_pile_that_passes_every_check(tmp_path):
    heavy = {"foundation__cases__0__V": "18000 kN", "foundation__cases__2__H": "800 kN"}
    found = cli("size", saved(tmp_path, pier(**heavy)), "--step", "0.5m", "--format", "json").json()
    tips = {each["standard"]: each["tip_depth"] for each in found["results"]}
    # (TIP + π (1400 + 200 x) - Ws) / 3 + Ws - W reaches 3000 kN at x = 4.3 m into the last layer.
    assert (found["against"], tips[STABILITY]) == ("checks", 24.5)
    assert set(tips) == {STABILITY, "road-bending", "road-bending-kh-new"}
    assert found["under_all"] == [{"diameter": 1.0, "tip_depth": 24.5}]
    assert [run(pier(**heavy, pile__tip_depth=f"{tip} m")).verdict for tip in (24, 24.5)] == ["NG", "OK"]


@pytest.mark.parametrize(
    ("change", "words"),
    [({"foundation__cases__1__H": "30000 kN"}, "along Sway"), ({"ground__water_depth": None}, "unchecked")],
)
def test_size_says_which_check_no_length_meets(change, words, tmp_path):
    found = cli("size", saved(tmp_path, pier(**change)), "--step", "2m", "-s", STABILITY, "--format", "json").json()
    (row,) = found["results"]
    assert row["tip_depth"] is None and words in row["notes"][0]["message"]


def test_size_by_checks_minds_the_seismic_load(tmp_path):
    data = {key: PIER[key] for key in ("pile", "ground")} | {"loads": {"normal": "1000 kN", "seismic": "4500 kN"}}
    frame = kijun.size(saved(tmp_path, data), standards="road-current", against="checks", step="0.5 m")
    # 3000 π/4 + π (1400 + 200 x) reaches 9000 kN at x = 3.6 m.
    assert frame["tip_depth [m]"].tolist() == [24.0]


def test_a_weight_as_written_does_not_follow_the_diameter(tmp_path):
    path = saved(tmp_path, pier(pile__effective_weight="12 kN/m"))
    frame = kijun.sweep(path, "pile.diameter=1m,1.1m", STABILITY)
    assert frame["study_cautions"].fillna("").tolist() == ["", "effective_weight_kept"]


def test_a_diff_adds_up_when_another_case_comes_to_govern(tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text(
        "format: 2\nid: strict\nversion: 1.0.0\nextends: road-stability@1.0.0\n"
        "tables: {factor_of_safety: {set: [{pile_kind: bearing_pile, case_condition: normal, push: 30}]}}\n"
    )
    found = cli("diff", STABILITY, draft, "--design", saved(tmp_path, PIER), "--format", "json").json()["effect"]
    assert [part["changes"][0][:16] for part in found["parts"]] == ["governing case", "factor_of_safety"]
    assert sum(part["amount"] for part in found["parts"]) == approx(found["new"] - found["old"])


def test_reliability_is_of_the_governing_case(tmp_path):
    data = pier(foundation__cases__2__H="100 kN", foundation__cases__2__M="0 kN*m", foundation__cases__1__M="0 kN*m")
    alone = pier(foundation__cases=[data["foundation"]["cases"][1]])
    found = [
        cli("reliability", saved(tmp_path, d), "--samples", "100", "--format", "json").json() for d in (data, alone)
    ]
    assert found[0]["results"] == found[1]["results"]


@pytest.mark.parametrize("standard", ["road-current", "road-revised"])
def test_the_axial_utilisation_is_a_check(standard):
    base = {key: PIER[key] for key in ("pile", "ground")}
    found = run(base | {"loads": {"normal": "9000 kN", "seismic": "100 kN"}}, standard)
    assert [each.ratio for each in found.checks] == approx(
        [found.values["utilisation"], found.values["utilisation_seismic"]]
    )
    assert [each.verdict for each in found.checks] == ["NG", "OK"] and "overloaded" in codes(found, "caution")
    assert (
        run(base, standard).checks == run(base | {"pile": base["pile"] | {"method": "rotary"}}, standard).checks == ()
    )


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("name", ["liquefied-pier", "liquefaction", "foundation", "pier", "building"])
def test_compare_fits_80_columns(name, lang, monkeypatch):
    from rich.cells import cell_len

    monkeypatch.setenv("COLUMNS", "80")
    assert max(map(cell_len, cli("compare", EXAMPLES / f"{name}.yaml", "--lang", lang).out.splitlines())) <= 80


def test_compare_opens_with_the_checks_and_an_NG_is_no_caution(tmp_path):
    data = pier(foundation__cases__1__H="9000 kN") | {"loads": {"normal": "9000 kN"}}
    lines = cli("compare", saved(tmp_path, data)).out.splitlines()
    headings = [
        line for line in lines if line in ("Checks", "Not checked", "Axial capacity", "Road bridges", "Railways")
    ]
    assert headings == ["Checks", "Not checked", "Axial capacity", "Road bridges", "Railways"]
    assert sum(line.endswith("<") for line in lines) == 5
    assert next(line for line in lines if "more than the allowable" in line).startswith("NG")
    assert "Not applicable: aij-mean, aij-2001 (see the notes)." in lines


@pytest.mark.parametrize("output", ["sheet.html", "sheet.xlsx", "table.csv"])
def test_what_was_not_checked_is_on_every_sheet(output, tmp_path):
    import openpyxl

    path = tmp_path / output
    cli("compare" if output == "table.csv" else "report", saved(tmp_path, PIER), "-s", STABILITY, "-o", path)
    sheets = openpyxl.load_workbook(path) if path.suffix == ".xlsx" else ()
    text = str([list(sheet.values) for sheet in sheets]) if sheets else path.read_text("utf-8")
    assert all(
        each in text for each in ("shear", "head joint", "footing", "hinged head", "level 2", "negative friction")
    )
