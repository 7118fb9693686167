"""The report on settlements, from a grid or from buildings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ....core.grids import Tally
from ....core.text import tr
from ...declaring import Axes, Chart, Column, Listing, Section, Table, palette
from ...report import maps
from ...report.charts import add_key
from ...report.series import describe, frame_of
from ...study import Unit
from ...study.formatting import exact, number, percent, whole
from .cells import PEOPLE
from .settlements import Drawn

COMPARED = ("top_share", "count", "population", "largest", "nu_gi")
_MOST_DRAWN = 3000
_HOLDS_TOGETHER = 0.5  # Of the largest settlement, at a stricter threshold.


def finding(drawn: Drawn, rule: str, least: str | None, sensitivity: Callable[[str, str], str]) -> str:
    """`rule` opens the sentence, and `least` is the smallest size that counts.

    `sensitivity` words the numbers of settlements at half and at twice the threshold.
    """
    found = drawn.settlements
    words = {
        "rule": rule,
        "size": tr("of at least {size}", size=least) if least else tr("of any size"),
        "count": whole(len(found)),
        "share": percent(found.total / (drawn.total or 1)),
        "total": amount(drawn, drawn.total),
        "largest": PEOPLE.show(found.largest or 0),
    }
    if len(found) > 1:
        text = tr(
            "{rule}, there are {count} settlements {size}. They hold {share} of the {total}, and the largest has "
            "{largest}.",
            **words,
        )
    elif len(found):
        text = tr("{rule}, there is one settlement {size}. It holds {share} of the {total}.", **words)
    else:
        text = tr("{rule}, there is no settlement {size} among the {total}.", **words)
    half, twice = (drawn.sweep.get(factor * drawn.threshold) for factor in (0.5, 2))
    if half is None or twice is None or not drawn.threshold:
        return text
    return f"{text} {sensitivity(whole(len(half)), whole(len(twice)))}"


def amount(drawn: Drawn, size: float) -> str:
    shown = PEOPLE.show(size)
    return tr("{count} people", count=shown) if drawn.counts_people else tr("{count} buildings", count=shown)


def section(unit: Unit, drawn: Drawn, sweep: Table[Drawn], accounts: Sequence[tuple[str, float]]) -> Section:
    """`accounts` name what is in no settlement."""
    threshold = sweep.columns[0]
    shown = [column for column in sweep.columns if column.key != "population" or drawn.counts_people]
    listings = [_accounts(drawn, accounts), Listing.of(sweep.label, shown, sweep.parts(drawn), unit)]
    curves: list[tuple[str, str, Callable[[Tally], Any]]] = [
        (tr("Settlements"), tr("Their number falls both where they merge and where they become too small."), len),
        (
            tr("Share of the largest (%)"),
            tr("A jump shows where separate towns merge into one."),
            lambda tally: tally.top_share and 100 * tally.top_share,
        ),
        (
            tr("Rank-size exponent ν"),
            tr("Zipf's law has 1. A conclusion that holds at only one threshold is a weak one."),
            lambda tally: tally.exponent,
        ),
    ]
    charts = [chart for curve in curves for chart in _sweep_chart(drawn, threshold, *curve)]
    maps_ = [_map(unit, drawn)] if len(drawn.settlements) else []
    return Section([*_on_the_threshold(drawn), *_on_the_edge(drawn)], [*maps_, *charts], listings)


def _on_the_threshold(drawn: Drawn) -> list[str]:
    near = [tally for value, tally in drawn.sweep.items() if drawn.threshold / 2 <= value <= 2 * drawn.threshold]
    sizes = [tally.largest or 0 for tally in near]
    if len(near) < 2 or not max(sizes):
        return []
    sentences = [
        tr(
            "At the thresholds from half to twice yours, the largest settlement has from {least} to {most}.",
            least=PEOPLE.show(min(sizes)),
            most=amount(drawn, max(sizes)),
        )
    ]
    if 0 < min(sizes) < _HOLDS_TOGETHER * (drawn.settlements.largest or 0):
        sentences.append(tr("So it may be several towns that have grown together."))
    exponents = [tally.exponent for tally in near if tally.exponent]
    if len(exponents) == len(near):
        low, high = number(min(exponents)), number(max(exponents))
        sentences.append(tr("The rank-size exponent ν runs from {low} to {high}.", low=low, high=high))
    return [" ".join([*sentences, tr("State the threshold with any figure that you publish.")])]


def _on_the_edge(drawn: Drawn) -> list[str]:
    found = drawn.settlements
    if found.at_edge is None or not found.at_edge.any():
        return []
    text = tr(
        "Settlements at the edge of the data or of the study area: {count}, with {size}. If they go on beyond it, "
        "they are larger than they seem here. The layers mark them as “At the edge”.",
        count=whole(found.at_edge.sum()),
        size=amount(drawn, found.sizes[found.at_edge].sum()),
    )
    return [text]


def _accounts(drawn: Drawn, others: Sequence[tuple[str, float]]) -> Listing:
    parts = [(tr("In settlements"), drawn.settlements.total), *others]
    rows = [*parts, (tr("Together"), sum(size for _, size in parts)), (tr("In the input"), drawn.total)]
    return Listing(
        tr("Totals in and out"),
        ["", tr("Population") if drawn.counts_people else tr("Buildings"), tr("Share")],
        [[label, PEOPLE.show(size), percent(size / (drawn.total or 1))] for label, size in rows],
    )


def _map(unit: Unit, drawn: Drawn) -> Chart:
    def draw(axes: Axes) -> None:
        order = np.arange(min(len(drawn.settlements), _MOST_DRAWN))
        for chosen, colour, label in (
            (order[1:], palette.OBSERVED, tr("Others")),
            (order[:1], palette.MODEL, tr("The largest")),
        ):
            if len(chosen):
                shapes = drawn.settlements.outlines.take(chosen).moved(drawn.to_plane)
                look: dict[str, Any] = {"facecolor": colour, "edgecolor": colour, "linewidth": 0.2}
                describe(maps.draw_polygons(axes, shapes, listed=chosen + 1, **look), series=label)
                add_key(axes, label, "s", color=colour)
        frame_of(axes).titles["value"] = tr("Rank")

    caption = tr("Check that the outlines are what you would call towns.")
    if len(drawn.settlements) > _MOST_DRAWN:
        caption += " " + tr("Only the {count} largest are drawn.", count=whole(_MOST_DRAWN))
    return maps.map_chart(unit, tr("The settlements"), caption, draw)


def _sweep_chart(
    drawn: Drawn, threshold: Column[Any], title: str, caption: str, figure: Callable[[Tally], Any]
) -> list[Chart]:
    x, y = list(drawn.sweep), np.array([figure(tally) for tally in drawn.sweep.values()], dtype=float)

    def draw(axes: Axes) -> None:
        axes.plot(x, y, "o-", color=palette.OBSERVED, markersize=4)
        axes.axvline(drawn.threshold, color=palette.MODEL, linewidth=1.2, label=tr("Threshold used"))
        if x[0] > 0:
            axes.set_xscale("log")
            ticks = [value for value in drawn.threshold * 2.0 ** np.arange(-9, 10) if x[0] <= value <= x[-1]]
            axes.set_xticks(ticks)
            axes.set_xticklabels(map(exact, ticks))
            axes.minorticks_off()
        axes.set(xlabel=threshold.alias, ylabel=title, ylim=(0, 1.1 * np.nanmax(y)))

    return [Chart(title, caption, draw)] if np.isfinite(y).sum() > 1 and np.nanmax(y) > 0 else []
