"""Settlement Patterns, a QGIS Processing plugin. The statistics alone are in `core`, which needs no QGIS."""


def classFactory(iface: object) -> object:
    """Entry point that QGIS calls; `iface` is None when QGIS runs without a window."""
    from .algorithms.plugin import Plugin

    return Plugin()
