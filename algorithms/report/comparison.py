"""The opening of a report on several units."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import FloatArray
from ...core.errors import InputError
from ...core.shapes import Polygons
from ...core.text import tr
from ..declaring import Axes, Chart, Column, Listing, Report, Section, Tool, palette
from ..declaring.columns import AREA, LENGTH
from ..declaring.standard import GROUP_FIELD, REGION_FIELD
from ..study import Outcome
from ..study.formatting import MISSING, whole
from ..study.plane import Plane
from ..study.region import Region
from . import maps
from .charts import add_key, label_rows, length_scale, rows_height
from .discoveries import beyond_chance, survivors
from .labels import name_some
from .series import describe
from .wording import chance_of_all

_MOST_LABELS = 30


def overall_finding(tool: Tool[Any], report: Report[Any], outcomes: Sequence[Outcome]) -> str:
    done = sum(outcome.succeeded for outcome in outcomes)
    counts = {"done": whole(done), "all": whole(len(outcomes))}
    if report.analysed:
        sentences = [report.analysed(*counts.values())]
    elif outcomes[0].unit.settings.is_set(GROUP_FIELD):
        sentences = [tr("{done} of {all} groups were analysed.", **counts)]
    else:
        sentences = [tr("{done} of {all} regions were analysed.", **counts)]
    if doubted := [outcome.unit.doubts for outcome in outcomes if outcome.succeeded and outcome.unit.doubts]:
        reasons = "; ".join(dict.fromkeys(doubt.reason for doubts in doubted for doubt in doubts))
        opening = sentences[0].rstrip(".")
        sentences = [
            tr(
                "{analysed}, {count} of them with doubts ({reasons}).",
                analysed=opening,
                count=whole(len(doubted)),
                reasons=reasons,
            )
        ]
    sentences += chance_of_all(next(outcome.unit for outcome in outcomes if outcome.succeeded))
    sentences += beyond_chance(tool, outcomes)
    if verdicts := Counter(filter(None, (outcome.figures.get("verdict") for outcome in outcomes))):
        words = tool.column("verdict").kind.words
        tally = ", ".join(f"{words[token]} ({whole(count)})" for token, count in verdicts.most_common())
        sentences.append(tr("Verdicts: {counts}.", counts=tally))
    columns = _compared(tool, report, outcomes)
    if known := _with_main_figure(columns, outcomes):
        sentences += _extremes(columns[0], known)
    return " ".join(filter(None, [report.opening, *sentences]))


def _extremes(column: Column[Any], outcomes: Sequence[Outcome]) -> list[str]:
    ends = [pick(outcomes, key=lambda outcome: outcome.figures[column.key]) for pick in (min, max)]
    low, high = (column.shown(end.result, end.unit)[0] for end in ends)
    if low == high:
        return []
    low, high = f"{low} ({ends[0].unit.title})", f"{high} ({ends[1].unit.title})"
    return [tr("{figure}: from {low} to {high}.", figure=column.label, low=low, high=high)]


def _compared(tool: Tool[Any], report: Report[Any], outcomes: Sequence[Outcome]) -> list[Column[Any]]:
    columns = (tool.column(key).given(outcomes[0].unit.settings) for key in report.compare)
    is_one_test = all(outcome.figures.get("p_global") == outcome.figures.get("p_value") for outcome in outcomes)
    repeated = "p_global" if is_one_test and "p_value" in report.compare else ""
    return [column for column in columns if column.key != repeated and _having(column, outcomes)]


def _with_main_figure(columns: Sequence[Column[Any]], outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Those that can be ranked by the first column: none, unless it is a measurement."""
    return _having(columns[0], outcomes) if columns and columns[0].kind.storage is float else []


def comparison(tool: Tool[Any], report: Report[Any], outcomes: Sequence[Outcome]) -> Section:
    columns = _compared(tool, report, outcomes)
    known = _with_main_figure(columns, outcomes)
    reference = report.references.get(columns[0].key) if columns else None
    charts = [_dot_chart(tool, report, columns[0], known)] if known else []
    settings = outcomes[0].unit.settings
    is_mapped = settings.is_set(REGION_FIELD) and all(outcome.unit.region for outcome in outcomes)
    if known and is_mapped and not settings.is_set(GROUP_FIELD):
        charts.append(_region_map(columns[0], outcomes, reference))
    own = report.overview([(outcome.unit, outcome.result) for outcome in outcomes if outcome.succeeded])
    return Section(
        [*survivors(tool, outcomes), *own.paragraphs],
        [*charts, *own.charts],
        [_table(tool, columns, outcomes), *own.listings],
    )


def _having(column: Column[Any], outcomes: Sequence[Outcome]) -> list[Outcome]:
    return [outcome for outcome in outcomes if outcome.figures.get(column.key) is not None]


def _counted(outcomes: Sequence[Outcome]) -> str:
    unit = outcomes[0].unit
    return unit.noun or (tr("Places") if unit.settings.has_geometry else tr("Rows used"))


def _table(tool: Tool[Any], columns: Sequence[Column[Any]], outcomes: Sequence[Outcome]) -> Listing:
    closing = [each for each in tool.closing_columns if any(each.get(outcome) is not None for outcome in outcomes)]

    def cells(outcome: Outcome) -> list[str]:
        if not outcome.succeeded:
            return [outcome.status]
        own = [column.shown(outcome.result, outcome.unit)[0] for column in columns] or [MISSING]
        return [*own, *(column.shown(outcome, outcome.unit)[0] for column in closing)]

    header = [tr("Region or group"), _counted(outcomes), *([column.label for column in columns] or [tr("Status")])]
    header += [column.label for column in closing]
    rows = [[outcome.unit.title, whole(len(outcome.unit)), *cells(outcome)] for outcome in outcomes]
    return Listing(tr("All regions and groups"), header, rows)


def _values(column: Column[Any], outcomes: Sequence[Outcome], other: str = "") -> tuple[np.ndarray, str]:
    """With the label for their axis. Those of an `other` key are on the same axis."""
    own, values = (
        np.array([o.figures.get(key) for o in outcomes], dtype=float) for key in (column.key, other or column.key)
    )
    divisor, unit = length_scale(np.nanmax(own)) if column.kind is LENGTH else (1.0, column.kind.measure)
    divisor, unit = (1e6, "km²") if column.kind is AREA else (divisor, unit)
    return values / divisor, f"{column.label} ({unit})" if unit else column.label


def _dot_chart(tool: Tool[Any], report: Report[Any], column: Column[Any], outcomes: Sequence[Outcome]) -> Chart:
    outcomes = sorted(outcomes, key=lambda outcome: -outcome.figures[column.key])
    values, label = _values(column, outcomes)
    reference, ends = report.references.get(column.key), report.intervals.get(column.key, ())
    verdicts = np.array([outcome.figures.get("verdict") or "" for outcome in outcomes])
    names, is_labelled = np.array([outcome.unit.title for outcome in outcomes], object), len(outcomes) <= _MOST_LABELS

    def draw(axes: Axes) -> None:
        y = np.arange(len(outcomes)) if is_labelled else np.array([len(outcome.unit) for outcome in outcomes])
        for verdict in sorted(set(verdicts)):
            words = tool.column("verdict").kind.words[verdict] if verdict else None
            colour = palette.VERDICTS.get(verdict, palette.OBSERVED)
            own = verdicts == verdict
            dots = axes.scatter(values[own], y[own], 26, colour, label=words, zorder=3)
            describe(dots, name=None if is_labelled else names[own])
        if ends:
            lines = axes.hlines(y, *(_values(column, outcomes, key)[0] for key in ends), palette.CHANCE, linewidth=1)
            describe(lines, series=tr("Confidence interval"), name=None if is_labelled else names)
        if reference is not None:
            axes.axvline(reference, color=palette.CHANCE, linewidth=1, linestyle="--")
        if is_labelled:
            label_rows(axes, names.tolist())
            axes.grid(axis="y", color=palette.BAND, linewidth=0.5)
        else:
            axes.set(yscale="log" if y.min() > 0 else "linear", ylabel=_counted(outcomes))
        axes.set_xlabel(label)

    caption = tr("One dot for each region or group.")
    if ends:
        caption += " " + tr("The lines are confidence intervals.")
    if reference is not None:
        caption += " " + tr("The dashed line marks the value to compare with.")
    return Chart(column.label, caption, draw, max(3.3, rows_height(len(outcomes))) if is_labelled else 3.3)


def _region_map(column: Column[Any], outcomes: Sequence[Outcome], reference: float | None) -> Chart:
    regions = [outcome.unit.region for outcome in outcomes if outcome.unit.region]
    values, label = _values(column, outcomes)

    def draw(axes: Axes) -> None:
        polygons = Polygons.joined([region.polygons for region in regions])
        crs, names = regions[0].crs, [outcome.unit.title for outcome in outcomes]
        plane = _plane_of(regions[0], polygons.vertices)
        latitude = np.radians(np.median(polygons.vertices[:, 1])) if crs.is_geographic and not plane else 0
        polygons = polygons.moved(lambda xy: plane.project(xy, crs)) if plane else polygons
        drawn = maps.draw_polygons(axes, polygons, **maps.colouring(values, reference))
        maps.add_colour_bar(
            axes, describe(drawn, name=np.array(names, object) if len(drawn.get_array()) == len(names) else None), label
        )
        if np.isnan(values).any():
            add_key(axes, tr("No result"), "s", markersize=8, color=palette.BAND)
        sizes = np.array([len(outcome.unit) for outcome in outcomes], dtype=float)
        name_some(axes, polygons.centroids(), sizes, names.__getitem__)
        maps.frame_map(axes, plane, 1 / max(np.cos(latitude), 0.1))

    return Chart(tr("The regions"), "", draw)


def _plane_of(region: Region, vertices: FloatArray) -> Plane | None:
    """One that holds all the regions, unless they are too far apart for any."""
    try:
        plane = region.projector.plane_for(vertices, region.crs)
    except InputError:
        return None
    return None if plane.is_overstretched or np.isnan(plane.project(vertices, region.crs)).any() else plane
