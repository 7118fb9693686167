"""The folder of figures, and what the report offers to be taken into a paper."""

import base64
import csv
import io
import re
import zipfile

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.spatial.distance import cdist
from shapely.geometry import box

from helpers.figures import one, sheet, words
from helpers.jobs import JOBS, MARKUP, SIDE, WITH_REPORT, algorithm, run_job, town_columns, town_positions, towns
from helpers.processing import Log, point_layer, polygon_layer, reprojected, run
from settlement_patterns.algorithms.report.links import download_links
from settlement_patterns.algorithms.report.methods import _in_text
from settlement_patterns.algorithms.report.sheet import to_csv


def numbers(rows, title):
    """Of the column whose title starts so."""
    key = next(key for key in rows[0] if key.startswith(title))
    return np.array([float(row[key]) for row in rows])


def in_regions(names, folder, **settings):
    areas = polygon_layer([box(SIDE * i, 0, SIDE * (i + 1), SIDE) for i in range(len(names))], name=names)
    places = point_layer(town_positions(12, len(names)))
    given = {"STUDY_AREA": areas, "REGION_FIELD": "name", "SIMULATIONS": 0, "FIGURES": str(folder)}
    return run("nearestneighbours", INPUT=places, **given, **settings)


def test_the_tools_with_a_report_offer_figures_but_make_none_unasked():
    offered = {name: algorithm(name).parameterDefinition("FIGURES") for name in (*JOBS, "mergesummaries")}
    assert [name for name, each in offered.items() if each] == [*WITH_REPORT, "mergesummaries"]
    assert not any(each.createByDefault() for each in offered.values() if each)


def test_a_map_lists_its_places_in_the_crs_of_the_layer(tmp_path):
    points, names = town_positions(), [f"Town {index}" for index in range(80)]
    layer = reprojected(towns(points + 500_000, name=names), "EPSG:4326")
    run("nearestneighbours", INPUT=layer, SIMULATIONS=0, FIGURES=str(tmp_path))
    rows = sorted(sheet(tmp_path, "*the-places"), key=lambda row: names.index(row["Name"]))
    given = np.array([list(feature.geometry().asPoint()) for feature in layer.getFeatures()])
    assert np.column_stack([numbers(rows, "x ("), numbers(rows, "y (")]) == pytest.approx(given, abs=1e-8)


def test_a_histogram_lists_its_classes(tmp_path):
    run_job("nearestneighbours", ORDER=1, SIMULATIONS=19, FIGURES=str(tmp_path))
    points, title = town_positions(), "Distance to the nearest neighbour (m)"
    nearest = np.sort(cdist(points, points))[:, 1]
    rows = sheet(tmp_path, "*distance-to*", "Observed")
    edges = [*numbers(rows, f"{title}: from"), np.inf]
    assert numbers(rows, "Places").tolist() == np.histogram(nearest, edges)[0].tolist()
    assert numbers(sheet(tmp_path, "*against-chance", "By chance"), "Simulations").sum() == 19


def test_a_curve_lists_its_points():
    rows = sheet(run_job("ranksize", "FIGURES")["FIGURES"], "*size-against-rank", "Observed")
    assert numbers(rows, "Rank").tolist() == list(range(1, 81))
    assert numbers(rows, "Size").tolist() == sorted(town_columns(80)["people"], reverse=True)


def test_wide_classes_of_counts_list_their_limits(tmp_path):
    counts = np.arange(80) ** 2 // 20
    run_job("countmodels", INPUT=towns(shops=counts), FIGURES=str(tmp_path))
    rows = sheet(tmp_path, "*frequencies", "Observed")
    limits = zip(numbers(rows, "Count: from"), numbers(rows, "Count: to"))
    assert numbers(rows, "Cells").tolist() == [((counts >= low) & (counts <= high)).sum() for low, high in limits]


def test_a_matrix_lists_each_pair_by_its_full_names(tmp_path):
    """Pairs 10 m apart: a–a, b–b, a–b. Of the neighbours of a, 2/3 are a, against 14 of the 29 other places."""
    kinds = ["a" * 40, "=b"]
    points = [(1000 * pair + 30_000 * copy, 10 * end) for copy in range(5) for pair in range(3) for end in range(2)]
    layer = point_layer(points, trade=[kinds[k] for k in (0, 0, 1, 1, 0, 1)] * 5)
    run("colocation", INPUT=layer, CATEGORY_FIELD="trade", SIMULATIONS=0, FIGURES=str(tmp_path))
    found = {(row["Row"], row["Column"]): float(row["Colocation quotient"]) for row in sheet(tmp_path, "*pairs-of*")}
    assert found[kinds[0], kinds[0]] == pytest.approx((2 / 3) / (14 / 29))
    assert found[kinds[0], "'=b"] == pytest.approx((1 / 3) / (15 / 29))


def test_intervals_run_from_low_to_high():
    rows = sheet(run_job("distancetests", "FIGURES")["FIGURES"], "*against-chance", "By chance")
    title = "Standard deviations from chance"
    assert all(numbers(rows, f"{title}: from") < numbers(rows, f"{title}: to"))


@pytest.mark.parametrize(
    ("text", "stored"),
    [
        *(
            (text, f"'{text}")
            for text in ("=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\tx", "\uff1d1", "01001", "1-2", "1e5")
        ),
        *((text, text) for text in ("Aix-en-Provence", 'a, "b"\nc', "1001", "10 Downing Street", "Ærø")),
        ("x;=1+1", "x;'=1+1"),
    ],
)
def test_text_stays_text_in_a_spreadsheet(text, stored):
    content = to_csv({"name": text, "x": "x"}, [{"name": np.array([text], object), "x": np.array([-0.5])}])
    assert list(csv.reader(io.StringIO(content.decode("utf-8-sig")))) == [[stored, "x"], [stored, "-0.5"]]


def test_no_name_of_a_region_leaves_the_folder_or_takes_the_files_of_another(tmp_path):
    names = ["../../up", "..\\..\\up", "/up", "Ost", "OST", "a b", "a-b", "é" * 200 + "1", "é" * 200 + "2", "?"]
    folder = tmp_path / "one" / "two" / "figures"
    in_regions(names, folder)
    files = [file for file in tmp_path.rglob("*") if file.is_file()]
    assert {file.parent for file in files} == {folder}
    assert len({file.name.casefold() for file in files}) == 3 * (2 + 2 * len(names))
    assert all(re.fullmatch(r"[\w~-]{1,120}\.\w{3}", file.name) for file in files)
    squares = [numbers(sheet(folder, file.stem), "x (")[0] // SIDE for file in folder.glob("*the-places.csv")]
    assert sorted(squares) == list(range(len(names)))


def test_runs_can_share_a_folder_and_leave_its_other_files_alone(tmp_path):
    (tmp_path / "thesis.odt").write_text("mine")
    in_regions(["a/b"], tmp_path)
    first = {file: file.read_bytes() for file in tmp_path.iterdir()}
    in_regions(["a:b"], tmp_path)
    assert len(list(tmp_path.iterdir())) == 2 * len(first) - 1
    in_regions(["a/b"], tmp_path)
    assert {file: file.read_bytes() for file in first} == first


def test_a_file_is_no_folder(tmp_path):
    (tmp_path / "taken").write_text("mine")
    with pytest.raises(QgsProcessingException, match="taken"):
        run_job("ranksize", FIGURES=str(tmp_path / "taken"))
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_a_figure_never_replaces_an_input(tmp_path):
    table = tmp_path / "triangletable_1-shape-a.csv"
    table.write_text(text := "first,second\n" + "".join(f"{30 + k},{70 - k / 2}\n" for k in range(30)))
    with pytest.raises(QgsProcessingException, match=r"“Table of triangles” .* would be lost"):
        run_job("triangletable", INPUT=str(table), SIMULATIONS=0, FIGURES=str(tmp_path))
    assert [file.read_text() for file in tmp_path.iterdir()] == [text]


def test_a_run_that_is_cancelled_among_its_figures_leaves_none(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda _: any(tmp_path.rglob("*.png")) and log.cancel())
    with pytest.raises(QgsProcessingException, match=r"(?i)cancel"):
        run_job("triangleshape", feedback=log, FIGURES=str(tmp_path))
    assert list(tmp_path.iterdir()) == []


def test_letters_that_a_png_cannot_show_are_told(tmp_path):
    assert "PNG files cannot show" in in_regions(["京都", "Kyoto"], tmp_path / "a").warnings
    assert "京都" in words(one(tmp_path / "a", "nearestneighbours_1-*.svg").read_bytes())
    assert "PNG" not in in_regions(["Αθήνα", "Łódź"], tmp_path / "b").warnings


def test_a_map_has_a_scale_bar_a_legend_and_names(tmp_path):
    """The square is 10 km wide, and the bar the round length below a quarter of that."""
    names = [f"Town {index}" for index in range(80)]
    run_job("centrality", INPUT=towns(name=names), FIGURES=str(tmp_path))
    shown = words(one(tmp_path, "*the-places.svg").read_bytes())
    assert {"2 km", "Study area", "Centre", names[np.argmax(town_columns(80)["people"])]} <= set(shown)
    assert 3 <= len(set(shown) & set(names)) <= 5


def test_names_that_look_like_markup_are_drawn_as_they_are(tmp_path):
    in_regions(MARKUP, tmp_path)
    shown = words(one(tmp_path, "nearestneighbours_1-*.svg").read_bytes())
    assert set(MARKUP) <= {word.lstrip("\u200b") for word in shown}  # An invisible space guards a leading underscore.


def test_links_are_zipped_or_left_out_when_the_page_has_no_room():
    files = [("a.svg", b"a" * 9000), ("b.svg", b"b" * 9000)]
    assert [link.name for link in download_links(files, 30_000)] == ["a.svg", "b.svg"]
    first, second = download_links(files, 300)
    assert second is None
    assert zipfile.ZipFile(io.BytesIO(base64.b64decode(first.address.partition(",")[2]))).read("a.svg") == files[0][1]


def test_the_methods_paragraph_tells_what_this_run_did():
    text = run("nearestneighbours", "REPORT", INPUT=towns(), SIMULATIONS=39, SEED=7, SIGNIFICANCE=0.1).report_text
    assert "one click selects the paragraph" in text
    paragraph = text[text.index("The analysis was made with") :]
    for phrase in (
        "Clark and Evans (1954)",
        "convex hull",
        "was 39, and the random seed 7",
        "level was 10%",
        "Ecology",
    ):
        assert phrase in paragraph


@pytest.mark.parametrize("name", WITH_REPORT)
def test_every_reference_can_be_cited_by_surname_and_year(name):
    for citation in algorithm(name).tool.report.citations:
        assert re.fullmatch(r"[^.,()]+( et al\.)? \(\d{4}\w?\)", _in_text(citation)), citation
