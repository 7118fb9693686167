from ...core.text import tr
from ..declaring import Group

GROUP = Group("roads", tr("Roads: how far, who is nearest?"))
