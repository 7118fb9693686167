"""The zones of a unit, and which of them are neighbours."""

from __future__ import annotations

import numpy as np

from ....core.arrays import IntArray
from ....core.central_places import cell_outlines, thiessen_cells
from ....core.contiguity import touching
from ....core.errors import UnitError
from ....core.shapes import Polygons
from ....core.text import tr
from ....core.window import Window
from ...study import Unit
from ...study.doubts import EDGE_CELL
from ...study.formatting import whole
from ...study.values import read_label


def leave_out_cut_cells(unit: Unit) -> None:
    """Of the layer that “Quadrat analysis” makes. With their low counts they would ring the area with cold spots."""
    if "cover" in unit.places.values and "used" in unit.places.values:
        unused = np.array([read_label(unit.places.values["used"][row]) == "0" for row in unit.rows], dtype=bool)
        unit.leave_out(unused, EDGE_CELL)


def neighbours(unit: Unit) -> IntArray:
    progress = unit.progress.part(0, 0.2)
    if unit.places.polygons is None:
        zones = _cells(unit)
    else:
        zones = unit.places.polygons.take(unit.rows)
        _refuse_repeated(unit, np.column_stack([unit.places.positions[unit.rows], zones.areas()]))
    pairs = touching(*progress.part(0, 0).wait_for(zones.edges), progress=progress)
    alone = np.setdiff1d(np.arange(len(unit)), pairs)
    if 2 * len(alone) > len(unit):
        problem = tr(
            "Most zones touch no other ({count} of {all}). Close the gaps with “Snap geometries to layer”, or give "
            "their centroids.",
            count=whole(len(alone)),
            all=whole(len(unit)),
        )
        raise UnitError(problem)
    if len(alone):
        unit.warn(tr("Zones that touch no other are not tested: {names}.", names=unit.places.named(unit.rows[alone])))
    return pairs


def _cells(unit: Unit) -> Polygons:
    _refuse_repeated(unit, unit.points)
    cells = thiessen_cells(
        unit.points, unit.study_area or Window.from_hull(unit.points), progress=unit.progress.part(0, 0)
    )
    _refuse(unit, cells.first_place[cells.places > 1])
    unit.remark(tr("The places are points, so those whose Thiessen cells touch count as neighbours."))
    return cell_outlines(cells).take(np.argsort(cells.first_place))


def _refuse_repeated(unit: Unit, marks: np.ndarray) -> None:
    _, first, counts = np.unique(marks, axis=0, return_index=True, return_counts=True)
    _refuse(unit, first[counts > 1])


def _refuse(unit: Unit, repeated: IntArray) -> None:
    if len(repeated):
        problem = tr(
            "Several rows lie at one place: {names}. If they are years or groups, set the group field. "
            "Otherwise sum them with “Aggregate”.",
            names=unit.places.named(unit.rows[repeated]),
        )
        raise UnitError(problem)
