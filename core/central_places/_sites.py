"""Places at one spot, merged into one site."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._links import linked_groups
from .._neighbours import tree_of
from ..arrays import FloatArray, IntArray, distinct_positions
from ..window import rounding_error


@dataclass(frozen=True)
class Sites:
    """Distinct positions, and the places at each."""

    points: FloatArray
    #: Index of the first place at each site.
    first_place: IntArray
    #: How many places each site stands for.
    places: IntArray

    @classmethod
    def of(cls, points: FloatArray) -> Sites:
        """Merge points that coincide, or lie within a hundred-millionth of the pattern's extent of each other.

        The sites come sorted, so that nothing built on them depends on the order of the places.
        """
        if not len(points):
            return cls(points, np.empty(0, np.intp), np.empty(0, np.intp))
        distinct, position = distinct_positions(points)
        close = tree_of(distinct).query_pairs(rounding_error(distinct), output_type="ndarray")
        leaders, first_place, places = np.unique(
            lowest_linked(len(distinct), *close.T)[position], return_index=True, return_counts=True
        )
        return cls(distinct[leaders], first_place, places)

    @property
    def merged(self) -> int:
        """How many places share the site of an earlier one."""
        return int(self.places.sum()) - len(self.places)

    def in_order_of_places(self) -> Sites:
        order = np.argsort(self.first_place)
        return Sites(self.points[order], self.first_place[order], self.places[order])


def lowest_linked(count: int, first: IntArray, second: IntArray) -> IntArray:
    """For each of `count` items, the lowest one that a chain of these pairs leads to."""
    if not len(first):
        return np.arange(count)
    group = linked_groups(count, first, second)
    return np.unique(group, return_index=True)[1][group]
