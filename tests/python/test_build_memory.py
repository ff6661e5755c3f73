"""A build starts no more compilers than its memory holds."""

import subprocess

import pytest
from support import CMAKE, ROOT

pytestmark = pytest.mark.slow
GIB = 2**30
VERSION_1, VERSION_2 = "memory/memory.limit_in_bytes", "memory.max"


@pytest.mark.parametrize(
    ("free_gib", "limits", "compilers"),
    [
        (23, {}, 18),
        (3, {}, 2),
        (1, {}, 1),
        (64, {VERSION_2: 8 * GIB}, 6),
        (64, {VERSION_1: 16 * GIB}, 12),
        (64, {VERSION_2: GIB}, 1),
        (13, {VERSION_2: 64 * GIB}, 10),
        (13, {VERSION_2: "max"}, 10),
        (13, {VERSION_1: 2**63 - 4096}, 10),
    ],
)
def test_compilers_fit_the_machine_and_the_container(tmp_path, free_gib, limits, compilers):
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
