import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, optimize, special, stats

from settlement_patterns.core import MonteCarlo
from settlement_patterns.core.central_places import KAPPA_CAP, KAPPA_RANDOM, triangle_table
from settlement_patterns.core.central_places._distributions import (
    EDGES,
    MILES_MOMENTS,
    miles_contour,
    miles_shares,
    miles_triangles,
    model_shares,
)
from settlement_patterns.core.central_places._triangles import Shapes
from settlement_patterns.core.central_places._von_mises import (
    likelihood_estimates,
    log_density,
    mean_square_fullness,
)


def model_angles(kappa, count, seed=1):
    """Degrees [triangle, angle], drawn as the model is defined."""
    corners = np.random.default_rng(seed).vonmises([0, 2 * np.pi / 3, 4 * np.pi / 3], kappa, (count, 3))
    corners.sort(axis=1)
    return np.degrees(np.diff(corners, append=corners[:, :1] + 2 * np.pi)) / 2


def textbook_log_likelihood(angles, kappa):
    arcs = 2 * np.radians(angles)
    u, v = (np.sqrt(np.abs(3 + 2 * np.cos(arcs + turn).sum(axis=1))) for turn in (-2 * np.pi / 3, 2 * np.pi / 3))
    kappa = np.reshape(kappa, (-1, 1))
    return np.log((special.i0(kappa * u) + special.i0(kappa * v)) / special.i0(kappa) ** 3).sum(axis=1)


def fit(angles):
    return triangle_table(np.asarray(angles)[:, :2], monte_carlo=MonteCarlo(0))


def shares_of(values, name):
    return np.histogram(values, EDGES[name])[0] / len(values)


def test_kappa_of_randomness():
    assert pytest.approx(2.19791, abs=5e-6) == KAPPA_RANDOM
    assert mean_square_fullness(KAPPA_RANDOM) == pytest.approx(35 / 12, abs=1e-7)


@given(st.integers(0, 2**32 - 1), st.sampled_from([0, 0.5, 1, 2, 5, 20]), st.integers(2, 60))
def test_no_kappa_is_likelier_than_the_estimate(seed, kappa, count):
    angles = model_angles(kappa, count, seed)
    best = textbook_log_likelihood(angles, np.linspace(0, 15, 600) ** 2).max()
    assert textbook_log_likelihood(angles, fit(angles).kappa) >= best - 1e-9


@pytest.mark.parametrize("flat", [32, 34, 36, 40])
def test_the_higher_of_two_peaks_is_found(flat):
    angles = np.array([(60, 60, 60)] * (100 - flat) + [(1, 1, 178)] * flat)
    grid = np.linspace(0, 3, 3001)
    assert fit(angles).kappa == pytest.approx(grid[textbook_log_likelihood(angles, grid).argmax()], abs=1e-3)


@pytest.mark.parametrize("kappa", [1, 4, 300])
def test_estimates_recover_the_true_kappa(kappa):
    result = fit(model_angles(kappa, 20_000))
    assert [result.kappa, result.moment_kappa] == pytest.approx([kappa, kappa], rel=0.04)


def test_the_approximations():
    # Σcos 2α is −1 for a right triangle and 1/2 for angles of 30°, 30° and 120°.
    assert fit([(45, 45), (30, 30)]).small_kappa == pytest.approx((4 * 0.5 / 1.25) ** 0.5)
    assert fit(model_angles(300, 20_000)).large_kappa == pytest.approx(300, rel=0.04)


@pytest.mark.parametrize(("angles", "kappa"), [((60, 60), KAPPA_CAP), ((60.01, 60), KAPPA_CAP), ((5, 10), 0)])
def test_extreme_shapes_reach_the_bounds(angles, kappa):
    result = fit([angles] * 5)
    assert [result.kappa, result.moment_kappa] == [kappa, kappa]
    assert result.large_kappa <= KAPPA_CAP
    assert 0 < result.likelihood_ratio < np.inf


def test_runs_are_fitted_each_on_its_own():
    runs = [model_angles(kappa, count) for kappa, count in ((3, 40), (1, 0), (50, 7), (1.5, 90), (1, 0))]
    shapes = Shapes.from_angles(*np.radians(np.vstack(runs)[:, :2]).T)
    found = likelihood_estimates(shapes, np.array([len(run) for run in runs]), last_step=0.05)
    expected = [
        optimize.fminbound(lambda k, run=run: -textbook_log_likelihood(run, k)[0], 0, 200) if len(run) else np.nan
        for run in runs
    ]
    assert found == pytest.approx(expected, rel=1e-3, nan_ok=True)


def test_shares_under_the_model_of_the_paper():
    def share_where(is_counted):
        first, second = np.meshgrid(*[np.radians(np.arange(0.125, 180, 0.25))] * 2)
        inside = first + second < np.pi
        shapes = Shapes.from_angles(first[inside], second[inside])
        return (np.exp(log_density(shapes, 2.8)) * is_counted(shapes)).sum() * np.radians(0.5) ** 2

    assert share_where(lambda shapes: shapes.fullness > 2.4) == pytest.approx(0.169, abs=1e-3)
    assert share_where(lambda shapes: shapes.degrees[0] < 5) == pytest.approx(0.041, abs=1e-3)


@pytest.mark.parametrize("kappa", [0, 2.8, 30, KAPPA_CAP])
def test_the_models_shares_match_draws_from_it(kappa):
    angles = model_angles(kappa, 100_000)
    shares = model_shares(np.array([kappa]))
    assert shares["smallest"][0] == pytest.approx(shares_of(angles.min(axis=1), "smallest"), abs=0.005)
    assert shares["fullness"][0] == pytest.approx(
        shares_of(np.sin(np.radians(2 * angles)).sum(1), "fullness"), abs=0.005
    )


def test_miles_cdf_of_a():
    assert miles_shares()["fullness"].cumsum() == pytest.approx([0.1028, 0.2306, 0.3896, 0.5735, 0.7783, 1], abs=6e-5)


@pytest.mark.parametrize(
    ("name", "scale", "density"),
    [
        (
            "smallest",
            np.pi / 180,
            lambda a: 2 / np.pi * ((np.pi - 3 * a) * np.sin(2 * a) + np.cos(2 * a) - np.cos(4 * a)),
        ),
        ("random_angle", np.pi / 180, lambda a: 4 * ((np.pi - a) * np.cos(a) + np.sin(a)) * np.sin(a) / (3 * np.pi)),
        ("radius", 1, lambda r: 2 * np.pi**2 * r**3 * np.exp(-np.pi * r**2)),
    ],
)
def test_miles_shares_are_integrals_of_the_published_densities(name, scale, density):
    edges = EDGES[name] * scale
    expected = [integrate.quad(density, low, high)[0] for low, high in zip(edges, edges[1:])]
    assert miles_shares()[name] == pytest.approx(expected, abs=1e-7)


def test_drawn_triangles_follow_miles():
    shapes = miles_triangles(np.random.default_rng(1), 100_000)
    smallest, _, largest = shapes.degrees
    assert (shapes.fullness.mean(), shapes.fullness.std()) == pytest.approx(MILES_MOMENTS["fullness"], rel=0.005)
    assert (smallest.mean(), smallest.std()) == pytest.approx(MILES_MOMENTS["smallest"], rel=0.005)
    counts = np.histogram2d(smallest, largest, [EDGES["smallest"], EDGES["largest"]])[0]
    expected = miles_shares()["joint"] * len(shapes)
    possible = expected > 1e-6
    assert counts[~possible].sum() == 0
    assert stats.chi2.sf(((counts - expected)[possible] ** 2 / expected[possible]).sum(), possible.sum() - 1) > 0.01


def test_a_contour_holds_its_share_and_ends_at_isosceles_triangles():
    shapes = Shapes.from_angles(*np.radians(miles_contour(1 - 0.3896)).T)
    assert shapes.fullness == pytest.approx(1.4, abs=1e-3)
    assert shapes.degrees[1, [0, -1]] == pytest.approx([shapes.degrees[2, 0], shapes.degrees[0, -1]], abs=1e-3)
