"""Files are written to a hidden folder beside their destination, and moved into place once all are whole."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import mkdtemp

from qgis.core import QgsDataSourceUri

from ...core.progress import Progress
from .clashes import Claim, claim_of, clash, identity
from .destinations import Destination
from .files import companions, copy_tables

_PREFIX = ".unfinished-"
_PROBE = bytes(2**16)


def is_staged(destination: Destination) -> bool:
    """Not so a database, a device, one of GDAL's virtual files, or a layer that is appended to."""
    file = destination.file
    if file is None or destination.appends or file.as_posix().startswith("/vsi"):
        return False
    is_special = os.path.exists(file) and not (file.is_file() or file.is_dir())
    return not is_special and (not destination.table or destination.suffix == ".gpkg")


def check_writable(destination: Destination) -> None:
    if not (destination.file and is_staged(destination)):
        return
    with _blamed_on(destination):
        if destination.file.exists() and not os.access(destination.file, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        folders = _target(destination, destination.file).parents
        os.rmdir(mkdtemp(prefix=_PREFIX, dir=next(folder for folder in folders if folder.exists())))


def _target(destination: Destination, file: Path) -> Path:
    """A folder is staged within itself, as the companions of a file there that is never written."""
    return file / _PREFIX if destination.is_folder else file


class Staging:
    """Until `commit` has succeeded, closing it leaves every destination as it was."""

    def __init__(self, destinations: Mapping[str, Destination], inputs: Sequence[Claim]) -> None:
        self.destinations, self._inputs = destinations, inputs
        #: By the file that is to be written: where that happens first. Tables of one GeoPackage share an entry.
        self._staged: dict[object, tuple[Destination, Path, Path]] = {}
        self._files: dict[str, Path] = {}

    def file(self, key: str) -> Path | None:
        """The file to write now, if the destination is one."""
        destination = self.destinations[key]
        if key not in self._files and destination.file and is_staged(destination):
            final = _target(destination, destination.file)
            with _blamed_on(destination):
                if (place := identity(final)) not in self._staged:
                    final.parent.mkdir(parents=True, exist_ok=True)
                    # As it was spelled: QGIS would take a colon in the absolute path for the name of a provider.
                    folder = final.parent / Path(mkdtemp(prefix=_PREFIX, dir=final.parent)).name
                    self._staged[place] = destination, folder / final.name, final
            self._files[key] = self._staged[place][1]
        file = self._files.get(key)
        return (file.parent if destination.is_folder else file) if file else destination.file

    def address(self, key: str) -> str:
        """What to give QGIS as the destination now."""
        destination, file = self.destinations[key], self.file(key)
        if not is_staged(destination):
            return destination.address
        if not destination.table:
            return str(file)
        uri = QgsDataSourceUri()
        uri.setDatabase(str(file))
        uri.setDataSource("", destination.table, "geom")
        return f"ogr:{uri.uri()}"

    def holds(self, address: str) -> bool:
        return any(file.parent.name in address for file in self._files.values())

    def write_text(self, key: str, text: str) -> str:
        file = self.file(key) or Path()
        with _blamed_on(self.destinations[key]):
            file.write_text(text, encoding="utf-8", errors="replace")
        return str(file)

    def write_files(self, key: str, files: Iterable[tuple[str, bytes]]) -> str:
        """Into a folder, by name."""
        folder = self.file(key) or Path()
        for name, content in files:
            with _blamed_on(self.destinations[key]):
                (folder / name).write_bytes(content)
        return str(folder)

    def final(self, key: str, written: str) -> str:
        """Where the layer that QGIS has written at that address is found after `commit`."""
        if key not in self._files:
            return written
        if self.destinations[key].is_folder:
            return str(self.destinations[key].file)
        path, bar, layer = written.partition("|")
        return f"{self._files[key].parents[1] / Path(path).name}{bar}{layer}"

    def commit(self, progress: Progress) -> None:
        for destination, staged, _ in self._staged.values():
            with _blamed_on(destination):
                for file in filter(Path.is_file, staged.parent.rglob("*")):
                    _check_whole(file)
        progress(0)
        # The tables last, since they cannot be taken back.
        entries = sorted(self._staged.values(), key=lambda entry: bool(entry[0].table and entry[2].exists()))
        with ExitStack() as undo:
            for destination, staged, final in entries:
                with _blamed_on(destination):
                    if destination.table and final.exists():
                        copy_tables(staged, final, progress)
                    else:
                        self._move_in(destination, staged.parent, final, undo)
            undo.pop_all()

    def close(self) -> None:
        for _, staged, _ in self._staged.values():
            shutil.rmtree(staged.parent, ignore_errors=True)

    def _move_in(self, destination: Destination, folder: Path, final: Path, undo: ExitStack) -> None:
        """The earlier files are set aside, a stale index or journal among them. Links are written through."""
        moves = {file: Path(os.path.realpath(final.parent / file.name)) for file in folder.iterdir()}
        earlier = [*moves.values(), *(companions(Path(os.path.realpath(final))) if moves else ())]
        others = [claim_of(each) for each in self.destinations.values() if destination.is_folder]
        for claim in (*self._inputs, *others):  # The names in a folder are not foreseen, nor perhaps a format's.
            if claim.places & set(map(identity, earlier)):
                raise clash(claim_of(destination), claim)
        for file, target in moves.items():
            if target.is_dir() and not file.is_dir():
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
            if target.exists():
                shutil.copymode(target, file)
        aside = Path(mkdtemp(dir=folder))
        for source, target in (*((file, aside / str(n)) for n, file in enumerate(earlier)), *moves.items()):
            if source.exists():
                _move(source, target)
                undo.callback(_move, target, source)


def _move(source: Path, target: Path) -> None:
    """Unlike `shutil.move`, it does not fall back on copying a file that is locked."""
    try:
        os.replace(source, target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        shutil.move(str(source), str(target))


def _check_whole(file: Path) -> None:
    """Several of GDAL's formats do not report a full disk. If the file can still grow, none was met."""
    with file.open("r+b", buffering=0) as stream:
        size = stream.seek(0, os.SEEK_END)
        for block in (_PROBE, b"\0"):  # A write that is cut short raises nothing, but the next one does.
            stream.write(block)
        stream.truncate(size)
        os.fsync(stream.fileno())


@contextmanager
def _blamed_on(destination: Destination) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise destination.unwritable(error) from error
