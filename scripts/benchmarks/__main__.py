"""Runs each module in a process of its own, and prints a line of JSON for it."""

import json
import sys
import time
from dataclasses import asdict

from qgis.core import Qgis

import pages
from benchmarks.harness import Comparison, Memory, apart, attempt, begin_trial, measure_module
from benchmarks.page import MODULES


def _report(name, is_trial):
    start = time.perf_counter()
    results = apart(measure_module, name)
    line = {
        "qgis": ".".join(Qgis.QGIS_VERSION.split(".")[:2]),
        "machine": pages.machine(),
        "module": name,
        "trial": is_trial,
        "seconds": time.perf_counter() - start,
        "times": [asdict(result) for result in results if isinstance(result, Comparison)],
        "memory": [asdict(result) for result in results if isinstance(result, Memory)],
    }
    print(json.dumps(line), flush=True)


def main(words):
    chosen, is_trial = begin_trial(words)
    if unknown := set(chosen) - set(MODULES):
        raise SystemExit(f"No such module: {', '.join(sorted(unknown))}. Choose from: {' '.join(MODULES)}")
    if failed := [name for name in chosen or MODULES if not attempt(_report, name, is_trial)]:
        raise SystemExit(f"These failed, and keep their earlier figures: {' '.join(failed)}")


if __name__ == "__main__":
    main(sys.argv[1:])
