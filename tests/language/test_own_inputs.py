"""What a standard declares works in design files, in tables and in every command. Values are worked by hand."""

import json
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml
from pytest import approx

import kijun
from support import FILES, SHARED, cli, needs_shared

MAKER, SLAB = FILES / "standards/maker.yaml", FILES / "standards/slab.yaml"
PILE = "pile: {method: prebored, diameter: 1 m, tip_depth: 10 m}\n"
HEAD = PILE + "approval: {alpha: 200 kPa}\nloads: {normal: 3000 kN}\n"
LAYERS = "[{bottom: 4 m, soil: clay, N: 6}, {bottom: 20 m, soil: sand, N: 30, phi: 35 deg}]"
DESIGN = f"{HEAD}ground:\n  layers: {LAYERS}\n"
PLAIN = DESIGN.replace("approval: {alpha: 200 kPa}\n", "").replace(", phi: 35 deg", "")
SLAB_DESIGN = "slab: {weight: 300 kN, thrust: 120 kN, base: {friction: 1/2}}\n"
SOURCE = "source: {basis: assumed, reason: Made up.}"
USES = f"uses: {{m: {{standard: '{MAKER}', SOURCE}}}}\n"


def write(text, name="d.yaml"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def results(text=DESIGN, *options, standards=(MAKER,)):
    named = [word for each in standards for word in ("-s", each)]
    return cli("compare", write(text), *named, *options, "--format", "json").json()["results"]


def values(found):
    return {name: each["value"] for name, each in found["values"].items()}


def notes(found):
    return {note["code"]: note["level"] for note in found["notes"]}


def refusal(text, *options):
    run = cli("compare", write(text), *(options or ("-s", MAKER)))
    assert (run.code, run.out) == (2, "")
    return run.err


def own(name, body):
    head = f"format: 2\nid: {name}\nversion: 1.0.0\nquestion: axial\noutputs: [capacity]\n"
    return write(head + body.replace("SOURCE", SOURCE), f"{name}.yaml")


@needs_shared
@pytest.mark.parametrize("name", ["beta-method", "spread-footing"])
def test_the_reference_standards_pass_check(name):
    run = cli("check", SHARED / f"cases/standards/{name}.yaml")
    assert (run.code, run.out.strip().endswith(": ok")) == (0, True), run.out


def test_these_standards_pass_check():
    assert cli("check", MAKER, SLAB).out.count(": ok") == 2


def test_defaults_words_and_conditions_in_a_result():
    (found,) = results()
    assert values(found) == {
        "capacity": approx(12840),
        "tip": approx(9000),
        "shaft": approx(3840),
        "grade": "heavy",
        "is_long": False,
        "f": approx([20, 200]),
    }
    assert found["values"]["grade"] == {"value": "heavy"} and found["status"] == "ok"
    assert notes(found) == dict.fromkeys(("default_beta", "default_finish", "default_loose"), "info")


@pytest.mark.parametrize(
    ("more", "shaft"),
    [("inputs: {beta: 5 kPa}", 5760), ("inputs: {finish: smooth}", 1020), ("inputs: {finish: 平滑}", 1020)],
)
def test_inputs_of_the_design(more, shaft):
    assert values(results(DESIGN + more)[0])["shaft"] == approx(shaft)


@pytest.mark.parametrize(
    "table",
    [
        "下端深度(m),土質,N値,内部摩擦角(°),液状化\n4,粘性土,6,,○\n20,砂質土,30,35,なし\n",
        "bottom [m],soil,N,φ (度),loose\n4,clay,6,,true\n20,sand,30,35,\n",
        "bottom,soil,N,Friction angle,loose\nm,,,rad,\n4,clay,6,,yes\n20,sand,30,0.610865238198,no\n",
    ],
)
def test_columns_of_a_table(table):
    write(table, "t.csv")
    found = values(results(HEAD + "ground: {layers: t.csv}")[0])
    assert (found["tip"], found["shaft"]) == (approx(9000), approx(3600))


def test_a_column_is_passed_over_unless_a_standard_of_the_run_reads_it(monkeypatch):
    write("bottom [m],soil,N,phi\n4,clay,6,soft\n20,sand,30,35\n", "t.csv")
    monkeypatch.setenv("KIJUN_PATH", str(MAKER.parent))
    design = HEAD + "ground: {layers: t.csv}"
    assert "columns_not_read" in notes(results(design, standards=["road-current"])[0])
    assert "t.csv:2:4" in refusal(design, "-s", "maker")


def test_letter_case_tells_porosity_from_the_blow_count():
    standard = own(
        "void", "inputs: {n: {per: layer}}\nrules: {capacity: {unit: kN, formula: 'at(n * N, 1 m) * 1 kN', SOURCE}}"
    )
    write("bottom [m],soil,N,n\n20,sand,30,0.4\n", "t.csv")
    assert values(results(PILE + "ground: {layers: t.csv}", standards=[standard])[0])["capacity"] == approx(12)


def test_a_test_has_its_own_value_or_else_its_layers_and_an_override_replaces_both():
    layers = LAYERS.replace("N: 30,", "fines: 20 %,")
    write("深度(m),N値,細粒分含有率(%)\n5,20,\n6,40,50\n", "spt.csv")
    design = f"{HEAD}ground:\n  layers: {layers}\n  spt: spt.csv\n"
    (found,) = results(design)
    assert (values(found)["corrected"], found["test_depths"]) == (approx([24, 60]), [5, 6])
    assert values(results(design + "  overrides: [{layer: 2, fines: 10 %}]")[0])["corrected"] == approx([22, 44])
    assert values(results(design + "  overrides: [{layer: 2, N: 10}]")[0])["corrected"] == approx([12, 15])


@pytest.mark.parametrize(
    ("design", "status", "code"),
    [
        (DESIGN.replace("{alpha: 200 kPa}", ""), "missing_input", "missing_alpha"),
        (DESIGN.replace(", phi: 35 deg", ""), "missing_input", "missing_phi"),
        (DESIGN.replace("35 deg", "41 deg"), "not_applicable", "no_table_value"),
    ],
)
def test_a_missing_input_or_a_value_off_the_chart_gives_no_number(design, status, code):
    (found,) = results(design)
    assert (found["status"], notes(found)[code], found["verdict"]) == (status, status, "unchecked")
    assert "capacity" not in found["values"]


def test_a_value_outside_its_usual_range_gets_a_caution():
    (found,) = results(DESIGN.replace("200 kPa", "200 MPa"))
    assert (found["status"], notes(found)["implausible"]) == ("caution", "caution")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("alpha", "alhpa", "d.yaml:2:12: unknown key `alhpa`|Did you mean `alpha`"),
        ("200 kPa", "200", "`200` has no unit|`200 kPa`"),
        ("200 kPa", "-200 kPa", "must be more than zero"),
        ("35 deg", "35", "`35 deg`"),
        ("35 deg", "35 m", "does not convert to deg"),
        ("phi:", "loose: maybe, phi:", "is not yes or no"),
        ("loads:", "inputs: {finish: ruogh}\nloads:", "Did you mean `rough`"),
    ],
)
def test_slips_in_a_design(old, new, said):
    message = refusal(DESIGN.replace(old, new))
    assert [words for words in said.split("|") if words not in message] == []


def test_a_key_is_known_if_any_listed_standard_declares_it():
    assert "unknown key `phi`" in refusal(DESIGN, "-s", "road-current")
    (found,) = results(DESIGN, "--path", MAKER.parent, standards=["road-current"])
    assert (
        found["values"]
        == results(
            PLAIN,
            standards=["road-current"],
        )[0]["values"]
    )


def test_a_section_decides_the_default_run():
    def ran(design):
        return {each["standard"] for each in results(design, "--path", MAKER.parent, standards=())}

    assert {"maker", "road-current"} <= ran(DESIGN)
    assert "maker" not in ran(DESIGN.replace("approval: {alpha: 200 kPa}\n", ""))
    assert ran(SLAB_DESIGN) == {"slab"}


def test_a_word_of_one_standard_gives_no_value_under_another():
    mine, other = results(DESIGN.replace("prebored", "マイクロパイル"), standards=[MAKER, "road-current"])
    assert values(mine)["grade"] == "light"
    assert (other["status"], "capacity" in other["values"]) == ("not_applicable", False)


def test_a_soil_of_one_standard_keeps_its_common_class_under_another():
    mine, other = results(DESIGN.replace("clay", "腐植土"), standards=[MAKER, "road-current"])
    _, as_clay = results(standards=[MAKER, "road-current"])
    assert (values(mine)["shaft"], other["values"]) == (approx(3600), as_clay["values"])


def test_values_go_by_path_and_names_and_defaults_by_standard():
    rule = "rules: {capacity: {unit: kN, formula: k * 1 m2, SOURCE}}"
    one = own("one", "inputs: {k: {unit: MPa, path: approval.alpha}}\n" + rule)
    two = own("two", "inputs: {k: {unit: kPa, path: inputs.beta, default: 7 kPa}}\n" + rule)
    found = results(standards=[one, two, MAKER])
    assert [values(each)["capacity"] for each in found] == approx([200, 7, 12840])
    length = own("length", "inputs: {k: {unit: m, path: approval.alpha}}\n" + rule.replace("1 m2", "1 kN/m"))
    assert "`approval.alpha` is in m here, but in kPa in" in refusal(DESIGN, "-s", MAKER, "-s", length)


@pytest.mark.parametrize("key", ["copy", "json", "model_config", "schema", "stated", "declared", "係数"])
def test_any_name_can_be_a_key(key):
    standard = own(
        "any", f"inputs: {{k: {{path: {key}.{key}}}}}\nrules: {{capacity: {{unit: kN, formula: k * 1 kN, SOURCE}}}}"
    )
    assert values(results(f"{key}: {{{key}: 3}}", standards=[standard])[0])["capacity"] == 3


def test_a_standards_cap_applies_to_a_converted_N_unless_the_design_has_its_own():
    def tips(blows, more=""):
        found = results(DESIGN.replace("N: 30", f"N: {blows}") + more, standards=[MAKER, "road-current"])
        assert (
            found[1]
            == results(
                PLAIN.replace("N: 30", f"N: {blows}") + more,
                standards=["road-current"],
            )[0]
        )
        return values(found[0])["tip"] / 300

    assert [tips("50/20"), tips("50/10"), tips("120"), tips("50/10", "  spt_cap: 60")] == approx([75, 100, 120, 60])


def test_the_cap_reaches_a_layers_mean_a_sweep_and_a_standard_that_is_used():
    layers = LAYERS.replace("N: 30,", "fines: 0 %,")
    design = f"{HEAD}ground:\n  layers: {layers}\n  spt: [{{depth: 5 m, N: 20}}, {{depth: 9 m, N: 50/5}}]\n"
    assert values(results(design)[0])["tip"] == approx(300 * 60)
    outer = own(
        "outer",
        USES + "rules: {capacity: {unit: kN, formula: 'm.tip + at(N, 9 m) * 1 kN', SOURCE}}",
    )
    assert values(results(design, standards=[outer])[0])["capacity"] == approx(300 * 60 + 35)
    rows = cli("sweep", "d.yaml", "-s", outer, "--vary", "ground.layers[2].N=50/20,50/10", "--format", "csv").rows()
    assert [float(row["capacity [kN]"]) for row in rows] == approx([300 * 75 + 50, 300 * 100 + 50])


def test_a_question_of_its_own_needs_no_pile_and_no_ground():
    (found,) = results(SLAB_DESIGN, standards=[SLAB])
    assert found["question"] == "sliding"
    assert found["values"]["angle"] == {"value": approx(0.4636476), "unit": "rad"}
    assert "slab 26.57 150 ok NG" in " ".join(cli("compare", "d.yaml", "-s", SLAB).out.split())
    assert "`pile` is missing" in refusal(SLAB_DESIGN, "-s", SLAB, "-s", "road-current")
    assert "`pile` is missing" in cli("size", "d.yaml", "-s", SLAB, "--load", "1 kN").err


def test_checks_are_apart_from_the_status():
    (found,) = results(DESIGN.replace("3000 kN", "3000 kN, pull: 2400 kN"))
    assert (found["status"], found["verdict"]) == ("ok", "NG")
    keys = ("check", "case", "demand", "limit", "unit", "ratio", "verdict")
    assert [[each[key] for key in keys] for each in found["checks"]] == [
        ["push", None, 3000, approx(4280), "kN", approx(3000 / 4280), "OK"],
        ["pull", None, 2400, approx(1920), "kN", approx(1.25), "NG"],
    ]
    assert [cli("compare", "d.yaml", "-s", MAKER, *strict).code for strict in ([], ["--strict"])] == [0, 1]


@pytest.mark.parametrize(
    ("loads", "verdicts", "verdict"),
    [
        ("normal: 4280 kN", ["OK"], "OK"),
        ("normal: 4280.01 kN", ["NG"], "NG"),
        ("pull: 1 kN", ["unchecked", "OK"], "unchecked"),
        ("pull: 9000 kN", ["unchecked", "NG"], "NG"),
    ],
)
def test_the_verdict(loads, verdicts, verdict):
    (found,) = results(DESIGN.replace("normal: 3000 kN", loads))
    assert ([each["verdict"] for each in found["checks"]], found["verdict"], found["status"]) == (
        verdicts,
        verdict,
        "ok",
    )
    assert ("unchecked" in notes(found)) == ("unchecked" in verdicts)


def test_a_narrow_NG_is_not_shown_as_one():
    write(DESIGN.replace("3000 kN", "4281 kN"))
    assert "1.0002 NG" in " ".join(cli("compare", "d.yaml", "-s", MAKER).out.split())


def test_an_NG_in_a_standard_that_is_used_is_a_caution():
    outer = own(
        "outer",
        USES + "rules: {capacity: {unit: kN, formula: m.tip, SOURCE}}",
    )
    assert notes(results(DESIGN.replace("3000 kN", "9000 kN"), standards=[outer])[0])["check_fails"] == "caution"


def test_sweep_varies_every_kind_of_input_and_agrees_with_compare():
    vary = ["alpha=200kPa,600kPa", "inputs.finish=smooth,rough", "ground.layers[1].loose=false,true"]
    vary += ["ground.layers[2].phi=30deg:45deg:7.5deg", "pile.method=prebored,micropile"]
    rows = cli("sweep", write(DESIGN), "-s", MAKER, *(f"--vary={each}" for each in vary), "--format", "csv").rows()
    assert len(rows) == 48
    for row in rows[::5]:
        layers = LAYERS.replace("N: 6", f"N: 6, loose: {row['ground.layers[1].loose']}")
        layers = layers.replace("35 deg", f"{row['ground.layers[2].phi [rad]']} rad")
        head = HEAD.replace("200 kPa", f"{row['approval.alpha [kN/m^2]']} kPa").replace("prebored", row["pile.method"])
        (found,) = results(f"{head}inputs: {{finish: {row['inputs.finish']}}}\nground: {{layers: {layers}}}")
        assert [row[key] for key in ("status", "verdict", "grade", "is_long")] == [
            found["status"], found["verdict"], values(found)["grade"], "false",
        ]  # fmt: skip
        assert float(row["capacity [kN]"] or 0) == approx(values(found).get("capacity", 0))
        assert set(row["notes"].split()) == notes(found).keys()


@pytest.mark.parametrize(
    ("setting", "capacity"),
    [
        ("alpha=100 kPa", 8340),
        ("approval.alpha=100 kPa", 8340),
        ("beta.default=5 kPa", 14760),
        ("bond[rough,N>=10].k=1", 11040),
        ("wedge[40 deg].k=3", 15840),
    ],
)
def test_set_and_diff(setting, capacity):
    base, draft = results(DESIGN, "--set", setting)
    assert (values(draft)["capacity"], draft["draft"]) == (approx(capacity), True) and draft["digest"] != base["digest"]
    effect = cli("diff", MAKER, "--set", setting, "--design", "d.yaml", "--format", "json").json()["effect"]
    assert [part["amount"] for part in effect["parts"]] == approx([capacity - 12840])


def test_diff_puts_a_new_cap_and_a_moved_band_each_on_its_own_part():
    text = (
        MAKER.read_text()
        .replace("value: 100", "value: 60")
        .replace("N < 10, 1", "N < 5, 1")
        .replace("N >= 10", "N >= 5")
    )
    design = write(DESIGN.replace("N: 30", "N: 50/20"))
    found = cli("diff", MAKER, write(text, "new.yaml"), "--design", design, "--format", "json").json()
    parts = {part["changes"][0].partition("[")[0]: part["amount"] for part in found["effect"]["parts"]}
    assert parts == approx({"spt_cap": -15 * (300 + 120), "bond": 240})


def test_diff_and_audit_know_of_checks_and_inputs():
    found = cli("diff", MAKER, "--set", "push.limit=capacity / 2", "--format", "json").json()
    assert [(each["name"], each["kind"]) for each in found["changes"]] == [("push", "check")]
    items = cli("audit", MAKER, "--design", write(DESIGN), "--format", "json").json()["items"]
    assert {("check", "push"), ("input", "beta"), ("cell", "wedge[30 deg].k")} <= {
        (i["kind"], i["name"]) for i in items
    }
    assert not {("check", "pull"), ("constant", "spt_cap")} & {(i["kind"], i["name"]) for i in items}


def test_a_fork_has_the_digest_of_its_original():
    assert cli("fork", MAKER, "-o", "copy.yaml").code == 0
    original, copy = results(standards=[MAKER, "copy.yaml"])
    assert (copy["digest"], copy["draft"]) == (original["digest"], False)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_init_writes_a_place_for_each_input(lang):
    assert cli("init", "-s", MAKER, "--lang", lang).code == 0
    text = Path("design.yaml").read_text(encoding="utf-8")
    (empty,) = results(text)
    assert notes(empty).items() >= {"missing_alpha": "missing_input"}.items()
    book = openpyxl.load_workbook("design.xlsx")
    heads = [cell.value for cell in book.worksheets[0][1]]
    book.worksheets[0].cell(4, heads.index("内部摩擦角 [deg]" if lang == "ja" else "phi [deg]") + 1, 35)
    book.save("design.xlsx")
    assert values(results(text.replace("alpha:", "alpha: 200 kPa"))[0])["tip"] == approx(200 * 50 * 1.5)


def test_init_for_a_standard_with_no_pile():
    assert cli("init", "-s", SLAB).code == 0
    assert yaml.safe_load(Path("design.yaml").read_text())["slab"] == {
        "weight": None,
        "thrust": None,
        "base": {"friction": None},
    }
    assert "pile" not in Path("design.yaml").read_text() and not Path("design.xlsx").exists()


def test_the_schemas():
    def faults(kind, text, *options):
        schema = json.loads(cli("schema", kind, *options).out)
        return list(jsonschema.Draft202012Validator(schema).iter_errors(yaml.safe_load(text)))

    assert not faults("standard", MAKER.read_text()) and not faults("standard", SLAB.read_text())
    assert not faults("design", DESIGN, "-s", MAKER) and not faults("design", SLAB_DESIGN, "--path", SLAB.parent)
    assert faults("design", DESIGN) and faults("design", DESIGN.replace("200 kPa", "200"), "-s", MAKER)


@pytest.mark.parametrize(("standard", "design"), [(MAKER, DESIGN), (SLAB, SLAB_DESIGN)], ids=["maker", "slab"])
def test_every_page_can_be_made(standard, design):
    write(design)
    for name in ("r.html", "r.xlsx"):
        assert cli("report", "d.yaml", "-s", standard, "-o", name, "--lang", "ja").code == 0
    assert "照査" in Path("r.html").read_text(encoding="utf-8")
    assert cli("compare", "d.yaml", "-s", standard, "--format", "csv").rows()[0]["verdict"] in ("OK", "NG")
    assert "Checks" in cli("show", standard).out and "Demand" in cli("explain", "d.yaml", "-s", standard).out
    assert cli("check", "d.yaml", "-s", standard).out == "d.yaml: ok\n"


def test_impact_over_a_table_with_a_standards_own_columns():
    write("bottom [m],soil,N,phi [deg]\n4,clay,6,\n20,sand,30,35\n", "t.csv")
    write(
        "method,diameter [m],tip_depth [m],layers,先端支持力係数 [kPa]\n"
        "prebored,1,10,t.csv,200\nprebored,1,10,t.csv,100\n",
        "designs.csv",
    )
    frame = kijun.impact("designs.csv", MAKER, settings=["beta.default=5 kPa"], lengths=False)
    assert list(frame["capacity [kN]"]) == approx([14760, 10260])


def test_the_python_api(monkeypatch):
    with pytest.raises(kijun.KijunError, match="unknown key"):
        kijun.load_design(write(DESIGN))
    assert kijun.compare(kijun.load_design("d.yaml", MAKER), MAKER).to_dict()["results"] == results()
    monkeypatch.setenv("KIJUN_PATH", str(MAKER.parent))
    assert kijun.compare(kijun.load_design("d.yaml"), "maker").to_dict()["results"] == results()


def test_a_loaded_design_is_read_again_for_a_standard_that_wants_more_of_its_columns():
    write("bottom [m],soil,N,loose\n4,clay,6,yes\n20,sand,30,no\n", "t.csv")
    design = kijun.load_design(write(PILE + "ground: {layers: t.csv}"))
    assert values(kijun.compare(design, MAKER).to_dict()["results"][0])["shaft"] == approx(3600)
