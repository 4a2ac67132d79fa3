"""JSON Schemas, generated from the models, for editors and for `check`."""

import json
from functools import cache
from typing import Any

from kijun.design.models import DesignFile, LayerRow, SptRow
from kijun.language.models import SECTIONS, StandardFile

KINDS = ("standard", "design")


def schema_file(kind: str) -> str:
    return f"kijun-{kind}.schema.json"


def schema_line(kind: str) -> str:
    """The comment by which an editor with the YAML language server finds the schema beside a file."""
    return f"# yaml-language-server: $schema={schema_file(kind)}"


@cache
def schema(kind: str) -> dict[str, Any]:
    made = _standard() if kind == "standard" else _design()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **made, "title": f"Kijun {kind}"}


def schema_text(kind: str) -> str:
    return json.dumps(schema(kind), indent=1) + "\n"


def _design() -> dict[str, Any]:
    made = DesignFile.model_json_schema()
    for key, model in (("layers", LayerRow), ("spt", SptRow)):
        made["$defs"]["GroundSection"]["properties"][key]["anyOf"][0]["items"] = model.model_json_schema()
    return made


def _standard() -> dict[str, Any]:
    """An entry is whole only in a file that extends nothing. Elsewhere it may be a patch, or null to remove it."""
    made = StandardFile.model_json_schema()
    del made["description"]
    whole = {}
    for section in SECTIONS:
        reference = made["properties"][section]["additionalProperties"]
        entry = made["$defs"][reference["$ref"].rpartition("/")[2]]
        whole[section] = {
            "additionalProperties": {"type": "object", "required": [*entry.pop("required", []), "source"]}
        }
        entry["properties"] = {key: {"anyOf": [field, {"type": "null"}]} for key, field in entry["properties"].items()}
        made["properties"][section]["additionalProperties"] = {"anyOf": [reference, {"type": "null"}]}
    made["$defs"]["TableModel"]["properties"]["set"] = {"type": "array", "items": {"type": "object"}}
    return made | {"if": {"required": ["extends"]}, "else": {"properties": whole}}
