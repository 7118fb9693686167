from ...core.text import tr
from ..declaring import Group

GROUP = Group("dmodel", tr("Centrality: where is the centre?"))
