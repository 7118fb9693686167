"""Made-up patterns of towns in any window."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import FloatArray, IntArray
from ..chance import NullModel, Uniform
from ..errors import InputError, UnitError
from ..polygons import edges_of
from ..progress import SILENT, Progress
from ..text import tr
from ..window import Window
from ._lattices import BASES, christaller_levels, nodes_within

MOST_PLACES = 5_000_000
MOST_LEVELS = 8
_SMALLEST_POPULATION = 1000
_USUAL_SPREAD = 0.1  # Of the side of the square that each group has to itself.
_MOST_ORIGINS = 32
_ITEMS_AT_ONCE = 250_000
_FULL_STEPS = 20  # Tries before a step that keeps leaving the window is shortened.
_MOST_STEPS = 60


class Pattern(IntEnum):
    RANDOM = 0
    SQUARE = 1
    TRIANGULAR = 2
    CHRISTALLER_3 = 3
    CHRISTALLER_4 = 4
    CHRISTALLER_7 = 5
    CLUSTERS = 6


_CHRISTALLER_K = {Pattern.CHRISTALLER_3: 3, Pattern.CHRISTALLER_4: 4, Pattern.CHRISTALLER_7: 7}


@dataclass(frozen=True)
class GeneratedPattern:
    points: FloatArray
    #: From 1, the lowest, in Christaller's hierarchies; else all 1.
    levels: IntArray
    #: 1,000·K^(level − 1) in a hierarchy; else drawn from Zipf's law above 1,000, whatever the position.
    populations: FloatArray
    #: Between neighbours in a lattice, before jitter.
    spacing: float | None


def generate_pattern(
    window: Window,
    count: int,
    pattern: Pattern = Pattern.RANDOM,
    *,
    rng: np.random.Generator,
    jitter: float = 0.0,
    clustering: float = 0.8,
    spread: float | None = None,
    levels: int = 4,
    chance: NullModel | None = None,
    progress: Progress = SILENT,
) -> GeneratedPattern:
    """Put `count` towns in the window; for a lattice, as nearly that many as fit at that density.

    Lattice points take a normal step with a standard deviation of `jitter` spacings along each axis. Clusters have m
    members with probability (1 − p)·p^(m − 1), p being `clustering`, each a normal step of `spread` from the centre.
    With `chance`, it places the random towns, or the centres of the clusters.
    """
    _check(count, jitter, spread, levels)
    check_clustering(clustering)
    model = chance or Uniform(window)
    if not (model._is_uniform or pattern in (Pattern.RANDOM, Pattern.CLUSTERS)):
        raise InputError(tr("A lattice cannot follow zones, a raster or sites. Choose a random pattern or clusters."))
    spacing, step = None, 0.0
    placing = progress.part(0, 0.5)
    if pattern == Pattern.RANDOM:
        points = placing.wait_for(lambda: model._sample(rng, count))
    elif pattern == Pattern.CLUSTERS:
        group = np.concatenate([[0], np.cumsum(rng.random(count - 1) >= clustering)])
        points = placing.wait_for(lambda: model._sample(rng, group[-1] + 1))[group]
        step = _USUAL_SPREAD * math.sqrt(window.area / (group[-1] + 1)) if spread is None else spread
    else:
        basis = BASES["square" if pattern == Pattern.SQUARE else "triangular"] * math.sqrt(window.area / count)
        origin, nodes = placing.wait_for(lambda: _fit_lattice(window, basis, count, rng))
        points, spacing = origin + nodes @ basis, float(basis[0, 0])
        step = jitter * spacing
    if step > 0:
        blocks = np.array_split(points, 1 + len(points) // _ITEMS_AT_ONCE)
        # One thread, for the blocks draw from the same generator.
        moving = replace(progress.part(0.5, 1), threads=1)
        points = np.concatenate(list(moving.map(lambda block: _displace(block, step, window, rng), blocks)))

    if pattern in _CHRISTALLER_K:
        level = christaller_levels(nodes, _CHRISTALLER_K[pattern], levels)
        relative = float(_CHRISTALLER_K[pattern]) ** (level - 1)
    else:
        level, relative = np.ones(len(points), dtype=np.intp), 1 + rng.pareto(1, len(points))
    return GeneratedPattern(points, level, np.rint(_SMALLEST_POPULATION * relative), spacing)


def check_clustering(clustering: float) -> None:
    if not 0 <= clustering < 1:
        raise InputError(tr("Clustering must be at least 0 and less than 1, not {value}.", value=f"{clustering:g}"))


def _check(count: int, jitter: float, spread: float | None, levels: int) -> None:
    if not 1 <= count <= MOST_PLACES:
        raise InputError(tr("The number of places must be between 1 and 5,000,000."))
    if not all(0 <= value < math.inf for value in (jitter, spread or 0)):
        raise InputError(tr("Jitter and spread must be numbers of 0 or more."))
    if not 1 <= levels <= MOST_LEVELS:
        raise InputError(tr("The number of levels must be between 1 and {most}.", most=MOST_LEVELS))


def _fit_lattice(
    window: Window, basis: FloatArray, count: int, rng: np.random.Generator
) -> tuple[FloatArray, IntArray]:
    """Of several origins near the middle, where the highest place will be, the one that gives most nearly `count`."""
    middle = np.array(window.polygon.centroid.coords[0])
    if not window.contains([middle])[0]:
        middle = np.array(window.polygon.representative_point().coords[0])
    edges = (edges_of(window.polygon) - middle) @ np.linalg.inv(basis)
    shifts = rng.random((min(_MOST_ORIGINS, 1 + _ITEMS_AT_ONCE // (count + len(edges))), 2)) - 0.5

    def flaws(fit: tuple[FloatArray, IntArray]) -> tuple[bool, int]:
        has_origin = (fit[1] == 0).all(axis=1).any()
        return not has_origin, abs(len(fit[1]) - count)

    shift, nodes = min(((shift, nodes_within(edges - shift)) for shift in shifts), key=flaws)
    if not len(nodes):
        raise UnitError(tr("No point of the lattice falls in the study area. Ask for more places."))
    return middle + shift @ basis, nodes


def _displace(points: FloatArray, deviation: float, window: Window, rng: np.random.Generator) -> FloatArray:
    """Move each point by a normal step, which is drawn again while it ends outside the window."""
    moved, waiting = points.copy(), np.arange(len(points))
    for attempt in range(_MOST_STEPS):
        ends = points[waiting] + rng.normal(0, deviation / 2 ** max(0, attempt - _FULL_STEPS), (len(waiting), 2))
        inside = window.contains(ends, edge=False)
        moved[waiting[inside]] = ends[inside]
        waiting = waiting[~inside]
        if not len(waiting):
            break
    return moved
