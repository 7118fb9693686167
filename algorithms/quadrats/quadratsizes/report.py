"""The report on the scan over cell sizes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Callable

import numpy as np

from ....core.libraries import matplotlib
from ....core.montecarlo import MonteCarloTest
from ....core.quadrats import ScannedGrid, SizeScan
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, columns, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...report.series import describe
from ...report.wording import chance_phrase
from ...study import Unit
from ...study.base import UNIFORM
from ...study.formatting import MISSING, exact, examples, length, number, whole
from ..shared.count_columns import MODEL
from ..shared.count_report import CLIFF_AND_ORD, DISPERSION_METHOD, SCHWIPPE, UNEVEN_METHOD, statistic_names

_TestOf = Callable[[ScannedGrid], "MonteCarloTest | None"]


def _finding(unit: Unit, scan: SizeScan) -> str:
    best = scan.best_size(unit[SIGNIFICANCE])
    likeness = {size: _mean(tests) for size, tests in _tests(scan, _testable_geary).items()}
    if likeness and not unit.is_textbook_chance:
        return _finding_beyond_chance(unit, scan, best, likeness)
    if best is not None:
        return tr(
            "Cells of {size} suit the models best: neighbours show no evidence of dependence, with a Geary's c of {c}, "
            "against 1 if the places lay {chance}.",
            size=length(best),
            c=number(likeness[best]),
            chance=chance_phrase(unit),
        )
    if not likeness:
        return tr(
            "No size gives 20 cells whose counts differ, so none could be compared with places that lie {chance}.",
            chance=chance_phrase(unit),
        )
    return tr(
        "At none of the sizes tried are there enough cells that are independent of their neighbours: Geary's c runs "
        "from {lowest} to {highest}, against 1 if the places lay {chance}.",
        lowest=number(min(likeness.values())),
        highest=number(max(likeness.values())),
        chance=chance_phrase(unit),
    )


def _finding_beyond_chance(unit: Unit, scan: SizeScan, best: float | None, likeness: Mapping[float, float]) -> str:
    if not unit.simulations:
        return tr(
            "The cells were counted, but without simulations they cannot be compared with places that lie {chance}.",
            chance=chance_phrase(unit),
        )
    if best is None:
        return tr(
            "At none of the sizes tried are there enough cells that depend on their neighbours only as they would if "
            "the places lay {chance}: the adjusted Geary's c runs from {lowest} to {highest}.",
            chance=chance_phrase(unit),
            lowest=number(min(likeness.values())),
            highest=number(max(likeness.values())),
        )
    finding = tr(
        "There is no evidence that cells of {size} depend on their neighbours otherwise than if the places "
        "lay {chance}: the adjusted Geary's c is {c}, against {expected} by chance.",
        size=length(best),
        chance=chance_phrase(unit),
        c=number(likeness[best]),
        expected=number(_by_chance(_tests(scan, _testable_geary)[best])),
    )
    if best in scan.poisson_sizes(unit[SIGNIFICANCE]):
        return finding
    return f"{finding} {tr('But the counts in single cells do differ from those that chance would give.')}"


def _by_chance(tests: Sequence[MonteCarloTest]) -> float:
    return float(np.mean([test.expected or np.nan for test in tests]))


def _section(unit: Unit, scan: SizeScan) -> Section:
    paragraphs = [
        _on_the_choice(unit, scan),
        _on_poisson(unit, scan, scan.poisson_sizes(unit[SIGNIFICANCE])),
        tr(
            "Choosing a size by this scan is exploration, so later p-values at that size cannot be taken at face "
            "value. It also all but rules out the finding of apparent contagion, which needs neighbours that are alike."
        ),
    ]
    if not unit.simulations and unit.is_textbook_chance:
        paragraphs.append(tr("Without simulations, the scan goes by the classic p-values."))
    likeness = tr("Below the band, neighbouring cells are alike: the pattern is wider than a cell.")
    dispersion = tr("Above the band the counts are clustered at that size, and below it they are even.")
    if not unit.is_textbook_chance:
        dispersion = tr("Above the band the counts stray further from the expected ones than chance would make them.")
    spread_name, c_name = statistic_names(not unit.is_textbook_chance)
    drawn = [
        _size_chart(unit, scan, c_name, likeness, _geary_test),
        _size_chart(unit, scan, spread_name, dispersion, _dispersion_test),
    ]
    if unit.chance_kind == UNIFORM:
        dots = partial(maps.draw_points, points=unit.points, label=tr("Places"))
        drawn.append(maps.map_chart(unit, tr("The places"), "", dots))
    if not (unit.simulations or unit.is_textbook_chance):
        paragraphs = []
    return Section(paragraphs, drawn, [_listing(unit, scan)])


def _on_the_choice(unit: Unit, scan: SizeScan) -> str:
    if passing := scan.passing_sizes(unit[SIGNIFICANCE]):
        return tr(
            "These sizes pass: {sizes}. The best is the one nearest to the usual size, {usual}. In very small cells "
            "there are so few places that dependence is hard to detect.",
            sizes=_sizes(passing),
            usual=length(scan.usual_size),
        )
    if not any(grid.is_testable for grids in scan.grids.values() for grid in grids):
        return tr("No size gives 20 cells whose counts differ. Try smaller sizes.")
    return tr(
        "This is common. Ground that is uneven at every scale tried would give it, as in a town with a centre and "
        "outskirts, and so would wide clusters. The models can then describe the counts, but not identify a process. A "
        "smaller study area of more even ground may help."
    )


def _on_poisson(unit: Unit, scan: SizeScan, fitting: Sequence[float]) -> str:
    analysed = [size for size, grids in scan.grids.items() if any(grid.dispersion for grid in grids)]
    if not unit.is_textbook_chance:
        return _on_chance([size for size in analysed if size not in fitting])
    if len(fitting) == len(analysed):
        return tr("Poisson fits at every size: there is no evidence against a random pattern at these scales.")
    if not fitting:
        return tr("Poisson fits at no size, so the pattern is not random at any of these scales.")
    return tr(
        "Poisson fits at {fitting}, but not at {others}. A random pattern must fit at all sizes, though among many one "
        "may fail by chance.",
        fitting=_sizes(fitting),
        others=_sizes([size for size in analysed if size not in fitting]),
    )


def _on_chance(failing: Sequence[float]) -> str:
    if not failing:
        return tr("At every size, the counts vary around the expected ones as chance would make them.")
    return tr(
        "The counts vary around the expected ones otherwise than chance would make them at {sizes}. Among many sizes, "
        "one may do so by chance. Counts alone cannot tell attraction between places from uneven ground.",
        sizes=_sizes(failing),
    )


def _sizes(sizes: Sequence[float]) -> str:
    return examples(map(length, sizes), 12)


def _geary_test(grid: ScannedGrid) -> MonteCarloTest | None:
    return grid.geary.test if grid.geary else None


def _testable_geary(grid: ScannedGrid) -> MonteCarloTest | None:
    return _geary_test(grid) if grid.is_testable else None


def _dispersion_test(grid: ScannedGrid) -> MonteCarloTest | None:
    return grid.dispersion.test if grid.dispersion else None


def _tests(scan: SizeScan, test_of: _TestOf) -> dict[float, list[MonteCarloTest]]:
    return {size: tests for size, grids in scan.grids.items() if (tests := list(filter(None, map(test_of, grids))))}


def _mean(tests: Sequence[MonteCarloTest]) -> float:
    return float(np.mean([test.observed for test in tests]))


def _size_chart(unit: Unit, scan: SizeScan, label: str, caption: str, test_of: _TestOf) -> Chart:
    def draw(axes: Axes) -> None:
        by_size, origin = _tests(scan, test_of), tr("One origin of the grid")
        divisor, measure = charts.length_scale(max(scan.grids))
        sizes = np.array(list(by_size)) / divisor
        pooled = (np.concatenate([test.simulated for test in tests]) for tests in by_size.values())
        charts.draw_band(axes, sizes, [MonteCarloTest(1, values).band(unit[SIGNIFICANCE]) for values in pooled])
        if unit.is_textbook_chance:
            axes.axhline(1, color=palette.CHANCE, linewidth=0.8, linestyle="--")
        for size, tests in zip(sizes, by_size.values()):
            observed = [test.observed for test in tests]
            describe(*axes.plot([size] * len(tests), observed, ".", color=palette.OBSERVED, alpha=0.5), series=origin)
        axes.plot(sizes, list(map(_mean, by_size.values())), color=palette.OBSERVED, label=tr("Observed"))
        axes.set(xscale="log", xlabel=f"{tr('Cell size')} ({measure})", ylabel=label)
        ticks = [float(f"{size / divisor:.2g}") for size in scan.grids][:: 1 + len(scan.grids) // 7]
        axes.xaxis.set_minor_locator(matplotlib.ticker.NullLocator())
        axes.set_xticks(ticks)
        axes.set_xticklabels(map(exact, ticks))

    origins = tr("Each dot is one origin of the grid.")
    return Chart(label, f"{origins} {caption}" if unit.simulations else origins, draw)


def _listing(unit: Unit, scan: SizeScan) -> Listing:
    significance = unit[SIGNIFICANCE]
    means = [_tests(scan, test_of) for test_of in (_dispersion_test, _geary_test)]

    def cells(size: float, grids: Sequence[ScannedGrid]) -> list[str]:
        counts = [grid.dispersion.cells for grid in grids if grid.dispersion]
        if not counts:
            return [grids[0].obstacle or ""]
        models = Counter(grid.best_model for grid in grids if grid.best_model)
        return [
            whole(sum(counts) / len(counts)),
            *(columns.RATIO.show(_mean(tests[size])) if size in tests else MISSING for tests in means),
            f"{sum(grid.fits_poisson(significance) for grid in grids)}/{len(grids)}",
            f"{sum(grid.has_independent_cells(significance) for grid in grids)}/{len(grids)}",
            MODEL.words[models.most_common(1)[0][0]] if models else MISSING,
        ]

    header = [tr("Cell size"), tr("Cells"), *statistic_names(not unit.is_textbook_chance)]
    header += [tr("Poisson fits") if unit.is_textbook_chance else tr("Chance fits"), tr("Passes"), tr("Best model")]
    note = tr("Means over the origins, how many of them fit or pass, and the model that is most often best.")
    rows = [[length(size), *cells(size, grids)] for size, grids in scan.grids.items()]
    return Listing(tr("Results by cell size"), header, rows, note)


REPORT: Report[SizeScan] = Report(
    finding=_finding,
    section=_section,
    method=(
        DISPERSION_METHOD,
        UNEVEN_METHOD,
        tr(
            "Each size is tried at several origins along a cell's diagonal, with whole cells only. It passes if, at "
            "more than half of them, there are 20 cells and c does not differ significantly from 1. Poisson fits if, "
            "at more than half, the variance does not differ significantly from the mean."
        ),
    ),
    citations=(SCHWIPPE, CLIFF_AND_ORD),
    compare=("best_size", "usual_size", "passing"),
)
