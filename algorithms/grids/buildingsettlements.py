from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import FloatArray, IntArray
from ...core.errors import InputError, UnitError
from ...core.grids import Buildings, Tally, building_settlements
from ...core.progress import Progress
from ...core.text import tr
from ..declaring import (
    Column,
    Graduated,
    Integer,
    Kind,
    Number,
    NumberField,
    NumberList,
    OptionalNumber,
    Report,
    Section,
    Tool,
    columns,
    standard,
)
from ..study import Doubt, Notes, Settings, Unit
from ..study.formatting import exact, percent, whole
from .shared import report
from .shared.settlements import SUMMARY, Drawn, kept_inside, layers, sweep_table, swept

INPUT = replace(
    standard.INPUT,
    label=tr("Buildings"),
    help=tr("Footprints or address points, in any CRS. Invalid footprints are used as they are drawn."),
    needs_polygons=lambda settings: True,
    as_drawn=True,
)
STUDY_AREA = replace(
    standard.STUDY_AREA,
    help=tr("Buildings outside these polygons are left out, and settlements near their edge are marked."),
)
GAP = Number(
    "GAP",
    tr("Widest gap (m)"),
    tr("Buildings whose outlines are at most this far apart belong together. France takes 200 m."),
    default=200,
    minimum=1,
    maximum=100_000,
    advice=tr("It is in metres, whatever the CRS."),
)
MIN_BUILDINGS = Integer(
    "MIN_BUILDINGS", tr("Fewest buildings"), tr("Smaller groups are no settlements."), default=10, minimum=1
)
WEIGHT_FIELD = NumberField(
    "WEIGHT_FIELD",
    tr("Population field"),
    tr("The people in each building. Without it, a settlement's size is its number of buildings, not a population."),
    optional=True,
    keeps_null=True,
)
MIN_POPULATION = OptionalNumber(
    "MIN_POPULATION",
    tr("Least population"),
    tr("With a population field, smaller groups are no settlements. France's urban units have 2,000."),
    advanced=True,
    minimum=0,
)
THRESHOLDS = NumberList(
    "THRESHOLDS",
    tr("Gaps to compare (m)"),
    tr("Such as 50; 150; 500. Half and twice the widest gap are always compared. If not set: from a quarter of it."),
    advanced=True,
    minimum=GAP.minimum,
    maximum=GAP.maximum,
)

NO_POPULATION = Doubt("no_population", tr("many buildings have no population value"))
_FACTORS = (0.25, 0.75, 1.5)
_MOST_UNKNOWN = 0.1


def _check_settings(settings: Settings, notes: Notes) -> None:
    if settings[MIN_POPULATION] and not settings[WEIGHT_FIELD]:
        raise InputError(
            tr("“{setting}” is set, but “{layer}” is not.", setting=MIN_POPULATION.label, layer=WEIGHT_FIELD.label)
        )


def _analyse(unit: Unit) -> Drawn:
    buildings, gap = Buildings(unit.points, unit.polygons, _weights(unit)), unit[GAP]
    fewest, least = unit[MIN_BUILDINGS], unit[MIN_POPULATION] or 0
    groups: dict[float, IntArray] = {gap: buildings.groups(gap, None, unit.progress.part(0, 0.2))}

    def tally(width: float, progress: Progress) -> Tally:
        if width not in groups:
            narrower = max((each for each in groups if each < width), default=0)
            groups[width] = buildings.groups(width, groups.get(narrower), progress)
        return buildings.tally(groups[width], fewest, least)

    others = unit[THRESHOLDS] or [factor * gap for factor in _FACTORS]
    sweep = swept(unit, [gap / 2, gap, 2 * gap, *others], tally, unit.progress.part(0.2, 0.8))
    found = building_settlements(
        buildings,
        groups[gap],
        gap,
        fewest=fewest,
        least_weight=least,
        at_edge=unit.study_area.near_edge(buildings.points, gap) if unit.study_area else None,
        progress=unit.progress.part(0.8, 1),
    )
    total = len(buildings) if buildings.weights is None else float(buildings.weights.sum())
    return kept_inside(unit, Drawn(found, gap, sweep, total, buildings.weights is not None))


def _weights(unit: Unit) -> FloatArray | None:
    """A building without a value still links its neighbours."""
    if not unit[WEIGHT_FIELD]:
        return None
    weights = unit.numbers(WEIGHT_FIELD)
    if not np.nansum(weights):
        raise UnitError(tr("Nobody lives in these buildings. Check the population field."))
    if (unknown := np.isnan(weights)).any():
        text = tr(
            "Buildings without a value in “{field}”, which count as uninhabited: {count}.",
            field=unit[WEIGHT_FIELD],
            count=whole(unknown.sum()),
        )
        remedy = tr("That is {share} of all. If nobody lives in them, enter 0.", share=percent(float(unknown.mean())))
        if unknown.mean() > _MOST_UNKNOWN:
            unit.doubt(NO_POPULATION, f"{text} {remedy}", unit.rows[unknown])
        else:
            unit.warn(text)
    return np.nan_to_num(weights)


def _finding(unit: Unit, drawn: Drawn) -> str:
    limits = [tr("{count} buildings", count=whole(unit[MIN_BUILDINGS]))] if unit[MIN_BUILDINGS] > 1 else []
    limits += [tr("{count} people", count=exact(people))] if (people := unit[MIN_POPULATION]) else []
    least = tr("{first} and {second}", first=limits[0], second=limits[1]) if len(limits) > 1 else "".join(limits)
    rule = tr("With gaps of up to {gap} m between buildings", gap=exact(drawn.threshold))
    return report.finding(drawn, rule, least, _sensitivity)


def _sensitivity(half: str, twice: str) -> str:
    return tr("The number of settlements is {half} at half that gap, and {twice} at twice.", half=half, twice=twice)


def _section(unit: Unit, drawn: Drawn) -> Section:
    rest = [(tr("In groups that are too small"), drawn.settlements.in_small_groups)]
    section = report.section(unit, drawn, _SWEEP, rest)
    limits = [tr("Where buildings are missing from the map, settlements fall apart or vanish.")]
    if not drawn.counts_people:
        limits.append(tr("A count of buildings is not a population: a shed counts as much as a block of flats."))
    if unit.places.polygons is None:
        limits.append(tr("Gaps between points are wider than those between the walls, so they give other groups."))
    return replace(section, paragraphs=[*section.paragraphs, " ".join(limits)])


_SWEEP = sweep_table(
    Column("threshold", tr("Widest gap"), tr("Between two outlines."), Kind(float, exact, "m"), lambda value: value)
)
_BUILDINGS: Column[Drawn] = Column(
    "buildings",
    tr("Buildings"),
    tr("The number of buildings in the settlement."),
    columns.INTEGER,
    lambda drawn: drawn.settlements.members,
)
_ALL_BUILDINGS: Column[Drawn] = Column(
    "buildings",
    tr("Buildings in settlements"),
    tr("The buildings in all settlements together."),
    columns.INTEGER,
    lambda drawn: drawn.settlements.members.sum(),
)
_EDGE = tr("1 if one of its buildings lies within the gap of the study area's edge. NULL without a study area.")

TOOL = Tool(
    id="buildingsettlements",
    name=tr("Settlements from buildings"),
    question=tr("Which buildings form a village or a town, and how large is each?"),
    help=(
        tr(
            "Joins buildings into settlements wherever the gap between their outlines is narrow enough. Footprints "
            "from OpenStreetMap or a cadastre will do, and so will address points."
        ),
        tr(
            "The points go straight into the tools on size, spacing and centrality. The report shows how much the "
            "answer depends on the threshold."
        ),
    ),
    tags=tr("footprints, addresses, OpenStreetMap, built-up area, urban unit, village, agglomeration, buffer"),
    parameters=(
        INPUT,
        GAP,
        MIN_BUILDINGS,
        WEIGHT_FIELD,
        MIN_POPULATION,
        STUDY_AREA,
        *standard.ADVANCED_SPLITS,
        THRESHOLDS,
    ),
    check_settings=_check_settings,
    analyse=_analyse,
    summary=(SUMMARY[0], _ALL_BUILDINGS, *SUMMARY[1:]),
    outputs=(*layers(_BUILDINGS, _EDGE, "buildings", lambda unit: unit.plane), _SWEEP),
    report=Report(
        _finding,
        _section,
        method=(
            tr(
                "Two buildings are linked if the shortest distance between them is at most the gap. A group is all "
                "buildings that a chain of links connects, and a settlement is a group that is large enough."
            ),
            tr(
                "A settlement's outline is the land within half the gap of its buildings, drawn to about a twentieth "
                "of the gap. Its point is the mean of their centroids, weighted by their people if these are known."
            ),
        ),
        citations=("INSEE (2020). Base des unités urbaines 2020.",),
        compare=report.COMPARED,
    ),
    uses_area=False,
    minds_strays=False,
    summary_style=Graduated("count"),
)
