"""`mean_of_tests(x, a, b)`: the plain mean over the tests with a ≤ z ≤ b, leaving out those with no value."""

from collections.abc import Sequence

import numpy as np

from kijun.arrays.value import Value
from kijun.formulas.operator import Call, Degree, OverDepth
from kijun.formulas.types import Type


class MeanOfTests(OverDepth):
    japanese = "{0} の試験平均（{1}～{2}）"
    since = 2
    filters = takes_tests = always_by_test = True

    def gives(self, subject: Type) -> Type:
        return Type("number", subject.dimension)

    def evaluate(self, call: Call) -> Value:
        tests, subject, only = call.tests()
        counted, marks = tests.leaving_out(subject, only)
        # Added one by one, so that the last digit does not depend on how many tests the other logs of a batch have.
        total = np.cumsum(np.where(counted, subject.data, 0.0), axis=-1)[..., -1]
        return call.finite(Value(total / counted.sum(axis=-1), marks))

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0


OPERATOR = MeanOfTests()
