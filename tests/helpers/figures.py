"""Reading the folder `FIGURES`."""

import csv
import io
from pathlib import Path
from xml.etree import ElementTree


def one(folder, pattern):
    (file,) = Path(folder).glob(pattern)
    return file


def sheet(folder, pattern, series=None):
    rows = csv.DictReader(io.StringIO(one(folder, f"{pattern}.csv").read_text(encoding="utf-8-sig")))
    return [row for row in rows if series in (None, row.get("Series"))]


def words(svg):
    return [text.text for text in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]
