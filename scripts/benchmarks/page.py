"""Takes the lines that the benchmarks print into `results.json`, and writes its tables into the manual.

It needs no QGIS, so the lines may come from another one.
"""

import json
import math
import sys
from collections import defaultdict
from pathlib import Path

import pages

PAGE = "performance.md"
RESULTS = Path(__file__).with_name("results.json")
#: The page's blocks, with the modules whose times they show.
BLOCKS = {
    "points": ("neighbours", "spacing", "quadrats", "scale"),
    "triangles": ("central_places",),
    "null models": ("chance",),
    "grids": ("density", "grids"),
    "d-model": ("centrality", "million", "distributions"),
    "roads": ("roads",),
}
MODULES = [module for modules in BLOCKS.values() for module in modules]


def _is_met(row):
    return row["megabytes"] < row["goal"] if "megabytes" in row else row["theirs"] / row["ours"] >= row["goal"]


def _times(ratio):
    """Rounded down, so that a goal that is just missed does not look met."""
    step = min(1, 10 ** (math.floor(math.log10(ratio)) - 1))
    return f"{math.floor(ratio / step + 1e-9) * step:,g}×"


def _duration(seconds):
    return f"{seconds:.{2 if seconds < 1 else 1 if seconds < 10 else 0}f} s"


def _goal(row):
    return f"{row['goal']:,} MB" if "megabytes" in row else _times(row["goal"])


def _figure(row):
    if "megabytes" in row:
        figure, seconds = f"{row['megabytes']:,.0f} MB", row["seconds"]
    else:
        figure, seconds = _times(row["theirs"] / row["ours"]), row["ours"]
    return (figure if _is_met(row) else f"**{figure}, missed**") + (f" ({_duration(seconds)})" if seconds else "")


def _rows(version, modules, kind):
    return [row for module in modules for row in version["modules"].get(module, {}).get(kind, ())]


def _table(results, modules, kind):
    """A column for each version of QGIS. The newest sets the order, as some peers exist only there."""
    keys, jobs = ("job", "peer") if kind == "times" else ("job",), defaultdict(dict)
    for module in modules:
        for qgis in reversed(results):
            for row in _rows(results[qgis], [module], kind):
                jobs[tuple(row[key] for key in keys)][qgis] = row
    lines = [
        [
            *job,
            "; ".join(dict.fromkeys(_goal(rows[qgis]) for qgis in results if qgis in rows)),
            *(_figure(rows[qgis]) if qgis in rows else "–" for qgis in results),
        ]
        for job, rows in jobs.items()
    ]
    return pages.table([*map(str.capitalize, keys), "Goal", *(f"QGIS {qgis}" for qgis in results)], lines)


def _overview(results):
    lines = []
    for qgis, version in results.items():
        rows = _rows(version, MODULES, "times") + _rows(version, MODULES, "memory")
        missed = dict.fromkeys(row["job"] for row in rows if not _is_met(row))
        met = f"{sum(map(_is_met, rows))} of {len(rows)}"
        lines.append([qgis, met, "; ".join(missed) or "–", version["machine"]])
    return pages.table(["QGIS", "Goals met", "Missed", "Measured on"], lines)


def write_page(results):
    pages.replace_block(PAGE, "goals", _overview(results))
    pages.replace_block(PAGE, "memory", _table(results, MODULES, "memory"))
    for block, modules in BLOCKS.items():
        pages.replace_block(PAGE, block, _table(results, modules, "times"))


def _record(measured):
    results = json.loads(RESULTS.read_text(encoding="utf-8"))
    version = results.setdefault(measured["qgis"], {"machine": "", "modules": {}})
    version["machine"] = measured["machine"]
    version["modules"][measured["module"]] = {kind: measured[kind] for kind in ("times", "memory")}
    results = dict(sorted(results.items()))
    RESULTS.write_text(json.dumps(results, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")
    write_page(results)


def main(lines):
    for line in lines:
        if not line.startswith('{"qgis"'):
            print(line, end="")
            continue
        measured = json.loads(line, parse_float=lambda text: float(f"{float(text):.5g}"))
        print(f"{measured['module']} took {_duration(measured['seconds'])} on QGIS {measured['qgis']}")
        for row in measured["times"] + measured["memory"]:
            print("", _figure(row), f"goal {_goal(row)}", row["job"], row.get("peer", ""), sep="\t")
        if not measured["trial"]:
            _record(measured)


if __name__ == "__main__":
    main(sys.stdin)
