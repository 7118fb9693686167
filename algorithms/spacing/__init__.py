from ...core.text import tr
from ..declaring import Group

GROUP = Group("spacing", tr("Towns: how large, how far apart?"))
