"""Layers in files, and what the files hold."""

import sqlite3
from contextlib import closing

from helpers.processing import run


def saved(layer, destination):
    return run("native:dropmzvalues", INPUT=layer, OUTPUT=str(destination))["OUTPUT"]


def table_in(path, name):
    """As the dialog's “Save to GeoPackage” spells it."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def add_table(layer, path, name):
    run("native:dropmzvalues", INPUT=layer, OUTPUT=table_in(path, name))
    return f"{path}|layername={name}"


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        return {name: database.execute(f'SELECT * FROM "{name}"').fetchall() for name in names}


def contents(folder):
    """Of every file and folder, hidden ones too. A GeoPackage counts by its rows, as opening may change its bytes."""
    paths = (path for path in folder.rglob("*") if not path.name.endswith(("-wal", "-shm")))
    return {
        str(path.relative_to(folder)): path.is_file()
        and (tables(path) if path.suffix == ".gpkg" else path.read_bytes())
        for path in paths
    }
