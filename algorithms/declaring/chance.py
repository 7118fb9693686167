"""The parameters that say what chance means. A tool that lists `CHANCE` simulates `unit.chance`."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.text import tr
from ..study import Outcome, Settings
from ..study.base import Base
from ..study.settings import Content
from .columns import LENGTH, Column, tokens
from .parameters import POINTS, POLYGONS, Band, NumberField, OptionalNumber, RasterInput, Source, Switch
from .standard import GROUP_FIELD


class BaseInput(Source, Content[Base]):
    """Zones or possible sites."""


BASE = BaseInput(
    "BASE",
    tr("Chance follows these zones or sites"),
    tr(
        "Polygons, such as census tracts or built-up land, or points, such as addresses, in any CRS. Chance then puts "
        "places only there, and one to a point. If not set, it puts them evenly in the study area."
    ),
    advanced=True,
    accepts=(POINTS, POLYGONS),
    optional=True,
)
BASE_FIELD = NumberField(
    "BASE_FIELD",
    tr("Count in each zone, or weight of each site"),
    tr(
        "Such as the inhabitants of a tract: a count, not a density. If not set, chance spreads places evenly over the "
        "polygons, or treats all sites alike."
    ),
    advanced=True,
    parent=BASE.key,
    optional=True,
    keeps_null=True,
)
BASE_RASTER = RasterInput(
    "BASE_RASTER",
    tr("Chance follows this raster"),
    tr("Counts in cells, such as a population grid, in any CRS. Chance then puts places in proportion to them."),
    advanced=True,
    optional=True,
    refuses_negatives=True,
)
BASE_BAND = Band(
    "BASE_BAND", tr("Band of that raster"), tr("The band that holds the counts."), advanced=True, parent=BASE_RASTER.key
)
RELABEL = Switch(
    "RELABEL",
    tr("Chance picks among the places of all groups"),
    tr(
        "With a group field: each group is compared with as many places picked at random from all in its region, such "
        "as the bakeries with all shops."
    ),
    advanced=True,
    added=True,
)
RESOLUTION = OptionalNumber(
    "RESOLUTION",
    tr("Positions are rounded to (m)"),
    tr(
        "Simulated positions are then rounded alike. If not set, a grid such as 100 m, 0.01° or whole minutes is "
        "detected. With 0, positions count as exact."
    ),
    advanced=True,
    minimum=0,
)
MERGE_COINCIDENT = Switch(
    "MERGE_COINCIDENT",
    tr("Count places at one position as one"),
    tr("For addresses that repeat, or failed geocodes that share a town hall. Their sizes or counts are added up."),
    advanced=True,
    added=True,
)

#: For a tool that makes places, and for one that tests them.
BASES = (BASE, BASE_FIELD, BASE_RASTER, BASE_BAND)
CHANCE = (*BASES, RELABEL, RESOLUTION, MERGE_COINCIDENT)

CHANCE_HELP = tr(
    "To ask whether the places are more clustered than the people, the buildings or the other shops, let chance follow "
    "zones, a raster, possible sites or the places of all groups, under the advanced parameters."
)

CHANCE_COLUMNS: tuple[Column[Outcome], ...] = (
    Column(
        "chance",
        tr("Chance"),
        tr("Where chance puts places: evenly, on a surface, on possible sites, on the places of all groups, on roads."),
        tokens(
            uniform=tr("evenly"),
            surface=tr("surface"),
            sites=tr("possible sites"),
            labels=tr("relabelling"),
            network=tr("along the roads"),
        ),
        lambda outcome: outcome.unit.chance_kind,
    ),
    Column(
        "resolution",
        tr("Rounded to"),
        tr("The step to which the simulated positions were rounded. NULL if they were not."),
        LENGTH,
        lambda outcome: grid.rounding.step if outcome.succeeded and (grid := outcome.unit.resolution) else None,
    ),
)


def check_chance_settings(settings: Settings) -> None:
    chosen = [each.label for each in (BASE, BASE_RASTER, RELABEL) if settings.values.get(each.key)]
    if len(chosen) > 1:
        problem = tr(
            "Chance can mean only one thing at a time, but “{first}” and “{second}” are both set. Clear one of them.",
            first=chosen[0],
            second=chosen[1],
        )
        raise InputError(problem)
    if settings.get(RELABEL) and not settings.get(GROUP_FIELD):
        raise InputError(
            tr("“{setting}” is set, but “{layer}” is not.", setting=RELABEL.label, layer=GROUP_FIELD.label)
        )
