"""The reference pages, made from the provider. Run as a program, it writes them and records the interface."""

from collections import Counter
from itertools import groupby

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import interface
from pages import DOCS, anchor_of, headings, table
from settlement_patterns.algorithms.declaring.columns import PLACE
from settlement_patterns.algorithms.declaring.outputs import PlaceLayer, RunTable
from settlement_patterns.algorithms.declaring.tool import DOUBTS, PROBLEMS, Q_VALUE, UNIT_COLUMNS
from settlement_patterns.algorithms.provider import FAMILIES

_GENERATED = "<!-- Generated from the provider by scripts/reference. -->"
#: A parameter that this many algorithms have alike is described once.
_SHARED_FROM = 3
_PARAMETER_HEADER = ("Parameter", "Label", "Type", "Meaning")
_STORAGE = {int: "whole number", float: "number", str: "text"}
_WITHOUT_GROUP = {"mergesummaries": "Split runs", "sampledata": "Sample data"}
_TYPES = {
    "source": "layer",
    "enum": "choice",
    "string": "list",
    "boolean": "yes or no",
    "vector": "layer",
    "multilayer": "layers",
}


def offered():
    provider = QgsApplication.processingRegistry().providerById("settlement")
    return sorted(provider.algorithms(), key=lambda a: ((*FAMILIES, "").index(a.groupId()), a.name()))


def explanations(algorithm):
    """Links to the manual's headings that bear its name."""
    name = algorithm.displayName()
    found = [page for page in sorted(DOCS.glob("*.md")) for heading in headings(page) if heading == name]
    return [f"{page.name}#{anchor_of(name)}" for page in found]


def pages():
    """The text of each page, by its path below docs/."""
    algorithms = offered()
    shared = _shared(algorithms)
    families = {page: list(members) for page, members in groupby(algorithms, _page_of)}
    texts = {"reference.md": _index(families, shared)}
    for page, members in families.items():
        sections = [part for algorithm in members for part in _section(algorithm, shared)]
        contents = [" · ".join(f"[{a.displayName()}](#{a.name()})" for a in members)] if len(members) > 1 else []
        texts[page] = _joined(f"# Reference · {_title(members[0])}", _GENERATED, *contents, *sections)
    return texts


def _page_of(algorithm):
    name = algorithm.groupId() or _WITHOUT_GROUP[algorithm.name()].lower()
    return f"reference/{name.replace('_', '-').replace(' ', '-')}.md"


def _title(algorithm):
    return algorithm.group() or _WITHOUT_GROUP[algorithm.name()]


def _joined(*parts):
    return "\n\n".join(parts) + "\n"


def _shared(algorithms):
    """By name, the row of each parameter that may be left alone and is the same in several algorithms."""
    counts = Counter(_parameter(each) for a in algorithms for each in a.parameterDefinitions() if not _is_needed(each))
    shared = {}
    for row, count in counts.most_common():
        if count >= _SHARED_FROM and row[0] != "`OUTPUT`":
            shared.setdefault(row[0], row)
    return shared


def _is_needed(definition):
    is_optional = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    return not (is_optional or definition.isDestination()) and definition.defaultValue() is None


def _index(families, shared):
    rows = [
        [f"**{_title(a)}**" if a is members[0] else "", a.displayName(), f"[`{a.name()}`]({page}#{a.name()})"]
        for page, members in families.items()
        for a in members
    ]
    return _joined(
        "# Reference",
        _GENERATED,
        "Every parameter, output and field, for scripts and models. Each id follows `settlement:`, as in "
        "`settlement:ranksize`. To choose a tool, see [Which tool?](which-tool.md)",
        table(["Group", "Tool", "Id"], rows),
        "## Shared parameters",
        table(_PARAMETER_HEADER, sorted(shared.values(), key=lambda row: (row[2] == "output", row[0]))),
        "## What all analyses return",
        "Every layer, table and report is optional. `SUMMARY` has a row for each region and group. It starts with "
        "these fields, and goes on with the algorithm's own:",
        _fields(UNIT_COLUMNS),
        "It ends with these, the first only if the finding follows a p-value:",
        _fields([Q_VALUE, DOUBTS]),
        "When a run has one region and group, each summary field is also an output in upper case, such as `D_STAR`, "
        "unless a layer has that name. "
        "`FINDING` is the report's first sentence. `UNITS` and `UNITS_FAILED` are always set.",
        "`PROBLEMS` has the input's fields, and then:",
        _fields(PROBLEMS.columns),
    )


def _section(algorithm, shared):
    yield f"## {algorithm.name()}"
    name = algorithm.displayName()
    if links := explanations(algorithm):
        name = f"[{name}](../{links[0]})"
    yield f"**{name}.** {algorithm.shortDescription()}"
    rows = [_parameter(definition) for definition in algorithm.parameterDefinitions()]
    if own := [row for row in rows if shared.get(row[0]) != row]:
        yield table(_PARAMETER_HEADER, own)
    if others := [row[0] for row in rows if row not in own]:
        yield f"[Shared parameters](../reference.md#shared-parameters): {', '.join(others)}."
    tool = getattr(algorithm, "tool", None)
    for output in tool.outputs if tool else ():
        if output is not PROBLEMS:
            start = "the input's fields" if isinstance(output, PlaceLayer) else "`region` and `category`"
            yield f"**Fields of `{output.key}`**" + (":" if isinstance(output, RunTable) else f", after {start}:")
            yield _fields(output.columns)
    if tool and tool.summary:
        yield (
            "**Fields of `SUMMARY`**, beside [those of all analyses](../reference.md#what-all-analyses-return):"
            if tool.has_summary
            else "**Numbers returned**, with their names in upper case:"
        )
        yield _fields(tool.summary)


def _parameter(definition):
    kind, default = _TYPES.get(definition.type(), definition.type()), definition.defaultValue()
    meaning = definition.help()
    if definition.isDestination():
        kind, default = "output", None
    elif definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional:
        kind += ", optional"
    if definition.type() == "enum":
        meaning += " " + "; ".join(f"{index}: {option}" for index, option in enumerate(definition.options())) + "."
    if default not in (None, ""):
        kind += f", default {('no', 'yes')[default] if isinstance(default, bool) else default}"
    return f"`{definition.name()}`", definition.description(), kind, meaning.strip()


def _fields(columns):
    def row(column):
        tokens = " One of " + ", ".join(f"`{token}`" for token in column.kind.words) + "." if column.kind.words else ""
        storage = "id" if column.kind is PLACE else _STORAGE[column.kind.storage]
        return [f"`{column.key}`", column.alias, storage, column.help + tokens]

    return table(["Field", "Label", "Type", "Meaning"], map(row, columns))


if __name__ == "__main__":
    from helpers.headless import start_qgis

    start_qgis()
    (DOCS / "reference").mkdir(exist_ok=True)
    for name, text in pages().items():
        (DOCS / name).write_text(text, encoding="utf-8")
    interface.record()
