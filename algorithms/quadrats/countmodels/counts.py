"""Reading counts that exist already: one for each cell, or a frequency table as it is typed from a book."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ....core.arrays import BoolArray, FloatArray, IntArray
from ....core.errors import InputError
from ....core.quadrats import MOST_CELLS
from ....core.text import tr
from ...declaring import NumberField
from ...study import Unit
from ...study.doubts import TOTAL_ROW, no_value
from ...study.formatting import examples, whole
from ...study.values import read_numbers
from .empty import doubt_missing_rows, nulls_are_empty

_OR_MORE = r"\+|(?:or|and) (?:more|over|above)|(?:und|oder|u\.) mehr|(?:et|ou) plus"
_OPEN_CLASS = re.compile(rf"(?P<before>≥|>=|>)\s*(?P<after>\d.*)|(?P<least>\d.*?)\s*(?:{_OR_MORE})", re.IGNORECASE)
_MOST_GAPS = 1000
_FEWEST_SUMMED = 3  # One count can well equal the sum of two others.


def _read_counts(cells: Sequence[Any], field: str, ids: Sequence[Any]) -> FloatArray:
    """For each row: its count or the lowest of its open class, and 1 if it is open."""
    values, (is_open, is_exclusive) = list(cells), np.zeros((2, len(cells)), dtype=bool)
    for row, value in enumerate(cells):
        if isinstance(value, str) and (match := _OPEN_CLASS.fullmatch(value.strip())):
            values[row], is_open[row], is_exclusive[row] = (
                match["after"] or match["least"],
                True,
                match["before"] == ">",
            )
    return np.column_stack([read_numbers(values, field, ids) + is_exclusive, is_open])


COUNT_FIELD = NumberField(
    "COUNT_FIELD",
    tr("Count field"),
    tr("The number of places in a cell: 0, 1, 2 and so on. The highest may be open, as in “3+”."),
    keeps_null=True,
    parse=_read_counts,
)
FREQUENCY_FIELD = NumberField(
    "FREQUENCY_FIELD",
    tr("Frequency field"),
    tr("If the rows are a frequency table: how many cells hold the row's count. If not set, each row is one cell."),
    optional=True,
)


def given_counts(unit: Unit) -> tuple[IntArray, bool]:
    """The count of each cell, and whether the highest means "or more"."""
    numbers, marks = unit.numbers(COUNT_FIELD).T
    is_null = np.isnan(numbers)
    counts, is_open = unit.counts(COUNT_FIELD, np.where(is_null, 0, numbers)), marks > 0
    frequencies = unit.counts(FREQUENCY_FIELD)
    if frequencies.sum() > MOST_CELLS:
        raise InputError(tr("The frequencies add up to more than 5,000,000 cells. Check that the fields are right."))
    if not nulls_are_empty(unit, unit[COUNT_FIELD], counts, frequencies, is_null):
        unit.leave_out(is_null, no_value(unit[COUNT_FIELD]))
        counts, is_open, frequencies = counts[~is_null], is_open[~is_null], frequencies[~is_null]
    _check_open_class(unit, counts, is_open)
    # A row that gives 0 a frequency of 0 says that no cell is empty.
    lacks_rows = counts.all() and doubt_missing_rows(unit, np.repeat(counts, frequencies))
    if unit[FREQUENCY_FIELD] and len(counts):
        _describe_table(unit, counts, frequencies)
        if counts.min() == 1 and not lacks_rows:
            unit.warn(tr("The table has no row for empty cells. If there were any, add it: all results depend on it."))
    if not unit[FREQUENCY_FIELD] and _ends_with_total(counts):
        message = tr(
            "The last count, {count}, is the sum of all others. If that row is a total, delete it.",
            count=whole(counts[-1]),
        )
        unit.doubt(TOTAL_ROW, message, unit.rows[-1:])
    open_ended = bool(frequencies[is_open].any())
    if open_ended:
        unit.warn(
            tr(
                "The last class, {count} or more, was counted as exactly {count}. The mean and the variance are "
                "therefore too low, and clustering is understated. The simulated counts are cut off in the same way.",
                count=whole(counts.max()),
            )
        )
    return np.repeat(counts, frequencies), open_ended


def _ends_with_total(counts: IntArray) -> bool:
    return bool(np.count_nonzero(counts) > _FEWEST_SUMMED and counts[-1] == counts[:-1].sum())


def _check_open_class(unit: Unit, counts: IntArray, is_open: BoolArray) -> None:
    overlapping = is_open & ((counts < counts.max(initial=0)) | (counts <= counts[~is_open].max(initial=-1)))
    problem = tr("an open class must lie above all others. If there are several tables, set the group field.")
    unit.refuse_any(COUNT_FIELD, overlapping, problem)


def _describe_table(unit: Unit, counts: IntArray, frequencies: IntArray) -> None:
    listed, rows = np.unique(counts, return_counts=True)
    unit.remark(
        tr(
            "The rows were read as a frequency table of {cells} cells, with counts from {lowest} to {highest}.",
            cells=whole(frequencies.sum()),
            lowest=whole(listed[0]),
            highest=whole(listed[-1]),
        )
    )
    if 0 < listed[-1] - listed[0] + 1 - len(listed) <= _MOST_GAPS:
        gaps = np.setdiff1d(np.arange(listed[0], listed[-1]), listed)
        unit.remark(tr("No cell was taken to hold these counts, which have no row: {counts}.", counts=examples(gaps)))
    if (rows > 1).any():
        unit.warn(
            tr(
                "These counts have several rows, which were added up: {counts}. If there are several tables, set the "
                "group field.",
                counts=examples(listed[rows > 1]),
            )
        )
