"""Pieces of the report's page."""

import base64
import io
import re
from pathlib import Path
from typing import Any
from urllib.parse import quote

import matplotlib as mpl
from markupsafe import Markup, escape
from matplotlib.figure import Figure
from PIL import Image


def prose(text: str) -> Markup:
    """Escape a text for HTML, and then set x_A with a subscript and a `key` as code."""
    text = re.sub(r"(?<![\w.])([^\W\d_])_([^\W_]+)\b", r"\1<sub>\2</sub>", str(escape(text)))
    return Markup(re.sub(r"`([\w.]+)`", r"<code>\1</code>", text))


def with_doi_links(citation: str) -> Markup:
    """Escape a citation for HTML, and make each DOI in it a link."""
    parts = re.split(r"((?:doi: ?|https://doi\.org/)10\.\d+/\S*[^\s.,;])", citation)
    link = Markup('<a href="https://doi.org/{}">{}</a>')
    return Markup().join(
        link.format(quote(part[part.index("10.") :]), part) if place % 2 else part
        for place, part in enumerate(parts)
    )


def equation(tex: str) -> str:
    """Draw an equation, and return the drawing as a data URL.

    MathML would look right only where a maths font is installed.
    """
    mpl.rcdefaults()
    figure, content = Figure(dpi=72), io.BytesIO()
    figure.text(0, 0, f"${tex}$", size=14, math_fontfamily="stix")
    with mpl.rc_context({"svg.hashsalt": "fixed"}):
        unstamped = dict.fromkeys(["Creator", "Date", "Format", "Type"])
        figure.savefig(
            content, format="svg", bbox_inches="tight", pad_inches=0.03, metadata=unstamped
        )
    return _address("svg+xml", content.getvalue())


def embedded_image(path: Path) -> dict[str, Any]:
    """Return a picture as a data URL, with half its size in pixels so that it stays sharp.

    Lossless WebP has the pixels of the PNG file in half of its bytes.
    """
    with Image.open(path) as image, io.BytesIO() as content:
        image.convert("RGB").save(content, "webp", lossless=True, method=1, quality=0)
        address = _address("webp", content.getvalue())
        return {"image": address, "width": image.width // 2, "height": image.height // 2}


def table_rows(markdown: str) -> list[list[str]]:
    """Parse a table that `result_tables.markdown` wrote into rows of cells, the heading first."""
    heading, _, *body = markdown.splitlines()
    rows = (line[2:-2].split(" | ") for line in (heading, *body))
    return [[re.sub(r"\\(.)", r"\1", cell) for cell in row] for row in rows]


def _address(kind: str, content: bytes) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
