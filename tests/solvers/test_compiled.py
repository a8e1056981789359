import os
import subprocess
import sys

from support import Workspace, copy_project

PROGRAM = """
import seedwave
box = seedwave.Species("u", 1, lambda x: x < 1)
from scripts.roques2012.model.waves import simulate
print(float(simulate(None, box.initial, [], domain=(0, 9), spacing=0.5, times=[1]).u[0, 4]))
"""


def answer(project, cache, program=PROGRAM):
    environment = os.environ | {"PYTHONPATH": str(project / "src"), "SEEDWAVE_CACHE": str(cache)}
    return float(subprocess.check_output([sys.executable, "-c", program], env=environment))


def test_the_cache_notices_an_edit_to_a_helper_in_another_file(tmp_path):
    project, cache = copy_project(tmp_path / "project"), tmp_path / "cache"
    before = answer(project, cache)
    assert list(cache.rglob("*.nbc"))
    Workspace(project, project).edit("src/seedwave/solvers/stepping.py", "[k] / 12", "[k] / 24")
    assert answer(project, cache) < 0.9 * before


def test_a_damaged_cache_mends_itself_and_an_unwritable_one_does_no_harm(tmp_path):
    project, cache = copy_project(tmp_path / "project"), tmp_path / "cache"
    expected = answer(project, cache)
    (code,) = cache.rglob("*.nbc")
    whole = code.read_bytes()
    middle = len(whole) // 8
    for damaged in b"", whole[:middle] + bytes(4096) + whole[middle + 4096 :]:
        code.write_bytes(damaged)
        assert answer(project, cache) == expected and code.read_bytes() != damaged
    mended = code.stat().st_mtime_ns
    assert answer(project, cache) == expected and code.stat().st_mtime_ns == mended
    assert answer(project, project / "Snakefile/not a folder") == expected


def test_an_edit_made_after_the_import_does_not_poison_the_cache(tmp_path):
    project, cache = copy_project(tmp_path / "project"), tmp_path / "cache"
    expected, file = answer(project, cache), project / "src/seedwave/solvers/stepping.py"
    edit = f"from pathlib import Path; file = Path({str(file)!r}); "
    edit += "file.write_text(file.read_text().replace('[k] / 12', '[k] / 24'))\nprint"
    assert answer(project, cache, PROGRAM.replace("print", edit)) == expected
    assert answer(project, cache) < 0.9 * expected
