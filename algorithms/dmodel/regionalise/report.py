"""The report on homogeneous parts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.libraries import matplotlib, scipy
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...report import maps
from ...report.charts import add_key
from ...report.labels import label_points
from ...report.series import frame_of
from ...routing import draw_roads
from ...study import Unit
from ...study.formatting import percent, whole
from ..shared.references import CITATIONS
from ..shared.space import show_distance
from ..shared.structures import with_roads_compared
from ..shared.wording import with_measure
from .columns import PART_COLUMNS, PlacedParts

_MOST_KEYS = 12
_MOST_CENTRES = 30  # On the map.
_MOST_ON_SMALL_MAP = 6
_LEAST_STEPS = 20  # On the curve.


def _finding(unit: Unit, result: PlacedParts) -> str:
    division = result.nodes
    if division.explained is None:
        return tr("All weight lies in one place.")
    if len(division.parts) == 1:
        return tr("With one part, the {count} places are not divided.", count=whole(len(unit)))
    size = tr(
        "Dividing the {count} places into {parts} parts explains {share} of their spread: two occurrences are on "
        "average {gvar} apart, but {within} within a part.",
        count=whole(len(unit)),
        parts=whole(len(division.parts)),
        share=percent(division.explained),
        gvar=show_distance(unit.settings, division.gvar),
        within=show_distance(unit.settings, division.within),
    )
    return with_measure(unit, size, tr("Any spread can be divided, so this is no evidence of natural regions."))


def _section(unit: Unit, result: PlacedParts) -> Section:
    drawn = [] if np.isnan(result.space.points).all() else [_map(unit, result)]
    drawn += [_curve(result)] if result.nodes.gvar else []
    listing = Listing.of(tr("The parts"), PART_COLUMNS, result.parts, unit)
    section = Section([*_next_step(result), *_by_lines(result)], drawn, [listing])
    return with_roads_compared(
        section,
        unit,
        result.space,
        result.weights,
        tr("The roads are compared with straight lines for all places together."),
    )


def _by_lines(result: PlacedParts) -> list[str]:
    """The parts of the two divisions are paired so that they share the most weight."""
    other, own = result.by_lines, result.nodes
    if other is None or other.explained is None or len(own.parts) == 1:
        return []
    shared = scipy.sparse.coo_matrix((result.space.sums(result.weights), (own.labels, other.labels))).toarray()
    sentence = tr(
        "By straight lines, as many parts would explain {explained}, and {share} of the weight would lie in the "
        "matching part.",
        explained=percent(other.explained),
        share=percent(shared[scipy.optimize.linear_sum_assignment(-shared)].sum() / shared.sum()),
    )
    return [sentence]


def _next_step(result: PlacedParts) -> list[str]:
    gains, parts = np.diff(result.nodes.explained_by_parts), len(result.nodes.parts)
    if not (result.nodes.gvar and 1 < parts <= len(gains)):
        return []
    sentence = tr(
        "The last division explains {last} of the spread, and one more would explain {next}. "
        "A natural number of parts is one after which this gain drops sharply.",
        last=percent(gains[parts - 2]),
        next=percent(gains[parts - 1]),
    )
    return [sentence]


def _map(unit: Unit, result: PlacedParts) -> Chart:
    points, division = result.space.points, result.nodes

    def draw(axes: Axes) -> None:
        count, weights = len(division.parts), result.space.sums(result.weights)
        colours = matplotlib.colors.ListedColormap([palette.category(index) for index in range(count)])
        look = {"cmap": colours, "vmin": 0.5, "vmax": count + 0.5, "alpha": 0.8, "linewidths": 0}
        maps.draw_points(
            axes, points, values=division.labels.astype(float) + 1, weights=weights if np.ptp(weights) else None, **look
        )
        frame_of(axes).titles["value"] = tr("Part")
        for index in range(count if count <= _MOST_KEYS else 0):
            add_key(axes, f"{tr('Part')} {index + 1}", "o", color=palette.category(index))
        draw_roads(axes, unit, points)
        shown = [
            (points[part.centre], f"{numbered.number} {unit.name_of(numbered.centre)}")
            for part, numbered in zip(division.parts[:_MOST_CENTRES], result.parts)
            if not np.isnan(points[part.centre, 0])
        ]
        if shown:
            centres = np.array([centre for centre, _ in shown])
            maps.draw_centres(axes, centres, 70)
            label_points(axes, centres, [name for _, name in shown])

    chart = maps.map_chart(unit, tr("The parts"), tr("Each part has a colour. Larger dots have more weight."), draw)
    return chart if len(division.parts) <= _MOST_ON_SMALL_MAP else replace(chart, wide=True, height=5.5)


def _curve(result: PlacedParts) -> Chart:
    def draw(axes: Axes) -> None:
        parts = len(result.nodes.parts)
        explained = 100 * result.nodes.explained_by_parts[: max(_LEAST_STEPS, 2 * parts)]
        steps = np.arange(len(explained)) + 1
        axes.plot(steps, explained, "o-" if len(steps) <= 3 * _LEAST_STEPS else "-", color=palette.OBSERVED)
        axes.scatter(parts, explained[parts - 1], 70, palette.MODEL, zorder=3, label=tr("Chosen"))
        axes.xaxis.set_major_locator(matplotlib.ticker.MaxNLocator(integer=True))
        axes.set(xlabel=tr("Parts"), ylabel=tr("Explained (%)"), ylim=(None, 103))

    caption = tr("More parts always explain more, even of an even spread. Look for a bend in the curve.")
    return Chart(tr("What each number of parts explains"), caption, draw)


REPORT: Report[PlacedParts] = Report(
    finding=_finding,
    section=_section,
    method=(
        tr(
            "Gvar, from Řehák's D-model, is the mean distance between two occurrences, such as inhabitants. Starting "
            "from single places, the two parts whose merging raises the Gvar within parts least are merged, again and "
            "again. This rule is Ward's, with weights; its use here is this plugin's, not Řehák's."
        ),
        tr(
            "The parts describe the distribution; they are no test that it falls into groups. Each step is the best "
            "one at that point, so a better division into as many parts may exist. Parts need not be contiguous."
        ),
    ),
    citations=CITATIONS,
    compare=("explained", "gvar", "within"),
)
