"""What a run has read of a raster."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...core.grid import Grid
from .plane import Crs
from .region import Region


@dataclass(frozen=True)
class Cutout:
    """The cells in the box around a region, and one more on every side, as far as the raster reaches."""

    #: It has no cells if the raster lies elsewhere.
    grid: Grid
    #: The share of the region that lies within the raster's extent.
    covered: float = 1.0
    #: How many cells of the region had a negative value. They now have none.
    negatives: int = 0


@dataclass(frozen=True)
class Raster:
    name: str
    #: Its own, or if it has none that of the run.
    crs: Crs
    #: By the region's label; without a study area one, under None, around the places or else of the whole raster.
    #: With `RasterInput.around`, by the row of each place.
    cutouts: Mapping[object, Cutout]
    #: The name of its file, and the description and the unit of its band.
    description: str = ""

    def under(self, region: Region | None) -> Cutout:
        return self.cutouts[region.label if region else None]
