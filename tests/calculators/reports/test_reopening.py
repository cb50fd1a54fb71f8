import json
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader, PdfWriter

from sizing_site.cli import main
from tests.helpers import example, pdf_text

pytestmark = pytest.mark.django_db
# With a decimal comma this is 4.9 t, which read with a point would be refused or a thousand times more.
IN_GERMAN = example("hoist") | {"load": "4,900 t", "drum_diameter": "520 mm", "numbers": "comma"}


def upload(client, content):
    return client.post("/open/", {"file": SimpleUploadedFile("report.pdf", content)}, follow=True)


def pdf_with(request):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    if request:
        writer.add_attachment("request.json", json.dumps(request).encode())
    writer.write(file := BytesIO())
    return file.getvalue()


def test_a_report_is_tagged_and_reopens_on_the_site_in_the_api_and_by_command(client, tmp_path, capfd):
    pdf = client.get("/hoist/report.pdf", IN_GERMAN | {"report_client": "Hafen & Co"}).content
    reader = PdfReader(BytesIO(pdf))
    assert (reader.root_object["/Lang"], reader.root_object["/MarkInfo"]["/Marked"]) == ("en", True)

    page = upload(client, pdf).content.decode()
    assert ('value="4,900' in page, 'value="Hafen &amp; Co"' in page) == (True, True)

    reply = client.post("/api/v1/calculators/hoist", reader.attachments["request.json"][0], "application/json").json()
    assert reply["values"]["lifting_force"]["value"] == pytest.approx(4900 * 9.81, rel=0.05)

    (file := tmp_path / "report.pdf").write_bytes(pdf)
    assert main(["calculate", str(file)]) == 0
    assert json.loads(capfd.readouterr().out) == reply
    assert main(["calculate", "variator", str(file)]) == 1


def test_a_reopened_report_loses_its_checker_date_and_revision(client, tmp_path):
    signed = {"checker": "B. Checker", "date": "2001-02-03", "revision": "Rev-Q"}
    title_block = {f"report_{name}": text for name, text in (signed | {"project": "Dock 4"}).items()}
    pdf = client.get("/hoist/report.pdf", example("hoist") | title_block).content
    assert all(text in pdf_text(pdf) for text in signed.values())

    (file := tmp_path / "report.pdf").write_bytes(pdf)
    again = tmp_path / "again.pdf"
    assert main(["calculate", str(file), "--pdf", str(again)]) == 0
    for shown in (upload(client, pdf).text, pdf_text(again.read_bytes())):
        assert "Dock 4" in shown
        assert [text for text in signed.values() if text in shown] == []


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"load,5 t", "Choose a report"),
        (b"%PDF-1.7 and no more", "damaged"),
        (pdf_with(None), "holds no request"),
        (pdf_with({"calculator": "winch", "inputs": {"load": "1 t"}}), "later version"),
        (pdf_with({"calculator": "hoist", "inputs": {"wind": "1 kN"}}), "later version"),
        (pdf_with({"calculator": "hoist", "inputs": {"load": [1]}}), "altered"),
    ],
    ids=["text", "cut off", "foreign", "calculator", "input", "altered"],
)
def test_what_cannot_be_opened_says_why(client, content, words):
    response = upload(client, content)
    assert (response.status_code, words in response.content.decode()) == (422, True)


def test_a_character_that_no_font_has_is_named_in_the_report(api):
    def text(project):
        report = {"project": project, "detail": "summary"}
        content = api("hoist", example("hoist"), "/report.pdf", report=report).content
        return pdf_text(content).replace("\0", "")  # pypdf misreads a font that lacks a character

    assert "No font has U+10FFFD" in text("Dock \U0010fffd")
    assert "No font" not in text("Док η")


def test_a_request_that_names_its_own_calculator_drops_no_misplaced_input(tmp_path, capfd):
    request = {"calculator": "hoist", "inputs": example("hoist") | {"dead_weight": None}, "dead_weight": "3 t"}
    (file := tmp_path / "request.json").write_text(json.dumps(request))
    assert main(["calculate", str(file)]) == 1
    assert list(json.loads(capfd.readouterr().out)["errors"]) == ["dead_weight"]
