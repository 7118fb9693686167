"""What the user must be told, in the log and in the report."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.arrays import IntArray
from ...core.text import tr
from .doubts import Doubt, Exclusion
from .formatting import examples, percent, whole
from .snapshot import Places


@dataclass(frozen=True)
class Problem:
    token: str
    rows: IntArray
    #: None if the places are suspect, but used.
    exclusion: Exclusion | None = None


class Notes:
    """On a whole run, or on one unit."""

    #: Empty for the whole run.
    title = ""

    def __init__(self) -> None:
        self.warnings: dict[str, None] = {}
        self.remarks: dict[str, None] = {}
        self.left_out: Counter[str] = Counter()
        #: With the texts that explain each.
        self.doubts: dict[Doubt, list[str]] = {}
        self.problems: list[Problem] = []

    def warn(self, text: str) -> None:
        self.warnings[text] = None

    def doubt(self, doubt: Doubt, text: str, rows: IntArray | None = None) -> None:
        """Go on, but say in the finding that it may be wrong. `text` names the cause and the remedy.

        `rows` of `Places` are the suspect ones, for the layer of problems. A doubt on a run is one on all its units.
        """
        self.doubts.setdefault(doubt, []).append(text)
        self.warn(text)
        if rows is not None and len(rows):
            self.problems.append(Problem(doubt.token, rows))

    def exclude(self, exclusion: Exclusion, rows: IntArray) -> None:
        """Tell of rows of `Places` that take no part in the result."""
        self.count_left_out(len(rows), exclusion.reason)
        if len(rows):
            self.problems.append(Problem(exclusion.token, rows, exclusion))

    def remark(self, text: str) -> None:
        """Say how something was done, where nothing is amiss."""
        self.remarks[text] = None

    def count_left_out(self, count: int, reason: str) -> None:
        """`reason` is a short phrase, such as "outside the study area"."""
        if count:
            self.left_out[reason] += int(count)


def left_out_lines(*notes: Notes, places: Places | None = None, asked_for: bool | None = None) -> list[str]:
    """With `places`, the largest are named, and their share of the weight is given.

    With `asked_for`, only those that a setting leaves out, or only the others.
    """
    counts, rows = sum((each.left_out for each in notes), Counter[str]()), defaultdict(list)
    intended: dict[str, bool] = {}
    for problem in (problem for each in notes for problem in each.problems):
        if exclusion := problem.exclusion:
            rows[exclusion.reason].append(problem.rows)
            intended[exclusion.reason] = exclusion.is_asked_for
    lines = []
    for reason, count in counts.items():
        if asked_for not in (None, intended.get(reason, False)):
            continue
        lines.append(tr("Left out ({reason}): {count}.", reason=reason, count=whole(count)))
        if places and rows[reason]:
            lines[-1] += " " + _naming(np.unique(np.concatenate(rows[reason])), places)
    return lines


def _naming(rows: IntArray, places: Places) -> str:
    names, share = places.named(rows), places.weight_share(rows, np.arange(len(places)))
    if not share:
        return tr("They are: {names}.", names=names)
    return tr(
        "They are: {names}, with {share} of all “{field}”.",
        names=names,
        share=percent(share),
        field=places.weight_field,
    )


def merged(general: Notes, units: Sequence[Notes], texts_of: Callable[[Notes], Iterable[str]]) -> list[str]:
    """Each text once, after the names of the units that it concerns, unless it concerns all."""
    titles = defaultdict(list)
    for unit in units:
        for text in texts_of(unit):
            titles[text].append(unit.title)
    own = (text if len(names) == len(units) else f"{examples(names)}: {text}" for text, names in titles.items())
    return list(dict.fromkeys([*texts_of(general), *own]))
