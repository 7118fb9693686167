"""The report on a cluster scan."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ....core.scale import Cluster
from ....core.shapes import Polygons
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...report.charts import add_key
from ...report.labels import label_points
from ...report.series import describe
from ...study import Unit
from ...study.formatting import length, number, p_statement, percent, whole
from .circles import CIRCLE_COLUMNS, Scanned, p_scatter
from .parameters import CASE_VALUE, CATEGORY_FIELD, COUNT_FIELD, MAX_SHARE, POPULATION_FIELD

_MOST_LABELLED = 12


def _finding(unit: Unit, result: Scanned) -> str:
    best = result.scan.clusters[0]
    values = {"name": unit[CASE_VALUE] or unit[COUNT_FIELD], "where": _where(unit, best), "excess": _excess(best)}
    if best.p_value is None:
        return tr(
            "Without simulations there is no verdict. The likeliest cluster of “{name}” lies {where}: {excess}.",
            **values,
        )
    values["p"] = tr("{p}, allowing for the search", p=p_statement(best.p_value))
    if unit[CATEGORY_FIELD]:
        values["chance"] = tr("if the cases were mixed at random over the {count} places", count=whole(len(unit)))
    else:
        values["chance"] = tr("if the cases fell at random in proportion to “{field}”", field=unit[POPULATION_FIELD])
    if not result.significant:
        return tr(
            "There is no evidence that “{name}” is commoner in any circle than {chance} ({p}); the likeliest lies "
            "{where}: {excess}.",
            **values,
        )
    sentence = tr("“{name}” is commoner {where} than {chance}: {excess} ({p}).", **values)
    return " ".join([sentence, *_further(unit, result.significant[1:])])


def _where(unit: Unit, cluster: Cluster) -> str:
    centre = unit.name_of(cluster.centre)
    if not cluster.radius:
        return tr("at {centre}", centre=centre)
    return tr("within {radius} of {centre}", radius=length(cluster.radius), centre=centre)


def _excess(cluster: Cluster) -> str:
    values = {"cases": whole(cluster.cases), "expected": number(cluster.expected)}
    if math.isinf(cluster.risk):
        return tr("it holds all cases, {cases} against {expected} expected", **values)
    return tr(
        "the cases number {cases} against {expected} expected, a relative risk of {risk}",
        risk=number(cluster.risk),
        **values,
    )


def _further(unit: Unit, clusters: list[Cluster]) -> Iterator[str]:
    doubtful = sum((p_scatter(each) or 0) > unit[SIGNIFICANCE] for each in clusters)
    if doubtful:
        yield tr(
            "Further clusters: {count}, of which the scatter between neighbours could explain {doubtful}.",
            count=whole(len(clusters)),
            doubtful=whole(doubtful),
        )
    elif clusters:
        yield tr("Further clusters: {count}.", count=whole(len(clusters)))


def _explanations(unit: Unit, result: Scanned) -> Iterator[str]:
    if not result.significant:
        return
    yield tr(
        "A circle shows roughly where a cluster is. It may take in places of ordinary risk, and since it is the most "
        "striking of very many, its relative risk tends to be too high."
    )
    if unit[COUNT_FIELD]:
        yield tr(
            "Small differences in risk from place to place can add up to a cluster, even where the cases are too few "
            "to measure them. Be wary of a p-value near the significance level."
        )
    people = unit.numbers(POPULATION_FIELD)
    share = people[result.significant[0].members].sum() / people.sum()
    if share > 0.4 or share > 0.9 * unit[MAX_SHARE]:
        yield tr(
            "The likeliest cluster holds {share} of the population, which is near the limit. It may be part of a broad "
            "trend, or merely what lies beside an area of low rates.",
            share=percent(share),
        )
    elif not result.significant[0].radius and unit[CATEGORY_FIELD]:
        yield tr("The likeliest cluster is a single position. Check that it is no address given to unlocated cases.")


def _section(unit: Unit, result: Scanned) -> Section:
    shown = [each for key, each in CIRCLE_COLUMNS.items() if key != "p_scatter" or unit[COUNT_FIELD]]
    return Section(
        list(_explanations(unit, result)),
        [_map(unit, result), *charts.simulation_chart(result.scan.clusters[0].test, tr("Highest score of any circle"))],
        [Listing.of(tr("Clusters") if result.significant else tr("The likeliest circle"), shown, result.circles, unit)],
    )


def _map(unit: Unit, result: Scanned) -> Chart:
    def draw(axes: Axes) -> None:
        (_draw_cases if unit[CATEGORY_FIELD] else _draw_rates)(axes, unit)
        outlines = Polygons.joined([circle.outline() for circle in result.circles])
        look: dict[str, Any] = {"facecolor": "none", "edgecolor": palette.INK, "linewidth": 1.3, "zorder": 3}
        line, name = ("-", tr("Clusters")) if result.significant else ("--", tr("Likeliest circle"))
        describe(maps.draw_polygons(axes, outlines, linestyle=line, **look), series=name)
        add_key(axes, name, line, color=palette.INK, linewidth=1.3)
        labelled = result.significant[:_MOST_LABELLED]
        label_points(axes, unit.points[[each.centre for each in labelled]], [whole(each.rank) for each in labelled])

    if result.significant:
        return maps.map_chart(unit, tr("Clusters"), tr("The significant circles, numbered by rank."), draw)
    return maps.map_chart(unit, tr("The places"), tr("The dashed circle is the likeliest, but no finding."), draw)


def _draw_cases(axes: Axes, unit: Unit) -> None:
    is_case = np.array(unit.labels(CATEGORY_FIELD), dtype=object) == unit[CASE_VALUE]
    maps.draw_places(axes, unit.points, None, np.flatnonzero(~is_case), palette.VERDICTS["random"], tr("Others"))
    maps.draw_places(axes, unit.points, None, np.flatnonzero(is_case), palette.MODEL, tr("Cases"))


def _draw_rates(axes: Axes, unit: Unit) -> None:
    counts, people = unit.numbers(COUNT_FIELD), unit.numbers(POPULATION_FIELD)
    colours = maps.colouring(counts / people * people.sum() / counts.sum(), 1, reverse=True)
    dots = maps.draw_points(axes, unit.points, weights=people, **colours)
    maps.add_colour_bar(axes, dots, tr("Cases over expected"))


REPORT: Report[Scanned] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "Circles are centred on every place, and grown up to the largest share of the population. Each with more "
            "cases than expected is scored by its likelihood ratio: Bernoulli's for cases among places, Poisson's for "
            "counts. The p-value is the share of simulations, counting the data as one, whose highest score is at "
            "least as high. Further clusters share no place with a better one, and face the same simulations."
        ),
        tr(
            "The test assumes that cases arise independently. For counts, a second one gives each place a lognormal "
            "risk of its own, with the spread that is estimated from the differences among nearest neighbours."
        ),
    ),
    citations=(
        "Kulldorff, M. (1997). A spatial scan statistic. Communications in Statistics – Theory and Methods 26, "
        "1481–1496.",
    ),
    compare=("score", "clusters", "radius", "risk", "p_value", "verdict"),
)
