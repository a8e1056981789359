"""Renews what is generated: config.yaml, codecheck.yml, and the marked blocks of the manual.

./run snakemake --cores 8 && ./run python docs/update.py
"""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from seedwave.config.model import PAPERS, Config
from seedwave.config.template import commented_config
from seedwave.pipeline.captions import read_descriptions, spelled
from seedwave.pipeline.tables import markdown, read_csv
from seedwave.pipeline.verdicts import CORRECTED, REPRODUCED, VERDICTS

ROOT = Path(__file__).parents[1]
BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def descriptions(paper: str) -> dict[str, Any]:
    return read_descriptions(ROOT / f"workflow/captions/{paper}.yaml", Config().at(paper))


def table(rows: list[tuple[Any, ...]], *columns: str) -> str:
    """Text between backticks stays code."""
    text = markdown(pd.DataFrame(rows, columns=columns))
    return re.sub(r"\\`(.*?)\\`", lambda code: "`" + code[1].replace("\\", "") + "`", text)


def verdicts(_: str, claims: pd.DataFrame) -> str:
    rows = [
        (
            descriptions(paper)["authors"],
            *(((claims.paper == paper) & (claims.verdict == v)).sum() for v in VERDICTS[:4]),
        )
        for paper in PAPERS
    ]
    return table(rows, "Paper", *(verdict.capitalize() for verdict in VERDICTS[:4]))


def summary(paper: str, _: pd.DataFrame) -> str:
    return "{citation}\n\n{model}\n".format(**descriptions(paper))


def rules(paper: str, _: pd.DataFrame) -> str:
    source, rows = (ROOT / f"workflow/rules/{paper}.smk").read_text(encoding="utf-8"), []
    for name, texts in descriptions(paper)["results"].items():
        inputs = source.partition(f" as {paper}_{name} with:")[2].partition("output:")[0]
        data = ", ".join(f"`{file}`" for file in re.findall(r"\w+\.nc", inputs))
        rows.append((texts["title"], f"`{paper}_{name}`", data or "none"))
    return table(rows, "Result", "Rule", "Data")


def choices(paper: str, _: pd.DataFrame) -> str:
    chosen = [each for each in Config().at(paper).settings() if each.is_chosen]
    return table(
        [(f"`{s.key}`", spelled(s.value), s.meaning) for s in chosen], "Key", "Value", "Meaning"
    )


def discrepancies(paper: str, claims: pd.DataFrame) -> str:
    def verdict(claim: dict[Any, Any]) -> str:
        corrected = f"{claim['corrected']:.4g} with {claim['correction']}"
        return f"holds: {corrected}" if claim["verdict"] == CORRECTED else claim["verdict"]

    rows = [
        (
            f"{claim['statement']} ({claim['source']})",
            f"`{claim['quantity']}`",
            claim["published"],
            f"{claim['computed']:.4g}",
            verdict(claim),
        )
        for claim in claims[claims.paper == paper].to_dict("records")
        if claim["verdict"] != REPRODUCED
    ]
    columns = "Claim", "Quantity", "Published", "Computed", "Verdict, or correction"
    return table(rows, *columns) if rows else "Every claim is reproduced.\n"


def codecheck() -> str:
    manifest = [
        {"file": "results/report.html", "comment": "The verdicts, with every figure and table"},
        {"file": "results/claims.csv", "comment": "Each published claim, and whether it holds"},
    ]
    for paper in PAPERS:
        texts = descriptions(paper)
        files = {
            f"{name}.{'csv' if name.startswith('table') else 'pdf'}": result["title"]
            for name, result in texts["results"].items()
        }
        manifest += [
            {"file": f"results/{paper}/{file}", "comment": f"{title} of {texts['authors']}"}
            for file, title in (files | {"quantities.csv": "The quantities"}).items()
        ]
    content = {"version": "https://codecheck.org.uk/spec/config/1.0/", "manifest": manifest}
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, explicit_start=True)


def generated(results: Path) -> Iterator[tuple[Path, str]]:
    """Each file, with the text that it should have."""
    claims = read_csv(results / "claims.csv")
    blocks = {each.__name__: each for each in (verdicts, summary, rules, choices, discrepancies)}
    yield ROOT / "config.yaml", commented_config()
    yield ROOT / "codecheck.yml", codecheck()

    def renewed(page: Path) -> str:
        text = page.read_text(encoding="utf-8")
        return BLOCK.sub(lambda m: f"{m[1]}\n{blocks[m[2]](page.stem, claims)}\n{m[3]}", text)

    for page in ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")):
        yield page, renewed(page)


if __name__ == "__main__":
    for path, text in generated(ROOT / "results"):
        path.write_text(text, encoding="utf-8")
    shutil.copy(ROOT / "results/louvega2013/fig2_4.png", ROOT / "docs/invasion.png")
