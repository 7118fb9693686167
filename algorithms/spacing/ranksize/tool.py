from __future__ import annotations

import math
from dataclasses import replace

from ....core.spacing import RankSize, rank_size
from ....core.text import tr
from ...declaring import TABLES, Column, Diverging, Graduated, OptionalNumber, PlaceLayer, Tool, columns, standard
from ...study import Unit
from ...study.doubts import Exclusion
from ..shared.parameters import POPULATION_FIELD, leave_out_empty
from .findings import allowances, allowances_matter
from .report import REPORT

INPUT = replace(
    standard.INPUT,
    help=tr("Towns as points or polygons, or a table without geometry."),
    accepts=(TABLES,),
    needs_position=lambda settings: settings.has_geometry,
)
MIN_SIZE = OptionalNumber(
    "MIN_SIZE",
    tr("Smallest size"),
    tr("Smaller towns are left out. The rule seldom holds for villages, or where the list of towns is incomplete."),
    minimum=0,
)


def _warn_of_total(unit: Unit) -> None:
    """Tables from spreadsheets often end in a row of totals, which would pass for the largest town."""
    sizes = unit.numbers(POPULATION_FIELD)
    if len(sizes) > 3 and math.isclose(2 * sizes.max(), sizes.sum()):
        problem = tr(
            "The size of “{name}” is the sum of all others. If it is a row of totals, remove it.",
            name=unit.name_of(int(sizes.argmax())),
        )
        unit.warn(problem)


def _analyse(unit: Unit) -> RankSize:
    leave_out_empty(unit)
    _warn_of_total(unit)
    unit.leave_out(
        unit.numbers(POPULATION_FIELD) < (unit[MIN_SIZE] or 0),
        Exclusion("too_small", tr("below the smallest size"), is_asked_for=True),
    )
    fit = rank_size(unit.numbers(POPULATION_FIELD), monte_carlo=unit.monte_carlo)
    for text in allowances(fit.law) if fit.law else ():
        (unit.warn if allowances_matter(unit, fit) else unit.remark)(text)
    return fit


_SUMMARY: tuple[Column[RankSize], ...] = (
    Column(
        "alpha",
        tr("Fitted largest size α"),
        tr("The size that the fitted line, size = α / rank^β, gives the first town."),
        columns.NUMBER,
        lambda fit: fit.scale,
    ),
    Column(
        "beta",
        tr("Steepness β"),
        tr("How fast size falls with rank: 1 under Zipf's law, more if the large towns dominate."),
        columns.RATIO,
        lambda fit: fit.steepness,
    ),
    Column(
        "r2",
        "R²",
        tr("How closely the towns follow the line. It is high for almost any ranked sizes, so it proves little."),
        columns.RATIO,
        lambda fit: fit.r_squared,
    ),
    Column(
        "mu",
        tr("Coefficient μ"),
        tr("The same line as a count: μ / size^ν towns have that size or more."),
        columns.NUMBER,
        lambda fit: fit.coefficient,
    ),
    Column(
        "nu",
        tr("Exponent ν, least squares"),
        tr("1/β, as in the older literature. It is biased in small samples."),
        columns.RATIO,
        lambda fit: fit.exponent,
    ),
    Column(
        "nu_gi",
        tr("Exponent ν, Gabaix-Ibragimov"),
        tr(
            "With that bias corrected: 1 under Zipf's law, less if sizes are more unequal, more if they are more alike."
        ),
        columns.RATIO,
        lambda fit: fit.corrected_exponent,
    ),
    Column(
        "nu_gi_se",
        tr("Standard error of ν"),
        tr("The Gabaix-Ibragimov exponent is uncertain by about twice this."),
        columns.NUMBER,
        lambda fit: fit.corrected_exponent_error,
    ),
    Column(
        "nu_ml",
        tr("Exponent ν, maximum likelihood"),
        tr("The most precise estimate if sizes follow a power law. It gives the many small towns most weight."),
        columns.RATIO,
        lambda fit: fit.likelihood_exponent,
    ),
    Column(
        "primacy",
        tr("Primacy"),
        tr("The largest size over the second largest; Zipf's law gives 2."),
        columns.NUMBER,
        lambda fit: fit.primacy,
    ),
    Column(
        "p_value",
        tr("p-value, Zipf's law"),
        tr("Tests ν = 1, allowing for rounding and stray villages. A small value speaks against Zipf's law."),
        columns.P_VALUE,
        lambda fit: fit.law and fit.law.p_zipf,
    ),
    Column(
        "p_fit",
        tr("p-value, power law"),
        tr("A small value says that the sizes follow no power law at all, whatever the exponent."),
        columns.P_VALUE,
        lambda fit: fit.law and fit.law.fit_test.p_value,
    ),
    Column(
        "n_tested",
        tr("Towns tested"),
        tr("All but stray small ones and, if sizes are rounded, those of the lowest rounded size."),
        columns.INTEGER,
        lambda fit: fit.law and fit.law.count,
    ),
    Column(
        "nu_tested",
        tr("Exponent ν, as tested"),
        tr("The maximum likelihood exponent of those towns."),
        columns.RATIO,
        lambda fit: fit.law and fit.law.exponent,
    ),
    Column(
        "p_zipf_raw",
        tr("p-value, Zipf's law, all sizes"),
        tr("The same test with every size taken as it is. One village, or rounding, can decide it."),
        columns.P_VALUE,
        lambda fit: fit.p_zipf,
    ),
    Column(
        "p_fit_raw",
        tr("p-value, power law, all sizes"),
        tr("The same test with every size taken as it is. One village, or rounding, can decide it."),
        columns.P_VALUE,
        lambda fit: fit.fit_test.p_value,
    ),
)
_TOWNS: tuple[Column[RankSize], ...] = (
    Column(
        "rank", tr("Rank"), tr("1 for the largest. Equal sizes share a rank."), columns.INTEGER, lambda fit: fit.ranks
    ),
    Column(
        "fit_pop",
        tr("Fitted size"),
        tr("The size that the line gives this rank."),
        columns.NUMBER,
        lambda fit: fit.fitted,
    ),
    Column(
        "residual",
        tr("Log residual"),
        tr("ln(size / fitted size): 0.1 is about 10% larger than the line says."),
        columns.NUMBER,
        lambda fit: fit.residuals,
    ),
)

TOOL = Tool(
    id="ranksize",
    name=tr("Rank-size rule"),
    question=tr("Do the sizes of the towns follow Zipf's law?"),
    help=(
        tr(
            "By Zipf's law the second town has half the size of the first, the third a third, and so on. This fits "
            "the rule in three ways, and tests both whether its exponent is 1 and whether any power law fits."
        ),
        tr("The result depends on what counts as a town. Merge suburbs with their city first, if you can."),
    ),
    tags=tr("Zipf, Pareto, power law, rank size, primacy, city size, hierarchy, Gabaix"),
    parameters=(
        INPUT,
        POPULATION_FIELD,
        MIN_SIZE,
        *standard.UNITS,
        standard.SIMULATIONS,
        standard.SEED,
        standard.SIGNIFICANCE,
    ),
    analyse=_analyse,
    summary=_SUMMARY,
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Ranked towns"),
            tr("The input, with each town's rank and its departure from the line."),
            _TOWNS,
            style=Diverging("residual"),
        ),
    ),
    report=REPORT,
    uses_area=False,
    names_places=True,
    summary_style=Graduated("nu_gi"),
)
