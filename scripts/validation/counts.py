"""Counts that exist already, and the fit of each model to counts drawn from that very model."""

from functools import partial

import numpy as np

from settlement_patterns.core.quadrats import Estimator, analyse_counts, fit_count_models
from validation.quadrats import count_answers, model_answers
from validation.running import in_core
from validation.study import Case, Check, Study

_SIMULATIONS = 199
_CELLS = (50, 500)
_COLUMNS = 10


def _poisson(rng, cells):
    return rng.poisson(2, cells)


def _negative_binomial(rng, cells):
    return rng.negative_binomial(1, 1 / 3, cells)


def _polya_aeppli(rng, cells):
    return np.array([rng.geometric(0.5, clusters).sum() for clusters in rng.poisson(1, cells)])


def _dacey_negative_binomial(rng, cells):
    return rng.binomial(1, 0.7, cells) + rng.negative_binomial(1, 0.5, cells)


def _few_threes(rng, cells):
    counts = _dacey_negative_binomial(rng, cells)
    return np.where((counts == 3) & (rng.random(cells) < 0.75), rng.choice([2, 4], cells), counts)


def _flat(rng, cells):
    return rng.integers(0, 4, cells)


def _two_peaks(rng, cells):
    return rng.poisson(np.where(rng.random(cells) < 0.8, 1, 8))


def _trend(rng, cells):
    return rng.poisson(np.linspace(0.5, 3.5, cells))


def _case(name, counts, cells=_CELLS[-1]):
    return Case(name, lambda rng: {"count": counts(rng, cells)})


def _nulls(counts):
    return [_case(f"{cells} cells", counts, cells) for cells in _CELLS]


_FLAT, _TWO_PEAKS = _case("flat", _flat), _case("two peaks", _two_peaks)
#: Its label, how to draw from it, and counts that it should not fit although it applies to them.
MODELS = {
    "poisson": ("Poisson", _poisson, [_FLAT, _TWO_PEAKS]),
    "binomial": ("Binomial", lambda rng, cells: rng.binomial(5, 0.4, cells), [_FLAT]),
    "negbin": ("Negative binomial", _negative_binomial, [_TWO_PEAKS]),
    "neyman_a": ("Neyman A", lambda rng, cells: rng.poisson(2 * rng.poisson(1, cells)), [_TWO_PEAKS]),
    "polya": ("Pólya-Aeppli", _polya_aeppli, [_TWO_PEAKS]),
    "dacey": ("Dacey", lambda rng, cells: rng.binomial(1, 0.7, cells) + rng.poisson(0.8, cells), [_FLAT]),
    "dacey_nb": ("Dacey's negative binomial", _dacey_negative_binomial, [_case("few threes", _few_threes)]),
}


def _in_a_grid(data, window, monte_carlo):
    cells = np.arange(len(data["count"])).reshape(-1, _COLUMNS)
    sides = [np.column_stack([grid[:-1].ravel(), grid[1:].ravel()]) for grid in (cells, cells.T)]
    return count_answers(analyse_counts(data["count"], np.vstack(sides), monte_carlo=monte_carlo))


def _fit(model, estimator, data, window, monte_carlo):
    models = fit_count_models(data["count"], estimator=estimator, monte_carlo=monte_carlo.branch("models"))
    return model_answers(models, model)


def _model_study(model, estimator):
    label, counts, alternatives = MODELS[model]
    label += ", by likelihood" if estimator == Estimator.LIKELIHOOD else ""
    check = Check(model, label, ["countmodels.MODELS.p_value"])
    return Study(label, in_core(partial(_fit, model, estimator), _SIMULATIONS), [check], _nulls(counts), alternatives)


STUDIES = [
    Study(
        "dispersion",
        in_core(_in_a_grid, _SIMULATIONS),
        [Check("dispersion", "Variance to mean", ["countmodels.SUMMARY.p_value"])],
        _nulls(_poisson),
        [_FLAT, _TWO_PEAKS],
    ),
    Study(
        "Geary",
        in_core(_in_a_grid, _SIMULATIONS),
        [Check("geary", "Geary's c, `geary_p`", ["countmodels.SUMMARY.geary_p"])],
        _nulls(_negative_binomial),
        [_case("trend", _trend)],
    ),
    *(_model_study(model, Estimator.MOMENTS) for model in MODELS),
    # Both estimators give Poisson the same mean.
    *(_model_study(model, Estimator.LIKELIHOOD) for model in MODELS if model != "poisson"),
]
