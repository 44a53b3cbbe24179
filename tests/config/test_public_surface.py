from tests.surface import stored, surface


def test_nothing_that_programs_rely_on_has_gone():
    promised = stored()
    assert {line.split()[0] for line in promised} == {"api", "command", "route", "variable"}
    assert sorted(promised - surface()) == [], "Keep these working, beside whatever takes their place."
