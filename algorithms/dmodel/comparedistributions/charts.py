"""The charts that set distributions side by side."""

from __future__ import annotations

import numpy as np

from ....core.libraries import scipy
from ....core.text import tr
from ...declaring import Axes, Chart, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...report.labels import label_points
from ...report.series import describe, omit
from ...study import Unit
from ...study.formatting import percent
from ..shared.space import distance_axis, show_distance
from .columns import PlacedComparison


def gvar_chart(unit: Unit, result: PlacedComparison, *, intervals: bool) -> Chart:
    spreads = result.nodes.distributions
    gvars = np.array([spread.gvar for spread in spreads])
    margins = scipy.special.ndtri(1 - unit[SIGNIFICANCE] / 2) * np.array([spread.standard_error for spread in spreads])

    def draw(axes: Axes) -> None:
        divisor, label = distance_axis(unit.settings, "Gvar", gvars.max())
        rows = range(len(gvars))
        axes.plot(gvars / divisor, rows, "o", color=palette.OBSERVED)
        if intervals:
            lines = axes.hlines(rows, (gvars - margins) / divisor, (gvars + margins) / divisor, palette.OBSERVED)
            describe(lines, series=tr("Confidence interval"))
        for row, gvar in enumerate(gvars):
            text = show_distance(unit.settings, gvar)
            axes.annotate(text, (gvar / divisor, row), (0, 4), textcoords="offset points", ha="center", fontsize=8)
        charts.label_rows(axes, result.fields)
        axes.grid(axis="y", color=palette.BAND, linewidth=0.5)
        axes.margins(x=0.12)
        axes.set_xlabel(label)

    caption = tr("The mean distance between two occurrences: the further left, the more concentrated.")
    if intervals:
        level = percent(1 - unit[SIGNIFICANCE])
        caption += " " + tr("Lines are {level} confidence intervals, which apply to samples only.", level=level)
    return Chart(tr("Spread of each distribution"), caption, draw, max(3.3, 1.2 * charts.rows_height(len(gvars))))


def scaling_charts(unit: Unit, result: PlacedComparison) -> list[Chart]:
    """The distributions on the first two axes, and the first axis on the map."""
    scaling = result.nodes.scaling
    if np.isnan(scaling.explained[0]):
        return []
    placed = ~np.isnan(result.space.points[:, 0])
    return [*([_plane(result)] if len(result.fields) > 2 else []), *([_axis_map(unit, result)] if placed.any() else [])]


def _plane(result: PlacedComparison) -> Chart:
    positions, explained = map(np.nan_to_num, (result.nodes.scaling.distributions, result.nodes.scaling.explained))

    def draw(axes: Axes) -> None:
        omit(*(line(0, color=palette.BAND, linewidth=0.8) for line in (axes.axhline, axes.axvline)))
        describe(axes.scatter(*positions.T, 36, palette.OBSERVED, zorder=3), name=result.fields)
        label_points(axes, positions, result.fields)
        axes.margins(0.15)
        axes.set_aspect(1, adjustable="datalim")
        labels = [tr("Axis {axis} ({share})", axis=k + 1, share=percent(share)) for k, share in enumerate(explained)]
        axes.set(xlabel=labels[0], ylabel=labels[1])

    caption = tr(
        "Distributions that lie close together are alike; censuses along one line have shifted in one direction. "
        "The percentages tell how much of the differences each axis shows."
    )
    return Chart(tr("The distributions on two axes"), caption, draw)


def _axis_map(unit: Unit, result: PlacedComparison) -> Chart:
    scaling = result.nodes.scaling

    def draw(axes: Axes) -> None:
        dots = maps.draw_points(axes, result.space.points, **maps.colouring(scaling.places[:, 0], 0))
        maps.add_colour_bar(axes, dots, tr("Axis 1"))

    caption = tr(
        "The broad pattern behind the differences: “{low}” leans towards the red places, “{high}” towards the blue.",
        low=result.fields[scaling.distributions[:, 0].argmin()],
        high=result.fields[scaling.distributions[:, 0].argmax()],
    )
    return maps.map_chart(unit, tr("The main contrast"), caption, draw)


def dendrogram(unit: Unit, result: PlacedComparison) -> Chart:
    hierarchy = result.nodes.hierarchy

    def draw(axes: Axes) -> None:
        divisor, label = distance_axis(unit.settings, tr("Rise in Gvar within groups"), hierarchy.costs.max())
        # Each distribution's group after one merge, two and so on. Sorted by these, no branches cross.
        groups = np.array([hierarchy.cut(parts) for parts in range(len(hierarchy.links), 0, -1)])
        order = np.lexsort(groups)
        ends = np.column_stack([np.zeros(len(order)), np.argsort(order)])  # Of each distribution's branch so far.
        for (first, second), cost, group in zip(hierarchy.links, hierarchy.costs / divisor, groups):
            (x1, y1), (x2, y2) = ends[[first, second]]
            branch = axes.plot([x1, cost, cost, x2], [y1, y1, y2, y2], color=palette.OBSERVED)
            merged = " + ".join(result.fields[index] for index in np.flatnonzero(group == group[first]))
            describe(*branch, name=merged, x=cost, y=None)
            ends[group == group[first]] = cost, (y1 + y2) / 2
        charts.label_rows(axes, [result.fields[index] for index in order])
        axes.set(xlabel=label, xlim=(min(0, hierarchy.costs[0] / divisor), None))

    caption = tr("The further left two branches join, the less is lost by treating their distributions as one.")
    return Chart(tr("Dendrogram"), caption, draw, max(3.3, charts.rows_height(len(result.fields))))
