"""What a report shows and says of its null model."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import FloatArray
from ...core.chance import PossibleSites, Zones
from ...core.libraries import matplotlib
from ...core.text import tr
from ..declaring import Axes, Chart, palette
from ..study import Unit
from ..study.base import LABELS, ON_LINES, SITES, SURFACE, UNIFORM
from ..study.formatting import number
from . import maps
from .charts import add_key
from .series import describe
from .wording import chance_phrase

_RAMP = ("#fff7ec", "#fee8c8", "#fdd49e", "#fdbb84", "#fc8d59")  # ColorBrewer's OrRd, light enough for dots on it.
_MOST_VERTICES = 20_000
_PIXELS = 400


def chance_maps(unit: Unit) -> list[Chart]:
    """The places on the surface or the sites, beside one simulated pattern."""
    if unit.chance_kind in (UNIFORM, ON_LINES):
        return []
    simulated = unit.chance.random_patterns(unit.monte_carlo.branch("example").generator(), 1, len(unit))[0]
    ground = {
        SURFACE: tr("The shading shows where chance puts places."),
        SITES: tr("Grey dots are the possible sites."),
        LABELS: tr("Grey dots are the places of all groups."),
    }[unit.chance_kind]
    example = tr("As many places, if they lay {chance}.", chance=chance_phrase(unit))
    return [
        _map(unit, tr("The places, and where chance could put them"), ground, unit.points, is_real=True),
        _map(unit, tr("One simulated pattern"), example, simulated, is_real=False),
    ]


def _map(unit: Unit, title: str, caption: str, points: FloatArray, *, is_real: bool) -> Chart:
    def draw(axes: Axes) -> None:
        ground = unit.ground
        if ground.zones:
            _draw_zones(axes, ground.zones)
        elif isinstance(ground.model, PossibleSites):
            size = np.clip(6000 / len(ground.model.sites), 1, 12)
            name = tr("Possible sites") if unit.chance_kind == SITES else tr("All groups")
            maps.draw_points(
                axes, ground.model.sites, color=palette.VERDICTS["random"], s=size, linewidths=0, label=name
            )
        colour, name = (palette.OBSERVED, tr("Places")) if is_real else (palette.INK, tr("Simulated places"))
        size = np.clip(2500 / len(points), 1, 14)
        maps.draw_points(axes, points, color=colour, s=size, linewidths=0, zorder=3, label=name)

    return maps.map_chart(unit, title, caption, draw, is_real=is_real)


def _draw_zones(axes: Axes, zones: Zones) -> None:
    densities = 1e6 * zones.densities
    low, high = np.quantile(densities, [0.02, 0.995])
    is_even = high < 1.01 * low
    colours = matplotlib.colors.LinearSegmentedColormap.from_list("", _RAMP[3:4] * 2 if is_even else _RAMP)
    look: dict[str, Any] = {"cmap": colours, "norm": matplotlib.colors.LogNorm(max(low, high / 1000), 1.01 * high)}
    if len(zones.parts.vertices) <= _MOST_VERTICES:
        drawn = maps.draw_polygons(axes, zones.parts, values=densities, edgecolor="face", **look)
    else:
        start, end = np.reshape(zones.window.bounds, (2, 2))
        shape = np.ceil(_PIXELS * (end - start) / (end - start).max()).astype(int)
        zone = zones.locate(start + (end - start) * (np.indices(shape).reshape(2, -1).T + 0.5) / shape)
        image = np.ma.masked_array(densities[zone], zone < 0).reshape(shape).T
        extent = (start[0], end[0], start[1], end[1])
        drawn = axes.imshow(image, origin="lower", extent=extent, interpolation="nearest", zorder=1, **look)
    describe(drawn, series=tr("Surface"))
    if is_even:
        add_key(axes, tr("Surface"), "s", markersize=8, color=_RAMP[3])
    else:
        maps.add_colour_bar(axes, drawn, tr("Count per km²"))
        bar = axes.figure.axes[-1].yaxis
        bar.set_major_locator(matplotlib.ticker.LogLocator(subs=(1,) if high > 100 * low else (1, 2, 5)))
        bar.set_major_formatter(matplotlib.ticker.FuncFormatter(lambda value, _: number(value, 1)))
        bar.set_minor_locator(matplotlib.ticker.NullLocator())


def chance_method(units: Sequence[Unit]) -> str:
    """A paragraph on how the random patterns of these units were made."""
    sentences = [
        {
            UNIFORM: tr("In a random pattern, points are placed independently and uniformly in the study area."),
            ON_LINES: tr(
                "In a random pattern, points are placed independently on the connected roads, within any study area, "
                "and equally likely on every metre."
            ),
            SURFACE: tr(
                "In a random pattern, points are placed independently: a zone or cell is picked in proportion to its "
                "count within the study area, or without counts to its area, and then a uniform point in it."
            ),
            SITES: tr(
                "A random pattern is drawn from the possible sites in the study area without replacement, in "
                "proportion to any weights."
            ),
            LABELS: tr(
                "A random pattern is drawn without replacement from the positions of all places in the region, "
                "whatever their group (random labelling)."
            ),
        }[units[0].chance_kind]
    ]
    if any(unit.resolution for unit in units):
        sentences.append(
            tr("Where the places' positions are rounded, the simulated ones are rounded to the same grid.")
        )
    if not all(unit.is_textbook_chance or "NETWORK" in unit.settings.contents for unit in units):
        sentences.append(tr("The textbook's figures and classic p-values still assume exact and uniform positions."))
    return " ".join(sentences)
