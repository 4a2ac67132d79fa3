"""Timing two things against each other in one run."""

import statistics
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def medians(*runs: Callable[[], object], repeats: int = 7) -> list[float]:
    """Each is warmed up once, and then they take turns, so that a busy moment falls on all of them."""
    times: list[list[float]] = [[] for _ in runs]
    for _ in range(repeats + 1):
        for run, taken in zip(runs, times, strict=True):
            start = time.perf_counter()
            run()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in times]


def report(name: str, ours: float, reference: float, target: float | None, unit: str = "s") -> None:
    verdict = "" if target is None else f"  target {target:.3g}: {'met' if ours / reference <= target else 'MISSED'}"
    print(f"{name:<52} {ours:9.4g} {unit} / {reference:9.4g} {unit} = {ours / reference:6.3f}{verdict}", flush=True)
