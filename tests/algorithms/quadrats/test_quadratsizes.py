import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

from helpers.data import scatter
from helpers.processing import point_layer, polygon_layer, run
from helpers.quadrats import helsinki

SQUARE = box(0, 0, 1000, 1000)


def scan(*outputs, **settings):
    layers = {"INPUT": point_layer(scatter(SQUARE, 200, seed=1)), "STUDY_AREA": polygon_layer([SQUARE])}
    return run("quadratsizes", *outputs, **layers, **settings)


def test_helsinki_is_uneven_at_every_scale():
    result = run("quadratsizes", "SCAN", "REPORT", **helsinki("restaurant"), SIZES="200; 100; 900", SHIFTS=2)
    rows = result.rows("SCAN")
    assert [(row["size"], row["shift"]) for row in rows] == [(size, j) for size in (100, 200, 900) for j in (0, 1)]
    assert [rows[0][key] for key in ("cells", "vmr", "geary_c", "geary_z")] == pytest.approx(
        [135, 4.051650, 0.648122, 4.587538]
    )
    assert (rows[-1]["vmr"], rows[-1]["status"][:13], result["BEST_SIZE"]) == (None, "Too few cells", None)
    for words in ("uneven at every scale", "Poisson fits at no size", "exploration", "apparent contagion"):
        assert words in result.report_text


def test_a_random_pattern_keeps_the_usual_size_on_the_default_ladder():
    result = scan("SCAN", "REPORT", SIMULATIONS=0)
    assert (len(result.rows("SCAN")), result["BEST_SIZE"]) == (44, pytest.approx(100))
    for words in ("Cells of 100 m suit", "Poisson fits at every size", "goes by the classic p-values"):
        assert words in result.report_text


def test_sizes_with_too_few_cells_to_pass():
    assert "No size gives 20 cells" in scan("REPORT", SIZES="300", SHIFTS=1).report_text


@pytest.mark.parametrize(
    ("sizes", "message"), [("0.01; 100", "5,000,000"), ("600; 900", "Too few cells"), ("0; 5", "more than 0")]
)
def test_bad_sizes(sizes, message):
    with pytest.raises(QgsProcessingException, match=message):
        scan(SIZES=sizes)
