"""The releases, and the fixtures that each one left. Never make a fixture again: it stands for what users have."""

import tarfile
from functools import cache

from tests.processes import ROOT

COMMITS = {"1.0.0": "50b7273", "1.1.0": "6a00418"}
RELEASES = list(COMMITS)
FIXTURES = ROOT / "tests" / "fixtures"


@cache
def archived_files(release):
    """Return the text of the release's calculators and stored examples, by path.

    `git archive COMMIT calculators/hoist … tests/examples | xz` made the archive, and `.ci/check-releases` checks it.
    """
    with tarfile.open(FIXTURES / f"calculators-{release}.tar.xz") as archive:
        return {each.name: archive.extractfile(each).read().decode() for each in archive if each.isfile()}


def calculator_sources(release):
    return {path: text for path, text in archived_files(release).items() if path.startswith("calculators/")}


def calculators_of(release):
    """Return the slugs of the release's calculators, in alphabetical order."""
    return sorted({path.split("/")[1].replace("_", "-") for path in calculator_sources(release)})


def sample_calculator(release):
    """Return the calculator that the release's docs/adding-a-calculator.md taught."""
    return (FIXTURES / f"calculator-{release}.txt").read_text("utf-8")
