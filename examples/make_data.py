"""Writes the made-up boring logs and the synthetic test data of this folder: `python examples/make_data.py`.

The papers' own databases are not public. These tables are drawn from known coefficients with seeded noise, and say
nothing about real piles.
"""

from pathlib import Path

import numpy as np

HERE = Path(__file__).parent
LOGS = {
    "BED0001": [
        (1.5, "盛土（砂礫）", 9),
        (5.2, "シルト質細砂", 8),
        (13.8, "シルト質粘土", 3),
        (17.4, "礫混り砂", 24),
        (21.0, "砂質シルト", 8),
        (32.5, "砂礫", 62),
    ],
    "BED0002": [(2.0, "砂質シルト", 4), (9.6, "中砂", 14), (16.3, "粘土", 6), (27.5, "礫混り粗砂", 44)],
    "BED0003": [(3.1, "シルト質砂", 6), (11.5, "シルト", 5), (22.5, "固結粘土", 28)],
}


# A delivery on reclaimed ground. Each layer also has its wet density, fines in per cent, D50 in mm, Ip and qu.
RECLAIMED = [
    (1.8, "埋土（砂）", 7, 1.80, 14, 0.30, None, None),
    (6.6, "細砂", 7, 1.85, 9, 0.22, None, None),
    (10.4, "シルト質細砂", 16, 1.88, 27, 0.14, None, None),
    (18.5, "シルト質粘土", 4, 1.66, 92, 0.008, 38, 90),
    (23.6, "中砂", 44, 1.95, 7, 0.42, None, None),
    (35.5, "砂礫", 64, 2.10, 6, 4.5, None, None),
]


def record(tag, **children):
    return (
        f"  <{tag}>\n"
        + "".join(f"    <{tag}_{key}>{value}</{tag}_{key}>\n" for key, value in children.items())
        + f"  </{tag}>\n"
    )


def boring(layers, random, title="", more=""):
    body = more + "".join(record("岩石土区分", 下端深度=f"{bottom:.2f}", 岩石土名=name) for bottom, name, _ in layers)
    for depth in np.arange(1.15, layers[-1][0], 1.0):
        blows = max(round(next(N for bottom, _, N in layers if depth < bottom) * random.lognormal(0, 0.14)), 1)
        body += record(
            "標準貫入試験",
            開始深度=f"{depth:.2f}",
            合計打撃回数=min(blows, 50),
            合計貫入量=min(round(1500 / blows), 30),
        )
    head = '<?xml version="1.0" encoding="Shift_JIS"?>\n<!-- A made-up log. -->\n'
    head += '<ボーリング情報 DTD_version="3.00">\n' + title + "<コア情報>\n"
    return head + body + "</コア情報>\n</ボーリング情報>\n"


def element(tag, *children):
    return f"<{tag}>{''.join(map(str, children))}</{tag}>"


def sample(top, bottom, density, fines, D50, Ip, qu):
    middle = round((top + bottom) / 2, 1)
    return element(
        "試験情報",
        element("試料情報", element("上端深度", f"{middle - 0.4:.2f}"), element("下端深度", f"{middle + 0.4:.2f}")),
        element("一般", element("湿潤密度", density)),
        element(
            "粒度",
            element("シルト分", round(0.7 * fines, 1)),
            element("粘土分", round(0.3 * fines, 1)),
            element("D50", D50),
        ),
        element("コンシステンシー特性", element("塑性指数", Ip)) if Ip else "",
        element("一軸圧縮", element("一軸圧縮強さ", qu)) if qu else "",
    )


def delivery():
    title = element(
        "標題情報",
        element("調査基本情報", element("ボーリング名", "No.1")),
        element("ボーリング基本情報", element("孔口標高", "3.20")),
    )
    water = record("孔内水位", 測定年月日="2020-06-01", 水位種別コード="12", 孔内水位="1.60")
    log = boring([layer[:3] for layer in RECLAIMED], np.random.default_rng(2), title + "\n", water)
    tops = [0, *(layer[0] for layer in RECLAIMED)]
    samples = [sample(top, layer[0], *layer[3:]) for top, layer in zip(tops, RECLAIMED, strict=False)]
    place = element("標題情報", element("位置情報", element("地点名", "No.1"), element("フォルダ名", "BRG0001")))
    head = '<?xml version="1.0" encoding="Shift_JIS"?>\n<!-- Made-up results. -->\n<SOILTESTLIST DTD_version="3.00">'
    tests = "\n".join([head, place, *samples, "</SOILTESTLIST>\n"])
    for name, text in (("DATA/BED0001.XML", log), ("TEST/STB0001.XML", tests)):
        path = HERE / "delivery/BORING" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode("cp932"))


def table(name, truth, header, rows):
    lines = [
        f"# Synthetic data. {truth}",
        header,
        *(",".join(f"{v:.5g}" if isinstance(v, float) else str(v) for v in row) for row in rows),
    ]
    (HERE / "synthetic" / name).write_text("\n".join([*lines, ""]), encoding="utf-8")


def design(name, pile, layers):
    listed = "".join(f"    - {{bottom: {bottom} m, soil: {soil}, N: {N}}}\n" for bottom, soil, N in layers)
    text = f"# A made-up test pile.\npile: {{{pile}}}\nground:\n  layers:\n{listed}"
    (HERE / "synthetic" / f"{name}.yaml").write_text(text, encoding="utf-8")


def vertical(random):
    for number, (D, length, N) in enumerate(
        [(1.0, 18, 12), (1.2, 24, 20), (1.0, 30, 8), (1.5, 21, 15), (1.2, 15, 10)], 1
    ):
        design(
            f"V{number}",
            f"method: cast_in_place, diameter: {D} m, tip_depth: {length + D} m",
            [(length, "sand", N), (length + 10, "gravel", 50)],
        )
        Ru = (135 * 50 * np.pi * D**2 / 4 + np.pi * D * length * min(5 * N, 80)) * random.lognormal(0, 0.2)
        for step, S in enumerate(D * np.array([0, 2, 5, 10, 20, 35, 55, 85, 125])):
            load = float(Ru * -np.expm1(-((S / (18 * D)) ** 0.8)) * random.normal(1, 0.01))
            yield f"V{number}", D, load, float(S), float(0.9 * S)
            if step == 4:
                yield f"V{number}", D, 0.0, float(0.5 * S), float(0.48 * S)


def lateral(random):
    for number, (D, EI, N) in enumerate(
        [(0.6, 1.9e5, 8), (0.8, 4.7e5, 12), (1.0, 9.8e5, 6), (0.8, 4.7e5, 20), (1.0, 9.8e5, 15)], 1
    ):
        design(
            f"H{number}",
            f"method: driven_open, diameter: {D} m, tip_depth: 25 m, bending_stiffness: {EI:g} kN*m2",
            [(30, "sand", N)],
        )
        kH = 0.3 * 6 * 650 * N / 0.3 * (0.8 * D / 0.3) ** -0.75 * random.lognormal(0, 0.25)
        for share in (0.0025, 0.005, 0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.06):
            beta = (kH * D / (4 * EI)) ** 0.25
            at_reference = 3 * EI * beta**3 / ((1 + 0.3 * beta) ** 3 + 0.5) * 0.01 * D
            yield (
                f"H{number}",
                D,
                EI,
                0.3,
                float(at_reference * np.expm1(-share / 0.02) / np.expm1(-0.5)),
                1000 * share * D,
            )


def main():
    delivery()
    random = np.random.default_rng(1)
    for folder in ("borings", "synthetic"):
        (HERE / folder).mkdir(exist_ok=True)
    for name, layers in LOGS.items():
        (HERE / "borings" / f"{name}.XML").write_bytes(boring(layers, random).encode("cp932"))
    table(
        "vertical.csv",
        "Weibull curves with m = 0.8.",
        "test,diameter [m],load [kN],settlement [mm],tip_settlement [mm]",
        vertical(random),
    )
    table(
        "lateral.csv",
        "bH = 0.3 at 1 % of D.",
        "test,diameter [m],EI [kN*m2],height [m],load [kN],displacement [mm]",
        lateral(random),
    )
    rows = [
        ("cast_in_place", "sand", N, min(4.5 * N, 110) * random.lognormal(0, 0.15), "")
        for N in random.integers(2, 55, 40)
    ]
    rows += [
        ("cast_in_place", "gravel", N, "", min(140 * N, 6300) * random.lognormal(0, 0.15))
        for N in random.integers(15, 90, 30)
    ]
    table("resistance.csv", "f = 4.5 N up to 110; qd = 140 N up to 6300.", "method,soil,N,f [kPa],qd [kPa]", rows)
    rows = [
        (soil, N, slope * N * random.lognormal(0, 0.25))
        for soil, slope in (("sand", 650), ("clay", 700))
        for N in random.integers(2, 40, 25)
    ]
    table("moduli.csv", "E = 650 N in sand and 700 N in clay.", "soil,N,E_borehole [kPa]", rows)
    rows = [
        (site, B, k * (B / 0.3) ** -0.75 * random.lognormal(0, 0.08))
        for site, k in zip("ABC", (5e4, 9e4, 3e4), strict=True)
        for B in (0.3, 0.6, 0.9, 1.2)
    ]
    table("plates.csv", "k falls as the width to the power -0.75.", "site,width [m],k [kN/m3]", rows)


if __name__ == "__main__":
    main()
