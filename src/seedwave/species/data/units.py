"""Recognises units of length, so that two of them are never mixed. Nothing is converted."""

import re
from unicodedata import normalize

METRE = r"met(er|re|ro|ri|r)[sn]?"
SPELLINGS = {
    "µm": rf"[μu]m|mi[ck]ro{METRE}|microns?",
    "mm": rf"mms?|mill?i{METRE}|мм|毫米",
    "cm": rf"cms?|[cz]enti{METRE}|см|厘米",
    "dm": rf"dm|de[cz]i{METRE}",
    "m": rf"m|mtr?s|mtr|{METRE}|м|米",
    "km": rf"kms?|(k|ch|qu)ilo{METRE}|км|公里|千米",
    "in": r"in|inch(es)?",
    "ft": r"ft|foot|feet",
    "yd": r"yds?|yards?",
    "mi": r"mi|miles?",
}
UNITS = {symbol: re.compile(pattern) for symbol, pattern in SPELLINGS.items()}


def unit_called(word: str) -> str:
    """Return the symbol of the unit of length that a word names, or "" if it names none."""
    plain = _without_accents(word).strip(" .()[]").lower()
    return next((symbol for symbol, pattern in UNITS.items() if pattern.fullmatch(plain)), "")


def unit_in(name: str) -> str:
    """Return the unit in a column's name, as in distance_cm, distCm or "Distance in metres"."""
    parted = re.sub(
        r"(?<=[a-z]{2})(?=[A-Z])|(?i:(?<=dist)|(?<=distance))(?=[ckm]?m\b)",
        " ",
        _without_accents(name),
    )
    words = re.findall(r"[^\W_]+", parted)
    # Before another word, "in" is no inch. After a number, a unit is that number's.
    units = {
        unit_called(word)
        for place, word in enumerate(words)
        if (word.lower() != "in" or place == len(words) - 1)
        and not (place and words[place - 1].isdigit() and int(words[place - 1]) < 1900)
    } - {""}
    return units.pop() if len(units) == 1 else ""


def _without_accents(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", normalize("NFKD", text))
