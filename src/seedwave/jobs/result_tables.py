"""Writes the results' tables as CSV, Markdown and LaTeX. Text in a cell stays text in each."""

import math
import re
from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from seedwave.jobs.job import current_job, write_text

LATEX = {
    **{special: f"\\{special}" for special in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "±": r"$\pm$",
    "γ": r"$\gamma$",
    "⟨": r"$\langle$",
    "⟩": r"$\rangle$",
    "−": "$-$",
}


def write_csv(table: pd.DataFrame, path: Path) -> None:
    write_text(path, table.to_csv(index=False, lineterminator="\n", na_rep="NaN"))


def read_csv(path: Path, texts: Iterable[str] = ()) -> pd.DataFrame:
    """Read a table that `write_csv` wrote. Only the text NaN stands for a missing value."""
    return pd.read_csv(
        path, keep_default_na=False, na_values=["NaN"], dtype=dict.fromkeys(texts, str)
    )


def inert_text(text: str) -> str:
    """Return a user's text for a CSV file, quoted if a spreadsheet would run it as a formula."""
    is_formula = re.match(r"\s*[=+@-]", text) and not re.fullmatch(r"[+-][\d.,]*", text)
    return f"'{text}" if is_formula else text


def markdown_text(text: object) -> str:
    """Escape the characters that Markdown would take for markup."""
    return re.sub(r"([\\|*_<\[`])", r"\\\1", str(text))


def markdown(table: pd.DataFrame) -> str:
    def row(cells: Iterable[object]) -> str:
        return f"| {' | '.join(map(markdown_text, cells))} |\n"

    rows = [table.columns, ["---"] * table.shape[1], *table.itertuples(index=False)]
    return "".join(map(row, rows))


def latex(table: pd.DataFrame) -> str:
    def row(cells: Iterable[object]) -> str:
        escaped = ("".join(LATEX.get(letter, letter) for letter in str(cell)) for cell in cells)
        return " & ".join(escaped) + " \\\\\n"

    body = "".join(map(row, table.itertuples(index=False)))
    head = f"\\begin{{tabular}}{{{'l' * table.shape[1]}}}\n\\hline\n{row(table.columns)}\\hline\n"
    return f"{head}{body}\\hline\n\\end{{tabular}}\n"


def save_table(numbers: pd.DataFrame, shown: pd.DataFrame | None = None) -> None:
    """Write a table to its rule's CSV, Markdown and LaTeX files.

    Parameters
    ----------
    numbers : pandas.DataFrame
        The table with all its digits, for the CSV file. Its index is left out.
    shown : pandas.DataFrame, optional
        The table as the other files and the report show it. By default it is `numbers`.

    Examples
    --------
    >>> import pandas as pd
    >>> from seedwave.paper import save_table
    >>> speeds = pd.DataFrame({"r": [1, 2], "speed": [2.0, 2.828427]})
    >>> save_table(speeds, speeds.round(2))  # doctest: +SKIP
    """
    shown = numbers if shown is None else shown
    write_csv(numbers, current_job().output(".csv"))
    write_text(current_job().output(".md"), markdown(shown))
    write_text(current_job().output(".tex"), latex(shown))


def plus_minus(value: float, uncertainty: float) -> str:
    """Write a value to at most six digits, with an uncertainty that also covers that rounding."""
    if math.isnan(value):
        return "none"
    if not uncertainty > 0:
        return f"{value:g}"
    digits = _place(value) - _place(uncertainty) + 1 if value else 1
    shown = float(f"{value:.{max(1, min(digits, 6))}g}")
    uncertainty += abs(shown - value)
    unit = 10.0 ** _place(uncertainty)
    return f"{shown:g} ± {math.ceil(uncertainty / unit - 1e-9) * unit:g}"


def _place(number: float) -> int:
    """Return the power of ten of a number's leading digit."""
    return math.floor(math.log10(abs(number)))
