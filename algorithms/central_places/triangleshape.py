from __future__ import annotations

from collections.abc import Sequence

from ...core.central_places import EdgeRule, TriangleShape, triangle_shape
from ...core.shapes import Polygons
from ...core.text import tr
from ..declaring import Choice, Column, Graduated, Shape, Table, Tool, columns, standard
from ..declaring.chance import CHANCE, CHANCE_HELP
from ..study import Unit
from .shared.merging import tell_of_merged
from .shared.shape_columns import SHAPE_COLUMNS, warn_if_capped
from .shared.shape_report import PATTERN_REPORT

EDGE_RULE = Choice(
    "EDGE_RULE",
    tr("Triangles to test"),
    tr(
        "Triangles along the edge are slivers, because the places beyond it are missing. The default leaves out most "
        "of them, the second rule all. The p-value holds under each rule, but with all triangles κ is too low."
    ),
    advanced=True,
    options=(
        (tr("Centre of the circumcircle inside the study area"), EdgeRule.CENTRE_INSIDE),
        (tr("Whole circumcircle inside the study area"), EdgeRule.CIRCLE_INSIDE),
        (tr("All triangles"), EdgeRule.ALL),
    ),
)


def _analyse(unit: Unit) -> TriangleShape:
    result = triangle_shape(
        unit.points,
        edge_rule=unit[EDGE_RULE],
        alternative=unit[standard.ALTERNATIVE],
        compare_with_miles=unit.is_detailed,
        chance=unit.chance,
        monte_carlo=unit.monte_carlo,
    )
    tell_of_merged(unit, result.merged)
    warn_if_capped(unit, result.shape)
    return result


def _corner(index: int) -> Column[TriangleShape]:
    label, meaning = tr("Corner {number}", number=index + 1), tr("The id of the place at this corner.")
    return Column(f"id_{index + 1}", label, meaning, columns.PLACE, lambda result: result.corners[:, index])


def _angle(index: int, key: str, label: str) -> Column[TriangleShape]:
    return Column(key, label, tr("60° in an equilateral triangle."), columns.ANGLE, lambda r: r.angles[:, index])


_TRIANGLE_COLUMNS: Sequence[Column[TriangleShape]] = (
    *map(_corner, range(3)),
    _angle(0, "angle_min", tr("Smallest angle")),
    _angle(1, "angle_mid", tr("Middle angle")),
    _angle(2, "angle_max", tr("Largest angle")),
    Column(
        "shape_a",
        tr("Shape A"),
        tr("Twice the area, had the circumcircle a radius of 1: 0 if flat, 2.598 if equilateral."),
        columns.RATIO,
        lambda result: result.fullness,
    ),
    Column(
        "radius",
        tr("Circumradius"),
        tr("The radius of the circle through the three corners. No place lies inside that circle."),
        columns.LENGTH,
        lambda result: result.radii,
    ),
    Column("area", tr("Area"), tr("The area of the triangle."), columns.AREA, lambda result: result.areas),
    Column(
        "used",
        tr("Used"),
        tr("1 if the triangle is tested, 0 if the edge rule leaves it out."),
        columns.FLAG,
        lambda r: r.used,
    ),
)

TOOL = Tool(
    id="triangleshape",
    name=tr("Delaunay triangle shape test"),
    question=tr("Do the places form the triangular lattice of central place theory?"),
    help=(
        tr(
            "Joins neighbouring places into Delaunay triangles, which on Christaller's lattice would be equilateral. "
            "The regularity κ measures how near they come: about 2.2 is random, more is even, less is clustered."
        ),
        tr(
            "The p-value comes from random patterns simulated in your study area, so it allows for its edge and shape. "
            "Give the area in which places could really have been: water or mountains in it count as empty land."
        ),
        CHANCE_HELP,
    ),
    tags=tr("Christaller, central place, Delaunay, triangulation, hexagon, lattice, Miles, von Mises, kappa, regular"),
    parameters=(standard.INPUT, *standard.UNITS, EDGE_RULE, standard.ID_FIELD, *standard.TEST, *CHANCE),
    analyse=_analyse,
    summary=[column.via(lambda result: result.shape) for column in SHAPE_COLUMNS],
    outputs=(
        Table(
            "OUTPUT",
            tr("Triangles"),
            tr("Every Delaunay triangle, with its shape and whether it was tested."),
            _TRIANGLE_COLUMNS,
            style=Graduated("angle_min", (10, 20, 30, 40, 50), faded_if=("used", 0)),
            shape=Shape.POLYGON,
            geometry=lambda result: Polygons.from_corners(result.vertices),
        ),
    ),
    report=PATTERN_REPORT,
    merges_coincident=True,
)
