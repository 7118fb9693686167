"""Matching the ids in a table with those of the places."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from typing import Any

import numpy as np

from ....core.arrays import IntArray
from ....core.errors import InputError
from ....core.text import tr
from ...declaring.standard import ID_FIELD
from ...study import Notes, Places, Sheet, Unit
from ...study.formatting import examples
from ...study.values import read_label

BLANK, UNKNOWN = -1, -2  # In place of a code.
_WHOLE_WITH_DECIMALS = re.compile(r"(-?(?:0|[1-9]\d*))[.,]0+")
_NUMERAL = re.compile(r"\d+(?:[.,]0+|(?:[.,]\d+)?[eE]\+?\d{1,2})?")


def id_text(value: Any) -> str | None:
    """The same for 7, 7.0, "7,0" and " 7", but not for "07"; None for NULL and blank."""
    text = read_label(value)
    if text is None or (text.isascii() and text.isalnum()):
        return text
    whole = _WHOLE_WITH_DECIMALS.fullmatch(text)
    return whole[1] if whole else unicodedata.normalize("NFC", " ".join(text.split()))


def _whole_number(text: str) -> Decimal | None:
    """That which "007" or "1e+05" stands for."""
    number = Decimal(text.replace(",", ".")) if _NUMERAL.fullmatch(text) else None
    return number if number is not None and number == number.to_integral_value() else None


class PlaceIds:
    """The distinct ids of the input, each with a code: its index in `texts`.

    An id that no place has as it is written matches by its number, if just one place has that number.
    """

    def __init__(self, places: Places) -> None:
        self._field = places.id_field
        if not self._field:
            problem = tr("“{setting}” is needed to match the places with the table.", setting=ID_FIELD.label)
            raise InputError(problem)
        self._places = places
        of_row = [id_text(value) for value in self._places.values[self._field]]
        self.texts = [text for text in dict.fromkeys(of_row) if text is not None]
        self._codes: dict[str | None, int] = {text: code for code, text in enumerate(self.texts)}
        self._codes[None] = BLANK
        #: For each feature of the input.
        self.of_row = np.array([self._codes[text] for text in of_row], dtype=np.intp)
        self._respelled: dict[str, int] = {}
        # By raw cell, for millions of rows repeat a few thousand ids. Origins and destinations may be of two types.
        self._finders = [lru_cache(maxsize=None)(partial(self._find, {})) for _ in range(2)]

    @cached_property
    def _by_number(self) -> dict[Decimal | None, int]:
        codes: dict[Decimal | None, int] = {}
        for code, number in enumerate(map(_whole_number, self.texts)):
            codes[number] = UNKNOWN if number is None or number in codes else code
        return codes

    def codes(self, cells: Sequence[Any], *, are_destinations: bool = False) -> IntArray:
        try:
            return np.fromiter(map(self._finders[are_destinations], cells), np.intp, len(cells))
        except TypeError:  # Not all of Qt's values can be hashed.
            return self.codes([read_label(cell) for cell in cells], are_destinations=are_destinations)

    def _find(self, digits_of: dict[int, str], cell: Any) -> int:
        """`digits_of` has how the column wrote each place before. If it has both 07 and 7, these may be two places."""
        text = id_text(cell)
        if text is None:
            return BLANK
        code = self._codes[text] if text in self._codes else self._by_number.get(_whole_number(text), UNKNOWN)
        if code == UNKNOWN:
            return code
        if text.isdigit() and digits_of.setdefault(code, text) != text:
            problem = tr(
                "The table has both “{id}” and “{other}”, but the input has only one such place. Write them alike.",
                id=digits_of[code],
                other=text,
            )
            raise InputError(problem)
        if text != self.texts[code]:
            self._respelled[text] = code
        return code

    def tell_of_respelled(self, table: Sheet, notes: Notes) -> None:
        if self._respelled:
            notes.remark(
                tr(
                    "Ids in “{layer}” that were matched by their number: {ids}.",
                    layer=table.name,
                    ids=examples(f"{text} = {self.texts[code]}" for text, code in self._respelled.items()),
                )
            )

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
        if (np.diff(np.sort(codes)) == 0).any():
            repeated = [self.texts[code] for code, count in Counter(codes.tolist()).items() if count > 1]
            problem = tr(
                "Field “{field}” has the same id for several places: {ids}. Choose a field that tells them apart.",
                field=self._field,
                ids=quoted(repeated),
            )
            raise InputError(problem)
        return codes

    def pair(self, origin: int, destination: int) -> str:
        return f"{self.texts[origin]} → {self.texts[destination]}"

    def refuse_unknown(self, table: Sheet, values: Sequence[Any]) -> InputError:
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
