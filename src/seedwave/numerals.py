"""The ways in which people write a number, in a table or in the config."""

import re
from collections.abc import Iterable
from typing import Any

EXPONENT = r"([eE][+-]?\d+)?"
WITH_POINT = re.compile(rf"[+-]?(\d+\.?\d*|\.\d+){EXPONENT}", re.ASCII)
WITH_COMMA = re.compile(rf"[+-]?\d*,\d+{EXPONENT}", re.ASCII)
# 1 234,5 and 1,234.5 and 1.234.567: a mark between thousands, and maybe another before decimals.
GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?")
# 1,250 and 1.250: either kind of mark.
AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")


def is_number(cell: object) -> bool:
    """Tell whether a table's cell holds a number, with either decimal mark."""
    text = str(cell).replace("−", "-")
    return any(each.fullmatch(text) for each in (WITH_POINT, WITH_COMMA, GROUPED))


def forms_of(cells: Iterable[object]) -> set[str]:
    """Return the ways in which the texts among these cells are written, with 1 for each of 1 to 9.

    A long column has few forms, and each is a number just as its cells are.
    """
    texts = "\0".join([cell for cell in cells if isinstance(cell, str)])
    return set(texts.translate(str.maketrans("23456789", "11111111")).split("\0"))


def decimal_mark(cell: str) -> str:
    """Return the decimal mark that this number shows its writer to use, or "" if it shows none."""
    text = cell.replace("−", "-")
    if AMBIGUOUS.fullmatch(text):
        return ""
    if grouped := GROUPED.fullmatch(text):
        return grouped[3][0] if grouped[3] else {".": ",", ",": "."}.get(grouped[1], "")
    if WITH_COMMA.fullmatch(text):
        return ","
    return "." if "." in text and WITH_POINT.fullmatch(text) else ""


def read_number(value: Any) -> Any:
    """Convert a number in the config, such as 1e-3, 0,5 or −2. Other types pass unchanged.

    A comma that may group thousands, as in 1,250, raises a ValueError.
    """
    if isinstance(value, bool):
        raise ValueError("must be a number")
    if not isinstance(value, str):
        return value
    text = value.strip().replace("−", "-")
    if re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+", text):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        cure = f"{whole} or {decimal}" if text.count(",") == 1 else whole
        raise ValueError(
            f"is ambiguous: a comma may group thousands or mark decimals; write {cure}"
        )
    try:
        return plain_number(re.sub(r"(?i)^([+-]?)\.(nan|inf)$", r"\1\2", text))  # YAML's .inf
    except ValueError:
        raise ValueError("must be a number") from None


def plain_number(text: str) -> int | float:
    """Convert a number that has a decimal point or comma, and no mark between thousands."""
    is_whole = re.fullmatch(r"[+-]?\d{1,30}", text)
    return int(text) if is_whole else float(text.replace(",", "."))
