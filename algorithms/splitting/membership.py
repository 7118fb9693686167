"""Which region each place belongs to, where its position alone does not say."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import BoolArray, FloatArray, IntArray
from ...core.azimuthal import geocentric
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.segments import nearest_edges
from ...core.shapes import Polygons
from ...core.text import tr
from ..declaring.standard import EDGE_TOLERANCE
from ..study import Exclusion, Notes, Snapshot
from ..study.doubts import SWAPPED, Doubt
from ..study.formatting import length, whole
from ..study.region import Region
from .borders import assign_places

NEAR_EDGE = Doubt("near_edge", tr("places just outside the study area are left out"))
_OUTSIDE = Exclusion("outside", tr("outside the study area"))
_MOST_MEASURED = 20_000  # More places outside are a selection, not a slip.
_NEAR = 0.02  # Of the study area's width.
_LEAST_LOST = 0.01  # Of the places, or of their weight.


@dataclass
class Membership:
    region: Region
    rows: IntArray
    #: Places just outside it, if they put its result in doubt.
    lost: IntArray


def memberships(snapshot: Snapshot, placed: BoolArray, notes: Notes, progress: Progress) -> list[Membership]:
    """One for each region. Its area comes to include the very spot of each place that belongs to it from outside."""
    places, regions = snapshot.places, snapshot.regions
    points = snapshot.projector.transform(places.positions, places.crs, regions[0].crs)
    hollow = np.array([row for row in places.hollow if placed[row]], dtype=np.intp)
    by_position = points.copy()
    by_position[hollow] = np.nan
    inside = list(assign_places(regions, by_position, progress.part(0, 0.8)))
    admitted = [hollow[held] for held in _holding_most(snapshot, hollow, progress)]
    outside = placed.copy()
    outside[np.concatenate([*inside, *admitted])] = False
    rows = np.flatnonzero(outside)
    _check_swap(snapshot, rows, placed.sum(), notes, progress.part(0.8, 0.8))

    tolerance = snapshot.settings.get(EDGE_TOLERANCE) or 0
    distances, nearest = _distances(snapshot, points[rows], tolerance, progress.part(0.8, 1))
    tolerated = (distances <= tolerance) & (tolerance > 0)
    if tolerated.any():
        problem = tr(
            "Places that count for the nearest region, from up to {distance} outside: {count}.",
            distance=length(distances[tolerated].max()),
            count=whole(tolerated.sum()),
        )
        notes.remark(problem)
    elif len(rows) and len(rows) == placed.sum():
        raise InputError(tr("No place lies in the study area. Check that the layers overlap and have the right CRS."))
    lost = _tell_of_lost(snapshot, rows, np.where(tolerated, np.nan, distances), placed, notes)
    found = []
    for index, region in enumerate(regions):
        extra = np.concatenate([admitted[index], rows[tolerated & (nearest == index)]])
        members = np.sort(np.concatenate([inside[index], extra])) if len(extra) else inside[index]
        found.append(Membership(region.including(points[extra]), members, rows[lost & (nearest == index)]))
    return found


def _holding_most(snapshot: Snapshot, rows: IntArray, progress: Progress) -> BoolArray:
    """[region, row], for polygons whose centroid lies outside them. The land outside all regions is a candidate too."""
    regions, places = snapshot.regions, snapshot.places
    held = np.zeros((len(regions), len(rows)), dtype=bool)
    if not len(rows):
        return held
    shapes = Polygons.from_wkb([places.hollow[row] for row in rows.tolist()])
    shapes = shapes.moved(lambda xy: np.nan_to_num(snapshot.projector.transform(xy, places.crs, regions[0].crs)))
    bounds = np.array([region.outline.bounds for region in regions])
    for index, shape in enumerate(progress.part(0, 0).over(shapes.to_shapely())):
        shape, box = shape if shape.is_valid else shape.buffer(0), np.array(shape.bounds)
        shares = np.zeros(len(regions))
        for each in np.flatnonzero((bounds[:, :2] <= box[2:]).all(axis=1) & (bounds[:, 2:] >= box[:2]).all(axis=1)):
            shares[each] = regions[each].outline.polygon.intersection(shape).area / (shape.area or 1)
        held[:, index] = shares > 1 - 1e-6  # Where regions overlap, each that holds it whole.
        held[shares.argmax(), index] = shares.max() >= 1 - shares.sum()
    return held


def _check_swap(snapshot: Snapshot, outside: IntArray, count: int, notes: Notes, progress: Progress) -> None:
    if len(outside) <= 0.9 * count:
        return
    places, regions = snapshot.places, snapshot.regions
    swapped = places.positions[outside[:: 1 + len(outside) // 500], ::-1]
    swapped = snapshot.projector.transform(swapped, places.crs, regions[0].crs)
    if len(np.unique(np.concatenate(list(assign_places(regions, swapped, progress))))) > len(swapped) / 2:
        problem = tr("The places fit the study area only with x and y swapped. Run “Swap X and Y coordinates” on them.")
        if len(outside) == count:
            raise InputError(problem)
        notes.doubt(SWAPPED, problem)


def _distances(
    snapshot: Snapshot, points: FloatArray, tolerance: float, progress: Progress
) -> tuple[FloatArray, IntArray]:
    """In metres to the nearest region, and its index; infinite where it is not measured."""
    distances, nearest = np.full(len(points), np.inf), np.zeros(len(points), dtype=np.intp)
    if not len(points) or (len(points) > _MOST_MEASURED and not tolerance):
        return distances, nearest
    regions, projector = snapshot.regions, snapshot.projector
    shapes, crs = Polygons.joined([region.densified for region in regions]), regions[0].located_crs
    is_flat = not crs.is_geographic and projector.is_true(crs, shapes.vertices)

    def in_metres(xy: FloatArray) -> FloatArray:
        return xy * crs.metres if is_flat else geocentric(projector.transform(xy, crs, projector.world))

    starts, spots = np.flatnonzero(shapes.edge_lengths()), in_metres(points)
    vertices, known = in_metres(shapes.vertices), np.isfinite(spots).all(axis=1)
    edges = np.stack([vertices[starts], vertices[starts + 1]], axis=1)
    usable = np.isfinite(edges).all(axis=(1, 2))
    within = np.inf if len(points) <= _MOST_MEASURED else tolerance
    distances[known], edge = nearest_edges(spots[known], edges[usable], within, progress)
    nearest[known] = np.repeat(shapes.owners, shapes.sizes)[starts[usable][edge]]
    return distances, nearest


def _tell_of_lost(
    snapshot: Snapshot, rows: IntArray, distances: FloatArray, placed: BoolArray, notes: Notes
) -> BoolArray:
    """`distances` are NaN for those that count after all. Returns those that a rough outline seems to have cut off."""
    out = ~np.isnan(distances)
    notes.exclude(_OUTSIDE, rows[out])
    near = distances <= _NEAR * _width(snapshot.regions)
    if not near.any():
        return near
    text = tr(
        "Places that lie no more than {distance} outside the study area: {count}, such as {names}. If its edge is "
        "drawn roughly, set “{setting}” to take them in.",
        distance=length(distances[near].max()),
        count=whole(near.sum()),
        names=snapshot.places.named(rows[near], 3),
        setting=EDGE_TOLERANCE.label,
    )
    # Beside a region that is cut out of a larger layer there are always some.
    was_meant_to_fit = near.sum() >= 0.8 * out.sum()
    (notes.warn if was_meant_to_fit else notes.remark)(text)
    return near & (was_meant_to_fit and snapshot.places.share(rows[near], np.flatnonzero(placed)) >= _LEAST_LOST)


def _width(regions: Sequence[Region]) -> float:
    return sum(region.outline.area for region in regions) ** 0.5 * regions[0].metres
