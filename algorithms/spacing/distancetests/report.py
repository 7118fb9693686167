"""The report on the sampled distance tests."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ....core.spacing import DistanceTest, DistanceTests
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...study import Unit
from ...study.formatting import length, number, p_statement, whole
from ..shared import finding, together
from ..shared.distance_tests import TEST_COLUMNS, TEST_NAMES
from ..shared.references import DISTANCE_TESTS

_DISTANCES = ("thompson", "pielou")


def _effect(each: DistanceTest) -> str:
    show = length if each.name in _DISTANCES else number
    values = {"observed": show(each.statistic), "expected": show(each.test.expected or each.expected)}
    if each.name == "thompson":
        return tr("a random location is on average {observed} from a town, against {expected} by chance", **values)
    if each.name == "pielou":
        return tr("a sampled town is on average {observed} from its neighbour, against {expected} by chance", **values)
    return tr(
        "the statistic “{test}” is {observed}, against {expected} by chance", test=TEST_NAMES[each.name], **values
    )


def leading_verdict(unit: Unit, result: DistanceTests) -> str | None:
    return min(result.tests.values(), key=lambda each: each.p_adjusted or 1).verdict(unit[SIGNIFICANCE])


def _finding(unit: Unit, result: DistanceTests) -> str:
    """Of the tests that say what the most extreme one says, a distance is the easiest to picture."""
    if result.p_global is None:
        return finding.unsimulated(unit)
    ranked = sorted(result.tests.values(), key=lambda each: each.p_adjusted or 1)
    by_verdict = defaultdict(list)
    for each in ranked:
        by_verdict[finding.adjusted_verdict(unit, each.verdict(unit[SIGNIFICANCE]), each.p_adjusted)].append(each)
    effects = {
        verdict: _effect(min(tests, key=lambda each: each.name not in _DISTANCES))
        for verdict, tests in by_verdict.items()
        if verdict
    }
    verdict, *others = effects
    p = tr("{p} over all five tests", p=p_statement(result.p_global))
    sentence = finding.spacing_finding(unit, verdict, finding.all_places(unit), effects[verdict], p)
    return " ".join([sentence, *(finding.contrary(effects[other]) for other in others if other != "random")])


def _section(unit: Unit, result: DistanceTests) -> Section:
    caution = tr(
        "Among five tests, one is significant by chance more often than a single test would be; the finding allows for "
        "that. They share one sample of {size} locations and towns, and a larger one detects more.",
        size=whole(len(result.towns)),
    )
    note = tr("The classic, χ² and F p-values assume an endless plane, and some tests do not have them.")
    listing = Listing.of(tr("The five tests"), TEST_COLUMNS, result.tests.values(), unit, note)
    tested = [_chart(unit, result)] if unit.simulations else []
    return Section([caution] if tested else [], [_map(unit, result), *tested], [listing])


def _map(unit: Unit, result: DistanceTests) -> Chart:
    def draw(axes: Axes) -> None:
        size = np.clip(1000 / len(result.towns), 2, 20)
        maps.draw_points(
            axes, unit.points, s=size / 2, color=palette.CHANCE, alpha=0.5, linewidths=0, label=tr("Places")
        )
        maps.draw_points(axes, unit.points[result.towns], s=size, label=tr("Sampled towns"))
        label = tr("Sampled locations")
        maps.draw_points(axes, result.locations, s=size, label=label, marker="+", color=palette.MODEL, linewidths=0.8)

    return maps.map_chart(unit, tr("The sample"), tr("Grey dots are the other towns."), draw)


def _chart(unit: Unit, result: DistanceTests) -> Chart:
    def draw(axes: Axes) -> None:
        for row, each in enumerate(result.tests.values()):
            simulated = each.test.simulated[np.isfinite(each.test.simulated)]
            band = each.test.band(unit[SIGNIFICANCE])
            if band is None or band[0] == band[1]:
                continue
            scale = simulated.std() * (-1 if each.rises_with_clustering else 1)
            low, high, observed = (np.array([*band, each.statistic]) - simulated.mean()) / scale
            hidden = "_" * bool(row)  # matplotlib keeps such labels out of the legend.
            axes.hlines(row, low, high, color=palette.BAND, linewidth=14, label=hidden + tr("By chance"))
            axes.plot(observed, row, "o", color=palette.OBSERVED, label=hidden + tr("Observed"))
        charts.label_rows(axes, list(TEST_NAMES.values()))
        axes.set_xlabel(tr("Standard deviations from chance"))

    caption = tr("A dot to the left of its band points to clusters, one to the right to even spacing.")
    return Chart(tr("Observed against chance"), caption, draw)


REPORT: Report[DistanceTests] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "Distances are measured from locations drawn uniformly in the study area, and from towns drawn without "
            "replacement. Each simulation places as many towns at random and draws a new sample, so the p-value allows "
            "for the edge and for distances that overlap. The list of towns must be complete."
        ),
        together.METHOD,
        tr(
            "The names follow Weibull (1975). Some books give Pielou's name to an index from locations, and some "
            "programs invert Hopkins's ratio, or report H/(1 + H)."
        ),
    ),
    citations=DISTANCE_TESTS,
    compare=("hopkins", "p_global", "p_hopkins", "p_thompson", "p_holgate", "p_pielou", "p_holg_cor"),
    references={"hopkins": 1},
)
