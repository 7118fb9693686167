"""QGIS with Processing and the plugin, for scripts that run outside pytest."""

import sys
from functools import cache

from qgis.core import QgsApplication

import settlement_patterns


@cache
def start_qgis():
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = settlement_patterns.classFactory(None)
    plugin.initProcessing()
    return application, plugin
