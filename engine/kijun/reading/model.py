"""pydantic models over a tree, with their faults as problems at the right line."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationError, ValidationInfo, WithJsonSchema

from kijun.base.errors import KijunError, Problem, brief, error, suggest
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.reading.tree import Tree

# The format of design files and of the JSON that Kijun writes.
FORMAT = 1
NAME = r"[^\W\d_]\w*"
KEYWORDS = frozenset({"and", "or", "not", "in"})
NAME_RULE = Text(
    "A name starts with a letter, and has letters, digits and `_`.",
    "名前は文字で始まり、文字・数字・`_` からなります。",
)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=False)


M = TypeVar("M", bound=Model)
Schema = Mapping[str, object]
# One item of a pydantic `ValidationError`.
_Fault = Mapping[str, Any]
# The annotations of a field: how it is read, and how JSON Schema describes it.
Reading = tuple[PlainValidator, WithJsonSchema]


def read_as(parse: Callable[[object], object], schema: Schema) -> Reading:
    return read_by_key(lambda value, _: parse(value), schema)


def read_by_key(parse: Callable[[object, str], object], schema: Schema) -> Reading:
    """For a `parse` that is also told the field's key."""

    def checked(value: object, info: ValidationInfo) -> object:
        try:
            return parse(value, info.field_name or "")
        except KijunError as raised:
            raise ValueError(raised) from None

    return PlainValidator(checked), WithJsonSchema(dict(schema))


def as_written(schema: Schema) -> Reading:
    """For what is read later, from the tree."""
    return read_as(lambda value: value, schema)


def matching(pattern: str, remedy: Text, in_schema: bool = True) -> Reading:
    def parse(value: object) -> str:
        words = normalise(scalar(value))
        if not re.fullmatch(pattern, words) or words in KEYWORDS or len(words) > 80:
            raise error(Text(f"`{brief(value)}` cannot be used here", f"`{brief(value)}` はここでは使えません"), remedy)
        return words

    return read_as(parse, {"type": "string"} | ({"pattern": f"^{pattern}$"} if in_schema else {}))


def scalar(value: object) -> str:
    if not isinstance(value, str):
        raise error(
            Text("one value is expected here", "ここには値を 1 つ書きます"),
            Text("Write it after the colon, without brackets.", "コロンの後に、括弧を付けずに書いてください。"),
        )
    return value


def read_wording(value: object) -> Text:
    if isinstance(value, str):
        return Text(value, value)
    if (
        isinstance(value, dict)
        and value
        and set(value) <= {"ja", "en"}
        and all(isinstance(v, str) for v in value.values())
    ):
        return Text(value.get("en") or value.get("ja", ""), value.get("ja") or value.get("en", ""))
    raise error(
        Text("this should be text, or text in two languages", "文、または 2 か国語の文を書きます"),
        Text(
            "Write `{ja: …, en: …}`, and quote text that has a comma.",
            "`{ja: …, en: …}` と書き、コンマを含む文は引用符で囲みます。",
        ),
    )


def format_up_to(latest: int) -> Reading:
    known = range(1, latest + 1)

    def parse(value: object) -> int:
        if (written := normalise(scalar(value))) not in map(str, known):
            formats = f"formats 1 to {latest}" if latest > 1 else "format 1"
            raise error(
                Text(f"this Kijun reads {formats}, not {brief(value)}", f"形式 {brief(value)} は読めません"),
                Text(
                    f"Upgrade Kijun, or write `format: {latest}`.",
                    f"Kijun を更新するか、`format: {latest}` としてください。",
                ),
            )
        return int(written)

    return read_as(parse, {"enum": list(known)})


_STRING = {"type": "string"}
_BOTH = {"type": "object", "properties": {"ja": _STRING, "en": _STRING}, "additionalProperties": False}
Wording = Annotated[Text, *read_as(read_wording, {"anyOf": [_STRING, _BOTH]})]
Format = Annotated[int, *format_up_to(FORMAT)]
Name = Annotated[str, *matching(NAME, NAME_RULE, in_schema=False)]
Written = Annotated[str, *read_as(scalar, {"type": ["string", "number", "boolean"]})]


def validate(model: type[M], tree: Tree) -> M:
    if tree.value is None and tree.key is None:
        remedy = Text("Write keys and values, as `name: value`.", "`名前: 値` の組を書いてください。")
        raise error(Text("there is nothing here", "何も書かれていません"), remedy, tree.place)
    try:
        return model.model_validate(tree.plain())
    except ValidationError as failure:
        faults = failure.errors(include_url=False, include_input=False)
        # A comma that has cut a number in two is the cause of whatever else is wrong with its halves.
        cut = {fault["loc"][:-1] for fault in faults if _is_cut(tree, fault)}
        faults = [fault for fault in faults if fault["loc"][:-1] not in cut or _is_cut(tree, fault)]
        # A misspelt key is reported as unknown. That it is also missing says nothing more.
        misspelt = {
            (*fault["loc"][:-1], suggest(str(fault["loc"][-1]), _keys(model, fault["loc"][:-1])))
            for fault in faults
            if fault["type"] == "extra_forbidden"
        }
        kept = [
            fault
            for fault in faults[:50]
            if fault["type"] != "missing"
            or (*fault["loc"][:-1], suggest(str(fault["loc"][-1]), [str(fault["loc"][-1])])) not in misspelt
        ]
        raise KijunError(*(_problem(model, tree, fault) for fault in kept or faults[:1])) from None


def _is_cut(tree: Tree, fault: _Fault) -> bool:
    path = fault["loc"]
    return fault["type"] == "extra_forbidden" and str(path[-1])[:1].isdigit() and tree.find(*path).value is None


_SHAPES = {
    "model_type": Text("keys and values, as `name: value`", "`名前: 値` の組"),
    "dict_type": Text("keys and values, as `name: value`", "`名前: 値` の組"),
    "list_type": Text("a list, as `[a, b]` or lines that start with `- `", "`[a, b]` または `- ` で始まる行のリスト"),
    "too_short": Text("a list that is not empty", "空でないリスト"),
    "too_long": Text("a shorter list", "もっと短いリスト"),
    "string_type": Text("one piece of text", "文字列 1 つ"),
    "bool_parsing": Text("`true` or `false`", "`true` または `false`"),
    "bool_type": Text("`true` or `false`", "`true` または `false`"),
}


def _problem(model: type[Model], tree: Tree, fault: _Fault) -> Problem:
    path, kind, context = fault["loc"], fault["type"], fault.get("ctx", {})
    node = tree.find(*path)
    name = brief(next((step for step in reversed(path) if isinstance(step, str) and step != "[key]"), ""))
    if kind == "extra_forbidden":
        remedy = suggest(name, _keys(model, path[:-1]))
        if _is_cut(tree, fault):
            remedy = Text("Inside { }, a comma ends a value: leave it out.", "{ } の中ではコンマで値が終わります。")
        return Problem(
            Text(f"unknown key `{name}`", f"`{name}` というキーはありません"), remedy, node.key or node.place
        )
    if kind == "missing":
        return Problem(
            Text(f"`{name}` is missing", f"`{name}` がありません"),
            Text(f"Add `{name}: …` here.", f"ここに `{name}: …` を追加してください。"),
            node.head,
        )
    prefix = f"{name}: " if name else ""
    raised = next(iter(context["error"].args), None) if kind == "value_error" else None
    if isinstance(raised, KijunError):
        first = raised.problems[0]
        return replace(first, cause=prefix + first.cause, place=first.place or node.head)
    if kind == "literal_error":
        written = brief(node.plain())
        choices = context["expected"].split("'")[1::2]
        cause = Text(f"`{written}` is not allowed here", f"`{written}` はここでは使えません")
        return Problem(prefix + cause, suggest(written, choices), node.head)
    shape = _SHAPES.get(kind) or Text(fault["msg"], fault["msg"])
    return Problem(
        prefix + Text("this has the wrong form", "書き方が違います"),
        Text(f"Write {shape.en}.", f"{shape.ja}を書いてください。"),
        node.head,
    )


def _keys(model: type[Model], path: tuple[str | int, ...]) -> list[str]:
    for step in path:
        for name, field in model.model_fields.items():
            if step == (field.alias or name):
                model = next(_models_in(field.annotation), model)
                break
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: object) -> Iterator[type[Model]]:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, Model):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
