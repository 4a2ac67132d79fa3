"""The options of `size` and `impact` as they are typed. The command line and the API take their defaults from here."""

from collections.abc import Sequence
from dataclasses import dataclass

DIAMETERS = ("0.6 m", "0.8 m", "1 m", "1.2 m")
# What a load is held against unless another value is named: one that is typed, and the design's own working load.
AGAINST_GIVEN_LOAD, AGAINST_OWN_LOAD = "capacity", "allowable"
# In place of a value: every check must be OK.
AGAINST_CHECKS = "checks"
_ANY_LENGTH = "0 m"


@dataclass(frozen=True, kw_only=True)
class SizeOptions:
    """With no `diameters`, the design's own is tried."""

    load: str | None = None
    against: str | None = None
    diameters: Sequence[str] = ()
    step: str = "0.1 m"
    min_length: str = _ANY_LENGTH
    embedment: str | None = None
    stratum: str | None = None


@dataclass(frozen=True, kw_only=True)
class FamilyOptions:
    """With no `methods` all are tried, and with no `diameters`, `DIAMETERS`."""

    methods: Sequence[str] = ()
    diameters: Sequence[str] = ()
    embedment: str = "1 D"
    stratum: str = "5 m"
    head_depth: str = "0 m"
    min_length: str = _ANY_LENGTH
    wing_ratio: float | None = None
