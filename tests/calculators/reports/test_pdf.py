import io
import sys

import pytest
from pypdf import PdfReader

from calculators.reports import pdf
from tests.helpers import MARKUP, SLUGS, example, pdf_text

pytestmark = pytest.mark.django_db
HOIST = example("hoist")


def test_the_report_holds_what_a_checker_needs(api):
    block = {"project": "Dock 4", "client": "Port", "reference": "R-17", "author": "AB", "checker": "CD η ω"}
    response = api("hoist", HOIST, "/report.pdf", report=block | {"date": "2026-03-01", "revision": "B"})
    text = pdf_text(response.content)
    expected = [*block.values(), "2026-03-01", "MotoSuiveur MS1, friction", "4,292 N·m ≤ 6,100 N·m", "9.81 m/s²"]
    expected += [
        f"Page 1 of {len(PdfReader(io.BytesIO(response.content)).pages)}",
        "MS0",
        "Siguren",
        "published",
        "method version 4",
        "lifting people",
    ]
    assert [words for words in expected if words not in text] == []
    assert response["Content-Disposition"] == 'attachment; filename="hoist-r-17-b.pdf"'


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.slow
def test_every_calculator_prints(api, slug):
    text = pdf_text(api(slug, example(slug), "/report.pdf").content)
    assert api(slug, example(slug)).json()["headline"] in text


def test_letter_summary_in_us_units(client):
    content = client.get(
        "/hoist/report.pdf", {"report_paper": "letter", "report_detail": "summary", "units": "us"}
    ).content
    assert PdfReader(io.BytesIO(content)).pages[0].mediabox.width == 612
    assert "53,990 lbf·in" in pdf_text(content)
    assert "Working" not in pdf_text(content)


def test_markup_stays_text_in_the_report_and_its_name(api):
    response = api("hoist", HOIST, "/report.pdf", report={"project": MARKUP, "reference": '../"a"\r\nX: y'})
    assert "<script>alert(1)</script>" in pdf_text(response.content)
    assert response["Content-Disposition"] == 'attachment; filename="hoist-a-x-y.pdf"'


def test_the_renderer_opens_no_file_of_ours_but_the_fonts(tmp_path):
    private = tmp_path / "private.css"
    private.write_text('body::after { content: "leaked" }')
    link = private.as_uri()
    content = pdf.render_pdf(f'<link rel="stylesheet" href="{link}"><link rel="attachment" href="{link}">shown')
    assert "leaked" not in pdf_text(content)
    assert not PdfReader(io.BytesIO(content)).attachments


def test_the_renderer_asks_no_server(live_server):
    with pytest.raises(ValueError, match="packaged files"):
        pdf.packaged_files_only()(f"{live_server.url}/static/logo.svg")


def test_bad_input_gets_the_form_back_not_a_report(client):
    response = client.get("/hoist/report.pdf", HOIST | {"load": "heavy"})
    assert response.status_code == 422
    assert 'value="heavy"' in response.text


def test_without_pango_there_is_a_printable_page_and_a_hint(client, api, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    page = client.get("/hoist/report.pdf").text
    assert "MotoSuiveur MS1" in page
    assert "brew install pango" in page
    assert api("hoist", HOIST, "/report.pdf").status_code == 503
