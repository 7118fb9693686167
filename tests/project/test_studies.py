"""The worked studies and the tutorial: their steps run as the pages word them, and give what the pages quote."""

import math
import re

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QImage

from helpers.data import ROOT
from helpers.processing import run, sample_layer


class Study:
    def __init__(self, name):
        text = (ROOT / "docs" / f"study-{name}.md").read_text(encoding="utf-8").replace("\\*", "∗")
        self.introduction, steps, results = re.split(r"\n## (?:Steps|What the reports say)\n", text)
        self._steps = [_one_line(step) for step in re.split(r"\n\d\. ", steps)[1:]]
        self._results = _one_line(results.replace("\n> ", "\n").replace("∗", "*").replace("−", "-"))

    def run(self, number, name, *outputs, **replaced):
        """The step must name this tool, and its settings by their labels."""
        algorithm = QgsApplication.processingRegistry().algorithmById(f"settlement:{name}")
        title, settings = self._steps[number - 1].split(": ", 1)
        assert title.strip("*").replace("∗", "*") == algorithm.displayName()
        inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
        definitions = {each.description(): each for each in inputs}
        parameters = {}
        for label, value in re.findall(r"\*\*(.+?)\*\*(?: `(.+?)`)?", settings):
            definition = definitions[label]
            parameters[definition.name()] = sample_layer(value) if definition.type() == "source" else value or True
        result = run(name, "SUMMARY", *outputs, **{**parameters, **replaced})
        assert not any(result.column("doubts", "SUMMARY"))
        return result

    def says(self, *phrases, given=()):
        """Each phrase is on the page, and no other figure but those that are `given` rather than found."""
        assert [phrase for phrase in (*phrases, *given) if phrase not in self._results] == []
        rest = self._results
        for phrase in sorted((*phrases, *given), key=len, reverse=True):
            rest = rest.replace(phrase, " ")
        assert re.findall(r".{0,20}\d.{0,20}", rest) == []


def _one_line(text):
    return " ".join(text.split())


def _row(*cells):
    return "| " + " | ".join(map(str, cells)) + " |"


def _p(value):
    return "< 0.001" if value < 0.001 else f"{value:.3f}"


def _by_group(result):
    return {row["category"]: row for row in result.rows("SUMMARY")}


def test_the_towns_of_iowa():
    study = Study("towns")
    near, shape = study.run(1, "nearestneighbours"), study.run(2, "triangleshape")
    classes = study.run(3, "sizespacing", "CLASSES").rows("CLASSES")
    sizes, first = study.run(4, "ranksize"), study.run(5, "ranksize")
    higher = {row["min_size"]: study.run(5, "ranksize", MIN_SIZE=row["min_size"]) for row in classes[1:]}
    tipped = study.run(3, "sizespacing", "CLASSES", SEED=3).rows("CLASSES")[1]

    assert near["VERDICT"] == shape["VERDICT"] == "regular"
    assert [row["verdict"] for row in classes] == ["regular", "regular", "random", "random"]
    assert classes[1]["p_adjust"] < 0.05 < tipped["p_adjust"]
    assert min(first["P_FIT"], *(row["p_label"] for row in classes)) > 0.05
    assert min(fit[key] for fit in higher.values() for key in ("P_VALUE", "P_FIT")) > 0.05
    smallest = min(town["population"] for town in sample_layer("iowa_towns").getFeatures())
    assert 500 <= smallest < 510
    kilometres = near["MEAN_DIST"] / 1000
    study.says(
        f"is {near['D_STAR_ADJ']:.2f}, where chance",
        f"averages {shape['MEAN_MIN']:.1f}°, far nearer to the {math.degrees(27 / (16 * math.pi)):.1f}°",
        *(
            _row(
                f"{row['min_size']:,.0f}",
                row["n"],
                f"{row['mean_dist'] / 1000:.1f} km",
                f"{row['d_star_adj']:.2f}",
                f"{row['p_adjust']:.3f}",
                f"{row['p_label']:.3f}",
            )
            for row in classes
        ),
        f"R² of {sizes['R2']:.2f}",
        *(
            _row(f"{least:,.0f}", f"{fit['NU_TESTED']:.2f}", _p(fit["P_FIT"]), _p(fit["P_VALUE"]))
            for least, fit in {500: sizes, 1000: first, **higher}.items()
        ),
        f"Iowa's {near['N']} towns of 500 people",
        f"{kilometres:.1f} km away, against {kilometres / near['D_STAR_ADJ']:.1f} km",
        f"D* = {near['D_STAR_ADJ']:.2f}, two-sided p = {near['P_VALUE']:.3f}",
        f"κ = {shape['KAPPA']:.2f}, p = {shape['P_VALUE']:.3f}",
        f"the {classes[2]['n']} towns of {classes[2]['min_size']:,.0f} or more",
        f"fits all sizes (p = {sizes['P_FIT']:.3f})",
        f"from {classes[0]['min_size']:,.0f} people up",
        f"exponent {first['NU_TESTED']:.2f}, p = {first['P_VALUE']:.3f}",
        f"hold {higher[2500]['N']} towns or fewer",
        given=("than to 60°", "999 random patterns"),
    )


def test_the_shops_of_helsinki():
    study, shops = Study("shops"), sample_layer("helsinki_businesses")
    assert shops.setSubsetString(re.search(r"enter `(.+?)`", study.introduction)[1])
    even, mixed = (_by_group(study.run(step, "nearestneighbours", INPUT=shops)) for step in (1, 2))
    with_offices = _by_group(study.run(2, "nearestneighbours"))
    scan = study.run(3, "clusterscan", "CLUSTERS", INPUT=shops)
    first, second = scan.rows("CLUSTERS")

    def figures(row):
        return f"{row['d_star_adj']:.2f}", f"{row['q_value']:.3f}"

    def found(trades):
        return {trade: row["verdict"] for trade, row in trades.items() if row["q_value"] <= 0.05}

    in_both = {"hair and beauty": "clustered", "clothing and jewellery": "clustered"}
    assert found(mixed) == {**in_both, "other shop": "clustered"}
    assert found(with_offices) == {**in_both, "office": "clustered", "restaurant": "regular"}
    assert len(mixed) == 9
    study.says(
        *(_row(trade, row["n"], *figures(row), *figures(mixed[trade])) for trade, row in even.items()),
        f"evenly spaced (q = {with_offices['restaurant']['q_value']:.3f})",
        f"stand out (q = {with_offices['other shop']['q_value']:.3f})",
        f"all {scan['N']} shops",
        "hair and beauty (D* = {}, q = {})".format(*figures(mixed["hair and beauty"])),
        "clothing and jewellery ({}, q = {})".format(*figures(mixed["clothing and jewellery"])),
        "other shops ({}, q = {})".format(*figures(mixed["other shop"])),
        f"the {mixed['bank']['n']} banks",
        "{cases:.0f} shops within a radius of {radius:.0f} m".format(**first),
        "against {expected:.1f} expected (p = {p_value:.3f})".format(**first),
        "{cases:.0f} within {radius:.0f} m, against {expected:.1f} (p = {p_value:.3f})".format(**second),
        given=("999 random draws", "OpenStreetMap, 2019"),
    )


def test_the_gradient_of_boston():
    study = Study("city")
    fit = study.run(1, "densitygradient", "REPORT")
    cities = _by_group(fit)
    boston, syracuse = cities["Boston"], cities["Syracuse"]
    profile = study.run(2, "gradientprofile", "PROFILE").rows("PROFILE")
    curves = {city: [row for row in profile if row["category"] == city] for city in cities}
    difference = re.search(r"greater in Syracuse than in Boston, by (\S+) \(95% interval (.+?)\)", fit.report_text)

    assert boston["grade"] == syracuse["grade"] == "bad"
    assert [flat["b"] < steep["b"] for flat, steep in zip(curves["Boston"], curves["Syracuse"])] == [True] * 5
    row = "| {category} | {n} | {pop:,.0f} | {b:.3f} ({b_low:.3f} to {b_high:.3f}) | {a:,.0f} | {a_disc:,.0f} |"
    study.says(
        *(f"{row.format(**city)} {city['explained']:.1%} |" for city in cities.values()),
        f"{1 - boston['a_disc'] / boston['a']:.0%} lower",
        _row("Radius", *(f"{step['radius_km']:.0f} km" for step in curves["Boston"])),
        *(_row(city, *(f"{step['b']:.3f}" for step in curve)) for city, curve in curves.items()),
        f"within {boston['radius_km']:.0f} km of each centre",
        f"density halves every {math.log(2) / boston['b']:.1f} km",
        "b = {b:.3f} per km, 95% jackknife interval {b_low:.3f} to {b_high:.3f}".format(**boston),
        f"explains {boston['explained']:.1%}",
        f"it halves every {math.log(2) / syracuse['b']:.1f} km",
        "(b = {b:.3f}, {b_low:.3f} to {b_high:.3f})".format(**syracuse),
        "differ by {} ({})".format(*difference.groups()),
        "Within {radius_km:.0f} km of Boston's".format(**curves["Boston"][1]),
        "a fall (b = {b:.3f}, {b_low:.3f} to {b_high:.3f})".format(**curves["Boston"][1]),
        given=("in about 1970", "in 1980"),
    )


def test_the_tutorial_ends_with_the_files_that_it_names(tmp_path):
    text = _one_line((ROOT / "docs/tutorial.md").read_text(encoding="utf-8"))
    algorithm = QgsApplication.processingRegistry().algorithmById("settlement:triangleshape")
    layers = {"INPUT": "iowa_towns", "STUDY_AREA": "iowa"}
    labels = {each.name(): each.description() for each in algorithm.parameterDefinitions()}
    parameters = {key: sample_layer(name) for key, name in layers.items()}
    result = run("triangleshape", "REPORT", FIGURES=str(tmp_path), **parameters)
    png, svg, csv = (tmp_path / name for name in re.findall(r"`(triangleshape\S+)`", text))
    picture = QImage(str(png))

    assert svg.is_file()
    assert csv.is_file()
    phrases = (
        f"group **{algorithm.group()}** and double-click **{algorithm.displayName()}**",
        *(f"Set **{labels[key]}** to `{name}`" for key, name in layers.items()),
        f"**{labels['FIGURES']}**",
        f"κ of {result['KAPPA']:.2f}, where random towns would have about "
        + re.search(r"κ = \S+ against (\S+);", result["FINDING"])[1],
        f"so p = {result['P_VALUE']:.3f}",
        f"average {result['MEAN_MIN']:.1f}°",
        f"between {result['N']} towns",
        f"{picture.dotsPerMeterX() * 0.0254:.0f} dpi",
        f"width of {1000 * picture.width() / picture.dotsPerMeterX():.0f} mm",
    )
    assert [phrase for phrase in phrases if phrase not in text] == []
