"""The file format of a standard. `docs/language.md` describes each key."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from kijun.base.dates import read_date
from kijun.base.text import EMPTY, Keyed, Text
from kijun.base.units import LATEST_FORMAT
from kijun.reading.model import Model, Name, Wording, Written, as_written, format_up_to, matching, read_as, read_wording
from kijun.vocabulary.declarations import InputModel, WordModel

Basis = Literal["printed", "corrected", "reconstructed", "secondary", "assumed", "fitted", "definition", "computed"]
NoteLevel = Literal["info", "caution", "not_applicable", "missing_input"]

Role = Literal[
    "f_per_N", "f_per_c", "f_plateau", "qd_per_N", "qd_plateau", "qd_N_limit",
    "bH", "width_exponent", "displacement_exponent", "modulus_per_N",
]  # fmt: skip

MEASURES = {
    "R10": Keyed("R10", "R10"),
    "Ru": Keyed("Ru", "Ru"),
    "tip_limit": Keyed("tip_limit", "先端変位 0.1D までの最大荷重"),
}
ID = r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}"
VERSION = r"[0-9]{1,6}\.[0-9]{1,6}\.[0-9]{1,6}"


ID_RULE = Text("An id has ASCII letters, digits and `-`.", "id は半角英数字と `-` で書きます。")
Id = Annotated[str, *matching(ID, ID_RULE)]
Version = Annotated[
    str,
    *matching(VERSION, Text("A version has three numbers, as in 1.10.0.", "版は 1.10.0 のように 3 つの数で書きます。")),
]
Row = Annotated[object, *as_written({"type": "array"})]
Anything = Annotated[object, *as_written({"type": "object"})]
Labels = Annotated[object, *as_written({"type": ["string", "number", "boolean", "array"]})]
Parents = Annotated[object, *as_written({"type": ["string", "array"], "items": {"type": "string"}})]


class SourceModel(Model):
    document: str | None = None
    at: Written | None = None
    basis: Basis = "printed"
    printed: Annotated[Text, *read_as(read_wording, {"type": ["string", "number", "object"]})] = EMPTY
    reason: Wording = EMPTY
    doubtful: bool = False


class EntryModel(Model):
    label: Wording = EMPTY
    symbol: str = Field(default="", max_length=40)
    source: SourceModel | None = None
    reference: bool = False


class DeclarationModel(InputModel):
    source: SourceModel | None = None


class SptCapModel(Model):
    value: Written
    source: SourceModel | None = None


class ConstantModel(EntryModel):
    value: Written


class CellSource(Model):
    where: dict[str, Labels]
    columns: list[Name] = []
    source: SourceModel


class TableModel(EntryModel):
    keys: list[Name] = Field(min_length=1, max_length=4)
    columns: dict[str, Written] = Field(min_length=1, max_length=30)
    rows: list[Row] = Field(min_length=1)
    labels: dict[str, Wording] = {}
    symbols: dict[str, str] = {}
    interpolate: Name | None = None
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


class PlotModel(Model):
    line: Written | None = None
    up_to: Written | None = None


class RuleModel(EntryModel):
    per: Literal["design", "layer", "depth", "test"] = "design"
    unit: Written | None = None
    choices: list[Name] = Field(default=[], max_length=30)
    formula: Written | None = None
    condition: Written | None = None
    cases: list[CaseModel] = Field(default=[], max_length=30)
    solve: SolveModel | None = None
    fallback: FallbackModel | None = None
    cap: Written | None = None
    expected: bool = False
    labels: dict[str, Wording] = {}
    sheet: bool = True
    plot: PlotModel | None = None


class LimitModel(Model):
    when: Written
    level: NoteLevel
    message: Wording
    code: Name | None = None
    leaves_out_tests: bool = False
    in_every_case: bool = False
    restates_checks: bool = False
    source: SourceModel | None = None


class CheckModel(Model):
    demand: Written
    limit: Written
    unit: Written | None = None
    when: Written | None = None
    conclusive: Written | None = None
    label: Wording = EMPTY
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
    expect: dict[str, Labels] = {}
    verdict: Literal["OK", "NG", "unchecked"] | None = None
    status: Literal["ok", "caution", "not_applicable", "missing_input"] | None = None
    within: Written = "0.001 %"


class QuestionModel(Model):
    id: Id
    main: Name
    label: Wording = EMPTY
    columns: list[Name] = Field(default=[], max_length=6)


class ReleaseModel(Model):
    """What `release` records of an edition: its digest, and beside it what the digest leaves out."""

    edition: str
    effective: Annotated[date, *read_as(read_date, {})] | None = None
    digest: str
    measured_as: str | None = None
    leaves_out_tests: list[str] = []
    seal: str


class Header(Model):
    """`question` is the id of `own_question`, where the file states one."""

    format: Annotated[int, *format_up_to(LATEST_FORMAT)]
    id: Id
    version: Version
    title: Wording = EMPTY
    short_title: Wording = EMPTY
    extends: Parents = None
    forked_from: str | None = None
    release: ReleaseModel | None = None
    question: Id | None = None
    own_question: QuestionModel | None = None
    section: Name | None = None
    meaning: Wording = EMPTY
    field: Wording = EMPTY
    not_checked: list[Wording] = []
    level: Literal["mean", "nominal", "safe_side"] | None = None
    documents: dict[str, Wording] = {}
    outputs: list[Name] = []
    optional_outputs: list[Name] = []
    measured_as: Literal["R10", "Ru", "tip_limit"] | None = None
    fitted: dict[Role, str] = {}


class StandardFile(Header):
    """Only for the JSON Schema: entries are validated one by one, after `extends` has been applied."""

    question: Id | QuestionModel | None = None  # type: ignore[assignment]
    spt_cap: Written | SptCapModel | None = None
    inputs: dict[str, DeclarationModel] = {}
    words: dict[str, dict[str, WordModel | str | None] | list[str]] = {}
    uses: dict[str, UseModel] = {}
    constants: dict[str, ConstantModel] = {}
    tables: dict[str, TableModel] = {}
    analyses: dict[str, AnalysisModel] = {}
    rules: dict[str, RuleModel] = {}
    limits: dict[str, LimitModel] = {}
    checks: dict[str, CheckModel] = {}
    examples: list[ExampleModel] = []


KEYS = tuple(key for key in StandardFile.model_fields if key != "own_question")
SECTIONS = ("inputs", "uses", "constants", "tables", "analyses", "rules", "limits", "checks")
# Limits and checks are no values, so each have names of their own.
APART = ("limits", "checks")
