"""Summing cells to larger ones. Blocks start at the corner of the whole raster, whatever part of it was read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ..arrays import FloatArray, first_of_each
from ..errors import InputError
from ..grid import Grid, degree_areas
from ..progress import SILENT, Progress
from ..text import tr

MOST_POINTS = 5_000_000


@dataclass(frozen=True)
class Cells:
    #: In the raster's CRS: the middle of each cell's land.
    positions: FloatArray
    people: FloatArray
    #: The m² that have a value and lie in the study area.
    areas: FloatArray

    def __len__(self) -> int:
        return len(self.people)


def block_size(grid: Grid, metres: float | None) -> tuple[int, int]:
    """The rows and the columns that come nearest to a square with that side."""
    width, height = grid.middle_sides
    return (max(1, int(metres / height + 0.5)), max(1, int(metres / width + 0.5))) if metres else (1, 1)


def block_corners(grid: Grid, block: tuple[int, int], positions: FloatArray) -> FloatArray:
    """Of the block that each position lies in, as `Grid.corners` gives them."""
    cells = ((positions - grid.corner) / grid.step * (1, -1))[:, ::-1]
    blocks = (cells + grid.first) // block
    corners = (blocks[:, None] + np.array([(1, 0), (1, 1), (0, 1), (0, 0)])) * block - grid.first
    return grid.coordinates(*corners.reshape(-1, 2).T).reshape(-1, 4, 2)


def check_point_count(count: float) -> None:
    if count > MOST_POINTS:
        raise InputError(tr("There would be over 5,000,000 points, more than any tool takes. Set a larger cell size."))


def cells_of(
    grid: Grid,
    block: tuple[int, int] = (1, 1),
    *,
    keep_empty: bool = False,
    no_data_is_empty: bool = False,
    progress: Progress = SILENT,
) -> Cells:
    """The blocks that have people, or with `keep_empty` any land."""

    def layers(strip: slice) -> list[Any]:
        counts = grid.counts_in(strip)
        is_inside = np.ones(counts.shape, dtype=bool) if grid.inside is None else grid.inside[strip]
        land = grid.areas_in(strip) * (is_inside if no_data_is_empty else ~np.isnan(counts))
        rows, columns = np.arange(strip.start, strip.stop)[:, None], np.arange(grid.shape[1])
        return [np.fmax(counts, 0), land, land * rows, land * columns]

    found, count = [np.empty((4, 0))], 0
    for _, sums in _block_sums(grid, block, layers, progress):
        found.append(sums[:, sums[int(keep_empty)] > 0])
        check_point_count(count := count + found[-1].shape[1])
    people, land, rows, columns = np.concatenate(found, axis=1)
    # Rounded, so that whole blocks lie exactly on their lattice.
    return Cells(grid.centres(np.round(rows / land, 6), np.round(columns / land, 6)), people, land)


def coarsened(grid: Grid, block: tuple[int, int], progress: Progress = SILENT) -> Grid:
    """Of counts, summed within the study area. A block has its whole area, however much of it has a value."""
    if block == (1, 1):
        return grid

    def layers(strip: slice) -> list[Any]:
        counts = grid.counts_in(strip)
        return [np.fmax(counts, 0), ~np.isnan(counts), *([] if grid.inside is None else [grid.inside[strip]])]

    before = np.mod(grid.first, block)
    shape = (before + grid.shape - 1) // block + 1
    values, inside = np.empty(shape), None if grid.inside is None else np.empty(shape, dtype=bool)
    for rows, sums in _block_sums(grid, block, layers, progress):
        values[rows] = np.where(sums[1] > 0, sums[0], np.nan)
        if inside is not None:
            inside[rows] = sums[2] > 0
    (x, y), step = grid.coordinates(*-before[:, None])[0], (grid.step[0] * block[1], grid.step[1] * block[0])
    if grid.in_degrees:
        areas = degree_areas(y, step, len(values))
    else:
        knots = (
            np.clip((np.linspace(0, new - 1, count) + 0.5) * size - start, 0, old - 1).astype(np.intp)
            for new, count, size, start, old in zip(shape, grid.areas.shape, block, before, grid.shape)
        )
        areas = grid.areas_at(next(knots)[:, None], next(knots)) * block[0] * block[1]
    first = grid.first[0] // block[0], grid.first[1] // block[1]
    return replace(
        grid, values=values, corner=(x, y), step=step, areas=areas, inside=inside, first=first, per_km2=False
    )


def _block_sums(
    grid: Grid, block: tuple[int, int], layers: Callable[[slice], list[Any]], progress: Progress
) -> Iterator[tuple[slice, FloatArray]]:
    """Some rows of blocks at a time, with their sums [layer, row, column]."""
    of_rows, of_columns = (
        (np.arange(n) + first % size) // size for n, first, size in zip(grid.shape, grid.first, block)
    )
    lefts, carried = first_of_each(of_columns), np.zeros(1)
    for strip in grid.strips(progress):
        tops = first_of_each(of_rows[strip])
        sums = np.stack(
            [np.add.reduceat(np.add.reduceat(each, lefts, 1, float), tops, 0) for each in layers(strip)]
            if block != (1, 1)
            else layers(strip)
        )
        sums[:, 0] += carried
        goes_on = int(strip.stop < len(of_rows) and of_rows[strip.stop] == of_rows[strip.stop - 1])
        carried, done = sums[:, -1] * goes_on, len(tops) - goes_on
        yield slice(of_rows[strip.start], of_rows[strip.start] + done), sums[:, :done]
