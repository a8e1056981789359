# The functions with which a paper's rules.smk declares its rules. See docs/paper-files.md.
# rules/papers.smk makes one rule of each declaration.

from typing import NamedTuple


class Declared(NamedTuple):
    """What tells one of a paper's rules from the others."""

    paper: str
    inputs: list
    named_inputs: dict
    outputs: list
    params: dict
    is_local: bool = True
    priority: int = 0


DECLARED = {}


def own_name(name):
    """Returns a rule's name without that of DECLARING, the paper whose file is being read."""
    if name in DECLARED:
        stop("project", [f"Two rules are called {name}."])
    if not re.fullmatch(rf"{DECLARING}_(?!(quantities|summary|versions)$)\w+", name):
        problem = f"must start with {DECLARING}_, and go on with a name such as fig1 or data_front"
        stop("project", [f"The name of the rule {name} {problem}."])
    return name.removeprefix(f"{DECLARING}_")


def experiment_rule(
    name,
    model,
    *inputs,
    keys=None,
    is_random=False,
    is_local=False,
    priority=0,
    file="",
    piece=None,
):
    """Declares the rule <paper>_data_<x>, which runs a module of the model and makes data/<x>.nc.

    If several jobs share the experiment, `file` names their outputs with wildcards, and `piece` is
    a function of those. It returns the arguments from which the module tells its share.
    """
    paper, stem = paper_called(DECLARING), own_name(name).removeprefix("data_")
    fixed = {
        "module": paper.module(Path(model).stem),
        "parameters": paper.module("parameters"),
        "config": paper_slice(DECLARING, keys),
        "seed": CONFIG.seed if is_random else None,
    }

    def settings(wildcards):
        return fixed | {"piece": piece(wildcards) if piece else {}}

    modules = [fixed["module"], fixed["parameters"]]
    params = script("compute.py", settings, modules, paper=DECLARING) | {"module": fixed["module"]}
    output = f"results/{DECLARING}/data/{file or stem}.nc"
    DECLARED[name] = Declared(DECLARING, list(inputs), {}, [output], params, is_local, priority)


def merging_rule(name, *pieces):
    """Declares the rule <paper>_data_<x>, which joins an experiment's pieces as data/<x>.nc."""
    output = f"results/{DECLARING}/data/{own_name(name).removeprefix('data_')}.nc"
    DECLARED[name] = Declared(DECLARING, list(pieces), {}, [output], script("merge.py"))


def study_rule(name, model, paper, keys, priority):
    """Declares the rule of a study, which gets its own section and the listed keys of a paper's."""
    stem = own_name(name).removeprefix("data_")
    source = paper_called(STUDIES).module(Path(model).stem)
    own = {each.key: each.value for each in CONFIG.studies.at(stem).settings("study.")}
    settings = {
        "module": source,
        "parameters": source,
        "config": paper_slice(paper, keys) | own,
        "prefixes": {"study.": f"studies.{stem}.", "": f"{paper}."},
    }
    params = script("compute.py", settings, [source]) | {"module": source}
    DECLARED[name] = Declared(
        STUDIES, [], {}, [f"results/studies/{stem}.nc"], params, False, priority
    )


def figure_rule(name, drawing, /, *inputs, reads_claims=False, **named_inputs):
    """Declares the rule <paper>_<x>, whose script makes <x>.pdf and .png.

    The rule <paper>_finding_<x> makes findings/<x>, and may read the claims.
    """
    declare_shown(figure, name, drawing, inputs, named_inputs, reads_claims)


def table_rule(name, writing, /, *inputs, reads_claims=False, **named_inputs):
    """Declares the rule <paper>_<x>, whose script makes <x>.csv, .md and .tex."""
    declare_shown(table, name, writing, inputs, named_inputs, reads_claims)


def declare_shown(formats, name, file, inputs, named_inputs, reads_claims):
    stem = re.sub("^finding_", "findings/", own_name(name))
    reads = [f"papers/{DECLARING}/claims.yaml"] if reads_claims or "/" in stem else []
    params = script(f"{DECLARING}/{file}", reads=reads, paper=DECLARING)
    outputs = formats(f"{DECLARING}/{stem}")
    DECLARED[name] = Declared(DECLARING, list(inputs), named_inputs, outputs, params)


def data_of(paper):
    """Lists the files that a paper's experiments read."""
    own = (each for each in DECLARED.values() if each.paper == paper and "module" in each.params)
    return sorted({str(file) for each in own for file in each.inputs})


def log_of(output):
    """The log of results/<paper>/data/x.nc is logs/<paper>/data_x.log."""
    _, paper, *rest = Path(re.sub(r",[^}]*", "", output)).with_suffix("").parts
    stem = "_".join(rest).replace("findings_", "finding_", 1)
    is_study = paper == STUDIES and output.endswith(".nc")
    return f"logs/{paper}/{'data_' if is_study else ''}{stem}.log"
