"""The report on hot spots."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...report.methods import BENJAMINI_HOCHBERG
from ...study import Unit
from ...study.formatting import number, p_statement, p_value, percent, whole
from .parameters import ADJUST, POPULATION_FIELD, VALUE_FIELD
from .result import SPOT, Spots

_MOST_LISTED = 50
_SIDES = {0: "none", 1: "hot", -1: "cold"}


def _measure(unit: Unit) -> str:
    if unit[POPULATION_FIELD]:
        return tr("“{count}” per “{population}”", count=unit[VALUE_FIELD], population=unit[POPULATION_FIELD])
    return tr("“{field}”", field=unit[VALUE_FIELD])


def _finding(unit: Unit, result: Spots) -> str:
    found, hot, cold = result.found, result.count(1), result.count(-1)
    values = {"zones": whole(found.tested), "measure": _measure(unit)}
    if hot is None or cold is None:
        return tr("{measure} was measured in {zones} zones, but without simulations no spot can be found.", **values)
    values |= {"hot": whole(hot), "cold": whole(cold), "test": _test(unit, result)}
    if hot and cold:
        sentence = tr(
            "{measure} has hot spots in {hot} and cold spots in {cold} of the {zones} zones: the values around them "
            "are higher or lower than if all were shuffled among the zones ({test}).",
            **values,
        )
    elif hot:
        sentence = tr(
            "{measure} has a hot spot in {hot} of the {zones} zones, and no cold spot: the values around are higher "
            "than if all were shuffled among the zones ({test}).",
            **values,
        )
    elif cold:
        sentence = tr(
            "{measure} has a cold spot in {cold} of the {zones} zones, and no hot spot: the values around are lower "
            "than if all were shuffled among the zones ({test}).",
            **values,
        )
    else:
        sentence = tr(
            "There is no evidence of a hot or cold spot of {measure} in any of the {zones} zones, against values that "
            "are shuffled among them ({test}).",
            **values,
        )
    return f"{sentence} {_whole_map(unit, result)}"


def _test(unit: Unit, result: Spots) -> str:
    level = unit[SIGNIFICANCE]
    if not unit[ADJUST]:
        expected = number(round(level * result.found.tested, 2), 2)
        return tr("each zone tested alone, so chance by itself would give about {count} spots", count=expected)
    p = p_statement(result.found.p_any or 1)
    if result.sides.any():
        return tr("{p} over all zones; false discoveries held to {level}", p=p, level=percent(level))
    return tr("{p} over all zones", p=p)


def _whole_map(unit: Unit, result: Spots) -> str:
    test = result.found.moran
    values = {"moran": number(test.observed, 2), "p": p_statement(test.p_value or 1)}
    verdict = test.verdict(unit[SIGNIFICANCE], high="alike", low="unlike")
    if verdict == "alike":
        return tr("Over the whole map, neighbours are alike (Moran's I = {moran}, {p}).", **values)
    if verdict == "unlike":
        return tr("Over the whole map, neighbours contrast (Moran's I = {moran}, {p}).", **values)
    return tr("Over the whole map there is no evidence that neighbours are alike (Moran's I = {moran}, {p}).", **values)


def _explanations(unit: Unit, result: Spots) -> Iterator[str]:
    found = result.found
    if result.sides.any():
        yield tr(
            "A spot is the middle of a neighbourhood, and its own value need not be extreme. The spots show where "
            "values are high or low, not why: a broad trend gives them too."
        )
    elif found.moran.verdict(unit[SIGNIFICANCE], high="alike") == "alike":
        yield tr("A pattern can be plain over the whole map, and yet too weak to be pinned to any one zone.")
    if not unit[POPULATION_FIELD] and _are_counts_of_unequal_zones(unit, result):
        yield tr(
            "If the values are counts, they mostly show where people live and which zones are large. To ask where "
            "something is commoner than that explains, set the population field."
        )


def _are_counts_of_unequal_zones(unit: Unit, result: Spots) -> bool:
    values, zones = result.found.values, unit.polygons
    is_grid = zones is not None and np.ptp(areas := zones.areas()) < 0.05 * areas.max()
    return not is_grid and bool(((values >= 0) & (values == np.floor(values))).all())


def _section(unit: Unit, result: Spots) -> Section:
    pictures = [_spot_map(unit, result)] if result.found.permutations else []
    pictures += [_value_map(unit, result), _scatter(result)]
    pictures += charts.simulation_chart(result.found.moran, tr("Moran's I"))
    return Section(list(_explanations(unit, result)), pictures, [_listing(unit, result)] if result.sides.any() else [])


def _spot_map(unit: Unit, result: Spots) -> Chart:
    def draw(axes: Axes) -> None:
        zones = unit.polygons
        for side, token in _SIDES.items():
            chosen, colour = np.flatnonzero(result.sides == side), palette.VERDICTS[token]
            maps.draw_places(axes, unit.points, zones, chosen, colour, SPOT.words[token])

    return maps.map_chart(unit, tr("Hot and cold spots"), tr("Zones amid significantly high or low values."), draw)


def _value_map(unit: Unit, result: Spots) -> Chart:
    def draw(axes: Axes) -> None:
        drawn = maps.draw_zones(axes, unit, **maps.colouring(result.found.values))
        maps.add_colour_bar(axes, drawn, tr("Rate") if unit[POPULATION_FIELD] else tr("Value"))

    return maps.map_chart(unit, tr("The values"), f"{_measure(unit)}.", draw)


def _scatter(result: Spots) -> Chart:
    def draw(axes: Axes) -> None:
        points = np.column_stack([result.found.scores, result.found.neighbour_means])
        for line in (axes.axhline, axes.axvline):
            line(0, color=palette.CHANCE, linewidth=0.8, linestyle="--")
        for side, token in _SIDES.items():
            chosen = np.flatnonzero((result.sides == side) & (result.found.degrees > 0))
            maps.draw_places(
                axes, points, None, chosen, palette.VERDICTS[token if side else "random"], SPOT.words[token]
            )
        axes.set(xlabel=tr("Standard score of the zone"), ylabel=tr("Mean of its neighbours"))

    caption = tr(
        "In standard deviations from the mean, coloured as on the map. If neighbours are alike, the dots rise to the "
        "right."
    )
    return Chart(tr("Each zone against its neighbours"), caption, draw)


def _listing(unit: Unit, result: Spots) -> Listing:
    found, zones = result.found, result.clearest_first
    rows = [
        [
            unit.name_of(zone),
            SPOT.words[_SIDES[result.sides[zone]]],
            *(number(each[zone]) for each in (found.values, found.gi_z, found.local_moran)),
            *(p_value(each[zone]) for each in (found.p_values, found.q_values)),
        ]
        for zone in zones[:_MOST_LISTED]
    ]
    value = tr("Rate") if unit[POPULATION_FIELD] else tr("Value")
    header = [tr("Zone"), tr("Spot"), value, "Gi*", tr("Local Moran's I"), tr("p-value"), tr("q-value")]
    note = tr("Only {shown} of {all} rows are shown.", shown=_MOST_LISTED, all=whole(len(zones)))
    return Listing(tr("The spots, the clearest first"), header, rows, note if len(zones) > _MOST_LISTED else "")


REPORT: Report[Spots] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "Zones that share at least a point are neighbours. Gi* and local Moran's I share one two-sided test by "
            "conditional permutation: the zone keeps its value, and its neighbours' are drawn from all other zones. "
            "Benjamini and Hochberg's method allows for the number of zones. Moran's I of the whole map has "
            "row-standardised weights, and is tested by shuffling all values."
        ),
        tr(
            "With a population, rates are first standardised by Assunção and Reis's empirical Bayes method. A zone's "
            "p-value is then at least that of a binomial test of its neighbours' count."
        ),
    ),
    citations=(
        "Anselin, L. (1995). Local indicators of spatial association – LISA. Geographical Analysis 27, 93–115.",
        "Assunção, R. M. and Reis, E. A. (1999). A new proposal to adjust Moran's I for population density. Statistics "
        "in Medicine 18, 2147–2162.",
        BENJAMINI_HOCHBERG,
        "Ord, J. K. and Getis, A. (1995). Local spatial autocorrelation statistics: distributional issues and an "
        "application. Geographical Analysis 27, 286–306.",
    ),
    compare=("moran", "p_value", "hot", "cold", "p_spots"),
    references={"moran": 0},
)
