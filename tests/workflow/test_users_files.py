"""A run never overwrites a file that it was given."""

import pytest

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
DISTANCES = "distance\n1.5\n2.25\n4\n10\n31.5\n"


def test_a_table_at_the_path_of_any_output_is_refused_and_kept(workspace):
    files = {
        "results/species/oak.csv": DISTANCES,
        "results/claims.csv": DISTANCES,
        "results/species/mine.csv": DISTANCES,
        "results/sweeps/points.csv": "theta\n1\n",
    }
    for name, content in files.items():
        (workspace.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (workspace.folder / name).write_text(content)
    (workspace.folder / "link.csv").symlink_to("results/claims.csv")
    tables = {"oak": "results/sweeps/../species/oak.csv", "elm": "link.csv"}
    tables["ash"] = "results/species/mine.csv"
    sweep = {"paper": "doublet2023", "quantities": ["kernel_junction"]}
    config = {
        "species": {name: {"distances": file, "growth": 2} for name, file in tables.items()},
        "sweeps": {"points": sweep | {"table": "results/sweeps/points.csv"}},
    }
    said = workspace.snakemake("species", "sweeps", config=config, fails=True)
    refused = [line.split(":")[0].strip() for line in said.splitlines() if "would be lost" in line]
    assert refused == [
        "sweeps.points.table",
        *(f"species.{n}.distances.file" for n in ("oak", "elm")),
    ]
    assert {name: (workspace.folder / name).read_text() for name in files} == files
