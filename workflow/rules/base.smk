# The two kinds of job. Every other rule takes one of them, and names its files and its script.

RUN_SCRIPT = (
    '"$SEEDWAVE_JOB_PYTHON" -I -X utf8 "$SEEDWAVE_SCRIPTS"/start.py {params.script:q}'
    " --input {input:q} --named {params.named:q} --output {output:q} --results {params.results:q}"
    " --sources {params.sources:q} --settings {params.settings:q} 2>&1 | tee {log:q}"
)


# Solves something, and is worth a submission of its own on a cluster.
rule heavy:
    log:
        "logs/heavy.log",
    conda:
        "../../envs/environment.yaml"
    threads: 1
    resources:
        mem_mb=megabytes,
        runtime=minutes,
    shell:
        RUN_SCRIPT


# Takes seconds: closed forms, figures and tables. Each of these rules is also marked as a
# localrule, which Snakemake does not let a rule inherit.
use rule heavy as light with:
    log:
        "logs/light.log",
