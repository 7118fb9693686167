"""The shipped .model3 files, as data.

QGIS's own model class cannot be listed as it is. Its id is its title, it has no tags or translations, and it finds its
outputs only once this provider is registered. So the file is read as plain data, and becomes a model for each run.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import Path
from typing import Any

from qgis import core as qgs
from qgis.PyQt.QtXml import QDomDocument

from ...core import text as translation
from ..declaring import Group
from .base import Listing

_translate = translation.tr  # Not of literals: scripts/catalogue.py reads these texts from the model files.
_runs = count()


class ModelFile:
    """A model as data, with its texts translated. Steps keep their names, by which expressions refer to them."""

    def __init__(self, path: Path) -> None:
        document = QDomDocument()
        document.setContent(path.read_bytes())
        self.id = path.stem
        self._content = content = qgs.QgsXmlUtils.readVariant(document.documentElement())
        self.family: str = content["model_group"]
        content["model_name"] = _translate(content["model_name"])
        content["help"] = {key: _translate(text) for key, text in content["help"].items()}
        for name, definition in content["parameterDefinitions"].items():
            definition.update(description=_translate(definition["description"]), help=content["help"][name])
        for step in content["children"].values():
            for source in step["params"].get("MESSAGE", ()):
                source["static_value"] = _translate(source["static_value"])
            for field in _mapped_fields(step):
                field["alias"] = _translate(field["alias"])

    def listing(self, family: Group) -> Listing:
        texts = self._content["help"]
        question, paragraphs = texts["SHORT_DESCRIPTION"], [texts["ALG_DESC"], texts["ALG_HELP"]]
        return Listing(self.id, self._content["model_name"], question, paragraphs, texts["TAGS"], family)

    def definitions(self) -> Iterator[qgs.QgsProcessingParameterDefinition]:
        """The inputs in the model's order, then the outputs: layers before reports."""
        known = self._content["parameterDefinitions"]
        inputs = self._content["parameterOrder"]
        outputs = sorted(known.keys() - inputs, key=lambda name: (known[name]["parameter_type"] != "sink", name))
        return (qgs.QgsProcessingParameters.parameterFromVariantMap(known[name]) for name in (*inputs, *outputs))

    def passed_on(self) -> list[str]:
        """The model's outputs that a later step needs, even if the user does not."""
        steps = self._content["children"].values()
        sources = (source for step in steps for sources in step["params"].values() for source in sources)
        used = {(source.get("child_id"), source.get("output_name")) for source in sources}
        outputs = (output for step in steps for output in (step["outputs"] or {}).values())
        return [f"{o['child_id']}:{o['name']}" for o in outputs if (o["child_id"], o["output_name"]) in used]

    def aliases(self, step: str) -> dict[str, str]:
        """For a step of `model_to_run`."""
        fields = _mapped_fields(self._content["children"][step.rpartition("~")[0]])
        return {field["name"]: field["alias"] for field in fields}

    def model(self) -> qgs.QgsProcessingModelAlgorithm:
        return _loaded(self._content)

    def model_to_run(self) -> qgs.QgsProcessingModelAlgorithm:
        """With ids of its own: QGIS 3.40 skips a step if any model has run one of that id in the same context."""
        content = _with_suffix(self._content, f"~{next(_runs)}")
        return _loaded({**content, "children": {step["id"]: step for step in content["children"].values()}})


def _loaded(content: Mapping[str, Any]) -> qgs.QgsProcessingModelAlgorithm:
    model = qgs.QgsProcessingModelAlgorithm()
    model.loadVariant(content)
    return model


def _with_suffix(value: Any, suffix: str, key: str = "") -> Any:
    """A copy, with the suffix on the id of each step wherever it stands."""
    if isinstance(value, dict):
        return {name: _with_suffix(each, suffix, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_with_suffix(each, suffix) for each in value]
    return value + suffix if key in ("id", "child_id") else value


def _mapped_fields(step: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Those of a “Refactor fields” step."""
    return [field for source in step["params"].get("FIELDS_MAPPING", ()) for field in source["static_value"]]
