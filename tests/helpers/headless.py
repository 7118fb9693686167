"""QGIS with Processing and the plugin, for scripts that run outside pytest."""

import sys
from functools import cache

from qgis.core import QgsApplication, QgsSettings

import settlement_patterns


@cache
def start_qgis(language="en"):
    application = QgsApplication([], False)
    application.initQgis()
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", language)
    sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = settlement_patterns.classFactory(None)
    plugin.initProcessing()
    return application, plugin
