"""A long coverage-guided run, by hand: `pip install atheris`, then `python tests/fuzz.py TARGET SECONDS`."""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["kijun"]):
    from fuzzing import SAMPLES, attempt

target = next(each for each in SAMPLES if each.__name__ == sys.argv[1])
with tempfile.TemporaryDirectory() as corpus:
    for number, sample in enumerate(SAMPLES[target]):
        Path(corpus, str(number)).write_bytes(sample)
    atheris.Setup(
        [sys.argv[0], corpus, f"-max_total_time={sys.argv[2]}", "-timeout=10"], lambda data: attempt(target, data)
    )
    atheris.Fuzz()
