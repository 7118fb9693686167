"""The manual as web pages, for the Help button. Qt renders the shipped Markdown, once in a session."""

from __future__ import annotations

import re
from collections import Counter
from functools import cache
from html import escape, unescape
from pathlib import Path
from tempfile import mkdtemp
from typing import NamedTuple

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtGui import QFont, QTextCharFormat, QTextCursor, QTextDocument

from ...core import text as translation
from .about import ROOT, metadata

_translate = translation.tr  # Not of literals: a tool's heading is its name in English.
_FRONT = "docs/which-tool.html"
_PAGE = '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>{title}</title>{head}</head>{body}</html>'


class _Heading(NamedTuple):
    text: str
    level: int
    #: From the folder of the pages, with the anchor.
    link: str


def help_address(tool_id: str, name: str) -> str:
    """The URL of a page that forwards to the tool's section, since many systems drop the anchor of a file's URL.

    It is empty, and the dialog has no Help button, if the pages cannot be read or written.
    """
    try:
        folder, headings = _manual()
        if not (folder / _FRONT).exists():  # Temporary files may be cleared while QGIS runs.
            _manual.cache_clear()
            folder, headings = _manual()
        link, file = _section(tool_id, name, headings), folder / f"help-{tool_id}.html"
        head, body = f'<meta http-equiv="refresh" content="0; url={link}">', f'<a href="{link}">{escape(name)}</a>'
        file.write_text(_PAGE.format(title=escape(name), head=head, body=body), encoding="utf-8")
    except (OSError, UnicodeError):
        return ""
    return file.as_uri()


def _section(tool_id: str, name: str, headings: list[_Heading]) -> str:
    """The heading with the tool's name, or else the one with its id in the reference, or else the guide to all."""
    named = [each for each in headings if "{" not in each.text and "}" not in each.text]
    named = [each for each in named if _translate(each.text) == name and not each.link.startswith("docs/reference")]
    found = sorted(named, key=lambda each: each.level == 1) or [each for each in headings if each.text == tool_id]
    return found[0].link if found else _FRONT


@cache
def _manual() -> tuple[Path, list[_Heading]]:
    """The pages lie as their sources do, so that links between them hold."""
    if not (ROOT / _FRONT).with_suffix(".md").exists():
        raise FileNotFoundError(_FRONT)
    temporary = Path(QgsProcessingUtils.tempFolder())
    temporary.mkdir(parents=True, exist_ok=True)
    folder, headings = Path(mkdtemp(prefix="manual-", dir=temporary)), []
    for pattern in ("docs/**/*.md", "*.md", "samples/*.md"):
        for source in sorted(ROOT.glob(pattern)):
            if not source.name.startswith("."):
                headings += _write_page(source, folder)
    return folder, headings


def _write_page(source: Path, folder: Path) -> list[_Heading]:
    page, document = source.relative_to(ROOT).with_suffix(".html"), QTextDocument()
    document.setDefaultFont(QFont("prose"))  # Qt then names a font only for code, by which the style sheet knows it.
    document.setMarkdown(source.read_text(encoding="utf-8"))
    whole = QTextCursor(document)
    whole.select(QTextCursor.SelectionType.Document)
    whole.setBlockCharFormat(QTextCharFormat())  # Or an item of a list is bold throughout if its first word is.
    headings, seen = [], Counter[str]()

    def anchored(match: re.Match[str]) -> str:
        """Anchors as on GitHub, where the same pages are read."""
        text = unescape(re.sub("<[^>]*>", "", match[2]))
        anchor = re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-")
        seen[anchor] += 1
        anchor += f"-{seen[anchor] - 1}" if seen[anchor] > 1 else ""
        headings.append(_Heading(text, int(match[1]), f"{page.as_posix()}#{anchor}"))
        return f'<h{match[1]} id="{anchor}">{escape(text)}</h{match[1]}>'

    def relinked(match: re.Match[str]) -> str:
        """To the rendered page, or to the shipped picture or file."""
        if match[2].endswith(".md"):
            return f"{match[1]}{match[2].removesuffix('.md')}.html"
        return f"{match[1]}{(source.parent / match[2]).resolve().as_uri()}"

    body = re.split(r"</?body[^>]*>", document.toHtml())[1]
    body = re.sub(r"<h([1-6])\b[^>]*>(.*?)</h\1>", anchored, body)
    body = re.sub(r'(<a href="|<img src=")([^"#:]+)(?=["#])', relinked, body)
    home = "../" * (len(page.parts) - 1)
    menu = f'<nav><a href="{home}README.html">{metadata("name")}</a> · <a href="{home}{_FRONT}">Which tool?</a></nav>'
    style = f"<style>{Path(__file__).with_suffix('.css').read_text(encoding='utf-8')}</style>"
    title = escape(headings[0].text if headings else source.stem)
    (folder / page).parent.mkdir(parents=True, exist_ok=True)
    (folder / page).write_text(_PAGE.format(title=title, head=style, body=f"<body>{menu}{body}</body>"), "utf-8")
    return headings
