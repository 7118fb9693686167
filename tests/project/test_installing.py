"""Each way of installing gives a plugin, or a library, that works."""

import configparser
import re
import sys
import zipfile
from pathlib import Path

import pytest

from helpers.commands import IOWA, QGIS_PROCESS, Profile, call, copy_checkout, python
from helpers.data import ROOT


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    checkout = copy_checkout(tmp_path_factory.mktemp("checkout"))
    with zipfile.ZipFile(call(checkout / "scripts" / "package").strip()) as opened:
        yield opened


@pytest.fixture(scope="module")
def metadata():
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt")
    return parser["general"]


def check_main_job(profile, plugin, report):
    profile.enable(plugin)
    results = profile.run("triangleshape", SIMULATIONS=19, REPORT=report, **IOWA)
    assert results["KAPPA"] == pytest.approx(3.01510, abs=1e-5)
    assert "<svg" in report.read_text()


def test_the_zip_runs_from_a_new_profile(archive, tmp_path):
    profile = Profile(tmp_path)
    archive.extractall(profile.plugins)
    check_main_job(profile, "settlement_patterns", tmp_path / "report.html")


def test_a_clone_runs_from_a_new_profile_under_any_name(tmp_path):
    profile = Profile(tmp_path)
    copy_checkout(profile.plugins / "settlement-patterns")
    check_main_job(profile, "settlement-patterns", tmp_path / "report.html")
    described = call(QGIS_PROCESS, "--json", "help", "settlement:ranksize", env=profile.environment)
    assert "Rank-size rule" in described
    assert "file://" not in described  # The Help button's pages would be gone by now.


def test_the_zip_meets_the_plugin_repositorys_rules(archive, metadata):
    names = archive.namelist()
    assert Path(archive.filename).name == f"settlement_patterns-{metadata['version']}.zip"
    assert Path(archive.filename).stat().st_size < 25e6
    assert {name.partition("/")[0] for name in names} == {"settlement_patterns"}
    needed = ["LICENSE", "CHANGELOG.md", "metadata.txt", "__init__.py", "samples/README.md", metadata["icon"]]
    assert {f"settlement_patterns/{name}" for name in (*needed, "i18n/settlement_patterns_de.qm")} <= set(names)
    assert not [name for name in names if re.search(r"/(tests|scripts|__pycache__)/|/\.|\.pyc$", name)]
    assert not [info for info in archive.infolist() if not info.is_dir() and info.external_attr >> 16 & 0o111]


def test_the_zip_passes_bandit(archive, tmp_path):
    archive.extractall(tmp_path)
    assert "No issues identified" in call(sys.executable, "-m", "bandit", "--recursive", "--ignore-nosec", tmp_path)


def test_metadata(metadata):
    assert all(metadata[key] for key in ("name", "description", "author", "email", "homepage", "tracker", "repository"))
    assert (metadata["qgisMinimumVersion"], metadata["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert metadata["hasProcessingProvider"] == "yes"
    assert metadata["supportsQt6"] == "True"  # Qt 6 builds of QGIS 3 load no plugin without it.
    assert all(name in metadata["about"] for name in ("numpy", "scipy", "shapely", "matplotlib", "Jinja2"))
    assert f'version = "{metadata["version"]}"\n' in (ROOT / "pyproject.toml").read_text()
    assert f"version: {metadata['version']}\n" in (ROOT / "CITATION.cff").read_text()
    assert metadata["changelog"].startswith(f"{metadata['version']}:")
    assert re.search(r"^## (.*)", (ROOT / "CHANGELOG.md").read_text(), re.M)[1] == metadata["version"]


def test_pip_gives_the_core_without_qgis_and_the_manuals_example_runs(tmp_path):
    checkout, site = copy_checkout(tmp_path / "checkout"), tmp_path / "site"
    call(
        sys.executable, "-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation", "-t", site, checkout
    )
    modules = {path.relative_to(site / "settlement_patterns") for path in site.glob("settlement_patterns/*/**/*.py")}
    assert modules == {path.relative_to(ROOT) for path in (ROOT / "core").rglob("*.py")}
    example, printed = re.search(
        r"```python\n(.*?)```.*?```\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S
    ).groups()
    without_qgis = "import sys; sys.modules.update(qgis=None, PyQt5=None, PyQt6=None)\n"
    assert python(without_qgis + example, env={"PYTHONPATH": str(site)}, cwd=site) == printed
