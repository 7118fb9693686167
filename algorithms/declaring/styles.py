"""How an output is to look when it is loaded into the project. Rows without a result are always drawn, in grey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from . import palette


@dataclass(frozen=True)
class Style:
    #: The column that decides the colour.
    key: str


@dataclass(frozen=True)
class Graduated(Style):
    """Light to dark, in classes with round limits that hold about equally many features."""

    #: Upper limits of all classes but the last, where they should not depend on the data.
    limits: Sequence[float] = ()
    colours: Sequence[str] = palette.SEQUENTIAL
    #: A column, and its value in the features that are drawn pale because the analysis did not use them.
    faded_if: tuple[str, int] | None = None
    #: Points get larger as well as darker.
    sized: bool = False


@dataclass(frozen=True)
class Diverging(Style):
    """Red below the centre and blue above."""

    centre: float = 0.0


class Categories(Style):
    """A colour for each value. Verdicts have theirs."""


class Outlined(Categories):
    """Likewise, for polygons that must not hide what lies in them."""
