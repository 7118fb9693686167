from ...core.text import tr
from ..declaring import Group

GROUP = Group("grids", tr("Grids, buildings: where are towns?"))
