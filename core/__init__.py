"""The statistics, on arrays of plane coordinates, without QGIS or Qt.

The public names are those in `__all__` here and in each method family's package. All else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import CancelledError, InputError, SettlementError, UnitError
from .progress import Progress

if TYPE_CHECKING:
    from .montecarlo import Alternative, MonteCarlo, MonteCarloTest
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


def __getattr__(name: str) -> object:
    """These need numpy. The plugin must get this far without it, to be able to say that it is missing."""
    if name not in __all__:
        raise AttributeError(name)
    return getattr(import_module(".window" if name == "Window" else ".montecarlo", __name__), name)
