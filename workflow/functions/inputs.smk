# Gives the user's files to the rules, and keeps them from being overwritten: Snakemake deletes a
# job's outputs as it starts.

import glob
import hashlib
from contextlib import suppress
from itertools import product


def literal_path(file):
    """Snakemake takes a <word> in a path for a variable, so such a file is given by a link."""
    if not re.search(r"<\w+>", path := os.path.abspath(file)):
        return path
    link = Path(".snakemake/links", hashlib.sha256(os.fsencode(path)).hexdigest() + ".link")
    link.parent.mkdir(parents=True, exist_ok=True)
    with suppress(FileExistsError):
        link.symlink_to(path)
    return str(link)


def users_files():
    """Returns each file that the user has named, with the words that say where."""
    files = {str(file): "--configfile" for file in CONFIG_FILES}
    files |= {s.table.file: f"sweeps.{name}.table" for name, s in CONFIG.sweeps.items() if s.table}
    for name, plant in CONFIG.species.items():
        files |= {file: f"species.{name}.{key}" for key, file in plant.files.items()}
    return files


def files_matching(pattern):
    """Lists the existing files that a rule's output or log can stand for, with this config."""
    names = {"species": CONFIG.species, "name": CONFIG.sweeps}
    parts = re.split(r"\{(\w+)[^}]*\}", pattern)  # the odd ones are wildcards
    choices = [
        [glob.escape(part)] if place % 2 == 0 else names.get(part, ["*"])
        for place, part in enumerate(parts)
    ]
    return [file for choice in product(*choices) for file in glob.glob("".join(choice))]


def refuse_inputs_among_outputs():
    """Files are compared on the disk, so a link or another spelling of a path is caught too."""
    if not IS_MAIN_PROCESS or not (files := users_files()):
        return
    own_rules = filter(None, map(rule_called, PRODUCING_RULES))
    patterns = [str(file) for each in own_rules for file in (*each.output, *each.log)]
    made = [file for each in patterns for file in files_matching(each) if os.path.exists(file)]
    mistakes = [
        f"{key}: {file} is also a file that the workflow writes, so it would be lost. "
        "Move it out of that folder."
        for file, key in files.items()
        if os.path.exists(file) and any(os.path.samefile(file, each) for each in made)
    ]
    if mistakes:
        stop("config", mistakes)
