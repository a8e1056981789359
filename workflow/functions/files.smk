# Names the files of figures and tables, and lists the files that the rules make.

import re
from functools import cache

from seedwave.review.captions import VERSIONS_CAPTION, filled, read_descriptions, restructured_text
from seedwave.review.findings import read_findings

RESULTS = with_module_prefix("results/")
# The rules that make files, in the order of their definition, each with its paper if it has one.
# `rerun_if_stale` adds them.
PRODUCING_RULES = {}


def result(stem, *suffixes):
    """Lists the files of a figure or a table. `snakemake --report` shows the last of them."""
    *others, shown = (f"results/{stem}.{suffix}" for suffix in suffixes)
    if IS_IMPORTED:  # that report is then the other workflow's
        return [*others, shown]
    caption, category = str(ROOT / "workflow/report/caption.rst"), stem.partition("/")[0]
    return [*others, report(shown, caption=caption, category=category)]


def figure(stem):
    return result(stem, "pdf", "png")


def table(stem):
    return result(stem, "md", "tex", "csv")


def is_figure_or_table(outputs):
    """Among the papers' and the studies' results, only these come in several formats."""
    return len(outputs) > 1


@cache
def captions_in(section):
    return read_descriptions(paper_called(section), CONFIG.at(section))["results"]


def caption_of_output(wildcards, output):
    """Returns the caption for `snakemake --report`, if the job makes a figure or a table."""
    match Path(output[0]).with_suffix("").parts if is_figure_or_table(output) else ():
        case "results", paper, "findings", name if paper in SECTIONS:
            picture = read_findings(paper_called(paper))[name]["picture"]
            caption = filled(picture, CONFIG.at(paper), remarks=False)
        case "results", paper, "audit", "versions" if paper in SECTIONS:
            caption = VERSIONS_CAPTION
        case "results", section, name if section in SECTIONS:
            caption = captions_in(section)[name]["caption"]
        case _:
            caption = ""
    return restructured_text(caption)


def unprefixed(files):
    """Returns the paths as our rules write them. Input functions are left out."""
    return [str(file).replace(RESULTS, "results/", 1) for file in files if isinstance(file, str)]


def rules_of(section):
    """Returns, by name, those of a section's rules that make files."""
    found = {name: rule_called(name) for name, owner in PRODUCING_RULES.items() if owner == section}
    return {name: each for name, each in found.items() if each}


def outputs_of(section, suffix=""):
    """Lists what a section's rules make, except for outputs with wildcards."""
    files = (file for each in rules_of(section).values() for file in unprefixed(each.output))
    return [file for file in files if file.endswith(suffix) and "{" not in file]


def existing(files):
    return [file for file in files if os.path.exists(with_module_prefix(file))]
