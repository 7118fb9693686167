"""Kinds of parameter. `unit[PARAMETER]` and `settings[PARAMETER]` give the checked value."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, ClassVar, Optional, TypeVar

from ...core.arrays import FloatArray
from ...core.progress import Progress
from ...core.text import tr
from ..study import LayerFacts, Notes, Places, Raster, Settings, Sheet
from ..study.formatting import exact
from ..study.plane import Projector
from ..study.settings import Content, Setting
from ..study.snapshot import LineFeatures
from ..study.values import read_numbers

T = TypeVar("T")

POINTS, LINES, POLYGONS, TABLES = "points", "lines", "polygons", "tables"


@dataclass(frozen=True, eq=False)
class Parameter(Setting[T]):
    label: str
    help: str
    #: For all but the few that a first run needs.
    advanced: bool = False
    #: For one with a default that joins a released tool. QGIS calls a saved model invalid unless it is optional.
    added: bool = False
    #: The key of an optional input without which it has no effect, and is not listed in the report.
    serves: str | None = None

    def describe(self, value: Any) -> str:
        """A value that is set, for the report's list of settings."""
        return str(value)


@dataclass(frozen=True, eq=False)
class Numeric(Parameter[T]):
    default: float | None = None
    minimum: float = -math.inf
    maximum: float = math.inf
    #: The minimum itself is not allowed.
    above_minimum: bool = False
    #: Added to the error for a value out of range.
    advice: str = ""
    storage: ClassVar[type] = float
    optional: ClassVar[bool] = False

    def describe(self, value: Any) -> str:
        return exact(value)


class Number(Numeric[float]):
    pass


class OptionalNumber(Numeric[Optional[float]]):
    optional = True


class Integer(Numeric[int]):
    storage = int


class OptionalInteger(Numeric[Optional[int]]):
    storage, optional = int, True


@dataclass(frozen=True, eq=False)
class NumberList(Numeric[Optional[list[float]]]):
    """Distinct numbers in rising order, from text such as `2000; 5 000; 10000`."""

    #: The default; with none, the list may be left empty.
    text: str = ""
    whole: bool = False

    def describe(self, value: Any) -> str:
        return "; ".join(map(exact, value))


@dataclass(frozen=True, eq=False)
class Choice(Parameter[T]):
    """Pairs of a label and the value that it stands for. Their order is public: add new ones at the end."""

    options: Sequence[tuple[str, T]] = ()
    default: int = 0

    def describe(self, value: Any) -> str:
        return next(label for label, option in self.options if option == value)


@dataclass(frozen=True, eq=False)
class Switch(Parameter[bool]):
    default: bool = False

    def describe(self, value: Any) -> str:
        return tr("yes") if value else tr("no")


@dataclass(frozen=True, eq=False)
class Text(Parameter[Optional[str]]):
    """An optional value of a field, as a label."""

    #: The default.
    text: str = ""


class Location(Parameter[Optional[FloatArray]]):
    """An optional point clicked on the map, as one row of coordinates in the input's CRS."""

    def describe(self, value: Any) -> str:
        return "; ".join(map(exact, value[0]))


@dataclass(frozen=True, eq=False)
class Source(Parameter[Optional[LayerFacts]]):
    accepts: Sequence[str] = (TABLES,)
    optional: bool = False
    #: A paragraph that joins the report's method if the layer is set.
    method: str = ""

    def describe(self, value: Any) -> str:
        return value.name


class Sources(Parameter[int]):
    """Any number of layers or tables, but at least one. Its value is how many."""

    def describe(self, value: Any) -> str:
        return exact(value)


@dataclass(frozen=True, eq=False)
class Input(Source):
    """The layer of places, which is split into units."""

    accepts: Sequence[str] = (POINTS, POLYGONS)
    #: If not, a feature without geometry takes part, with NaN for coordinates.
    needs_position: Callable[[Settings], bool] = lambda settings: True
    #: Whether `Unit.polygons` is wanted.
    needs_polygons: Callable[[Settings], bool] = lambda settings: False
    #: Polygons are neither checked nor repaired, for a method that needs only their edges.
    as_drawn: bool = False
    #: Fields by which a tool knows the layer of another. They are read into `Places.values` if it has them all.
    recognises: Sequence[str] = ()

    def measures_positions(self, settings: Settings) -> bool:
        """Otherwise they at most select the rows, as in a tool that takes any table."""
        return POINTS in self.accepts and self.needs_position(settings)


@dataclass(frozen=True, eq=False)
class PlacesInput(Source, Content[Places]):
    """A further layer of places, such as centres, with the fields that are chosen in it: see `Settings.content`."""

    #: The key of the field that identifies its places. If that is not set, one named like the input's serves.
    id_key: str | None = None


@dataclass(frozen=True, eq=False)
class LinesInput(Source, Content[T]):
    """A layer of lines, such as roads. What `read` makes of it is its `Settings.content`."""

    read: Callable[[LineFeatures, Projector, Settings, Notes, Progress], T] | None = None
    #: In lower case: fields that are read if the layer has them, beside those that are chosen in it.
    known_fields: Sequence[str] = ()
    most_segments: int = 0


@dataclass(frozen=True, eq=False)
class TableInput(Source, Content[T]):
    """A further table, such as one of costs. What `read` makes of it is its `Settings.content`."""

    #: Also gets the input's places, to match them with the table's rows.
    read: Callable[[Sheet, Places, Settings, Notes, Progress], T] | None = None


@dataclass(frozen=True, eq=False)
class RasterInput(Parameter[Optional[LayerFacts]], Content[Raster]):
    """A raster of amounts, such as people. The cells that the run needs are its `Settings.content`."""

    optional: bool = False
    #: If so, the tool answers for `Cutout.negatives`; else the user is told that they count as NoData.
    refuses_negatives: bool = False
    #: A layer of places, and how many metres around each are needed. If set, each row has a cutout.
    around: tuple[PlacesInput, Callable[[Settings], float]] | None = None

    def describe(self, value: Any) -> str:
        return value.name


@dataclass(frozen=True, eq=False)
class Band(Parameter[Optional[int]]):
    """The band of a `RasterInput` that is read: the first unless it is set, and None without the raster."""

    parent: str = "RASTER"


@dataclass(frozen=True, eq=False)
class FieldChoice(Parameter[T]):
    """One or more fields of a layer. Those of `INPUT` are read with the places."""

    parent: str = "INPUT"
    optional: bool = False
    several: ClassVar[bool] = False

    def names(self, settings: Settings) -> list[str]:
        chosen: Any = settings[self]
        return chosen if self.several else [chosen] if chosen else []

    def describe(self, value: Any) -> str:
        return ", ".join(value) if self.several else value


class Field(FieldChoice[Optional[str]]):
    """A field whose values are labels: see `Unit.labels`."""


@dataclass(frozen=True, eq=False)
class NumberChoice(FieldChoice[T]):
    #: If so, a place with NULL stays in its unit, with NaN; else it is left out and counted.
    keeps_null: bool = False
    #: From the field's values, its name and the feature ids to a number, or a row of them, for each feature.
    parse: Callable[[Sequence[Any], str, Sequence[Any]], FloatArray] = read_numbers


class NumberField(NumberChoice[Optional[str]]):
    """A field of numbers, which may be stored as text: see `Unit.numbers`."""


class NumberFields(NumberChoice[list[str]]):
    several = True
