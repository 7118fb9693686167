"""The rank-size rule, and whether sizes follow Zipf's law or any power law."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray, need_places
from ..errors import UnitError
from ..montecarlo import DEFAULT_MONTE_CARLO, MonteCarlo, MonteCarloTest
from ..text import tr
from ._powerlaw import FEWEST_TOWNS, PowerLaw, careful_power_law, plain_power_law, zipf_p_value
from ._regression import fit_line
from ._sizes import as_sizes, count_larger


@dataclass(frozen=True)
class RankSize:
    """The line P = α·r^(−β) through sizes P and ranks r; put otherwise, N(P) = μ·P^(−ν) towns have P or more."""

    #: In the order given.
    sizes: FloatArray
    #: α, the size that the line gives the first town.
    scale: float
    #: β, by least squares of ln P on ln r.
    steepness: float
    r_squared: float
    #: ν by Gabaix and Ibragimov's regression of ln(r − ½) on ln P, which removes most of the bias.
    corrected_exponent: float
    #: ν by maximum likelihood.
    likelihood_exponent: float
    #: The largest size over the second largest.
    primacy: float
    #: Of the Kolmogorov-Smirnov distance from the fitted Pareto law, with every size taken as it is.
    fit_test: MonteCarloTest
    #: The tests to trust: `p_zipf` and `fit_test`, but allowing for rounded sizes and for strays.
    law: PowerLaw | None = None

    @property
    def exponent(self) -> float:
        """ν by least squares: 1 under Zipf's law, more if the sizes are more alike."""
        return 1 / self.steepness

    @property
    def coefficient(self) -> float:
        """μ; infinite if the sizes are so alike that it overflows."""
        with np.errstate(over="ignore"):
            return float(np.power(self.scale, self.exponent))

    @property
    def corrected_exponent_error(self) -> float:
        return self.corrected_exponent * math.sqrt(2 / len(self.sizes))

    @property
    def p_zipf(self) -> float:
        """The exact two-sided test of ν = 1, with every size taken as it is. One stray village can decide it."""
        return zipf_p_value(len(self.sizes) - 1, self.likelihood_exponent)

    @property
    def ranks(self) -> IntArray:
        """1 for the largest. Equal sizes share the first of their ranks."""
        return count_larger(self.sizes) + 1

    @property
    def fitted(self) -> FloatArray:
        return self.size_at(self.ranks)

    @property
    def residuals(self) -> FloatArray:
        """ln(size/fitted)."""
        return np.log(self.sizes / self.fitted)

    def size_at(self, rank: ArrayLike) -> FloatArray:
        return self.scale * np.asarray(rank, dtype=float) ** -self.steepness


def corrected_exponent(descending: FloatArray) -> float:
    """Gabaix and Ibragimov's ν, from sizes that are not all alike."""
    return -fit_line(np.log(descending / descending[-1]), np.log(np.arange(len(descending)) + 0.5)).slope


def rank_size(sizes: ArrayLike, *, monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO) -> RankSize:
    """Fit the rank-size rule to positive sizes. Only the test of fit is simulated."""
    sizes = as_sizes(sizes)
    count = len(sizes)
    need_places(count, FEWEST_TOWNS)
    ascending = np.sort(sizes)
    descending = ascending[::-1]
    excess = np.log(descending / descending[-1])
    if excess[0] == 0:
        raise UnitError(tr("All places have the same size, so they cannot be ranked. Choose another size field."))
    ranks = np.arange(1, count + 1)
    line = fit_line(np.log(ranks), excess)
    plain = plain_power_law(ascending, monte_carlo.branch("power law", 0, 0.5))
    return RankSize(
        sizes=sizes,
        scale=float(descending[-1] * np.exp(line.intercept)),
        steepness=-line.slope,
        r_squared=line.r_squared,
        corrected_exponent=corrected_exponent(descending),
        likelihood_exponent=float((count - 1) / excess.sum()),
        primacy=float(descending[0] / descending[1]),
        fit_test=plain.fit_test,
        law=careful_power_law(ascending, plain, monte_carlo.branch("power law", 0.5)),
    )
