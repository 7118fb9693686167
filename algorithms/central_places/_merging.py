"""What triangles and cells say of places at one spot."""

from __future__ import annotations

from ...core._text import tr
from ..support.formatting import whole
from ..support.units import Unit


def warn_of_merged(unit: Unit, count: int) -> None:
    if count:
        unit.warn(
            tr("Places at one spot, or nearly so, count as one. Merged with another: {count}.", count=whole(count))
        )
