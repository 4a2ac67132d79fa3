"""A million designs through the evaluator, against hand-written NumPy. Both run on one core, and must agree."""

import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np

import by_hand
from harness import ROOT, medians, report
from kijun.arrays.cuts import Cuts
from kijun.design.blows import DEFAULT_CAP
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from kijun.evaluation.strata import Strata
from kijun.library.designs import load_design
from kijun.library.library import Library

SIZE = 1_000_000
LOGS = {1: "one log", 1_000: "1,000 logs", SIZE: "a log for each design"}
BETA = ROOT.parent / "shared/cases/standards/beta-method.yaml"


def made_up(logs: int, size: int = SIZE, standards: Sequence[Path] = ()) -> tuple[Batch, tuple[np.ndarray, ...]]:
    """Logs of ten layers, and piles of the six road methods in no order."""
    random = np.random.default_rng(0)
    bottoms = np.cumsum(random.uniform(3, 6, (logs, 10)), axis=1)
    soil = random.choice(4, (logs, 10), p=(0.35, 0.35, 0.25, 0.05))
    N = np.round(random.uniform(1, 60, (logs, 10)))
    ground, D = np.arange(size) * logs // size, random.uniform(0.5, 2, size)
    columns = {"method": random.integers(0, 6, size).astype(np.int16), "diameter": D, "column_diameter": D}
    columns |= {"head_depth": random.uniform(0, 3, size), "tip_depth": random.uniform(8, 30, size)}
    design = load_design(Library(), ROOT / "examples/pier.yaml", standards)
    layers = Cuts.of(bottoms, {"soil": (soil + design.vocabulary.codes["clay"]).astype(np.int16), "N": N})
    strata = Strata(layers, None, {}, None, design.vocabulary, DEFAULT_CAP, ())
    return Batch(size, columns, strata, ground if logs > 1 else None, design), (bottoms, soil, N, ground)


def effective_stress(logs: int, level_by_design: bool) -> tuple[Batch, partial]:
    """The same logs, with no rock, and with unit weights, friction angles and a water level."""
    batch, (bottoms, soil, N, ground) = made_up(logs, standards=[BETA])
    random, columns = np.random.default_rng(1), batch.strata.layers.columns
    columns["soil"] -= soil == by_hand.ROCK
    weight, phi = random.uniform(15, 21, soil.shape), np.radians(random.uniform(26, 41, soil.shape))
    columns |= {"ground.layers.unit_weight": weight, "ground.layers.phi": phi}
    water = random.uniform(0, 8, SIZE if level_by_design else logs)
    batch = batch.varied(SIZE, {"ground.water_depth": water if level_by_design else batch.per_design(water)})
    piles = (batch.columns[key] for key in ("diameter", "head_depth", "tip_depth"))
    return batch, partial(by_hand.beta_method, bottoms, soil, N, ground, weight, phi, water, *piles)


def race(name: str, standard: str | Path, batch: Batch, hand: partial, target: float) -> None:
    ours = partial(evaluate_batch, Library().get(standard), batch)
    outcomes, expected = ours(), hand()
    for key, values in expected.items():
        np.testing.assert_allclose(
            outcomes.status if key == "status" else outcomes.values[key], values, rtol=1e-7, atol=1e-4, err_msg=key
        )
    report(f"{Path(standard).stem}, {name}", *medians(ours, hand, repeats=9), target)


def axial() -> None:
    for logs, name in LOGS.items():
        batch, ground = made_up(logs)
        piles = (batch.columns[key] for key in ("method", "diameter", "head_depth", "tip_depth"))
        race(name, "road-revised", batch, partial(by_hand.road_revised, *ground, *piles), 1.5)


def subgrade() -> None:
    for logs, name in list(LOGS.items())[:2]:
        batch, ground = made_up(logs)
        batch = batch.varied(SIZE, {"bending_stiffness": 1.2e6 * batch.columns["diameter"] ** 4})
        piles = (batch.columns[key] for key in ("diameter", "bending_stiffness", "head_depth"))
        race(name, "kh-old", batch, partial(by_hand.kh_old, *ground, *piles), 2)


def over_depth() -> None:
    for logs, name in LOGS.items():
        race(name, BETA, *effective_stress(logs, False), 2)
    race("one log, a water level for each design", BETA, *effective_stress(1, True), 2)


def main() -> None:
    for part in (axial, subgrade, over_depth):
        if part.__name__ in sys.argv or len(sys.argv) == 1:
            part()


if __name__ == "__main__":
    main()
