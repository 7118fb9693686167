from ...core.text import tr
from ..declaring import Group

GROUP = Group("scale", tr("Clusters: at what distance, where?"))
