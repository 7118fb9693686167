"""The report on catchments."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.arrays import FloatArray
from ....core.libraries import matplotlib
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...report import charts, maps
from ...report.labels import label_points
from ...report.series import describe, frame_of, omit
from ...routing import draw_lines, measure_sentence
from ...study import Unit
from ...study.formatting import exact, examples, length, percent, whole
from ..shared.faults import faults_section
from .columns import CENTRE_COLUMNS, Catchments
from .parameters import DECAY, WEIGHT_FIELD

_LISTED, _NAMED, _CHARTED, _COLOURS = 50, 25, 15, 12
_MOST_DRAWN = 300_000  # Vertices.
_EQUAL = 1e-6  # Relative.

_HUFF = "Huff, D. L. (1963). A probabilistic analysis of shopping center trade areas. Land Economics 39, 81–90."


def _leaders(unit: Unit, result: Catchments, sizes: FloatArray) -> dict[str, str]:
    """Those that tie for the first place."""
    places = result.order[sizes[result.order] >= sizes.max() * (1 - _EQUAL)]
    return {"names": examples(map(unit.name_of, places), 3), "share": percent(sizes.max() / sizes.sum())}


def _finding(unit: Unit, result: Catchments) -> str:
    measure = measure_sentence(unit.settings) if result.reach else tr("Distances are straight lines.")
    if len(unit) == 1:
        return tr("There is only one centre, {name}, so there is nothing to divide.", name=unit.name_of(0))
    values = {"count": whole(len(unit)), **_leaders(unit, result, result.sizes)}
    if (huff := result.huff) is None:
        largest = tr(
            "Largest catchment among the {count} centres: {names}, the nearest for {share} of the {length} of road.",
            length=length(result.sizes.sum()),
            **values,
        )
        return f"{largest} {measure}"
    largest = tr(
        "Largest catchment among the {count} centres: {names}, the nearest for {share} of the demand.", **values
    )
    modelled = tr(
        "Largest share in Huff's model, with an assumed decay of {decay}: {names}, with {share}.",
        decay=exact(unit[DECAY]),
        **_leaders(unit, result, huff),
    )
    return f"{largest} {modelled} {measure}"


def _section(unit: Unit, result: Catchments) -> Section:
    faults, order = Section() if unit.title else faults_section(unit), np.argsort(-result.sizes, kind="stable")
    paragraphs = [
        tr(
            "Centres that are not in the layer draw nobody, so catchments at the edge of the area may be too large. "
            "Those that reach beyond the roads or the demand are cut short."
        )
    ]
    if result.demand and not unit[WEIGHT_FIELD]:
        paragraphs.append(tr("In Huff's model, all centres count as equally attractive."))
    shown = [(column, values) for column in CENTRE_COLUMNS if (values := column.get(result)) is not None]
    rows = [[unit.name_of(at), *(column.kind.show(values[at]) for column, values in shown)] for at in order[:_LISTED]]
    listing = Listing(tr("The largest catchments"), [tr("Centre"), *(column.label for column, _ in shown)], rows)
    drawn = [_map(unit, result, order), *([_bars(unit, result, order[:_CHARTED])] if result.demand else [])]
    return Section([*paragraphs, *faults.paragraphs], [*drawn, *faults.charts], [listing])


def _map(unit: Unit, result: Catchments, order: np.ndarray) -> Chart:
    colour_of = (np.argsort(order) % _COLOURS)[result.order]

    def draw(axes: Axes) -> None:
        found, demand, reach = result.stretches, result.demand, result.reach
        if found and reach:
            step = 1 + len(found.lines.vertices) // _MOST_DRAWN
            is_drawn = np.arange(len(found.lines)) % step == 0
            for colour in np.unique(colour_of[found.centres]).tolist():
                lines = found.lines.where(is_drawn & (colour_of[found.centres] == colour))
                moved = lines.moved(lambda points: reach.roads.to_unit(unit, points))
                omit(draw_lines(axes, moved, color=palette.category(colour), linewidth=0.6))
        elif demand:
            colours = matplotlib.colors.ListedColormap([palette.category(index) for index in range(_COLOURS)])
            look = {"cmap": colours, "vmin": -0.5, "vmax": _COLOURS - 0.5, "linewidths": 0}
            nearest = demand.markets.centres
            names = np.array([unit.name_of(place) for place in result.order], object)[nearest]
            dots = maps.draw_points(axes, demand.points, values=colour_of[nearest].astype(float), listed=names, **look)
            describe(dots, series=tr("Demand"))
            frame_of(axes).titles["value"] = tr("Centre")
        maps.draw_centres(axes, unit.points[order[:1000]], 70 if len(unit) <= 100 else 20)
        label_points(axes, unit.points[order[:_NAMED]], [unit.name_of(place) for place in order[:_NAMED]])

    caption = tr("Each catchment has a colour. Among many, colours repeat.")
    return replace(maps.map_chart(unit, tr("The catchments"), caption, draw), wide=True, height=5.5)


def _bars(unit: Unit, result: Catchments, places: np.ndarray) -> Chart:
    def draw(axes: Axes) -> None:
        rows, bars = np.arange(len(places)), zip(CENTRE_COLUMNS[1:], (-0.2, 0.2), (palette.OBSERVED, palette.MODEL))
        for column, shift, colour in bars:
            axes.barh(rows + shift, column.get(result)[places], 0.4, color=colour, label=column.label)
        charts.label_rows(axes, [unit.name_of(place) for place in places])
        axes.set(xlabel=tr("Demand"))

    caption = tr("A centre gains in Huff's model if it is attractive, or lies near the demand of others.")
    return Chart(tr("Nearest demand against Huff's shares"), caption, draw, charts.rows_height(len(places)) + 0.5)


REPORT: Report[Catchments] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "Each spot of road and each place of demand belongs to the centre that it reaches at the lowest cost; in a "
            "tie, to the first in the layer. In Huff's model, a place's demand is shared among all centres in "
            "proportion to their attraction over a power of the cost. That power is assumed, not fitted: the shares "
            "are a model's, and no observed trips."
        ),
    ),
    citations=(_HUFF,),
    compare=("size_cv", "centre_id", "top_share", "mean_cost"),
    overview=lambda results: faults_section(results[0][0]),
)
