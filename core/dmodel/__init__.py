"""Řehák's D-model: spatial variability and centrality, on straight lines or any costs."""

from ._distances import CostMatrix, Distances, StraightLines, self_distance

__all__ = ["CostMatrix", "Distances", "StraightLines", "self_distance"]
