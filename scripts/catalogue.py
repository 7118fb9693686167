"""The strings of the source and their translations in i18n/*.ts. Run as a program, it updates those files.

Qt's own extractor knows neither `tr` as a plain function nor the texts in model files.
"""

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("de", "fr")
CONTEXT = "SettlementPatterns"
_HEAD = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated from English. No native speaker has checked it. -->
"""
_NOTES = {"1,234.5": "Write this number with the separators of the language.", "en": "The code of the language."}
_MODEL_TEXTS = (
    "Option[@name='model_name']",
    "Option[@name='help']/Option",
    "Option[@name='parameterDefinitions']/Option/Option[@name='description']",
    ".//Option[@name='MESSAGE']//Option[@name='static_value']",
    ".//Option[@name='FIELDS_MAPPING']//Option[@name='alias']",
)


def source_strings():
    """Each string, with the first file that has it."""
    strings = {}
    for path in sorted(path for folder in ("algorithms", "core") for path in (ROOT / folder).rglob("*")):
        read = {".py": _python_strings, ".model3": _model_strings}.get(path.suffix)
        for text in read(path) if read else ():
            strings.setdefault(text, path.relative_to(ROOT).as_posix())
    return strings


def _python_strings(path):
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    calls = (node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr")
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if not isinstance(call.args[0], ast.Constant):
            raise ValueError(f"{path}:{call.lineno}: tr() needs a literal")
        yield call.args[0].value


def _model_strings(path):
    """Those that `ModelFile` translates."""
    model = ElementTree.parse(path)
    yield from (option.get("value") for place in _MODEL_TEXTS for option in model.iterfind(place))


def catalogue_path(language):
    return ROOT / "i18n" / f"settlement_patterns_{language}.ts"


def translations(language):
    """Those that are finished, by their English text."""
    if not catalogue_path(language).exists():
        return {}
    messages = ElementTree.parse(catalogue_path(language)).iter("message")
    pairs = ((message.findtext("source"), message.find("translation")) for message in messages)
    return {source: element.text for source, element in pairs if element.text and not element.get("type")}


def write_catalogue(language, known):
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in source_strings().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        if text in _NOTES:
            ElementTree.SubElement(message, "extracomment").text = _NOTES[text]
        state = {} if text in known else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    catalogue_path(language).write_text(f"{_HEAD}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")


if __name__ == "__main__":
    for language in LANGUAGES:
        write_catalogue(language, translations(language))
        print(f"{language}: {len(source_strings().keys() - translations(language).keys())} strings to translate")
