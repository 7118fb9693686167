"""What a tool gets of a raster, seen through a tool that only keeps it."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsRasterLayer, QgsRasterRange
from shapely.geometry import MultiPolygon, Point, box

from helpers.data import CONCAVE
from helpers.processing import Log, point_layer, polygon_layer, reprojected
from helpers.rasters import write_mosaic, write_raster
from settlement_patterns.algorithms.declaring import Band, Group, RasterInput, Tool, standard
from settlement_patterns.algorithms.running.algorithm import Algorithm

GRID = RasterInput("GRID", "Grid", "", optional=True)
PARAMETERS = (standard.INPUT, standard.STUDY_AREA, standard.REGION_FIELD, GRID, Band("BAND", "Band", "", parent="GRID"))
CELLS = np.arange(100.0).reshape(10, 10)
DEGREES = "EPSG:4326"


def units(raster, **settings):
    seen = []
    algorithm = Algorithm(Tool("keep", "Keep", "?", (), "", PARAMETERS, seen.append), Group("", ""))
    algorithm.initAlgorithm()
    values = {"INPUT": point_layer([(500, 500), (9500, 9500)]), "GRID": raster, **settings}
    context, log = QgsProcessingContext(), Log()
    algorithm.processAlgorithm(values, context, log)
    return seen, "\n".join(log.warnings)


def cutout(raster, **settings):
    (unit,), _ = units(raster, **settings)
    return unit.settings.content(GRID).under(unit.region)


def total(grid):
    return sum(np.nansum(grid.counts_in(strip)) for strip in grid.strips())


@pytest.mark.parametrize(
    ("kind", "code", "declared"),
    [
        ("uint8", 255, True),
        ("int16", -200, True),
        ("int16", -200, False),
        ("int32", 2**31 - 1, True),
        ("float32", -3.4028234663852886e38, True),
        ("float32", 3.4028234663852886e38, False),
        ("float32", 9999.9, True),
        ("float64", np.nan, True),
        ("float64", np.nan, False),
        ("float64", np.inf, False),
    ],
)
def test_no_data_of_every_kind(tmp_path, kind, code, declared):
    values = np.where(CELLS % 7 == 3, code, CELLS).astype(kind)
    (unit,), warnings = units(write_raster(tmp_path / "a.tif", values, no_data=code if declared else None))
    found = unit.settings.content(GRID).under(None).grid.values
    np.testing.assert_array_equal(found, np.where(CELLS % 7 == 3, np.nan, CELLS))
    assert ("negative value count as NoData: 14." in warnings) == (code == -200 and not declared)
    assert not unit.doubts


def test_mask_scale_offset_band_and_the_layers_own_no_data(tmp_path):
    bands = np.stack([0 * CELLS, CELLS]).astype("int16")
    layer = QgsRasterLayer(write_raster(tmp_path / "a.tif", bands, no_data=5, scale=(0.5, 2), mask=CELLS != 6), "a")
    layer.dataProvider().setUserNoDataValue(2, [QgsRasterRange(7, 7)])
    expected = np.where(np.isin(CELLS, (5, 6, 10)), np.nan, CELLS / 2 + 2)
    np.testing.assert_array_equal(cutout(layer, BAND=2).grid.values, expected)
    with pytest.raises(QgsProcessingException, match=r"no band 3\. Choose one from 1 to 2"):
        cutout(layer, BAND=3)


def test_a_code_that_is_not_declared_is_a_doubt(tmp_path):
    (unit,), warnings = units(write_raster(tmp_path / "a.tif", np.where(CELLS < 20, 65535, CELLS).astype("uint16")))
    assert [doubt.token for doubt in unit.doubts] == ["fill_value"]
    assert "20 cells of “a” have the value 65,535" in warnings


def test_rows_from_the_south_are_turned_and_a_rotation_is_refused(tmp_path):
    upwards = write_raster(tmp_path / "a.tif", CELLS[::-1], transform=(0, 1000, 0, 0, 0, 1000))
    grid = cutout(upwards).grid
    assert (grid.values.tolist(), grid.corner) == (CELLS.tolist(), (0, 10_000))
    with pytest.raises(QgsProcessingException, match="rotated"):
        cutout(write_raster(tmp_path / "b.tif", CELLS, transform=(0, 1000, 100, 10_000, 100, -1000)))


@pytest.mark.parametrize("crs", ["EPSG:32631", DEGREES, "ESRI:54009"])
def test_only_the_window_is_read_and_masked_by_cell_centre(tmp_path, crs):
    values = np.random.default_rng(1).uniform(0, 9, (100, 100))
    raster = write_raster(tmp_path / "a.tif", values, (-10_130, 20_170), 400)
    (unit,), _ = units(raster, STUDY_AREA=reprojected(polygon_layer([CONCAVE]), crs))
    content = unit.settings.content(GRID)
    grid = content.under(unit.region).grid
    centres = {(r, c): (-9930 + 400 * c, 19_970 - 400 * r) for r, c in np.ndindex(values.shape)}
    inside = [cell for cell, centre in centres.items() if CONCAVE.contains(Point(centre))]
    assert max(grid.shape) <= 29
    assert total(grid) == pytest.approx(sum(values[cell] for cell in inside))
    found = unit.plane.project(grid.centres(*np.nonzero(grid.inside)), content.crs)
    np.testing.assert_allclose(found, [centres[cell] for cell in inside])


def test_a_centre_on_a_border_is_in_one_region_and_the_cover_is_known(tmp_path):
    areas = polygon_layer([box(0, 0, 4500, 4500), box(4500, 0, 20_000, 4500), box(0, 4500, 1e4, 1e4)], name="abc")
    places = point_layer([(1, 1), (6000, 1), (1, 6000)])
    seen, _ = units(write_raster(tmp_path / "a.tif", CELLS), INPUT=places, STUDY_AREA=areas, REGION_FIELD="name")
    cutouts = [unit.settings.content(GRID).under(unit.region) for unit in seen]
    assert sum(total(each.grid) for each in cutouts) == CELLS.sum()
    assert [each.covered for each in cutouts] == pytest.approx([1, 5.5 / 15.5, 1])


@pytest.mark.parametrize("west", [-180, 0])
@pytest.mark.parametrize("crs", [DEGREES, "EPSG:3832"])
def test_across_the_180th_meridian(tmp_path, west, crs):
    longitudes = (west + 0.5 + np.arange(360)) % 360
    raster = write_raster(tmp_path / "a.tif", np.tile(longitudes, (20, 1)), (west, 0), 1, DEGREES)
    parts = [box(178, -9, 180, -7), box(-180, -9, -177, -7)] if crs == DEGREES else [box(178, -9, 183, -7)]
    area = reprojected(polygon_layer([MultiPolygon(parts)], DEGREES), crs)
    found = cutout(raster, INPUT=point_layer([(179, -8)], DEGREES), STUDY_AREA=area)
    assert found.grid.shape[1] <= 9
    assert found.grid.values[found.grid.inside].tolist() == [178.5, 179.5, 180.5, 181.5, 182.5] * 2
    assert found.covered == pytest.approx(1)
    around = cutout(raster, INPUT=point_layer([(179.2, -8), (-179.2, -8)], DEGREES)).grid
    assert around.values[0].tolist() == [178.5, 179.5, 180.5, 181.5]


def test_a_pacific_area_on_a_map_that_ends_at_the_180th_meridian(tmp_path):
    half = 20_037_508.342789244
    raster = write_raster(tmp_path / "a.tif", np.ones((20, 360)), (-half, 0), half / 180, "EPSG:3857")
    area = reprojected(polygon_layer([box(178, -4, 183, -2)], DEGREES), "EPSG:3832")
    assert total(cutout(raster, INPUT=point_layer([(179, -3)], DEGREES), STUDY_AREA=area).grid) == 10


@pytest.mark.parametrize(
    ("crs", "corner", "step", "km2"),
    [
        ("ESRI:54009", (0, 6e6), 1000, 1),
        # 6371.007² · (π/180)² · 0.01² · cos 60°.
        (DEGREES, (0, 60.005), 0.01, 0.618217),
        # cos² 60° · (1 − e²)/(1 − e² sin² 60°)².
        ("EPSG:3857", (0, 8_399_738 + 500), 1000, 0.250839),
        # At the pole the scale is 0.97277.
        ("EPSG:3031", (-500, 500), 1000, 1.05677),
    ],
)
def test_cells_have_their_true_area(tmp_path, crs, corner, step, km2):
    places = point_layer(np.array(corner) + step * np.array([(1, -1), (90, -90)]), crs)
    grid = cutout(write_raster(tmp_path / "a.tif", np.ones((99, 99)), corner, step, crs), INPUT=places).grid
    assert grid.areas_at(0, 0) == pytest.approx(km2 * 1e6, rel=2e-5)


@pytest.fixture
def mosaic(tmp_path):
    west = write_raster(tmp_path / "west.tif", CELLS[:, :4], no_data=-1)
    east = write_raster(tmp_path / "east.tif", CELLS[:, 6:], (6000, 10_000), no_data=-1)
    return write_mosaic(tmp_path / "all.vrt", [write_mosaic(tmp_path / "inner.vrt", [west]), east])


def test_a_mosaic_with_a_gap_and_with_a_tile_missing(tmp_path, mosaic):
    np.testing.assert_array_equal(cutout(mosaic).grid.values, np.where(np.isin(CELLS % 10, (4, 5)), np.nan, CELLS))
    (tmp_path / "east.tif").unlink()
    with pytest.raises(QgsProcessingException, match=r"east\.tif|cannot be opened"):
        cutout(mosaic)


def test_no_output_replaces_a_raster_or_a_part_of_it(tmp_path, mosaic):
    package = write_raster(tmp_path / "people.gpkg", CELLS.astype("float32"), driver="GPKG")
    text = write_raster(tmp_path / "text.asc", CELLS, driver="AAIGrid")
    (tmp_path / "link.csv").symlink_to(tmp_path / "west.tif")
    table = f"ogr:dbname='{package}' table=\"{{}}\" (geom)"
    for raster, output in (
        (package, package),
        (package, table.format("People")),
        (write_mosaic(tmp_path / "package.vrt", [package]), package),
        (text, str(tmp_path / "text.shp")),
        (mosaic, str(tmp_path / "link.csv")),
    ):
        # QGIS itself notes a raster's statistics in a mosaic or a sidecar.
        before = {file: file.read_bytes() for file in tmp_path.iterdir() if file.suffix not in (".vrt", ".xml")}
        with pytest.raises(QgsProcessingException, match="would be lost"):
            units(raster, SUMMARY=output)
        assert {file: file.read_bytes() for file in before} == before
    units(package, SUMMARY=table.format("summary"))
    assert total(cutout(package).grid) == CELLS.sum()


def test_a_raster_that_lies_elsewhere_or_is_too_large_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="“far” lies elsewhere"):
        cutout(write_raster(tmp_path / "far.tif", CELLS, (500_000, 500_000)))
    Path(huge := tmp_path / "huge.vrt").write_text(
        '<VRTDataset rasterXSize="20000" rasterYSize="20000"><SRS>EPSG:32631</SRS>'
        '<GeoTransform>0, 0.5, 0, 10000, 0, -0.5</GeoTransform><VRTRasterBand dataType="Byte" band="1"/></VRTDataset>'
    )
    with pytest.raises(QgsProcessingException, match="the limit is 250,000,000"):
        cutout(str(huge))
