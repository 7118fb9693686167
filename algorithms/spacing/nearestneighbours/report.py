"""The report on nearest neighbours."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.arrays import FloatArray
from ....core.libraries import matplotlib, scipy
from ....core.roads import LineNeighbours
from ....core.spacing import NearestNeighbours, Spacing, nearest_distances
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...report.wording import WEIBULL, chance_phrase
from ...routing import NETWORK, draw_roads, measure_sentence
from ...study import Unit
from ...study.base import ON_LINES, UNIFORM
from ...study.formatting import length, p_statement, percent, whole
from ..shared import finding, together
from ..shared.references import CLARK_EVANS, DONNELLY
from ..shared.spacing_columns import ORDER_COLUMNS

_DISTANCES_DRAWN, _MOST_SEARCHES = 50_000, 200


def leading_verdict(unit: Unit, result: NearestNeighbours) -> str | None:
    return finding.spacing_verdict(unit, min(result.orders, key=lambda spacing: spacing.p_adjusted or 1))


def _finding(unit: Unit, result: NearestNeighbours) -> str:
    """On the order that speaks most against chance, or the lowest of those that do so equally."""
    if result.p_global is None:
        return finding.unsimulated(unit)
    ranked = sorted(result.orders, key=lambda spacing: spacing.p_adjusted or 1)
    verdict, p = finding.spacing_verdict(unit, ranked[0]), p_statement(result.p_global)
    if len(ranked) > 1:
        p = tr("{p} over all {count} orders of neighbour", p=p, count=whole(len(ranked)))
    sentence = finding.spacing_finding(unit, verdict, finding.all_places(unit), finding.neighbour_effect(ranked[0]), p)
    opposed = [spacing for spacing in ranked if finding.spacing_verdict(unit, spacing) not in (verdict, "random")]
    sentences = [sentence, *(finding.contrary(finding.neighbour_effect(spacing)) for spacing in opposed[:1])]
    return " ".join([*sentences, *([measure_sentence(unit.settings)] if unit[NETWORK] else [])])


def _explanations(unit: Unit, result: NearestNeighbours) -> Iterator[str]:
    first = result.orders[0]
    if result.p_global is None and unit.is_textbook_chance:
        yield tr(
            "A place is on average {observed} from its nearest neighbour; at random it would be {expected}.",
            observed=length(first.mean),
            expected=length(first.expected),
        )
    elif result.p_global is not None and len(result.orders) > 1:
        yield tr("The finding weighs all orders together. The p-value and verdict below are the nearest neighbour's.")


def _section(unit: Unit, result: NearestNeighbours) -> Section:
    first, paragraphs = result.orders[0], list(_explanations(unit, result))
    by_order = [_order_chart(unit, result)] if len(result.orders) > 1 else []
    simulated = charts.simulation_chart(first.test, *_scale(unit, first)[::-1])
    listings = [Listing.of(tr("Spacing by order of neighbour"), ORDER_COLUMNS, result.orders, unit)] if by_order else []
    return Section(paragraphs, [*_maps(unit, first), *simulated, *by_order, _histogram(unit, result)], listings)


def _scale(unit: Unit, spacing: Spacing) -> tuple[float, str]:
    """The distance that a chart shows as 1, and the name of that ratio."""
    if unit.is_textbook_chance or not spacing.test.expected:
        return spacing.expected, "D*"
    return spacing.test.expected, tr("D*, adjusted")


def _maps(unit: Unit, first: Spacing) -> list[Chart]:
    def draw(axes: Axes) -> None:
        dots = maps.draw_points(axes, unit.points, **maps.colouring(first.distances / first.expected, 1))
        maps.add_colour_bar(axes, dots, tr("Relative distance D*"))
        draw_roads(axes, unit, unit.points)

    caption = tr("Red places are nearer to a neighbour than chance would have it, blue ones further.")
    if unit.chance_kind != UNIFORM and not unit[NETWORK]:
        caption = tr("Red places are nearer to a neighbour than on even ground, blue ones further. This is no test.")
    own = [maps.map_chart(unit, tr("The places"), caption, draw)] if np.isfinite(first.expected) else []
    return [*own, _example(unit)] if unit.chance_kind == ON_LINES else own


def _example(unit: Unit) -> Chart:
    (points,) = unit.chance.random_patterns(unit.monte_carlo.branch("example").generator(), 1, len(unit))

    def draw(axes: Axes) -> None:
        maps.draw_points(axes, points, color=palette.INK, linewidths=0, label=tr("Simulated places"))
        draw_roads(axes, unit, points)

    caption = tr("As many places, if they lay {chance}.", chance=chance_phrase(unit))
    return maps.map_chart(unit, tr("One simulated pattern"), caption, draw, is_real=False)


def _order_chart(unit: Unit, result: NearestNeighbours) -> Chart:
    def draw(axes: Axes) -> None:
        orders = [spacing.order for spacing in result.orders]
        bands = [(spacing.test.band(unit[SIGNIFICANCE]), _scale(unit, spacing)[0]) for spacing in result.orders]
        charts.draw_band(axes, orders, [band and (band[0] / scale, band[1] / scale) for band, scale in bands])
        axes.axhline(1, color=palette.CHANCE, linewidth=0.8, linestyle="--")
        ratios = [spacing.mean / _scale(unit, spacing)[0] for spacing in result.orders]
        axes.plot(orders, ratios, "o-", color=palette.OBSERVED, label=tr("Observed"))
        axes.xaxis.set_major_locator(matplotlib.ticker.MaxNLocator(integer=True))
        axes.set(xlabel=tr("Neighbour"), ylabel=_scale(unit, result.orders[0])[1])

    caption = tr(
        "The band holds {share} of the random patterns at each order taken alone, so among many orders one may leave "
        "it by chance.",
        share=percent(1 - unit[SIGNIFICANCE]),
    )
    return Chart(tr("Spacing by order of neighbour"), caption if unit.simulations else "", draw)


def _distances_by_chance(unit: Unit, result: NearestNeighbours) -> FloatArray:
    rng = unit.monte_carlo.branch("histogram").generator()
    if isinstance(result, LineNeighbours):
        count = min(1 + _DISTANCES_DRAWN // (len(unit) + result.search.size), _MOST_SEARCHES)
        return np.concatenate([result.by_chance(rng) for _ in unit.progress.part(1, 1).over(range(count))])
    patterns = unit.chance.random_patterns(rng, 1 + _DISTANCES_DRAWN // len(unit), len(unit))
    return nearest_distances(patterns).ravel()


def _histogram(unit: Unit, result: NearestNeighbours) -> Chart:
    first, simulated = result.orders[0], None if unit.is_textbook_chance else _distances_by_chance(unit, result)

    def draw(axes: Axes) -> None:
        longest = float(np.nanmax([3 * _scale(unit, first)[0], np.quantile(first.distances, 0.99), 1e-6]))
        divisor, measure = charts.length_scale(longest)
        bins = int(np.clip(len(first.distances) ** 0.5, 8, 40))
        counts, edges = np.histogram(first.distances, bins, (0, longest))
        charts.draw_histogram(axes, counts, edges / divisor)
        if simulated is None:
            distances = np.linspace(0, longest, 80)
            density = scipy.stats.rayleigh.pdf(distances, scale=(2 * np.pi * first.intensity) ** -0.5)
            expected = density * len(first.distances) * longest / bins
        else:
            distances = (edges[1:] + edges[:-1]) / 2
            expected = np.histogram(simulated, edges)[0] * len(first.distances) / len(simulated)
        axes.plot(distances / divisor, expected, color=palette.INK, label=tr("By chance"))
        axes.set(xlabel=f"{tr('Distance to the nearest neighbour')} ({measure})", ylabel=tr("Places"))

    caption = tr("The curve holds for an endless random pattern. Even spacing lacks short distances.")
    if simulated is not None:
        caption = tr("The curve is the mean of simulated patterns. Even spacing lacks short distances.")
    return Chart(tr("Distance to the nearest neighbour"), caption, draw)


REPORT: Report[NearestNeighbours] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "The mean distance from each place to its nearest neighbour is compared with that of random patterns of "
            "as many points in the same study area. The p-value is the share of them that are at least as extreme, "
            "counting the observed pattern as one, and doubled for a two-sided test."
        ),
        together.METHOD,
        tr(
            "The test assumes that the list of places is complete. It cannot tell attraction between places from "
            "ground that is more favourable in some parts than chance was told."
        ),
    ),
    citations=(CLARK_EVANS, DONNELLY, WEIBULL),
    compare=("d_star_adj", "d_star", "mean_dist", "p_value", "verdict", "p_global"),
    references={"d_star_adj": 1, "d_star": 1},
)
