"""Town size and spacing."""

from ._classes import SizeClass, SizeSpacing, size_spacing
from ._generate import MOST_LEVELS, MOST_PLACES, GeneratedPattern, Pattern, generate_pattern
from ._growth import Growth, growth_by_distance
from ._larger import NearestLarger, nearest_larger
from ._nearest import (
    NearestNeighbours,
    Spacing,
    expected_distance,
    nearest_distances,
    nearest_neighbours,
    tested_orders,
)
from ._power import Power, power_study
from ._powerlaw import FEWEST_TOWNS, PowerLaw
from ._ranksize import RankSize, corrected_exponent, rank_size
from ._sampled import DistanceTest, DistanceTests, distance_tests

__all__ = [
    "DistanceTest",
    "DistanceTests",
    "GeneratedPattern",
    "Growth",
    "NearestLarger",
    "NearestNeighbours",
    "Pattern",
    "Power",
    "PowerLaw",
    "RankSize",
    "SizeClass",
    "SizeSpacing",
    "Spacing",
    "distance_tests",
    "expected_distance",
    "generate_pattern",
    "growth_by_distance",
    "nearest_larger",
    "nearest_neighbours",
    "power_study",
    "rank_size",
    "size_spacing",
]
