"""The `seedwave` command: Snakemake, on the workflow that comes with the package."""

import argparse
import os
import sys
from pathlib import Path

from seedwave.cache import writable_cache
from seedwave.errors import ConfigError
from seedwave.paper.folders import HOME
from seedwave.version import VERSION

EXAMPLES = """\
All other arguments go to Snakemake; `snakemake --help` lists them. Results go to ./results.
A config.yaml in the current folder overrides the defaults.

  seedwave --cores 8                       every figure and table, and results/report.html
  seedwave --cores 8 doublet2023           one paper
  seedwave --cores 8 doublet2023_fig4      one figure
  seedwave --cores 8 verify                compare this build with the recorded values
  seedwave --cores 8 sweeps                your sweeps; `studies` builds ours
  seedwave --cores 8 species               forecasts from your own seed distances
  seedwave --new wang2002                  start a paper of your own in this folder
  seedwave --profile profiles/slurm        on a cluster; needs the extra seedwave[slurm]
"""


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="seedwave",
        usage="%(prog)s [-h] [--version] [--write-config [FILE]] [--new NAME] [SNAKEMAKE ...]",
        description="Rebuilds and checks five papers on Allee effects and seed dispersal.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"seedwave {VERSION}")
    parser.add_argument(
        "--write-config",
        nargs="?",
        const="config.yaml",
        metavar="FILE",
        help="write the commented defaults to FILE (config.yaml), or print them if FILE is -",
    )
    parser.add_argument(
        "--new", metavar="NAME", help="start a paper of your own here, and list it in config.yaml"
    )
    own, others = parser.parse_known_args()
    if own.new is not None:
        if others or own.write_config is not None:
            parser.error("--new takes a name, and no other argument")
        new_paper(own.new)
    elif own.write_config is not None:
        write_config(own.write_config)
    elif not others:
        parser.print_help()
    else:
        arguments = ["--snakefile", str(HOME / "Snakefile"), *with_own_profiles(others)]
        os.environ["XDG_CACHE_HOME"] = writable_cache()
        os.execv(sys.executable, [sys.executable, "-P", "-m", "snakemake", *arguments])


def new_paper(name: str) -> None:
    from seedwave.new_paper import start_paper

    try:
        files = start_paper(name)
    except (ConfigError, OSError) as error:
        sys.exit(f"seedwave: {error}")
    print(f"Started {name}, as the Fisher front, and listed it under `papers` in config.yaml.")
    print(*(f"  {file}" for file in files), sep="\n")
    print("`seedwave --cores 2` builds the report, and `seedwave --cores 2 sweeps` the sweep.")


def write_config(name: str) -> None:
    """Write the commented default config to a new file, or print it if the name is "-"."""
    from seedwave.config.template import commented_config

    if name == "-":
        sys.stdout.buffer.write(commented_config().encode())
        return
    try:
        with Path(name).open("x", encoding="utf-8") as file:
            file.write(commented_config())
    except FileExistsError:
        sys.exit(f"seedwave: {name} exists, and was left as it is. Name another file.")
    except OSError as error:
        sys.exit(f"seedwave: cannot write {name}: {error.strerror}")
    print(f"Wrote {name}.")


def with_own_profiles(arguments: list[str]) -> list[str]:
    """Return the arguments, with a --profile such as profiles/slurm pointing into the package.

    A profile of that name in the current folder is left as it is.
    """
    result: list[str] = []
    for argument in arguments:
        result += argument.split("=", 1) if argument.startswith("--profile=") else [argument]
        *_, option, name = ["", *result]
        if option == "--profile" and not Path(name).exists() and (HOME / name).is_dir():
            result[-1] = str(HOME / name)
    return result
