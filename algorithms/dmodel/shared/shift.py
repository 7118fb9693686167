"""How one distribution differs from another, in words, on a map and in a table."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....core.arrays import FloatArray, IntArray
from ....core.dmodel import TIE, Variability
from ....core.libraries import matplotlib
from ....core.montecarlo import MonteCarloTest
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, palette
from ...report import maps
from ...report.charts import simulation_chart
from ...report.labels import label_points
from ...report.series import frame_of
from ...routing import draw_roads
from ...study import Unit
from ...study.formatting import length, number, percent, whole
from .space import Space, distance_axis, show_distance

_LISTED = 8  # Places at either end of the table.
_NAMED = 3  # The same, in a sentence and on the map.


def warn_of_negative_delta(unit: Unit, deltas: FloatArray, gvar: float) -> None:
    if deltas.min() < -TIE * gvar:
        unit.warn(
            tr(
                "With these distances δ is negative, which straight lines never give: it cannot be read as a size of "
                "difference. Look for costs that are higher than a detour, or very high within a place."
            )
        )


def remark_on_fractions(unit: Unit, field: str | None) -> None:
    if unit.simulations:
        unit.remark(tr("“{field}” does not hold whole counts, so it has no p-value for a sample.", field=field))


def chance_chart(unit: Unit, test: MonteCarloTest, label: str) -> list[Chart]:
    """For a statistic in units of distance."""
    divisor, label = distance_axis(unit.settings, label, test.simulated.max(initial=test.observed))
    return simulation_chart(test, label, divisor)


@dataclass(frozen=True)
class Shift:
    unit: Unit
    space: Space
    before: Variability
    after: Variability
    #: For each node, the place that gives it its name.
    leaders: IntArray

    @cached_property
    def changes(self) -> FloatArray:
        """Each node's gain in share, without what is rounding error."""
        changes = self.after.shares - self.before.shares
        return np.where(np.abs(changes) > TIE * (self.after.shares + self.before.shares) / 2, changes, 0)

    @property
    def displaced(self) -> float:
        """Duncan's index of dissimilarity."""
        return float(np.abs(self.changes).sum() / 2)

    def spread(self, *, falls: str, stays: str, rises: str) -> str:
        """The sentence that says what becomes of Gvar, followed by the figures."""
        change = self._gvar_change
        return f"{falls if change < 0 else rises if change else stays} {self.gvars()}"

    def gvars(self) -> str:
        before, after = self.before.gvar, self.after.gvar
        figures = {
            "before": show_distance(self.unit.settings, before),
            "after": show_distance(self.unit.settings, after),
        }
        if not self._gvar_change:
            return tr("The mean distance between two occurrences stays at {before}.", **figures)
        return tr(
            "The mean distance between two occurrences, such as inhabitants, goes from {before} to {after} ({change}).",
            change=_signed(percent(after / before - 1) if before else number(np.inf), after - before),
            **figures,
        )

    def paragraph(self) -> str:
        """Where the weight went."""
        gainers, losers = self._extremes(_NAMED)
        if not len(gainers):
            return tr("Every place keeps its share.")
        sentences = [
            *self._drift(),
            tr(
                "Places that gain share: {count} of {all}, above all {gainers}. The largest losses of share: {losers}.",
                count=whole((self.changes > 0).sum()),
                all=whole(len(self.changes)),
                gainers=", ".join(map(self._name, gainers)),
                losers=", ".join(map(self._name, losers)),
            ),
        ]
        return " ".join(sentences)

    def charts(self, title: str) -> list[Chart]:
        """A map of the gains and losses, if there is anything to show."""
        points, changes = self.space.points, self.changes
        placed = ~np.isnan(points[:, 0])

        def draw(axes: Axes) -> None:
            colours = matplotlib.colors.ListedColormap([palette.MODEL, palette.BAND, palette.OBSERVED])
            look = {"cmap": colours, "vmin": -1, "vmax": 1, "alpha": 0.7, "linewidths": 0}
            maps.draw_points(axes, points, values=np.sign(changes), weights=np.abs(changes), listed=changes, **look)
            frame_of(axes).titles["value"] = tr("Change in share")
            draw_roads(axes, self.unit, points)
            for colour, label in ((palette.OBSERVED, tr("Gain")), (palette.MODEL, tr("Loss"))):
                axes.scatter([], [], 40, colour, alpha=0.7, linewidths=0, label=label)
            named = [node for pair in zip(*self._extremes(2 * _NAMED)) for node in pair if placed[node]]
            label_points(axes, points[named], [self._name(node) for node in named])

        caption = tr("Larger dots gain or lose a larger share of the total. A place can grow and yet lose share.")
        return [maps.map_chart(self.unit, title, caption, draw)] if changes[placed].any() else []

    def listings(self, before: str, after: str) -> list[Listing]:
        """The largest gains and losses, under these headings for the two weights."""
        gainers, losers = self._extremes(_LISTED)
        rows = [
            [
                self._name(node),
                number(self.before.weights[node]),
                number(self.after.weights[node]),
                percent(self.before.shares[node]),
                percent(self.after.shares[node]),
                _signed(number(100 * self.changes[node], 2), self.changes[node]),
            ]
            for node in (*gainers, *losers[::-1])
        ]
        shares = [tr("{name}, share", name=name) for name in (before, after)]
        header = [tr("Place"), before, after, *shares, tr("Change (percentage points)")]
        return [Listing(tr("Largest gains and losses in share"), header, rows)] if rows else []

    @property
    def _gvar_change(self) -> float:
        change = self.after.gvar - self.before.gvar
        return change if abs(change) > TIE * self.before.gvar else 0.0

    def _extremes(self, most: int) -> tuple[IntArray, IntArray]:
        """The nodes that gain most and those that lose most."""
        order = np.argsort(self.changes, kind="stable")
        gainers, losers = order[::-1][:most], order[:most]
        return gainers[self.changes[gainers] > 0], losers[self.changes[losers] < 0]

    def _name(self, node: int) -> str:
        return self.unit.name_of(self.leaders[node])

    def _drift(self) -> list[str]:
        """How far the centre of gravity moves, if all places have a position."""
        centres = np.array([self.before.shares, self.after.shares]) @ self.space.points
        distance = float(np.linalg.norm(centres[1] - centres[0]))
        if not distance > TIE * np.abs(centres).max():
            return []
        direction = _compass(self.unit, centres)
        return [
            tr("The centre of gravity moves {distance} {direction}.", distance=length(distance), direction=direction)
        ]


def _signed(text: str, value: float) -> str:
    return f"+{text}" if value > 0 else text


def _compass(unit: Unit, ends: FloatArray) -> str:
    """The direction from one point of the unit's plane to another, by true north where the CRS tells it."""
    east, north = ends[1] - ends[0]
    if (projector := unit.plane.projector).crs.is_valid:
        start, end = projector.transform(unit.plane.unproject(ends), projector.crs, projector.world)
        if np.isfinite([start, end]).all():
            east, north = ((end[0] - start[0] + 180) % 360 - 180) * np.cos(np.radians(start[1])), end[1] - start[1]
    names = (
        tr("to the north"),
        tr("to the north-east"),
        tr("to the east"),
        tr("to the south-east"),
        tr("to the south"),
        tr("to the south-west"),
        tr("to the west"),
        tr("to the north-west"),
    )
    return names[round(np.arctan2(east, north) / (np.pi / 4)) % 8]
