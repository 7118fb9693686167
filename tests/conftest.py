import gc

import pytest
from hypothesis import HealthCheck, settings
from qgis.core import QgsApplication

import settlement_patterns

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=30, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    """Loaded as QGIS loads it. The traceback of an unexpected error goes to the test's captured output."""
    QgsApplication.messageLog().messageReceived.connect(lambda message, *_: print(message))
    loaded = settlement_patterns.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    gc.collect()  # A layer that outlives QGIS crashes the process.
