"""The places of a second layer, such as destinations or demand."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....core.arrays import IntArray
from ....core.text import tr
from ...declaring import Column, PlacesInput, columns
from ...study import Settings, Unit
from ...study.plane import Plane


def layer_name(unit: Unit, source: PlacesInput) -> str:
    facts = unit[source]
    return facts.name if facts else ""


def placed_rows(unit: Unit, source: PlacesInput, plane: Plane) -> IntArray:
    """Those that have a position. The others are counted."""
    places = unit.settings.content(source)
    is_placed = np.isfinite(plane.project(places.positions, places.crs)).all(axis=1)
    unit.count_left_out((~is_placed).sum(), tr("no usable geometry in “{layer}”", layer=layer_name(unit, source)))
    return np.flatnonzero(is_placed)


def with_ids_of(column: Column[Any], source: PlacesInput, settings: Settings) -> Column[Any]:
    """Feature ids are numbers, and the values of a field text."""
    is_text = settings[source] and settings.content(source).id_field
    return replace(column, kind=columns.TEXT if is_text else columns.INTEGER)
