"""How outputs arrive in the project: their names, aliases, styles and order."""

import numpy as np
import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
    QgsSymbol,
)
from qgis.PyQt.QtCore import QCoreApplication, QSize
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box

from helpers.data import SAMPLES
from helpers.jobs import (
    JOBS,
    MARKUP,
    SIDE,
    WITH_REGIONS,
    algorithm,
    detours,
    layer_keys,
    run_job,
    squares,
    town_positions,
    towns,
)
from helpers.processing import make_layer, point_layer, polygon_layer, run
from settlement_patterns.algorithms.declaring import Categories, Diverging, Graduated
from settlement_patterns.algorithms.host.compat import is_null
from settlement_patterns.algorithms.loading.renderers import renderer

RED, WHITE, BLUE, GREY = "#b2182b", "#f7f7f7", "#2166ac", "#6e6e6e"
pytestmark = pytest.mark.usefixtures("project")


def opened(*keys, destination="TEMPORARY_OUTPUT"):
    """The settings for outputs that are to be opened after the run."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return {"context": context, **{k: QgsProcessingOutputLayerDefinition(destination, context.project()) for k in keys}}


def load(result, order=list):
    """Add the layers to the project, each on top, as Processing does. They are returned by their output's key."""
    layers, context = {}, result.context
    for key in order([key for key, value in result.values.items() if context.willLoadLayerOnCompletion(str(value))]):
        layers[key] = layer = result.layer(key)
        details = context.layerToLoadOnCompletionDetails(result[key])
        details.setOutputLayerName(layer)
        context.project().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer), False)
        context.project().layerTreeRoot().insertLayer(0, layer)
        details.postProcessor().postProcessLayer(layer, context, result.feedback)
    QCoreApplication.processEvents()
    return layers


def loaded(name, key="OUTPUT", **settings):
    return load(run_job(name, **opened(key), **settings))[key]


def legend(renderer):
    return {item.label(): item.symbol().color().name() for item in renderer.legendSymbolItems()}


def colour_at(layer, value):
    return layer.renderer().symbolForValue(value).color().name()


def drawn_as(layer):
    """For each feature, the entries of the legend that draw it."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    entries = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context) if renderer.willRenderFeature(feature, context) else ()
        found.append([entries[key] for key in keys if key in entries])
    renderer.stopRender(context)
    return found


def styled_field(layer):
    used = layer.renderer().usedAttributes(QgsRenderContext()) - {"used", "edge_cell"}
    (name,) = used
    return name


def check_every_row_is_drawn(layer):
    field = styled_field(layer)
    for feature, entries in zip(layer.getFeatures(), drawn_as(layer)):
        assert len(entries) == 1
        assert (entries == ["no result"]) == is_null(feature[field])
    assert legend(layer.renderer()).get("no result", GREY) == GREY


@pytest.mark.parametrize("name", [name for name in JOBS if name != "densityfrommean"])
def test_every_layer_has_a_name_aliases_and_a_class_for_each_row(name):
    """The third square has one place, and the fourth none. Another place lies outside."""
    points = np.vstack([town_positions(40, 2), [(25_000, 5000), (5000, 12_000)]])
    regions = polygon_layer([box(SIDE * i, 0, SIDE * (i + 1), SIDE) for i in range(4)], name=[*MARKUP, "empty"])
    inputs = {"INPUT": towns(points), "STUDY_AREA": regions, "REGION_FIELD": "name"}
    if "STRUCTURES" in layer_keys(name):
        inputs |= detours(points)
    if name == "gridgradient":
        inputs["CENTRES"] = point_layer([(5000, 5000), (15_000, 5000), (35_000, 5000)], name=MARKUP)
    keys = [*layer_keys(name), *(["PROBLEMS"] if name in WITH_REGIONS else [])]
    layers = load(run_job(name, **opened(*keys), **inputs))
    assert sorted(layers) == sorted(keys)
    assert len({layer.name() for layer in layers.values()} - {"Summary"}) == len(layers)
    for key, layer in layers.items():
        assert {field.name() for field in layer.fields() if not field.alias()} <= set(inputs["INPUT"].fields().names())
        if layer.isSpatial() and layer.featureCount() and key != "CENTRE_POINTS":
            assert layer.name().endswith(f" · {layer.fields().field(styled_field(layer)).alias()}")
            check_every_row_is_drawn(layer)
    if name in WITH_REGIONS:
        assert ["no result"] in drawn_as(layers["SUMMARY"])


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_file_has_its_rows_without_a_result_drawn_too(tmp_path, suffix):
    settings = opened("OUTPUT", destination=str(tmp_path / f"places.{suffix}"))
    layer = load(run_job("nearestneighbours", INPUT=towns(town_positions(40, 2)), **settings))["OUTPUT"]
    check_every_row_is_drawn(layer)
    assert drawn_as(layer).count(["no result"]) == 40


def styled(style, shapes, values):
    layer = make_layer(shapes[0].geom_type, shapes, **{style.key: values})
    layer.setRenderer(renderer(style, layer, {style.key: style.key}, {}))
    return layer


def test_with_gaps_a_value_on_a_limit_stays_in_its_class_and_a_later_one_beyond_them_is_drawn():
    layer = styled(Graduated('it\'s "x"', (-1e-7, 2)), [Point(0, 0)] * 5, [-3.0, -1e-7, 2.0, 2.1, None])
    first, second, third, _ = legend(layer.renderer())
    assert drawn_as(layer) == [[first], [first], [second], [third], ["no result"]]
    layer.dataProvider().changeAttributeValues({1: {0: 99.0}})
    assert drawn_as(layer)[0] == ["no result"]


def test_categories_beyond_the_legends_room_are_drawn():
    layer = styled(Categories("part"), [Point(0, 0)] * 202, [*range(201), None])
    classes, context = layer.renderer(), QgsRenderContext()
    classes.startRender(context, layer.fields())
    colours = [classes.symbolForFeature(feature, context).color().name() for feature in layer.getFeatures()]
    classes.stopRender(context)
    assert [row for row, colour in enumerate(colours) if colour == GREY] == [200, 201]
    assert legend(classes)["other, or no result"] == GREY


@pytest.mark.parametrize("shape", [Point(0, 0), LineString([(-9, 0), (9, 0)]), box(-9, -9, 9, 9)], ids=str)
@pytest.mark.parametrize("style", [Graduated("x"), Diverging("x"), Categories("x")], ids=lambda s: type(s).__name__)
@pytest.mark.parametrize("other", [1, None])
def test_a_row_without_a_result_is_grey_on_the_map(shape, style, other):
    layer, settings = styled(style, [shape, translate(shape, 1000)], [None, other]), QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(QgsRectangle(-5, -5, 5, 5))
    settings.setOutputSize(QSize(30, 30))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    pixels = {image.pixelColor(x, y).getRgb()[:3] for x, y in np.ndindex(30, 30)}
    assert all(red == green == blue for red, green, blue in pixels)
    assert min(pixels)[0] < 160


def test_triangles_by_shape_and_cells_by_sides():
    triangles, cells = loaded("triangleshape").renderer(), loaded("thiessenpolygons").renderer()
    assert (triangles.classAttribute(), cells.classAttribute()) == ("angle_min", "sides")
    assert list(legend(triangles)) == ["≤ 10", "10 – 20", "20 – 30", "30 – 40", "40 – 50", "> 50"]
    assert list(legend(cells)) == ["≤ 4", "5", "6", "7", "≥ 8"]
    assert cells.symbolForValue(6).color().name() == legend(cells)["6"] == WHITE


@pytest.mark.parametrize(
    ("name", "field", "centre"),
    [
        ("nearestneighbours", "d_star", 1),
        ("centrality", "t_k", 1),
        ("ranksize", "residual", 0),
        ("flowshift", "net", 0),
    ],
)
def test_colours_diverge_around_the_neutral_value(name, field, centre):
    layer = loaded(name)
    assert layer.renderer().classAttribute() == field
    assert colour_at(layer, centre) == WHITE
    assert list(legend(layer.renderer()).values())[::3] == [RED, WHITE, BLUE]


def test_a_ratio_has_no_negative_classes():
    layer = point_layer(town_positions(3), ratio=[0.0, 1.0, 9.0])
    assert next(iter(legend(renderer(Diverging("ratio", 1), layer, {"ratio": "ratio"}, {})))) == "≤ 0.25"


def test_each_count_is_in_the_class_whose_label_names_it():
    renderer = loaded("quadratanalysis", SIZE=1000).renderer()
    assert renderer.classAttribute() == "count"
    assert next(iter(legend(renderer))) == "0"
    for label, colour in legend(renderer).items():
        ends = [int(word) for word in label.split() if word.isdigit()]
        assert {renderer.symbolForValue(count).color().name() for count in ends} == {colour}


def test_one_value_gets_one_class():
    layer = point_layer(town_positions(2), slope=[0.87654, 0.87654])
    assert list(legend(renderer(Graduated("slope"), layer, {"slope": "slope"}, {}))) == ["0.877"]


def test_summaries_by_verdict():
    """A grid in the first square, a tight cluster in the second, and nothing in the third."""
    grid = 1000 + 2000 * np.indices((5, 5)).reshape(2, -1).T
    inputs = {"INPUT": towns(np.vstack([grid, grid / 50 + (15_000, 5000)])), "STUDY_AREA": squares(3)}
    layer = loaded("nearestneighbours", "SUMMARY", REGION_FIELD="name", SIMULATIONS=39, **inputs)
    assert legend(layer.renderer()) == {"clustered": "#d55e00", "regular": "#0072b2", "no result": GREY}
    assert drawn_as(layer) == [["regular"], ["clustered"], ["no result"]]


def test_a_summary_without_a_verdict_is_grey():
    assert legend(loaded("nearestneighbours", "SUMMARY", SIMULATIONS=0).renderer()) == {"no result": GREY}


@pytest.mark.parametrize("order", [list, reversed])
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("triangleshape", ["towns", "OUTPUT", "SUMMARY", "land"]),
        ("sizespacing", ["OUTPUT", "towns", "LINKS", "SUMMARY", "land"]),
    ],
)
def test_no_result_hides_another_or_the_places(project, name, expected, order):
    layers = {"land": squares(), "towns": towns()}
    for layer in layers.values():
        project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
    layers.update(load(run_job(name, **opened(*(key for key in expected if key.isupper()))), order))
    assert project.layerTreeRoot().findLayerIds() == [layers[key].id() for key in expected]
    assert project.count() == len(expected)
    assert all(symbol.color().alphaF() < 0.1 for symbol in layers["SUMMARY"].renderer().symbols(QgsRenderContext()))


def test_a_layer_is_named_after_its_only_region():
    assert loaded("thiessenpolygons", REGION_FIELD="name").name() == f"{MARKUP[0]} – Thiessen polygons · Sides"


def test_a_name_that_the_user_gave_stays():
    settings = opened("OUTPUT")
    settings["OUTPUT"].destinationName = "Mine"
    assert load(run_job("thiessenpolygons", **settings))["OUTPUT"].name() == "Mine"


def test_a_file_is_styled_too(tmp_path):
    in_file = load(run_job("thiessenpolygons", **opened("OUTPUT", destination=str(tmp_path / "cells.gpkg"))))["OUTPUT"]
    assert in_file.renderer().classAttribute() == "sides"


def test_the_style_follows_a_field_that_was_renamed():
    layer = loaded("nearestneighbours", INPUT=towns(d_star=["old"] * 80))
    assert layer.renderer().classAttribute() == "d_star_2"
    assert layer.fields().field("d_star").alias() == ""


@pytest.mark.parametrize(
    ("name", "clash", "faded"),
    [("thiessenpolygons", "edge_cell", {0: 100, 1: 25}), ("triangleshape", None, {0: 25, 1: 100})],
)
def test_what_is_faded_follows_our_field_and_not_the_inputs(name, clash, faded):
    layer = loaded(name, INPUT=towns(**({clash: [1] * 80} if clash else {})))
    opacity = (
        layer.renderer()
        .symbols(QgsRenderContext())[0]
        .dataDefinedProperties()
        .property(QgsSymbol.Property.PropertyOpacity)
    )
    context, found = layer.createExpressionContext(), set()
    for feature in layer.getFeatures():
        context.setFeature(feature)
        found.add((feature["edge_cel_2" if clash else "used"], opacity.value(context)[0]))
    assert found == set(faded.items())


def test_a_models_files_are_loaded_from_their_place_and_styled(tmp_path):
    settings = opened("QUADRATS", destination=str(tmp_path / "cells.gpkg"))
    result = run("quadratstudy", INPUT=towns(), STUDY_AREA=squares(), SIMULATIONS=9, SIZES="1900", **settings)
    assert list(result.context.layersToLoadOnCompletion()) == [str(tmp_path / "cells.gpkg")]
    assert load(result)["QUADRATS"].renderer().classAttribute() == "count"


@pytest.mark.parametrize(
    ("name", "settings", "fields"),
    [
        ("settlementprofile", {"POPULATION_FIELD": "people"}, {"PROFILE": "verdict"}),
        ("quadratstudy", {"SIZES": "1900"}, {"QUADRATS": "count", "SUMMARY": "verdict"}),
        ("travelcentrality", {"ID_FIELD": "code"}, {"PLACES": "t_k"}),
    ],
)
def test_the_layers_of_a_model_are_styled_too(name, settings, fields):
    layers = load(run(name, INPUT=towns(), STUDY_AREA=squares(), SIMULATIONS=9, **settings, **opened(*fields)))
    assert {key: layer.renderer().classAttribute() for key, layer in layers.items()} == fields
    assert all(layers[key].fields().field(field).alias() for key, field in fields.items())


def test_roads_are_coloured_by_their_centre_and_faults_by_their_kind(project):
    layers = load(run_job("catchments", ID_FIELD="code", **opened("ROADS", "NETWORK_PROBLEMS")))
    assert layers["ROADS"].renderer().classAttribute() == "centre_id"
    assert [each.label() for each in layers["NETWORK_PROBLEMS"].renderer().categories()] == ["loose end"]


def test_the_default_sample_is_iowa_with_its_towns_on_top(project):
    load(run("sampledata", **opened()), reversed)
    top, *others = (node.layer() for node in project.layerTreeRoot().findLayers())
    assert (top.name(), top.featureCount()) == ("iowa_towns", 456)
    assert {layer.name(): layer.featureCount() for layer in others} == {"iowa": 1, "iowa_counties": 99}


def test_all_samples_are_copies():
    layers = load(run("sampledata", SAMPLE=0, **opened()))
    assert list(layers) == sorted(output.name() for output in algorithm("sampledata").outputDefinitions())
    assert [layer.featureCount() for layer in layers.values()] == [30, 2, 648, 1, 1222, 2267, 1, 99, 456, 63]
    assert not any(str(SAMPLES) in layer.source() for layer in layers.values())
