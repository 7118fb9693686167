"""A table of costs, with a row for each pair or as a square, read into a matrix."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.arrays import BoolArray, FloatArray, IntArray
from ....core.dmodel import CostMatrix
from ....core.errors import InputError, UnitError
from ....core.progress import Progress
from ....core.text import tr
from ...declaring import Field, NumberList, TableInput
from ...declaring.standard import GROUP_FIELD, STUDY_AREA
from ...routing import LEFT_WITHOUT_ROUTE, NO_WAY
from ...study import Notes, Places, Settings, Sheet, Unit
from ...study.doubts import Doubt
from ...study.formatting import exact, examples, whole
from .ids import PlaceIds, quoted
from .matrix import EXAMPLES, Found, linked_parts, row_blocks
from .noroute import Nearness, Screening
from .pairs import Pairs, listed_cells, stream_pairs
from .square import square_cells

MOST_PLACES_WITH_COSTS = 10_000

ZERO_COST = Doubt("zero_cost", tr("distant places have a cost of 0"))
COST_CODE = Doubt("cost_code", tr("a cost may be a code for “no route”"))


class CostTable:
    """All costs of a run, among the places that the table names."""

    def __init__(self, table: Sheet, places: Places, settings: Settings, notes: Notes, progress: Progress) -> None:
        if not (settings[STUDY_AREA] or settings[GROUP_FIELD]):  # One unit, whose size is known before any row is read.
            weights = np.column_stack([np.where(places.skipped, np.nan, 0), *places.numbers.values()])
            check_cost_limit(int(np.isfinite(weights).all(axis=1).sum()))
        self._name, self._ids = table.name, PlaceIds(places)
        #: From a code to its row and column, or −1 if the table does not name the place. The last is for a blank id.
        self._index = np.full(len(self._ids.texts) + 1, -1)
        #: And back.
        self._codes: list[int] = []
        self._costs = np.empty((0, 0))
        for pairs in _read(table, self._ids, settings, progress):
            self._make_room(np.append(pairs.origins, pairs.destinations))
            self._enter(pairs)
        self._costs = self._costs[: len(self._codes), : len(self._codes)]
        self._ids.tell_of_respelled(table, notes)
        declared = settings[NO_ROUTE]
        nearness = Nearness(self._positions(places), places.crs.is_geographic)
        self._screening = Screening(self._costs, nearness, declared or (), progress.part(1, 1))
        self._tell_of_codes(notes)
        #: Whether every cost equals that of the way back.
        self.symmetric = self._complete(notes, progress)

    def names(self, unit: Unit) -> BoolArray:
        """Which of the unit's places occur in the table."""
        return self._index[self._ids.of_row[unit.rows]] >= 0

    def leave_out_cut_off(self, unit: Unit) -> None:
        """Where most of the unit's places are linked with each other, leave out the rest."""
        index = self._index[self._ids.of_unit(unit)]
        named = np.flatnonzero(index >= 0)
        if not len(named):
            return
        parts, listed = np.full(len(index), -1), index[named]
        parts[named] = linked_parts(len(named), lambda at: ~np.isnan(self._costs[listed[at], listed]), unit.progress)
        cut_off = parts != np.bincount(parts[named]).argmax()
        if 0 < cut_off.sum() < len(unit) / 2:
            problem = tr(
                "“{layer}” has no route between most places and these, which were left out: {ids}. "
                "To include them, add their costs, such as by ferry.",
                layer=self._name,
                ids=quoted([self._ids.texts[code] for code in self._ids.of_row[unit.rows[cut_off]]]),
            )
            unit.doubt(LEFT_WITHOUT_ROUTE, problem)
            unit.leave_out(cut_off, NO_WAY)

    def among(self, unit: Unit) -> CostMatrix:
        codes = self._ids.of_unit(unit)
        if absent := [self._ids.texts[code] for code in codes[~self.names(unit)]]:
            problem = tr(
                "“{layer}” has no costs for the places {ids}. Add them, or take these places out of the input.",
                layer=self._name,
                ids=quoted(absent),
            )
            raise UnitError(problem)
        index, costs, missing = self._index[codes], np.empty((len(codes), len(codes))), Found()
        for rows in row_blocks(len(codes), unit.progress.part(0, 0)):
            costs[rows] = self._costs[np.ix_(index[rows], index)]
            if (gaps := np.isnan(costs[rows])).any():
                missing.add(np.triu(gaps, rows.start), rows)
        if missing.count:
            problem = tr(
                "Pairs of places without a cost in “{layer}”: {count}, such as {pairs}. "
                "Every pair needs one, in at least one direction.",
                layer=self._name,
                count=whole(missing.count),
                pairs=self._pairs(missing, index),
            )
            advice = tr("If no route joins some parts of the area, make each part a region or group.")
            raise UnitError(f"{problem} {advice}")
        self._doubt_suspects(unit, costs, index)
        return unit.progress.part(0, 0).wait_for(lambda: CostMatrix(costs))

    def _doubt_suspects(self, unit: Unit, costs: FloatArray, index: IntArray) -> None:
        """Of what may be a code for "no route", but may also be true."""
        screening, progress = self._screening, unit.progress.part(0, 0)
        for doubt, found, value in (
            (ZERO_COST, screening.suspect_zeros(costs, index, progress), 0.0),
            *((COST_CODE, screening.find(value, costs, index, progress), value) for value in screening.suspects),
        ):
            if found.count:
                problem = tr(
                    "“{layer}” gives the unlikely cost {value} for pairs such as {pairs}. It was used as it is. "
                    "If it means that there is no route, enter it in “{setting}”.",
                    layer=self._name,
                    value=_as_typed(value),
                    pairs=self._pairs(found, index),
                    setting=NO_ROUTE.label,
                )
                unit.doubt(doubt, problem)

    def _positions(self, places: Places) -> FloatArray:
        """For each row of the matrix. Of places that share an id, one stands for all."""
        positions = np.full((len(self._ids.texts) + 1, 2), np.nan)
        positions[self._ids.of_row] = places.positions
        return positions[self._codes]

    def _tell_of_codes(self, notes: Notes) -> None:
        if (cleared := self._screening.cleared).count:
            problem = tr(
                "Costs in “{layer}” that were taken to mean “no route” ({values}): {count}, such as {pairs}.",
                layer=self._name,
                values=examples(map(_as_typed, sorted(self._screening.codes))),
                count=whole(cleared.count),
                pairs=self._pairs(cleared, np.arange(len(self._codes))),
            )
            notes.warn(problem)

    def _pairs(self, found: Found, index: IntArray) -> str:
        return ", ".join(self._pair(index[row], index[column]) for row, column in found.examples)

    def _make_room(self, codes: IntArray) -> None:
        new = np.unique(codes[self._index[codes] < 0])
        self._index[new] = len(self._codes) + np.arange(len(new))
        self._codes += new.tolist()
        check_cost_limit(len(self._codes))
        if len(self._codes) > len(self._costs):
            size = min(2 * len(self._codes), len(self._ids.texts), MOST_PLACES_WITH_COSTS)
            self._costs = np.pad(self._costs, (0, size - len(self._costs)), constant_values=np.nan)

    def _enter(self, pairs: Pairs) -> None:
        given = ~np.isnan(pairs.values)
        rows, columns = self._index[pairs.origins[given]], self._index[pairs.destinations[given]]
        values, earlier = pairs.values[given], self._costs[rows, columns]
        self._costs[rows, columns] = values
        others = np.where(np.isnan(earlier), self._costs[rows, columns], earlier)
        conflicts = [
            f"{self._pair(rows[at], columns[at])} ({exact(values[at])}; {exact(others[at])})"
            for at in np.flatnonzero(others != values)[:EXAMPLES]
        ]
        if conflicts:
            problem = tr(
                "“{layer}” gives different costs for the same pair, such as {pairs}. Keep one of each.",
                layer=self._name,
                pairs=", ".join(conflicts),
            )
            raise InputError(problem)

    def _complete(self, notes: Notes, progress: Progress) -> bool:
        """Let one direction serve both where the other is missing; True if no cost then differs from the way back."""
        costs = self._costs
        np.fill_diagonal(costs, np.nan_to_num(costs.diagonal()))
        one_way, symmetric = Found(), True
        for rows in row_blocks(len(costs), progress.part(1, 1)):
            there, back = costs[rows], costs[:, rows].T.copy()
            gaps = np.isnan(there) & ~np.isnan(back)
            one_way.add(gaps, rows)
            np.copyto(there, back, where=gaps)
            symmetric = symmetric and not (there > back).any()
        if one_way.count:
            # In a table that tells the directions apart, a gap may well mean that there is no way.
            (notes.remark if symmetric else notes.warn)(
                tr(
                    "Pairs without a cost, for which that of the way back is used: {count}, such as {pair}.",
                    count=whole(one_way.count),
                    pair=self._pair(*one_way.examples[0]),
                )
            )
        return symmetric

    def _pair(self, row: int, column: int) -> str:
        return self._ids.pair(self._codes[row], self._codes[column])


def _as_typed(value: float) -> str:
    """Without thousands separators, so that it can be copied into the setting."""
    return f"{value + 0.0:.12g}"


def check_cost_limit(places: int) -> None:
    if places > MOST_PLACES_WITH_COSTS:
        problem = tr(
            "A cost table can cover {limit} places, not {count}. Merge them into larger zones, or use straight lines.",
            limit=whole(MOST_PLACES_WITH_COSTS),
            count=whole(places),
        )
        raise InputError(problem)


def _read(table: Sheet, ids: PlaceIds, settings: Settings, progress: Progress) -> Iterator[Pairs]:
    origin, destination, cost = settings[FROM_FIELD], settings[TO_FIELD], settings[COST_FIELD]
    if origin and destination and cost:
        return stream_pairs(ids, table, cost, listed_cells(table, origin, destination, cost, progress))
    if origin and not destination and not cost:
        return stream_pairs(ids, table, table.name, square_cells(ids, table, origin, progress))
    raise InputError(
        tr("Set the cost table's origin, destination and cost fields; for a square matrix, its origin field alone.")
    )


COSTS = TableInput(
    "COSTS",
    tr("Cost table"),
    tr(
        "Travel times or other costs to use instead of straight lines: a row for each pair of places, or a square "
        "matrix. Results are then in the table's unit. A pair given in one direction serves both."
    ),
    advanced=True,
    optional=True,
    read=CostTable,
)
FROM_FIELD = Field(
    "FROM_FIELD",
    tr("Cost table: origin field"),
    tr("The id of the place where the way starts. Set only this for a square matrix whose column names are ids."),
    advanced=True,
    parent=COSTS.key,
    optional=True,
)
TO_FIELD = Field(
    "TO_FIELD",
    tr("Cost table: destination field"),
    tr("The id of the place where the way ends."),
    advanced=True,
    parent=COSTS.key,
    optional=True,
)
COST_FIELD = Field(
    "COST_FIELD",
    tr("Cost table: cost field"),
    tr("The time, distance or other cost of the way."),
    advanced=True,
    parent=COSTS.key,
    optional=True,
)
NO_ROUTE = NumberList(
    "NO_ROUTE",
    tr("Cost table: values for “no route”"),
    tr(
        "Numbers that stand for a missing cost, such as 0; 1440. Blanks, NA, negative and infinite costs, "
        "the largest numbers that programs can store, and 9999 or the like far above all other costs need no entry."
    ),
    advanced=True,
)
