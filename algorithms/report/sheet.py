"""The numbers behind a chart as CSV."""

from __future__ import annotations

import csv
import io
import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from itertools import repeat

from .series import Series

#: What a spreadsheet would run as a formula, or turn into a date or another number, as it does with 01001.
_NO_TEXT = re.compile(r"\s*[=+\-@]|[\t\r\n]|(?![1-9]\d{0,14}$)\s*[.,]?\d[\d\s.,:/%eE+\-]*$")


def to_csv(titles: Mapping[str, str], series: Sequence[Series]) -> bytes:
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(map(_cell, titles.values()))
    for each in filter(None, series):
        writer.writerows(zip(*(map(_cell, each[key].tolist()) if key in each else repeat("") for key in titles)))
    return output.getvalue().encode("utf-8-sig", errors="replace")  # Without its mark, Excel guesses another encoding.


def _cell(value: str | float) -> str:
    if not isinstance(value, str):
        return f"{value + 0.0:.12g}" if math.isfinite(value) else ""
    # A spreadsheet may split at semicolons or tabs instead, and would then find a formula in mid-cell.
    value = re.sub(r"(?<=[;\t\r\n])(?=[\s\"]*[=+\-@])", "'", value)
    return f"'{value}" if _NO_TEXT.match(unicodedata.normalize("NFKC", value)) else value
