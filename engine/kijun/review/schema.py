"""JSON Schemas, generated from the models, for editors and for `check`."""

import json
from functools import cache
from typing import Any

from kijun.design.models import models_of
from kijun.standard.models import SECTIONS, StandardFile
from kijun.vocabulary.terms import Vocabulary

KINDS = ("standard", "design")


def schema_file(kind: str) -> str:
    return f"kijun-{kind}.schema.json"


def schema_line(kind: str) -> str:
    """The comment by which an editor with the YAML language server finds the schema beside a file."""
    return f"# yaml-language-server: $schema={schema_file(kind)}"


def schema_text(kind: str, vocabulary: Vocabulary) -> str:
    return json.dumps(standard_schema() if kind == "standard" else design_schema(vocabulary), indent=1) + "\n"


def _titled(made: dict[str, Any], kind: str) -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **made, "title": f"Kijun {kind}"}


def design_schema(vocabulary: Vocabulary) -> dict[str, Any]:
    models = models_of(vocabulary)
    made = models.file.model_json_schema()
    for key, model in (("layers", models.layer), ("spt", models.test)):
        made["$defs"]["GroundSection"]["properties"][key]["anyOf"][0]["items"] = model.model_json_schema()
    return _titled(made, "design")


@cache
def standard_schema() -> dict[str, Any]:
    """An entry is whole only in a file that extends nothing. Elsewhere it may be a patch, or null to remove it."""
    made = StandardFile.model_json_schema()
    del made["description"], made["properties"]["own_question"]
    whole = {}
    for section in SECTIONS:
        reference = made["properties"][section]["additionalProperties"]
        entry = made["$defs"][reference["$ref"].rpartition("/")[2]]
        required = [*entry.pop("required", []), *(["source"] if section != "inputs" else [])]
        whole[section] = {"additionalProperties": {"type": "object", "required": required}}
        entry["properties"]["format"] = {"const": 1}
        entry["properties"] = {key: {"anyOf": [field, {"type": "null"}]} for key, field in entry["properties"].items()}
        made["properties"][section]["additionalProperties"] = {"anyOf": [reference, {"type": "null"}]}
    made["$defs"]["TableModel"]["properties"]["set"] = {"type": "array", "items": {"type": "object"}}
    return _titled(made | {"if": {"required": ["extends"]}, "else": {"properties": whole}}, "standard")
