"""Kernels that sympy generated, by shape. Written by `tools/pregenerate.py`: do not edit."""

from collections.abc import Callable

from numpy import exp, log, sqrt

from kijun.arrays.types import Array

KERNELS: dict[str, Callable[..., Array]] = {
    "*(*(*(x,x),x),x)": lambda x0, x1, x2, x3: x0 * x1 * x2 * x3,
    "*(*(/(x,x),x),x)": lambda x0, x1, x2, x3: x0 * x2 * x3 / x1,
    "*(*(x,x),x)": lambda x0, x1, x2: x0 * x1 * x2,
    "*(+(*(x,x),x),x)": lambda x0, x1, x2, x3: x3 * (x0 * x1 + x2),
    "*(-(x,*(x,log10(/(x,x)))),x)": lambda x0, x1, x2, x3, x4: x4 * (x0 - x1 * log(x2 / x3) / log(10)),
    "*(x,-(*(x,x),*(x,x)))": lambda x0, x1, x2, x3, x4: x0 * (x1 * x2 - x3 * x4),
    "*(x,-(x,*(x,x)))": lambda x0, x1, x2, x3: x0 * (x1 - x2 * x3),
    "*(x,-(x,x))": lambda x0, x1, x2: x0 * (x1 - x2),
    "*(x,abs(x))": lambda x0, x1: x0 * abs(x1),
    "*(x,sqrt(/(+(*(x,x),x),x)))": lambda x0, x1, x2, x3, x4: x0 * sqrt((x1 * x2 + x3) / x4),
    "*(x,sqrt(/(x,x)))": lambda x0, x1, x2: x0 * sqrt(x1 / x2),
    "*(x,x)": lambda x0, x1: x0 * x1,
    "**(/(*(*(x,x),x),*(x,x)),/(x,x))": lambda x0, x1, x2, x3, x4, x5, x6: (x0 * x1 * x2 / (x3 * x4)) ** (x5 / x6),
    "**(/(x,*(x,x)),x)": lambda x0, x1, x2, x3: (x0 / (x1 * x2)) ** x3,
    "+(*(x,sqrt(/(x,x))),*(x,**(-(x,x),x)))": lambda x0, x1, x2, x3, x4, x5, x6: (
        x0 * sqrt(x1 / x2) + x3 * (x4 - x5) ** x6
    ),
    "+(*(x,x),*(x,x))": lambda x0, x1, x2, x3: x0 * x1 + x2 * x3,
    "+(*(x,x),x)": lambda x0, x1, x2: x0 * x1 + x2,
    "+(/(*(x,x),x),x)": lambda x0, x1, x2, x3: x0 * x1 / x2 + x3,
    "+(/(**(x,x),x),**(x,x))": lambda x0, x1, x2, x3, x4: x0**x1 / x2 + x3**x4,
    "+(/(x,x),x)": lambda x0, x1, x2: x0 / x1 + x2,
    "+(x,*(x,x))": lambda x0, x1, x2: x0 + x1 * x2,
    "+(x,/(x,x))": lambda x0, x1, x2: x0 + x1 / x2,
    "+(x,x)": lambda x0, x1: x0 + x1,
    "-(*(x,+(x,x)),x)": lambda x0, x1, x2, x3: x0 * (x1 + x2) - x3,
    "-(+(/(-(x,x),x),x),x)": lambda x0, x1, x2, x3, x4: x3 - x4 + (x0 - x1) / x2,
    "-(/(x,x),x)": lambda x0, x1, x2: x0 / x1 - x2,
    "-(x)": lambda x0: -x0,
    "-(x,*(x,sqrt(x)))": lambda x0, x1, x2: x0 - x1 * sqrt(x2),
    "-(x,*(x,x))": lambda x0, x1, x2: x0 - x1 * x2,
    "-(x,/(x,x))": lambda x0, x1, x2: x0 - x1 / x2,
    "-(x,x)": lambda x0, x1: x0 - x1,
    "/(*(*(-(x,/(*(x,x),x)),x),x),x)": lambda x0, x1, x2, x3, x4, x5, x6: x4 * x5 * (x0 - x1 * x2 / x3) / x6,
    "/(*(*(x,x),**(x,x)),x)": lambda x0, x1, x2, x3, x4: x0 * x1 * x2**x3 / x4,
    "/(*(*(x,x),-(**(x,x),**(x,x))),x)": lambda x0, x1, x2, x3, x4, x5, x6: x0 * x1 * (x2**x3 - x4**x5) / x6,
    "/(*(x,**(/(x,x),x)),x)": lambda x0, x1, x2, x3, x4: x0 * (x1 / x2) ** x3 / x4,
    "/(*(x,**(x,x)),+(**(x,x),*(x,x)))": lambda x0, x1, x2, x3, x4, x5, x6: x0 * x1**x2 / (x3**x4 + x5 * x6),
    "/(*(x,**(x,x)),x)": lambda x0, x1, x2, x3: x0 * x1**x2 / x3,
    "/(*(x,-(**(x,x),**(x,x))),x)": lambda x0, x1, x2, x3, x4, x5: x0 * (x1**x2 - x3**x4) / x5,
    "/(*(x,x),+(x,x))": lambda x0, x1, x2, x3: x0 * x1 / (x2 + x3),
    "/(*(x,x),x)": lambda x0, x1, x2: x0 * x1 / x2,
    "/(**(/(x,x),x),x)": lambda x0, x1, x2, x3: (x0 / x1) ** x2 / x3,
    "/(+(**(x,x),/(*(x,x),x)),+(**(x,x),*(x,x)))": lambda x0, x1, x2, x3, x4, x5, x6, x7, x8: (
        (x0**x1 + x2 * x3 / x4) / (x5**x6 + x7 * x8)
    ),
    "/(+(x,x),x)": lambda x0, x1, x2: (x0 + x1) / x2,
    "/(-(x,x),x)": lambda x0, x1, x2: (x0 - x1) / x2,
    "/(/(x,x),x)": lambda x0, x1, x2: x0 / (x1 * x2),
    "/(abs(x),x)": lambda x0, x1: abs(x0) / x1,
    "/(exp(*(*(-(x),x),sqrt(ln(+(x,x))))),sqrt(+(x,x)))": lambda x0, x1, x2, x3, x4, x5: (
        exp(-x0 * x1 * sqrt(log(x2 + x3))) / sqrt(x4 + x5)
    ),
    "/(x,-(x,x))": lambda x0, x1, x2: x0 / (x1 - x2),
    "/(x,x)": lambda x0, x1: x0 / x1,
    "abs(-(-(x,x),*(x,x)))": lambda x0, x1, x2, x3: abs(-x0 + x1 + x2 * x3),
    "abs(x)": lambda x0: abs(x0),
    "sqrt(/(x,x))": lambda x0, x1: sqrt(x0 / x1),
}
