"""Where an output will go, worked out as QGIS does in `QgsProcessingUtils::createFeatureSink`."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis import core as qgs

from ...core.errors import InputError
from ...core.text import tr
from ..host.compat import is_null

_OF_PROVIDER = re.compile(r"(\w+)://(.+)|(.{3,}?):(.*)", re.DOTALL)
_SEVERAL_TABLES = (".gpkg", ".sqlite", ".db", ".gdb", ".xlsx", ".ods")
_Value = qgs.QgsProcessingOutputLayerDefinition


@dataclass(frozen=True)
class Destination:
    definition: qgs.QgsProcessingParameterDefinition
    #: As the user gave it, and the same as text.
    value: Any
    address: str
    provider: str = "memory"
    #: The file as it was spelled, with any suffix that QGIS adds.
    file: Path | None = None
    #: Set if the rest of the file or database stays as it is.
    table: str | None = None
    database: qgs.QgsDataSourceUri | None = None
    appends: bool = False

    @property
    def is_folder(self) -> bool:
        """One that files are added to. What else it holds stays as it is."""
        return bool(self.definition.type() == "folderDestination")

    @property
    def suffix(self) -> str:
        return self.file.suffix.lower() if self.file else ""

    def value_for(self, address: str) -> Any:
        """The parameter's value with another address, and all its options."""
        if not isinstance(self.value, _Value):
            return address
        value = _Value(self.value)
        value.sink = qgs.QgsProperty.fromValue(address)
        return value

    def unwritable(self, reason: object = "") -> InputError:
        problem = tr("“{file}” cannot be written. Choose another file or format.", file=self.address)
        return InputError(f"{problem} {getattr(reason, 'strerror', None) or reason}".strip())


def find_destinations(
    algorithm: qgs.QgsProcessingAlgorithm, values: dict[str, Any], context: qgs.QgsProcessingContext
) -> dict[str, Destination]:
    """By key, those that the user has asked for."""
    found = {}
    for definition in algorithm.destinationParameterDefinitions():
        key = definition.name()
        given = value = values.get(key)
        value = value.sink if isinstance(value, _Value) else value
        value = value.valueAsString(context.expressionContext())[0] if isinstance(value, qgs.QgsProperty) else value
        if is_null(value) or not value:
            continue
        if definition.type() == "sink":
            is_temporary = value == qgs.QgsProcessing.TEMPORARY_OUTPUT
            found[key] = _of_layer(
                definition, given, definition.generateTemporaryDestination() if is_temporary else str(value)
            )
        else:
            path = algorithm.parameterAsFileOutput(values, key, context)
            found[key] = Destination(definition, given, path, "file", Path(path))
    return found


def _of_layer(definition: qgs.QgsProcessingParameterDefinition, value: Any, address: str) -> Destination:
    found = Destination(definition, value, address, appends=isinstance(value, _Value) and value.useRemapping())
    if address.startswith("memory:"):
        return found
    match = _OF_PROVIDER.fullmatch(address)
    provider, uri = (match[1] or match[3], match[2] or match[4]) if match else ("ogr", address)
    parts = qgs.QgsDataSourceUri(uri if match else "")
    if provider not in ("ogr", "spatialite"):
        return replace(found, provider=provider.replace("postgis", "postgres"), table=parts.table(), database=parts)
    path, named, table = (parts.database(), "", parts.table()) if parts.database() else uri.partition("|layername=")
    if (match or named or found.appends) and (provider == "spatialite" or path.lower().endswith(_SEVERAL_TABLES)):
        option = value.createOptions.get("layerName") if isinstance(value, _Value) else None
        table = table.partition("|")[0] or option or Path(path).stem
        return replace(found, provider=provider, file=Path(path), table=table)
    return replace(found, provider=provider, file=Path(_with_suffix(path)))


def _with_suffix(path: str) -> str:
    """QGIS adds .gpkg to a name without a known suffix, and a format's usual suffix to a rarer one."""
    driver = qgs.QgsVectorFileWriter.driverForExtension(path.rpartition(".")[2] if "." in path else "")
    if not driver:
        return f"{path}.gpkg"
    metadata = qgs.QgsVectorFileWriter.MetaData()
    if driver == "ESRI Shapefile" or not qgs.QgsVectorFileWriter.driverMetadata(driver, metadata):
        return path if driver != "ESRI Shapefile" or path.lower().endswith((".shp", ".dbf")) else f"{path}.shp"
    suffixes = [f".{suffix.lower()}" for suffix in metadata.ext.split()]
    return path if not suffixes or path.lower().endswith(tuple(suffixes)) else path + suffixes[0]
