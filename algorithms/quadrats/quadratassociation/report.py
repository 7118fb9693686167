"""The report on pairs of categories."""

from __future__ import annotations

import numpy as np

from ....core.quadrats import Association
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...declaring.standard import SIGNIFICANCE
from ...report import charts, maps
from ...study import Unit
from ...study.formatting import examples, whole
from ..shared.count_report import SCHWIPPE
from ..shared.parameters import CATEGORY_FIELD
from .columns import FURTHER_COLUMNS, PAIR_COLUMNS
from .finding import finding, pairs_with, ranked
from .models import model_listings

_MOST_IN_CHART = 30
_MOST_LISTED = 100
_COLUMNS = {column.key: column for column in (*PAIR_COLUMNS, *FURTHER_COLUMNS)}
_LISTED = ("first", "second", "corr", "corr_local", "p_value", "p_adjust", "verdict", "p_label", "best_model")


def _section(unit: Unit, result: Association) -> Section:
    together, apart = (
        examples(f"{pair.first} + {pair.second}" for pair in pairs_with(verdict, result, unit))
        for verdict in ("together", "apart")
    )
    paragraphs = [
        together and tr("Together, the clearest first: {pairs}.", pairs=together),
        apart and tr("Apart, the clearest first: {pairs}.", pairs=apart),
        tr(
            "The pattern does not say why. Categories that are together may attract each other, or only be confined to "
            "the same streets, blocks or villages; those that are apart may avoid each other, or need different ground."
        )
        if together or apart
        else "",
        tr(
            "A concentration that holds more than 7 in 100 places of a category, or is many cells wide, counts as "
            "its broad trend, and sharing it is no finding. Nor can a few large districts always be told from chance."
        ),
    ]
    note = tr(
        "The verdict follows the adjusted p-value. The p-value of mixing answers another question: whether the two are "
        "mixed at random over the premises, which no category with clusters of its own is."
    )
    if len(result.pairs) > _MOST_LISTED:
        note += " " + tr("Only {shown} of {all} rows are shown.", shown=_MOST_LISTED, all=whole(len(result.pairs)))
    pairs = ranked(result)
    listing = Listing.of(
        tr("Pairs of categories"), [_COLUMNS[key] for key in _LISTED], pairs[:_MOST_LISTED], unit, note
    )
    if len(pairs) == 1:
        drawn = charts.simulation_chart(pairs[0].shift_test, tr("Score: below 0 apart, above 0 together"))
    else:
        drawn = [_matrix(unit, result)]
    return Section(list(filter(None, paragraphs)), [_map(unit, result), *drawn], [listing, *model_listings(pairs[0])])


def _map(unit: Unit, result: Association) -> Chart:
    pair = ranked(result)[0]

    def draw(axes: Axes) -> None:
        labels = np.array(unit.labels(CATEGORY_FIELD))
        others = np.flatnonzero(~np.isin(labels, [pair.first, pair.second]))
        maps.draw_places(axes, unit.points, None, others, palette.BAND, tr("Others"))
        for name, colour in ((pair.first, palette.OBSERVED), (pair.second, palette.MODEL)):
            maps.draw_places(axes, unit.points, None, np.flatnonzero(labels == name), colour, name)

    caption = tr("The pair that departs most from chance, among the other places.") if len(result.pairs) > 1 else ""
    return maps.map_chart(unit, tr("The places"), caption, draw)


def _matrix(unit: Unit, result: Association) -> Chart:
    largest = sorted(result.totals, key=lambda name: -result.totals[name])[:_MOST_IN_CHART]
    position = {name: index for index, name in enumerate(sorted(largest))}

    def draw(axes: Axes) -> None:
        excess = np.full((len(position),) * 2, np.nan)
        for pair in result.pairs:
            if pair.first in position and pair.second in position:
                one, other = position[pair.first], position[pair.second]
                excess[one, other] = excess[other, one] = pair.shift_test.observed
                if pair.verdict(unit[SIGNIFICANCE]) in ("together", "apart"):
                    charts.mark_significant(axes, [one, other], [other, one])
        colours = maps.colouring(excess, 0, reverse=True)
        image = axes.imshow(excess, colours["cmap"], colours["norm"], aspect="auto")
        maps.add_colour_bar(axes, image, tr("Standard score"))
        charts.label_rows(axes, list(position))
        charts.label_columns(axes, list(position))

    caption = tr("Red pairs share cells more than chance would give, blue ones less. A dot marks a significant pair.")
    if len(position) < len(result.totals):
        caption += " " + tr("Only the 30 largest categories are shown.")
    return Chart(tr("Pairs of categories"), caption, draw, 1.2 + charts.rows_height(len(position)), len(position) > 12)


REPORT: Report[Association] = Report(
    finding=finding,
    section=_section,
    method=(
        tr(
            "For each two categories, one's counts per cell are shifted, with or without a half turn, against the "
            "other's, which keeps the clusters of both. Their agreement in the cells that overlap is measured after "
            "each one's broad trend is taken out by an adaptive Gaussian kernel of at most 1.5 cells; trends count "
            "only where they are opposed. A pair is apart only if shuffling the categories among the places agrees. "
            "Westfall and Young's min-P method, on the same shifts, allows for the number of pairs."
        ),
        tr(
            "The test is approximate, and holds for one cell size. Four joint distributions are fitted by maximum "
            "likelihood and ranked by AIC. Each is tested by χ² on the joint table, against tables that are drawn from "
            "the model and fitted anew."
        ),
    ),
    citations=(SCHWIPPE, "Westfall, P. H. and Young, S. S. (1993). Resampling-Based Multiple Testing. Wiley."),
    compare=("together", "apart", "n_pairs", "size", "cells", "p_value"),
)
