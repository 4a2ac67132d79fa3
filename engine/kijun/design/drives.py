"""Which layer a standard penetration test speaks for: the one that it was mostly driven in."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kijun.base.notes import Note
from kijun.base.text import Text, exact, join
from kijun.design.ground import Spt, layer_at, left_out

# A drive whose middle is this close to a boundary, in m, is half in each layer and stays in the upper one.
_ON_BOUNDARY = 1e-6
_BELOW_LOG = Text("SPT records below the last layer", "最下層より深い標準貫入試験の記録")


class Drive(NamedTuple):
    """A test at the depth where it started, in m. `penetration` is 0 where none was."""

    test: Spt
    penetration: float = 0.0


def place_drives(bottoms: Sequence[float], drives: Iterable[Drive]) -> tuple[tuple[Spt, ...], list[Note]]:
    """The profile. A test that ran mostly in a lower layer sits at that layer's top, so its depth tells its layer."""
    tests, moves, below = [], [], []
    for test, penetration in sorted(drives, key=lambda drive: drive.test.depth):
        start, started_in = test.depth, layer_at(bottoms, test.depth)
        driven_in = min(bisect_left(bottoms, start + penetration / 2 - _ON_BOUNDARY), len(bottoms) - 1)
        if started_in == len(bottoms):
            below.append(start)
        elif driven_in > started_in:
            tests.append(test._replace(depth=bottoms[driven_in - 1]))
            moves.append(_move(start, driven_in + 1, bottoms[driven_in - 1]))
        else:
            tests.append(test)
    profile = tuple(sorted(tests, key=lambda test: test.depth))
    return profile, left_out("spt_below_log", below, _BELOW_LOG) + _moved_note(moves)


def _move(start: float, number: int, top: float) -> Text:
    return Text(
        f"{exact(start)} m to layer {number} at {exact(top)} m", f"{exact(start)} m → 第{number}層 {exact(top)} m"
    )


def _moved_note(moves: list[Text]) -> list[Note]:
    listed = join(moves)
    message = Text(
        f"An SPT driven mostly in a lower layer counts for that layer, at its top: {listed.en}.",
        f"貫入区間の大半が下の層にある標準貫入試験は、その層の上端の試験として扱いました（{listed.ja}）。",
    )
    return [Note("info", "spt_moved", message)] if moves else []
