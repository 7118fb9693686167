"""Řehák's D-model: spatial variability and centrality, on straight lines or any costs."""

from ._centrality import Centrality, centrality
from ._distances import CostMatrix, Distances, StraightLines, self_distance
from ._maximum import Maximum
from ._variability import Variability

__all__ = [
    "Centrality",
    "CostMatrix",
    "Distances",
    "Maximum",
    "StraightLines",
    "Variability",
    "centrality",
    "self_distance",
]
