"""Tables whose rows name two places by their ids: costs and flows."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core._arrays import FloatArray, IntArray
from ...core._text import tr
from ...core.errors import InputError
from ...core.progress import Progress
from ..support.common import ID_FIELD
from ..support.formatting import examples
from ..support.places import input_places
from ..support.run import Run
from ..support.sources import Layer
from ..support.units import Unit
from ..support.values import read_label, read_numbers

BLANK, UNKNOWN = -1, -2  # In place of a code.
_WHOLE_WITH_DECIMALS = re.compile(r"(-?(?:0|[1-9]\d*))[.,]0+")


def id_text(value: Any) -> str | None:
    """The same for 7, 7.0, "7,0" and " 7", but not for "07"; None for NULL and blank."""
    text = read_label(value)
    if text is None:
        return None
    whole = _WHOLE_WITH_DECIMALS.fullmatch(text)
    return whole[1] if whole else unicodedata.normalize("NFC", " ".join(text.split()))


class PlaceIds:
    """The distinct ids of the input, each with a code: its index in `texts`. Get it through `run.once`."""

    def __init__(self, run: Run) -> None:
        self._field = run[ID_FIELD]
        if not self._field:
            problem = tr("“{setting}” is needed to match the places with the table.", setting=ID_FIELD.label)
            raise InputError(problem)
        self._places = run.once(input_places)
        of_row = [id_text(value) for value in self._places.values[self._field]]
        self.texts = [text for text in dict.fromkeys(of_row) if text is not None]
        self._codes: dict[str | None, int] = {text: code for code, text in enumerate(self.texts)}
        self._codes[None] = BLANK
        #: For each feature of the input.
        self.of_row = np.array([self._codes[text] for text in of_row], dtype=np.intp)

    def code(self, value: Any) -> int:
        return self._codes.get(id_text(value), UNKNOWN)

    def of_unit(self, unit: Unit) -> IntArray:
        """The code of each of the unit's places. An id may recur in other groups, but not within one."""
        codes = self.of_row[unit.rows]
        if (codes == BLANK).any():
            problem = tr(
                "Field “{field}” is empty for the features {features}. Give each place an id.",
                field=self._field,
                features=examples(np.sort(self._places.ids[unit.rows[codes == BLANK]])),
            )
            raise InputError(problem)
        if repeated := [self.texts[code] for code, count in Counter(codes.tolist()).items() if count > 1]:
            problem = tr(
                "Field “{field}” has the same id for several places: {ids}. Choose a field that tells them apart.",
                field=self._field,
                ids=quoted(repeated),
            )
            raise InputError(problem)
        return codes

    def pair(self, origin: int, destination: int) -> str:
        return f"{self.texts[origin]} → {self.texts[destination]}"

    def refuse_unknown(self, table: Layer, values: Sequence[Any]) -> InputError:
        unknown = list(dict.fromkeys(str(id_text(value)) for value in values))
        problem = tr(
            "“{layer}” names places that are not in the input's field “{field}”: {ids}.",
            layer=table.name,
            field=self._field,
            ids=quoted(unknown),
        )
        alike = {_loosely(text): text for text in self.texts}
        if near := next((text for text in unknown if _loosely(text) in alike), None):
            advice = tr(
                "“{id}” resembles “{other}”, but leading zeros and capitals count. Write them alike.",
                id=near,
                other=alike[_loosely(near)],
            )
        else:
            advice = tr(
                "Check the ID field, or remove them from the table. A study area can select some of the places."
            )
        return InputError(f"{problem} {advice}")


def quoted(texts: Sequence[str]) -> str:
    return examples(tr("“{text}”", text=text) for text in texts)


def _loosely(text: str) -> str:
    return text.lstrip("0").casefold()


@dataclass(frozen=True)
class Pairs:
    """A table's rows, repeated ones included, with places as codes of `PlaceIds`. An empty value is NaN."""

    origins: IntArray
    destinations: IntArray
    values: FloatArray

    def places_in(self, unit: Unit) -> tuple[IntArray, IntArray]:
        """The origins and the destinations as indices of the unit's places; −1 for a place that is not among them."""
        ids = unit.run.once(PlaceIds)
        indices = np.full(len(ids.texts), -1)
        indices[ids.of_unit(unit)] = np.arange(len(unit))
        return indices[self.origins], indices[self.destinations]


def read_pairs(run: Run, table: Layer, origin: str, destination: str, value: str | None, progress: Progress) -> Pairs:
    """From the fields of those names, skipping empty rows. Without a field of values, each row counts 1."""
    names = [origin, destination, *([value] if value else [])]
    if len(set(names)) < len(names):
        raise InputError(tr("The same field of “{layer}” is chosen twice. Choose different ones.", layer=table.name))
    ids = run.once(PlaceIds)
    coder, blocks = _Coder(ids), [np.empty((2, 0), np.int32)]
    cells: list[Any] = []
    for origins, destinations, *values in [table.columns(names, progress.part(0, 0.9))[1]]:
        blocks.append(np.stack([coder.codes(origins), coder.codes(destinations)]))
        cells += values[0] if value else ()
    if coder.unknown:
        raise ids.refuse_unknown(table, coder.unknown)
    codes = np.concatenate(blocks, axis=1)
    blank = codes == BLANK
    for row in np.flatnonzero(blank.any(axis=0)).tolist():
        if not blank[:, row].all() or (value and read_label(cells[row])):
            known = [
                *(ids.texts[code] for code in codes[:, row] if code != BLANK),
                *map(read_label, cells[row : row + 1]),
            ]
            problem = tr(
                "A row of “{layer}” lacks an id: it has only {values}. Complete it, or remove it.",
                layer=table.name,
                values=quoted([text for text in known if text]),
            )
            raise InputError(problem)
    numbers = np.ones(codes.shape[1])
    if value:
        numbers = progress.part(0.9, 1).wait_for(lambda: read_numbers(cells, value, PairNames(ids, *codes)))
    used = ~blank[0] if blank.any() else slice(None)
    return Pairs(codes[0][used], codes[1][used], numbers[used])


@dataclass(frozen=True)
class PairNames(Sequence[str]):
    """What to call each value in an error, worked out only for the one that is wrong."""

    ids: PlaceIds
    origins: IntArray
    destinations: IntArray

    def __len__(self) -> int:
        return len(self.origins)

    def __getitem__(self, row: Any) -> Any:
        return self.ids.pair(self.origins[row], self.destinations[row])


class _Coder(dict[Any, int]):
    """Remembers each cell's code, for millions of rows repeat a few thousand ids."""

    def __init__(self, ids: PlaceIds) -> None:
        self._ids = ids

    def __missing__(self, cell: Any) -> int:
        code = self[cell] = self._ids.code(cell)
        return code

    @property
    def unknown(self) -> list[Any]:
        return [cell for cell, code in self.items() if code == UNKNOWN]

    def codes(self, cells: Sequence[Any]) -> np.ndarray:
        try:
            return np.fromiter(map(self.__getitem__, cells), np.int32, len(cells))
        except TypeError:  # Not all of Qt's values can be hashed.
            return self.codes([read_label(cell) for cell in cells])
