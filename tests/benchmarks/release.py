"""Today's hoist against that of the first release, on two real servers that take turns."""

import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.measuring import against, side_by_side, table, varied
from tests.processes import ROOT, serving
from tests.promises.releases import COMMITS
from tests.visitor import Visitor

RELEASE = "1.0.0"
HEADER = ("Request", "Median, ms", "Ratio")


def _check_out(folder):
    """Write the release's source to `folder`. Return whether git's history holds it."""
    if not shutil.which("git"):
        return False
    archive = subprocess.run(["git", "archive", COMMITS[RELEASE]], cwd=ROOT, capture_output=True)
    if archive.returncode != 0:
        return False
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return True


def hoist_against_the_release(home):
    """Return the table's row."""
    name = f"hoist, API, beside release {RELEASE}"
    with TemporaryDirectory(prefix="torquesheet-release-") as source:
        if not _check_out(source):
            return name, "", f"**not measured**: this checkout's history lacks commit {COMMITS[RELEASE]}"
        # `python -m` looks in the working folder first, so the release's server starts in its own.
        with serving(home) as today, serving(Path(source, "home"), cwd=source, PYTHONPATH=source) as released:
            ours, theirs = Visitor(today.url), Visitor(released.url)
            assert b'"method_version":1,' in theirs.api("hoist", varied("hoist", 0)), "That is not the release's code."
            tasks = {
                "today": lambda turn: ours.api("hoist", varied("hoist", turn)),
                "released": lambda turn: theirs.api("hoist", varied("hoist", turn)),
            }
            ms = side_by_side(tasks, rounds=2000, warm_up=100)
    ratio = against(ms["today"] / ms["released"], most=1.0)
    return name, f"{ms['today']:.2f}", f"this ÷ {RELEASE}'s {ms['released']:.2f} = {ratio}"


def run(home):
    table(HEADER, [hoist_against_the_release(home)])
