"""The reviewer's page: one file that holds the verdicts, the figures and where they come from."""

import json
from pathlib import Path
from typing import Any

import jinja2

from seedwave.config.model import PAPERS, Config
from seedwave.config.reading import nested
from seedwave.pipeline.captions import read_descriptions, spelled
from seedwave.pipeline.claims import read_claims
from seedwave.pipeline.findings import WEIGHTS, findings_in, read_findings
from seedwave.pipeline.firmness import DEPENDS, NOT_AUDITED
from seedwave.pipeline.html import embedded_image, prose, table_rows
from seedwave.pipeline.job import current_job, write_text
from seedwave.pipeline.netcdf import parameters_of, quantity_table, read_dataset
from seedwave.pipeline.tables import plus_minus, read_csv
from seedwave.pipeline.verdicts import VERDICTS
from seedwave.version import VERSION

WORKFLOW = Path(__file__).parents[1] / "workflow"

job = current_job()
ledger, output, settings = job.input("ledger"), job.output(), job.settings
config = Config.model_validate(nested(settings["config"]))
central = {
    claim.id: claim.central
    for name in PAPERS
    for claim in read_claims(WORKFLOW / f"claims/{name}.yaml")
}
claims = [row | {"central": central[row["id"]]} for row in read_csv(ledger).to_dict("records")]
findings = findings_in(claims, read_findings(WORKFLOW / "findings.yaml"))


def exhibit(section: str, name: str, texts: dict[str, str]) -> dict[str, Any]:
    """A figure or a table, with the rule, the script and the data behind it."""
    rule, stem = f"{section}_{name}", output.parent / section / name
    shown: dict[str, Any] = {"rule": rule, "script": f"scripts/{section}/{name}.py"}
    if name.startswith("table"):
        shown["rows"] = table_rows(stem.with_suffix(".md").read_text(encoding="utf-8"))
    else:
        shown |= embedded_image(stem.with_suffix(".png"))
    return texts | shown | {"data": settings["data"][rule]}


def paper(name: str) -> dict[str, Any]:
    texts = read_descriptions(WORKFLOW / f"captions/{name}.yaml", config.at(name))
    return texts | {
        "name": name,
        "exhibits": [exhibit(name, *result) for result in texts["results"].items()],
        "claims": [claim for claim in claims if claim["paper"] == name],
        "choices": [each for each in config.at(name).settings() if each.is_chosen],
    }


def built_studies() -> list[dict[str, Any]]:
    studies, current = [], json.loads(json.dumps(settings["config"]))
    texts = read_descriptions(WORKFLOW / "captions/studies.yaml", config.studies)
    for name, result in texts["results"].items():
        data = output.parent / f"studies/{name}.nc"
        if data.exists() and data.with_suffix(".png").exists():
            dataset = read_dataset(data)
            studies.append(
                exhibit("studies", name, result)
                | {
                    "quantities": quantity_table(dataset).to_dict("records"),
                    "stale": any(current.get(k) != v for k, v in parameters_of(dataset).items()),
                }
            )
    return studies


environment = jinja2.Environment(
    loader=jinja2.FileSystemLoader(WORKFLOW / "report"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
environment.filters |= {"prose": prose, "plus_minus": plus_minus, "spelled": spelled}
page = environment.get_template("report.html").render(
    papers=[paper(name) for name in PAPERS],
    claims=claims,
    findings=[each for each in findings if each.counts],
    uncounted=[each for each in findings if not each.counts],
    weights=WEIGHTS,
    depends=DEPENDS,
    not_audited=NOT_AUDITED,
    studies=built_studies(),
    changes=[each for each in config.settings() if each.value != each.default],
    verdicts=VERDICTS,
    version=VERSION,
)
write_text(output, page)
