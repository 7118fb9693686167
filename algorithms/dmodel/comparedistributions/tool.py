from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from ....core.arrays import FloatArray
from ....core.dmodel import (
    Cells,
    Comparison,
    Maximum,
    Pair,
    Variability,
    are_counts,
    compare_distributions,
    compare_pairs,
    fit_to_reference,
    maximum_beside,
    partial_association,
    regional_fits,
    regional_pairs,
    variabilities,
)
from ....core.errors import InputError, UnitError
from ....core.montecarlo import MonteCarlo
from ....core.progress import Progress
from ....core.text import tr
from ...declaring import Diverging, Graduated, PlaceLayer, Table, Tool, standard
from ...routing import ACCESS, with_access
from ...study import Notes, Settings, Unit
from ...study.formatting import whole
from ..shared.shift import remark_on_fractions, warn_of_negative_delta
from ..shared.space import DISTANCES, ID_FIELD, INPUT, UNITS, Space, check_distances, check_sizes, has_costs, space_of
from ..shared.wording import remark_on_maximum
from .columns import DISTRIBUTION_COLUMNS, PAIR_COLUMNS, PLACE_COLUMNS, SUMMARY_COLUMNS, PlacedComparison, Reference
from .parameters import REFERENCE_FIELD, STRATUM_FIELD, WEIGHT_FIELDS
from .report import REPORT


def _fields_needed(settings: Settings) -> int:
    return 1 if settings[REFERENCE_FIELD] else 2


def _check(settings: Settings, notes: Notes) -> None:
    if len(settings[WEIGHT_FIELDS]) < _fields_needed(settings):
        raise InputError(tr("Choose at least two distributions to compare, or one and a reference field."))
    check_distances(settings, notes)


def _analyse(unit: Unit) -> PlacedComparison:
    space = space_of(unit)
    fields, weights = _weights(unit)
    distances, sums, count = space.distances, space.sums(weights), len(fields)
    wants_each = unit.is_detailed or unit.settings.wants("DISTRIBUTIONS")
    # The tests for a sample stand in the tables alone, so the report does not wait for them.
    wants_samples = unit.settings.wants("PAIRS")
    pair_count, fit_count = count * (count - 1) / 2, count * bool(unit[REFERENCE_FIELD])
    work = (
        max(count - 1, 0.1),
        pair_count,
        pair_count * (wants_samples and count > 2),
        fit_count * (_wants_fits(unit, count) + unit.settings.wants("DISTRIBUTIONS")),
        0.7 * bool(unit[STRATUM_FIELD]),
        0.1 * wants_each,
    )
    overall, by_pair, by_sample, fitting, by_stratum, measuring = _steps(unit.monte_carlo, work)

    comparison = compare_distributions(distances, sums, monte_carlo=overall)
    pairs = regional_pairs(distances, sums, by_pair)
    samples = _sample_pairs(comparison, space, sums, by_sample) if wants_samples else ()
    reference = _reference(unit, space, sums, fitting) if unit[REFERENCE_FIELD] else None
    partial = _partial_association(unit, space, weights, by_stratum.progress) if unit[STRATUM_FIELD] else None
    maximum, lines = _measures(unit, space, comparison, measuring.progress) if wants_each else (None, ())
    result = PlacedComparison(comparison, space, fields, weights, partial, pairs, reference, samples, maximum, lines)
    warn_of_negative_delta(unit, np.append(comparison.deltas, [fit.delta for fit in result.fits]), comparison.gvar)
    for field, row in zip(fields, sums):
        if not are_counts(row):
            remark_on_fractions(unit, field)
    return result


def _weights(unit: Unit) -> tuple[list[str], FloatArray]:
    """The fields that have any weight in this unit, and their weights [field, place]."""
    fields, weights = unit[WEIGHT_FIELDS], unit.numbers(WEIGHT_FIELDS).T
    if not unit.numbers(REFERENCE_FIELD).any():
        raise _no_weight(unit[REFERENCE_FIELD])
    present = np.asarray(weights.any(axis=1))
    for field in compress(fields, ~present):
        if present.sum() < _fields_needed(unit.settings):
            raise _no_weight(field)
        unit.warn(tr("“{field}” is 0 in every place, so it is not compared.", field=field))
    return list(compress(fields, present)), weights[present]


def _no_weight(field: str | None) -> UnitError:
    return UnitError(tr("“{field}” is 0 in every place, so there is nothing to compare.", field=field))


def _steps(monte_carlo: MonteCarlo, work: tuple[float, ...]) -> list[MonteCarlo]:
    """The same stream, with a stretch of the progress bar in proportion to each amount of work."""
    marks = np.cumsum([0, *work]) / sum(work)
    return [monte_carlo.branch("comparison", start, end) for start, end in zip(marks, marks[1:])]


def _sample_pairs(comparison: Comparison, space: Space, sums: FloatArray, monte_carlo: MonteCarlo) -> Sequence[Pair]:
    if len(sums) == 2:  # The test of all is that of the one pair.
        return [Pair(0, 1, comparison.test, comparison.test.p_value)]
    return compare_pairs(space.distances, sums, monte_carlo=monte_carlo)


def _wants_fits(unit: Unit, fields: int) -> bool:
    return unit.is_detailed or unit.settings.wants("DISTRIBUTIONS") or fields == 1


def _reference(unit: Unit, space: Space, sums: FloatArray, monte_carlo: MonteCarlo) -> Reference:
    weights, distances = unit.numbers(REFERENCE_FIELD), space.distances
    expected, wants_samples = space.sums(weights), unit.settings.wants("DISTRIBUTIONS")
    (spread,) = variabilities(distances, expected[None], monte_carlo.progress.part(0, 0.1))
    halfway = 0.55 if wants_samples else 1
    fitting, sampling = (
        replace(monte_carlo, progress=monte_carlo.progress.part(*ends)) for ends in ((0.1, halfway), (halfway, 1))
    )
    fits = regional_fits(distances, sums, expected, fitting) if _wants_fits(unit, len(sums)) else ()
    sample_fits = fit_to_reference(distances, sums, expected, monte_carlo=sampling) if wants_samples else ()
    return Reference(weights, spread, fits, sample_fits)


def _measures(
    unit: Unit, space: Space, comparison: Comparison, progress: Progress
) -> tuple[Maximum, Sequence[Variability]]:
    """The greatest possible Gvar, and with costs each distribution by straight lines."""
    maximum = maximum_beside(space.distances, comparison.distributions, progress.part(0, 0.5))
    remark_on_maximum(unit, maximum)
    if not has_costs(unit.settings) or (lines := space.straight_lines) is None:
        return maximum, ()
    sums = np.array([spread.weights for spread in comparison.distributions])
    return maximum, variabilities(lines, sums, progress.part(0.5, 1))


def _partial_association(unit: Unit, space: Space, weights: FloatArray, progress: Progress) -> float | None:
    labels = [label or "" for label in unit.labels(STRATUM_FIELD)]
    if blank := labels.count(""):
        unit.warn(tr("Places without a stratum, which form one of their own: {count}.", count=whole(blank)))
    # A grid cell that lies in several strata is a node of each.
    strata, node_count = np.unique(labels, return_inverse=True)[1], len(space.distances)
    pieces, piece_of_place = np.unique(strata * node_count + space.cells.of_place, return_inverse=True)
    stratum, node = np.divmod(pieces, node_count)
    sums = Cells(piece_of_place).sums(weights)
    return partial_association(space.distances.among(node), sums, stratum, progress=progress)


TOOL = Tool(
    id="comparedistributions",
    name=tr("Compare distributions"),
    question=tr("How do several distributions over the same places differ, and how has one shifted over time?"),
    help=(
        tr(
            "Compares fields of counts, such as the population at three censuses, or the jobs in several trades. "
            "Only their shares matter, so growth at the same rate everywhere is no difference. Weight that lies in a "
            "nearby place makes a small difference, and weight that lies far away a large one."
        ),
        tr(
            "No two censuses are quite alike, so the test asks whether neighbouring places gain or lose share "
            "together. It needs at least six places, and the counts may be in any unit. The report describes the two "
            "distributions that differ most."
        ),
    ),
    tags=tr("D-model, Řehák, Gvar, Rao, population change, shift, segregation, energy distance, scaling, dendrogram"),
    parameters=(
        INPUT,
        WEIGHT_FIELDS,
        REFERENCE_FIELD,
        STRATUM_FIELD,
        *UNITS,
        ID_FIELD,
        *DISTANCES,
        standard.SIMULATIONS,
        standard.SEED,
        standard.SIGNIFICANCE,
    ),
    analyse=_analyse,
    summary=SUMMARY_COLUMNS,
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Places on the axes of difference"),
            tr("The input, with each place's gain of share and its position among the distributions."),
            (*PLACE_COLUMNS, ACCESS),
            lambda settings: with_access(settings, PLACE_COLUMNS),
            style=Diverging("axis_1"),
        ),
        Table(
            "DISTRIBUTIONS",
            tr("Distributions"),
            tr("A row for each field, with its spread, its centre and its fit to the reference."),
            DISTRIBUTION_COLUMNS,
            parts=lambda result: result.distributions,
        ),
        Table(
            "PAIRS",
            tr("Pairs of distributions"),
            tr("A row for every two fields, with their difference and its test."),
            PAIR_COLUMNS,
            parts=lambda result: result.named_pairs,
        ),
    ),
    report=REPORT,
    check_settings=_check,
    check_units=check_sizes,
    uses_area=False,
    names_places=True,
    summary_style=Graduated("assoc"),
)
