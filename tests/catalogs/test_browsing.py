import re
from html import unescape

import pytest

from catalogs.models import ArrestUnit
from catalogs.tables import tables
from tests.helpers import SLUGS, page_text

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("table", tables().values(), ids=tables())
def test_every_table_has_a_public_page(client, table):
    assert table.title in client.get("/catalogues/").text
    response = client.get(f"/catalogues/{table.name}/", {"sort": "-series", "page": "x", "series": "\0"})
    assert ('class="chart"' in response.text) == bool(table.model.charted_field and table.rows())
    assert client.post(f"/catalogues/{table.name}/").status_code == 405


def test_a_series_sorts_and_switches_units(client):
    text = page_text(client.get("/catalogues/torque-limiters/", {"sort": "-size", "units": "us"}))
    assert text.index("TL200-90 26,550 lbf·in") < text.index("TL40-24 221.3 lbf·in")
    assert "published" in text
    assert "sizing workbook" in text


@pytest.mark.parametrize("slug", SLUGS)
def test_every_row_on_a_sheet_links_to_its_place(client, slug):
    links = set(re.findall(r'href="(/catalogues/[^"#]+)#row"', client.get(f"/{slug}/").text))
    assert links
    assert all('id="row"' in client.get(unescape(link)).text for link in links)


def test_a_link_to_a_retired_row_says_so(client):
    ArrestUnit.objects.filter(size="MS1").update(retired=True)
    page = client.get("/catalogues/arrest-units/", {"series": "MotoSuiveur", "row": "motosuiveur|ms1"}).text
    assert "no longer offered" in page
    assert ">MS1<" not in page
