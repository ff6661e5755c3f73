import os
from pathlib import Path

import pytest
from hypothesis import settings

os.environ.setdefault("MPLBACKEND", "Agg")
settings.register_profile("quick", max_examples=30, derandomize=True, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture
def nodal_path():
    """Brown's nodal involvement data, which this project does not distribute."""
    path = os.environ.get("LOWVAR_NODAL_CSV", "")
    if not Path(path).is_file():
        pytest.skip("set LOWVAR_NODAL_CSV to the nodal involvement data")
    return path
