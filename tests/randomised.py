"""Seeded designs whose depths and values often fall exactly on boundaries and thresholds."""

import random

METHODS = [
    "driven_open",
    "driven_closed",
    "vibro",
    "cast_in_place",
    "inner_excavation",
    "soil_cement",
    "rotary",
    "prebored",
]
BLOWS = [0, 2, 3, 4, 5, 9, 15, 20, 29, 30, 40, 50, 50, 64, 90]


def random_design(seed, gaps=True, spt=False):
    """Plain numbers in m and kPa. With `gaps`, some layers lack an N."""
    r = random.Random(seed)
    layers, bottom = [], 0.0
    while bottom < 12 or (len(layers) < 9 and r.random() < 0.8):
        bottom = round(bottom + r.choice([0.3, 0.6, 1, 1.5, 3, 5, 6.2]), 1)
        layer = {"bottom": bottom, "soil": r.choices(["clay", "sand", "gravel", "rock", "other"], [6, 6, 5, 1, 1])[0]}
        layer |= {"N": r.choice(BLOWS)} if not gaps or r.random() < 0.93 else {}
        layer |= {r.choice(["c", "qu"]): r.choice([20, 60, 150, 400, 900])} if r.random() < 0.3 else {}
        layer |= {r.choice(["E_plate", "E_borehole", "E_lab"]): r.choice([2e3, 9e3, 4e4])} if r.random() < 0.2 else {}
        layers.append(layer)
    D = r.choice([0.5, 0.7, 0.8, 1.0, 1.5, 2.0])
    tip = (
        r.choice([layer["bottom"] for layer in layers if layer["bottom"] > 4])
        if r.random() < 0.3
        else round(r.uniform(4, bottom), 1)
    )
    pile = {"method": r.choice(METHODS), "diameter": D, "head_depth": r.choice([0, 1, 2.3]), "tip_depth": tip}
    pile |= {"column_diameter": D + 0.25, "wing_diameter": 2 * D, "bending_stiffness": round(1e6 * D**4)}
    pile |= {key: 0.5 * D for key in ("root_length", "min_embedment", "wing_opening") if r.random() < 0.4}
    ground = {"layers": layers} | (
        {"bearing_top": round(max(tip + r.uniform(-8, 2), 0), 1)} if r.random() < 0.3 else {}
    )
    if spt:
        ground["spt"] = [{"depth": z + 0.15, "N": r.choice(BLOWS)} for z in range(1, int(bottom)) if r.random() < 0.8]
    return {"pile": pile, "ground": ground}


_STRESSES = {"c", "qu", "E_plate", "E_borehole", "E_lab"}


def with_units(data, length=("m", 1), stress=("kPa", 1), key=""):
    """The same design as a file would hold it."""
    if isinstance(data, dict):
        return {name: with_units(child, length, stress, name) for name, child in data.items()}
    if isinstance(data, list):
        return [with_units(child, length, stress) for child in data]
    if isinstance(data, str) or key == "N":
        return data
    unit, size = ("kN*m^2", 1) if key == "bending_stiffness" else stress if key in _STRESSES else length
    return f"{data / size:.15g} {unit}"
