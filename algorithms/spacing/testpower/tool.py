from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....core.montecarlo import MOST_SIMULATIONS
from ....core.spacing import Power, power_study
from ....core.text import tr
from ...declaring import Column, Integer, NumberList, Table, Tool, columns, standard
from ...study import Unit
from ..shared.distance_tests import SAMPLE, TEST_NAME
from .report import PATTERN_NAMES, REPORT

SAMPLE_SIZES = NumberList(
    "SAMPLE_SIZES",
    tr("Sample sizes"),
    tr("A list of how many locations or towns might be sampled."),
    text="10; 25; 50; 100; 200",
    whole=True,
    minimum=3,
    maximum=10_000,
)
CLUSTERING = NumberList(
    "CLUSTERING",
    tr("Degrees of clustering"),
    tr("Each is the chance that a group has yet another member: 0 is random, 0.5 gives groups of two on average."),
    text="0; 0.1; 0.2; 0.3; 0.4; 0.5; 0.6; 0.7; 0.8",
    minimum=0,
    maximum=0.99,
)
TRIALS = Integer(
    "TRIALS",
    tr("Trials"),
    tr("Simulated samples behind each figure. With 2,000, power is known to within about 2 percentage points."),
    advanced=True,
    default=2000,
    minimum=1,
    maximum=MOST_SIMULATIONS,
)


def _analyse(unit: Unit) -> Sequence[Power]:
    sizes, clusterings = unit[SAMPLE_SIZES], unit[CLUSTERING]
    return power_study(
        sizes or (),
        clusterings or (),
        significance=unit[standard.SIGNIFICANCE],
        monte_carlo=replace(unit.monte_carlo, simulations=unit[TRIALS]),
    )


_POWER: tuple[Column[Power], ...] = (
    TEST_NAME.via(lambda row: row.test),
    Column(
        "pattern",
        tr("Pattern"),
        tr("The true pattern, which the test should tell from a random one."),
        columns.tokens(**PATTERN_NAMES),
        lambda row: row.pattern,
    ),
    Column(
        "clustering",
        tr("Clustering"),
        tr("The chance that a group has yet another member. Lattices have none."),
        columns.NUMBER,
        lambda row: row.clustering,
    ),
    SAMPLE.via(lambda row: row.sample_size),
    Column(
        "power",
        tr("Power"),
        tr("The share of trials in which the test rejected randomness."),
        columns.SHARE,
        lambda row: row.power,
    ),
)

TOOL: Tool[Sequence[Power]] = Tool(
    id="testpower",
    name=tr("Power of the distance tests"),
    question=tr("Which distance test should I use, and how large a sample does it need?"),
    help=(
        tr(
            "Simulates how often each of the five sampled distance tests detects clusters, a square lattice and a "
            "triangular one. It needs no data."
        ),
        tr("The patterns are ideal and have no edge, so real towns will need larger samples than these."),
    ),
    tags=tr("power, sample size, Thompson, Holgate, Pielou, Hopkins, simulation, study design"),
    parameters=(SAMPLE_SIZES, CLUSTERING, TRIALS, standard.SEED, standard.SIGNIFICANCE),
    analyse=_analyse,
    outputs=(
        Table(
            "POWER", tr("Power"), tr("One row for each test, pattern and sample size."), _POWER, parts=lambda rows: rows
        ),
    ),
    report=REPORT,
)
