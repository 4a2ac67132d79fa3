"""The file format of a standard. `docs/language.md` describes each key."""

import re
from typing import Annotated, Any, Literal

from pydantic import Field

from kijun.base.errors import brief, error
from kijun.base.text import EMPTY, Text
from kijun.base.typed import normalise
from kijun.base.units import Unit, parse_unit
from kijun.language.parser import KEYWORDS, NAME
from kijun.reading.model import Format, Model, Wording, read_as, scalar

Basis = Literal["printed", "corrected", "reconstructed", "secondary", "assumed", "fitted"]
NoteLevel = Literal["info", "caution", "not_applicable", "missing_input"]

Role = Literal[
    "f_per_N", "f_per_c", "f_plateau", "qd_per_N", "qd_plateau", "qd_N_limit",
    "bH", "width_exponent", "displacement_exponent", "modulus_per_N",
]  # fmt: skip

ID = r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}"
VERSION = r"[0-9]{1,6}\.[0-9]{1,6}\.[0-9]{1,6}"


def _matching(pattern: str, remedy: Text, in_schema: bool = True) -> tuple[Any, Any]:
    def parse(value: Any) -> str:
        words = normalise(scalar(value))
        if not re.fullmatch(pattern, words) or words in KEYWORDS or len(words) > 80:
            raise error(Text(f"`{brief(value)}` cannot be used here", f"`{brief(value)}` はここでは使えません"), remedy)
        return words

    return read_as(parse, {"type": "string"} | ({"pattern": f"^{pattern}$"} if in_schema else {}))


NAME_RULE = Text(
    "A name starts with a letter, and has letters, digits and `_`.",
    "名前は文字で始まり、文字・数字・`_` からなります。",
)
Id = Annotated[
    str, *_matching(ID, Text("An id has ASCII letters, digits and `-`.", "id は半角英数字と `-` で書きます。"))
]
Version = Annotated[
    str,
    *_matching(
        VERSION, Text("A version has three numbers, as in 1.10.0.", "版は 1.10.0 のように 3 つの数で書きます。")
    ),
]
Name = Annotated[str, *_matching(NAME, NAME_RULE, in_schema=False)]
UnitText = Annotated[Unit, *read_as(lambda value: parse_unit(scalar(value)), {"type": ["string", "number"]})]
Written = Annotated[str, *read_as(scalar, {"type": ["string", "number"]})]
Row = Annotated[Any, *read_as(lambda value: value, {"type": "array"})]
Anything = Annotated[Any, *read_as(lambda value: value, {"type": "object"})]


class SourceModel(Model):
    document: str | None = None
    at: Written | None = None
    basis: Basis = "printed"
    printed: Written | None = None
    reason: Wording = EMPTY
    doubtful: bool = False


class EntryModel(Model):
    label: Wording = EMPTY
    source: SourceModel | None = None
    reference: bool = False


class ConstantModel(EntryModel):
    value: Written


class CellSource(Model):
    where: dict[str, Name | list[Name]]
    columns: list[Name] = []
    source: SourceModel


class TableModel(EntryModel):
    keys: list[Name] = Field(min_length=1, max_length=4)
    columns: dict[str, UnitText] = Field(min_length=1, max_length=30)
    rows: list[Row] = Field(min_length=1)
    unlisted: list[Name] = []
    cell_sources: list[CellSource] = Field(default=[], max_length=100)


class NoteModel(Model):
    level: NoteLevel
    code: Name
    message: Wording


class FallbackModel(Model):
    formula: Written
    note: NoteModel | None = None
    source: SourceModel | None = None


class CaseModel(Model):
    when: Written | None = None
    formula: Written | None = None
    note: NoteModel | None = None
    source: SourceModel | None = None
    step: bool = False


class SolveModel(Model):
    equation: Written
    between: list[Written] = Field(min_length=2, max_length=2)


class RuleModel(EntryModel):
    per: Literal["design", "layer"] = "design"
    unit: UnitText | None = None
    choices: list[Name] = Field(default=[], max_length=30)
    formula: Written | None = None
    condition: Written | None = None
    cases: list[CaseModel] = Field(default=[], max_length=30)
    solve: SolveModel | None = None
    fallback: FallbackModel | None = None
    cap: Written | None = None


class LimitModel(Model):
    when: Written
    level: NoteLevel
    message: Wording
    leaves_out_tests: bool = False
    source: SourceModel | None = None


class UseModel(EntryModel):
    standard: str
    given: dict[str, Written] = Field(default={}, alias="with")
    over_site: bool = False


class AnalysisModel(EntryModel):
    kind: Literal["pile_group", "steel_pipe", "concrete_circle"]
    given: dict[str, Written] = Field(alias="with")


class ExampleModel(Model):
    title: Wording
    design: Anything
    expect: dict[str, Written] = {}
    status: Literal["ok", "caution", "not_applicable", "missing_input"] | None = None
    within: Written = "0.001 %"


class Header(Model):
    format: Format
    id: Id
    version: Version
    title: Wording = EMPTY
    extends: str | None = None
    forked_from: str | None = None
    question: Name | None = None
    meaning: Wording = EMPTY
    level: Literal["mean", "nominal", "safe_side"] | None = None
    documents: dict[str, Wording] = {}
    outputs: list[Name] = []
    optional_outputs: list[Name] = []
    measured_as: Literal["R10", "Ru", "tip_limit"] | None = None
    fitted: dict[Role, str] = {}


class StandardFile(Header):
    """Only for the JSON Schema: entries are validated one by one, after `extends` has been applied."""

    uses: dict[str, UseModel] = {}
    constants: dict[str, ConstantModel] = {}
    tables: dict[str, TableModel] = {}
    analyses: dict[str, AnalysisModel] = {}
    rules: dict[str, RuleModel] = {}
    limits: dict[str, LimitModel] = {}
    examples: list[ExampleModel] = []


SECTIONS = ("uses", "constants", "tables", "analyses", "rules", "limits")
