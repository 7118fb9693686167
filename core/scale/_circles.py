"""The circles of Kulldorff's scan, and the highest score among them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..arrays import FloatArray, IntArray
from ..libraries import scipy
from ..progress import Progress
from ._distances import TIE

_CENTRES_AT_ONCE = 32
_LEVELS = 100
_HALVINGS = 24


@dataclass(frozen=True)
class Circles:
    """Those around every site that hold at most `max_share` of the population."""

    sites: FloatArray
    population: FloatArray
    cases: int
    max_share: float
    #: The cases are among the population, each member of which is a case or a control.
    is_bernoulli: bool

    @cached_property
    def everyone(self) -> float:
        return float(self.population.sum())

    def around(self, centre: int) -> tuple[IntArray, IntArray, FloatArray]:
        """The sites by distance; for each circle, the last of them that it holds, and its population."""
        x, y = (self.sites - self.sites[centre]).T
        squares = x * x + y * y
        order = np.argsort(squares)
        squares, held = squares[order], np.cumsum(self.population[order])
        is_last = np.append(squares[1:] > squares[:-1] * (1 + 2 * TIE), True)
        ends = np.flatnonzero(is_last & (held <= self.max_share * self.everyone * (1 + TIE)))
        return order[: ends.max(initial=-1) + 1], ends, held[ends]

    def expected(self, held: FloatArray) -> FloatArray:
        return self.cases * held / self.everyone

    def score(self, inside: FloatArray, held: FloatArray) -> FloatArray:
        """The logarithm of the likelihood ratio, of circles with so many cases; 0 unless more than expected."""
        entropy, expected = scipy.special.rel_entr, self.expected(held)
        score = entropy(inside, expected) + entropy(self.cases - inside, self.cases - expected)
        if self.is_bernoulli:
            controls, usual, all_controls = held - inside, held - expected, self.everyone - self.cases
            score += entropy(controls, usual) + entropy(all_controls - controls, all_controls - usual)
        return np.where(inside > expected * (1 + TIE), score, 0.0)

    def highest(self, maps: np.ndarray, progress: Progress) -> FloatArray:
        """The highest score in each of these maps [map, site] of cases, of an unsigned type that holds their total.

        Several maps share a machine word, so one addition counts for all. Only circles that could beat the lowest of
        the maps' best scores so far are scored, which leaves about one in a thousand.
        """
        lanes = 8 // maps.itemsize
        padded = np.vstack([maps, maps[[0] * (-len(maps) % lanes)]])
        words, best = np.ascontiguousarray(padded.T).view(np.uint64), np.zeros(len(padded))
        scattered = np.argsort(np.arange(len(self.sites)) * 0.6180339887 % 1)
        search = partial(self._search, words, maps.dtype, best)
        for first in (scattered[:1], scattered[1:4]):
            best[:] = search(first)
        blocks = np.array_split(scattered[4:], len(scattered) // _CENTRES_AT_ONCE + 1)
        for found in progress.map(search, blocks):
            np.maximum(best, found, out=best)
        return best[: len(maps)]

    def _search(self, words: np.ndarray, kind: np.dtype, known: FloatArray, centres: IntArray) -> FloatArray:
        best = known.copy()
        levels, needed = self._cases_needed(best.min())
        for centre in centres:
            order, ends, held = self.around(centre)
            counts = words.take(order, axis=0)
            counts = np.cumsum(counts, axis=0, out=counts).view(kind)
            counts = counts if len(ends) == len(order) else counts[ends]
            bar = np.interp(held, levels, needed).astype(kind)
            circle, which = np.divmod(np.flatnonzero(counts > bar[:, None]), len(best))
            scores = self.score(counts[circle, which].astype(float), held[circle])
            better = scores > best[which]
            np.maximum.at(best, which[better], scores[better])
        return best

    def _cases_needed(self, score: float) -> tuple[FloatArray, FloatArray]:
        """By population, a number of cases that falls just short of the score. It is concave, so chords lie below."""
        levels = np.geomspace(self.population.min(), self.everyone, _LEVELS)
        low, high = self.expected(levels), np.minimum(self.cases, levels if self.is_bernoulli else np.inf)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            is_short = self.score(middle, levels) < score
            low, high = np.where(is_short, middle, low), np.where(is_short, high, middle)
        return levels, low * (1 - TIE)
