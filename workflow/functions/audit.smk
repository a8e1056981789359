# Lays out the audit's jobs: for each paper, one for each choice of ours, and a few more.

from seedwave.pipeline.claims import read_claims

# Trials in which several choices change at once.
DRAWS = 5


def audit_parts(paper):
    choices = [each.key for each in (*CONFIG.at(paper).settings(), SEED) if each.others]
    return ["defaults", "controls", *choices, *(f"several{number}" for number in range(DRAWS))]


def audit_files(wildcards):
    return [f"results/audit/{paper}/{part}.nc" for paper in PAPERS for part in audit_parts(paper)]


def audit_sample_files(wildcards):
    """Every claim at the defaults and at its control, and each paper's first draw."""
    parts = ["defaults", "controls", "several0"]
    return expand("results/audit/{paper}/{part}.nc", paper=PAPERS, part=parts)


def audit_defaults(wildcards):
    """Trials of choices take from this file whatever they cannot move."""
    is_choice = wildcards.part not in ("defaults", "controls")
    return [f"results/audit/{wildcards.paper}/defaults.nc"] * is_choice


def audit_modules(wildcards):
    files = (SOURCE_ROOT / "seedwave/models" / wildcards.paper).glob("[!_.]*.py")
    return [f"seedwave.models.{wildcards.paper}.{file.stem}" for file in files]


@remembered
def claims_digest(paper):
    """Rewording a claim reruns no trial."""
    claims = read_claims(ROOT / f"workflow/claims/{paper}.yaml")
    content = [(each.id, each.definition(), each.control and each.control.name) for each in claims]
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


def audit_settings(wildcards):
    return {
        "paper": wildcards.paper,
        "part": wildcards.part,
        "config": {each.key: each.value for each in CONFIG.at(wildcards.paper).settings()},
        "seed": SEED,
        "claims": claims_digest(wildcards.paper),
    }
