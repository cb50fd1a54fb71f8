import re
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
    text += "".join((page.parent / name).read_text("utf-8") for name in shared)
    assert [name for name in calculators()[slug].form.inputs if f"`{name}`" not in text] == []


@pytest.mark.parametrize("page", PAGES[1:], ids=lambda page: page.name)
def test_the_site_serves_each_page_and_its_links_hold(client, db, page):
    here = f"/manual/{page.relative_to(ROOT / 'docs').with_suffix('').as_posix()}/"
    for link in set(re.findall(r'href="([.#][^"]*)"', client.get(here).text)):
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
