"""All that a run has read. Once it is taken, nothing looks at an input layer again."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np

from ...core.arrays import BoolArray, FloatArray, IntArray
from ...core.lines import Lines
from ...core.progress import Progress
from ...core.shapes import Polygons
from ...core.text import tr
from .base import Grounds
from .formatting import examples
from .plane import Crs, Projector
from .region import Region
from .settings import Settings
from .values import read_label, read_labels


@dataclass(frozen=True)
class Originals:
    """A layer's features as they were read, one for each row of its `Places`. Only a writer looks inside."""

    fields: Any
    wkb_type: Any
    features: Sequence[Any]


@dataclass(frozen=True)
class Places:
    """All features of a layer, in its own CRS. One without a usable geometry has NaN for coordinates."""

    crs: Crs
    #: To name a feature by. They need not be distinct: only the row identifies one.
    ids: Any = field(default_factory=lambda: np.empty(0, np.int64))
    positions: FloatArray = field(default_factory=lambda: np.empty((0, 2)))
    skipped: BoolArray = field(default_factory=lambda: np.empty(0, bool))
    #: By the name of the field, with None for NULL.
    values: Mapping[str, list[Any]] = field(default_factory=dict)
    #: By the key of the setting that chose the fields.
    numbers: Mapping[str, FloatArray] = field(default_factory=dict)
    polygons: Polygons | None = None
    #: Only if an output copies them.
    originals: Originals | None = None
    #: The fields that identify a place in the outputs, and name it in the report.
    id_field: str | None = None
    name_field: str | None = None
    #: The sizes or weights that the tool works with, and their field.
    weights: FloatArray | None = None
    weight_field: str | None = None
    #: What tells large places from small ones in a message: the weights, or else a field of inhabitants.
    prominence: FloatArray | None = None
    #: The m² of each, if the places are settlements that were drawn from a grid or from buildings.
    extents: FloatArray | None = None
    #: With a study area, by row: the WKB of each polygon whose centroid lies outside it.
    hollow: Mapping[int, bytes] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.ids)

    def ids_of(self, rows: IntArray, progress: Progress) -> np.ndarray:
        """The ID field's values as text, or else the feature ids."""
        if self.id_field:
            return np.array(read_labels(self.values[self.id_field], rows, progress), dtype=object)
        return self.ids[rows].astype(object)

    def name_of(self, row: int) -> str:
        return self.given_name(row) or tr("feature {id}", id=self.ids[row])

    def given_name(self, row: int) -> str | None:
        return read_label(self.values[self.name_field][row]) if self.name_field else None

    def named(self, rows: IntArray, most: int = 5) -> str:
        """The names of the largest, and how many more there are."""
        if self.prominence is not None:
            rows = rows[np.argsort(-np.nan_to_num(self.prominence[rows]), kind="stable")]
        return examples([*map(self.name_of, rows[:most].tolist()), *[""] * (len(rows) - most)], most)

    def weight_share(self, rows: IntArray, among: IntArray) -> float:
        return (
            0.0
            if self.weights is None
            else float(np.nansum(self.weights[rows]) / (np.nansum(self.weights[among]) or 1))
        )

    def share(self, rows: IntArray, among: IntArray) -> float:
        """By number or by weight, whichever is greater."""
        return max(len(rows) / max(len(among), 1), self.weight_share(rows, among))


@dataclass(frozen=True)
class LineFeatures:
    """All features of a layer of lines, in its own CRS."""

    name: str
    crs: Crs
    count: int
    #: Each part of a feature is a line; `owners` has the feature's row.
    lines: Lines
    owners: IntArray
    #: By the name of the field, with None for NULL.
    values: Mapping[str, list[Any]]


@dataclass(frozen=True)
class StoredTable:
    """All rows of a small layer, such as the summary of an earlier run."""

    name: str
    crs: Crs
    #: By the name of the field in lower case, with None for NULL.
    values: Mapping[str, Sequence[Any]]
    #: For each row its one shape, if it has any.
    polygons: Sequence[Polygons | None]


class Sheet(Protocol):
    """A table while it is being read."""

    name: str
    field_names: list[str]

    def index_of(self, name: str) -> int: ...

    def blocks(self, names: Sequence[str] | None, progress: Progress) -> Iterator[list[list[Any]]]:
        """The values of those fields (None: of all), some rows at a time, with None for NULL."""


@dataclass(frozen=True)
class Snapshot:
    settings: Settings
    places: Places
    regions: Sequence[Region]
    projector: Projector
    #: What units have made of the layer that chance follows.
    grounds: Grounds = field(default_factory=Grounds)
