from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.errors import InputError
from ...core.spacing import MOST_LEVELS, MOST_PLACES, GeneratedPattern, Pattern, generate_pattern
from ...core.text import tr
from ..declaring import (
    Choice,
    Column,
    Graduated,
    Integer,
    Number,
    OptionalNumber,
    Shape,
    Table,
    Tool,
    columns,
    standard,
)
from ..declaring.chance import BASES
from ..study import Unit

STUDY_AREA = replace(standard.STUDY_AREA, help=tr("The polygons to fill, in any CRS."), optional=False)
REGION_FIELD = replace(
    standard.REGION_FIELD, help=tr("A field of the study area. Each value gets a pattern of its own.")
)
COUNT = Integer(
    "COUNT",
    tr("Number of places"),
    tr("In each region. A lattice gets as nearly this many as will fit."),
    default=500,
    minimum=1,
    maximum=MOST_PLACES,
)
PATTERN = Choice(
    "PATTERN",
    tr("Pattern"),
    tr("In Christaller's hierarchies, each level has 1/K as many places as the one below, counting higher ones in."),
    options=(
        (tr("Random"), Pattern.RANDOM),
        (tr("Square lattice"), Pattern.SQUARE),
        (tr("Triangular lattice"), Pattern.TRIANGULAR),
        (tr("Christaller, K = 3 (market)"), Pattern.CHRISTALLER_3),
        (tr("Christaller, K = 4 (transport)"), Pattern.CHRISTALLER_4),
        (tr("Christaller, K = 7 (administration)"), Pattern.CHRISTALLER_7),
        (tr("Clusters"), Pattern.CLUSTERS),
    ),
)
JITTER = Number(
    "JITTER",
    tr("Jitter (share of the spacing)"),
    tr("Moves lattice points at random, with this standard deviation: 0.1 blurs the lattice, and 0.5 hides it."),
    advanced=True,
    default=0,
    minimum=0,
    maximum=10,
    advice=tr("It is a share of the spacing, such as 0.1, and not a length."),
)
CLUSTERING = Number(
    "CLUSTERING",
    tr("Clustering"),
    tr("For clusters: the chance that a group has yet another member. 0.5 gives groups of two on average, 0.9 of ten."),
    advanced=True,
    default=0.8,
    minimum=0,
    maximum=0.999,
)
SPREAD = OptionalNumber(
    "SPREAD",
    tr("Spread of a cluster (m)"),
    tr(
        "The standard deviation of the members around their centre; with 0 they coincide. "
        "If not set: a fifth of the distance between neighbouring clusters."
    ),
    advanced=True,
    minimum=0,
)
LEVELS = Integer(
    "LEVELS",
    tr("Levels"),
    tr("The number of levels in Christaller's hierarchies."),
    advanced=True,
    default=4,
    minimum=1,
    maximum=MOST_LEVELS,
)


def _check(units: Sequence[Unit]) -> None:
    if len(units) * units[0][COUNT] > MOST_PLACES:
        raise InputError(tr("All regions together would get more than 5,000,000 places. Ask for fewer in each."))


def _analyse(unit: Unit) -> GeneratedPattern:
    return generate_pattern(
        unit.window,
        unit[COUNT],
        unit[PATTERN],
        rng=unit.monte_carlo.branch("pattern").generator(),
        jitter=unit[JITTER],
        clustering=unit[CLUSTERING],
        spread=unit[SPREAD],
        levels=unit[LEVELS],
        chance=unit.chance,
        progress=unit.progress,
    )


_SUMMARY: tuple[Column[GeneratedPattern], ...] = (
    Column("n", tr("Places"), tr("The number of places made."), columns.INTEGER, lambda made: len(made.points)),
    Column(
        "spacing",
        tr("Lattice spacing"),
        tr("The distance between neighbours in a lattice, before any jitter."),
        columns.LENGTH,
        lambda made: made.spacing,
    ),
)
_PLACES: tuple[Column[GeneratedPattern], ...] = (
    Column(
        "level",
        tr("Level"),
        tr("1 for the lowest level of a hierarchy, and for all places in other patterns."),
        columns.INTEGER,
        lambda made: made.levels,
    ),
    Column(
        "population",
        tr("Population"),
        tr("1,000 at level 1, and K times as much at each higher one. Other patterns draw it from Zipf's law."),
        columns.INTEGER,
        lambda made: made.populations,
    ),
)

TOOL = Tool(
    id="generatepattern",
    name=tr("Generate a pattern"),
    question=tr("What would a random, regular or clustered pattern look like in my area?"),
    help=(
        tr(
            "Fills any polygon with made-up towns: at random, on a lattice, in one of Christaller's hierarchies, or in "
            "clusters. Use them to teach, or to see what the other algorithms make of a pattern that you know."
        ),
        tr("Random places, and the centres of clusters, can follow a population or keep to possible sites."),
    ),
    tags=tr("simulate, random points, lattice, hexagon, Christaller, central place, cluster, teaching"),
    parameters=(STUDY_AREA, REGION_FIELD, COUNT, PATTERN, JITTER, CLUSTERING, SPREAD, LEVELS, standard.SEED, *BASES),
    analyse=_analyse,
    check_units=_check,
    summary=_SUMMARY,
    outputs=(
        Table(
            "OUTPUT",
            tr("Generated places"),
            tr("Points in the CRS of the study area."),
            _PLACES,
            # These limits part the first four levels of each hierarchy.
            style=Graduated("population", (2000, 8000, 25_000, 100_000), sized=True),
            shape=Shape.POINT,
            geometry=lambda made: made.points,
        ),
    ),
)
