"""What the benchmarks share. Each module in `page.MODULES` has a `measure()` that yields `Comparison`s and `Memory`s.

All times are by the wall clock.
"""

from __future__ import annotations

import os
import subprocess
import time
import traceback
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from importlib import import_module
from multiprocessing import get_context
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
from scipy.spatial.distance import cdist

from helpers.data import sample
from helpers.headless import start_qgis
from helpers.processing import UTM, Log

IS_OLD_QGIS = Qgis.QGIS_VERSION_INT < 33400

_TRIAL = "BENCHMARK_TRIAL"  # In the environment, from where it reaches every process.
_MOST_RUNS, _ENOUGH_SECONDS = 5, 2
_SAMPLED_PAIRS, _BLOCK_PAIRS = 10**8, 4 * 10**6


@dataclass(frozen=True)
class Comparison:
    job: str
    ours: float
    peer: str
    theirs: float
    #: How many times as fast as the peer we mean to be; 0.5 is "within twice its time".
    goal: float


@dataclass(frozen=True)
class Memory:
    job: str
    seconds: float
    megabytes: float
    goal: int


class Usage(NamedTuple):
    seconds: float
    #: The whole process's peak resident memory, QGIS included.
    megabytes: float


class Watch(Log):
    """Notes when a run looks for a cancel, and when its bar moves."""

    def __init__(self):
        super().__init__()
        self._looks, self._moves = [time.perf_counter()], [time.perf_counter()]
        note = self._moves.append
        self.progressChanged.connect(lambda: note(time.perf_counter()), Qt.ConnectionType.DirectConnection)

    def isCanceled(self):
        self._looks.append(time.perf_counter())
        return False

    def longest_waits(self):
        """For a look, and for a move, up to now."""
        return [float(np.diff([*times, time.perf_counter()]).max()) for times in (self._looks, self._moves)]


def begin_trial(words):
    """The other words, and whether `--trial` was among them. If so, all processes from now on take tiny inputs."""
    if is_trial := "--trial" in words:
        os.environ[_TRIAL] = "1"
    return [word for word in words if word != "--trial"], is_trial


def sized(count, in_trial=None):
    """In a trial a fiftieth, or the number given."""
    return (in_trial or count // 50) if _TRIAL in os.environ else count


def measure_module(name):
    start_qgis()
    return list(import_module(f"benchmarks.{name}").measure())


def apart(function, *arguments):
    """Its result from a process of its own, which inherits no other job's memory."""
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(function, *arguments).result()


def attempt(function, *arguments):
    """Whether it succeeded. A failure is printed, and costs no other job its figures."""
    try:
        function(*arguments)
    except Exception:
        traceback.print_exc()
        return False
    return True


def seconds(action):
    """The shortest time of a few runs; of one, if that is long."""
    times = []
    while len(times) < sized(_MOST_RUNS, 1) and sum(times) < _ENOUGH_SECONDS:
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)


def usage(action):
    """Of one run."""
    with open("/proc/self/clear_refs", "w") as file:
        file.write("5")
    start = time.perf_counter()
    action()
    taken = time.perf_counter() - start
    with open("/proc/self/status") as file:
        return Usage(taken, next(int(line.split()[1]) for line in file if line.startswith("VmHWM")) / 1024)


def r_seconds(setup, expression):
    """As `seconds`, for an R expression, without R's start and the `setup` code."""
    code = f"""
        suppressMessages({{{setup}}}); times <- c()
        while (length(times) < {sized(_MOST_RUNS, 1)} && sum(times) < {_ENOUGH_SECONDS})
            times <- c(times, system.time({{{expression}}})[['elapsed']])
        cat(max(min(times), 0.001))
    """
    return _printed_number(["Rscript", "-"], code)


def esda_seconds(setup, expression):
    """The same in the peers' Python, which must not see our libraries. The first run, which compiles, is not timed."""
    timing = "import timeit; job(); print(min(timeit.repeat(job, number=1, repeat=2)))"
    code = f"{setup}\njob = lambda: {expression}\n{timing}"
    return _printed_number([os.environ["PEER_PYTHON"], "-I", "-"], code)


def _printed_number(command, code):
    done = subprocess.run(command, input=code, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(f"The peer failed:\n{done.stderr}")
    return float(done.stdout.split()[-1])


def against_all_pairs(job, ours, points, weights, goal):
    pairs = sized(_SAMPLED_PAIRS)
    rows = min(len(points), pairs // len(points))
    blocks = np.array_split(points[:rows], max(1, pairs // _BLOCK_PAIRS))
    part = seconds(lambda: [cdist(block, points) @ weights for block in blocks])
    return Comparison(
        job, ours, f"A blocked `cdist` product, scaled from {rows:,} rows", part * len(points) / rows, goal
    )


def write_table(path, columns):
    """A GeoPackage of numbers, with points if there are `x` and `y`. Its CSV file is left beside it, without types."""
    text, types = path.with_suffix(".csv"), path.with_suffix(".csvt")
    arrays = list(map(np.asarray, columns.values()))
    line = ",".join("%d" if array.dtype.kind == "i" else "%.2f" for array in arrays) + "\n"
    with open(text, "w") as file:
        file.write(",".join(columns) + "\n")
        file.writelines(map(line.__mod__, zip(*(array.tolist() for array in arrays))))
    kinds = ("Integer" if array.dtype.kind == "i" else "Real" for array in arrays)
    types.write_text(",".join({"x": "CoordX", "y": "CoordY"}.get(name, kind) for name, kind in zip(columns, kinds)))
    gdal.VectorTranslate(str(path), str(text), options=["-a_srs", UTM, "-lco", "SPATIAL_INDEX=NO"])
    types.unlink()
    return str(path)


def simple_iowa():
    """Its outline with 130 vertices, and R's code that loads spatstat and makes it the window `area`."""
    (iowa,), _ = sample("iowa")
    simplified = (iowa.simplify(tolerance) for tolerance in range(100, 5000, 10))
    iowa = next(polygon for polygon in simplified if len(polygon.exterior.coords) <= 131)
    vertices = list(iowa.exterior.coords)[:-1][:: 1 if iowa.exterior.is_ccw else -1]
    x, y = (",".join(map(str, column)) for column in zip(*vertices))
    return iowa, f"library(spatstat); area <- owin(poly = list(x = c({x}), y = c({y})))"
