from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....core.arrays import FloatArray, count_coincident
from ....core.errors import InputError
from ....core.scale import check_positions, cluster_scan
from ....core.text import tr
from ...declaring import Column, Graduated, Outlined, PlaceLayer, Shape, Table, Tool, columns, palette, standard
from ...study import Doubt, Notes, Settings, Unit
from ...study.formatting import examples, p_statement, percent
from ...study.values import natural_order, read_label
from ..shared.rates import leave_out_unpeopled
from .circles import CIRCLE_COLUMNS, Circle, Scanned, p_scatter
from .parameters import CASE_VALUE, CATEGORY_FIELD, COUNT_FIELD, MAX_SHARE, POPULATION_FIELD
from .report import REPORT

SCATTER = Doubt("scatter", tr("neighbouring places differ enough to explain the cluster"))


def _check_settings(settings: Settings, notes: Notes) -> None:
    chosen = [settings.is_set(each) for each in (CATEGORY_FIELD, CASE_VALUE, COUNT_FIELD, POPULATION_FIELD)]
    if chosen not in ([True, True, False, False], [False, False, True, True]):
        raise InputError(
            tr("Give either a category field and the value of the cases, or a count field and a population field.")
        )


def _check_units(units: Sequence[Unit]) -> None:
    for unit in units:
        check_positions(len(unit) - count_coincident(unit.places.positions[unit.rows]))
    places, settings = units[0].places, units[0].settings
    if not (field := settings[CATEGORY_FIELD]) or not len(places):
        return
    if settings[CASE_VALUE] not in (found := set(map(read_label, places.values[field]))):
        problem = tr(
            "No place has “{value}” in “{field}”. Its values are: {values}.",
            value=settings[CASE_VALUE],
            field=field,
            values=examples(sorted(found - {None}, key=natural_order), 12),
        )
        raise InputError(problem)


def _cases(unit: Unit) -> FloatArray:
    if unit[CATEGORY_FIELD]:
        return (unit.categories(CATEGORY_FIELD) == unit[CASE_VALUE]).astype(float)
    unit.counts(COUNT_FIELD)  # Also those of the places that are then left out must be whole.
    leave_out_unpeopled(unit, COUNT_FIELD, POPULATION_FIELD)
    return unit.numbers(COUNT_FIELD)


def _analyse(unit: Unit) -> Scanned:
    cases, significance = _cases(unit), unit[standard.SIGNIFICANCE]
    scan = cluster_scan(
        unit.points,
        cases,
        unit.numbers(POPULATION_FIELD) if unit[POPULATION_FIELD] else None,
        max_share=unit[MAX_SHARE],
        significance=significance,
        monte_carlo=unit.monte_carlo,
    )
    if scan.scatter and scan.ranks.any() and (p := p_scatter(scan.clusters[0]) or 0) > significance:
        problem = tr(
            "Even between neighbours the risk varies by about {scatter}, beyond what chance does to the counts. Such "
            "scatter alone often gives a circle as striking ({p}). Its rate is high, but that is no evidence of a "
            "cause that its places share. “Hot spots” asks whether high rates lie together.",
            scatter=percent(round(scan.scatter, 2)),
            p=p_statement(p),
        )
        unit.doubt(SCATTER, problem)
    return Scanned.of(scan, unit.points)


def _of_likeliest(key: str, label: str = "") -> Column[Scanned]:
    column: Column[Scanned] = CIRCLE_COLUMNS[key].via(lambda result: result.circles[0])
    return replace(column, label=label or column.label)


_SUMMARY: Sequence[Column[Scanned]] = (
    Column(
        "clusters",
        tr("Clusters"),
        tr("The number of significant circles that share no place."),
        columns.INTEGER,
        lambda result: None if result.scan.p_value is None else len(result.significant),
    ),
    _of_likeliest("radius", tr("Radius of the likeliest cluster")),
    *map(_of_likeliest, ("cases", "expected", "risk", "score", "p_value", "p_scatter", "verdict")),
)

TOOL = Tool(
    id="clusterscan",
    name=tr("Cluster scan (Kulldorff)"),
    question=tr("Where are cases commoner than the population explains?"),
    help=(
        tr(
            "Tries circles of every size around every place, and reports those with the most surprising excess of "
            "cases. The p-value allows for that search."
        ),
        tr(
            "Give either cases among places, such as one trade among all businesses, or counts with a population, such "
            "as patients and inhabitants by district. A circle shows roughly where a cluster is, not its shape."
        ),
    ),
    tags=tr("scan statistic, SaTScan, Kulldorff, cluster, relative risk, disease, cases, controls, Poisson, Bernoulli"),
    parameters=(
        standard.INPUT,
        CATEGORY_FIELD,
        CASE_VALUE,
        COUNT_FIELD,
        POPULATION_FIELD,
        MAX_SHARE,
        standard.STUDY_AREA,
        *standard.ADVANCED_SPLITS,
        standard.ID_FIELD,
        standard.SIMULATIONS,
        standard.SEED,
        standard.SIGNIFICANCE,
    ),
    analyse=_analyse,
    summary=_SUMMARY,
    outputs=(
        Table(
            "CLUSTERS",
            tr("Clusters"),
            tr("The likeliest circle, whether significant or not, and every further one that is."),
            tuple(CIRCLE_COLUMNS.values()),
            style=Outlined("verdict"),
            shape=Shape.MULTIPOLYGON,
            geometry=Circle.outline,
            parts=lambda result: result.circles,
        ),
        PlaceLayer(
            "OUTPUT",
            tr("Places with their clusters"),
            tr("The input, with the cluster that each place lies in."),
            (
                Column(
                    "cluster",
                    tr("Cluster"),
                    tr("The rank of the significant cluster that holds the place, or 0."),
                    columns.INTEGER,
                    lambda result: None if result.scan.p_value is None else result.scan.ranks,
                ),
            ),
            style=Graduated("cluster", (0, 1, 2, 3), (palette.BAND, *map(palette.category, (1, 4, 3, 5)))),
        ),
    ),
    report=REPORT,
    check_settings=_check_settings,
    check_units=_check_units,
    uses_area=False,
    names_places=True,
)
