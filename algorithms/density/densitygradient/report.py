"""The report on a density gradient."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ....core.density import DensityGradient
from ....core.libraries import matplotlib
from ....core.text import tr
from ...declaring import Axes, Chart, Listing, Report, Section, palette
from ...report import charts, maps
from ...report.curves import curves_caption, draw_curves
from ...report.series import describe
from ...study import Unit
from ...study.formatting import exact, number, percent
from ..shared import wording
from ..shared.comparison import compared
from ..shared.method import CITATIONS, INTERVALS, LAW
from ..shared.parameters import COST_FIELD, NETWORK, SIGNIFICANCE
from ..shared.roads import cost_label, with_roads_compared
from .columns import GRADE, RING_COLUMNS, FittedCity

_EXTREME_RATIO = 4  # The ends of the map's colours are this and its inverse.
_FULL_COVER = 0.9
_LARGEST_EXPONENT = 700  # Of a float.
_LISTED = ("ring", "inner", "outer", "land_km2", "pop", "density", "fit_dens", "pop_ratio")


def _finding(unit: Unit, city: FittedCity) -> str:
    explained = city.fit.judged.explained
    if explained is None:
        return _on_the_gradient(unit, city)
    share = percent(explained)
    on_cells = tr(
        "The fitted curve explains {share} of the unevenness between cells of cost and distance.", share=share
    )
    on_rings = tr("The fitted curve explains {share} of the unevenness between rings.", share=share)
    return f"{_on_the_gradient(unit, city)} {on_cells if city.by_cost else on_rings}"


def _on_the_gradient(unit: Unit, city: FittedCity) -> str:
    estimate = city.fit.gradient_estimate
    sign = estimate.sign(unit[SIGNIFICANCE])
    words = {
        "within": wording.extent(city.centre, city.fit.radius),
        "b": wording.rounded(estimate, unit[SIGNIFICANCE])[0],
        "step": wording.step(unit),
        "sureness": wording.sureness(unit, estimate, city.fit.domain),
    }
    if sign is None:
        return tr("{within}, the gradient b is {b} per {step} ({sureness}).", **words)
    if not sign:
        return tr(
            "{within}, there is no evidence that density falls or rises overall (b = {b} per {step}; {sureness}).",
            **words,
        )
    share = percent(abs(math.expm1(min(-estimate.value, _LARGEST_EXPONENT))))
    if sign < 0:
        return tr(
            "{within}, density rises by {share} with each {step} outwards, against Clark's law (b = {b}; {sureness}).",
            share=share,
            **words,
        )
    return tr(
        "{within}, density falls by {share} with each {step} outwards (b = {b}; {sureness}).", share=share, **words
    )


def _section(unit: Unit, city: FittedCity) -> Section:
    fit = city.fit
    paragraphs = [" ".join(sentences) for sentences in (_on_the_law(city), _on_the_fit(city)) if sentences]
    losses = [_loss_chart(fit)] if fit.judged.clark is not None else []
    listed = [column for column in RING_COLUMNS if column.key in _LISTED]
    rings = Listing.of(tr("Rings"), listed, [city], unit)
    section = Section(paragraphs, [_map(unit, city), _density_chart(unit, city), *losses], [rings])
    return with_roads_compared(section, unit, city.roads)


def _on_the_law(city: FittedCity) -> list[str]:
    fit = city.fit
    sentences = [_on_the_centre(city)]
    low, high = city.gradient_interval
    if low > 0 and not city.by_cost:
        distance, least, most = (number(math.log(2) / b, 2) for b in (fit.law.gradient, high, low))
        sentences.append(
            tr("Density halves every {distance} km ({low} to {high}).", distance=distance, low=least, high=most)
        )
    cover = np.sum(fit.areas[fit.used]) / (math.pi * fit.radius**2) if fit.radius else 1
    if cover < _FULL_COVER and fit.disc and not city.by_cost:
        sentences.append(
            tr(
                "The land analysed is {share} of the disc. The classic estimate counts the rest as empty land, and "
                "gives b = {b} and A = {a}.",
                share=percent(cover),
                b=number(fit.disc.gradient),
                a=number(fit.disc.central_density),
            )
        )
    limits = tr(
        "The intervals are too narrow if whole districts, several km across, stray from the law together: look for "
        "large patches of one colour on the map. Another centre or radius can also move b out of its interval."
    )
    return sentences if math.isnan(low) else [*sentences, limits]


def _on_the_centre(city: FittedCity) -> str:
    density, (low, high) = number(city.fit.law.central_density), city.central_density_interval
    if not math.isfinite(high):
        return tr("The law gives the centre {density} people per km².", density=density)
    return tr(
        "The law gives the centre {density} people per km² ({level} interval {low} to {high}).",
        density=density,
        level=wording.level(city.unit),
        low=number(low),
        high=number(high),
    )


def _on_the_fit(city: FittedCity) -> list[str]:
    fit, rings = city.fit, city.fit.rings
    if rings.clark is None:
        return [tr("Too few rings are inhabited to judge the fit. Use a smaller radius or more rings.")]
    sentences = _on_cost_and_distance(fit)
    if fit.grade:
        sentences.append(tr("On Martin-Löf's strict scale its fit is {grade}.", grade=GRADE.show(fit.grade)))
    if fit.grade in ("bad", "very_bad"):
        sentences.append(tr("Real cities seldom do better on that scale, so go by the share that is explained."))
    if rings.crest and rings.crest < rings.distances[-1] and not city.by_cost:
        crest = number(rings.crest, 2)
        sentences.append(tr("Newling's curve finds a crater: density peaks {distance} km out.", distance=crest))
    return sentences


def _on_cost_and_distance(fit: DensityGradient) -> list[str]:
    by_cost = fit.judged.explained
    by_distance = fit.judged_by_distance.explained if fit.judged_by_distance else None
    if by_cost is None or by_distance is None:
        return []
    return [
        tr(
            "On the same cells, cut by both bands of cost and rings of distance, the cost explains {cost} of the "
            "unevenness and distance {distance}. Compare these two, not the figures of a run without costs.",
            cost=percent(by_cost),
            distance=percent(by_distance),
        )
    ]


def _map(unit: Unit, city: FittedCity) -> Chart:
    def draw(axes: Axes) -> None:
        ratios, ends = city.fit.ratios[city.fit.used], (1 / _EXTREME_RATIO, _EXTREME_RATIO)
        look = {**maps.colouring(ratios.clip(*ends), 1), "norm": matplotlib.colors.LogNorm(*ends)}
        drawn = maps.draw_zones(axes, unit, listed=ratios, **look)
        maps.add_colour_bar(axes, drawn, tr("Observed over fitted"))
        drawn.colorbar.set_ticks([0.25, 0.5, 1, 2, 4])
        drawn.colorbar.set_ticklabels([f"≤ {exact(0.25)}", exact(0.5), "1", "2", "≥ 4"])
        drawn.colorbar.minorticks_off()
        maps.draw_centres(axes, city.centre.position[None])

    caption = tr("Blue zones have more people than the law gives them, red ones fewer. The star is the centre.")
    return maps.map_chart(unit, tr("Where the law fails"), caption, draw)


def _density_chart(unit: Unit, city: FittedCity) -> Chart:
    fit = city.fit

    def draw(axes: Axes) -> None:
        rings = fit.rings
        remoteness = unit.numbers(COST_FIELD) if unit[COST_FIELD] else fit.distances[fit.used]
        remoteness = city.roads.of(unit).costs if city.roads else remoteness
        zones = np.column_stack([remoteness, fit.densities[fit.used]])
        zones = zones[zones[:, 1] > 0]
        maps.draw_points(axes, zones, color=palette.BAND, s=7, linewidths=0, label=tr("Zones"))
        inhabited = rings.populations > 0
        observed = rings.distances[inhabited], rings.densities[inhabited]
        axes.plot(*observed, "o", color=palette.OBSERVED, markersize=4, label=tr("Rings"), zorder=4)
        ends = np.array([0, remoteness.max()])
        axes.plot(ends, fit.law.density(ends), color=palette.MODEL, label=tr("Clark's law"))
        _draw_fan(axes, unit, fit, ends[1])
        if rings.newling is not None:
            crater = rings.newling / rings.areas
            axes.plot(rings.distances, crater, "--", color=palette.SECOND_MODEL, label=tr("Newling's law"))
        # A few nearly empty zones would squeeze all else into a corner.
        shown = np.concatenate([np.quantile(zones[:, 1], [0.02, 0.999]), observed[1]])
        _frame_densities(axes, unit, shown.min() / 2, 1.5 * max(shown.max(), min(fit.law.density(0), 10 * shown.max())))

    caption = tr("On this scale Clark's law is a straight line. Empty zones count in the fit but cannot be shown.")
    return Chart(tr("Density from the centre outwards"), f"{caption} {_fan_caption(unit)}", draw)


def _draw_fan(axes: Axes, unit: Unit, fit: DensityGradient, end: float) -> None:
    """The lines with a slope in b's interval. They turn about the people's mean distance, where the fit is surest."""
    pivot = fit.mean_distance if fit.mean_cost is None else fit.mean_cost
    x = np.array([0, pivot, end])
    exponents = np.outer(fit.gradient_estimate.interval(unit[SIGNIFICANCE]), pivot - x).clip(-100, 100)
    fan = axes.fill_between(x, *fit.law.density(pivot) * np.exp(exponents), color=palette.MODEL, alpha=0.2, linewidth=0)
    describe(fan, series=tr("Confidence interval"))


def _fan_caption(unit: Unit) -> str:
    return tr("The shading spans the slopes in the {level} interval of b.", level=wording.level(unit))


def _frame_densities(axes: Axes, unit: Unit, low: ArrayLike, high: ArrayLike) -> None:
    field = unit[COST_FIELD]
    distance = charts.literal(field) if field else tr("Distance from the centre (km)")
    distance = cost_label(unit) if unit.settings.get(NETWORK) else distance
    axes.set(ylim=(low, high), xlabel=distance, ylabel=tr("People per km²"))
    axes.set_yscale("log")


def _loss_chart(fit: DensityGradient) -> Chart:
    def draw(axes: Axes) -> None:
        rings = fit.judged
        laws = (
            (tr("Newling's law"), rings.newling, palette.SECOND_MODEL),
            (tr("Clark's law"), rings.clark, palette.MODEL),
            (tr("Uniform city"), rings.areas, palette.CHANCE),
        )
        names, losses, colours = zip(
            *((name, rings.information_loss(fitted), colour) for name, fitted, colour in laws if fitted is not None)
        )
        axes.barh(range(len(names)), losses, 0.6, color=colours)
        for row, loss in enumerate(losses):
            axes.annotate(number(loss, 2), (loss, row), (3, 0), textcoords="offset points", va="center")
        charts.label_rows(axes, names)
        axes.set(xlabel=tr("Entropy above that of the data"), xlim=(0, 1.2 * max(losses) or 1))

    caption = tr("What is lost when each law stands in for the rings' real populations. The shorter, the better.")
    return Chart(tr("Loss of information"), caption, draw, height=1.6, wide=True)


def _overview(results: Sequence[tuple[Unit, FittedCity]]) -> Section:
    def draw(axes: Axes) -> None:
        ends = [np.array([0, (city.fit.rings.indices[-1] + 1) * city.fit.rings.width]) for _, city in results]
        laws = [city.fit.law.density(x) for (_, city), x in zip(results, ends)]
        draw_curves(axes, [(unit, x, y) for (unit, _), x, y in zip(results, ends, laws)])
        _frame_densities(axes, results[0][0], max(np.min(laws), 1e-6 * np.max(laws)) / 1.5, 1.5 * np.max(laws))

    caption = f"{tr('The steeper the line, the more compact the city.')} {curves_caption(len(results))}"
    paragraphs = compared([(unit, city.fit.gradient_estimate, city.fit.radius) for unit, city in results])
    return Section(paragraphs, [Chart(tr("The fitted laws"), caption, draw)])


REPORT: Report[FittedCity] = Report(
    finding=_finding,
    section=_section,
    method=(
        LAW,
        INTERVALS,
        tr(
            "The fit is judged on rings by the redundancy, 1 − H(data)/H(law), where H is the entropy of the rings' "
            "shares of people given their areas. Newling's law, A·exp(cr − dr²), is fitted to the same rings."
        ),
    ),
    citations=(
        *CITATIONS,
        "Newling, B. E. (1969). The spatial variation of urban population densities. Geographical Review 59, 242–252.",
    ),
    compare=("b", "b_low", "b_high", "a", "pop", "radius_km", "explained", "grade"),
    intervals={"b": ("b_low", "b_high")},
    overview=_overview,
)
