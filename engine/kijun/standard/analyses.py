"""What the mechanics take from a standard's `analyses`, and what they give back. None holds a coefficient."""

from dataclasses import dataclass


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
