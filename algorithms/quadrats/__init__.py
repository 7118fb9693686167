from ...core.text import tr
from ..declaring import Group

GROUP = Group("quadrats", tr("Quadrats: which process fits?"))
