"""Files that a page carries in its links, so that they need neither a script nor a folder beside it."""

from __future__ import annotations

import io
from base64 import b64encode
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


class Link(NamedTuple):
    name: str
    format: str
    address: str


def download_links(files: Sequence[tuple[str, bytes]], room: int) -> list[Link | None]:
    """To SVG files, by name. If they need more bytes than there is room for they are zipped, or at last left out."""
    links = [Link(name, "SVG", _address("image/svg+xml", content)) for name, content in files]
    if sum(len(link.address) for link in links) > room:
        links = [_zipped(name, content) for name, content in files]
    return [link if used <= room else None for link, used in zip(links, accumulate(len(k.address) for k in links))]


def _zipped(name: str, content: bytes) -> Link:
    archive = io.BytesIO()
    with ZipFile(archive, "w") as files:
        files.writestr(ZipInfo(name), content, ZIP_DEFLATED)  # Without a date, so that a run can be repeated exactly.
    return Link(f"{name}.zip", "SVG, ZIP", _address("application/zip", archive.getvalue()))


def _address(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{b64encode(content).decode()}"
