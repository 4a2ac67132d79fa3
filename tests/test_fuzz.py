"""Seeded mutations of good input raise nothing but `KijunError`."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fuzzing import SAMPLES, attempt

NUMBERS = "0 -1 1e30 1e-30 9999 nan inf ² ½ ① ９"
MARKS = "null ~ [] {} [a] {a:b} * ** / ( ) , ; : ' \" # & < > % \x00 \ud7ff"
WORDS = "N N_spt soil sand tip_depth D m kN first( given( mean( not and none unlimited true set rows cases formula"
WORDS += " z layer_top deg rad sin( lowest( integral( any true 10/3 depth test interpolate inputs default path"
PIECES = [*NUMBERS.split(), *MARKS.split(), "", " ", "\n", *WORDS.split()]
EDITS = st.lists(
    st.tuples(st.floats(0, 1, exclude_max=True), st.sampled_from(PIECES) | st.text(max_size=3)), min_size=1, max_size=3
)


@pytest.mark.parametrize("target", SAMPLES, ids=lambda target: target.__name__)
@settings(max_examples=400)
@given(choice=st.integers(0, 99), edits=EDITS)
def test_only_kijun_errors(target, choice, edits):
    tokens = re.findall(rb"[\w.\x80-\xff]+|.", SAMPLES[target][choice % len(SAMPLES[target])], re.DOTALL)
    for where, piece in edits:
        tokens[int(where * len(tokens))] = piece.encode()
    attempt(target, b"".join(tokens))
