"""The report on Ripley's functions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....core.arrays import FloatArray
from ....core.text import tr
from ...declaring import Axes, Chart, Report, Section, palette
from ...report import charts, curves, maps
from ...report.series import omit
from ...report.wording import chance_phrase
from ...study import Unit
from ...study.base import UNIFORM
from ...study.formatting import length, number, p_statement, whole
from ..shared.curves import MYLLYMAKI, band_caption, draw_curve, radii, stretches
from .result import Curves


def _finding(unit: Unit, result: Curves) -> str:
    found, count = result.found, whole(len(unit))
    if found.p_value is None:
        return tr("The {count} places were measured, but without simulations there is no verdict.", count=count)
    p = tr("{p} over all distances", p=p_statement(found.p_value))
    values = {"count": count, "chance": chance_phrase(unit), "p": p}
    if (clearest := result.clearest()) is None:
        return tr(
            "There is no evidence that the {count} places have more or fewer neighbours, within radii of {distances}, "
            "than if they lay {chance} ({p}).",
            distances=stretches(found.distances, np.ones(len(found.distances), bool)),
            **values,
        )
    more, fewer = (radii(found.distances, result.departures == side) for side in (1, -1))
    values["effect"] = tr(
        "within {distance} a place has on average {observed} others, against {expected} by chance",
        distance=length(found.distances[clearest]),
        observed=number(found.intensity * found.k[clearest], 2),
        expected=number(found.intensity * found.k_by_chance[clearest], 2),
    )
    if more and fewer:
        sentence = tr(
            "The {count} places have fewer neighbours within radii of {fewer}, and more within {more}, than if they "
            "lay {chance}: {effect} ({p}).",
            more=more,
            fewer=fewer,
            **values,
        )
    elif more:
        sentence = tr(
            "The {count} places are more clustered than if they lay {chance}, within radii of {more}: {effect} ({p}).",
            more=more,
            **values,
        )
    else:
        sentence = tr(
            "The {count} places are spaced more evenly than if they lay {chance}, within radii of {fewer}: {effect} "
            "({p}).",
            fewer=fewer,
            **values,
        )
    return " ".join([sentence, *_scales(result)])


def _scales(result: Curves) -> Iterator[str]:
    """From g, which unlike K does not carry an excess on to longer distances."""
    distances, sides = result.found.distances, result.found.pair_correlation.departures(result.significance)
    if 1 in result.departures and (common := stretches(distances, sides > 0)):
        yield tr("Pairs are commoner than by chance at distances of {distances}.", distances=common)
    if -1 in result.departures and (rare := stretches(distances, sides < 0)):
        yield tr("Pairs are rarer than by chance at distances of {distances}.", distances=rare)


def _explanations(unit: Unit, result: Curves) -> Iterator[str]:
    if result.departures.any():
        yield tr(
            "L counts all neighbours within a radius, so what happens at short distances lingers at longer ones. Read "
            "the scale of the pattern from g, which takes each distance by itself. Counts allow for the edge."
        )
    if result.departures[-1] > 0 and unit.chance_kind == UNIFORM:
        yield tr(
            "Clustering up to the longest distance often means only that some parts of the area are denser than "
            "others. To see what remains beyond that, let chance follow the population or the possible sites."
        )


def _section(unit: Unit, result: Curves) -> Section:
    pictures = [*([_map(unit, result)] if unit.chance_kind == UNIFORM else []), _l_chart(result)]
    if np.isfinite(result.found.pair_correlation.observed).any():
        pictures.append(_g_chart(result))
    return Section(list(_explanations(unit, result)), pictures)


def _map(unit: Unit, result: Curves) -> Chart:
    radius = result.peak_distance or result.found.distances[-1]

    def draw(axes: Axes) -> None:
        points, angles = unit.points, np.linspace(0, 2 * np.pi, 90)
        x, y = points[np.hypot(*(points - np.median(points, axis=0)).T).argmin()]
        maps.draw_points(axes, points, s=np.clip(2500 / len(points), 1, 14), linewidths=0, label=tr("Places"))
        look = {"color": palette.INK, "linewidth": 0.9, "label": tr("Radius of {distance}", distance=length(radius))}
        omit(*axes.plot(x + radius * np.cos(angles), y + radius * np.sin(angles), "--", **look))

    caption = tr("The circle only shows a radius of {distance}, and marks no cluster.", distance=length(radius))
    return maps.map_chart(unit, tr("The places"), caption, draw)


def _usual(result: Curves) -> FloatArray:
    return result.found.distances if result.found.p_value is None else result.found.test.mean


def _l_chart(result: Curves) -> Chart:
    found = result.found

    def draw(axes: Axes) -> None:
        divisor, unit = charts.length_scale(found.distances[-1])
        shown = (found.test.observed, *found.test.envelope(result.significance))
        observed, low, high = ((each - _usual(result)) / divisor for each in shown)
        draw_curve(axes, found.distances, observed, (low, high), 0)
        axes.set(ylabel=f"{tr('L, less its value by chance')} ({unit})")

    caption = tr("Above 0, places have more neighbours within that distance than by chance; below 0, fewer.")
    return Chart(tr("Neighbours within a distance (L)"), caption + band_caption(found.test, result.significance), draw)


def _g_chart(result: Curves) -> Chart:
    test = result.found.pair_correlation

    def draw(axes: Axes) -> None:
        usual = 1 if test.p_value is None else test.mean
        draw_curve(axes, result.found.distances, test.observed, test.envelope(result.significance), usual)
        axes.set(ylabel="g")

    caption = tr("Above the dashed line, pairs at just that distance are commoner than by chance; below it, rarer.")
    return Chart(tr("Pairs at a distance (g)"), caption + band_caption(test, result.significance), draw)


def _overview(results: Sequence[tuple[Unit, Curves]]) -> Section:
    def draw(axes: Axes) -> None:
        divisor, unit = charts.length_scale(max(result.found.distances[-1] for _, result in results))
        lines = [
            (each, result.found.distances / divisor, (result.found.test.observed - _usual(result)) / divisor)
            for each, result in results
        ]
        axes.axhline(0, color=palette.CHANCE, linewidth=0.8, linestyle="--")
        curves.draw_curves(axes, lines)
        axes.set(xlabel=f"{tr('Distance')} ({unit})", ylabel=f"{tr('L, less its value by chance')} ({unit})")

    return Section(charts=[Chart(tr("Neighbours within a distance (L)"), curves.curves_caption(len(results)), draw)])


REPORT: Report[Curves] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "Ripley's K is the mean number of other places within a distance of one, over their density, with weights "
            "for pairs near the edge; L is √(K/π). The pair correlation g is smoothed by Epanechnikov's kernel, with a "
            "half-width of 0.15 √(area/places). Each random pattern is measured in the same way. The p-value and the "
            "global envelopes are by extreme rank length, two-sided, and the verdict follows L."
        ),
        tr("The test cannot tell attraction between places from ground that is uneven in ways chance was not told of."),
    ),
    citations=(
        "Ripley, B. D. (1977). Modelling spatial patterns. Journal of the Royal Statistical Society B 39, 172–212.",
        MYLLYMAKI,
    ),
    compare=("peak_dist", "peak_ratio", "from_dist", "to_dist", "p_value", "verdict"),
    overview=_overview,
)
