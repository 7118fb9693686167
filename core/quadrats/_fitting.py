"""All seven models fitted to one set of counts, and compared."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray
from ..errors import UnitError
from ..montecarlo import DEFAULT_MONTE_CARLO, MonteCarlo
from ..text import tr
from ._aic import AIC_DECIMALS, AS_GOOD, Fit
from ._counts import Tables, analysable_counts
from ._goodness import Goodness, goodness
from ._likelihood import Likeliest, likeliest, likeliest_near
from ._models import MODELS, Model, Parameters

_LARGEST_MODELLED = 1_000_000


class Estimator(IntEnum):
    MOMENTS = 0
    LIKELIHOOD = 1


@dataclass(frozen=True)
class ModelFit(Fit):
    """One model for one set of counts. Each result is computed when it is first read."""

    _model: Model
    _table: Tables
    _estimator: Estimator
    _open_ended: bool
    _monte_carlo: MonteCarlo

    @cached_property
    def parameters(self) -> tuple[float, ...] | None:
        """By the chosen estimator, in the order of `symbols`. None if the model does not apply."""
        if self._estimator == Estimator.LIKELIHOOD:
            return self.likeliest_parameters
        return _numbers(self._model.by_moments(self._table))

    @property
    def likeliest_parameters(self) -> tuple[float, ...] | None:
        """By maximum likelihood. None if the likelihood is highest where the model turns into a simpler one."""
        return _numbers(_if_proper(self._likeliest))

    @property
    def obstacle(self) -> str | None:
        """Why the model does not apply."""
        if self.parameters is not None:
            return None
        if self._estimator == Estimator.LIKELIHOOD:
            return tr("The model fits best where it turns into a simpler one.")
        return self._model.obstacle(self._table)

    @property
    def log_likelihood(self) -> float | None:
        """The maximum, whichever the estimator."""
        if self.parameters is None and self.likeliest_parameters is None:
            return None
        return float(self._likeliest.log_likelihood[0])

    @property
    def aic(self) -> float | None:
        return None if self.log_likelihood is None else self._aic(self.log_likelihood)

    @cached_property
    def goodness(self) -> Goodness | None:
        if self.parameters is None:
            return None
        return goodness(
            self._model,
            self._table,
            _columns(self.parameters),
            self._refit,
            open_ended=self._open_ended,
            monte_carlo=self._monte_carlo,
        )

    def expected(self, classes: ArrayLike) -> FloatArray | None:
        """Cells expected in the classes between these ascending limits: [0, 1, 5] gives those with 0, and with 1 to 4.

        A last limit of infinity leaves that class open.
        """
        if self.parameters is None:
            return None
        limits = np.asarray(classes, dtype=float)
        closed = limits[np.isfinite(limits)].astype(np.intp)
        probabilities = self._model.probabilities(closed[-1] + 1, _columns(self.parameters))[0]
        shares = np.add.reduceat(probabilities, closed)
        shares[-1] = max(1 - probabilities[:-1].sum(), 0)
        return self._table.cells * shares[: len(limits) - 1]

    @cached_property
    def _likeliest(self) -> Likeliest:
        search = partial(likeliest, self._model, self._table)
        progress = self._monte_carlo.progress.part(0, 0)
        return progress.wait_for(search) if self._table.counts.size > 100 else search()

    def _refit(self, tables: Tables) -> Parameters:
        if self._estimator == Estimator.LIKELIHOOD:
            return _if_proper(likeliest_near(self._model, tables, self._likeliest.point))
        return self._model.by_moments(tables)


@dataclass(frozen=True)
class CountModels:
    #: By name: poisson, binomial, negbin, neyman_a, polya, dacey and dacey_nb.
    fits: dict[str, ModelFit]

    @property
    def best(self) -> ModelFit:
        """The model with the lowest AIC."""
        return self._ranking[0][1]

    @property
    def rivals(self) -> list[ModelFit]:
        """The others whose AIC is within 2 of the lowest, which the data cannot tell from the best."""
        return [fit for aic, fit in self._ranking[1:] if aic <= self._ranking[0][0] + AS_GOOD]

    @cached_property
    def _ranking(self) -> list[tuple[float, ModelFit]]:
        scored = [(fit.aic, fit) for fit in self.fits.values() if fit.likeliest_parameters is not None]
        return sorted(((round(aic, AIC_DECIMALS), fit) for aic, fit in scored if aic is not None), key=lambda s: s[0])


def fit_count_models(
    counts: ArrayLike,
    *,
    estimator: Estimator = Estimator.MOMENTS,
    open_ended: bool = False,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> CountModels:
    """Fit every model to the counts of equal cells.

    With `open_ended`, the highest count stands for "this many or more". It is fitted at face value, but no class is
    split above it, and simulated tables are cut off in the same way.
    """
    monte_carlo.progress(0)
    table = Tables.of(analysable_counts(counts))
    if table.largest > _LARGEST_MODELLED:
        raise UnitError(tr("The models are not fitted to counts above 1,000,000."))
    fits = {}
    for index, (name, model) in enumerate(MODELS.items()):
        stream = monte_carlo.branch(name, index / len(MODELS), (index + 1) / len(MODELS))
        fits[name] = ModelFit(model, table, estimator, open_ended, stream)
    return CountModels(fits)


def _if_proper(found: Likeliest) -> Parameters:
    return tuple(np.where(found.is_proper[:, None], column, np.nan) for column in found.parameters)


def _numbers(parameters: Parameters) -> tuple[float, ...] | None:
    numbers = tuple(column.item() for column in parameters)
    return numbers if np.isfinite(numbers).all() else None


def _columns(numbers: tuple[float, ...]) -> Parameters:
    return tuple(np.array([[number]]) for number in numbers)
