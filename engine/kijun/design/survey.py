"""The rules by which a survey's records are read, from `survey.yaml`."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from kijun.base.units import Unit, read_quantity
from kijun.reading.folder import read_yaml
from kijun.vocabulary.terms import Input, Vocabulary


@dataclass(frozen=True)
class WaterRules:
    path: str
    sentinels: frozenset[float]
    highest: float
    spread: float
    other_code: re.Pattern[str]
    other_remark: re.Pattern[str]


@dataclass(frozen=True)
class Measure:
    """`factor` turns a sample's number into kN and m. It counts only in its `soils`, if any. `zero` also mean 0."""

    name: str
    path: str
    tag: str
    factor: float
    unit: Unit
    between: tuple[float, float]
    soils: tuple[str, ...]
    zero: tuple[str, ...]


@cache
def survey_rules() -> tuple[WaterRules, tuple[Measure, ...]]:
    rules = read_yaml(Path(__file__).with_name("survey.yaml")).plain()
    water, measures = rules["water"], []
    for name, each in rules["laboratory"].items():
        (factor, unit), (low, high) = read_quantity(each["is"], 1), map(float, each["between"])
        soils, zero = tuple(each.get("soils", ())), tuple(each.get("zero", ()))
        measures.append(Measure(name, each["path"], each["tag"], float(factor), unit, (low, high), soils, zero))
    numbers = (frozenset(map(float, water["sentinels"])), float(water["highest"]), float(water["spread"]))
    code, remark = (re.compile(water["not_groundwater"][key]) for key in ("code", "remark"))
    return WaterRules(water["path"], *numbers, code, remark), tuple(measures)


def wanted(path: str, unit: Unit, vocabulary: Vocabulary) -> Input | None:
    """The input that a survey's value goes to, if a standard of the run declares one of its kind at that path."""
    known = vocabulary.by_path.get(path)
    fits = known and not known.only_listed and (known.kind, known.unit.dimension) == ("number", unit.dimension)
    return known if fits else None
