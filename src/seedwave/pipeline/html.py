"""Pieces of the report's page."""

import base64
import re
import struct
from pathlib import Path
from typing import Any

from markupsafe import Markup, escape


def prose(text: str) -> Markup:
    """Escapes the text, then sets x_A with a subscript."""
    return Markup(
        re.sub(r"(?<![\w.])([^\W\d_])_([^\W_]+)\b", r"\1<sub>\2</sub>", str(escape(text)))
    )


def embedded_image(path: Path) -> dict[str, Any]:
    """A PNG file as an address, and half of its size in pixels, so that it stays sharp."""
    content = path.read_bytes()
    width, height = struct.unpack(">II", content[16:24])
    address = f"data:image/png;base64,{base64.b64encode(content).decode()}"
    return {"image": address, "width": width // 2, "height": height // 2}


def table_rows(markdown: str) -> list[list[str]]:
    """The cells of a table that `tables.markdown` wrote, with its heading first."""
    heading, _, *body = markdown.splitlines()
    rows = (line[2:-2].split(" | ") for line in (heading, *body))
    return [[re.sub(r"\\(.)", r"\1", cell) for cell in row] for row in rows]
