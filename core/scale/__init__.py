"""At what distance, and where: Ripley's functions, hot spots, clusters of cases and the colocation of categories."""

from ._colocation import ColocatedPair, Colocation, check_size, colocation
from ._edges import Correction
from ._envelope import CurveTest
from ._hotspots import HotSpots, check_zones, hot_spots, permutations_needed, zone_neighbours
from ._ripley import Ripley, check_places, k_function, ripley
from ._scan import Cluster, ClusterScan, check_positions, cluster_scan

__all__ = [
    "Cluster",
    "ClusterScan",
    "ColocatedPair",
    "Colocation",
    "Correction",
    "CurveTest",
    "HotSpots",
    "Ripley",
    "cluster_scan",
    "colocation",
    "hot_spots",
    "k_function",
    "ripley",
    "zone_neighbours",
]
