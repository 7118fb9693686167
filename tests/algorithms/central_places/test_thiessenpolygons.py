import numpy as np
import pytest
from shapely.geometry import MultiPoint, MultiPolygon, Point, box
from shapely.ops import unary_union

from helpers.data import lattice, sample, scatter
from helpers.hard_patterns import HARD_PATTERNS
from helpers.processing import point_layer, polygon_layer, reprojected, run, sample_layer


@pytest.mark.parametrize("name", ["cells.gpkg", "cells.shp"])
def test_each_town_has_its_own_cell_and_they_tile_iowa(tmp_path, name):
    towns, attributes = sample("iowa_towns")
    (iowa,) = sample("iowa")[0]
    layers = {"INPUT": sample_layer("iowa_towns"), "STUDY_AREA": sample_layer("iowa")}
    result = run("thiessenpolygons", OUTPUT=str(tmp_path / name), **layers)
    cells = result.geometries()
    assert result.column("name") == attributes["name"].tolist()
    assert all(cell.is_valid and cell.contains(town) for cell, town in zip(cells, towns))
    assert result.column("cell_area") == pytest.approx([cell.area for cell in cells])
    assert sum(cell.area for cell in cells) == pytest.approx(iowa.area, rel=1e-9)
    assert unary_union(cells).symmetric_difference(iowa).area < 1


def test_a_square_lattice():
    places, area = point_layer(lattice(4, 4, 10) + 5), polygon_layer([box(0, 0, 40, 40)])
    result = run("thiessenpolygons", "OUTPUT", INPUT=places, STUDY_AREA=area)
    assert result.column("sides") == [2, 3, 3, 2, 3, 4, 4, 3, 3, 4, 4, 3, 2, 3, 3, 2]
    assert result.column("edge_cell") == [1, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1]
    assert result.column("cell_area") == pytest.approx([100] * 16)
    assert [result["MEAN_SIDES"], result["HEX_SHARE"], result["AREA_CV"]] == pytest.approx([4, 0, 0])


def test_without_a_study_area_the_cells_fill_the_reported_area():
    result = run("thiessenpolygons", "OUTPUT", "SUMMARY", INPUT=point_layer(HARD_PATTERNS["triangular lattice"]))
    (row,) = result.rows("SUMMARY")
    assert (row["mean_sides"], row["hex_share"]) == (6, 1)
    assert sum(cell.area for cell in result.geometries()) == pytest.approx(row["area"])
    assert "convex hull" in result.warnings


def test_four_nearly_cocircular_places_get_a_quarter_each():
    points = HARD_PATTERNS["four nearly cocircular"]
    area = polygon_layer([MultiPoint(points).envelope])
    cells = run("thiessenpolygons", "OUTPUT", INPUT=point_layer(points), STUDY_AREA=area).geometries()
    assert [cell.area for cell in cells] == pytest.approx([100**2] * 4)
    assert unary_union(cells).area == pytest.approx(200**2)


def test_coincident_places_share_a_cell_with_the_attributes_of_the_first():
    places = point_layer([(9, 1), (1, 1), (9, 1), (50, 50)], name=["first", "other", "second", "outside"])
    result = run("thiessenpolygons", "OUTPUT", INPUT=places, STUDY_AREA=polygon_layer([box(0, 0, 10, 2)]))
    assert [(row["name"], row["n_sites"], row["cell_area"]) for row in result.rows()] == [
        ("first", 2, pytest.approx(10)),
        ("other", 1, pytest.approx(10)),
    ]
    assert "Merged with another: 1." in result.log
    assert result["MEAN_SIDES"] is None
    assert "Every cell touches the edge" in result.log


def test_a_cell_keeps_its_lake_and_its_island():
    land = MultiPolygon([box(0, 0, 10, 10) - box(4, 4, 6, 6), box(20, 0, 21, 1)])
    (cell,) = run(
        "thiessenpolygons", "OUTPUT", INPUT=point_layer([(1, 1)]), STUDY_AREA=polygon_layer([land])
    ).geometries()
    assert cell.equals(land)


def test_cells_stop_at_the_border_of_each_region():
    counties, attributes = sample("iowa_counties")
    layers = {"INPUT": sample_layer("iowa_towns"), "STUDY_AREA": sample_layer("iowa_counties")}
    result = run("thiessenpolygons", "OUTPUT", REGION_FIELD="name", **layers)
    covered = dict.fromkeys(attributes["name"], 0)
    for row in result.rows():
        covered[row["county"]] += row["cell_area"]
    assert list(covered.values()) == pytest.approx([county.area for county in counties])


def test_cells_of_places_in_degrees_are_measured_in_metres():
    towns = reprojected(sample_layer("iowa_towns"), "EPSG:4326")
    result = run("thiessenpolygons", "OUTPUT", INPUT=towns, STUDY_AREA=sample_layer("iowa"))
    assert sum(result.column("cell_area")) == pytest.approx(sample("iowa")[0][0].area, rel=1e-3)
    positions = (Point(*town.geometry().asPoint()) for town in towns.getFeatures())
    assert all(cell.contains(position) for cell, position in zip(result.geometries(), positions))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832", "EPSG:3857", "EPSG:6933"])
def test_cells_across_the_180th_meridian_equal_those_across_greenwich(crs):
    def cells(points, *land):
        places = reprojected(point_layer(points, "EPSG:4326"), crs)
        area = polygon_layer([MultiPolygon(land)], "EPSG:4326")
        return places, run("thiessenpolygons", "OUTPUT", INPUT=places, STUDY_AREA=area)

    points = scatter(box(-0.5, -17, 0.5, -16), 60, seed=1)
    _, expected = cells(points, box(-0.5, -17, 0.5, -16))
    in_fiji = np.column_stack([points[:, 0] % 360 - 180, points[:, 1]])
    places, result = cells(in_fiji, box(179.5, -17, 180, -16), box(-180, -17, -179.5, -16))

    assert result.column("cell_area") == pytest.approx(expected.column("cell_area"), rel=1e-3)
    # The cut through the study area is no edge.
    assert result.column("edge_cell") == expected.column("edge_cell")
    assert result.column("sides") == expected.column("sides")
    for cell, twin, place in zip(result.geometries(), expected.geometries(), places.getFeatures()):
        x, y = place.geometry().asPoint()
        assert cell.is_valid
        assert cell.area == pytest.approx(twin.area, rel=1e-3)
        assert cell.contains(Point(x, y))
