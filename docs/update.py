"""Renews what is generated: config.yaml, codecheck.yml, the API's page and the marked blocks.

./run snakemake --cores 8 && ./run python docs/update.py
"""

import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
import yaml
from api_page import PAGES, api_page

from seedwave.config.template import commented_config
from seedwave.jobs.result_tables import markdown, plus_minus, read_csv
from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import OUR_PAPERS, STUDIES, paper_called
from seedwave.review.captions import read_descriptions
from seedwave.review.claims import read_claims
from seedwave.review.findings import Finding, findings_in, read_findings
from seedwave.review.verdicts import CATEGORIES, NOT_APPLICABLE

ROOT = Path(__file__).parents[1]
BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
STUDY_NUMBER = re.compile(r"<!--([\w.]+)-->[^<]*<!---->")


def descriptions(paper: str) -> dict[str, Any]:
    return read_descriptions(paper_called(paper), parameters_type(paper)())


def findings(claims: pd.DataFrame) -> list[Finding]:
    """Return the findings of these claims that count, the weightiest first."""
    listed = {k: v for paper in OUR_PAPERS for k, v in read_findings(paper_called(paper)).items()}
    return [each for each in findings_in(claims.to_dict("records"), listed) if each.counts]


def verdicts(claims: pd.DataFrame) -> str:
    """Return the table of each paper's claims by their categories."""
    groups = {descriptions(paper)["authors"]: claims[claims.paper == paper] for paper in OUR_PAPERS}
    shown = [each for each in CATEGORIES if each != NOT_APPLICABLE]
    rows = [
        {
            "Paper": name,
            **{each.capitalize(): (own.category == each).sum() for each in shown},
            "Findings": len(findings(own)),
        }
        for name, own in (groups | {"All papers": claims}).items()
    ]
    return markdown(pd.DataFrame(rows))


def headlines(claims: pd.DataFrame) -> str:
    """Return a list of each paper's main point and its weightiest finding."""
    items = []
    for paper in OUR_PAPERS:
        own = claims[claims.paper == paper].set_index("id", drop=False)
        texts = descriptions(paper)
        sentences = [f"- **{texts['authors']}.** We read {texts['version']}."]
        for claim in read_claims(paper_called(paper)):
            if claim.central:
                sentences.append(f"*Main point, {own.category[claim.id]}:* {claim.central}")
        if found := findings(own):
            first, source = found[0], found[0].claims[0]["source"]
            weight = ", stated in ".join(filter(None, [first.weight, first.stated_in]))
            sentences.append(f"*Weightiest finding ({source}; {weight}):* {first.statement}")
        else:
            sentences.append("We have no finding against it.")
        items.append(textwrap.fill(" ".join(sentences), 115, subsequent_indent="  "))
    return "\n".join(items) + "\n"


def with_study_numbers(text: str) -> str:
    """Fills <!--id-->…<!----> from the studies' record."""
    record = read_csv(paper_called(STUDIES).recorded("quantities")).set_index("id")

    def filled(match: re.Match[str]) -> str:
        number = plus_minus(record.value[match[1]], record.tolerance[match[1]])
        return f"<!--{match[1]}-->{number}<!---->"

    return STUDY_NUMBER.sub(filled, text)


def codecheck() -> str:
    manifest = [
        {"file": "results/report.html", "comment": "The verdicts, with every figure and table"},
        {"file": "results/claims.csv", "comment": "Each published claim, and whether it holds"},
    ]
    for paper in OUR_PAPERS:
        texts = descriptions(paper)
        files = {
            f"{name}.{'csv' if name.startswith('table') else 'pdf'}": result["title"]
            for name, result in texts["results"].items()
        }
        pictures = sorted(ROOT.glob(f"scripts/{paper}/findings/*.py"))
        files |= {f"findings/{each.stem}.pdf": "The picture of a finding" for each in pictures}
        files |= {"quantities.csv": "The quantities", "summary.md": "The summary"}
        files |= {"audit/versions.pdf": "The claims in the best versions"}
        manifest += [
            {"file": f"results/{paper}/{file}", "comment": f"{title} of {texts['authors']}"}
            for file, title in files.items()
        ]
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    reference = f"Seedwave {citation['version']}, a software package. See CITATION.cff."
    content = {
        "version": "https://codecheck.org.uk/spec/config/2.0/",
        "paper": {key: citation[key] for key in ("title", "authors")} | {"reference": reference},
        "manifest": manifest,
    }
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, version=(1, 1))


def generated(results: Path) -> Iterator[tuple[Path, str]]:
    """Each file, with the text that it should have."""
    claims = read_csv(results / "claims.csv")
    blocks = {each.__name__: each for each in (verdicts, headlines)}
    yield ROOT / "config.yaml", commented_config()
    yield ROOT / "codecheck.yml", codecheck()
    pages = {ROOT / "docs" / name: api_page(name) for name in PAGES}
    yield from pages.items()

    def renewed(page: Path) -> str:
        text = with_study_numbers(page.read_text(encoding="utf-8"))
        return BLOCK.sub(lambda m: f"{m[1]}\n{blocks[m[2]](claims)}\n{m[3]}", text)

    for page in ROOT / "README.md", *sorted(set(ROOT.glob("docs/*.md")) - pages.keys()):
        yield page, renewed(page)


if __name__ == "__main__":
    for path, text in generated(ROOT / "results"):
        path.write_text(text, encoding="utf-8")
