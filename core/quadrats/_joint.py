"""The four joint models fitted to the counts of two kinds of place, compared and tested."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import FloatArray, IntArray
from ..montecarlo import Alternative, MonteCarlo, MonteCarloTest
from ._aic import AIC_DECIMALS, AS_GOOD, Fit
from ._bivariate import JOINT_MODELS, JointModel, JointTables
from ._goodness import Goodness
from ._models import Parameters

_MOST_CLASSES = 8  # For each kind.
_AT_LIMIT = 0.01  # In AIC.


@dataclass(frozen=True)
class JointFit(Fit):
    """One model, by maximum likelihood. Each result is computed when it is first read."""

    _model: JointModel
    _table: JointTables
    _limits: tuple[IntArray, IntArray]
    _monte_carlo: MonteCarlo

    @property
    def parameters(self) -> tuple[float, ...]:
        return tuple(column.item() for column in self._fitted)

    @cached_property
    def log_likelihood(self) -> float:
        one, other = self._table.one, self._table.other
        return one.total(self._model.log_pmf(one.counts, other.counts, self._fitted)).item()

    @property
    def aic(self) -> float:
        return self._aic(self.log_likelihood)

    @cached_property
    def expected(self) -> FloatArray:
        """Cells, as in `JointModels.observed`."""
        return self._table.one.cells * self._model.in_classes(self._limits, self._fitted)[0]

    @cached_property
    def goodness(self) -> Goodness:
        """χ² of the joint table, among tables that are drawn from the model and then fitted and pooled anew."""
        cells = self._table.one.cells

        def simulate(rng: np.random.Generator, count: int) -> FloatArray:
            statistics = np.full(count, np.nan)
            first, second = self._model.draw(rng, (count, cells), *self.parameters)
            rows = first.any(axis=1) & second.any(axis=1)
            if rows.any():
                tables = JointTables.of(list(first[rows]), list(second[rows]))
                due = cells * self._model.in_classes(self._limits, self._model.likeliest(tables))
                statistics[rows] = _pooled_chi_squared(tables.in_classes(self._limits), due)[0]
            return statistics

        (misfit,), (classes,) = _pooled_chi_squared(self._table.in_classes(self._limits), self.expected[None])
        df = int(classes) - len(self.symbols) - 1
        # Only the distinct pairs of counts are fitted, so many cells cost less than their number.
        size = max(cells // 8, *(int(own[-1]) for own in self._limits))
        simulated = self._monte_carlo.run(simulate, size=size) if df > 0 else np.empty(0)
        return Goodness(np.arange(classes), df, MonteCarloTest(float(misfit), simulated, Alternative.GREATER))

    @cached_property
    def _fitted(self) -> Parameters:
        self._monte_carlo.progress(0)
        return self._model.likeliest(self._table)


@dataclass(frozen=True)
class JointModels:
    #: By name, simplest first.
    fits: dict[str, JointFit]
    #: For each kind, the lowest count of each class. The last class is open.
    limits: tuple[IntArray, IntArray]
    #: Cells [class of the first kind, class of the second].
    observed: FloatArray

    @classmethod
    def of(cls, first: IntArray, second: IntArray, monte_carlo: MonteCarlo) -> JointModels:
        """From the counts of equal cells. Neither kind may be absent."""
        table, limits = JointTables.of([first], [second]), (_class_limits(first), _class_limits(second))
        fits = {name: JointFit(model, table, limits, monte_carlo.branch(name)) for name, model in JOINT_MODELS.items()}
        return cls(fits, limits, table.in_classes(limits)[0])

    @property
    def best(self) -> JointFit:
        """The model with the lowest AIC."""
        return min(self.fits.values(), key=lambda fit: round(fit.aic, AIC_DECIMALS))

    @property
    def rivals(self) -> list[JointFit]:
        """The others within 2 of it. The best model with an idle parameter is just 2 above, and is no rival."""
        best = self.best
        return [fit for fit in self.fits.values() if fit is not best and fit.aic < best.aic + AS_GOOD - _AT_LIMIT]


def _class_limits(counts: IntArray) -> IntArray:
    """A class for the lowest count, and others that share the remaining cells about equally."""
    rest = np.sort(counts[counts > counts.min()])
    starts = np.arange(_MOST_CLASSES - 1) * len(rest) // (_MOST_CLASSES - 1)
    return np.unique(np.append(0, rest[starts[: _MOST_CLASSES * len(rest)]]))


def _pooled_chi_squared(observed: FloatArray, expected: FloatArray) -> tuple[FloatArray, IntArray]:
    """χ² of each table, and its number of classes. All that expect less than a cell are pooled, until they do."""
    order = np.argsort(expected.reshape(len(expected), -1), axis=1, kind="stable")
    seen, due = (np.take_along_axis(cells.reshape(order.shape), order, axis=1) for cells in (observed, expected))
    pooled = (due < 1) | (due.cumsum(axis=1) - due < 1)
    in_pool, due_in_pool = (seen * pooled).sum(axis=1), (due * pooled).sum(axis=1)
    others = np.where(pooled, 0, (seen - due) ** 2 / np.maximum(due, 1)).sum(axis=1)
    return others + (in_pool - due_in_pool) ** 2 / due_in_pool, 1 + (~pooled).sum(axis=1)
