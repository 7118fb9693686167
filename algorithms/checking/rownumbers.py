"""Sizes, weights and counts that are only the numbers of the rows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.arrays import FloatArray, IntArray
from ...core.text import tr
from ..declaring import FieldChoice, Tool
from ..declaring.parameters import NumberChoice
from ..declaring.standard import INPUT
from ..study import Doubt, Notes, Places, Unit
from ..study.base import Base

ROW_NUMBER = Doubt("row_number", tr("a field of amounts seems to hold only row numbers"))
_ROW_ID = re.compile(r"((ogc_|ogr_|orig_)?fid|objectid|[og]?id|row_?(id|num|number))(_\d?|_input)?", re.IGNORECASE)
#: Amounts that their tables read themselves. They are known by their name alone.
_IN_TABLES = ("FLOW_COUNT", "COST_FIELD")
#: These may well be ranks.
_ORDINAL = ("VALUE_FIELD", "COST_FIELD")
# Poisson counts pass for row numbers less than once in 1,000 layers: so many in the rows' order, or so many in any.
_FEWEST_IN_ORDER, _FEWEST = 5, 10


def check_row_numbers(tool: Tool[Any], units: Sequence[Unit], notes: Notes) -> None:
    for choice in tool.parameters_of(FieldChoice):
        if not (isinstance(choice, NumberChoice) or choice.key in _IN_TABLES):
            continue
        for column, name in enumerate(choice.names(units[0].settings)):
            if _ROW_ID.fullmatch(name) or any(_numberings(choice, column, units)):
                problem = tr(
                    "“{field}” seems to number the rows, not to measure anything. Choose another field for "
                    "“{setting}”.",
                    field=name,
                    setting=choice.label,
                )
                notes.doubt(ROW_NUMBER, problem)


def _numberings(choice: FieldChoice[Any], column: int, units: Sequence[Unit]) -> Iterator[bool]:
    """Whether the field numbers the layer, and then each unit: the numbers may start anew in every region."""
    settings = units[0].settings
    if choice.key == "COUNT_FIELD" and settings.values.get("FREQUENCY_FIELD"):  # Such a table lists 0, 1, 2 and so on.
        return
    layer = units[0].places if choice.parent == INPUT.key else settings.contents.get(choice.parent)
    if isinstance(layer, Base) and layer.amounts is not None:
        values, ids = layer.amounts, np.arange(len(layer.amounts))
    elif isinstance(layer, Places) and len(layer) and choice.key in layer.numbers:
        values, ids = layer.numbers[choice.key].reshape(len(layer), -1)[:, column], layer.ids
    else:
        return
    in_any_order = choice.key not in _ORDINAL
    yield _is_numbering(values, ids, _FEWEST_IN_ORDER, in_any_order=in_any_order)
    for unit in units if choice.parent == INPUT.key else ():
        if _FEWEST <= len(unit.members) < len(values):
            rows = np.sort(unit.members)
            yield _is_numbering(values[rows], ids[rows], _FEWEST, in_any_order=in_any_order)


def _is_numbering(values: FloatArray, ids: IntArray, fewest: int, *, in_any_order: bool) -> bool:
    """The feature ids from any start, with the gaps that a selection leaves; or whole numbers in an unbroken run."""
    known = ~np.isnan(values)
    values, steps = values[known], np.diff(values[known])
    if np.count_nonzero(steps) + 1 < fewest or values[0] % 1:
        return False
    if (steps == np.diff(ids[known])).all() or (steps == 1).all():
        return True
    could_be_run = in_any_order and len(values) >= _FEWEST and np.ptp(values) == len(values) - 1
    return bool(could_be_run and (np.diff(np.sort(values)) == 1).all())
