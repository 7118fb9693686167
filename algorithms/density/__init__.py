from ...core.text import tr
from ..declaring import Group

GROUP = Group("density", tr("Density: how fast does it fall?"))
