"""A layer of roads as a network, built once for all the units of a run."""

from __future__ import annotations

from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ...core.arrays import BoolArray, FloatArray, IntArray
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.roads import BOTH_WAYS, MOST_SEGMENTS, Faults, Ties, build_network, find_faults, minutes_per_metre
from ...core.text import tr
from ...core.window import Window
from ..declaring import LINES, LinesInput
from ..study import Doubt, Notes, Settings, Unit
from ..study.formatting import exact, examples, percent, whole
from ..study.plane import Projector
from ..study.snapshot import LineFeatures
from . import tags
from .parameters import (
    ACCESS_SPEED,
    COUNT_ACCESS,
    DEFAULT_SPEED,
    DIRECTION_FIELD,
    GROUND_LEVEL,
    JOIN_CROSSINGS,
    KEY,
    MAX_ACCESS,
    MEASURE,
    MINUTES,
    SNAP_TOLERANCE,
    SPEED_FIELD,
    USUAL_SPEED,
)

NOT_ROADS = Doubt("not_roads", tr("routes may follow streams, rails or fences"))
_CAR_SPEED = 25  # km/h.
_NOTICEABLE = 0.01  # Of the length.


class Roads:
    """They have a plane of their own, since routes may leave a region."""

    def __init__(
        self, features: LineFeatures, projector: Projector, settings: Settings, notes: Notes, progress: Progress
    ) -> None:
        self.name, self._features = features.name, features
        vertices = features.lines.vertices
        self.plane = projector.plane_for(vertices[np.isfinite(vertices).all(axis=1)], features.crs)
        lines = features.lines.moved(lambda points: self.plane.project(points, features.crs))
        self._tell_of_geometry(lines.vertices, notes)
        is_timed, usual = settings.get(MEASURE) == MINUTES, settings.get(DEFAULT_SPEED) or USUAL_SPEED
        field = settings.get(SPEED_FIELD) if is_timed else None
        own = tags.read_speeds(features.values[field]) if field else np.full(features.count, np.nan)
        speeds = np.where(np.isnan(own), usual, own)
        is_off_ground = tags.are_off_ground(features)
        progress(0.1)
        self.network = build_network(
            lines,
            speeds=speeds[features.owners] if is_timed else None,
            directions=self._directions(settings, notes)[features.owners],
            tolerance=settings[SNAP_TOLERANCE] or 0,
            join_crossings=settings[JOIN_CROSSINGS],
            is_off_ground=is_off_ground[features.owners] if is_off_ground.any() else None,
            progress=progress.part(0.2, 0.9),
        )
        on_foot = settings.get(ACCESS_SPEED) or usual
        #: The cost of a metre off the roads, and what of that is counted on the way to them.
        self.pace = float(minutes_per_metre(on_foot)) if is_timed else 1.0
        self.leg_cost = self.pace if settings.get(COUNT_ACCESS) else 0.0
        #: What `reach_of` has found, and told the user, for each unit.
        self.reaches: WeakKeyDictionary[Unit, Any] = WeakKeyDictionary()
        self._faults: Faults | None = None
        self._doubt_other_things(notes)
        if is_timed:
            self._tell_of_speeds(speeds, np.isnan(own), field, usual, notes)

    def from_unit(self, unit: Unit, points: FloatArray) -> FloatArray:
        """From the unit's plane to that of the roads."""
        return self.plane.project(unit.plane.unproject(points)) if self._differs_from(unit) else points

    def to_unit(self, unit: Unit, points: FloatArray) -> FloatArray:
        return unit.plane.project(self.plane.unproject(points)) if self._differs_from(unit) else points

    def tie(self, unit: Unit, points: FloatArray, piece: int | None) -> Ties:
        """Points of the roads' plane."""
        return self.network.tie(points, piece, unit.progress.part(0, 0), on_ground=unit[GROUND_LEVEL])

    def window(self, unit: Unit) -> Window | None:
        """The unit's study area."""
        return unit.region.window_in(self.plane) if unit.region else None

    def faults(self, progress: Progress) -> Faults:
        self._faults = self._faults or progress.wait_for(lambda: find_faults(self.network))
        return self._faults

    def _differs_from(self, unit: Unit) -> bool:
        return bool(self.plane.azimuthal or unit.plane.azimuthal)

    def _share(self, chosen: BoolArray) -> float:
        """Of the length, in those features."""
        lengths = self.network.lengths
        return float(lengths[chosen[self._features.owners[self.network.lines]]].sum() / lengths.sum())

    def _tell_of_geometry(self, vertices: FloatArray, notes: Notes) -> None:
        features = self._features
        is_lost = ~np.isfinite(vertices).all(axis=1)
        if len(vertices) and is_lost.all():
            problem = tr("“{layer}” cannot be brought into the CRS of the places. Check its CRS.", layer=self.name)
            raise InputError(problem)
        is_drawn = np.bincount(features.owners[features.lines.sizes > 1], minlength=features.count) > 0
        is_drawn[np.repeat(features.owners, features.lines.sizes)[is_lost]] = False
        if count := int((~is_drawn).sum()):
            problem = tr(
                "Features of “{layer}” whose line is missing, or was passed over where its coordinates are impossible: "
                "{count}.",
                layer=self.name,
                count=whole(count),
            )
            notes.warn(problem)
        if self.plane.scale_error:
            problem = tr(
                "“{layer}” is too large for a flat map: lengths are distorted by up to {error}. Clip it to the area "
                "that routes can pass through.",
                layer=self.name,
                error=percent(self.plane.scale_error),
            )
            notes.warn(problem)

    def _directions(self, settings: Settings, notes: Notes) -> IntArray:
        if not (field := settings.get(DIRECTION_FIELD)):
            notes.remark(tr("Every road counts as open both ways."))
            return np.full(self._features.count, BOTH_WAYS)
        directions, unknown = tags.read_directions(self._features, field)
        notes.remark(tr("Lines that are one-way: {count}.", count=whole(int(np.count_nonzero(directions)))))
        if unknown:
            problem = tr(
                "Values of “{field}” that name no direction, and count as both ways: {values}.",
                field=field,
                values=examples(f"{value} ({whole(count)})" for value, count in unknown.most_common()),
            )
            notes.warn(problem)
        return directions

    def _doubt_other_things(self, notes: Notes) -> None:
        if (share := self._share(tags.are_no_roads(self._features))) > _NOTICEABLE:
            problem = tr(
                "{share} of the length of “{layer}” is waterways, railways, barriers or the like, and counts as road. "
                "To leave them out, filter the layer by {expression}.",
                share=percent(share),
                layer=self.name,
                expression='"highway" IS NOT NULL',
            )
            notes.doubt(NOT_ROADS, problem)

    def _tell_of_speeds(
        self, speeds: FloatArray, is_lacking: BoolArray, field: str | None, usual: float, notes: Notes
    ) -> None:
        text = tr(
            "The default speed of {speed} km/h holds on {share} of the length of the roads.",
            speed=exact(usual),
            share=percent(self._share(is_lacking)),
        )
        (notes.warn if field and is_lacking.all() else notes.remark)(text)
        if (share := self._share(tags.are_footways(self._features) & (speeds > _CAR_SPEED))) > _NOTICEABLE:
            problem = tr(
                "{share} of the length of “{layer}” is footways, steps or cycleways, travelled at a car's speed. "
                "For driving, filter them out. For walking, set the default speed to 5 and no speed field.",
                share=percent(share),
                layer=self.name,
            )
            notes.warn(problem)


NETWORK: LinesInput[Roads] = LinesInput(
    KEY,
    tr("Roads"),
    tr(
        "Lines in any CRS, such as from OpenStreetMap, along which distances are measured instead of straight. "
        "They join wherever they share a vertex. The advanced parameters have speeds and one-way streets."
    ),
    advanced=True,
    accepts=(LINES,),
    optional=True,
    method=tr(
        "The roads join at the vertices that they share. Each place is tied by a straight leg to the "
        "nearest spot of the connected roads, and routes are found by Dijkstra's algorithm. Turn bans, waiting at "
        "junctions, congestion and timetables are not modelled."
    ),
    read=Roads,
    known_fields=tags.KNOWN_FIELDS,
    most_segments=MOST_SEGMENTS,
)
#: What follows `NETWORK` in a tool that only measures the lines, and in one that travels on them.
LINE_SETTINGS = (SNAP_TOLERANCE, JOIN_CROSSINGS, GROUND_LEVEL, MAX_ACCESS)
ROAD_SETTINGS = (MEASURE, SPEED_FIELD, DEFAULT_SPEED, DIRECTION_FIELD, COUNT_ACCESS, ACCESS_SPEED, *LINE_SETTINGS)


def check_road_settings(settings: Settings, notes: Notes) -> None:
    """A `Tool.check_settings`: of those that were changed in vain."""
    is_timed, speed = settings.get(MEASURE) == MINUTES, settings.get(DEFAULT_SPEED)
    speeds = [each.label for each in (SPEED_FIELD, ACCESS_SPEED) if settings.values.get(each.key)]
    speeds += [DEFAULT_SPEED.label] if speed and speed != USUAL_SPEED else []
    if not settings.get(NETWORK):
        changed = [each.label for each in LINE_SETTINGS if settings.values.get(each.key)]
        for label in (*[MEASURE.label] * is_timed, *speeds, *changed):
            notes.warn(tr("“{setting}” is set, but “{layer}” is not.", setting=label, layer=NETWORK.label))
    elif not is_timed:
        for label in speeds:
            notes.warn(tr("“{setting}” has no effect unless “{other}” is minutes.", setting=label, other=MEASURE.label))
