import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize
from shapely.geometry import box

from helpers.density import sample_city
from settlement_patterns.core import UnitError
from settlement_patterns.core.density import Zones, median_centre
from settlement_patterns.core.density._centre import choose_centre


def test_syracuse():
    tracts, people, _ = sample_city("Syracuse")
    centre = median_centre(Zones.from_polygons(tracts).centroids, people)
    assert centre == pytest.approx([1596361.3, 2396611.2], abs=0.06, rel=0)


@pytest.mark.parametrize(
    ("points", "people", "median"),
    [
        pytest.param([(3, 4)], [1], (3, 4), id="one place"),
        pytest.param([(0, 0), (9, 0), (0, 7)], [2, 1, 1], (0, 0), id="a majority"),
        pytest.param([(0, 0), (0, 0), (9, 0), (0, 7)], [1, 1, 1, 1], (0, 0), id="a majority at one spot"),
        pytest.param([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)], [1] * 5, (0, 0), id="starts on the median"),
        pytest.param([(0, 0), (1, 0), (-3, 0)], [0.1, 3, 1], (1, 0), id="starts on another place"),
        pytest.param([(0, 0), (1, 0), (1000, 0)], [500, 500, 1001], (1000, 0), id="a near tie along a line"),
        pytest.param([(-1, 0), (1, 0), (0, 5)], [1, 1, 1], (0, 3**-0.5), id="Fermat's point"),
        pytest.param([(0, 0), (5, 5), (9, 9)], [np.nan, 1, 0], (5, 5), id="unknown and empty"),
    ],
)
def test_known_medians(points, people, median):
    assert median_centre(points, people) == pytest.approx(median, abs=1e-6)


@given(st.lists(st.tuples(st.integers(-4, 4), st.integers(-4, 4), st.integers(1, 9)), min_size=1, max_size=12))
def test_no_spot_is_nearer_to_everyone(rows):
    x, y, people = np.transpose(rows)

    def mean_distance(spot):
        return np.average(np.hypot(x - spot[0], y - spot[1]), weights=people)

    median = median_centre(np.column_stack([x, y]), people)
    best = minimize(mean_distance, median + 0.3, method="Nelder-Mead", options={"xatol": 1e-8, "fatol": 1e-12})
    assert mean_distance(median) <= best.fun + 1e-9


def test_nobody_has_no_median():
    with pytest.raises(UnitError, match="Nobody"):
        median_centre([(0, 0), (1, 1)], [0, 0])


def test_the_nearest_centre_within_the_hull_is_chosen():
    zones = Zones.from_polygons([box(0, 0, 10, 10), box(90, 0, 100, 10), box(0, 90, 10, 100)])
    outside_hull, in_a_gap, farther, on_a_corner = (60, 60), (30, 30), (5, 5), (0, 100)
    assert choose_centre([outside_hull, farther, in_a_gap], zones, (50, 50)) == 2
    assert choose_centre([outside_hull, on_a_corner], zones, (50, 50)) == 1
    with pytest.raises(UnitError, match="None of the centres"):
        choose_centre([outside_hull], zones, (50, 50))


def test_a_centre_among_points_in_a_line():
    assert choose_centre([(4, 5), (1, 1)], Zones.from_points([(0, 0), (5, 5), (9, 9)]), (5, 5)) == 1
