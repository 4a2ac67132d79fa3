"""For each shipped standard, a design on which it gives a value."""

from pathlib import Path

import yaml

from support import EXAMPLES, LIBRARY


def example(name):
    return lambda: EXAMPLES / name


def approved():
    data = yaml.safe_load((EXAMPLES / "pier.yaml").read_text(encoding="utf-8"))
    data["approval"] = {"alpha": "250 kPa", "beta": "10/3 kPa", "gamma": 0.5, "above": 4, "below": 1}
    data["approval"] |= {"N_max": 60, "Ns_max": 30, "qu_max": "200 kPa"}
    Path("approved.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
    return Path("approved.yaml")


_BY_QUESTION = {"subgrade": "foundation.yaml", "bending": "liquefied-pier.yaml", "limit_capacity": "building.yaml"}
_BY_QUESTION |= {"stability": "liquefied-pier.yaml", "liquefaction": "liquefaction.yaml", "axial": "pier.yaml"}
EVERY_STANDARD = {each.id: example(_BY_QUESTION[each.question.name]) for each in LIBRARY.all()}
EVERY_STANDARD |= {"rail-2012": example("foundation.yaml"), "building-approved": approved}
