"""A field that only numbers the rows is in doubt as a size, weight or count. Real amounts are not."""

import numpy as np
import pytest

from helpers.data import SAMPLES
from helpers.doubts import doubts, first_warning
from helpers.jobs import SIDE, run_job, squares, town_positions, towns
from helpers.processing import point_layer, run, sample_layer, table_layer

ROWS = np.arange(80)
SHUFFLED = np.random.default_rng(1).permutation(ROWS)


def is_doubted(name="ranksize", key="POPULATION_FIELD", *, values, field="amount", **settings):
    result = run_job(name, INPUT=towns(**{field: values}), **{key: field}, **settings)
    return "row_number" in doubts(result)


def test_the_finding_says_that_fid_is_no_population():
    result = run("ranksize", "REPORT", INPUT=sample_layer("iowa_towns"), POPULATION_FIELD="fid", SIMULATIONS=0)
    assert result["FINDING"].startswith("In doubt")
    assert first_warning(result) == (
        "“fid” seems to number the rows, not to measure anything. Choose another field for “Population field”."
    )


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("sizespacing", "POPULATION_FIELD"),
        ("sizespacing", "EARLIER_FIELD"),
        ("quadratanalysis", "WEIGHT_FIELD"),
        ("countmodels", "COUNT_FIELD"),
        ("hotspots", "VALUE_FIELD"),
        ("clusterscan", "POPULATION_FIELD"),
        ("densitygradient", "POPULATION_FIELD"),
        ("centrality", "WEIGHT_FIELD"),
        ("catchments", "WEIGHT_FIELD"),
        ("buildingsettlements", "WEIGHT_FIELD"),
    ],
)
def test_in_each_family(name, key):
    assert is_doubted(name, key, values=ROWS + 1)


def test_one_of_several_fields_is_named():
    result = run_job("comparedistributions", INPUT=towns(no=ROWS + 1), WEIGHT_FIELDS=["people", "no"])
    assert "“no” seems to number" in result.warnings
    assert "“people” seems" not in result.warnings


def test_the_weight_of_what_chance_follows():
    base = point_layer(np.random.default_rng(2).uniform(0, SIDE, (400, 2)), no=np.arange(400) + 1)
    assert "row_number" in doubts(run_job("nearestneighbours", BASE=base, BASE_FIELD="no"))


@pytest.mark.parametrize(
    "values",
    [ROWS, ROWS + 1001, SHUFFLED + 1, ROWS[::-1] + 1, list(map(str, ROWS + 1)), [None, *(ROWS[1:] + 1).tolist()]],
    ids=["from 0", "from 1001", "sorted anew", "reversed", "as text", "with a NULL"],
)
def test_any_numbering(values):
    assert is_doubted(values=values)


def test_a_filter_leaves_gaps_in_the_numbers():
    layer = towns(no=ROWS + 1)
    layer.setSubsetString("no % 3 > 0")
    assert "row_number" in doubts(run_job("ranksize", INPUT=layer, POPULATION_FIELD="no"))


def test_numbers_that_start_anew_in_each_region():
    layer = towns(town_positions(40, 2), no=ROWS % 40 + 1)
    result = run_job(
        "ranksize", "SUMMARY", INPUT=layer, POPULATION_FIELD="no", STUDY_AREA=squares(2), REGION_FIELD="name"
    )
    assert result.column("doubts", "SUMMARY") == ["row_number"] * 2


@pytest.mark.parametrize(("field", "doubted"), [("OBJECTID", True), ("ogc_fid", True), ("paid", False)])
def test_an_extract_keeps_scattered_ids_which_are_known_by_their_name(field, doubted):
    assert is_doubted(values=SHUFFLED**2 + 1, field=field) == doubted


def test_hot_spots_of_ranks_are_not_in_doubt():
    assert not is_doubted("hotspots", "VALUE_FIELD", values=SHUFFLED + 1, POPULATION_FIELD=None)


def test_a_table_of_frequencies_lists_its_counts_in_order():
    table = table_layer(count=list(range(12)), cells=[90, 60, 40, 25, 15, 9, 6, 4, 3, 2, 1, 1])
    assert not doubts(run("countmodels", INPUT=table, COUNT_FIELD="count", FREQUENCY_FIELD="cells", SIMULATIONS=0))


@pytest.mark.parametrize(
    ("name", "layer", "settings"),
    [
        ("ranksize", "iowa_towns", {"POPULATION_FIELD": "population", "GROUP_FIELD": "county"}),
        ("ranksize", "city_tracts", {"POPULATION_FIELD": "population", "GROUP_FIELD": "city"}),
        ("centrality", "iowa_counties", {"WEIGHT_FIELD": "town_pop"}),
        ("countmodels", None, {"COUNT_FIELD": "count", "FREQUENCY_FIELD": "quadrats", "GROUP_FIELD": "trade"}),
    ],
)
def test_real_amounts(name, layer, settings):
    source = sample_layer(layer) if layer else str(SAMPLES / "ahlen_quadrats.csv")
    assert "seems to number" not in run(name, INPUT=source, SIMULATIONS=0, **settings).warnings


def test_small_counts_in_many_small_groups():
    """Among so many, some groups of five count 0, 1, 2, 3, 4 in some order."""
    counts = np.random.default_rng(3).poisson(2, 1500)
    assert (np.sort(counts.reshape(-1, 5)) == range(5)).all(axis=1).any()
    table = table_layer(shops=counts, town=np.arange(1500) // 5)
    result = run("countmodels", INPUT=table, COUNT_FIELD="shops", GROUP_FIELD="town", SIMULATIONS=0)
    assert "seems to number" not in result.warnings
