"""Null models: what "by chance" means. The public ones are in `core.__all__`."""

from ._fit import crowding, mean_spacing, outline_of, without_own_site
from ._models import NullModel, PossibleSites, Rounding, Uniform, model_for
from ._rounding import PositionGrid, find_grid
from ._surface import Surface
from ._zones import Zones
