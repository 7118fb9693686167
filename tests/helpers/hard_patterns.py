"""Patterns on which other tools' triangulations and Voronoi cells have gone wrong."""

import numpy as np

from .data import lattice, rotated

UTM = np.array([500_000.0, 4_600_000.0])


def _patterns():
    rng = np.random.default_rng(1)
    scattered = 1000 * rng.random((40, 2))
    turns = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    circle = 100 * np.column_stack([np.cos(turns), np.sin(turns)])
    column, row = lattice(12, 12).T
    honeycomb = lattice(12, 12, 100, triangular=True)[(column - row % 2) % 3 != 0]
    return {
        "triangular lattice": lattice(12, 12, 100, triangular=True),
        "turned triangular lattice": rotated(lattice(12, 12, 100, triangular=True), 0.3),
        "turned square lattice": rotated(lattice(12, 12, 100), 0.3),
        "honeycomb": honeycomb,
        "cocircular": circle,
        "four nearly cocircular": circle[::6] + rng.normal(0, 1e-9, (4, 2)),
        "lattice rounded to millimetres": rotated(lattice(12, 12, 100), 0.3).round(3),
        "nearly coincident": np.vstack([scattered + rng.normal(0, 10.0**-k, (40, 2)) for k in (2, 4, 6, 9)]),
        "nearly collinear": rotated(lattice(30, 1, 30) + rng.normal(0, 1e-3, (30, 2)), 1),
        "a street among farms": np.vstack([rotated(lattice(50, 1, 20), 0.7), scattered]),
        "2,000 in 100 m": 100 * rng.random((2000, 2)),
        "a market in a continent": np.vstack([30 * rng.random((500, 2)), 3000 * (scattered - 500)]),
    }


HARD_PATTERNS = {name: points + UTM for name, points in _patterns().items()}
