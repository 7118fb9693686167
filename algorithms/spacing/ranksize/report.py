"""The report on the rank-size rule."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.arrays import FloatArray, IntArray
from ....core.spacing import RankSize
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...report import maps
from ...report.curves import curves_caption, draw_curves
from ...report.wording import WEIBULL, is_significant
from ...study import Unit
from ...study.formatting import number, whole
from .findings import finding

_LISTED = 10


def _section(unit: Unit, fit: RankSize) -> Section:
    paragraphs = [
        tr(
            "Along the fitted line, a town of twice the rank is smaller by a factor of {factor}; Zipf's law gives 2.",
            factor=number(2**fit.steepness),
        )
    ]
    if fit.law and is_significant(unit, fit.law.fit_test.p_value):
        paragraphs.append(
            tr(
                "As no power law fits, the exponents are only rough descriptions, and they will change with the "
                "smallest size. Try a higher one, above any bend in the chart."
            )
        )
    has_positions = not np.isnan(unit.points).all()
    return Section(paragraphs, [*([_map(unit, fit)] if has_positions else []), _chart(fit)], [_largest(unit, fit)])


def _map(unit: Unit, fit: RankSize) -> Chart:
    def draw(axes: Axes) -> None:
        dots = maps.draw_points(axes, unit.points, weights=fit.sizes, **maps.colouring(fit.residuals, 0))
        maps.add_colour_bar(axes, dots, tr("Log residual"))

    caption = tr("Circles show size. Blue towns are larger than the line gives for their rank, red ones smaller.")
    return maps.map_chart(unit, tr("The places"), caption, draw)


def _ranked(fit: RankSize, most: int) -> tuple[IntArray, FloatArray]:
    """Ranks and sizes, thinned where a logarithmic axis would crowd them."""
    ranks = np.arange(1, len(fit.sizes) + 1)
    if len(ranks) > most:
        ranks = np.unique(np.geomspace(1, len(ranks), most).round().astype(np.intp))
    return ranks, np.sort(fit.sizes)[-ranks]


def _label(axes: Axes) -> None:
    axes.set(xscale="log", yscale="log", xlabel=tr("Rank"), ylabel=tr("Size"))


def _chart(fit: RankSize) -> Chart:
    def draw(axes: Axes) -> None:
        ends, strays = np.array([1, len(fit.sizes)]), fit.law.strays if fit.law else 0
        zipf_scale = np.sort(fit.sizes)[strays] * (len(fit.sizes) - strays)
        axes.plot(*_ranked(fit, 2500), "o", markersize=3, color=palette.OBSERVED, label=tr("Observed"))
        axes.plot(ends, fit.size_at(ends), color=palette.MODEL, label=tr("Fitted"))
        axes.plot(ends, zipf_scale / ends, "--", color=palette.CHANCE, label=tr("Zipf's law"))
        _label(axes)

    caption = tr(
        "A power law is a straight line here. Zipf's line is drawn through the smallest town of the main body."
    )
    return Chart(tr("Size against rank"), caption, draw)


def _largest(unit: Unit, fit: RankSize) -> Listing:
    ranks, fitted = fit.ranks, fit.fitted
    rows = [
        [unit.name_of(town), whole(ranks[town]), number(fit.sizes[town]), number(fitted[town])]
        for town in np.argsort(ranks, kind="stable")[:_LISTED]
    ]
    return Listing(tr("The largest towns"), [tr("Town"), tr("Rank"), tr("Size"), tr("Fitted size")], rows)


def _overview(results: Sequence[tuple[Unit, RankSize]]) -> Section:
    def draw(axes: Axes) -> None:
        draw_curves(axes, [(unit, *_ranked(fit, 60)) for unit, fit in results])
        _label(axes)

    return Section(charts=[Chart(tr("Size against rank"), curves_caption(len(results)), draw, 4.6, wide=True)])


REPORT: Report[RankSize] = Report(
    finding=finding,
    section=_section,
    overview=_overview,
    method=(
        tr(
            "The line is fitted to the logarithms of size and rank by least squares. Gabaix and Ibragimov's estimate "
            "takes ½ from each rank. The test of Zipf's law is two-sided, by maximum likelihood. The test of a power "
            "law compares the Kolmogorov-Smirnov distance from the fitted Pareto law with that of samples drawn "
            "from it."
        ),
        tr(
            "Both tests assume that the sizes are independent, and that no town above the smallest is missing. They "
            "pass over a few stray small towns, and allow for rounding if nine sizes in ten share it. "
            "Choosing the smallest size by the result makes the p-values too high."
        ),
    ),
    citations=(
        "Gabaix, X. and Ibragimov, R. (2011). Rank − 1/2: a simple way to improve the OLS estimation of tail "
        "exponents. Journal of Business & Economic Statistics 29, 24–39.",
        WEIBULL,
    ),
    compare=("nu_gi", "nu_gi_se", "nu_ml", "primacy", "p_value", "p_fit"),
    references={"nu_gi": 1},
)
