from pytest import approx

from worked import gap, value


def test_through_several_layers():
    assert value("run_top(soil == gravel, tip_depth)", "m") == 5


def test_where_a_stress_is_reached():
    assert value("run_top(integral(w, 0 m, z) > 100 kPa, tip_depth)", "m") == approx(5.8)


def test_where_the_condition_fails():
    assert gap("run_top(soil == sand, 1 m)", "m") == {"no_run"}
