"""The map and the charts of the triangle tests."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.arrays import FloatArray
from ....core.central_places import KAPPA_RANDOM, Histogram, ShapeTest, TriangleShape, miles_contour
from ....core.montecarlo import MonteCarloTest
from ....core.shapes import Polygons
from ....core.text import tr
from ...declaring import Axes, Chart, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...report.series import describe, frame_of
from ...study import Unit
from ...study.formatting import exact, percent
from .shape_columns import KAPPA

_CONTOURS = {0.25: "-", 0.5: "--", 0.75: ":"}  # The share of random triangles within each, and its line.
_MOST_DOTS = 1500


def triangle_map(unit: Unit, result: TriangleShape) -> Chart:
    def draw(axes: Axes) -> None:
        vertices, used = result.vertices, result.used
        if not used.all():
            untested = maps.draw_polygons(axes, Polygons.from_corners(vertices[~used]), facecolor="none")
            describe(untested, series=tr("Not tested"))
            charts.add_key(axes, tr("Not tested"), "^", color="none", markeredgecolor=palette.CHANCE)
        colouring = maps.colouring(result.angles[used, 0])
        drawn = maps.draw_polygons(axes, Polygons.from_corners(vertices[used]), **colouring)
        drawn.set_clim(0, 60)
        maps.add_colour_bar(axes, drawn, f"{tr('Smallest angle')} (°)")

    caption = tr("The darker a triangle, the nearer it is to equilateral. Those without colour are not tested.")
    return maps.map_chart(unit, tr("Triangles"), caption, draw)


def kappa_chart(test: MonteCarloTest) -> list[Chart]:
    """A few triangles can give an enormous κ by chance, which would squeeze all other values into one bar."""
    end = 3 * max(test.observed, KAPPA_RANDOM)
    if not (test.simulated > end).any():
        return charts.simulation_chart(test, KAPPA.label)
    (chart,) = charts.simulation_chart(replace(test, simulated=np.minimum(test.simulated, end)), KAPPA.label)
    return [replace(chart, caption=f"{chart.caption} {tr('The last bar holds all greater values too.')}")]


def histogram_chart(unit: Unit, histogram: Histogram, title: str, label: str, caption: str) -> Chart:
    """The counts in each bin, against the simulated patterns, Miles's distribution and any fitted model."""
    significance = unit[SIGNIFICANCE]

    def draw(axes: Axes) -> None:
        ticks, frame_of(axes).edges = np.arange(len(histogram.edges)), histogram.edges
        middles = ticks[1:] - 0.5
        charts.draw_histogram(axes, histogram.observed, ticks)
        if len(histogram.simulated):
            low, high = np.quantile(histogram.simulated, [significance / 2, 1 - significance / 2], axis=0)
            band = tr("{share} of random patterns", share=percent(1 - significance))
            axes.vlines(middles, low, high, color=palette.CHANCE, alpha=0.5, linewidth=9, label=band)
        axes.plot(middles, histogram.miles.expected, "o", color=palette.INK, markersize=4, label=tr("Miles"))
        if histogram.model:
            style = {"color": palette.MODEL, "markersize": 4, "label": tr("Fitted model")}
            axes.plot(middles + 0.2, histogram.model.expected, "D", **style)
        axes.set_xticks(ticks)
        axes.set_xticklabels([exact(edge) if np.isfinite(edge) else "∞" for edge in histogram.edges])
        axes.set(xlabel=label, ylabel=tr("Triangles"))

    return Chart(title, caption, draw)


def joint_chart(shape: ShapeTest) -> Chart:
    def draw(axes: Axes) -> None:
        smallest, _, largest = _thinned(shape.angles).T
        axes.fill([0, 60, 0], [90, 60, 180], facecolor=palette.LAND, edgecolor=palette.BAND)
        dots = axes.plot(smallest, largest, ".", color=palette.OBSERVED, markersize=3, alpha=0.6, markeredgewidth=0)
        describe(*dots, series=tr("Triangles"))
        for share, line in _CONTOURS.items():
            axes.plot(*miles_contour(share).T, line, color=palette.INK, linewidth=1.2, label=percent(share))
        axes.set(xlabel=f"{tr('Smallest angle')} (°)", ylabel=f"{tr('Largest angle')} (°)")

    caption = tr(
        "Each dot is a triangle; the equilateral one lies at the lower right. In a random pattern, the stated share of "
        "the dots lies to the right of each of Miles's contours."
    )
    return Chart(tr("Smallest and largest angle"), caption, draw)


def _thinned(rows: FloatArray) -> FloatArray:
    return rows[:: 1 + len(rows) // _MOST_DOTS]
