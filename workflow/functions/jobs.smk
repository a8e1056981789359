# How a rule describes its job and its files.

import hashlib
import json
from collections import namedtuple

from snakemake.io import is_callable

from seedwave.pipeline.digest import module_file
from seedwave.pipeline.job import write_text


def argument(settings):
    """JSON for a command line. If it is too long for one, it goes into a file named after it."""
    text = settings if isinstance(settings, str) else json.dumps(settings)
    if len(text) < 50_000:
        return text
    file = Path(f".snakemake/settings/{hashlib.sha256(text.encode()).hexdigest()}.json")
    if not file.exists():
        file.parent.mkdir(parents=True, exist_ok=True)
        write_text(file, text)
    return f"@{file}"


def script(name, settings=None, modules=(), reads=(), watches=(), consumes=False):
    """The parameters of a job. It is run again if any of them, or any file that they name, changes.

    `modules` are those that the script imports by name, and `reads` its files under workflow/.
    `watches` are files under results/ that it reads if they exist. A job that `consumes` temporary
    inputs must list the code behind them. `settings` and `modules` may be functions of the wildcards.
    """

    def given(value, wildcards):
        return value(wildcards) if callable(value) else value

    def sources(wildcards):
        lists = {"modules": given(modules, wildcards), "reads": reads, "watches": watches}
        ordered = {key: sorted(each) for key, each in lists.items()}
        return json.dumps({"script": name, **ordered, "consumes": consumes})

    def named_inputs(wildcards):
        """Snakemake itself would not notice if two files swapped their names."""
        own = next(each for each in workflow.rules if each.params.get("sources") is sources)
        files = ((key, file) for key, file in own.input.items() if isinstance(file, str))
        plain = {key: str(file) for key, file in files if not is_callable(file)}
        return json.dumps({key: file.format(**wildcards) for key, file in sorted(plain.items())})

    return {
        "script": name,
        "named": named_inputs,
        "settings": lambda wildcards: argument(given(settings, wildcards) or {}),
        "sources": sources,
        "results": lambda wildcards: RESULTS,
    }


def config_slice(*keys, section=CONFIG):
    """The parameters at or below these dotted keys."""
    below = tuple(f"{key}." for key in keys)
    return {each.key: each.value for each in section.settings() if f"{each.key}.".startswith(below)}


def paper_slice(paper, keys):
    """The paper's parameters at or below these keys, which spaces separate."""
    for key in keys.split():
        if not config_slice(key, section=CONFIG.at(paper)):
            stop([f"A rule asks for {paper}.{key}, which is no config key."])
    return config_slice(*keys.split(), section=CONFIG.at(paper))


def experiment(name, keys, seed=None, piece=None):
    """Runs seedwave.models.<name>, which gets only the listed keys of its paper's section.

    `piece` is a function of the wildcards. It gives the arguments with which one of several jobs
    calls the module's `dataset` and `goes_with`.
    """
    paper, source = name.partition(".")[0], f"seedwave.models.{name}"
    fixed = {
        "module": source,
        "parameters": f"seedwave.models.{paper}.parameters",
        "config": paper_slice(paper, keys),
        "seed": seed,
    }

    def settings(wildcards):
        return fixed | {"piece": piece(wildcards) if piece else {}}

    return script("compute.py", settings, [source, fixed["parameters"]]) | {"module": source}


def study(name, paper, keys):
    """Runs seedwave.studies.<name>, which gets its own section and the listed keys of a paper's."""
    source = f"seedwave.studies.{name}"
    own = {each.key: each.value for each in CONFIG.studies.at(name).settings("study.")}
    settings = {
        "module": source,
        "parameters": source,
        "config": paper_slice(paper, keys) | own,
        "prefixes": {"study.": f"studies.{name}.", "": f"{paper}."},
    }
    return script("compute.py", settings, [source]) | {"module": source}


def picture(paper, finding):
    """Draws a finding. The published values come from the paper's claims."""
    return script(f"{paper}/findings/{finding}.py", reads=[f"claims/{paper}.yaml"])


def result(stem, *suffixes):
    """The files of a figure or a table. The last one is shown in Snakemake's own report."""
    *others, shown = (f"results/{stem}.{suffix}" for suffix in suffixes)
    if IS_IMPORTED:  # that report is then the other workflow's
        return [*others, shown]
    caption, category = str(ROOT / "workflow/report/caption.rst"), stem.partition("/")[0]
    return [*others, report(shown, caption=caption, category=category)]


def figure(stem):
    return result(stem, "pdf", "png")


def table(stem):
    return result(stem, "md", "tex", "csv")


# A rule as it is declared here, without the names and the prefix of a workflow that imports it.
OwnRule = namedtuple("OwnRule", "name input output params rule")


def unprefixed(files):
    return [str(file).replace(RESULTS, "results/", 1) for file in files if not is_callable(file)]


def is_built(file):
    return Path(RESULTS, file.removeprefix("results/")).exists()


def own_rules(start=""):
    declared = ((name, each.rule) for name, each in rules._rules.items() if name.startswith(start))
    return [
        OwnRule(name, unprefixed(each.input), unprefixed(each.output), each.params, each)
        for name, each in declared
    ]


def script_rules():
    """Snakemake's objects for those of our rules that run a script."""
    return {each.rule for each in own_rules() if each.params.get("script")}


def rules_of(section):
    return own_rules(f"{section}_")


def outputs_of(section, suffix=""):
    """What the rules named <section>_… make, apart from the pieces that wildcards name."""
    files = (file for each in rules_of(section) for file in each.output)
    return [file for file in files if file.endswith(suffix) and "{" not in file]
