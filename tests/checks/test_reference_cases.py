import pytest

from tests.support.cases import CASES, figures


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_agrees_with_its_source(case, reader):
    for path, found in figures(case, reader).items():
        expected, tolerance = case["expect"][path], case.get("tolerance", 0.005)
        assert found == (
            expected if isinstance(expected, str) else pytest.approx(expected, rel=tolerance, abs=1e-6)
        ), path
