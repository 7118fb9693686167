"""Which field a parameter probably asks for, by names in English, German and French."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

_SIZES = (
    "population pop inhabitants residents people persons einwohner einwohnerzahl ewz ew bevolkerung bevoelkerung bev "
    "habitants hab pmun ptot totpop poptot households haushalte menages jobs employees beschaftigte emplois"
)
_WEIGHTS = f"weight gewicht poids {_SIZES}"
_COUNTS = "count counts numpoints anzahl nombre nb effectif"
#: By the key of the parameter, in a tool or a model: the likeliest first, in lower case and without accents.
_LIKELY = {
    "POPULATION_FIELD": _SIZES,
    "WEIGHT_FIELD": _WEIGHTS,
    "BASE_FIELD": _WEIGHTS,
    "COUNT_FIELD": _COUNTS,
    "VALUE_FIELD": f"value wert valeur cases falle faelle cas {_COUNTS}",
    "COST_FIELD": "cost kosten cout minutes minuten time zeit temps",
    "CATEGORY_FIELD": "category kategorie categorie trade branche activite type typ art class klasse classe fclass",
    "ID_FIELD": "code geoid ags insee schlussel schluessel id name nom",
    "FLOW_FROM": "from fromid origin originid source von quelle herkunft start origine depart",
    "FLOW_TO": "to toid destination destinationid dest target nach ziel arrivee",
    "ANGLE_1": "angle1 winkel1 anglea alpha",
    "ANGLE_2": "angle2 winkel2 angleb beta",
}
#: These leave the meaning of a name as it is, unlike "density", "rank" or "female".
_FILLERS = frozenset(
    ["total", "tot", "all", "town", "city", "est", "max", "gesamt", "insgesamt", "totale", "municipale"]
)
_YEAR = re.compile(r"(?<!\d)(1[789]|20)\d\d(?!\d)")


def likely_field(key: str, names: Sequence[str]) -> str | None:
    """Of several censuses the latest; None unless a name fits as a whole."""
    words, found = _LIKELY.get(key, "").split(), []
    for name in names:
        parts = _parts(_YEAR.sub(" ", name))
        meanings = {"".join(parts), "".join(part for part in parts if part not in _FILLERS)}
        year = _YEAR.search(name)
        found += [(words.index(word), -int(year[0]) if year else -9999, name) for word in meanings if word in words]
    return min(found)[2] if found else None


def _parts(name: str) -> list[str]:
    """Its words and numbers, and any sign such as % that could change what they mean."""
    plain = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    return [part.lower() for part in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^\s_.()-]", plain)]
