"""Town size and spacing."""

from ._nearest import NearestNeighbours, Spacing, expected_distance, nearest_neighbours

__all__ = ["NearestNeighbours", "Spacing", "expected_distance", "nearest_neighbours"]
