"""Which polygons share a side, or at least a point."""

from __future__ import annotations

import numpy as np

from ._neighbours import as_pairs
from .arrays import FloatArray, IntArray
from .libraries import scipy
from .progress import SILENT, Progress
from .segments import feet, lengths_of

_EXACT = 1e-4  # Of an edge's length: reprojection moves a vertex a little off the neighbour's side.
#: Of a polygon's side, taken as a quarter of its perimeter: rounded or digitised corners miss by up to so much.
_HAIR = 0.02
_LEAST_HAIRS = 5  # Boundaries that only come close must do so for longer than those of two corners can.
_BLOCK = 20_000


def sharing_a_side(edges: FloatArray, owner: IntArray, *, progress: Progress = SILENT) -> IntArray:
    """Pairs [pair, 2], each once, of polygons whose boundaries run together, or within a hair of each other.

    They need not have the same vertices. `edges` is [edge, end, axis], and `owner` gives the polygon of each.
    """
    return _neighbours(edges, owner, False, progress)


def touching(edges: FloatArray, owner: IntArray, *, progress: Progress = SILENT) -> IntArray:
    """Likewise, with those that meet only in a point: the neighbours of a queen in chess."""
    return _neighbours(edges, owner, True, progress)


def _neighbours(edges: FloatArray, owner: IntArray, with_corners: bool, progress: Progress) -> IntArray:
    polygons = int(owner.max(initial=0)) + 1
    lengths = lengths_of(edges)
    hairs = (_HAIR * np.bincount(owner, lengths) / 4)[owner]
    tree = progress.part(0, 0.1).wait_for(lambda: scipy.spatial.cKDTree(edges.reshape(-1, 2), balanced_tree=False))

    def contacts(block: IntArray) -> tuple[IntArray, FloatArray]:
        """Pairs of polygons, and the share that two of their edges have of a contact that is long enough."""
        # Of two edges that overlap, the longer has an end of the shorter on it.
        found = tree.query_ball_point(edges[block].mean(axis=1), lengths[block] / 2 + hairs[block], return_sorted=True)
        asked, ends = as_pairs(found)
        one, (other, end) = block[asked], np.divmod(ends, 2)
        # Every vertex starts an edge.
        near = np.flatnonzero((end == 0) & (owner[one] != owner[other]) & (lengths[one] > 0) & with_corners)
        near = near[feet(edges[other[near], 0], edges[one[near]])[1] <= _EXACT * lengths[one[near]]]
        corners = np.column_stack([one[near], other[near]])
        is_new = (np.diff(one, prepend=-1) != 0) | (np.diff(other, prepend=-1) != 0)
        is_longer = (lengths[one] > lengths[other]) | ((lengths[one] == lengths[other]) & (one < other))
        kept = is_new & is_longer & (owner[one] != owner[other]) & (lengths[other] > 0)
        one, other = one[kept], other[kept]
        along, across = _overlap(edges[one], edges[other], lengths[one])
        exact, hair = _EXACT * lengths[one], np.minimum(hairs[one], hairs[other])
        shares = np.where((across <= exact) & (along > 10 * exact), 1, (across <= hair) * along / (_LEAST_HAIRS * hair))
        met = np.vstack([np.column_stack([one, other])[shares > 0], corners])
        return np.sort(owner[met], axis=1) @ [polygons, 1], np.append(shares[shares > 0], np.ones(len(corners)))

    blocks = np.array_split(np.arange(len(edges)), len(edges) // _BLOCK + 1)
    codes, shares = map(np.concatenate, zip(*progress.part(0.1, 1).map(contacts, blocks)))
    distinct, pair = np.unique(codes, return_inverse=True)
    return np.column_stack(np.divmod(distinct[np.bincount(pair, shares) >= 1], polygons))


def _overlap(one: FloatArray, other: FloatArray, length: FloatArray) -> tuple[FloatArray, FloatArray]:
    """How far the other edge runs beside this one, and how far from its line at most."""
    dx, dy = ((one[:, 1] - one[:, 0]) / length[:, None]).T[:, :, None]
    x, y = (other - one[:, :1]).transpose(2, 0, 1)
    along = np.clip(x * dx + y * dy, 0, length[:, None])
    return np.abs(along[:, 1] - along[:, 0]), np.abs(x * dy - y * dx).max(axis=1)
