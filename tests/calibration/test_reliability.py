from dataclasses import replace
from itertools import pairwise
from statistics import NormalDist

import numpy as np
import pytest
from pytest import approx

import kijun
from kijun.calibration.reliability import Lognormal, draw, partial_factors, reliability, reliability_index
from kijun.evaluation.many_designs import evaluate_batch
from support import EXAMPLES, LIBRARY, cli, result

FILE = EXAMPLES / "foundation.yaml"
DESIGN, BENDING = kijun.load_design(FILE), LIBRARY.get("road-bending")


@pytest.mark.parametrize("seed", range(20))
def test_a_design_that_just_meets_the_factors_has_the_target_beta(seed):
    bias_Q, bias_R, cov_Q, cov_R, target = np.random.default_rng(seed).uniform(
        [0.8, 0.8, 0.05, 0.01, 1], [1.4, 1.4, 1, 0.3, 4]
    )
    Q = Lognormal(500, 500 * bias_Q, cov_Q)
    psi, phi = partial_factors(Q, Lognormal(1, bias_R, cov_R), target)
    Rn = psi * 500 / phi
    assert reliability_index(Q, Lognormal(Rn, Rn * bias_R, cov_R)) == approx(target, rel=1e-12)


def test_beta_is_the_share_of_failures():
    Q, R, random = Lognormal(1, 1, 0.4), Lognormal(1, 1.8, 0.15), np.random.default_rng(0)
    load, resistance = (random.lognormal(each.mu, each.sigma, 400_000) for each in (Q, R))
    assert (load.mean(), load.std()) == approx((1, 0.4), rel=0.01)
    assert (load > resistance).mean() == approx(NormalDist().cdf(-reliability_index(Q, R)), rel=0.02)


def test_in_positive_bending_beta_falls_as_the_cov_of_kH_rises():
    found = reliability(BENDING, DESIGN, 4_000, 0)
    for limit in ("MY", "MU"):
        margins = [margin for margin in found.margins if (margin.limit, margin.sense) == (limit, "positive")]
        assert [margin.survey for margin in margins] == [
            "pile_load_test",
            "modulus_test",
            "spt_sand",
            "spt_clay",
            "spt_soft",
        ]
        assert all(a.beta > b.beta and a.psi2 < b.psi2 for a, b in pairwise(margins)) and margins[2].psi2 == approx(1)


def test_samples_have_the_printed_statistics():
    batch, pins = draw(BENDING, DESIGN, "reinforced_concrete", 400_000, 0)
    drawn = [
        pins["spt_clay"]["kH_error"],
        pins["spt_clay"]["Kv_error"],
        batch.columns["concrete_strength"] / 24e3,
        batch.columns["yield_strength"] / 345e3,
    ]
    assert [value for each in drawn for value in (each.mean(), each.std() / each.mean())] == approx(
        [1, 0.7, 1.14, 0.6, 1.4, 0.18, 1.14, 0.04], rel=0.01
    )


def test_each_sample_is_the_single_analysis():
    batch, pins = draw(BENDING, DESIGN, "reinforced_concrete", 4, 0)
    values = evaluate_batch(BENDING, batch, pins["spt_soft"]).values
    for row in range(4):
        standard = LIBRARY.beside_settings([BENDING], [f"{name}={pin[row]}" for name, pin in pins["spt_soft"].items()])[
            -1
        ]
        strengths = {name: float(batch.columns[name][row]) for name in ("concrete_strength", "yield_strength")}
        alone = result(standard, replace(DESIGN, inputs={**DESIGN.inputs, **strengths})).values
        assert {name: column[row] for name, column in values.items()} == approx(alone, rel=1e-8)


def test_it_is_seeded_and_writes_factors_as_a_draft():
    first, again, other = (
        cli(
            "reliability",
            FILE,
            "--samples",
            300,
            "--seed",
            seed,
            "--target",
            2.5,
            "--format",
            "json",
            "-o",
            "d.yaml",
            "--force",
        ).json()
        for seed in (1, 1, 2)
    )
    assert first == again != other
    margin = next(
        m for m in other["results"] if (m["limit"], m["sense"], m["survey"]) == ("MY", "negative", "spt_sand")
    )
    values = result("d.yaml", DESIGN).values
    assert (margin["target"], values["MD_negative"] / values["MQ_negative"]) == approx(
        (2.5, margin["psi"] / margin["phi"]), rel=1e-3
    )
    assert cli("check", "d.yaml").code == 0


def test_a_design_without_a_foundation_is_refused():
    run = cli("reliability", EXAMPLES / "pier.yaml")
    assert run.code == 2 and "foundation" in run.err
