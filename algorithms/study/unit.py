"""A unit is one group of places in one region: what a method is given to analyse."""

from __future__ import annotations

from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ...core.arrays import LARGEST_COUNT, BoolArray, FloatArray, IntArray
from ...core.chance import NullModel, PossibleSites, Uniform
from ...core.errors import UnitError
from ...core.montecarlo import MonteCarlo, default_simulations
from ...core.progress import SILENT
from ...core.shapes import Polygons
from ...core.text import tr
from ...core.window import Window
from .base import LABELS, ON_LINES, SITES, SURFACE, UNIFORM, Base, Ground
from .doubts import MERGED, Exclusion, no_value
from .formatting import whole
from .notes import Notes
from .plane import Plane, wrong_crs
from .region import Region
from .rounding import Resolution, resolution_of
from .settings import Setting
from .snapshot import Snapshot
from .values import bad_value, read_labels

T = TypeVar("T")


class Unit(Notes):
    """All coordinates are metres in the unit's plane. Places come sorted by position, whatever the layer's order."""

    #: What its length counts, if not places or rows.
    noun = ""

    def __init__(
        self, snapshot: Snapshot, region: Region | None, category: str | None, rows: IntArray, *, uses_area: bool
    ) -> None:
        super().__init__()
        self.settings, self.places, self.region, self.category = snapshot.settings, snapshot.places, region, category
        #: Rows of `places`: all that fall in the unit, and those that are analysed.
        self.members = self.rows = rows[np.lexsort(self.places.positions[rows].T[::-1])]
        #: Those of all groups in its region.
        self.peers = self.members
        self.progress = SILENT
        #: Whether the report has a full section on this unit.
        self.is_detailed = False
        self._projector, self._uses_area, self._kept = snapshot.projector, uses_area, np.arange(len(rows))
        #: Once places are merged: the rows that went, and the row that stands for each.
        self._snapshot, self._merged = snapshot, np.empty((2, 0), np.intp)
        self._merges = False

    def __len__(self) -> int:
        return len(self.rows)

    def __bool__(self) -> bool:
        return True

    def __getitem__(self, setting: Setting[T]) -> T:
        return self.settings[setting]

    @property
    def importance(self) -> float:
        """The most important units get a section in the report."""
        return len(self)

    @property
    def region_label(self) -> str | None:
        return self.region.label if self.region else None

    @cached_property
    def plane(self) -> Plane:
        if self.region and self._uses_area:
            plane = self.region.plane
        else:
            positions = self.places.positions[self.members]
            plane = self._projector.plane_for(positions[~np.isnan(positions[:, 0])], self.places.crs)
        if plane.warning:
            self.warn(plane.warning)
        return plane

    @property
    def points(self) -> FloatArray:
        return self._member_points[self._kept]

    @property
    def polygons(self) -> Polygons | None:
        """The places' own shapes, if they are polygons and `Input.needs_polygons`."""
        shapes = self.places.polygons
        return None if shapes is None else shapes.take(self.rows).moved(self.plane.project)

    @cached_property
    def study_area(self) -> Window | None:
        if self.region is None or self.region.plane.is_overstretched:
            return None
        return self.region.window if self._uses_area else self.region.window_in(self.plane)

    @cached_property
    def window(self) -> Window:
        """The study area, or else the hull of the places that are analysed."""
        if self.study_area:
            return self.study_area
        if self.region:
            problem = tr(
                "The study area spans more than a hemisphere, which no flat map can hold. "
                "Split it with a region field, such as the continent."
            )
            raise UnitError(problem)
        hull = Window.from_hull(self.points)
        if self.chance_kind == LABELS:  # Its shape then matters only for the textbook's figures.
            self.remark(tr("No study area was given, so it was estimated from the convex hull of the places."))
            return hull
        self.warn(
            tr(
                "No study area was given, so it was estimated from the convex hull of the places. "
                "If the real area is not convex, the places will seem more clustered than they are."
            )
        )
        return hull

    @property
    def outline(self) -> Window | None:
        """The study area, or the hull if the method has asked for one."""
        ground = None if self.chance_kind == ON_LINES else vars(self).get("_own_ground")
        return self.study_area or vars(self).get("window") or (ground and ground.model.window)

    @property
    def area(self) -> float | None:
        return outline.area if (outline := self.outline) else None

    @property
    def chance(self) -> NullModel:
        """The null model that the user has chosen, for the places that are analysed. Simulate in its `window`."""
        model = self.ground.model
        sites = model.distinct() if self._merges else model
        if isinstance(sites, PossibleSites) and len(self) >= max(len(sites.sites), 1):
            raise UnitError(_too_few_sites(self.chance_kind, len(sites.sites), len(self)))
        if not self.resolution:
            return sites
        model = model.rounded(self.resolution.rounding)
        return model.distinct() if self._merges else model

    @property
    def chance_kind(self) -> str:
        """The token in the summary."""
        if base := self.settings.contents.get("BASE"):
            return base.kind
        if "BASE_RASTER" in self.settings.contents:
            return SURFACE
        if self.settings.values.get("RELABEL"):
            return LABELS
        return ON_LINES if "NETWORK" in self.settings.contents and "RELABEL" in self.settings.values else UNIFORM

    @property
    def is_textbook_chance(self) -> bool:
        return self.chance_kind == UNIFORM and not self.resolution

    @property
    def ground(self) -> Ground:
        """What chance rests on."""
        if self.chance_kind not in (SURFACE, SITES):
            return self._own_ground
        ground = self._snapshot.grounds.of(self.window, self._ground_of_base)
        if ground.joined > 1:
            self.remark(
                tr(
                    "The raster has very many cells, so blocks of {count} by {count} were added up.",
                    count=ground.joined,
                )
            )
        return ground

    def stand_on(self, ground: Ground) -> None:
        """For a ground that only the tool can work out, such as the roads. Call it before chance is asked for."""
        self._own_ground = ground

    @cached_property
    def resolution(self) -> Resolution | None:
        """To which the simulated positions are rounded."""
        if "RESOLUTION" not in self.settings.values:
            return None
        positions = self.places.positions[np.concatenate([self.rows, self._merged[0]])]
        return resolution_of(positions, self.plane, self.ground.model, self.settings.values["RESOLUTION"], self)

    @property
    def simulations(self) -> int:
        chosen = self.settings.values.get("SIMULATIONS")
        if any(doubt.withholds for doubt in self.doubts):
            return 0
        return default_simulations(len(self)) if chosen is None else chosen

    @property
    def monte_carlo(self) -> MonteCarlo:
        labels = (self.region_label or "", self.category or "")
        return MonteCarlo(self.simulations, self.settings.values.get("SEED", 0), labels, self.progress)

    def numbers(self, field: Setting[Any]) -> FloatArray:
        """One for each place, or a row if several fields are chosen; 1 for each if the field is not set."""
        if not self[field]:
            return np.ones(len(self))
        column, (gone, kept) = self.places.numbers[field.key], self._merged
        numbers = column[self.rows]
        if len(gone):
            order, counts = np.argsort(self.rows), np.isin(kept, self.rows)
            np.add.at(numbers, order[np.searchsorted(self.rows[order], kept[counts])], column[gone[counts]])
        return numbers

    def labels(self, field: Setting[str | None]) -> list[str | None]:
        """Each place's value as text; None for NULL, and for all if the field is not set."""
        name = self[field]
        return read_labels(self.places.values[name], self.rows, self.progress) if name else [None] * len(self)

    def categories(self, field: Setting[str | None]) -> np.ndarray:
        """The labels of the places that have one. The others are left out."""
        labels = self.labels(field)
        self.leave_out(np.array([label is None for label in labels], dtype=bool), no_value(self[field]))
        return np.array([label for label in labels if label is not None], dtype=object)

    def counts(self, field: Setting[str | None], numbers: FloatArray | None = None) -> IntArray:
        """The field's numbers, or these in their place, which must be whole."""
        numbers = self.numbers(field) if numbers is None else numbers
        problem = tr("a count must be a whole number up to 10¹², not a share or a density.")
        self.refuse_any(field, (numbers != np.floor(numbers)) | (numbers > LARGEST_COUNT), problem)
        return numbers.astype(np.intp)

    def refuse_any(self, field: Setting[str | None], is_bad: BoolArray, problem: str) -> None:
        """Stop the run at the first such place, and name its value."""
        for row in self.rows[is_bad][:1]:
            name = self[field] or ""
            raise bad_value(name, self.places.ids[row], self.places.values[name][row], problem)

    @property
    def ids(self) -> Any:
        """What identifies each place in the outputs."""
        return self.places.ids_of(self.rows, self.progress)

    def name_of(self, place: int) -> str:
        """What to call a place in the report."""
        return self.places.name_of(self.rows[place])

    def leave_out(self, unwanted: BoolArray, exclusion: Exclusion) -> None:
        """Drop and count places. They keep their row in a copy of the input, with NULL results."""
        self.exclude(exclusion, self.rows[unwanted])
        self.rows, self._kept = self.rows[~unwanted], self._kept[~unwanted]

    def merge_coincident(self) -> None:
        """The first place at each position stands for all, with the sum of their `numbers`."""
        positions = self.places.positions[self.rows]
        repeats = np.append(False, (positions[1:] == positions[:-1]).all(axis=1))[: len(self)]
        leaders = self.rows[~repeats][np.cumsum(~repeats) - 1]
        self._merged, self._merges = np.stack([self.rows[repeats], leaders[repeats]]), True
        self.leave_out(repeats, MERGED)

    def merged_twin(self) -> Unit:
        """The same unit with coincident places merged, and with notes of its own."""
        twin = Unit(self._snapshot, self.region, self.category, self.rows, uses_area=self._uses_area)
        twin.peers, twin.progress = self.peers, self.progress.part(1, 1)
        twin.merge_coincident()
        return twin

    @cached_property
    def _own_ground(self) -> Ground:
        return Ground(self._all_places() if self.chance_kind == LABELS else Uniform(self.window))

    def _ground_of_base(self) -> Ground:
        raster = self.settings.contents.get("BASE_RASTER")
        base = Base.of_raster(raster, raster.under(self.region)) if raster else self.settings.contents["BASE"]
        return base.ground(self.window, self.plane, self.progress.part(0, 0))

    def _all_places(self) -> PossibleSites:
        """Without a study area, chance has the hull of all groups, and no place stays at its corners."""
        sites = self.plane.project(self.places.positions[self.peers])
        if self.region:
            return PossibleSites(self.window, sites)
        return PossibleSites(Window(Window.from_hull(sites).polygon), sites)

    @cached_property
    def _member_points(self) -> FloatArray:
        positions = self.places.positions[self.members]
        points = self.plane.project(positions)
        if (np.isnan(points) != np.isnan(positions)).any():
            raise wrong_crs(self.places.crs)
        return points


def _too_few_sites(kind: str, sites: int, places: int) -> str:
    if kind != SITES:
        return tr("No other group has places at other positions here, so there is nothing to compare this one with.")
    return tr(
        "Chance needs more possible sites than places, but the study area has {sites} sites for {places} places. "
        "Give all sites, those of the places among them.",
        sites=whole(sites),
        places=whole(places),
    )
