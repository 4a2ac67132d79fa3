"""A made-up pier with three load cases, and changes to it."""

import copy

from support import design_of, result

STABILITY = "road-stability"
PIER = {
    "pile": {"method": "cast_in_place", "diameter": "1 m", "head_depth": "2 m", "tip_depth": "22 m"},
    "ground": {
        "water_depth": "4 m",
        "layers": [
            {"bottom": "10 m", "soil": "sand", "N": 10, "unit_weight": "18 kN/m3", "DE": "1/3"},
            {"bottom": "20 m", "soil": "sand", "N": 20, "unit_weight": "19 kN/m3"},
            {"bottom": "40 m", "soil": "sand", "N": 50, "unit_weight": "20 kN/m3"},
        ],
    },
    "foundation": {
        "grid": {"x": ["-3 m", "0 m", "3 m"], "y": ["-1.5 m", "1.5 m"]},
        "cases": [
            {"name": "still", "condition": "normal", "V": "9000 kN", "H": "0 kN", "M": "0 kN*m"},
            {"name": "along", "condition": "seismic", "V": "9000 kN", "H": "1500 kN", "M": "9000 kN*m"},
            {"name": "across", "condition": "seismic", "direction": "y", "liquefied": "true"}
            | {"V": "9000 kN", "H": "1500 kN", "M": "9000 kN*m"},
        ],
        "section": {"young_modulus": "2.5e7 kPa", "concrete_strength": "24 MPa", "yield_strength": "345 MPa"}
        | {"bars": [{"count": 20, "area": "790 mm2", "cover": "150 mm"}]},
    },
}


def pier(**changes):
    """Keys are paths joined by two underscores. None removes one."""
    data = copy.deepcopy(PIER)
    for path, value in changes.items():
        *above, last = (int(key) if key.isdigit() else key for key in path.split("__"))
        holder = data
        for key in above:
            holder = holder[key]
        holder.pop(last) if value is None else holder.__setitem__(last, value)
    return data


def run(data, standard=STABILITY):
    return result(standard, design_of(data, standards=[standard]))


def checks(found):
    return {(each.case, each.check.name): each for each in found.checks}
