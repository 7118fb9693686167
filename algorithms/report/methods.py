"""The paragraph on the method, as a paper would have it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ...core.text import tr
from ..declaring import Report, Source, Tool
from ..declaring.standard import SEED, SIGNIFICANCE
from ..host.about import metadata
from ..study import Outcome, Settings, Unit
from ..study.formatting import percent, whole
from .chance import chance_method

BENJAMINI_HOCHBERG = (
    "Benjamini, Y. and Hochberg, Y. (1995). Controlling the false discovery rate. Journal of the Royal Statistical "
    "Society B 57, 289–300."
)


class Methods(NamedTuple):
    paragraph: str
    citations: Sequence[str]


def methods(tool: Tool[Any], report: Report[Any], settings: Settings, outcomes: Sequence[Outcome]) -> Methods:
    units, citations = [outcome.unit for outcome in outcomes if outcome.succeeded], set(report.citations)
    software = {"tool": tool.name, "plugin": metadata("name"), "version": metadata("version")}
    sentences = [tr("The analysis was made with “{tool}” of the QGIS plugin {plugin} {version}.", **software)]
    if citations:
        sentences.append(tr("For the methods, see {sources}.", sources="; ".join(map(_in_text, sorted(citations)))))
    sentences += [*report.method, *([chance_method(units)] if tool.has_chance else [])]
    sentences += [each.method for each in tool.parameters_of(Source) if each.method and settings[each]]
    sentences += _of_this_run(settings, units)
    if sum(outcome.q_value is not None for outcome in outcomes) > 1:
        sentences.append(tr("The q-values allow for the number of regions and groups (Benjamini and Hochberg 1995)."))
        citations.add(BENJAMINI_HOCHBERG)
    return Methods(" ".join(sentences), sorted(citations))


def _in_text(citation: str) -> str:
    """“Clark and Evans (1954)”, from the entry in the list of references."""
    authors, _, rest = citation.partition(" (")
    names = re.sub(r",( [^\W\d]\.(-[^\W\d]\.)?)+", "", authors).replace(" and ", ", ").split(", ")
    if len(names) == 2:
        names = [tr("{first} and {second}", first=names[0], second=names[1])]
    return f"{names[0]}{' et al.' * (len(names) > 1)} ({rest.partition(')')[0]})"


def _of_this_run(settings: Settings, units: Sequence[Unit]) -> Iterator[str]:
    if any(unit.outline and unit.outline.is_hull for unit in units):
        yield tr("The study area was estimated from the convex hull of the places.")
    counts = sorted({unit.simulations for unit in units} - {0}) if "SIMULATIONS" in settings.values else []
    if counts and SEED.key in settings.values:
        count = "–".join(map(whole, dict.fromkeys((counts[0], counts[-1]))))
        yield tr("The number of simulations was {count}, and the random seed {seed}.", count=count, seed=settings[SEED])
    if level := settings.get(SIGNIFICANCE):
        yield tr("The significance level was {level}.", level=percent(level))
