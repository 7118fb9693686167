"""The parts of a split run give what one whole run gives."""

import re
import resource
import shutil
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)
from shapely.geometry import box

from helpers.jobs import JOBS, MARKUP, SIDE, algorithm, run_job, squares, town_positions, towns
from helpers.processing import Log, point_layer, polygon_layer, reprojected, run, table_layer

WITH_SUMMARY = [name for name in JOBS if name not in ("testpower", "generatepattern", "densityfrommean")]
#: Their comparison has names of places or units of distance, which no summary holds.
IN_OTHER_WORDS = ("centrality", "comparedistributions", "flowshift", "regionalise", "roadcosts", "catchments")


def square(*indices):
    boxes = [box(SIDE * index, 0, SIDE * (index + 1), SIDE) for index in indices]
    return polygon_layer(boxes, name=[MARKUP[index] for index in indices])


def part(*indices, name="nearestneighbours", SUMMARY="TEMPORARY_OUTPUT", **settings):  # noqa: N803
    """A summary of some of three squares. The third has no places."""
    given = {"INPUT": towns(town_positions(60, 2)), "STUDY_AREA": square(*indices), "REGION_FIELD": "name", **settings}
    centres = point_layer([(SIDE * (i + 0.5), SIDE / 2) for i in indices], name=[MARKUP[i] for i in indices])
    given |= {"CENTRES": centres, "STUDY_AREA": squares(3)} if name == "gridgradient" else {}
    result = run_job(name, SUMMARY=SUMMARY, **given)
    return result.context.takeResultLayer(result["SUMMARY"]) or result["SUMMARY"]


def typed(**changed):
    """A summary of `flowshift`, written by hand."""
    count = len(next(iter(changed.values())))
    fields = {column.key: [None] * count for column in algorithm("flowshift").tool.summary_columns}
    usual = {"region": [f"r{index}" for index in range(count)], "n": [9] * count, "status": ["ok"] * count}
    return table_layer(**{**fields, **usual, **changed})


def merge(*parts, **settings):
    return run("mergesummaries", "SUMMARY", INPUTS=list(parts), **settings)


def refusal(*parts, **settings):
    with pytest.raises(QgsProcessingException) as error:
        merge(*parts, **settings)
    return str(error.value)


def comparison(result):
    """The finding, and the table of all units. No summary says whether a table had geometry."""
    table = result.html.partition("All regions and groups")[2].partition("</table>")[0]
    return re.search('class="finding">(.*?)</p>', result.html)[1], re.findall(
        ">([^<]+)<", table.replace("Rows used", "Places")
    )


@pytest.mark.parametrize("name", WITH_SUMMARY)
def test_the_parts_of_every_tool_give_its_whole_run(name, monkeypatch):
    monkeypatch.setattr("settlement_patterns.algorithms.report.page._draw", lambda *_: {})  # Most of the time.
    reports = ["REPORT"] if algorithm(name).parameterDefinition("REPORT") else []
    if algorithm(name).parameterDefinition("STUDY_AREA"):
        layers = {"INPUT": towns(town_positions(60, 2)), "STUDY_AREA": squares(3), "REGION_FIELD": "name"}
        whole, parts = run_job(name, "SUMMARY", *reports, **layers), [part(2, 1, name=name), part(0, name=name)]
    else:
        whole, parts = run_job(name, "SUMMARY", *reports, GROUP_FIELD="trade"), []
        for is_first in ("=", "<>"):
            layer = towns()
            layer.setSubsetString(f"trade {is_first} '{MARKUP[0]}'")
            parts.append(part(0, name=name, INPUT=layer, GROUP_FIELD="trade"))
    merged = merge(*parts, REPORT="TEMPORARY_OUTPUT")
    assert merged.rows("SUMMARY") == whole.rows("SUMMARY")
    assert merged.layer("SUMMARY").fields() == whole.layer("SUMMARY").fields()
    if whole.layer("SUMMARY").isSpatial():
        assert merged.geometries("SUMMARY") == whole.geometries("SUMMARY")
    assert (merged["UNITS"], merged["UNITS_FAILED"]) == (whole["UNITS"], whole["UNITS_FAILED"])
    failures = [row["status"] for row in whole.rows("SUMMARY") if row["status"] != "ok"]
    assert len(merged.feedback.warnings) == len(failures)
    assert all(reason in merged.warnings for reason in failures)
    assert algorithm(name).displayName() in merged.report_text
    if reports and name not in IN_OTHER_WORDS:
        assert comparison(merged) == comparison(whole)


def test_the_q_values_are_benjamini_and_hochbergs():
    """By hand: 0.01 × 4/1, 0.03 × 4/2 and 0.04 × 4/3 less the minimum from above, and 0.5."""
    merged = merge(typed(p_value=[0.04, 0.5, None]), typed(region=["s", "t"], p_value=[0.01, 0.03]))
    assert merged.column("q_value", "SUMMARY") == pytest.approx([0.16 / 3, 0.5, None, 0.04, 0.16 / 3])
    assert "Significant: 3 of 4, where chance alone would give about 0.20. " in merged["FINDING"]
    assert "After allowing for the number of tests: 1." in merged["FINDING"]


@settings(max_examples=15)
@given(st.lists(st.tuples(st.floats(0, 1), st.sets(st.integers(0, 3), min_size=1)), min_size=1, max_size=12))
def test_any_dealing_of_the_rows_gives_the_same(rows):
    """Each row has a p-value, and the parts that hold it."""
    dealt = ([index for index, row in enumerate(rows) if each in row[1]][::-1] for each in range(4))
    parts = [typed(region=[f"r{i}" for i in own], p_value=[rows[i][0] for i in own]) for own in dealt if own]
    merged, ranked = merge(*parts), sorted(p for p, _ in rows)
    expected = [min(q * len(rows) / rank for rank, q in enumerate(ranked, 1) if q >= p) for p, _ in rows]
    assert merged.column("region", "SUMMARY") == [f"r{index}" for index in range(len(rows))]
    assert merged.column("q_value", "SUMMARY") == pytest.approx(expected)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "xlsx"])
def test_a_part_may_be_in_any_format_and_repeat_another(suffix, tmp_path):
    file = part(1, 2, SUMMARY=str(tmp_path / f"part.{suffix}"))
    merged = merge(part(0), file, part(1), REPORT="TEMPORARY_OUTPUT")
    assert merged.rows("SUMMARY") == [pytest.approx(row) for row in merge(part(0, 1, 2)).rows("SUMMARY")]
    assert "Rows that repeat another, and count once: 1." in merged.report_text
    assert MARKUP[0] not in merged.html


def test_parts_in_another_crs_are_brought_into_that_of_the_first():
    shapes = merge(part(0), reprojected(part(1), "EPSG:4326")).geometries("SUMMARY")
    assert shapes[1].bounds == pytest.approx((SIDE, 0, 2 * SIDE, SIDE), abs=1e-3)


def test_missing_regions_open_the_finding():
    merged = merge(part(0), STUDY_AREA=square(0, 1, 2), REGION_FIELD="name", REPORT="TEMPORARY_OUTPUT")
    assert merged["FINDING"].startswith(f"Regions that are missing: 2 of 3 ({MARKUP[1]}, {MARKUP[2]}).")
    assert merged["FINDING"] in merged.report_text
    assert (merged["MISSING"], merged["UNITS"]) == (2, 1)
    assert MARKUP[1] in merged.warnings

    complete = merge(part(0), part(1), STUDY_AREA=square(0, 1), REGION_FIELD="name")
    assert (complete["MISSING"], complete.warnings) == (0, "")
    unknown = merge(part(0))
    assert unknown["MISSING"] is None
    assert "a missing part goes unnoticed" in unknown.log


def test_a_study_area_that_does_not_fit():
    assert f"merged too: {MARKUP[1]}" in merge(part(0, 1), STUDY_AREA=square(0), REGION_FIELD="name").warnings
    assert "Choose the region field" in refusal(part(0), STUDY_AREA=square(1), REGION_FIELD="name")
    assert "“Region field” is not" in refusal(part(0), STUDY_AREA=square(0))


def test_doubts_are_carried_over():
    merged = merge(typed(doubts=["stray,of_tomorrow", None]))
    assert "1 of them with doubts (a few places lie far from all others; of_tomorrow)" in merged["FINDING"]
    assert merged.column("doubts", "SUMMARY") == ["stray,of_tomorrow", None]


def test_more_simulations_are_advised_only_if_the_usual_number_was_used():
    def report(smallest):
        return merge(typed(p_value=[smallest, *[0.5] * 40]), REPORT="TEMPORARY_OUTPUT").report_text

    assert "as small as their simulations allow" in report(0.002)
    assert "as small as their simulations allow" not in report(0.0018)


def test_parts_with_other_settings_are_noticed():
    assert "different models of chance" in merge(part(0), part(1, BASE=square(1))).warnings
    lenient = part(0, 1, SIGNIFICANCE=1)
    assert "another significance level" in merge(lenient).warnings
    assert merge(lenient, SIGNIFICANCE=1).warnings == ""
    assert "were not copied: remark." in merge(typed(remark=["mine"])).warnings


@pytest.mark.parametrize(
    "names", [("triangleshape", "triangletable"), ("quadratanalysis", "countmodels"), ("gridcells", "gridsettlements")]
)
def test_different_tools_are_refused_even_if_one_has_all_fields_of_the_other(names):
    problem = refusal(*(part(0, name=name) for name in names))
    assert all(f"“{algorithm(name).displayName()}”" in problem for name in names)


def test_a_unit_with_two_results_is_refused(tmp_path):
    files = [part(0, SUMMARY=str(tmp_path / f"{order}.gpkg"), SIMULATIONS=order) for order in (9, 19)]
    assert all(text in refusal(*files) for text in (MARKUP[0], *files, "different figures"))
    assert "with a region field" in refusal(part(0, REGION_FIELD=None), part(1, REGION_FIELD=None))


@pytest.mark.parametrize(
    ("field", "value"), [("p_value", 1.5), ("p_value", "small"), ("n", None), ("n", 2.5), ("n", -1), ("status", " ")]
)
def test_impossible_values_are_refused(field, value):
    assert f"in the field “{field}”" in refusal(typed(**{field: [value]}))


def test_what_is_no_summary_is_refused(tmp_path):
    assert "“Summaries” is needed" in refusal()
    assert "is not a summary" in refusal(towns())
    (tmp_path / "cut.gpkg").write_bytes(b"SQLite")
    for name in ("cut.gpkg", "absent.gpkg"):
        assert f"{name}” cannot be opened" in refusal(part(0), str(tmp_path / name))
    old, empty = part(0), part(1)
    old.dataProvider().deleteAttributes([old.fields().lookupField("p_global")])
    old.updateFields()
    assert "lacks these fields: p_global" in refusal(old)
    empty.setSubsetString("n < 0")
    assert "has no rows" in refusal(empty)


def test_no_part_is_overwritten(tmp_path):
    file = part(0, SUMMARY=str(tmp_path / "part.gpkg"))
    before, context = Path(file).read_bytes(), QgsProcessingContext()
    assert "would be lost" in refusal(part(1), file, SUMMARY=file)
    opened = run("native:renamelayer", INPUT=file, NAME="open", context=context).layer()
    assert "would be lost" in refusal(opened, SUMMARY=file, context=context)
    assert Path(file).read_bytes() == before


def test_more_files_than_may_be_open(tmp_path):
    file = part(0, SUMMARY=str(tmp_path / "part.gpkg"))
    files = [shutil.copy(file, str(tmp_path / f"{index}.gpkg")) for index in range(60)]
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (len(list(Path("/proc/self/fd").iterdir())) + 30, limits[1]))
    try:
        assert "count once: 59." in merge(*files).log
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, limits)


def test_a_model_merges_the_summaries_of_its_steps():
    model, source = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    context, steps = QgsProcessingContext(), {}
    layers = [towns(town_positions(60, 2)), square(0), square(1)]
    context.temporaryLayerStore().addMapLayers(layers)
    for name, area in zip("ab", layers[1:]):
        values = {"INPUT": layers[0].id(), "STUDY_AREA": area.id(), "REGION_FIELD": "name"}
        steps[name] = "thiessenpolygons", {key: [source.fromStaticValue(value)] for key, value in values.items()}
    steps["all"] = "mergesummaries", {"INPUTS": [source.fromChildOutput(name, "SUMMARY") for name in "ab"]}
    for name, (tool, parameters) in steps.items():
        step = QgsProcessingModelChildAlgorithm(f"settlement:{tool}")
        step.setChildId(name)
        for key, sources in parameters.items():
            step.addParameterSources(key, sources)
        model.addChildAlgorithm(step)
    results, _ = model.run({}, context, Log(), catchExceptions=False)
    assert results["CHILD_RESULTS"]["all"]["UNITS"] == 2
