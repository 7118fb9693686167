"""Settlements from a population raster and from buildings, beside the chains of QGIS's own tools."""

import struct
import tempfile
from pathlib import Path

import numpy as np
import scipy.ndimage
from osgeo import gdal, ogr, osr

from benchmarks.harness import Comparison, Memory, apart, seconds, sized, usage
from helpers.headless import start_qgis
from helpers.processing import run
from helpers.rasters import write_raster

CELL, DENSITY, POPULATION, GAP = 100, 300, 5000, 200
CORNER, CRS = (0, 6e6), "ESRI:54009"
_LANDSCAPE = 4000  # Cells, after which a raster repeats itself.


def write_people(path, side):
    """As a tile of GHS-POP: float64 cells of 100 m, of which a fifth are inhabited and a twentieth dense."""
    rng, field = np.random.default_rng(1), np.zeros((min(side, _LANDSCAPE),) * 2, np.float32)
    for scale, weight in ((100, 0.6), (20, 0.6), (4, 0.7)):
        coarse = rng.standard_normal((len(field) // scale,) * 2, np.float32)
        field += weight * scipy.ndimage.zoom(coarse, scale, order=1)
    field += 0.15 * rng.standard_normal(field.shape, np.float32)
    low, dense = np.quantile(field[::7, ::7], (0.8, 0.95))
    people = np.where(field > low, 3 * np.exp(4 * (field - dense)).clip(max=100), 0).astype(float)
    people = np.pad(people, (0, side - len(people)), "wrap")
    plain = write_raster("/vsimem/people.tif", people, CORNER, CELL, CRS, no_data=-200)
    gdal.Translate(path, plain, creationOptions=["TILED=YES", "COMPRESS=LZW"])


def write_buildings(path, count):
    """Rectangles at any angle, 3 to the km²: nine tenths in towns of Zipf's sizes, and the others scattered."""
    rng, side = np.random.default_rng(2), 1000 * (count / 3) ** 0.5
    shares = 1 / np.arange(1, count // 100 + 1)
    town = rng.choice(len(shares), count, p=shares / shares.sum())
    spread = 12 * np.sqrt(np.bincount(town))[town]
    centres = (rng.uniform(0, side, (len(shares), 2))[town] + spread[:, None] * rng.normal(size=(count, 2))) @ (1, 1j)
    centres[: count // 10] = rng.uniform(0, side, (count // 10, 2)) @ (1, 1j)
    halves = rng.uniform(3, 8, (count, 1, 2)) * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) @ (1, 1j)
    corners = centres[:, None] + 200_000 + 5e6j + halves * np.exp(1j * rng.uniform(0, np.pi, (count, 1)))
    dataset, crs = ogr.GetDriverByName("GPKG").CreateDataSource(path), osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    layer = dataset.CreateLayer("buildings", crs, ogr.wkbPolygon, ["SPATIAL_INDEX=NO"])
    head = struct.pack("<BIII", 1, 3, 1, 5)
    layer.StartTransaction()
    for ring in corners:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(head + ring.tobytes()))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def ours(name, folder, **settings):
    return run(name, **settings, **{key: f"{folder}/{key}.gpkg" for key in ("OUTPUT", "POINTS", "SWEEP")})["COUNT"]


def raster_chain(raster, folder):
    """GDAL's polygonize is called directly, which saves the chain the start of a process."""
    dense, shapes = f"{folder}/dense.tif", f"{folder}/shapes.gpkg"
    formula = f'1 / ("people@1" >= {DENSITY * CELL**2 / 1e6})'  # NoData where it is not dense.
    run("qgis:rastercalculator", EXPRESSION=formula, LAYERS=[raster], OUTPUT=dense)
    source, target = gdal.Open(dense), ogr.GetDriverByName("GPKG").CreateDataSource(shapes)
    layer, band = target.CreateLayer("shapes", source.GetSpatialRef(), ogr.wkbPolygon), source.GetRasterBand(1)
    layer.StartTransaction()
    gdal.Polygonize(band, band.GetMaskBand(), layer, -1)
    layer.CommitTransaction()
    del layer, target
    sums = run("native:zonalstatisticsfb", "OUTPUT", INPUT=shapes, INPUT_RASTER=raster, RASTER_BAND=1, STATISTICS=[1])
    return sum((people or 0) >= POPULATION for people in sums.column("_sum"))


def peak(name, folder, settings):
    start_qgis()
    return usage(lambda: ours(name, folder, REPORT=f"{folder}/report.html", **settings))


def measure():
    with tempfile.TemporaryDirectory() as folder:
        raster, counts = str(Path(folder) / "people.tif"), []
        apart(write_people, raster, sized(4000, 400))
        time = seconds(lambda: counts.append(ours("gridsettlements", folder, RASTER=raster, NEIGHBOURS=1)))
        chain = seconds(lambda: counts.append(raster_chain(raster, folder)))
        if len(set(counts)) > 1:
            raise RuntimeError(f"The numbers of settlements differ: {counts}")
        peer = "QGIS's raster calculator, polygonize and zonal statistics"
        yield Comparison("`gridsettlements` of 16 million cells, at eight thresholds", time, peer, chain, 3)

        apart(write_people, raster, sized(10_000, 500))
        job = "`gridsettlements` of 100 million cells, with the report"
        yield Memory(job, *apart(peak, "gridsettlements", folder, {"RASTER": raster}), 2000)

        few, many = f"{folder}/few.gpkg", f"{folder}/many.gpkg"
        write_buildings(few, sized(200_000))
        time = seconds(lambda: ours("buildingsettlements", folder, INPUT=few, GAP=GAP))
        chain = seconds(lambda: run("native:buffer", "OUTPUT", INPUT=few, DISTANCE=GAP / 2, DISSOLVE=True))
        job = "`buildingsettlements` of 200,000 footprints, at six gaps"
        yield Comparison(job, time, "QGIS's buffer with dissolve", chain, 5)

        apart(write_buildings, many, sized(1_000_000, 5000))
        job = "`buildingsettlements` of 1,000,000 footprints, with the report"
        yield Memory(job, *apart(peak, "buildingsettlements", folder, {"INPUT": many}), 3000)
