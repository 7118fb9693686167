"""The settings of the tools that read a population grid."""

from __future__ import annotations

from dataclasses import replace

from ....core.text import tr
from ...declaring import Band, Choice, OptionalNumber, RasterInput, Switch, standard

RASTER = RasterInput(
    "RASTER",
    tr("Population raster"),
    tr("Such as GHS-POP, WorldPop or a census grid, in any CRS. Use it as you downloaded it, without reprojecting."),
)
BAND = Band("BAND", tr("Band"), tr("The band that holds the population. If not set, the first."), advanced=True)
VALUES = Choice(
    "VALUES",
    tr("The cells hold"),
    tr("GHS-POP and most census grids hold counts. WorldPop and GPW offer both: see the name of the download."),
    options=((tr("Counts of people"), "counts"), (tr("People per km²"), "densities")),
)
STUDY_AREA = replace(
    standard.STUDY_AREA,
    help=tr("Only cells whose centre lies in these polygons are used. Without them, the whole raster is."),
)
CELL_SIZE = OptionalNumber(
    "CELL_SIZE",
    tr("Cell size (m)"),
    tr("Whole cells are first summed to blocks of about this side. If not set, they are used as they are."),
    minimum=0,
    above_minimum=True,
    maximum=1e7,
)
FILL_NODATA = Switch(
    "FILL_NODATA",
    tr("NoData is land where nobody lives"),
    tr("For grids that have values only where people live. Give a study area then, to keep the sea out."),
    advanced=True,
)

GRID = (RASTER, BAND, VALUES)
