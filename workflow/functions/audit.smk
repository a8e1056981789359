# Lays out the jobs of rules/audit.smk, which test how firm each verdict is.
#
# Each job judges one paper's claims again, and is named by the wildcard `part`:
#   defaults  with the config as it is;
#   controls  at each claim's near miss, where it should fail;
#   measures  with each other value of each of our measures;
#   readings  under each other reading of the model;
#   joint     at each combination of the open values and the readings.

from seedwave.review.claims import read_claims

QUICK_PARTS = ["defaults", "controls", "readings"]
AUDIT_FILE = "results/audit/{paper}/{part}.nc"


def audit_files(wildcards):
    return expand(AUDIT_FILE, paper=PAPERS, part=[*QUICK_PARTS, "measures", "joint"])


def audit_sample_files(wildcards):
    return expand(AUDIT_FILE, paper=PAPERS, part=QUICK_PARTS)


def audit_defaults(wildcards):
    """A job copies from defaults.nc the quantities that its own settings do not affect."""
    if wildcards.part in ("defaults", "controls"):
        return []
    return [f"results/audit/{wildcards.paper}/defaults.nc"]


def audited_paper(wildcards):
    return wildcards.paper


def audit_modules(wildcards):
    return paper_called(wildcards.paper).modules()


@cache
def claims_digest(paper):
    """Digests what the claims test and not their wording, so that rewording reruns no trial."""
    claims = read_claims(paper_called(paper))
    content = [(each.id, each.definition(), each.control and each.control.name) for each in claims]
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


def audit_settings(wildcards):
    return {
        "paper": wildcards.paper,
        "part": wildcards.part,
        "config": paper_slice(wildcards.paper),
        "seed": SEED,
        "claims": claims_digest(wildcards.paper),
    }


def renewal():
    return {"task": "renew", "models": {paper: digest_of_model(paper) for paper in PAPERS}}


def audit_cost(wildcards):
    return measured_cost(f"results/audit/{wildcards.paper}/{wildcards.part}.nc", wildcards.paper)
