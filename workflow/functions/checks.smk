# Stops the run if the project's own files have a mistake that would silently drop a result or a
# verdict. The checks themselves are in scripts/checks.

from contextlib import suppress

from seedwave.jobs.digest import SOURCE_ROOT, code_digest

# This folder holds the compiled solvers, and also a note of each state that passed the checks.
CACHE = Path(os.environ.get("SEEDWAVE_CACHE") or ".snakemake/numba")


def check_rule_files():
    for section in SECTIONS:
        if not (ROOT / (file := f"workflow/rules/{section}.smk")).is_file():
            stop("project", [f"{section} is named in the config, but has no {file}."])


def outline_of(name):
    """Describes a rule to the checks, which do not know Snakemake."""
    own_rule = rule_called(name)
    command = own_rule.params.get("command")
    return {
        "name": name,
        "inputs": unprefixed(own_rule.input),
        "outputs": unprefixed(own_rule.output),
        "script": command.script if command else "",
        "module": own_rule.params.get("module", ""),
        "checks_its_record": PRODUCING_RULES.count(name) == 1 and "record" in own_rule.input.keys(),
    }


def check_project():
    """Runs the checks, unless they have passed on the same files: they take some seconds."""
    if IS_IMPORTED or not IS_MAIN_PROCESS:  # an importing workflow may leave some rules out
        return
    outlines = json.dumps([outline_of(name) for name in all_rule_names()])
    files = [*ROOT.glob("scripts/checks/*.py"), *ROOT.glob("workflow/*/*.*")]
    files += [ROOT / "workflow/findings.yaml", *SOURCE_ROOT.glob("seedwave/studies/*.py")]
    files += SOURCE_ROOT.glob("seedwave/models/**/*.py")
    names = sorted(file.parts[-2:] for file in [*files, *ROOT.glob("scripts/**/*.py")])
    state = json.dumps([outlines, code_digest(filter(Path.is_file, files), ROOT), names])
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
