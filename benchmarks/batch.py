"""A million designs through the evaluator, against hand-written NumPy. Both run on one core, and must agree."""

from functools import partial

import numpy as np

import by_hand
from harness import ROOT, medians, report
from kijun.design.design import load_design
from kijun.evaluation.batch import Batch
from kijun.evaluation.outcomes import evaluate_batch
from kijun.evaluation.strata import Cuts, Strata
from kijun.language.library import Library
from kijun.reading.vocabulary import vocabulary

SIZE = 1_000_000


def made_up(logs: int, size: int = SIZE) -> tuple[Batch, tuple[np.ndarray, ...]]:
    """Logs of ten layers, and piles of the six road methods in no order."""
    random = np.random.default_rng(0)
    bottoms = np.cumsum(random.uniform(3, 6, (logs, 10)), axis=1)
    soil = random.choice(4, (logs, 10), p=(0.35, 0.35, 0.25, 0.05))
    N = np.round(random.uniform(1, 60, (logs, 10)))
    ground, D = np.arange(size) * logs // size, random.uniform(0.5, 2, size)
    columns = {"method": random.integers(0, 6, size).astype(np.int16), "diameter": D, "column_diameter": D}
    columns |= {"head_depth": random.uniform(0, 3, size), "tip_depth": random.uniform(8, 30, size)}
    strata = Strata(Cuts.of(bottoms, {"soil": (soil + vocabulary().codes["clay"]).astype(np.int16), "N": N}), None, {})
    batch = Batch(size, columns, strata, ground if logs > 1 else None, load_design(ROOT / "examples/pier.yaml"))
    return batch, (bottoms, soil, N, ground)


def race(name: str, standard: str, batch: Batch, hand: partial, target: float) -> None:
    ours = partial(evaluate_batch, Library().get(standard), batch)
    outcomes, expected = ours(), hand()
    for key, values in expected.items():
        np.testing.assert_allclose(
            outcomes.status if key == "status" else outcomes.values[key], values, rtol=1e-7, atol=1e-4, err_msg=key
        )
    report(f"{standard}, {name}", *medians(ours, hand, repeats=15), target)


def main() -> None:
    for logs, name in ((1, "one log"), (1_000, "1,000 logs"), (SIZE, "a log for each design")):
        batch, ground = made_up(logs)
        piles = (batch.columns[key] for key in ("method", "diameter", "head_depth", "tip_depth"))
        race(name, "road-revised", batch, partial(by_hand.road_revised, *ground, *piles), 1.5)
    for logs, name in ((1, "one log"), (1_000, "1,000 logs")):
        batch, ground = made_up(logs)
        batch = batch.varied(SIZE, {"bending_stiffness": 1.2e6 * batch.columns["diameter"] ** 4})
        piles = (batch.columns[key] for key in ("diameter", "bending_stiffness", "head_depth"))
        race(name, "kh-old", batch, partial(by_hand.kh_old, *ground, *piles), 2)


if __name__ == "__main__":
    main()
