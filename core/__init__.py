"""The statistics, on arrays of plane coordinates, without QGIS or Qt.

The public names are those in `__all__` here and in each method family's package. All else may change.
"""

from .errors import CancelledError, InputError, SettlementError, UnitError
from .montecarlo import Alternative, MonteCarlo, MonteCarloTest
from .progress import Progress
from .window import Window

__all__ = [
    "Alternative",
    "CancelledError",
    "InputError",
    "MonteCarlo",
    "MonteCarloTest",
    "Progress",
    "SettlementError",
    "UnitError",
    "Window",
]
