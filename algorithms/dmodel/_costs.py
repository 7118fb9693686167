"""A table of costs, with a row for each pair or as a square, read into a matrix."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core._arrays import FloatArray, IntArray
from ...core._text import tr
from ...core.dmodel import CostMatrix
from ...core.errors import InputError
from ...core.progress import Progress
from ..support.formatting import exact, examples, whole
from ..support.parameters import Field, Source
from ..support.run import Run
from ..support.sources import Layer
from ..support.units import Unit
from ..support.values import read_label, read_numbers
from ._pairs import BLANK, UNKNOWN, PairNames, Pairs, PlaceIds, read_pairs

MOST_PLACES_WITH_COSTS = 10_000
_EXAMPLES = 5
_ROW_NUMBERS = ("fid", "ogc_fid", "objectid")  # Fields that file formats add.
_UNNAMED = re.compile(r"(field_?\d+)?", re.IGNORECASE)
_DIAGONAL_MARKS = ("-", "–", "—", "x", "X", "×")

COSTS = Source(
    "COSTS",
    tr("Cost table"),
    tr(
        "Travel times or other costs to use instead of straight lines: a row for each pair of places, or a square "
        "matrix. Results are then in the table's unit. A pair given in one direction serves both."
    ),
    optional=True,
)
FROM_FIELD = Field(
    "FROM_FIELD",
    tr("Cost table: origin field"),
    tr("The id of the place where the way starts. Set only this for a square matrix whose column names are ids."),
    parent=COSTS.key,
    optional=True,
)
TO_FIELD = Field(
    "TO_FIELD",
    tr("Cost table: destination field"),
    tr("The id of the place where the way ends."),
    parent=COSTS.key,
    optional=True,
)
COST_FIELD = Field(
    "COST_FIELD",
    tr("Cost table: cost field"),
    tr("The time, distance or other cost of the way."),
    parent=COSTS.key,
    optional=True,
)


class CostTable:
    """All costs of a run, among the places that the table names. Get it through `run.once`."""

    def __init__(self, run: Run) -> None:
        table = run[COSTS]
        if table is None:
            raise InputError(tr("“{setting}” is needed. Give it a value.", setting=COSTS.label))
        self._run, self._name, self._ids = run, table.name, run.once(PlaceIds)
        pairs = _read(run, table, run.progress.part(0.15, 0.5))
        is_named = np.zeros(len(self._ids.texts) + 1, dtype=bool)  # The last stands for a blank id.
        is_named[pairs.origins] = is_named[pairs.destinations] = True
        self._codes = np.flatnonzero(is_named)
        check_cost_limit(len(self._codes))
        #: From a code to its row and column; −1 for a place that the table does not name.
        self._index = np.where(is_named, np.cumsum(is_named) - 1, -1).astype(np.int32)
        self._costs = self._matrix(pairs)
        self._complete()

    def names(self, unit: Unit) -> np.ndarray:
        """Which of the unit's places occur in the table."""
        return self._index[self._ids.of_row[unit.rows]] >= 0

    def among(self, unit: Unit) -> CostMatrix:
        codes = self._ids.of_unit(unit)
        if absent := [self._ids.texts[code] for code in codes[~self.names(unit)]]:
            problem = tr(
                "“{layer}” has no costs for the places {ids}. Add them, or take these places out of the input.",
                layer=self._name,
                ids=examples(absent),
            )
            raise InputError(problem)
        costs = self._costs[np.ix_(self._index[codes], self._index[codes])]
        if (missing := np.isnan(costs)).any():
            missing = np.triu(missing)
            first = np.flatnonzero(missing.any(axis=1))[:_EXAMPLES]
            pairs = [(row, column) for row in first for column in np.flatnonzero(missing[row])[:_EXAMPLES]]
            problem = tr(
                "Pairs of places without a cost in “{layer}”: {count}, such as {pairs}. "
                "Every pair needs one, in at least one direction.",
                layer=self._name,
                count=whole(missing.sum()),
                pairs=", ".join(self._ids.pair(codes[row], codes[column]) for row, column in pairs[:_EXAMPLES]),
            )
            raise InputError(problem)
        return CostMatrix(costs)

    def _matrix(self, pairs: Pairs) -> FloatArray:
        given = ~np.isnan(pairs.values)
        rows, columns = self._index[pairs.origins[given]], self._index[pairs.destinations[given]]
        values = pairs.values[given]
        costs = np.full((len(self._codes),) * 2, np.nan)
        costs[rows, columns] = values
        conflicts = [
            f"{self._pair(rows[at], columns[at])} ({exact(values[at])}; {exact(costs[rows[at], columns[at]])})"
            for at in np.flatnonzero(costs[rows, columns] != values)[:_EXAMPLES]
        ]
        if conflicts:
            problem = tr(
                "“{layer}” gives different costs for the same pair, such as {pairs}. Keep one of each.",
                layer=self._name,
                pairs=", ".join(conflicts),
            )
            raise InputError(problem)
        return costs

    def _complete(self) -> None:
        """Let one direction serve both where the other is missing, and a place cost nothing to reach from itself."""
        costs = self._costs
        np.fill_diagonal(costs, np.nan_to_num(costs.diagonal()))
        missing = np.isnan(costs)
        one_way = missing & ~missing.T
        costs[one_way] = costs.T[one_way]
        self.symmetric = not (costs > costs.T).any()
        if one_way.any():
            # In a table that tells the directions apart, a gap may well mean that there is no way.
            (self._run.remark if self.symmetric else self._run.warn)(
                tr(
                    "Pairs with a cost in one direction only, which serves for both: {count}, such as {pair}.",
                    count=whole(one_way.sum()),
                    pair=self._pair(*divmod(int(one_way.argmax()), len(costs))[::-1]),
                )
            )
        if not self.symmetric and (free := (costs == 0) & (costs.T > 0)).any():
            self._run.warn(
                tr(
                    "Pairs that cost 0 in one direction but not in the other: {count}, such as {pair}. "
                    "If 0 stands for a missing cost, clear it.",
                    count=whole(free.sum()),
                    pair=self._pair(*divmod(int(free.argmax()), len(costs))),
                )
            )

    def _pair(self, row: int, column: int) -> str:
        return self._ids.pair(self._codes[row], self._codes[column])


def check_cost_limit(places: int) -> None:
    if places > MOST_PLACES_WITH_COSTS:
        problem = tr(
            "A cost table can cover {limit} places, not {count}. Merge them into larger zones, or use straight lines.",
            limit=whole(MOST_PLACES_WITH_COSTS),
            count=whole(places),
        )
        raise InputError(problem)


def _read(run: Run, table: Layer, progress: Progress) -> Pairs:
    origin, destination, cost = run[FROM_FIELD], run[TO_FIELD], run[COST_FIELD]
    if origin and destination and cost:
        return read_pairs(run, table, origin, destination, cost, progress)
    if origin and not destination and not cost:
        return _read_square(run.once(PlaceIds), table, origin, progress)
    raise InputError(
        tr("Set the cost table's origin, destination and cost fields; for a square matrix, its origin field alone.")
    )


def _read_square(ids: PlaceIds, table: Layer, origin: str, progress: Progress) -> Pairs:
    columns = dict(enumerate(table.columns(None, progress.part(0, 0.9))[1]))
    labels = columns.pop(table.index_of(origin))
    headed = [(table.field_names[index], cells) for index, cells in columns.items()]
    headed = [(name, cells) for name, cells in headed if name.casefold() not in _ROW_NUMBERS]
    if all(_UNNAMED.fullmatch(name) for name, _ in headed):
        labels, headed = _below_header(labels, [cells for _, cells in headed])
    headed = [(name, cells) for name, cells in headed if ids.code(name) >= 0 or any(map(read_label, cells))]
    origins, destinations = _square_codes(ids, table, labels, headed)

    cells = []
    for code, (_, column) in zip(destinations, headed):
        for row in np.flatnonzero(origins == code):
            column[row] = "" if read_label(column[row]) in _DIAGONAL_MARKS else column[row]
        cells += column
    origins, destinations = np.tile(origins, len(destinations)), np.repeat(destinations, len(origins))
    names_of_cells = PairNames(ids, origins, destinations)
    costs = progress.part(0.9, 1).wait_for(lambda: read_numbers(cells, table.name, names_of_cells))
    used = origins != BLANK
    return Pairs(origins[used], destinations[used], costs[used])


def _below_header(labels: list[Any], columns: Sequence[list[Any]]) -> tuple[list[Any], list[tuple[Any, list[Any]]]]:
    """QGIS takes a header for data if it has numbers in it, or a title above it."""
    for row in range(len(labels)):
        if sum(read_label(cells[row]) is not None for cells in columns) > 1:
            return labels[row + 1 :], [(cells[row], cells[row + 1 :]) for cells in columns]
    return labels, []


def _square_codes(
    ids: PlaceIds, table: Layer, labels: Sequence[Any], headed: Sequence[tuple[Any, list[Any]]]
) -> tuple[IntArray, IntArray]:
    """The places of the rows, BLANK for an empty one, and those of the columns."""
    heads = [name for name, _ in headed]
    origins, destinations = (np.array([ids.code(value) for value in values], np.int32) for values in (labels, heads))
    if not (destinations >= 0).any() and not (origins == UNKNOWN).any():
        problem = tr(
            "“{layer}” is not a square matrix whose column names are ids. "
            "If it has a row for each pair, also set its destination and cost fields.",
            layer=table.name,
        )
        raise InputError(problem)
    if unknown := [value for value in (*labels, *heads) if ids.code(value) == UNKNOWN]:
        raise ids.refuse_unknown(table, unknown)
    unnamed_rows = np.flatnonzero(origins == BLANK)
    if (destinations == BLANK).any() or any(read_label(cells[row]) for row in unnamed_rows for _, cells in headed):
        problem = tr(
            "“{layer}” has costs in a row or column without an id. Complete it, or remove it.", layer=table.name
        )
        raise InputError(problem)
    return origins, destinations
