# Stops the run if the project's own files have a mistake that would silently drop a result or a
# verdict. The checks themselves are in scripts/checks.

from contextlib import suppress

from seedwave.jobs.digest import file_digest
from seedwave.jobs.imports import dependencies

# This folder holds the compiled solvers, and also a note of each state that passed the checks.
CACHE = Path(os.environ.get("SEEDWAVE_CACHE") or ".snakemake/numba")


def outline_of(name):
    """Describes a rule to the checks, which do not know Snakemake."""
    own_rule = rule_called(name)
    command = own_rule.params.get("command")
    return {
        "name": name,
        "paper": DECLARED[name].paper if name in DECLARED else "",
        "inputs": unprefixed(own_rule.input),
        "outputs": unprefixed(own_rule.output),
        "script": command.script if command else "",
        "module": own_rule.params.get("module", ""),
    }


def check_project():
    """Runs the checks, unless they have passed on the same files: they take some seconds."""
    if IS_IMPORTED or not IS_MAIN_PROCESS:  # an importing workflow may leave some rules out
        return
    # The studies are ours, and concern nobody who builds only papers of their own.
    papers = [paper_called(name) for name in (*PAPERS, STUDIES)]
    papers = papers if any(paper.is_ours for paper in papers[:-1]) else papers[:-1]
    papers += [each for each in map(paper_called, SECTIONS) if not (each.is_ours or each in papers)]
    rule_outlines = list(map(outline_of, all_rule_names()))
    outlines = json.dumps({"papers": [paper.name for paper in papers], "rules": rule_outlines})
    files = [*ROOT.glob("scripts/checks/*.py")]
    for paper in papers:
        files += [*paper.texts.glob("*.*"), *paper.scripts.glob("model/*.py")]
    scripts = (file for paper in papers for file in paper.scripts.rglob("*.py"))
    names = sorted(file.parts[-3:] for file in (*files, *scripts))
    contents = [file_digest(file) for file in sorted(dependencies(files))]
    inputs = {file for each in rule_outlines for file in each["inputs"]}
    data = sorted(
        file for file in inputs if not file.startswith("results/") and os.path.exists(file)
    )
    state = json.dumps([outlines, contents, names, data])
    passed = CACHE / "checked" / hashlib.sha256(state.encode()).hexdigest()
    if passed.exists():
        return
    command = [sys.executable, *LAUNCHER, "checks/run.py"]
    checks = subprocess.run(command, input=outlines, capture_output=True, encoding="utf-8")
    if checks.returncode:
        stop("project", checks.stderr.splitlines() or ["The checks ended without a message."])
    with suppress(OSError):
        passed.parent.mkdir(parents=True, exist_ok=True)
        passed.touch()
