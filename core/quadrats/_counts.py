"""Counts per cell, checked, and as batches of frequency tables."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import LARGEST_COUNT, BoolArray, FloatArray, IntArray
from ..errors import InputError, UnitError
from ..text import tr
from ._grid import FEWEST_CELLS


def as_counts(values: ArrayLike) -> IntArray:
    numbers = np.asarray(values, dtype=float)
    if numbers.ndim != 1 or not ((numbers >= 0) & (numbers <= LARGEST_COUNT) & (numbers == np.floor(numbers))).all():
        raise InputError(tr("Counts must be whole numbers from 0 to 10¹²."))
    return numbers.astype(np.intp)


def analysable_counts(values: ArrayLike) -> IntArray:
    counts = as_counts(values)
    if len(counts) < FEWEST_CELLS:
        raise UnitError(
            tr("Too few cells: {count}, where at least {least} are needed.", count=len(counts), least=FEWEST_CELLS)
        )
    if not counts.any():
        raise UnitError(tr("All the cells used are empty, so there is nothing to analyse."))
    return counts


@dataclass(frozen=True)
class Tables:
    """Frequency tables, one a row. Statistics are columns [table, 1], so that they broadcast against counts."""

    #: [table, class]; a count may have several classes.
    counts: FloatArray
    #: [table, class]: how many cells hold that count.
    frequencies: FloatArray
    cells: int

    @classmethod
    def of(cls, counts: IntArray) -> Tables:
        distinct, frequencies = np.unique(counts, return_counts=True)
        return cls(distinct[None].astype(float), frequencies[None].astype(float), len(counts))

    def __len__(self) -> int:
        return len(self.counts)

    def __getitem__(self, rows: IntArray | BoolArray) -> Tables:
        return Tables(self.counts[rows], self.frequencies[rows], self.cells)

    @cached_property
    def mean(self) -> FloatArray:
        return self.total(self.counts) / self.cells

    @cached_property
    def variance(self) -> FloatArray:
        return self.total((self.counts - self.mean) ** 2) / (self.cells - 1)

    @property
    def third_cumulant(self) -> FloatArray:
        """Fisher's k₃."""
        return self.total((self.counts - self.mean) ** 3) * (self.cells / (self.cells - 1) / (self.cells - 2))

    @cached_property
    def largest(self) -> FloatArray:
        return np.where(self.frequencies > 0, self.counts, 0).max(axis=1, keepdims=True)

    def total(self, values: FloatArray) -> FloatArray:
        """The sum over the cells of a value for each class. That of an empty class may be infinite."""
        return (np.where(self.frequencies > 0, values, 0) * self.frequencies).sum(axis=1, keepdims=True)

    def dense(self, length: int) -> FloatArray:
        """Frequencies [table, count] of 0, 1, 2 and so on, the last class being open."""
        index = np.minimum(self.counts, length - 1).astype(np.intp) + length * np.arange(len(self))[:, None]
        return (
            np.bincount(index.ravel(), self.frequencies.ravel(), length * len(self)).reshape(-1, length).astype(float)
        )
