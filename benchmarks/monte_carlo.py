"""10,000 samples of the twelve-pile example on arrays, against the same samples analysed one at a time."""

import time

import numpy as np

from harness import ROOT, medians, report
from kijun import load_design
from kijun.calibration.reliability import draw
from kijun.evaluation.many_designs import evaluate_batch
from kijun.library.library import Library

SAMPLES = 10_000


def main() -> None:
    standard = Library().get("road-bending")
    batch, pins = draw(standard, load_design(ROOT / "examples/foundation.yaml"), "reinforced_concrete", SAMPLES, 0)
    errors = pins["spt_sand"]
    (on_arrays,) = medians(lambda: evaluate_batch(standard, batch, errors), repeats=3)
    start, singles = time.perf_counter(), []
    for row in (slice(n, n + 1) for n in range(SAMPLES)):
        singles.append(
            evaluate_batch(standard, batch.take(row, 1), {name: pin[row] for name, pin in errors.items()}).values[
                "utilisation"
            ][0]
        )
    report("Monte Carlo on arrays / a loop", on_arrays, time.perf_counter() - start, 0.1)
    np.testing.assert_allclose(evaluate_batch(standard, batch, errors).values["utilisation"], singles, rtol=1e-7)


if __name__ == "__main__":
    main()
