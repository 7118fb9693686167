"""Finding the centre of a city."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, as_points, to_complex
from ..errors import UnitError
from ..libraries import shapely
from ..progress import SILENT, Progress
from ..text import tr
from ..window import hull_vertices
from ._zones import Zones, as_amounts, uninhabited

_MOST_STEPS = 1000
_TOLERANCE = 1e-9  # Of the mean distance.
_ON_HULL = 1e-3  # Metres.


def median_centre(points: ArrayLike, populations: ArrayLike, *, progress: Progress = SILENT) -> FloatArray:
    """The weighted geometric median: the spot with the least mean distance to everyone."""
    points = as_points(points)
    populations = as_amounts(populations, len(points))
    inhabited = populations > 0
    if not inhabited.any():
        raise uninhabited()
    places = to_complex(points[inhabited])
    shares = populations[inhabited] / populations[inhabited].sum()
    origin = (places * shares).sum()
    median = origin + _descend(places - origin, shares, progress)
    return np.array([median.real, median.imag])


def choose_centre(candidates: ArrayLike, zones: Zones, median: ArrayLike) -> int:
    """Index of the candidate nearest to `median` among those in the convex hull of the zones."""
    candidates = as_points(candidates)
    corners = hull_vertices(zones._vertices)
    hull = shapely.geometry.MultiPoint([tuple(corner) for corner in corners]).convex_hull
    low, high = corners.min(axis=0) - _ON_HULL, corners.max(axis=0) + _ON_HULL
    near = np.flatnonzero(((candidates >= low) & (candidates <= high)).all(axis=1))
    for index in near[np.argsort(np.hypot(*(candidates[near] - np.asarray(median)).T), kind="stable")]:
        if hull.distance(shapely.geometry.Point(*candidates[index])) <= _ON_HULL:
            return int(index)
    raise UnitError(tr("None of the centres lies among these zones. Add one, or leave the layer of centres out."))


def _descend(places: np.ndarray, shares: FloatArray, progress: Progress) -> complex:
    """The median of places given as complex numbers, searched from 0."""
    spot, distances = 0j, np.abs(places)
    for done in range(_MOST_STEPS):
        progress(done / (done + 10))
        step = _improved(places, shares, distances) - spot
        spot, distances = spot + step, np.abs(places - (spot + step))
        mean = (shares * distances).sum()
        if abs(step) <= _TOLERANCE * mean:
            break
        # Along a line of places the steps are tiny, so go on in ever longer ones while they gain.
        while (gain := mean - (shares * (farther := np.abs(places - (spot + step)))).sum()) > 1e-14 * mean:
            spot, distances, mean, step = spot + step, farther, mean - gain, 2 * step
    return spot


def _improved(places: np.ndarray, shares: FloatArray, distances: FloatArray) -> complex:
    """Weiszfeld's step, with the pull of the nearest place taken exactly, so that it can land there or leave it."""
    nearest = places[distances.argmin()]
    there = np.abs(places - nearest) <= 1e-12 * distances.max()
    pulls = shares / np.where(there, np.inf, distances)
    force, hold = (pulls * (places - nearest)).sum(), shares[there].sum()
    return nearest if abs(force) <= hold else nearest + (1 - hold / abs(force)) * force / pulls.sum()
