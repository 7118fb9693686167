"""How time and memory grow, and how long a run leaves the Cancel button and the progress bar unattended."""

import math
import resource
import shutil
import sys
import tempfile
import time
from itertools import chain
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingException
from shapely.geometry import MultiPolygon, Polygon, box

import pages
from benchmarks.grids import CELL, CORNER, CRS, write_people
from benchmarks.harness import Watch, apart, attempt, begin_trial, sized, usage
from benchmarks.page import PAGE
from helpers.headless import start_qgis
from helpers.jobs import JOBS, SIDE, WITH_PLACES, WITH_RASTER, algorithm, layer_keys, town_columns
from helpers.processing import UTM, point_layer, polygon_layer, run
from helpers.roads import grid_over, homes_around
from settlement_patterns.core import Window

SIMULATIONS = 4
#: The numbers of places, or of a raster's cells.
SIZES = {
    **dict.fromkeys([*WITH_PLACES, "generatepattern"], 1_000_000),
    "centrality": 5_000_000,
    "regionalise": 10_000,
    "roadcosts": 2000,
    "catchments": 100_000,
    "hotspots": 250_000,
    "clusterscan": 20_000,
    "colocation": 100_000,
    "gridcells": 4_000_000,
    "gridsettlements": 100_000_000,
    "gridgradient": 100_000_000,
}
_MOST_DISTINCT = 5_000_000  # A file with more places is only ever counted.
_CENTRES = 100
#: Left to their defaults, which follow the size of the input.
UNSET = ("SIZE", "SIZES", "THRESHOLDS", "RINGS")


def _coast():
    angles = np.linspace(0, 2 * np.pi, 100_000, endpoint=False)
    rng = np.random.default_rng(1)
    bays = sum(np.sin(3**k * angles + rng.uniform(0, 7)) / 2**k for k in range(1, 10))
    return Polygon(SIDE / 2 * (1 + (0.7 + 0.25 * bays)[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])))


def _islands():
    sliver = np.array([(0, 0), (1, 0), (100, 99), (99, 99)])
    return MultiPolygon([Polygon(np.add(sliver, (x, y))) for x in range(0, SIDE, 500) for y in range(0, SIDE, 500)])


AREAS = {"square": lambda: box(0, 0, SIDE, SIDE), "coast": _coast, "islands": _islands}
HARD_AREAS = {"coast": "a coast of 100,000 vertices", "islands": "400 thin islands, 0.04% of their extent"}
IN_HARD_AREAS = ("nearestneighbours", "triangleshape", "thiessenpolygons", "distancetests", "generatepattern")
MEMORY_CAP = 2 * 2**30
PAST_LIMITS = (
    ("nearestneighbours", 5_000_001, {}),
    ("generatepattern", 1000, {"COUNT": 5_000_001}),
    ("quadratanalysis", 1000, {"SIZE": 0.1}),
    ("centrality", 5_000_001, {}),
    (
        "centrality",
        10_001,
        {"COSTS": "places", "ID_FIELD": "code", "FROM_FIELD": "code", "TO_FIELD": "next", "COST_FIELD": "people"},
    ),
    ("regionalise", 10_001, {}),
    ("ripley", 1_000_001, {}),
    ("hotspots", 250_001, {}),
    ("clusterscan", 20_001, {}),
    ("colocation", 100_001, {}),
    ("triangleshape", 1000, {"SIMULATIONS": 100_000}),
)
CASES = [
    *(("sizes", name, count, "square") for name, count in SIZES.items()),
    *(("areas", name, 1000, area) for area in HARD_AREAS for name in IN_HARD_AREAS),
    *(("limits", *case) for case in PAST_LIMITS),
]
_FIGURES = ("Time", "Peak memory", "Slowest cancel", "Bar still for")
HEADERS = {
    "sizes": ("Input", *_FIGURES, "Time for a hundredth"),
    "areas": ("Study area", *_FIGURES),
    "limits": ("Input", "Refused after", "Message"),
}


def input_file(folder, name, count, area="square"):
    if name not in WITH_RASTER:
        return places_file(folder, count, area)
    if not (path := Path(folder, f"{count}.tif")).exists():
        apart(write_people, str(path), math.isqrt(count))
    return str(path)


def places_file(folder, count, area):
    path, text = Path(folder, f"{area}{count}.gpkg"), Path(folder, "places.csv")
    if not path.exists() and count > _MOST_DISTINCT:
        shutil.copy(places_file(folder, 1000, area), path)
        copies = f"SELECT a.geom FROM places a, places b, places c LIMIT {count - 1000}"
        gdal.OpenEx(str(path), gdal.OF_UPDATE).ExecuteSQL(f"INSERT INTO places (geom) {copies}")
    elif not path.exists():
        x, y = Window(AREAS[area]()).sample(np.random.default_rng(1), count).T.tolist()
        columns = {**town_columns(count), "x": x, "y": y, "trade": [f"trade {row % 3}" for row in range(count)]}
        columns["name"] = columns["code"]
        columns["next"] = columns["code"][1:] + columns["code"][:1]
        with open(text, "w") as file:
            file.writelines(",".join(map(str, row)) + "\n" for row in chain([columns], zip(*columns.values())))
        options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "KEEP_GEOM_COLUMNS=NO", "AUTODETECT_TYPE=YES"]
        source = gdal.OpenEx(str(text), open_options=options)
        gdal.VectorTranslate(str(path), source, options=["-a_srs", UTM, "-lco", "SPATIAL_INDEX=NO"])
    return str(path)


def _raster_settings(count, raster):
    centres = CORNER + CELL * math.isqrt(count) * np.random.default_rng(1).uniform(0.2, 0.8, (_CENTRES, 2)) * (1, -1)
    return {"RASTER": raster, "CENTRES": point_layer(centres, CRS), "RADIUS": 5}


def _place_settings(name, count, area, places):
    settings = {key: value for key, value in JOBS[name].items() if key not in UNSET}
    settings |= {"INPUT": places, "STUDY_AREA": polygon_layer([AREAS[area]()]), "COUNT": count}
    settings |= {"FLOWS": places, "FLOW_FROM": "code", "FLOW_TO": "next", "FLOW_COUNT": "shops"}
    if name in ("roadcosts", "catchments"):
        settings |= {"NETWORK": grid_over(settings["STUDY_AREA"], 100), "DEMAND": homes_around(settings["STUDY_AREA"])}
    return settings


def _settings(name, count, area, file, folder):
    start_qgis()
    settings = _raster_settings(count, file) if name in WITH_RASTER else _place_settings(name, count, area, file)
    settings |= {key: f"{folder}/{key}.gpkg" for key in layer_keys(name)} | {"REPORT": f"{folder}/report.html"}
    settings["SIMULATIONS"] = SIMULATIONS if area == "square" else None
    return {key: value for key, value in settings.items() if algorithm(name).parameterDefinition(key)}


def refusal(name, count, places, changed):
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    with tempfile.TemporaryDirectory() as folder:
        settings = _settings(name, count, "square", places, folder)
        settings |= {key: places if value == "places" else value for key, value in changed.items()}
        start = time.perf_counter()
        try:
            run(name, **settings)
        except QgsProcessingException as error:
            return [f"{time.perf_counter() - start:.1f} s", str(error).strip()]
    raise RuntimeError(f"{name} was not refused.")


def measure(name, count, area, file):
    with tempfile.TemporaryDirectory() as folder:
        settings = _settings(name, count, area, file, folder)
        watch = Watch()
        used = usage(lambda: run(name, feedback=watch, **settings))
        cancel, bar = watch.longest_waits()
    return [f"{used.seconds:.1f} s", f"{used.megabytes:,.0f} MB", f"{cancel:.1f} s", f"{bar:.1f} s"]


def _label(block, name, count, detail):
    if block == "areas":
        return HARD_AREAS[detail]
    label = f"{count:,} {'cells' if name in WITH_RASTER else 'places'}"
    return f"{label}, `{next(iter(detail))}`" if block == "limits" and detail else label


def _figures(folder, block, name, count, detail):
    if block == "limits":
        return apart(refusal, name, count, input_file(folder, name, count), detail)
    if block == "areas":
        return apart(measure, name, count, detail, input_file(folder, name, count, detail))
    sizes = sized(count, count // 100), count // 100
    figures = {size: apart(measure, name, size, detail, input_file(folder, name, size)) for size in set(sizes)}
    return [*figures[sizes[0]], figures[sizes[1]][0]]


def _record(block, row):
    """In the order of the cases. The other rows stay as they are."""
    rows = {tuple(row[:2]): row for row in [*pages.rows_in(PAGE, block), row]}
    keys = ((f"`{case[1]}`", _label(*case)) for case in CASES if case[0] == block)
    table = pages.table(["Tool", *HEADERS[block]], [rows[key] for key in keys if key in rows])
    pages.replace_block(PAGE, block, f"{table}\n\nMeasured on {pages.machine()}.")


def _report(folder, case, is_trial):
    row = [f"`{case[1]}`", _label(*case), *_figures(folder, *case)]
    print(*row, sep="\t", flush=True)
    if not is_trial:
        _record(case[0], row)


def main(words):
    chosen, is_trial = begin_trial(words)
    if unknown := set(chosen) - {*HEADERS, *(case[1] for case in CASES)}:
        raise SystemExit(f"No such table or tool: {', '.join(sorted(unknown))}.")
    cases = [case for case in CASES if not chosen or set(chosen) & set(case[:2])]
    with tempfile.TemporaryDirectory() as folder:
        failed = [case[1] for case in cases if not attempt(_report, folder, case, is_trial)]
    if failed:
        raise SystemExit(f"These failed, and keep their earlier figures: {' '.join(failed)}")


if __name__ == "__main__":
    main(sys.argv[1:])
