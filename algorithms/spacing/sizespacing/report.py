"""The report on spacing by town size."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.arrays import FloatArray
from ....core.libraries import matplotlib
from ....core.spacing import Growth, SizeSpacing, Spacing
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...report.curves import curves_caption, draw_curves
from ...report.series import describe, omit
from ...report.wording import WEIBULL
from ...study import Unit
from ...study.formatting import percent
from ..shared import together
from ..shared.references import CLARK_EVANS, CLIFFORD
from .columns import CLASS_COLUMNS, Links, Towns
from .findings import growth_finding, placement_finding, shuffling_findings
from .parameters import POLE_SIZE

_MOST_DRAWN = 3000
_GROWTH_BINS = 5


def _section(unit: Unit, towns: Towns) -> Section:
    spacing, growth = towns.spacing, towns.growth
    paragraphs = list(shuffling_findings(unit, spacing))
    drawn = [_map(unit, towns.links)] if towns.links else []
    if _measured(spacing)[1]:
        drawn += [_ratio_chart(unit, spacing), _line_chart(spacing)]
    if growth and towns.links:
        paragraphs.append(growth_finding(unit, growth))
        drawn += [] if growth.correlation is None else [_growth_chart(growth, towns.links)]
    note = tr("Each class holds the larger ones too, so their tests are not independent. A dash: no result.")
    return Section(
        paragraphs, drawn, [Listing.of(tr("Spacing by size class"), CLASS_COLUMNS, spacing.classes, unit, note)]
    )


def _map(unit: Unit, links: Links) -> Chart:
    def draw(axes: Axes) -> None:
        largest = np.argsort(-links.sizes[links.towns])[:_MOST_DRAWN]
        lines = matplotlib.collections.LineCollection(links.lines[largest], colors=palette.CHANCE, lw=0.4)
        lines.set_label(tr("To the nearest larger"))
        omit(axes.add_collection(lines))
        maps.draw_points(axes, links.points, weights=np.nan_to_num(links.sizes), edgecolors="white", zorder=3)

    caption = tr("Circles show size. A line joins each town to its nearest larger town.")
    if unit[POLE_SIZE]:
        caption = tr("Circles show size. A line joins each town to its nearest larger growth pole.")
    return maps.map_chart(unit, tr("The places"), caption, draw)


def _measured(spacing: SizeSpacing) -> tuple[FloatArray, list[Spacing]]:
    """The classes that have a result. A threshold below the smallest town is drawn at that town's size."""
    found = {c.threshold: c.spacing for c in spacing.classes if c.spacing}
    return np.maximum(list(found), spacing.rule.sizes.min()), list(found.values())


def _by_chance(spacing: Spacing) -> float:
    """The mean distance of random patterns: the simulated one, if there is one."""
    return spacing.test.expected or spacing.expected


def _curve(spacing: SizeSpacing) -> tuple[FloatArray, list[float]]:
    sizes, classes = _measured(spacing)
    return sizes, [each.mean / _by_chance(each) for each in classes]


def _frame_ratios(axes: Axes, unit: Unit) -> None:
    axes.axhline(1, color=palette.CHANCE, linewidth=0.8, linestyle="--")
    axes.set(xscale="log", xlabel=tr("Size at least"), ylabel=tr("D*, adjusted") if unit.simulations else "D*")


def _ratio_chart(unit: Unit, spacing: SizeSpacing) -> Chart:
    def draw(axes: Axes) -> None:
        sizes, classes = _measured(spacing)
        bands = [(each.test.band(unit[SIGNIFICANCE]), _by_chance(each)) for each in classes]
        charts.draw_band(axes, sizes, [band and (band[0] / scale, band[1] / scale) for band, scale in bands])
        axes.plot(*_curve(spacing), "o-", color=palette.OBSERVED, label=tr("Observed"))
        _frame_ratios(axes, unit)

    caption = tr(
        "Above 1 is even, below 1 clustered. The band holds {share} of the random patterns for each class taken alone.",
        share=percent(1 - unit[SIGNIFICANCE]),
    )
    return Chart(tr("D* by size class"), caption if unit.simulations else "", draw)


def _line_chart(spacing: SizeSpacing) -> Chart:
    def draw(axes: Axes) -> None:
        sizes, classes = _measured(spacing)
        means, expected = np.array([each.mean for each in classes]), spacing.expected_at(sizes)
        divisor, unit = charts.length_scale(means.max())
        axes.plot(sizes, expected / divisor, ".-", color=palette.MODEL, label=tr("Random towns"))
        axes.plot(sizes, means / divisor, "o", color=palette.OBSERVED, label=tr("Observed"))
        axes.set(xscale="log", yscale="log", xlabel=tr("Size at least"), ylabel=f"{tr('Mean distance')} ({unit})")

    caption = tr("The line holds for towns that obey the fitted rank-size rule and lie at random, far from any edge.")
    return Chart(tr("Spacing against size"), caption, draw)


def _growth_chart(growth: Growth, links: Links) -> Chart:
    def draw(axes: Axes) -> None:
        by_size = growth.tested[np.argsort(links.sizes[growth.tested], kind="stable")]
        divisor, unit = charts.length_scale(np.nanmax(links.larger.distances))
        pairs = np.column_stack([links.larger.distances / divisor, 100 * np.expm1(growth.rates)])[by_size]
        shown = pairs[(pairs <= np.quantile(pairs, 0.98, axis=0)).all(axis=1)] if len(pairs) > 100 else pairs
        dots = axes.scatter(*shown[:: 1 + len(shown) // _MOST_DRAWN].T, 6, palette.CHANCE, alpha=0.35, linewidths=0)
        describe(dots, series=tr("Places"))
        thirds = (tr("Small towns"), tr("Middle-sized towns"), tr("Large towns"))
        for index, third in enumerate(np.array_split(pairs, len(thirds))):
            bins = np.array_split(third[third[:, 0].argsort()], min(_GROWTH_BINS, 1 + len(third) // 10))
            medians = [np.median(part, axis=0) for part in bins]
            axes.plot(*np.transpose(medians), "o-", markersize=4, color=palette.category(index), label=thirds[index])
        axes.axhline(0, color=palette.CHANCE, linewidth=0.8, linestyle="--")
        axes.set(xlabel=f"{tr('Distance to a larger town')} ({unit})", ylabel=f"{tr('Growth')} (%)")

    caption = tr(
        "The lines are medians for each third of the towns. Among many, the top 2% on either axis have no dot."
    )
    return Chart(tr("Growth against distance"), caption, draw)


def _overview(results: Sequence[tuple[Unit, Towns]]) -> Section:
    curves = [(unit, *_curve(towns.spacing)) for unit, towns in results if _measured(towns.spacing)[1]]

    def draw(axes: Axes) -> None:
        draw_curves(axes, curves, marked=True)
        _frame_ratios(axes, curves[0][0])

    caption = (
        f"{curves_caption(len(curves))} {tr('Towards the right the classes have few towns, and D* is uncertain.')}"
    )
    return Section(charts=[Chart(tr("D* by size class"), caption, draw, 4.6, wide=True)] if curves else [])


REPORT: Report[Towns] = Report(
    finding=placement_finding,
    section=_section,
    overview=_overview,
    method=(
        tr(
            "For each threshold, the mean distance between neighbours among the towns of that size or more is compared "
            "with that of as many random points in the whole study area, and with that of as many towns drawn at "
            "random from all. The second test takes the sites as given, so empty land does not affect it."
        ),
        together.METHOD,
        tr(
            "Growth is related to the distance from the nearest town that was larger at the earlier census, by "
            "Spearman's correlation. For its test, the mean ranks of towns of like earlier size are taken out, and "
            "the number of towns is reduced for the likeness of neighbours, after Clifford, Richardson and Hémon. With "
            "few poles and one trend across the region, the p-value can still be too small. "
            "Towns outside the study area are never counted as neighbours."
        ),
    ),
    citations=(CLARK_EVANS, CLIFFORD, WEIBULL),
    compare=("slope", "slope_exp", "gamma", "p_global", "growth_net", "growth_p"),
)
