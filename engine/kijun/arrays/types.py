"""The kinds of array. A NumPy scalar stands for an array in which every item is the same, and has its type."""

from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

# Numbers in kN, m and rad; codes of words; or truths.
Array: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]
Rows: TypeAlias = Indices | slice

TRUE, FALSE = cast(Mask, np.True_), cast(Mask, np.False_)
# The code that stands where a word is not given.
NO_WORD = -1


def constant(value: float) -> Array:
    return cast(Array, np.float64(value))


def code(value: int) -> Array:
    return cast(Array, np.int16(value))


NOTHING = {"number": constant(np.nan), "word": code(NO_WORD), "condition": FALSE}
