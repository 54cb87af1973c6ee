import os
import shutil
import textwrap

import pytest
from hypothesis import HealthCheck, settings

import radiolaw
from radiolaw.resources import POLICIES

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    os.environ["RADIOLAW_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def bundle(_own_cache):
    return radiolaw.load()


@pytest.fixture
def policies(tmp_path):
    """A copy of the shipped policies, to edit."""
    return shutil.copytree(POLICIES, tmp_path / "policies")


@pytest.fixture
def rules(tmp_path):
    """Load rule text as a bundle."""

    def load(text):
        folder = tmp_path / "rules"
        folder.mkdir(exist_ok=True)
        (folder / "a.rules").write_text(textwrap.dedent(text), encoding="utf-8")
        return radiolaw.load(folder)

    return load
