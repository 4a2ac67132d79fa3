"""The seven axial standards in plain Python, typed from the papers' tables without the YAML, as a second opinion."""

from math import inf, pi

TOL = 1e-9
DRIVEN = ("driven_open", "driven_closed", "vibro")
# Clay: (factor on c, per blow, cap). Sand: (per blow, cap).
ROAD_F = {
    "road-current": {
        "driven": ((1, 10, 150), (2, 100)),
        "vibro": ((1, 10, 150), (2, 100)),
        "cast_in_place": ((1, 10, 150), (5, 200)),
        "inner_excavation": ((0.8, 8, 100), (2, 100)),
        "soil_cement": ((1, 10, 200), (10, 200)),
    },
    "road-revised": {
        "driven": ((1, 8, 75), (10, 100)),
        "vibro": ((1, 8, 50), (2, 50)),
        "cast_in_place": ((1, 8, 80), (5, 80)),
        "inner_excavation": ((1, 5, 50), (4, 75)),
        "soil_cement": ((1, 10, 200), (10, 350)),
    },
}
# Current, proposal 1, proposal 2. Tip: sand and gravel (per blow, cap). Shaft: sand and clay (per blow, cap).
_CEMENTED = [(150, 7500, 200, 10000), (200, 10000, 200, 15000), (150, 10000, 150, 12000)]
RAIL_QD = {
    "cast_in_place": [(70, 3500, 100, 7500), (70, 3500, 70, 7500), (60, 3500, 60, 7500)],
    "inner_excavation": _CEMENTED,
    "soil_cement": _CEMENTED,
    "rotary": [(150, 7500, 150, 7500), (200, 10000, 200, 10000), (150, 10000, 150, 10000)],
}
RAIL_F = {
    "cast_in_place": [(5, 200, 10, 150), (4, 160, 8, 160), (3, 150, 6, 150)],
    "driven_open": [(2, 100, 10, 100), (5, 200, 10, 100), (3, 120, 6, 100)],
    "inner_excavation": [(2, 50, 5, 50), (2, 40, 4, 40), (1, 40, 2, 40)],
    "soil_cement": [(7, 200, 10, 200), (10, 400, 15, 200), (7, 200, 10, 200)],
    "rotary": [(2, 100, 5, 50), (4, 120, 8, 100), (2.5, 120, 5, 100)],
}


class Pile:
    """Every layer must have an N."""

    def __init__(self, data):
        self.p, self.layers = data["pile"], data["ground"]["layers"]
        self.method, self.head, self.tip = self.p["method"], self.p["head_depth"], self.p["tip_depth"]
        self.D = self.p["column_diameter" if self.method == "soil_cement" else "diameter"]
        self.tops = [0, *(layer["bottom"] for layer in self.layers[:-1])]
        self.at = max(i for i, top in enumerate(self.tops) if top <= self.tip + TOL)
        self.soil, self.N = self.layers[self.at]["soil"], self.layers[self.at]["N"]
        run = self.run(
            lambda k: k["soil"] == "rock" or k["N"] >= {"sand": 30, "gravel": 30, "clay": 20}.get(k["soil"], inf)
        )
        self.level = data["ground"].get("bearing_top", run[0] if run else inf)
        self.floats = self.level > self.tip + TOL
        self.r = 0 if self.floats else min((self.tip - max(self.level, self.head)) / self.D, 5)

    def run(self, holds):
        if not holds(self.layers[self.at]):
            return None
        first = last = self.at
        while first and holds(self.layers[first - 1]):
            first -= 1
        while last + 1 < len(self.layers) and holds(self.layers[last + 1]):
            last += 1
        return self.tops[first], self.layers[last]["bottom"]

    def within(self, a, b):
        ends = [*self.tops[1:], inf]
        return [
            (k, L)
            for k, top, end in zip(self.layers, self.tops, ends, strict=True)
            if (L := min(b, end) - max(a, top)) > TOL
        ]

    def mean_N(self, a, b):
        return sum(k["N"] * L for k, L in self.within(a, b)) / sum(L for _, L in self.within(a, b))

    def values(self, qd, f, end, area=None):
        shaft = (
            pi * self.D * sum(f(k) * L for k, L in self.within(self.head, end) if k["soil"] not in ("rock", "other"))
        )
        tip = None if qd is None else qd * (area or pi * self.D**2 / 4)
        return {"shaft": shaft} | ({} if tip is None else {"tip": tip, "capacity": tip + shaft})


def qu_of(layer):
    return layer.get("qu", 2 * layer["c"] if "c" in layer else None)


def road_current_qd(p):
    if p.method in DRIVEN:
        listed = p.soil != "other" and (p.method, p.soil) != ("vibro", "rock")
        return 60 * p.r * min((p.N + p.mean_N(p.tip - 4 * p.D, p.tip)) / 2, 40) if listed else None
    if p.method != "cast_in_place":
        return {"sand": 150 * min(p.N, 50), "gravel": 200 * min(p.N, 50)}.get(p.soil)
    if p.soil == "clay":
        return qu_of(p.layers[p.at]) and 3 * qu_of(p.layers[p.at])
    good = p.run(lambda k: k["soil"] == "gravel" and k["N"] >= 50)
    return (
        5000 if good and good[1] - good[0] >= 5 - TOL else 3000 if p.soil in ("sand", "gravel") and p.N >= 30 else None
    )


def road_revised_qd(p):
    thickness = {}
    for layer, L in p.within(p.tip, p.tip + 3 * p.D):
        thickness[layer["soil"]] = thickness.get(layer["soil"], 0) + L
    r, cemented = p.r, {"clay": (150, 40), "sand": (200, 50), "gravel": (250, 50)}
    row = {
        "driven_open": {
            "clay": (20 * r + 35, 30),
            "sand": (30 * r + 35, 50),
            "gravel": (35 * r + 35, 50),
            "rock": (35 * r + 35, 50),
        },
        "driven_closed": {"clay": (200, 30), "sand": (300, 50), "gravel": (300, 50), "rock": (300, 50)},
        "vibro": {"sand": (20 * r + 35, 50), "gravel": (25 * r + 35, 50)},
        "cast_in_place": {"clay": (115, 30), "sand": (125, 30), "gravel": (135, 50)},
    }.get(p.method, cemented).get(max(thickness, key=lambda soil: round(thickness[soil], 8)))
    return row and row[0] * min(p.mean_N(p.tip, p.tip + 3 * p.D), row[1])


def road(name, p):
    if not (row := ROAD_F[name].get("driven" if p.method.startswith("driven") else p.method)):
        return {}
    (on_c, clay, clay_cap), (sand, sand_cap) = row

    def f(k):
        return (
            min(on_c * qu_of(k) / 2 if qu_of(k) else clay * k["N"], clay_cap)
            if k["soil"] == "clay"
            else min(sand * k["N"], sand_cap)
        )

    if name == "road-current":
        return p.values(road_current_qd(p), f, p.tip)
    end = p.tip - p.D if p.floats else p.tip - p.p.get("root_length", p.D) if p.method == "soil_cement" else p.level
    return p.values(road_revised_qd(p), f, end)


def rail(version, p):
    if p.method not in RAIL_F:
        return {}
    sand, sand_cap, clay, clay_cap = RAIL_F[p.method][version]

    def f(k):
        if k["soil"] != "clay":
            return min(sand * k["N"], sand_cap)
        return min(
            qu_of(k) / (4 if p.method == "inner_excavation" else 2) if version == 0 and qu_of(k) else clay * k["N"],
            clay_cap,
        )

    qd, gravel = None, p.soil == "gravel"
    if p.soil in ("sand", "gravel") and p.method == "driven_open":
        qd = min(
            ([50, 40, 35][version] if p.D < 0.8 else [40, 32, 28][version] / p.D) * p.r * min(p.N, 75),
            12000 if gravel else 8000,
        )
    elif p.soil in ("sand", "gravel"):
        per_blow, cap = RAIL_QD[p.method][version][2 * gravel : 2 * gravel + 2]
        qd = min(per_blow * p.N, cap)
    bare = {"cast_in_place": p.p.get("min_embedment", p.D), "driven_open": p.r * p.D, "rotary": p.p["wing_diameter"]}
    area = pi * (p.p["wing_diameter"] ** 2 - p.p.get("wing_opening", 0) ** 2) / 4 if p.method == "rotary" else None
    return p.values(qd, f, p.tip - bare.get(p.method, p.p.get("root_length", p.D)), area)


def aij(per_blow, adhesion, p):
    if p.method not in ("prebored", "inner_excavation"):
        return {}
    return p.values(
        per_blow * p.mean_N(p.tip - p.D, p.tip + p.D),
        lambda k: adhesion * (qu_of(k) or 0) / 2 * (k["soil"] == "clay"),
        p.tip,
    )


def expected(data):
    p = Pile(data)
    found = {name: road(name, p) for name in ROAD_F} | {"aij-mean": aij(237, 1.75, p), "aij-2001": aij(200, 0.8, p)}
    return found | {name: rail(i, p) for i, name in enumerate(("rail-current", "rail-proposal-1", "rail-proposal-2"))}
