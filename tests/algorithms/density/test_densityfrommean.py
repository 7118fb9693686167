import math

import pytest
from qgis.core import QgsProcessingException

from helpers.processing import run


def test_bordeaux_1962():
    result = run("densityfrommean", MEAN_DISTANCE=2.76, RADIUS=7, POPULATION=432_000)
    assert (result["B"], result["A"]) == (pytest.approx(0.634804, abs=5e-7), pytest.approx(29_600, abs=1))
    assert "29,600" in result.log


def test_without_a_radius_the_city_is_endless():
    result = run("densityfrommean", MEAN_DISTANCE=4, POPULATION=1e6)
    assert (result["B"], result["A"]) == pytest.approx((0.5, 1e6 / (8 * math.pi)))


def test_without_a_population_there_is_only_b():
    result = run("densityfrommean", MEAN_DISTANCE=4, RADIUS=6)
    assert (result["B"], result["A"]) == (pytest.approx(0, abs=1e-9), None)


def test_distances_typed_in_metres():
    assert "not in metres" in run("densityfrommean", MEAN_DISTANCE=2.76, RADIUS=7000).warnings
    with pytest.raises(QgsProcessingException, match="Both are in km"):
        run("densityfrommean", MEAN_DISTANCE=2760, RADIUS=7)
