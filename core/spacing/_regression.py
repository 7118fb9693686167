"""Correlation and least squares."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray


def correlation(first: FloatArray, second: FloatArray) -> FloatArray:
    """Pearson's, along the last axis; NaN where either is constant."""
    x, y = (values - values.mean(axis=-1, keepdims=True) for values in (first, second))
    with np.errstate(invalid="ignore"):
        return np.clip((x * y).sum(axis=-1) / np.sqrt((x * x).sum(axis=-1) * (y * y).sum(axis=-1)), -1, 1)


class Line(NamedTuple):
    slope: float
    intercept: float
    r_squared: float


def fit_line(x: FloatArray, y: FloatArray) -> Line:
    """Least squares. Importing scipy.stats for this would take longer than most runs do."""
    slope = float(((x - x.mean()) * (y - y.mean())).mean() / x.var())
    return Line(slope, float(y.mean() - slope * x.mean()), float(correlation(x, y) ** 2))
