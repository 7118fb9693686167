"""What can be wrong with the input. Tokens are stored as they are, in every language, and never change."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.text import tr


@dataclass(frozen=True)
class Doubt:
    """Something that could overturn a result. docs/input.md lists each with its remedy."""

    token: str
    #: A short phrase for the finding, such as "a place lies far from all others".
    reason: str
    #: The tests would rest on it, so none is made.
    withholds: bool = False

    def __post_init__(self) -> None:
        _DECLARED.setdefault(self.token, self)


_DECLARED: dict[str, Doubt] = {}


def doubt_of(token: str) -> Doubt:
    """From a stored summary. A token of a later version stands for itself."""
    return _DECLARED.get(token) or Doubt(token, token)


@dataclass(frozen=True)
class Exclusion:
    """Why places are left out."""

    token: str
    #: A short phrase, such as "outside the study area".
    reason: str
    #: A setting asks for it, so the log tells of it without a warning.
    is_asked_for: bool = False


SWAPPED = Doubt("swapped", tr("x and y seem to be swapped"))
REPEATED_SIZE = Doubt("repeated_size", tr("parts of one place seem to repeat its size"))
TOTAL_ROW = Doubt("total_row", tr("a row of totals may be among the data"))
NO_GEOMETRY = Exclusion("no_geometry", tr("no geometry"))
ZERO_SIZE = Exclusion("zero_size", tr("a size of 0"))
EDGE_CELL = Exclusion("edge_cell", tr("in cells that reach beyond the study area"))
MERGED = Exclusion("merged", tr("counted with another place at the same position"), is_asked_for=True)


def no_value(field: str | None) -> Exclusion:
    return Exclusion("no_value", tr("no value in “{field}”", field=field))
