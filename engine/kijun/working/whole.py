"""The working of a whole result: its values and its checks, load case by load case."""

from dataclasses import dataclass

import numpy as np

from kijun.evaluation.checks import CheckResult
from kijun.evaluation.one_design import Result
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.working.places import Probe
from kijun.working.resolver import Pool, Resolver
from kijun.working.terms import Quantity, Term


@dataclass(frozen=True)
class WorkedCheck:
    outcome: CheckResult
    demand: Term | None
    limit: Term | None


@dataclass(frozen=True)
class Working:
    """`outputs` has a term for each value, or one for each layer or test. `proofs` check the unknowns solved for."""

    result: Result
    outputs: dict[str, list[Term]]
    checks: list[WorkedCheck]
    proofs: list[tuple[Quantity, Quantity]]


def working_of(result: Result, pool: Pool) -> Working:
    """Of one load case: the governing one, if the result has several."""
    resolver, own = Resolver(result.evaluator, pool), result.case.name if result.case else None
    with np.errstate(all="ignore"):
        outputs = {
            name: [term for probe in _probes(result, name) if (term := resolver.term(Node("name", name), probe))]
            for name in result.values
        }
        checks = [
            WorkedCheck(each, resolver.term(each.check.demand.root), resolver.term(each.check.limit.root))
            for each in result.checks
            if each.case in (None, own) and result.applies
        ]
        return Working(result, outputs, checks, list(resolver.proofs()))


def workings_of(result: Result, pool: Pool) -> list[Working]:
    return [working_of(each, pool) for each in result.cases or [result]]


def _probes(result: Result, name: str) -> list[Probe | None]:
    scope, ground = result.standard.rules[name].scope, result.design.ground
    if scope == Scope.TEST:
        return [Probe(test.depth, n) for n, test in enumerate(ground.tests)]
    return [Probe((layer.top + layer.bottom) / 2) for layer in ground.layers] if scope else [None]
