"""Names in any script, and pictures of any depth."""

import io
from urllib.parse import quote

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfReader

from calculators.projects.models import Company, Project
from calculators.reports.document import file_stem
from catalogs.models import ArrestUnit
from tests.helpers import example, pdf_text


@pytest.mark.parametrize(
    ("name", "search", "found"),
    [
        ("Кран 5 т", "кран", True),
        ("Förderer (Süd)", "FO\u0308RDERER (SÜD)", True),
        ("Γερανός", "ΓΕΡΑΝΌΣ", True),
        ("门式起重机", "起重", True),
        ("Кран", "к.ан", False),
    ],
)
def test_search_ignores_case_in_any_script(owner, admin_client, project, name, search, found):
    Project.objects.update(name=name)
    for client, path in ((owner, "/projects/"), (admin_client, "/admin/projects/project/")):
        assert (str(project.pk) in client.get(path, {"q": search}).text) == found


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Кран Йота", "кран-йота"),
        ("起重机/2", "起重机2"),
        ("क्रेन", "क्रेन"),
        ("Förderer: Süd", "forderer-sud"),
        ("a\u202efdp.exe", "afdpexe"),
        ("机" * 120, "机" * 66),
        ("?", "torquesheet"),
    ],
)
def test_a_file_name_keeps_its_letters(name, stem):
    assert file_stem(name) == stem


def test_a_download_has_its_name_and_a_plain_one(owner, project):
    Project.objects.update(name="Кран")
    header = owner.get(f"{project.get_absolute_url()}parts.csv")["Content-Disposition"]
    assert header == f"attachment; filename*=utf-8''r-17-{quote('кран')}-parts.csv; filename=\"r-17-parts.csv\""


def test_no_name_can_reverse_a_report(owner, save, project):
    save(name="Main \u202ehoist")
    Project.objects.update(name="\u2067Dock \u202e45", client="\u202ePort")
    content = owner.get(f"{project.get_absolute_url()}report.pdf", {"detail": "summary"}).content
    reader = PdfReader(io.BytesIO(content))
    assert (reader.metadata.title, reader.outline[0].title) == ("Dock 45", "Dock 45")
    assert "Main hoist: hoist load arrester" in pdf_text(content)
    assert "Main hoist: hoist" in pdf_text(content)
    assert "Main hoist,A" in owner.get(f"{project.get_absolute_url()}parts.csv").text


def test_no_name_can_reverse_a_page(owner, admin_client, save, project):
    selection = save(name="Main \u202ehoist")
    Project.objects.update(name="\u2067Dock \u202e45")
    for client, path, name in (
        (owner, "/projects/", "Dock 45"),
        (owner, project.get_absolute_url(), "Main hoist"),
        (owner, selection.get_absolute_url(), "<title>Main hoist"),
        (admin_client, "/admin/projects/project/", "Dock 45"),
    ):
        page = client.get(path)
        assert name in page.text
        assert not {"\u202e", "\u2067"} & set(page.text)
        assert int(page["Content-Length"]) == len(page.content)


def test_a_catalogue_name_with_a_direction_control_can_still_be_chosen_from_its_menu(client, db):
    ArrestUnit.objects.filter(size="MS2").update(size="MS\u202e2")
    assert '<option value="MS2"' in client.get("/hoist/").text
    assert "MotoSuiveur MS2, friction" in client.post("/hoist/", example("hoist") | {"unit": "MS2"}).text


def test_a_sixteen_bit_logo_keeps_its_greys_and_its_clear_ground(admin_client):
    levels = np.array([[0, 0x4000, 0xFFFF, 0x1234]], np.uint16)
    Image.fromarray(levels).save(png := io.BytesIO(), "PNG", transparency=0x1234)
    logo = SimpleUploadedFile("logo.png", png.getvalue())
    admin_client.post("/admin/projects/company/add/", {"name": "A", "new_logo": logo})
    kept = np.asarray(Image.open(io.BytesIO(Company.objects.get().logo)))
    assert kept[0, :, [0, 3]].tolist() == [[0, 0x40, 0xFF, 0x12], [255, 255, 255, 0]]
