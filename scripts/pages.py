"""Generated tables in the manual's pages."""

import os
import platform
import re
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", r"\|") for cell in line) + " |" for line in lines)


def headings(path):
    return re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)


def anchor_of(heading):
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def rows_in(page, name):
    """The cells of the table in a block, less its header."""
    block = (DOCS / page).read_text(encoding="utf-8").split(f"<!-- {name} -->")[1].partition("<!-- end -->")[0]
    return [line[2:-2].split(" | ") for line in block.splitlines() if line.startswith("|")][2:]


def replace_block(page, name, text):
    """Put the text between the page's comments `<!-- name -->` and `<!-- end -->`."""
    path = DOCS / page
    block = re.compile(rf"(<!-- {re.escape(name)} -->\n).*?(<!-- end -->)", re.DOTALL)
    content, found = block.subn(lambda match: f"{match[1]}{text}\n{match[2]}", path.read_text(encoding="utf-8"))
    if found != 1:
        raise SystemExit(f"{page} has no block called “{name}”.")
    path.write_text(content, encoding="utf-8")


def machine():
    """The hardware and the versions that figures were measured on."""
    import numpy
    import scipy
    import shapely
    from qgis.core import Qgis

    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    versions = ", ".join(f"{library.__name__} {library.__version__}" for library in (numpy, scipy, shapely))
    return (
        f"{os.cpu_count()} cores ({model[1] if model else platform.machine()}), {memory:.0f} GB; "
        f"QGIS {Qgis.QGIS_VERSION.partition('-')[0]}, Python {platform.python_version()}, {versions}"
    )
