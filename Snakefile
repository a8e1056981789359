# Seedwave rebuilds five papers and checks their claims. Start with `snakemake --cores 8`.


include: "workflow/functions/setup.smk"
include: "workflow/functions/jobs.smk"
include: "workflow/functions/provenance.smk"
include: "workflow/functions/sweeps.smk"
include: "workflow/functions/species.smk"
include: "workflow/functions/resources.smk"
include: "workflow/functions/preload.smk"
include: "workflow/functions/report.smk"
include: "workflow/functions/checks.smk"
include: "workflow/functions/audit.smk"
include: "workflow/rules/base.smk"


stop(missing_files())

for section in SECTIONS:

    include: f"workflow/rules/{section}.smk"


include: "workflow/rules/targets.smk"
include: "workflow/rules/sweeps.smk"
include: "workflow/rules/species.smk"
include: "workflow/rules/review.smk"
include: "workflow/rules/audit.smk"


check_the_project()
start_the_longest_first()


rule all:
    default_target: not IS_IMPORTED
    input:
        "results/report.html",
        [outputs_of(paper) for paper in PAPERS],


onsuccess:
    announce_report()
    announce_species()
