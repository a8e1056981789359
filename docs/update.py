"""Renews what is generated: config.yaml, codecheck.yml, the API's page and the marked blocks.

./run snakemake --cores 8 && ./run python docs/update.py
"""

import re
import shutil
import textwrap
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd
import yaml
from api_page import api_page

from seedwave.config.model import PAPERS, Config
from seedwave.config.template import commented_config
from seedwave.jobs.result_tables import markdown, plus_minus, read_csv
from seedwave.models.section import MEASURE
from seedwave.review import whole_paper
from seedwave.review.captions import read_descriptions, spelled
from seedwave.review.changes import CHOICE, CONTROL, DEFAULT, as_keys, as_words
from seedwave.review.claims import read_claims
from seedwave.review.findings import WEIGHTS, Finding, findings_in, read_findings
from seedwave.review.verdicts import DEPENDS, VERDICTS
from seedwave.review.versions import Versions, versions_of
from seedwave.review.wording import alternatives

ROOT = Path(__file__).parents[1]
PICTURES = ("kazimierski2018", "delay_reversal"), ("louvega2013", "cause_of_pulses")
BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
STUDY_NUMBER = re.compile(r"<!--([\w.]+)-->[^<]*<!---->")


def descriptions(paper: str) -> dict[str, Any]:
    return read_descriptions(ROOT / f"workflow/captions/{paper}.yaml", Config().at(paper))


def table(rows: list[tuple[Any, ...]], *columns: str) -> str:
    """Text between backticks stays code."""
    text = markdown(pd.DataFrame(rows, columns=columns))
    return re.sub(r"\\`(.*?)\\`", lambda code: "`" + code[1].replace("\\", "") + "`", text)


def verdicts(_: str, claims: pd.DataFrame) -> str:
    kinds = [*VERDICTS[:4], DEPENDS]
    kind = claims.verdict.mask(claims.firmness == DEPENDS, DEPENDS)
    counted = [each.claims[0]["paper"] for each in found(claims) if each.counts]
    rows = [
        (
            descriptions(paper)["authors"],
            *((kind[claims.paper == paper] == k).sum() for k in kinds),
            counted.count(paper),
        )
        for paper in PAPERS
    ]
    return table(rows, "Paper", *(each.capitalize() for each in kinds), "Findings")


def found(claims: pd.DataFrame) -> list[Finding]:
    return findings_in(claims.to_dict("records"), read_findings(ROOT / "workflow/findings.yaml"))


def headlines(_: str, claims: pd.DataFrame) -> str:
    counted = [each for each in found(claims) if each.counts]
    conclusions, numbers, misprints = (sum(f.weight == w for f in counted) for w in WEIGHTS)
    lines = [
        f"There are {len(counted)} findings: {conclusions} change a conclusion, {numbers} change a "
        f"number, and {misprints} are misprints. The weightiest:\n"
    ]
    for each in counted[:6]:
        claim = each.claims[0]
        link = f"[{descriptions(claim['paper'])['authors']}](docs/{claim['paper']}.md)"
        item = f"- {link}, {claim['source']} ({claim['firmness']}): {each.statement}"
        lines.append(textwrap.fill(item, 115, subsequent_indent="  "))
    return "\n".join(lines) + "\n"


def audit(*_: object) -> str:
    record = read_csv(ROOT / "workflow/audit.csv")
    rows = [
        (
            descriptions(paper)["authors"],
            *(
                ((record.paper == paper) & (record.kind == k)).sum()
                for k in (DEFAULT, CONTROL, CHOICE)
            ),
            len(versions(paper).readings),
            len(versions(paper).printed),
        )
        for paper in PAPERS
    ]
    return table(rows, "Paper", "Claims", "Controls", "Trials of measures", "Readings", "Settings")


@cache
def versions(paper: str) -> Versions:
    claims = {each.id: each for each in read_claims(ROOT / f"workflow/claims/{paper}.yaml")}
    seed = next(each for each in Config().settings() if each.key == "seed")
    settings = {each.key: each for each in (seed, *Config().at(paper).settings())}
    return versions_of(claims, read_csv(ROOT / "workflow/audit.csv"), settings)


def whole(paper: str, _: pd.DataFrame) -> str:
    def ids(names: list[str]) -> str:
        return ", ".join(f"`{name}`" for name in names) or "none"

    found = versions(paper)
    sentences = [whole_paper.best_setting(found), whole_paper.best_version(found)]
    sentences += [f"{ids(each.claims)} {whole_paper.conflict(each)}." for each in found.conflicts]
    text = textwrap.fill(" ".join(filter(None, sentences)), 115) + "\n"
    rows = [
        (as_words(changes, found.settings), f"`{as_keys(changes)}`", ids(mends), ids(breaks))
        for changes, mends, breaks in found.readings
    ]
    return f"{text}\n{table(rows, 'Reading', 'Key', 'Mends', 'Breaks')}" if rows else text


def summary(paper: str, _: pd.DataFrame) -> str:
    return "{citation}\n\n{model}\n".format(**descriptions(paper))


def rules(paper: str, _: pd.DataFrame) -> str:
    source, rows = (ROOT / f"workflow/rules/{paper}.smk").read_text(encoding="utf-8"), []
    for name, texts in descriptions(paper)["results"].items():
        inputs = source.partition(f"rule {paper}_{name}:")[2].partition("output:")[0]
        data = ", ".join(f"`{file}`" for file in re.findall(r"\w+\.nc", inputs))
        rows.append((texts["title"], f"`{paper}_{name}`", data or "none"))
    return table(rows, "Result", "Rule", "Data")


def choices(paper: str, _: pd.DataFrame) -> str:
    chosen = [each for each in Config().at(paper).settings() if each.kind]
    chosen.sort(key=lambda each: each.kind == MEASURE)
    rows = [(f"`{s.key}`", s.kind, spelled(s.value), alternatives(s), s.meaning) for s in chosen]
    return table(rows, "Key", "Kind", "Value", "Also tried", "Meaning")


def discrepancies(paper: str, claims: pd.DataFrame) -> str:
    def computed(claim: Mapping[Any, Any]) -> str:
        text = f"{claim['computed']:.4g}"
        if claim["correction"]:
            text += f"; {claim['corrected']:.4g} with {claim['correction']}"
        if claim["conjecture_holds"] == "yes":
            text += f"; {claim['conjectured']:.4g} with {claim['conjecture']}"
        return text

    own, parts = claims[claims.paper == paper], []
    for each in (each for each in found(own) if each.counts):
        rows = [
            (
                f"{c['statement']} ({c['source']})",
                f"`{c['quantity']}`",
                c["published"],
                computed(c),
                c["firmness"],
            )
            for c in each.claims
        ]
        heading = textwrap.fill(f"**{each.weight.capitalize()}.** {each.statement}", 115)
        parts.append(
            f"{heading}\n\n{table(rows, 'Claim', 'Quantity', 'Published', 'Computed', 'Firmness')}"
        )
    if not parts:
        parts.append("There is no finding.\n")
    depending = [
        (
            f"{c['statement']} ({c['source']})",
            f"It holds with `{c['holds_if'].split(' or ')[0]}`" if c["holds_if"] else "Too vague",
            ", ".join(f"`{k}`" for k in c["depends_on"].split()),
        )
        for c in own[own.firmness == DEPENDS].to_dict("records")
    ]
    if depending:
        columns = "Claim", "Why", "Turns with"
        parts.append(
            f"These depend on our choices, and do not count.\n\n{table(depending, *columns)}"
        )
    return "\n".join(parts)


def with_study_numbers(text: str) -> str:
    """Fills <!--id-->…<!----> from the studies' record."""
    record = read_csv(ROOT / "workflow/record-studies.csv").set_index("id")

    def filled(match: re.Match[str]) -> str:
        number = plus_minus(record.value[match[1]], record.tolerance[match[1]])
        return f"<!--{match[1]}-->{number}<!---->"

    return STUDY_NUMBER.sub(filled, text)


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
        pictures = sorted(ROOT.glob(f"scripts/{paper}/findings/*.py"))
        files |= {f"findings/{each.stem}.pdf": "The picture of a finding" for each in pictures}
        files |= {"quantities.csv": "The quantities", "summary.md": "The summary"}
        files |= {"audit/versions.pdf": "The claims at each setting and reading"}
        manifest += [
            {"file": f"results/{paper}/{file}", "comment": f"{title} of {texts['authors']}"}
            for file, title in files.items()
        ]
    content = {"version": "https://codecheck.org.uk/spec/config/1.0/", "manifest": manifest}
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, explicit_start=True)


def generated(results: Path) -> Iterator[tuple[Path, str]]:
    """Each file, with the text that it should have."""
    claims = read_csv(results / "claims.csv")
    blocks = {
        each.__name__: each
        for each in (verdicts, headlines, audit, whole, summary, rules, choices, discrepancies)
    }
    yield ROOT / "config.yaml", commented_config()
    yield ROOT / "codecheck.yml", codecheck()
    yield ROOT / "docs/api.md", api_page()

    def renewed(page: Path) -> str:
        text = with_study_numbers(page.read_text(encoding="utf-8"))
        return BLOCK.sub(lambda m: f"{m[1]}\n{blocks[m[2]](page.stem, claims)}\n{m[3]}", text)

    for page in ROOT / "README.md", *sorted(set(ROOT.glob("docs/*.md")) - {ROOT / "docs/api.md"}):
        yield page, renewed(page)


if __name__ == "__main__":
    for path, text in generated(ROOT / "results"):
        path.write_text(text, encoding="utf-8")
    for paper, name in PICTURES:
        shutil.copy(ROOT / f"results/{paper}/findings/{name}.png", ROOT / "docs")
