"""The layers and tables that an algorithm can write, beside its summary."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, Callable, Generic, TypeVar

from ...core.arrays import FloatArray, IntArray
from ...core.lines import Lines
from ...core.shapes import Polygons
from ...core.text import tr
from ..study import Settings, Unit
from ..study.plane import Plane
from .columns import CATEGORY, FLAG, REGION, TEXT, Column
from .standard import REGION_FIELD
from .styles import Categories, Style

R = TypeVar("R")


SUMMARY, REPORT, FIGURES = "SUMMARY", "REPORT", "FIGURES"


class Shape(Enum):
    """The values are the codes of WKB."""

    NONE, POINT, LINE, POLYGON, MULTIPOLYGON = 100, 1, 2, 3, 6


@dataclass(frozen=True, eq=False)
class Output(Generic[R]):
    key: str
    label: str
    help: str
    columns: Sequence[Column[Any]]
    #: The columns of one run, where they depend on the settings; `columns` is then what the reference lists.
    columns_of: Callable[[Settings], Sequence[Column[Any]]] | None = None
    style: Style | None = None
    #: Whether the dialog creates it unless told otherwise.
    by_default: bool = True
    shape: Shape = Shape.NONE
    #: In the unit's plane: points [row, axis], lines [row, vertex, axis], `Lines` or `Polygons`.
    geometry: Callable[[Any], FloatArray | Lines | Polygons] | None = None
    #: For a geometry that lies in another plane, such as that of the roads.
    plane: Callable[[Unit], Plane] = lambda unit: unit.plane

    def own_columns(self, settings: Settings) -> Sequence[Column[Any]]:
        return self.columns_of(settings) if self.columns_of else self.columns

    def label_columns(self, settings: Settings) -> Sequence[Column[Any]]:
        """Those that come first, and tell the units apart."""
        return [REGION, CATEGORY]


@dataclass(frozen=True, eq=False)
class PlaceLayer(Output[R]):
    """A copy of the whole input, with columns that give a value for each of a unit's places."""

    #: With a `geometry` of its own: the index of the place whose attributes each row takes. Others get no row.
    places: Callable[[R], IntArray] | None = None

    def label_columns(self, settings: Settings) -> Sequence[Column[Any]]:
        """The input has its group already."""
        return [REGION] if settings.get(REGION_FIELD) else []


@dataclass(frozen=True, eq=False)
class Table(Output[R]):
    """New rows, with `region` and `category` first."""

    #: What the columns and the geometry are taken from, by default the result. Each part gives a row, or many.
    parts: Callable[[R], Iterable[Any]] = lambda result: (result,)


@dataclass(frozen=True, eq=False)
class RunTable(Output[R]):
    """New rows on an input that all units share. They are written once, without `region` and `category`."""

    #: What the columns and the geometry are taken from, given any unit; None if there are no rows.
    part: Callable[[Unit], Any] = lambda unit: None

    def label_columns(self, settings: Settings) -> Sequence[Column[Any]]:
        return []


#: Every tool with places has it. Its rows come from the `Notes`, not from a result.
PROBLEMS: PlaceLayer[tuple[str, bool]] = PlaceLayer(
    "PROBLEMS",
    tr("Problems"),
    tr("Each feature that was left out or is suspect, to look at on the map."),
    (
        Column(
            "problem", tr("Problem"), tr("What is the matter, as a token that the manual lists."), TEXT, lambda p: p[0]
        ),
        Column("used", tr("Used"), tr("1 if the feature is suspect but was analysed, else 0."), FLAG, lambda p: p[1]),
    ),
    style=Categories("problem"),
    by_default=False,
)
