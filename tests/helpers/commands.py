"""QGIS's command line, and Python, in processes of their own."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from helpers.data import ROOT, SAMPLES

# Debian 12's wrapper, qgis_process, does not work.
QGIS_PROCESS = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
IOWA = {
    "INPUT": f"{SAMPLES / 'samples.gpkg'}|layername=iowa_towns",
    "STUDY_AREA": f"{SAMPLES / 'samples.gpkg'}|layername=iowa",
}


def call(*command, **options):
    """The command's output; if it fails, all that it said is in the failure."""
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def python(code, **options):
    return call(sys.executable, "-c", code, **options)


def source_files():
    """Those that a clone would have, relative to the root."""
    left_out = {"__pycache__", "build", "dist", "demo-output"}
    paths = (path.relative_to(ROOT) for path in ROOT.rglob("*") if path.is_file() and path.suffix != ".qm")
    return [path for path in paths if not any(part in left_out or part.startswith(".") for part in path.parts)]


def copy_checkout(destination):
    for path in source_files():
        (destination / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / path, destination / path)
    return destination


class Profile:
    """A new QGIS profile that knows nothing of this checkout."""

    def __init__(self, folder):
        self.plugins = Path(folder) / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        hidden = ("PYTHONPATH", "QGIS_PLUGINPATH", "QGIS_OPTIONS_PATH")
        self.environment = {key: value for key, value in os.environ.items() if key not in hidden}
        self.environment["QGIS_CUSTOM_CONFIG_PATH"] = str(folder)

    def enable(self, plugin):
        call(QGIS_PROCESS, "plugins", "enable", plugin, env=self.environment)

    def run(self, algorithm, **parameters):
        arguments = (f"{key}={value}" for key, value in parameters.items())
        output = call(QGIS_PROCESS, "--json", "run", f"settlement:{algorithm}", "--", *arguments, env=self.environment)
        return json.loads(output[output.index("{") :])["results"]
