"""Finding the grid to which positions were rounded, in the coordinates that they are stored in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import BoolArray, FloatArray, from_complex, to_complex
from ..libraries import scipy

_DECIMAL = np.array([float(f"{digit}e{power}") for power in range(-7, 6) for digit in (1, 1.25, 2, 2.5, 3, 4, 5)])
_SEXAGESIMAL = np.array([count / parts for parts in (3600, 60) for count in (1, 2, 5, 10, 15, 20, 30)])
# Of a step. Minutes and seconds have no end as decimals, and are stored with as few as four or five.
_TOLERANCE, _SEXAGESIMAL_TOLERANCE = 0.002, 0.03
_FINEST, _COARSEST = 1e-5, 1 / 3  # Of the extent.
_FEWEST, _MOST_LOOKED_AT = 5, 200
_LEAST_SHARE, _NEARLY_ALL = 0.2, 0.98
_LUCK_OF_ALL, _LUCK_OF_SOME = 1e-3, 1e-7


@dataclass(frozen=True)
class PositionGrid:
    step: float
    #: One of its nodes.
    origin: FloatArray
    #: Of the positions that lie on it.
    share: float

    def to_nodes(self, points: FloatArray) -> FloatArray:
        return np.rint((points - self.origin) / self.step) * self.step + self.origin


def find_grid(positions: FloatArray, *, in_degrees: bool = False) -> PositionGrid | None:
    """The coarsest grid of a round step that holds more of the positions than luck, or a finer grid, would explain."""
    sample = positions[:: 1 + len(positions) // (10 * _MOST_LOOKED_AT)]
    keys = np.unique(to_complex(sample))
    if len(keys) < _FEWEST:
        return None
    points = from_complex(keys[:: 1 + len(keys) // _MOST_LOOKED_AT])
    steps, tolerances = _candidates(np.ptp(points, axis=0).max(), in_degrees=in_degrees)
    # Cell centres lie half a step from round numbers, and a local grid anywhere, so some positions serve as origins.
    origins = np.vstack([(0, 0), points[len(points) // 4 :: len(points) // 4 + 1]])
    on = _on_grid((points - origins[:, None])[None] / steps[:, None, None, None], tolerances[:, None, None])
    found = None
    for index in np.flatnonzero(on.mean(axis=2).max(axis=1) >= _LEAST_SHARE).tolist():
        step, tolerance, best = float(steps[index]), tolerances[index], on[index].sum(axis=1).argmax()
        held, origin = on[index, best], origins[best]
        # A huddle around one node counts once, and the origin not at all.
        hits = len(np.unique(to_complex(np.rint((points[held] - origin) / step)))) - 1
        luck = max((2 * tolerance) ** 2, (found.step / step) ** 2 if found else 0)
        chance = scipy.special.bdtrc(hits - 1, hits + int((~held).sum()), luck) if hits >= _FEWEST - 1 else 1
        # Where all lie on a finer grid, all lying on this one as well loses nothing.
        if chance <= (_LUCK_OF_ALL if held.all() and found else _LUCK_OF_SOME):
            found = PositionGrid(step, origin, float(_on_grid((sample - origin) / step, tolerance).mean()))
    return PositionGrid(found.step, found.origin, 1.0) if found and found.share >= _NEARLY_ALL else found


def _candidates(extent: float, *, in_degrees: bool) -> tuple[FloatArray, FloatArray]:
    steps = np.sort(np.concatenate([_DECIMAL, _SEXAGESIMAL])) if in_degrees else _DECIMAL
    steps = np.unique(steps[(steps >= _FINEST * extent) & (steps <= _COARSEST * extent)])
    return steps, np.where(np.isin(steps, _DECIMAL), _TOLERANCE, _SEXAGESIMAL_TOLERANCE)


def _on_grid(in_steps: FloatArray, tolerance: FloatArray | float) -> BoolArray:
    off = np.abs(in_steps - np.rint(in_steps))
    return np.maximum(off[..., 0], off[..., 1]) <= tolerance
