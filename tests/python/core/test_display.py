"""Numbers as a person would write them."""

from support import unwarned

import lowvar as lv


def test_results_print_as_a_person_would_write_them():
    cases = {
        (2.1611622, 3.4e-5): "2.16116 ± 0.00003",
        (1234.5, 14): "1234 ± 14",
        (1.23456e-200, 2.1e-203): "(1.235 ± 0.002)e-200",
        (5e4, 300): "50000 ± 300",
    }
    for (value, error), text in cases.items():
        assert str(lv.estimate([value - error, value + error])) == text
    with unwarned():
        assert "no_variation" in repr(lv.estimate([1, 1]))


def test_a_format_applies_to_the_numbers():
    est = lv.estimate([123454.0, 123474.0])
    assert f"{est:.1f}|{est:.4}|{est:>12}" == "123464.0 ± 10.0|1.235e+05 ± 10.0| 123464 ± 10"
