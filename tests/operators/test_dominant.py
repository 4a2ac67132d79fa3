from worked import refusal, value

SOILS = "[clay, sand, gravel, rock, other]"


def test_the_upper_wins_a_tie():
    assert [value(f"dominant(soil, 2 m, {end})", SOILS) for end in ("4 m", "4.1 m")] == ["sand", "clay"]


def test_above_each_layers_bottom():
    assert value("dominant(soil, 0 m, layer_bottom)", SOILS, per="layer") == ["clay"] * 4 + ["gravel"]


def test_its_range_cannot_move_within_a_layer():
    assert "may not vary within a layer" in refusal("at(dominant(soil, 0 m, z), 1 m)", SOILS)
