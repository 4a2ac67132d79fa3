from worked import gap, value


def test_layers():
    assert [value(f"anywhere(soil == sand, {top}, 9 m)", "condition") for top in ("2.9 m", "3 m")] == [True, False]


def test_a_thin_stretch_within_a_layer():
    assert value("anywhere(7.001 m < z < 7.002 m, 0 m, 9 m)", "condition") is True


def test_a_gap_matters_only_if_it_holds_nowhere():
    assert value("anywhere(N > 45, 3 m, 9 m)", "condition") is True
    assert gap("anywhere(N > 55, 3 m, 9 m)", "condition") == {"missing_N"}
