"""A fitted model of one kind of place or of two, and Akaike's criterion by which they are compared."""

from __future__ import annotations

from ._bivariate import JointModel
from ._models import Model

AS_GOOD = 2.0  # In AIC.
AIC_DECIMALS = 4  # Closer than this is a tie, which the earlier model wins.


class Fit:
    _model: Model | JointModel

    @property
    def name(self) -> str:
        return self._model.name

    @property
    def symbols(self) -> tuple[str, ...]:
        return self._model.symbols

    def _aic(self, log_likelihood: float) -> float:
        return 2 * len(self.symbols) - 2 * log_likelihood
