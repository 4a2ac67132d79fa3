from worked import gap, value


def test_inputs():
    assert [value(f"given({name})", "condition") for name in ("water", "root_length")] == [True, False]


def test_by_layer():
    assert value("given(N)", "condition", per="layer") == [True, True, False, True, True]


def test_it_hides_no_failure():
    assert gap("given(1 / (diameter - 0.7 m))", "condition") == {"undefined"}
