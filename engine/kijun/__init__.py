"""Kijun: Japanese pile foundation standards as data.

The public API is the names in `__all__`; `docs/interface.md` describes them. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from kijun.api import (
        Answer,
        Comparison,
        KijunError,
        audit,
        check,
        compare,
        diff,
        explain,
        impact,
        load_design,
        size,
        sweep,
        why,
    )

__all__ = [
    "Answer",
    "Comparison",
    "KijunError",
    "audit",
    "check",
    "compare",
    "diff",
    "explain",
    "impact",
    "load_design",
    "size",
    "sweep",
    "why",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command line starts without NumPy and sympy.
    if name in __all__:
        from importlib import import_module

        return getattr(import_module("kijun.api"), name)
    raise AttributeError(f"module 'kijun' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
