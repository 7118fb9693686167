"""Which items hang together, given the pairs that are linked."""

from __future__ import annotations

import numpy as np

from .arrays import IntArray
from .libraries import csgraph, scipy


def linked_groups(count: int, first: IntArray, second: IntArray) -> IntArray:
    """For each of `count` items a label from 0 up, which it shares with all that a chain of these pairs leads to."""
    links = scipy.sparse.coo_matrix((np.ones(len(first), dtype=bool), (first, second)), shape=(count, count))
    return csgraph.connected_components(links, directed=False)[1]
