"""The report on a count analysis, whether the counts were made here or given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable, TypeVar

import numpy as np

from ....core.libraries import matplotlib
from ....core.quadrats import CountAnalysis, CountModels
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...report import charts, maps
from ...report.series import describe
from ...study import Unit
from ...study.formatting import MISSING, whole
from .count_columns import ADJUSTED_C, MODEL, Frequencies
from .meanings import count_paragraphs
from .model_listing import model_listing, one_decimal

R = TypeVar("R")

_MOST_BARS = 30

SCHWIPPE = (
    "Schwippe, H. J. (1977). Zum Einsatz stochastischer Modelle in der Lokalisationsanalyse innerstädtischer "
    "Standortmuster. In H. Best and R. Mann (eds), Quantitative Methoden in der historisch-sozialwissenschaftlichen "
    "Forschung, 206–253."
)
CLIFF_AND_ORD = "Cliff, A. D. and Ord, J. K. (1973). Spatial Autocorrelation. Pion."
UNEVEN_METHOD = tr(
    "Where chance is uneven or rounded, each count is compared with its own expectation, by Pearson's χ² per cell with "
    "no variance below a quarter of the mean. Geary's c is then tested on the residuals, and both against simulated "
    "patterns. Counts alone still cannot tell attraction between places from ground that is uneven in other ways."
)
DISPERSION_METHOD = tr(
    "The ratio of the variance of the counts to their mean is compared with that of the same total spread at random "
    "over the same cells. Geary's c compares cells that share a side, and is tested by shuffling the counts among the "
    "cells. All results hold for one cell size only."
)


def count_report(
    analysis_of: Callable[[R], CountAnalysis],
    finding: Callable[[Unit, R], str],
    opening: Callable[[Unit, R], Section],
    caution: Callable[[Sequence[R]], Sequence[str]] = lambda results: (),
    compare: Sequence[str] = (),
    method: Sequence[str] = (),
) -> Report[R]:
    """`opening` comes first in a unit's section, and `caution` in the comparison."""

    def section(unit: Unit, result: R) -> Section:
        analysis, first = analysis_of(result), opening(unit, result)
        table = Frequencies.of(analysis, _MOST_BARS, lowest=_lowest_shown(analysis))
        models = [model_listing(tr("Count models"), analysis.models, MODEL.words)] if analysis.models else []
        return Section(
            [*first.paragraphs, *count_paragraphs(unit, analysis)],
            [*first.charts, _frequency_chart(table), *_test_charts(analysis)],
            [*models, _frequency_listing(table)],
        )

    def overview(results: Sequence[tuple[Unit, R]]) -> Section:
        analyses = [(unit, analysis_of(result)) for unit, result in results]
        return Section(caution([result for _, result in results]), _geary_chart(analyses), _aic_listing(analyses))

    return Report(
        finding=finding,
        section=section,
        method=(
            DISPERSION_METHOD,
            *method,
            tr(
                "Seven location processes are fitted to the frequencies of the counts, and ranked by AIC at their "
                "maximum likelihood. Each is tested by χ² over pooled classes, against tables that are drawn from the "
                "model and then fitted and pooled anew. The models assume equal, independent cells. One distribution "
                "can come from different processes, so a good fit makes a process plausible but does not prove it."
            ),
        ),
        citations=(SCHWIPPE, "Rogers, A. (1974). Statistical Analysis of Spatial Dispersion. Pion.", CLIFF_AND_ORD),
        compare=("vmr", *compare, "geary_c", "best_model", "contagion", "p_value", "verdict"),
        references={"vmr": 1},
        overview=overview,
    )


def count_map(unit: Unit, analysis: CountAnalysis, caption: str, draw: Callable[[Axes, dict[str, Any]], Any]) -> Chart:
    """`draw` gets the colour map and its norm, and returns what it has drawn."""

    def draw_with_bar(axes: Axes) -> None:
        colours = maps.colouring(analysis.counts.astype(float))
        colours["norm"] = matplotlib.colors.PowerNorm(0.7, analysis.counts.min(), max(analysis.counts.max(), 1))
        maps.add_colour_bar(axes, draw(axes, colours), tr("Count"))
        axes.figure.axes[-1].yaxis.set_major_locator(matplotlib.ticker.MaxNLocator(6, integer=True))

    return maps.map_chart(unit, tr("The counts"), caption, draw_with_bar)


def _lowest_shown(analysis: CountAnalysis) -> int:
    return 0 if analysis.counts.max() < _MOST_BARS else int(analysis.counts.min())


def statistic_names(follows_model: bool) -> tuple[str, str]:
    """Of what the test of dispersion, and that of neighbours, rest on."""
    return (tr("χ² per cell"), ADJUSTED_C.label) if follows_model else (tr("Variance/mean"), tr("Geary's c"))


def _test_charts(analysis: CountAnalysis) -> list[Chart]:
    tests = dict(zip(statistic_names(analysis.dispersion.follows_model), (analysis.dispersion, analysis.geary)))
    return [
        replace(chart, title=f"{chart.title}: {label}")
        for label, tested in tests.items()
        if tested
        for chart in charts.simulation_chart(tested.test, label)
    ]


def _frequency_chart(table: Frequencies) -> Chart:
    def draw(axes: Axes) -> None:
        middles = table.limits[:-1] + (table.width - 1) / 2
        axes.bar(middles, table.observed, 0.85 * table.width, color=palette.OBSERVED, alpha=0.4, label=tr("Observed"))
        colours = iter((palette.MODEL, palette.SECOND_MODEL))
        for name in _models_to_draw(table.analysis.models):
            look = {"color": palette.CHANCE, "linestyle": "--"} if name == "poisson" else {"color": next(colours)}
            axes.plot(middles, table.expected(name), marker="o", markersize=3, label=MODEL.words[name], **look)
        for drawn in (axes.patches[0], *axes.lines) if table.width > 1 else ():
            describe(drawn, x=None, x_from=table.limits[:-1], x_to=table.limits[1:] - 1)
        axes.xaxis.set_major_locator(matplotlib.ticker.MaxNLocator(6, integer=True))
        axes.set(xlabel=tr("Count"), ylabel=tr("Cells"))

    caption = tr("Clustering gives more empty and more crowded cells than Poisson; even spacing gives fewer of both.")
    return Chart(tr("Observed and expected frequencies"), caption if table.analysis.models else "", draw)


def _models_to_draw(models: CountModels | None) -> list[str]:
    """Poisson, and the two best that have a fit."""
    if models is None:
        return []
    fitted = sorted((fit for fit in models.fits.values() if fit.parameters), key=lambda fit: fit.aic or 0)
    return list(dict.fromkeys(["poisson", *(fit.name for fit in fitted[:2])]))


def _frequency_listing(table: Frequencies) -> Listing:
    def label(low: float, beyond: float) -> str:
        return f"{whole(low)}+" if np.isinf(beyond) else "–".join(dict.fromkeys([whole(low), whole(beyond - 1)]))

    expected = {words: cells for name, words in MODEL.words.items() if (cells := table.expected(name)) is not None}
    labels = map(label, table.limits, table.limits[1:])
    rows = list(zip(labels, map(whole, table.observed), *(map(one_decimal, cells) for cells in expected.values())))
    return Listing(tr("Observed and expected frequencies"), [tr("Count"), tr("Observed"), *expected], rows)


def _geary_chart(analyses: Sequence[tuple[Unit, CountAnalysis]]) -> list[Chart]:
    known = [(unit.title, analysis.geary.c) for unit, analysis in _by_ratio(analyses) if analysis.geary]

    def draw(axes: Axes) -> None:
        axes.scatter([c for _, c in known], range(len(known)), 26, palette.OBSERVED, zorder=3)
        axes.axvline(1, color=palette.CHANCE, linewidth=1, linestyle="--")
        charts.label_rows(axes, [title for title, _ in known])
        axes.grid(axis="y", color=palette.BAND, linewidth=0.5)
        axes.set_xlabel(tr("Geary's c"))

    caption = tr("Left of the dashed line, neighbouring cells are alike: the pattern is wider than a cell.")
    height = max(3.3, charts.rows_height(len(known)))
    return [Chart(tr("Geary's c"), caption, draw, height)] if 0 < len(known) <= _MOST_BARS else []


def _by_ratio(analyses: Sequence[tuple[Unit, CountAnalysis]]) -> list[tuple[Unit, CountAnalysis]]:
    return sorted(analyses, key=lambda pair: -pair[1].dispersion.ratio)


def _aic_listing(analyses: Sequence[tuple[Unit, CountAnalysis]]) -> list[Listing]:
    def above_best(models: CountModels) -> list[str]:
        lowest = models.best.aic or 0
        return [MISSING if fit.aic is None else one_decimal(abs(fit.aic - lowest)) for fit in models.fits.values()]

    rows = [[unit.title, *above_best(analysis.models)] for unit, analysis in analyses if analysis.models]
    note = tr("How far each model's AIC is above the lowest. Up to 2 is about as good; over 10 is far worse.")
    return [Listing(tr("Count models"), [tr("Region or group"), *MODEL.words.values()], rows, note)] if rows else []
