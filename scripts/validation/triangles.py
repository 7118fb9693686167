"""The shape of Delaunay triangles. Its further tests stand only in the report, so those are taken from `core`."""

from dataclasses import replace
from functools import partial

from settlement_patterns.core.central_places import EdgeRule, triangle_shape
from validation import patterns
from validation.running import by_id, in_core
from validation.study import Answer, Check, Study

#: By their paths in a `MilesComparison`.
FURTHER_TESTS = {
    "mean_fullness": "Mean shape A",
    "mean_smallest": "Mean smallest angle",
    "fullness.miles": "χ², shape A",
    "smallest.miles": "χ², smallest angle",
    "random_angle.miles": "χ², random angle",
    "radius.miles": "χ², circumradius",
    "joint": "χ², two angles",
    "fullness.model": "χ², shape A, fitted model",
    "smallest.model": "χ², smallest angle, fitted model",
}


def further_answers(shape):
    for path in FURTHER_TESTS:
        further = shape.comparison
        for name in path.split("."):
            further = further and getattr(further, name)
        if further:
            yield path, Answer.of_test(further.test, further.p_classic)


def _kappa(rule, data_sets, area, seed):
    (summary,) = by_id("triangleshape", ["SUMMARY"], data_sets, area, seed, EDGE_RULE=int(rule))
    return (("kappa", Answer.of_row(row)) for row in summary)


def _kappa_study(label, rule, counts=(patterns.FEW,)):
    """The edge rule matters most with few places."""
    check = Check("kappa", label, ["triangleshape.SUMMARY.p_value"])
    nulls, alternatives = patterns.random_patterns(counts=counts), patterns.lattice_and_clusters()
    return Study(rule.name.lower(), partial(_kappa, rule), [check], nulls, alternatives)


def _kappa_of_all(data, window, monte_carlo):
    """Slivers often make κ exactly 0, and only `core` shows those ties."""
    shape = triangle_shape(data["points"], window, edge_rule=EdgeRule.ALL, monte_carlo=monte_carlo).shape
    yield "kappa", Answer.of_test(shape.test, shape.p_classic)


def _against(path):
    """The model is made for a disturbed triangular lattice, so its fit must be tried on another."""
    return ["square lattice"] if path.endswith(".model") else ["lattice", "clusters"]


def _further(data, window, monte_carlo):
    found = triangle_shape(data["points"], window, compare_with_miles=True, monte_carlo=monte_carlo)
    return further_answers(found.shape)


STUDIES = [
    _kappa_study("Regularity κ", EdgeRule.CENTRE_INSIDE, (patterns.FEW, patterns.MANY)),
    _kappa_study("κ, whole circle inside", EdgeRule.CIRCLE_INSIDE),
    replace(_kappa_study("κ, all triangles", EdgeRule.ALL), analyse=in_core(_kappa_of_all)),
    Study(
        "further tests of shape",
        in_core(_further),
        [Check(path, label, against=_against(path)) for path, label in FURTHER_TESTS.items()],
        patterns.random_patterns(),
        [*patterns.lattice_and_clusters(), patterns.pattern_case("square lattice", patterns.square_lattice)],
    ),
]
