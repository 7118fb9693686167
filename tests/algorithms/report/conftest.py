from functools import cache

import pytest

from helpers.jobs import run_job


@pytest.fixture(scope="session")
def reported():
    """Gives a tool's job, with its report and figures."""
    return cache(lambda name: run_job(name, "REPORT", "FIGURES"))
