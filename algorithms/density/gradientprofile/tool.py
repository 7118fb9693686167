from __future__ import annotations

import numpy as np

from ....core.density import gradient_profiles
from ....core.text import tr
from ...declaring import Column, Graduated, NumberFields, OptionalNumber, Table, Tool, columns
from ...study import Unit
from ...study.doubts import no_value
from ..shared.city import BEYOND_RADIUS, check_centre_settings, find_centre, fit_settings, note_assumptions, read_zones
from ..shared.columns import CENTRE_COLUMNS, CENTRE_POINTS, OUTER_RADIUS, interval_columns
from ..shared.empty import doubt_empty_land
from ..shared.parameters import CITY_SETTINGS, INPUT, SIGNIFICANCE
from ..shared.roads import along_roads, by_straight_lines
from .report import PROFILE_COLUMNS, REPORT, Census, ProfiledCity

POPULATION_FIELDS = NumberFields(
    "POPULATION_FIELDS",
    tr("Population fields"),
    tr("One for each census, earliest first. A zone without a value is left out of that census only."),
    keeps_null=True,
)
STEP = OptionalNumber(
    "STEP",
    tr("Step (km)"),
    tr("The law is fitted at every multiple of this radius. If not set, a round step gives up to 30 radii."),
    advanced=True,
    minimum=0,
    above_minimum=True,
)


def _analyse(unit: Unit) -> ProfiledCity:
    zones = read_zones(unit)
    fields, counts = unit[POPULATION_FIELDS], unit.numbers(POPULATION_FIELDS).T
    centre = find_centre(unit, zones, np.nansum(counts, axis=0))
    doubt_empty_land(unit, zones, centre, dict(zip(fields, counts)))
    zones, roads = along_roads(unit, zones, centre)
    counts, settings = unit.numbers(POPULATION_FIELDS).T, fit_settings(unit, zones, roads.costs if roads else None)
    profiles = gradient_profiles(zones, list(counts), centre.position, step=unit[STEP], **settings)
    city = ProfiledCity(
        centre,
        [Census(field, profile, unit[SIGNIFICANCE]) for field, profile in zip(fields, profiles)],
        by_straight_lines(roads, unit, zones, counts[-1], centre),
    )
    note_assumptions(unit, zones, centre, profiles[0].domain, city.radius)
    for census, populations in zip(city.censuses, counts):
        unit.exclude(no_value(census.field), unit.rows[np.isnan(populations)])
        if np.isnan(census.profile.gradients).all():
            unit.warn(tr("Too few zones are inhabited in “{field}” to fit the law.", field=census.field))
    unit.leave_out(~profiles[0].within, BEYOND_RADIUS)
    return city


_FIRST: Column[ProfiledCity] = Column(
    "b_first",
    tr("Gradient b, first census"),
    tr("At the outer radius, for the first population field."),
    columns.NUMBER,
    lambda city: city.censuses[0].gradient,
)
_LAST: Column[ProfiledCity] = Column(
    "b_last",
    tr("Gradient b, last census"),
    tr("The same for the last, if there are several."),
    columns.NUMBER,
    lambda city: city.last and city.last.gradient,
)
_CHANGE: Column[ProfiledCity] = Column(
    "b_change",
    tr("Change of b"),
    tr("From the first census to the last. Negative if density has come to fall more slowly."),
    columns.NUMBER,
    lambda city: city.change.value,
)

TOOL = Tool(
    id="gradientprofile",
    name=tr("Density gradient by radius"),
    question=tr("How does the density gradient depend on the outer radius, and how has it changed?"),
    help=(
        tr(
            "Fits Clark's law within ever wider circles, with one curve for each census. Use it to choose a radius, to "
            "see where satellite towns come in, and to follow a city as it spreads."
        ),
    ),
    tags=tr("urban, population density, gradient, Clark, profile, sprawl, census, suburbanisation, change"),
    parameters=(INPUT, POPULATION_FIELDS, STEP, *CITY_SETTINGS),
    check_settings=check_centre_settings,
    analyse=_analyse,
    summary=(
        OUTER_RADIUS.via(lambda city: city.radius),
        _FIRST,
        _LAST,
        *(column.via(lambda city: city.centre) for column in CENTRE_COLUMNS),
        *interval_columns(("first_low", "first_high"), _FIRST.label, lambda city: city.censuses[0].intervals[-1]),
        *(
            column.via_optional(lambda city: city.last)
            for column in interval_columns(("last_low", "last_high"), _LAST.label, lambda last: last.intervals[-1])
        ),
        _CHANGE,
        *interval_columns(
            ("chg_low", "chg_high"), _CHANGE.label, lambda city: city.change.interval(city.censuses[0].significance)
        ),
    ),
    outputs=(
        Table(
            "PROFILE",
            tr("Gradient by radius"),
            tr("A row for each census and radius. Where too few zones are inhabited, b and A are NULL."),
            PROFILE_COLUMNS,
            parts=lambda city: city.censuses,
        ),
        CENTRE_POINTS,
    ),
    report=REPORT,
    uses_area=False,
    summary_style=Graduated("b_first"),
)
