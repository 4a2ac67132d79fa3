"""What the mechanics take from a standard's `analyses`, and what they give back. None holds a coefficient."""

from dataclasses import dataclass

from kijun.base.text import Text


@dataclass(frozen=True)
class Signature:
    """Units by name. `words` are the arguments that are words, and `per_layer` those that vary with depth."""

    arguments: dict[str, str]
    results: dict[str, str]
    words: tuple[str, ...] = ()
    per_layer: tuple[str, ...] = ()


_AXIAL = {"axial_max": "kN", "axial_min": "kN"}
_MOMENTS = {"MY": "kN*m", "MU": "kN*m"}

ANALYSES = {
    "pile_group": Signature(
        {"spring": "kPa", "EI": "kN*m^2", "Kv": "kN/m", "head": "m", "tip": "m", "V": "kN", "H": "kN", "M": "kN*m"},
        {"K1": "kN/m", "K2": "kN", "K4": "kN*m", "sway": "m", "settlement": "m", "rotation": "", "spacing": "m"}
        | {"offset": "m", "offset_axial": "kN", **_AXIAL}
        | {"head_shear": "kN", "head_moment": "kN*m", "moment_positive": "kN*m", "moment_negative": "kN*m"},
        words=("tip_support",),
        per_layer=("spring",),
    ),
    "steel_pipe": Signature({"outer": "m", "inner": "m", "yield_strength": "kPa", **_AXIAL}, _MOMENTS),
    "concrete_circle": Signature(
        {"diameter": "m", "peak_stress": "kPa", "peak_strain": "", "ultimate_strain": ""}
        | {"bar_yield": "kPa", "bar_modulus": "kPa", **_AXIAL},
        _MOMENTS,
    ),
}

# The symbol and the title of each result.
RESULTS = {
    "K1": ("K1", Text("Head spring", "軸直角方向ばね定数")),
    "K2": ("K2", Text("Head spring", "軸直角方向ばね定数")),
    "K4": ("K4", Text("Head spring", "軸直角方向ばね定数")),
    "sway": ("δx", Text("Sway of the footing", "フーチングの水平変位")),
    "settlement": ("δy", Text("Settlement of the footing", "フーチングの鉛直変位")),
    "rotation": ("α", Text("Rotation of the footing", "フーチングの回転角")),
    "spacing": ("", Text("Least distance between centres", "杭の最小中心間隔")),
    "offset": ("", Text("Offset across the loads", "荷重方向と直角な偏心量")),
    "offset_axial": ("ΔPN", Text("Axial force from that offset", "直角方向の偏心による軸力の増減")),
    "axial_max": ("PNmax", Text("Greatest axial force", "杭の最大軸力")),
    "axial_min": ("PNmin", Text("Least axial force", "杭の最小軸力")),
    "head_shear": ("PH", Text("Shear at each head", "杭頭の水平力")),
    "head_moment": ("Mt", Text("Moment at each head", "杭頭モーメント")),
    "moment_positive": ("Mmax+", Text("Greatest positive moment", "正の最大曲げモーメント")),
    "moment_negative": ("Mmax−", Text("Greatest negative moment", "負の最大曲げモーメント")),
    "MY": ("MY", Text("Yield moment", "降伏曲げモーメント")),
    "MU": ("MU", Text("Ultimate moment", "終局曲げモーメント")),
}
# In Japanese: each kind of analysis, and each argument.
WORDS = {
    "pile_group": "変位法",
    "steel_pipe": "鋼管の断面計算",
    "concrete_circle": "円形鉄筋コンクリートの断面計算",
    "spring": "地盤ばね",
    "head": "杭頭深度",
    "tip": "先端深度",
    "tip_support": "先端の支持条件",
    "outer": "外径",
    "inner": "内径",
    "yield_strength": "降伏強度",
    "axial_max": "最大軸力",
    "axial_min": "最小軸力",
    "diameter": "直径",
    "peak_stress": "最大応力度",
    "peak_strain": "最大応力時のひずみ",
    "ultimate_strain": "終局ひずみ",
    "bar_yield": "鉄筋の降伏強度",
    "bar_modulus": "鉄筋のヤング係数",
}
