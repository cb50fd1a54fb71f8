import json
import os
import re
import shutil
import subprocess
import sys
from types import ModuleType
from urllib.parse import urljoin

import pytest

from calculators.service import calculators
from tests.helpers import ROOT, SLUGS
from tests.promises.releases import RELEASES, sample_calculator

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("slug", SLUGS)
def test_a_methods_page_names_every_input(slug):
    page = ROOT / "docs" / "methods" / f"{slug}.md"
    text = page.read_text("utf-8")
    shared = set(re.findall(r"\]\(((?:\.\./verdicts|drive-train|hoist)\.md)", text))
    shared |= {"working-cycle.md"} if "drive-train.md" in shared else set()
    text += "".join((page.parent / name).read_text("utf-8") for name in shared)
    assert [name for name in calculators()[slug].form.inputs if f"`{name}`" not in text] == []


@pytest.mark.parametrize("page", PAGES[1:], ids=lambda page: page.name)
def test_the_site_serves_each_page_and_its_links_hold(client, db, page):
    here = f"/manual/{page.relative_to(ROOT / 'docs').with_suffix('').as_posix()}/"
    served = client.get(here)
    assert served.status_code == 200
    for link in set(re.findall(r'href="([.#][^"]*)"', served.text)):
        path, _, anchor = urljoin(here, link).partition("#")
        target = client.get(path)
        assert (target.status_code, not anchor or f'id="{anchor}"' in target.text) == (200, True), link


SAMPLES = {
    "today's": re.search("```python\n(.*?)```", (ROOT / "docs" / "adding-a-calculator.md").read_text("utf-8"), re.S)[1],
    # As each release taught it. Never edit one: it stands for the calculators that users have written.
    **{release: sample_calculator(release) for release in RELEASES},
}


@pytest.mark.parametrize("source", SAMPLES.values(), ids=SAMPLES)
def test_the_sample_calculator_works_with_no_other_code(api, monkeypatch, source):
    monkeypatch.setitem(sys.modules, "sample", module := ModuleType("sample"))
    exec(source, vars(module))
    monkeypatch.setitem(calculators(), "slip-clutch", module.CALCULATOR)
    reply = api("slip-clutch", module.CALCULATOR.example).json()
    assert reply["selection"] == {"size": "TL50-28"}  # 7.5 kW at 1450 rpm is 49.39 N·m
    assert reply["headroom"]["value"] == pytest.approx(7592.2, rel=1e-4)
    assert api("slip-clutch", module.CALCULATOR.example, "/report.pdf").content.startswith(b"%PDF")


GUIDE = (ROOT / "docs" / "adding-a-calculator.md").read_text("utf-8")
# By file: the text that the guide's lines go before, and those lines.
EDITS = [
    ("rows.py", "class Brake(Row):", "class Clutch(Row):\n    max_torque: float | None\n\n\n@dataclass(frozen=True)\n"),
    ("rows.py", "gearing: Gearing\n    brakes", "clutches: tuple[Clutch, ...]\n    "),
    ("catalogue.py", '"brakes":', '"clutches": plain_rows(models.TorqueLimiter, rows.Clutch),'),
    ("options.py", "days_per_year: float", "clutch_series: str | None = None\n    clutch: str | None = None\n    "),
]


@pytest.mark.slow
def test_the_recipe_adds_a_part_to_the_drive_train_in_five_files(tmp_path):
    shutil.copytree(ROOT / "calculators", tmp_path / "calculators")
    folder = tmp_path / "calculators" / "drive_train"
    (folder / "clutch.py").write_text(re.findall("```python\n(.*?)```", GUIDE, re.S)[1], "utf-8")
    for name, before, lines in EDITS:
        assert lines.split("\n")[0].replace("|", r"\|") in GUIDE
        (folder / name).write_text((folder / name).read_text("utf-8").replace(before, lines + before), "utf-8")
    train = re.sub(r"(?m)^(PARTS = .*)\)$", r"\1, clutch.PART)", (folder / "train.py").read_text("utf-8"))
    (folder / "train.py").write_text(train.replace("    couplings,\n", "    clutch,\n    couplings,\n"), "utf-8")

    def reply(**inputs):
        request = json.dumps({"inputs": {"load_torque": "400 Nm", "load_speed": "50 rpm", **inputs}})
        command = [sys.executable, "-m", "sizing_site", "calculate", "gearmotor", "-"]
        environment = os.environ | {"TORQUESHEET_HOME": str(tmp_path / "home"), "PYTHONPATH": str(ROOT)}
        for name in ("DATABASE_URL", "DJANGO_SETTINGS_MODULE"):
            environment.pop(name, None)
        done = subprocess.run(command, input=request, capture_output=True, text=True, cwd=tmp_path, env=environment)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    # About 400 N·m / (29 × 0.95) = 15 N·m at the motor, so the clutch is set to about 30 N·m, under a TL50-28's 50.
    fitted = reply(clutch_series="MotoSuiveur")
    assert (fitted["selection"]["clutch"], fitted["parts"][-1]["role"]) == ("TL50-28", "Slip clutch")
    quoted = reply(clutch="TL50-28", clutch_torque_limit="20 Nm")
    assert (quoted["verdict"], quoted["checks"][0]["name"]) == ("none", "Clutch torque")
