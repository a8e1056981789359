# Seedwave rebuilds five papers and checks their claims. Start with `snakemake --cores 8`.


include: "workflow/functions/setup.smk"
include: "workflow/functions/jobs.smk"
include: "workflow/functions/sweeps.smk"
include: "workflow/functions/report.smk"
include: "workflow/rules/base.smk"
include: "workflow/rules/doublet2023.smk"
include: "workflow/rules/louvega2013.smk"
include: "workflow/rules/velazquez2017.smk"
include: "workflow/rules/roques2012.smk"
include: "workflow/rules/kazimierski2018.smk"
include: "workflow/rules/studies.smk"
include: "workflow/rules/sweeps.smk"
include: "workflow/rules/review.smk"


rule all:
    default_target: True
    input:
        "results/report.html",
        [outputs_of(paper) for paper in PAPERS],


onsuccess:
    announce_report()
