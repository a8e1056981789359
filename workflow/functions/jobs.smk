# How a rule describes its job and its files.

import hashlib
import json

from seedwave.pipeline.digest import code_digest, module_file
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


def script(name, settings=None, modules=(), reads=()):
    """The parameters of a job, all of which Snakemake watches for changes.

    `modules` are those that the script imports by name, and `reads` its files under workflow/.
    `settings` and `modules` may be functions of the wildcards.
    """

    def given(value, wildcards):
        return value(wildcards) if callable(value) else value

    def code(wildcards):
        files = [module_file(module, ROOT) for module in given(modules, wildcards)]
        files += [ROOT / "scripts" / name, *(ROOT / "workflow" / each for each in reads)]
        return code_digest(files, ROOT)

    return {
        "script": name,
        "settings": lambda wildcards: argument(given(settings, wildcards) or {}),
        "code": code,
    }


def config_slice(*keys, section=CONFIG):
    """The parameters at or below these dotted keys."""
    below = tuple(f"{key}." for key in keys)
    return {each.key: each.value for each in section.settings() if f"{each.key}.".startswith(below)}


def experiment(name, keys, arguments=None):
    """Runs seedwave.models.<name>, which gets only the listed keys of its paper's section."""
    source = f"seedwave.models.{name}"
    parameters = config_slice(*keys.split(), section=CONFIG.at(name.partition(".")[0]))

    def settings(wildcards):
        given = arguments(wildcards) if callable(arguments) else arguments or {}
        return {"module": source, "config": parameters, "arguments": given}

    return script("compute.py", settings, [source])


def study(name, paper, keys):
    """Runs seedwave.studies.<name>, which gets its own section and the listed keys of a paper's."""
    source = f"seedwave.studies.{name}"
    parameters = config_slice(f"studies.{name}", *(f"{paper}.{key}" for key in keys.split()))
    return script("compute.py", {"module": source, "config": parameters}, [source])


def result(stem, *suffixes):
    """The files of a figure or a table. The last one is shown in Snakemake's own report."""
    *others, shown = (f"results/{stem}.{suffix}" for suffix in suffixes)
    caption, category = str(ROOT / "workflow/report/caption.rst"), stem.partition("/")[0]
    return [*others, report(shown, caption=caption, category=category)]


def figure(stem):
    return result(stem, "pdf", "png")


def table(stem):
    return result(stem, "md", "tex", "csv")


def rules_of(section):
    return [rule for rule in workflow.rules if rule.name.startswith(f"{section}_")]


def outputs_of(section, suffix=""):
    """What the rules named <section>_… make, apart from the pieces that wildcards name."""
    files = (str(file) for rule in rules_of(section) for file in rule.output)
    return [file for file in files if file.endswith(suffix) and "{" not in file]
