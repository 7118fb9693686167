"""Roads and their costs in a report."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import FloatArray
from ...core.lines import Lines
from ...core.roads import run_starts
from ...core.text import tr
from ..declaring import Axes, Kind, columns
from ..report.series import omit
from ..study import Settings, Unit, formatting
from .parameters import MEASURE, MINUTES
from .roads import NETWORK

_MOST_SEGMENTS = 150_000  # Drawing more would keep a cancel waiting.
_BACKDROP = "#c4c4c4"
_MINUTES = Kind(float, lambda minutes: f"{formatting.number(minutes)} min", "min")


def in_minutes(settings: Settings) -> bool:
    return bool(settings.get(NETWORK)) and settings.get(MEASURE) == MINUTES


def cost_kind(settings: Settings) -> Kind:
    return _MINUTES if in_minutes(settings) else columns.LENGTH


#: Metres, or with roads perhaps minutes.
COST = replace(columns.NUMBER, given=cost_kind)


def show_cost(settings: Settings, cost: float) -> str:
    return cost_kind(settings).show(cost)


def measure_sentence(settings: Settings) -> str:
    """For a finding, which must be clear on its own."""
    if in_minutes(settings):
        return tr("Distances are travel times along the roads.")
    return tr("Distances are measured along the roads.")


def draw_roads(axes: Axes, unit: Unit, points: FloatArray) -> None:
    """Those around these points of the unit's plane, under all else, if the run has roads. The map does not grow."""
    if not unit.settings.get(NETWORK):
        return
    roads = unit.settings.content(NETWORK)
    network, spots = roads.network, roads.from_unit(unit, points)
    margin = 0.1 * np.ptp(spots, axis=0).max()
    ends = network.ends[network.touching(np.array([spots.min(axis=0) - margin, spots.max(axis=0) + margin]))]
    if len(ends) <= _MOST_SEGMENTS:
        lines = Lines.joining(network.nodes[ends], run_starts(ends)).moved(lambda xy: roads.to_unit(unit, xy))
        draw_lines(axes, lines, color=_BACKDROP, linewidth=0.35, zorder=0.5, is_framed=False, label=tr("Roads"))


def draw_lines(axes: Axes, lines: Lines, *, is_framed: bool = True, **style: Any) -> Any:
    """As one path with gaps, which takes far less time and room than a path for each."""
    limits = axes.dataLim.frozen()
    (drawn,) = axes.plot(*np.insert(lines.vertices, np.cumsum(lines.sizes), np.nan, axis=0).T, **style)
    if not is_framed:
        omit(drawn)
        axes.dataLim.set(limits)
    return drawn
