"""A build starts no more compilers than its memory holds."""

import subprocess

import pytest
from support import CMAKE, ROOT

pytestmark = pytest.mark.slow
GIB = 2**30
VERSION_1, VERSION_2 = "memory/memory.limit_in_bytes", "memory.max"


@pytest.mark.parametrize(
    ("free_gib", "limits", "compilers", "warns"),
    [
        (23, {}, 3, False),
        (13, {}, 2, False),
        (7, {}, 1, False),
        (3, {}, 1, True),
        (64, {VERSION_2: 8 * GIB}, 1, False),
        (64, {VERSION_1: 16 * GIB}, 2, False),
        (64, {VERSION_2: 2 * GIB}, 1, True),
        (13, {VERSION_2: 64 * GIB}, 2, False),
        (13, {VERSION_2: "max"}, 2, False),
        (13, {VERSION_1: 2**63 - 4096}, 2, False),
    ],
)
def test_compilers_fit_the_machine_and_the_container(tmp_path, free_gib, limits, compilers, warns):
    (tmp_path / "memory").mkdir()
    for name, limit in limits.items():
        (tmp_path / name).write_text(f"{limit}\n")
    script = tmp_path / "count.cmake"
    script.write_text(
        f'include("{ROOT.as_posix()}/cmake/build_memory.cmake")\n'
        f'count_compilers_that_fit(count {free_gib * 1024} "{tmp_path.as_posix()}")\n'
        'message(STATUS "${count}")\n'
    )
    done = subprocess.run([CMAKE, "-P", script], capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["--", str(compilers)]
    assert ("may need" in done.stderr) == warns
