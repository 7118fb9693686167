"""Quadrat analysis: counts in square cells, and the location processes that would give them."""

from ._analysis import CountAnalysis, QuadratAnalysis, analyse_counts, quadrat_analysis
from ._association import Association, CategoryPair, quadrat_association
from ._dispersion import Dispersion
from ._empty import missing_empty_cells
from ._fitting import CountModels, Estimator, ModelFit, fit_count_models
from ._geary import Geary
from ._goodness import Goodness
from ._grid import MOST_CELLS, Grid
from ._joint import JointFit, JointModels
from ._sizes import ScannedGrid, SizeScan, scan_sizes

__all__ = [
    "Association",
    "CategoryPair",
    "CountAnalysis",
    "CountModels",
    "Dispersion",
    "Estimator",
    "Geary",
    "Goodness",
    "Grid",
    "ModelFit",
    "QuadratAnalysis",
    "ScannedGrid",
    "SizeScan",
    "analyse_counts",
    "fit_count_models",
    "quadrat_analysis",
    "quadrat_association",
    "scan_sizes",
]
