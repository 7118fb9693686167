"""Counts as joins, census grids and digitising deliver them."""

import numpy as np
import pytest
from shapely.geometry import box

from helpers.processing import polygon_layer, run, table_layer

COUNTS = np.random.default_rng(1).poisson(1.1, 225)


def count(layer, field="n", **settings):
    return run("countmodels", INPUT=layer, COUNT_FIELD=field, SIMULATIONS=199, **settings)


def grid(counts, kept=None):
    cells = [box(x, y, x + 100, y + 100) for x in range(0, 1500, 100) for y in range(0, 1500, 100)]
    kept = np.arange(225) if kept is None else np.flatnonzero(kept)
    return polygon_layer([cells[index] for index in kept], n=np.asarray(counts)[kept].tolist())


@pytest.mark.parametrize("field", ["n_null", "n_zero"])
def test_null_from_a_join_is_an_empty_cell(cases, field):
    result = count(cases("c04_counts"), field)
    assert [result[key] for key in ("CELLS", "VERDICT", "DOUBTS")] == [225, "random", None]
    assert result["VMR"] == pytest.approx(1.104, abs=5e-4)
    assert ("counted as empty" in result.warnings) == (field == "n_null")


def test_null_in_a_frequency_table_is_the_class_of_empty_cells():
    result = count(table_layer(n=[None, 1, 2, 3], cells=[37, 37, 18, 8]), FREQUENCY_FIELD="cells")
    assert (result["CELLS"], result["MEAN"], result["DOUBTS"]) == (100, pytest.approx(0.97), None)


@pytest.mark.parametrize(
    ("counts", "cells", "doubts"),
    [
        ([*COUNTS.tolist(), None, None], 225, None),
        ([*range(50, 110, 2), None], 30, None),
        ([*range(5, 45, 2), *[None] * 60], 20, "null_counts"),
        ([1, 2] * 50 + [None] * 3, 100, "null_counts"),
        ([*COUNTS[COUNTS > 0].tolist(), None], np.count_nonzero(COUNTS), "no_empty_cells"),
    ],
)
def test_other_nulls_are_left_out_and_doubted_if_they_may_be_empty(counts, cells, doubts):
    result = count(table_layer(n=counts))
    assert (result["CELLS"], result["DOUBTS"]) == (cells, doubts)


def test_a_table_of_only_the_occupied_cells_is_doubted(cases):
    result = count(cases("c22_occupied.csv"))
    assert (result["DOUBTS"], result["FINDING"][:9]) == ("no_empty_cells", "In doubt ")
    assert "a mean of 1.65 would leave about 27 so" in result.warnings


def test_a_grid_with_holes_is_doubted_and_a_whole_one_is_not():
    assert count(grid(COUNTS, COUNTS > 0))["DOUBTS"] == "no_empty_cells"
    whole = count(grid(np.resize(COUNTS[COUNTS > 0], 225)))
    assert (whole["VERDICT"], whole["DOUBTS"], whole.warnings) == ("regular", None, "")


@pytest.mark.parametrize(("zeros", "doubts"), [([], "no_empty_cells"), ([0], None)])
def test_a_frequency_table_can_say_that_no_cell_is_empty(zeros, doubts):
    layer = table_layer(n=[*zeros, 1, 2, 3, 4], cells=[*zeros, 74, 37, 12, 4])
    assert count(layer, FREQUENCY_FIELD="cells")["DOUBTS"] == doubts


@pytest.mark.parametrize("layer", ["c31_loose", "c31_clean"])
def test_corners_that_miss_by_a_hair(cases, layer):
    result = count(cases(layer))
    assert (result["GEARY_C"], result["CONTAGION"], result.warnings) == (pytest.approx(0.672, abs=5e-4), "apparent", "")


def test_without_neighbours_for_most_cells_there_is_no_verdict_on_contagion():
    cells = [box(x, 0, x + 10, 10) for x in [0, 10, 20, *range(50, 400, 20)]]
    result = count(polygon_layer(cells, n=[0, 0, 9] * 7))
    assert [result[key] for key in ("VERDICT", "GEARY_C", "CONTAGION")] == ["clustered", None, None]
    assert "Most polygons share no side with another (18 of 21)" in result.warnings
    assert "counts alone cannot tell attraction between places from uneven ground" in result["FINDING"]


def test_areas_that_could_make_the_clustering_are_a_doubt():
    cells = [box(x, 0, x + 10, 10 + 30 * (x % 20 > 0)) for x in range(0, 200, 10)]
    assert count(polygon_layer(cells, n=[5, 20] * 10))["DOUBTS"] == "unequal_cells"
