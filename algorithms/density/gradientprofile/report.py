"""The result of a gradient profile, its rows and its report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core.arrays import FloatArray
from ....core.density import KM, Estimate, GradientProfile
from ....core.libraries import matplotlib
from ....core.text import tr
from ...declaring import Axes, Chart, Column, Listing, Report, Section, columns, palette
from ...report import charts, maps
from ...report.curves import curves_caption, draw_curves
from ...report.series import describe
from ...study import Unit
from ...study.formatting import number
from ..shared import wording
from ..shared.city import Centre
from ..shared.columns import (
    CENTRAL_DENSITY,
    GRADIENT,
    GRADIENT_ERROR,
    OUTER_RADIUS,
    POPULATION,
    STANDARD_ERROR,
    interval_columns,
)
from ..shared.comparison import compared
from ..shared.method import CITATIONS, INTERVALS, LAW
from ..shared.parameters import SIGNIFICANCE
from ..shared.roads import RoadCosts, with_roads_compared


@dataclass(frozen=True)
class Census:
    field: str
    profile: GradientProfile
    significance: float

    @property
    def gradient(self) -> float:
        """At the outer radius."""
        return float(self.profile.gradients[-1])

    @property
    def estimate(self) -> Estimate:
        return self.profile.gradient_estimates[-1]

    @property
    def intervals(self) -> FloatArray:
        """Of b, as [radius, end]."""
        return np.array([estimate.interval(self.significance) for estimate in self.profile.gradient_estimates])


@dataclass(frozen=True)
class ProfiledCity:
    centre: Centre
    censuses: Sequence[Census]
    roads: RoadCosts | None

    @property
    def radius(self) -> float:
        return float(self.censuses[0].profile.radii[-1])

    @property
    def last(self) -> Census | None:
        """If there are several."""
        return self.censuses[-1] if len(self.censuses) > 1 else None

    @property
    def change(self) -> Estimate:
        """Of b at the outer radius, from the first census to the last."""
        return self.last.profile.change_since(self.censuses[0].profile) if self.last else Estimate(np.nan)


PROFILE_COLUMNS: tuple[Column[Census], ...] = (
    Column("field", tr("Census"), tr("The name of the population field."), columns.TEXT, lambda census: census.field),
    OUTER_RADIUS.via(lambda census: census.profile.radii),
    POPULATION.via(lambda census: census.profile.populations),
    GRADIENT.via(lambda census: census.profile.gradients),
    CENTRAL_DENSITY.via(lambda census: census.profile.central_densities),
    GRADIENT_ERROR.via(lambda census: census.profile.gradient_errors),
    STANDARD_ERROR.via(lambda census: np.array([estimate.error for estimate in census.profile.gradient_estimates])),
    *interval_columns(("b_low", "b_high"), GRADIENT.label, lambda census: census.intervals),
)
_LISTED = [column for column in PROFILE_COLUMNS if column.key not in ("b_err", "b_se")]


def _finding(unit: Unit, city: ProfiledCity) -> str:
    fitted = [census for census in city.censuses if np.isfinite(census.gradient)]
    if len(fitted) > 1:
        change = _on_the_change(unit, city, fitted[0], fitted[-1])
        return f"{change} {tr('b is per {step}.', step=wording.step(unit))}" if city.roads else change
    census = (fitted or [each for each in city.censuses if np.isfinite(each.profile.gradients).any()])[0]
    radii, gradients = _settled(census.profile)
    estimate = [estimate for estimate in census.profile.gradient_estimates if np.isfinite(estimate.value)][-1]
    outer = tr(
        "{within}, the gradient b is {b} per {step} ({sureness}).",
        within=wording.extent(city.centre, radii[-1]),
        b=wording.rounded(estimate, unit[SIGNIFICANCE])[0],
        step=wording.step(unit),
        sureness=wording.sureness(unit, estimate, census.profile.domain),
    )
    inner = tr(
        "For radii from {inner} to {outer} km, the gradient b lies between {low} and {high}.",
        inner=number(radii[0]),
        outer=number(radii[-1]),
        low=number(gradients.min()),
        high=number(gradients.max()),
    )
    return f"{outer} {inner}" if len(radii) > 1 else outer


def _on_the_change(unit: Unit, city: ProfiledCity, first: Census, last: Census) -> str:
    change = last.profile.change_since(first.profile)
    words = {
        "within": wording.extent(city.centre, city.radius),
        "early": number(first.gradient),
        "first": first.field,
        "late": number(last.gradient),
        "last": last.field,
        "change": wording.rounded(change, unit[SIGNIFICANCE])[0],
        "sureness": wording.sureness(unit, change, first.profile.domain),
    }
    if change.sign(unit[SIGNIFICANCE]) == 0:
        return tr(
            "{within}, there is no evidence that the gradient b changed: it is {early} for “{first}” and {late} for "
            "“{last}” (a change of {change}; {sureness}).",
            **words,
        )
    return tr(
        "{within}, the gradient b went from {early} for “{first}” to {late} for “{last}” (a change of {change}; "
        "{sureness}).",
        **words,
    )


def _settled(profile: GradientProfile) -> tuple[np.ndarray, np.ndarray]:
    """The radii that hold at least a quarter of the people, and b there. Nearer the centre a few zones decide it."""
    known = np.isfinite(profile.gradients)
    chosen = known & (profile.populations >= profile.populations[known].max(initial=0) / 4)
    return profile.radii[chosen], profile.gradients[chosen]


def _section(unit: Unit, city: ProfiledCity) -> Section:
    explanation = tr(
        "If Clark's law held, b would be the same at every radius. A drop means that the next zones hold more people "
        "than the law gives them, as where a satellite town comes in. A lower curve at a later census means that "
        "density falls more slowly. Censuses are compared sector by sector, so a change can be sure although their "
        "bands overlap."
    )
    listing = Listing.of(tr("Gradient by radius"), _LISTED, city.censuses, unit)
    section = Section([explanation], [_map(unit, city), _census_chart(unit, city.censuses)], [listing])
    return with_roads_compared(section, unit, city.roads)


def _map(unit: Unit, city: ProfiledCity) -> Chart:
    def draw(axes: Axes) -> None:
        colour = palette.LAND if unit.polygons else palette.BAND
        maps.draw_places(axes, unit.points, unit.polygons, np.arange(len(unit)), colour, tr("Zones"))
        for quarter in range(1, 5):
            circle = matplotlib.patches.Circle(city.centre.position, quarter * city.radius * KM / 4)
            circle.set(fill=False, edgecolor=palette.OBSERVED, linewidth=0.9)
            axes.add_patch(circle)
        maps.draw_centres(axes, city.centre.position[None])

    caption = tr("The star is the centre. The circles are {distance} km apart.", distance=number(city.radius / 4))
    return maps.map_chart(unit, tr("Zones"), caption, draw)


def _census_chart(unit: Unit, censuses: Sequence[Census]) -> Chart:
    def draw(axes: Axes) -> None:
        for index, census in enumerate(censuses):
            colour, profile = palette.category(index), census.profile
            (line,) = axes.plot(profile.radii, profile.gradients, ".-", color=colour, markersize=4)
            charts.label(line, census.field)
            band = axes.fill_between(profile.radii, *census.intervals.T, color=colour, alpha=0.2, lw=0)
            describe(band, series=census.field)
        _frame(axes, [census.profile for census in censuses])

    caption = tr("The bands are {level} intervals. Near the centre, few zones decide b.", level=wording.level(unit))
    return Chart(tr("Gradient by radius"), caption, draw)


def _frame(axes: Axes, profiles: Sequence[GradientProfile]) -> None:
    axes.axhline(0, color=palette.CHANCE, linewidth=0.8)
    settled = np.concatenate([[0], *(_settled(profile)[1] for profile in profiles)])
    span, (low, high) = np.ptp(settled) or 1, axes.get_ylim()
    axes.set_ylim(max(low, settled.min() - span / 2), min(high, settled.max() + span))
    axes.set(xlim=(0, None), xlabel=tr("Outer radius (km)"), ylabel=tr("Gradient b"))


def _overview(results: Sequence[tuple[Unit, ProfiledCity]]) -> Section:
    def draw(axes: Axes) -> None:
        last = [(unit, city.censuses[-1].profile) for unit, city in results]
        draw_curves(axes, [(unit, profile.radii, profile.gradients) for unit, profile in last], marked=True)
        _frame(axes, [profile for _, profile in last])

    caption = f"{tr('For the last population field.')} {curves_caption(len(results))}"
    paragraphs = compared([(unit, city.censuses[-1].estimate, city.radius) for unit, city in results])
    return Section(paragraphs, [Chart(tr("Gradient by radius"), caption, draw)])


REPORT: Report[ProfiledCity] = Report(
    finding=_finding,
    section=_section,
    method=(
        LAW,
        tr("The fit is repeated for the zones within each radius. All censuses share one centre."),
        INTERVALS,
    ),
    citations=CITATIONS,
    compare=("b_last", "b_first", "b_change", "chg_low", "chg_high", "radius_km"),
    intervals={"b_first": ("first_low", "first_high"), "b_last": ("last_low", "last_high")},
    overview=_overview,
)
