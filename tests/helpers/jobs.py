"""A small job for every analysis, for the tests that all of them must pass."""

from functools import cache

import numpy as np
from qgis.core import QgsApplication, QgsProcessingUtils
from shapely.geometry import box

from helpers.processing import point_layer, polygon_layer, run, table_layer
from helpers.rasters import write_raster
from helpers.roads import grid_over, homes_around

#: Text that means something in HTML, in templates, in matplotlib's formulas and legends, or in expressions.
MARKUP = ("<script>alert(1)</script>", "_$x^$ {{7*7}} {n} \\q", 'O\'Neil "&amp;" %s Ærø')
SIDE = 10_000

#: The settings of each beside its layers.
JOBS = {
    "triangleshape": {},
    "triangletable": {"ANGLE_1": "first", "ANGLE_2": "second"},
    "thiessenpolygons": {},
    "nearestneighbours": {"ORDER": 2},
    "ranksize": {"POPULATION_FIELD": "people"},
    "sizespacing": {"POPULATION_FIELD": "people", "EARLIER_FIELD": "before", "THRESHOLDS": "100; 200"},
    "distancetests": {},
    "testpower": {"SAMPLE_SIZES": "10; 25", "CLUSTERING": "0; 0.5", "TRIALS": 200},
    "generatepattern": {"COUNT": 50},
    "quadratanalysis": {"SIZE": 1900, "WEIGHT_FIELD": "shops"},
    "countmodels": {"COUNT_FIELD": "shops"},
    "quadratsizes": {"SIZES": "1300; 1900", "SHIFTS": 1},
    "quadratassociation": {"CATEGORY_FIELD": "trade", "SIZE": 1900},
    "ripley": {},
    "hotspots": {"VALUE_FIELD": "shops", "POPULATION_FIELD": "people"},
    "clusterscan": {"COUNT_FIELD": "shops", "POPULATION_FIELD": "people"},
    "colocation": {"CATEGORY_FIELD": "trade", "WEIGHT_FIELD": "people"},
    "densitygradient": {"POPULATION_FIELD": "people", "RINGS": 6},
    "densityfrommean": {"MEAN_DISTANCE": 2.76, "RADIUS": 7, "POPULATION": 432_000},
    "gradientprofile": {"POPULATION_FIELDS": ["before", "people"], "STEP": 2},
    "centrality": {"WEIGHT_FIELD": "people"},
    "comparedistributions": {"WEIGHT_FIELDS": ["before", "people", "shops"], "STRATUM_FIELD": "trade"},
    "regionalise": {"WEIGHT_FIELD": "people", "PARTS": 3},
    "roadcosts": {"ID_FIELD": "code"},
    "catchments": {"WEIGHT_FIELD": "people"},
    "flowshift": {"ID_FIELD": "code", "FLOW_FROM": "from", "FLOW_TO": "to", "FLOW_COUNT": "movers"},
    "gridcells": {},
    "gridsettlements": {"MIN_POPULATION": 500},
    "gridgradient": {"RADIUS": 4, "RINGS": 4, "ID_FIELD": "name"},
    "buildingsettlements": {"GAP": 700, "MIN_BUILDINGS": 2, "WEIGHT_FIELD": "people"},
}
WITH_RASTER = ("gridcells", "gridsettlements", "gridgradient")
WITHOUT_PLACES = ("testpower", "generatepattern", "densityfrommean", *WITH_RASTER)
WITH_PLACES = [name for name in JOBS if name not in WITHOUT_PLACES]
WITH_REGIONS = [name for name in WITH_PLACES if name != "triangletable"]
WITH_REPORT = [name for name in JOBS if name not in ("thiessenpolygons", "generatepattern", "densityfrommean")]


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"settlement:{name}")


def layer_keys(name):
    """Those of the results. PROBLEMS is empty for clean data."""
    keys = (each.name() for each in algorithm(name).destinationParameterDefinitions())
    return [key for key in keys if key not in ("REPORT", "FIGURES", "PROBLEMS")]


def town_positions(count=80, regions=1):
    """So many in each of the squares that lie side by side."""
    points = np.random.default_rng(5).uniform(0, SIDE, (regions, count, 2))
    points[..., 0] += SIDE * np.arange(regions)[:, None]
    return points.reshape(-1, 2)


def town_columns(count):
    rng = np.random.default_rng(6)
    people = np.round(100 / rng.uniform(0.01, 1, count))
    return {
        "code": [f"t{index}" for index in range(count)],
        "name": [f"{MARKUP[index % 3]} {index}" for index in range(count)],
        "trade": [MARKUP[index % 3] for index in range(count)],
        "people": people.tolist(),
        "before": np.round(people * rng.uniform(0.7, 1.2, count)).tolist(),
        "shops": rng.poisson(rng.gamma(2, 1, count)).astype(float).tolist(),
        "first": rng.uniform(30, 70, count).tolist(),
        "second": rng.uniform(30, 70, count).tolist(),
    }


def towns(points=None, **changed):
    points = town_positions() if points is None else points
    return point_layer(points, **{**town_columns(len(points)), **changed})


def squares(regions=1):
    return polygon_layer([box(SIDE * i, 0, SIDE * (i + 1), SIDE) for i in range(regions)], name=MARKUP[:regions])


def flows(codes):
    """From each place to the one before it."""
    return table_layer(**{"from": codes, "to": codes[-1:] + codes[:-1]}, movers=[int(c[1:]) % 7 + 1 for c in codes])


def detours(points):
    """The settings for a table of costs between the towns, along a grid of streets."""
    first, second = np.triu_indices(len(points), 1)
    ends = {"from": [f"t{index}" for index in first], "to": [f"t{index}" for index in second]}
    costs = table_layer(**ends, cost=np.abs(points[first] - points[second]).sum(axis=1).tolist())
    return {"COSTS": costs, "ID_FIELD": "code", "FROM_FIELD": "from", "TO_FIELD": "to", "COST_FIELD": "cost"}


@cache
def people_raster():
    """Cells of 1 km, over the first two squares."""
    people = np.random.default_rng(7).lognormal(4.5, 1.3, (10, 20)).round()
    return write_raster(QgsProcessingUtils.generateTempFilename("people.tif"), people, (0, SIDE), SIDE / 10)


def run_job(name, *outputs, context=None, feedback=None, **settings):
    """Settings that the algorithm does not have are passed over."""
    given = {"STUDY_AREA": squares(), "SIMULATIONS": 9, **JOBS[name], **settings}
    given["INPUT"] = given.get("INPUT") or towns()
    if name == "flowshift" and "FLOWS" not in given:
        given["FLOWS"] = flows(sorted(feature["code"] for feature in given["INPUT"].getFeatures()))
    if name in ("roadcosts", "catchments"):
        places = given["INPUT"] if hasattr(given["INPUT"], "extent") else towns()
        given = {"NETWORK": grid_over(places), "DEMAND": homes_around(places), **given}
    if name == "gridgradient" and "CENTRES" not in given:  # One in each square.
        count = given["STUDY_AREA"].featureCount() if hasattr(given["STUDY_AREA"], "featureCount") else 1
        given["CENTRES"] = point_layer([(SIDE * (i + 0.5), SIDE / 2) for i in range(count)], name=MARKUP[:count])
    given.setdefault("RASTER", people_raster())
    known = {key: value for key, value in given.items() if algorithm(name).parameterDefinition(key)}
    return run(name, *outputs, context=context, feedback=feedback, **known)
