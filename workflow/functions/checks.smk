# Mistakes in the project's own files, each of which would silently drop a result or a verdict.

import json
import subprocess
from contextlib import suppress

from jinja2 import TemplateError

from seedwave.config.reading import read_text
from seedwave.pipeline.captions import filled, read_descriptions, restructured_text
from seedwave.pipeline.digest import SOURCE_ROOT, code_digest

FILES_OF_A_SECTION = "workflow/rules/{}.smk", "workflow/captions/{}.yaml"
FILES_OF_A_PAPER = *FILES_OF_A_SECTION, "workflow/claims/{}.yaml"
PAPER_FIELDS = "title", "authors", "citation", "model"
SHARED_RULES = {"base", "targets", "sweeps", "species", "review", "audit"}


def missing_files():
    """Every paper has all of its files, and every such file has its paper."""
    for section in SECTIONS:
        for pattern in FILES_OF_A_PAPER if section in PAPERS else FILES_OF_A_SECTION:
            if not (ROOT / pattern.format(section)).is_file():
                yield f"{section} is named in the config, but has no {pattern.format(section)}."
    found = {file.stem: file for each in FILES_OF_A_PAPER for file in ROOT.glob(each.format("*"))}
    models = SOURCE_ROOT.glob("seedwave/models/*/parameters.py")
    found |= {file.parent.name: file for file in models}
    for name in sorted(found.keys() - {*SECTIONS, *SHARED_RULES}):
        if not name.startswith("."):  # editors and archives leave such copies
            yield f"There is {found[name]}, but Papers in config/model.py does not name {name}."


def require(entry, *fields):
    for field in fields:
        if not entry.get(field):
            raise KeyError(field)


def captions_of(section):
    """The caption of each of its rules."""
    file = f"workflow/captions/{section}.yaml"
    try:
        texts = read_descriptions(ROOT / file, CONFIG.at(section))
        require(texts, *PAPER_FIELDS * (section in PAPERS))
        for result in texts["results"].values():
            require(result, "title", *["question"] * (section not in PAPERS))
    except (ValueError, TemplateError) as error:
        stop([f"{file}: {error}."])
    except KeyError as field:
        stop([f"{file}: a field {field} is missing."])
    except (TypeError, AttributeError):
        stop([f"{file} must have `results`, and under it a title and a caption for each."])
    return {f"{section}_{name}": result["caption"] for name, result in texts["results"].items()}


def picture_captions():
    """The caption of each finding's picture, by the name that its rule would have."""
    try:
        findings = read_text((ROOT / "workflow/findings.yaml").read_text(encoding="utf-8"))
        pictures = {name: each["picture"] for name, each in findings.items() if "picture" in each}
        rules = {each.name.partition("_finding_")[2]: each.name for each in workflow.rules}
        for name in sorted(pictures.keys() - rules.keys()):
            stop(
                [f"The finding {name} has a picture, but there is no rule <paper>_finding_{name}."]
            )
        return {
            rules[name]: filled(text, CONFIG.at(rules[name].partition("_")[0]), remarks=False)
            for name, text in pictures.items()
        }
    except (ValueError, TemplateError) as error:
        stop([f"workflow/findings.yaml: {error}."])


def caption_mistakes():
    """Figures and tables, their rules and their captions correspond one to one."""
    captions = {name: text for each in SECTIONS for name, text in captions_of(each).items()}
    captions |= picture_captions()
    # For Snakemake's own --report, which reads them in workflow/report/caption.rst.
    config["captions"] = {name: restructured_text(text) for name, text in captions.items()}
    stems = {
        file.removeprefix("results/").rpartition(".")[0]: each.name
        for each in workflow.rules
        for file in map(str, each.output)
        if file.endswith((".png", ".pdf", ".md")) and "{" not in file
    }
    shown = {
        "_".join(Path(stem).parts).replace("_findings_", "_finding_"): (name, stem)
        for stem, name in stems.items()
        if Path(stem).name != "summary"
    }
    for expected, (name, stem) in shown.items():
        section, *folder, result = Path(stem).parts
        if name != expected:
            yield f"The rule {name} makes {stem}, so it must be called {expected}."
        elif name not in captions and folder:
            yield f"The rule {name} has no caption. Give {result} a picture in findings.yaml."
        elif name not in captions:
            yield f"The rule {name} has no caption. Add {result} to captions/{section}.yaml."
    for name in sorted(captions.keys() - shown.keys()):
        yield f"There is a caption for {name}, but no such rule makes a figure or a table."


def rule_mistakes():
    """An input that nothing makes goes unnoticed by Snakemake for as long as the output exists."""
    for section in SECTIONS:
        shared = f"{section}_quantities", f"{section}_summary"
        own = [each for each in rules_of(section) if each.name not in shared]
        made = set(outputs_of(section))
        if not own:
            yield f"workflow/rules/{section}.smk has no rules whose names start with {section}_."
        for each in own:
            if not (ROOT / "scripts" / each.params.get("script", "")).is_file():
                yield f"The params of {each.name} must name a script that exists under scripts/."
            if (source := each.params.get("module")) and not module_file(source, ROOT):
                yield f"{each.name} runs {source}, which does not exist."
            for file in {str(file) for file in each.input} - made:
                is_result = file.startswith("results/") and "{" not in file
                if is_result and not any(other.is_producer(file) for other in workflow.rules):
                    yield f"{each.name} reads {file}, which nothing makes."


def experiments_that_run():
    """Those whose output a paper's or the studies' target needs."""
    for section in SECTIONS:
        inputs = [str(file) for each in rules_of(section) for file in each.input]
        for each in rules_of(section):
            if each.params.get("module") and any(map(each.rule.is_producer, inputs)):
                yield each.params.module


def check_the_project():
    """A workflow that imports this one may rename its rules, and leave some out."""
    if not IS_IMPORTED:
        for mistakes in rule_mistakes, caption_mistakes, model_mistakes:
            stop(mistakes())


def model_mistakes():
    """Importing every model takes seconds, so files that have passed are not checked again."""
    checker, running = ROOT / "scripts/check_models.py", sorted(set(experiments_that_run()))
    files = [checker, *ROOT.glob("workflow/**/*.yaml")]
    files += [
        *SOURCE_ROOT.glob("seedwave/models/**/*.py"),
        *SOURCE_ROOT.glob("seedwave/studies/*.py"),
    ]
    state = json.dumps([code_digest(files, ROOT), running, sorted(file.name for file in files)])
    passed = Path(CACHE, "checked", hashlib.sha256(state.encode()).hexdigest())
    if passed.exists():
        return []
    result = subprocess.run(
        [*LAUNCH, checker.name, *running], capture_output=True, encoding="utf-8"
    )
    if result.returncode:
        return result.stderr.splitlines() or [f"{checker} ended with status {result.returncode}."]
    with suppress(OSError):
        passed.parent.mkdir(parents=True, exist_ok=True)
        passed.touch()
    return []
