"""The form: the inputs that the chosen standards declare, as fields and tables."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from kijun.base.errors import KijunError
from kijun.base.text import Text, as_text
from kijun.design.foundation import ONLY_CONDITION
from kijun.standard.entries import Analysis
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import CASES, LOADS, Input, Vocabulary
from kijun.web.fields import Cells, Field, Json, at
from kijun.web.needs import Needs

_SECTIONS = {
    "pile": Text("Pile", "杭"),
    "ground": Text("Ground", "地盤"),
    "loads": Text("Load on one pile", "杭 1 本あたりの荷重"),
    "factors": Text("Resistance factors", "地盤抵抗係数"),
    "lateral": Text("Horizontal springs", "水平方向地盤反力係数の条件"),
    "foundation": Text("Foundation", "基礎"),
    "site": Text("Site", "敷地"),
    "liquefaction": Text("Liquefaction", "液状化の判定条件"),
    "approval": Text("Numbers of the certificate", "認定値"),
}
# Beyond this a pile's position was probably typed in mm.
_REACH = (-100.0, 100.0)
_OTHER = Text("Further inputs", "その他の入力")
_GRID = [
    Field(
        axis,
        Text(f"Piles at {axis} (as -1.5, 1.5)", f"杭の {axis} 座標（例: -1.5, 1.5）"),
        "m",
        is_list=True,
        usual=_REACH,
    )
    for axis in "xy"
]
_ROWS = [Field("x", as_text("x"), "m", usual=_REACH), Field("piles", Text("Piles", "本数"))]
_BARS = [
    Field("count", Text("Bars", "鉄筋の本数")),
    Field("area", Text("Area of one", "1 本の断面積"), "mm2"),
    Field("cover", Text("Depth to their centres", "鉄筋中心までの距離"), "mm"),
]
_TESTS = Field("load_tests", Text("Load tests", "載荷試験の結果"), "kN", is_list=True)


def needs_of(standards: Sequence[Standard], cells: Cells) -> list[Needs]:
    words: dict[str, str | None] = {}
    for known in (each for each in cells.vocabulary.per("design") if each.words and each.path and each.default is None):
        with suppress(KijunError):
            written = at(cells.tree, known.path.split("."))
            words[known.key] = cells.vocabulary.read_word(str(written.value), known.words) if written else None
    # A word that is not given yet, unlike one that is optional, rules nothing out.
    words = {key: word for key, word in words.items() if word or not cells.vocabulary.inputs[key].required}
    return [Needs(each, words) for each in standards]


def wanted(needs: Sequence[Needs], vocabulary: Vocabulary) -> list[Input]:
    keys = {key for each in needs for key in each.inputs}
    return [known for key, known in vocabulary.inputs.items() if key in keys and known.path]


def sections(needs: Sequence[Needs], cells: Cells, from_log: Mapping[str, float]) -> list[Json]:
    """A field stays while it has a value, even if nothing reads it. `rare` ones take the place of what is computed."""
    vocabulary, read = cells.vocabulary, wanted(needs, cells.vocabulary)
    has_pile = any(each.standard.reads_pile for each in needs)
    found: dict[str, list[Json]] = {"ground": [], "foundation": []}
    for known in vocabulary.per("design"):
        path, field = known.path.split("."), Field.of(known, vocabulary)
        is_given = bool(known.path) and at(cells.tree, path) is not None
        is_needed = known in read or (has_pile and known.section == "pile" and known.required)
        if (is_given or is_needed) and not known.path.startswith(f"{LOADS}."):
            cell = cells.cell(field, path, field.shown(from_log.get(known.key, known.default)))
            rare = known.tie is not None and not is_given and known.section == "foundation"
            found.setdefault(known.section if known.section in _SECTIONS else "", []).append(
                field.heading(cells.lang) | cell | {"rare": rare}
            )
    if any("load_test_count" in each.inputs for each in needs):
        found.setdefault("site", []).append(_TESTS.heading(cells.lang) | cells.cell(_TESTS, ["site", _TESTS.key]))
    if _analyses(needs, "pile_group") or at(cells.tree, ["foundation", "grid"]):
        found["foundation"][:0] = [f.heading(cells.lang) | cells.cell(f, ["foundation", "grid", f.key]) for f in _GRID]
    titles = _SECTIONS | {"": _OTHER}
    return [
        {"key": key, "title": title(cells.lang), "fields": found[key]} for key, title in titles.items() if key in found
    ]


def _analyses(needs: Sequence[Needs], method: str) -> bool:
    return any(isinstance(entry, Analysis) and entry.method == method for each in needs for entry in each.reached)


def case_fields(vocabulary: Vocabulary) -> list[Field]:
    inputs = sorted(vocabulary.per("case"), key=lambda known: (known.kind != "word", known.kind == "condition"))
    condition, *rest = {known.last_key: Field.of(known, vocabulary, short=True) for known in inputs}.values()
    direction = Field("direction", Text("Direction", "方向"), choices={axis: as_text(axis) for axis in "xy"})
    return [Field("name", Text("Case", "ケース名")), condition, direction, *rest]


def list_fields(name: str, vocabulary: Vocabulary) -> list[Field]:
    return case_fields(vocabulary) if name == "cases" else {"rows": _ROWS, "bars": _BARS}[name]


LISTS = {"cases": CASES.split("."), "rows": ["foundation", "rows"], "bars": ["foundation", "section", "bars"]}


def lists(needs: Sequence[Needs], cells: Cells) -> Iterator[Json]:
    """The tables of a foundation. A design's only loads are shown as its one case."""
    for name, path in LISTS.items():
        fields, written = list_fields(name, cells.vocabulary), at(cells.tree, path)
        rows = [
            [cells.cell(f, [*path, n, f.key], "x" * (f.key == "direction")) for f in fields]
            for n in range(len(written.items) if written else 0)
        ]
        if name == "cases" and not rows and at(cells.tree, LOADS.split(".")):
            rows = [[cells.cell(f, [*LOADS.split("."), f.key], ONLY_CASE.get(f.key, "")) for f in fields]]
        if rows or name == "cases" or (name == "bars" and _analyses(needs, "concrete_circle")):
            yield {"name": name, "heads": [f.heading(cells.lang) for f in fields], "rows": rows}


ONLY_CASE = {"name": "1", "condition": ONLY_CONDITION, "direction": "x"}
