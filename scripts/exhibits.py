"""The report's figures and tables, each with all that a reader needs who starts from it."""

from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any

from seedwave.jobs.netcdf import parameters_of, read_dataset
from seedwave.paper.section import MEASURE
from seedwave.review.html import embedded_image, table_rows
from seedwave.review.ledger import Review


class Exhibits:
    """Reads figures and tables from `results`. `rules` has the inputs and script of each."""

    def __init__(self, results: Path, rules: dict[str, Any], files: list[Path]) -> None:
        self.results, self.rules = results, rules
        # This is the build's last job, so another core is free to compress the pictures meanwhile.
        self.compressor = ThreadPoolExecutor(1)
        pictures = [file for file in files if file.suffix == ".png"]
        self.images = {png: self.compressor.submit(embedded_image, png) for png in pictures}

    def exhibit(
        self, review: Review, name: str, rule: str, texts: dict[str, str], section: str = ""
    ) -> dict[str, Any]:
        """Return a figure or a table with its symbols, equations, parameters, rule and files.

        Its files are <section>/<name>, and its rule is <section>_<rule>. The section is the
        reviewed paper, unless it is named.
        """
        section = section or review.paper
        rule, stem = f"{section}_{rule}", self.results / section / name
        shown: dict[str, Any] = {
            "name": name,
            "paper": review.paper,
            "rule": rule,
            "script": f"scripts/{self.rules[rule]['script']}",
            "data": self.rules[rule]["inputs"],
            "symbols": [review.texts["symbols"][each] for each in texts.get("symbols", "").split()],
            "equations": texts.get("equations", "").split(),
            "parameters": self._parameters(review, self.rules[rule]["inputs"]),
        }
        if self.rules[rule]["is_table"]:
            shown["rows"] = table_rows(stem.with_suffix(".md").read_text(encoding="utf-8"))
        else:
            png = stem.with_suffix(".png")
            shown["picture"] = self.images.get(png) or self.compressor.submit(embedded_image, png)
        return texts | shown

    def _parameters(self, review: Review, files: list[str]) -> dict[str, Any]:
        """Return the values of the paper's parameters with which these data files were computed."""
        stored = {
            key.removeprefix(f"{review.paper}."): value
            for file in files
            if file.startswith("results/") and file.endswith(".nc")
            for key, value in _stored_in(self.results / file.removeprefix("results/")).items()
        }
        of_model = [each.key for each in review.p.settings() if each.kind != MEASURE]
        return {key: stored[key] for key in of_model if key in stored}


@cache
def _stored_in(file: Path) -> dict[str, Any]:
    return parameters_of(read_dataset(file))
