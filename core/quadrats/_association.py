"""Whether two kinds of place share cells more, or less, than their own patterns explain."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike

from .._multiple import global_p_value, min_p_values
from ..arrays import FloatArray, IntArray, as_points
from ..errors import InputError, UnitError
from ..montecarlo import DEFAULT_MONTE_CARLO, MonteCarlo, MonteCarloTest
from ..text import tr
from ..window import Window
from ._counts import analysable_counts
from ._grid import Grid, default_size
from ._joint import JointModels
from ._shifts import shift_tests

_MOST_CATEGORIES = 100
_NO_TEST = MonteCarloTest(np.nan, np.empty(0))


@dataclass(frozen=True)
class CategoryPair:
    first: str
    second: str
    #: Of the correlation of their counts, which is NaN if either is the same in all cells, among shuffled categories.
    #: It asks whether they are mixed at random over the premises, which no kind with clusters of its own is.
    test: MonteCarloTest
    #: `p_value`, allowing for the number of pairs.
    p_adjusted: float | None
    #: For each of the two, the used cell of every place in one.
    _places: tuple[IntArray, IntArray]
    _grid: Grid
    #: Of a standard score that is high if they are together, among shifts of one against the other.
    shift_test: MonteCarloTest = _NO_TEST
    #: The correlation of their counts once the broad trend of each is taken out.
    local_correlation: float | None = None
    _monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO

    @property
    def correlation(self) -> float | None:
        return None if np.isnan(self.test.observed) else self.test.observed

    @property
    def p_value(self) -> float | None:
        """Whether the two lie independently of each other.

        Kinds that merely compete for the same few premises would seem apart, so for that the shuffles must agree.
        """
        shifted, shuffled = self.shift_test.p_value, self.test.p_value
        if shifted is None or shuffled is None:
            return None
        if _is_high(self.shift_test):
            return shifted
        return 1.0 if _is_high(self.test) else max(shifted, shuffled)

    def verdict(self, significance: float = 0.05) -> str | None:
        if self.p_adjusted is None:
            return None
        if self.p_adjusted > significance:
            return "random"
        return "together" if _is_high(self.shift_test) else "apart"

    @cached_property
    def models(self) -> JointModels | None:
        """None for unequal cells or an absent kind."""
        if not (self._grid._has_equal_cells and all(len(cells) for cells in self._places)):
            return None
        first, second = (np.bincount(cells, minlength=self._grid.used.sum()) for cells in self._places)
        return JointModels.of(first, second, self._monte_carlo)

    @property
    def aic(self) -> dict[str, float]:
        """Of "independent", "bi_poisson", "bi_negbin" and "indep_nb"; empty if there are no models."""
        return {name: fit.aic for name, fit in self.models.fits.items()} if self.models else {}

    @property
    def best_model(self) -> str | None:
        return self.models.best.name if self.models else None


def _is_high(test: MonteCarloTest) -> bool:
    return test.verdict(1, high="high", low="low") == "high"


@dataclass(frozen=True)
class Association:
    grid: Grid
    #: Places of all kinds in every cell, used or not.
    counts: IntArray
    #: The number of places in the used cells, for each category in alphabetical order.
    totals: dict[str, int]
    pairs: tuple[CategoryPair, ...]
    #: The side of the cells that were shifted. Larger than the grid's only if that has millions of cells.
    shifted_size: float | None = None

    @property
    def p_value(self) -> float | None:
        """One test over all pairs: whether any two kinds depend on each other."""
        return global_p_value(pair.p_adjusted for pair in self.pairs)


def quadrat_association(
    points: ArrayLike,
    categories: ArrayLike,
    window: Window | None = None,
    *,
    size: float | None = None,
    min_cover: float = 1.0,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> Association:
    """Test whether every two categories lie independently, by shifting one's counts against the other's."""
    points = as_points(points)
    names, kinds = _encode(categories, len(points))
    monte_carlo.progress(0)
    area = window or Window.from_hull(points)
    grid = Grid.over(area, default_size(area, len(points)) if size is None else size, min_cover=min_cover)
    grid._require_enough_cells()
    counts, located = grid.count(points), grid.locate(points)
    cells = len(analysable_counts(counts[grid.used]))
    monte_carlo.progress(0)
    # In the order of cell and kind, so that the shuffles don't depend on the order of the input.
    kept = np.flatnonzero(grid.used[located])
    kept = kept[np.lexsort((kinds[kept], located[kept]))]
    cell, kinds = (np.cumsum(grid.used) - 1)[located[kept]], kinds[kept]
    monte_carlo.progress(0)
    occupied = np.unique(cell, return_inverse=True)[1]

    def shuffled(rng: np.random.Generator, count: int) -> FloatArray:
        return _correlations(
            rng.permuted(np.broadcast_to(kinds, (count, len(kinds))), axis=1), occupied, len(names), cells
        )

    observed = _correlations(kinds[None], occupied, len(names), cells)[0]
    simulated = monte_carlo.branch("association", 0, 0.5).run(shuffled, size=len(kinds) + len(observed))
    places = [cell[kinds == kind] for kind in range(len(names))]
    used = np.flatnonzero(grid.used)
    shifts = shift_tests(grid, [used[own] for own in places], monte_carlo.branch("shifts", 0.5))
    pairs = [
        CategoryPair(
            names[one],
            names[other],
            MonteCarloTest(float(correlation), shuffles),
            None,
            (places[one], places[other]),
            grid,
            _NO_TEST if np.isnan(correlation) else shift_test,
            None if np.isnan(correlation + local) else float(local),
            monte_carlo.branch(f"{names[one]}\n{names[other]}", 1),
        )
        for (one, other), correlation, shuffles, shift_test, local in zip(
            combinations(range(len(names)), 2),
            observed,
            simulated.reshape(-1, len(observed)).T,
            shifts.tests,
            shifts.local_correlations,
        )
    ]
    return Association(grid, counts, dict(zip(names, map(len, places))), _adjusted(pairs), shifts.size)


def _adjusted(pairs: list[CategoryPair]) -> tuple[CategoryPair, ...]:
    return tuple(
        pair if p is None or pair.p_value is None else replace(pair, p_adjusted=max(p, pair.p_value))
        for pair, p in zip(pairs, min_p_values([pair.shift_test for pair in pairs]))
    )


def _encode(categories: ArrayLike, places: int) -> tuple[list[str], IntArray]:
    names, kinds = np.unique(np.asarray(categories, dtype=str), return_inverse=True)
    if len(kinds) != places:
        raise InputError(tr("Each place needs exactly one category."))
    if len(names) < 2:
        raise UnitError(tr("At least two categories are needed to form a pair."))
    if len(names) > _MOST_CATEGORIES:
        raise InputError(
            tr("There are {count} categories, but at most 100 can be compared. Merge the rare ones.", count=len(names))
        )
    return names.tolist(), kinds


def _correlations(kinds: IntArray, occupied: IntArray, categories: int, cells: int) -> FloatArray:
    """[labelling, pair] from the kind [labelling, place] of each place. Empty cells count, but need no memory."""
    shape = (len(kinds), categories, int(occupied.max()) + 1)
    index = (np.arange(shape[0])[:, None] * categories + kinds) * shape[2] + occupied
    counts = np.bincount(index.ravel(), np.ones(index.size), np.prod(shape)).reshape(shape)
    totals = counts.sum(axis=2)
    scatter = cells * (counts @ counts.transpose(0, 2, 1)) - totals[:, :, None] * totals[:, None, :]
    spread = np.sqrt(np.einsum("lii->li", scatter))
    spread[spread == 0] = np.nan
    first, second = np.triu_indices(categories, 1)
    return np.clip(scatter[:, first, second] / (spread[:, first] * spread[:, second]), -1, 1)
