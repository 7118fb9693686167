"""The report on colocation."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.libraries import matplotlib
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...report import charts, maps
from ...report.series import describe
from ...study import Unit
from ...study.formatting import exact, examples, number, p_statement, percent, whole
from ..shared.curves import MYLLYMAKI, band_caption, draw_curve, radii
from .pairs import CATEGORY_FIELD, PAIR_COLUMNS, Pair, Pairs

_MOST_IN_CHART = 30
_MOST_LISTED = 40
_FOUND = ("together", "apart")


def _finding(unit: Unit, result: Pairs) -> str:
    values = {"kinds": whole(len(result.found.totals)), "places": whole(len(unit))}
    if result.found.p_value is None:
        return tr(
            "The {count} places were measured, but without simulations there is no verdict.", count=whole(len(unit))
        )
    values["p"] = tr("{p} over all {count} pairs", p=p_statement(result.found.p_value), count=whole(len(result.pairs)))
    clearest = result.ranked[0]
    if clearest.verdict not in _FOUND:
        return tr(
            "There is no evidence that the {kinds} categories have other nearest neighbours than if they were mixed at "
            "random over the {places} places ({p}).",
            **values,
        )
    sentence = tr(
        "The {kinds} categories are not mixed at random over the {places} places ({p}): {effect}.",
        effect=_effect(clearest),
        **values,
    )
    mixed = [pair for pair in result.having("together", own=False)[:1] if pair is not clearest]
    return " ".join(
        [
            sentence,
            *(tr("Between different categories, most clearly {effect}.", effect=_effect(pair)) for pair in mixed),
        ]
    )


def _effect(pair: Pair) -> str:
    found = pair.found
    values = {"first": found.first, "share": percent(found.share), "quotient": number(found.quotient, 2)}
    if pair.is_own:
        effect = tr(
            "“{first}” has its own kind as nearest neighbour in {share} of cases, {quotient} times as often as at "
            "random",
            **values,
        )
    else:
        effect = tr(
            "“{first}” has “{second}” as nearest neighbour in {share} of cases, {quotient} times as often as at random",
            second=found.second,
            **values,
        )
    if not pair.departures.any():
        return effect
    distances = radii(found.distances, pair.departures != 0)
    return tr("{effect}, and the same tendency shows within radii of {distances}", effect=effect, distances=distances)


def _explanations(result: Pairs) -> Iterator[str]:
    own = result.having("together", own=True)
    together, apart = (
        examples((f"{pair.found.first} → {pair.found.second}" for pair in result.having(verdict, own=False)), 8)
        for verdict in _FOUND
    )
    if own:
        yield tr("Among their own kind, the clearest first: {names}.", names=examples(p.found.first for p in own))
    if together:
        yield tr("Together, the clearest first: {pairs}.", pairs=together)
    if apart:
        yield tr("Apart, the clearest first: {pairs}.", pairs=apart)
    if together or apart:
        yield tr(
            "This says who is next to whom, not who seeks or shuns whom. A category that keeps to its own kind is "
            "thereby apart from the others, and leaves those more often next to each other. “Association between "
            "categories” allows for each one's own clusters."
        )


def _section(unit: Unit, result: Pairs) -> Section:
    ranked = result.ranked
    kinds = (result.having("together", own=True), *(result.having(verdict, own=False) for verdict in _FOUND))
    drawn = [pairs[0] for pairs in kinds if pairs] or ranked[:1]
    note = tr("Only {shown} of {all} rows are shown.", shown=_MOST_LISTED, all=whole(len(ranked)))
    listed = [column for column in PAIR_COLUMNS if column.key != "p_curve"]
    listing = Listing.of(
        tr("Pairs of categories"), listed, ranked[:_MOST_LISTED], unit, note * (len(ranked) > _MOST_LISTED)
    )
    pictures = [_matrix(result), _map(unit, (kinds[1] or ranked)[0]), *map(_curve, drawn)]
    return Section(list(_explanations(result)), pictures, [listing])


def _matrix(result: Pairs) -> Chart:
    totals = result.found.totals
    names = sorted(sorted(totals, key=lambda name: -totals[name])[:_MOST_IN_CHART])
    position = {name: index for index, name in enumerate(names)}

    def draw(axes: Axes) -> None:
        quotients = np.full((len(names),) * 2, np.nan)
        for pair in result.pairs:
            row, column = position.get(pair.found.first), position.get(pair.found.second)
            if row is not None and column is not None:
                quotients[row, column] = pair.found.quotient
                if pair.verdict in _FOUND:
                    charts.mark_significant(axes, column, row)
        colours = maps.colouring(np.array([-2.0, 2.0]), 0, reverse=True)["cmap"]
        image = axes.imshow(
            np.log2(quotients.clip(0.25, 4)), colours, matplotlib.colors.Normalize(-2, 2), aspect="auto"
        )
        describe(image, value=quotients[~np.isnan(quotients)])
        maps.add_colour_bar(axes, image, tr("Colocation quotient"))
        image.colorbar.set_ticks(range(-2, 3))
        image.colorbar.set_ticklabels([f"≤ {exact(0.25)}", exact(0.5), "1", "2", "≥ 4"])
        charts.label_rows(axes, names)
        charts.label_columns(axes, names)

    caption = tr(
        "Red: the category of the row has that of the column as its nearest neighbour more often than at random. "
        "Blue: less often. Only the pairs with a dot are significant."
    )
    if len(names) < len(totals):
        caption += " " + tr("Only the 30 largest categories are shown.")
    return Chart(tr("Pairs of categories"), caption, draw, 1.2 + charts.rows_height(len(names)), len(names) > 12)


def _map(unit: Unit, pair: Pair) -> Chart:
    def draw(axes: Axes) -> None:
        labels, (first, second) = np.array(unit.labels(CATEGORY_FIELD)), (pair.found.first, pair.found.second)
        others = np.flatnonzero(~np.isin(labels, [first, second]))
        maps.draw_places(axes, unit.points, None, others, palette.BAND, tr("Others"))
        for name, colour in {second: palette.OBSERVED, first: palette.MODEL}.items():
            maps.draw_places(axes, unit.points, None, np.flatnonzero(labels == name), colour, name)

    return maps.map_chart(unit, tr("The places"), tr("One of the clearest pairs, among the other places."), draw)


def _curve(pair: Pair) -> Chart:
    found = pair.found

    def draw(axes: Axes) -> None:
        draw_curve(axes, found.distances, found.curve.observed, found.curve.envelope(pair.significance), 1)
        axes.set(ylabel="M")

    caption = tr(
        "Above 1, the second has more than its share of the places within that distance of the first. M adds up, so "
        "an excess next door lingers at longer distances."
    )
    caption += band_caption(found.curve, pair.significance)
    return Chart(f"{found.first} → {found.second}", caption, draw)


REPORT: Report[Pairs] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "The colocation quotient is the share of one category's places whose nearest neighbour is of another, over "
            "that one's share of all other places; tied neighbours share the count. M does the same for all "
            "neighbours within a distance. Both are tested by shuffling the categories, with their weights, among the "
            "positions. The most extreme rank in any pair allows for the number of pairs. Each curve of M has a "
            "global envelope by extreme rank length, from at most 999 simulations."
        ),
    ),
    citations=(
        "Leslie, T. F. and Kronenfeld, B. J. (2011). The colocation quotient: a new measure of spatial association "
        "between categorical subsets of points. Geographical Analysis 43, 306–326.",
        "Marcon, E. and Puech, F. (2010). Measures of the geographic concentration of industries: improving "
        "distance-based methods. Journal of Economic Geography 10, 745–762.",
        MYLLYMAKI,
    ),
    compare=("own_kind", "together", "apart", "n_pairs", "p_value"),
)
