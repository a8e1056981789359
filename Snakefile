# Seedwave rebuilds five papers and checks their claims. Start with `snakemake --cores 8`.

from snakemake.utils import min_version

min_version("9.0")


include: "workflow/functions/invocation.smk"
include: "workflow/functions/config.smk"
include: "workflow/functions/jobs.smk"
include: "workflow/functions/files.smk"
include: "workflow/functions/staleness.smk"
include: "workflow/functions/resources.smk"
include: "workflow/functions/papers.smk"
include: "workflow/functions/checks.smk"
include: "workflow/functions/inputs.smk"
include: "workflow/functions/review.smk"
include: "workflow/functions/audit.smk"
include: "workflow/functions/sweeps.smk"
include: "workflow/functions/species.smk"
include: "workflow/rules/papers.smk"
include: "workflow/rules/sweeps.smk"
include: "workflow/rules/species.smk"
include: "workflow/rules/review.smk"
include: "workflow/rules/audit.smk"


rule all:
    default_target: not IS_IMPORTED
    input:
        "results/report.html",
        [outputs_of(paper) for paper in PAPERS],


check_project()
refuse_inputs_among_outputs()


onstart:
    announce_stale_results()


onsuccess:
    announce_report()
    announce_species()
