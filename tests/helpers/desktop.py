"""The QGIS desktop on a display of its own, with a new profile that asks nothing of the network."""

import json
import os
import shutil
from pathlib import Path

from helpers.commands import Profile, call
from helpers.data import ROOT

# The news feed has one key in QGIS 3.22 and another in 3.40.
_SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true

[qgis]
checkVersion=false

[app]
plugin_installer\checkOnStart=false
plugin_repositories\official\url=https://plugins.qgis.org/plugins/plugins.xml
plugin_repositories\official\enabled=false

[plugin-manager]
automatically-check-for-updates=false
"""


def in_desktop(function, folder, *arguments):
    """What "module.function" of tests/ or scripts/ returns there. It gets the arguments as text."""
    folder = Path(folder)
    environment = {**Profile(folder).environment, "QT_QPA_PLATFORM": "xcb"}  # The desktop crashes off screen.
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir()
    settings.write_text(_SETTINGS)
    answer, script = folder / "answer.json", folder / "start.py"
    script.write_text(
        f"import sys; sys.path += {[str(ROOT / 'tests'), str(ROOT / 'scripts')]!r}\n"
        f"from helpers.user import act; act({function!r}, {list(map(os.fspath, arguments))!r}, {str(answer)!r})\n"
    )
    program = shutil.which("qgis.bin") or shutil.which("qgis")
    display = ("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1200x24 -dpi 96 -nolisten tcp")
    call(*display, program, "--nologo", "--noversioncheck", "--code", script, env=environment)
    return json.loads(answer.read_text())
