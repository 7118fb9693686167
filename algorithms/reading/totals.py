"""The row of totals under a typed table, which would be its largest place."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Callable

import numpy as np
from qgis.core import QgsFeature

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import tr
from ..host.compat import is_null
from ..study import Notes
from ..study.doubts import TOTAL_ROW
from ..study.values import parse_numbers

_WITHIN = 10  # Rows from the end. Footnotes may follow.
_ROUNDING = 1e-3
_TOTAL = re.compile(r"((grand )?totale?s?|sum|summe|gesamt|insgesamt|zusammen|ensemble|somme|celkem):?", re.IGNORECASE)

Rows = Callable[[Progress], Iterator[QgsFeature]]


def without_total(
    rows: Rows, progress: Progress, columns: Sequence[int], name: str, notes: Notes
) -> Iterator[QgsFeature]:
    """A row goes only if it is called a total and is one, in one of those columns. There is a village called Sum."""
    last: deque[QgsFeature] = deque()
    count = 0
    for feature in rows(progress):
        last.append(feature)
        if len(last) > _WITHIN:
            count += 1
            yield last.popleft()
    for row, feature in enumerate(last, count):
        labels = [cell for cell in feature.attributes() if isinstance(cell, str) and _TOTAL.fullmatch(cell.strip())]
        if len(labels) == 1 and row > 1:
            shares = [_share_of_sum(rows(progress.part(1, 1)), row, column) for column in columns]
            if any(abs(share - 1) <= _ROUNDING for share in shares):
                notes.warn(tr("The row “{row}” of “{file}” was skipped as one of totals.", row=labels[0], file=name))
                continue
            if any(share > 0.5 for share in shares):
                problem = tr(
                    "The row “{row}” of “{file}” is not the sum of those above it, and was read as data. "
                    "If it is a total, delete it.",
                    row=labels[0],
                    file=name,
                )
                notes.doubt(TOTAL_ROW, problem)
        yield feature


def _share_of_sum(features: Iterator[QgsFeature], row: int, column: int) -> float:
    """The row's value over the sum of those above it; NaN if the column is not one of numbers."""
    cells = [None if is_null(cell := each.attribute(column)) else cell for each in islice(features, row + 1)]
    try:
        numbers = parse_numbers(cells, "", range(len(cells)))
    except InputError:
        return np.nan
    total = np.nansum(numbers[:-1])
    return float(numbers[-1] / total) if 0 < total < np.inf else np.nan
