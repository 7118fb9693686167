from ...core.text import tr
from ..declaring import Group

GROUP = Group("central_places", tr("Central places: is there a lattice?"))
