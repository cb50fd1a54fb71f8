import pytest

from catalogs.models import ArrestUnit
from tests.helpers import MARKUP, SLUGS, example, page_text

pytestmark = pytest.mark.django_db
HOIST = example("hoist")
HTMX = {"HX-Request": "true"}


def test_home_introduces_every_calculator(client):
    assert all(f'href="/{slug}/"' in client.get("/").text for slug in SLUGS)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("slug", SLUGS)
def test_a_page_opens_solved_and_its_address_reopens_it(client, slug, language):
    opened = client.get(f"/{slug}/", headers=HTMX | {"Accept-Language": language})
    assert "Working" in opened.text
    reopened = client.get(opened["HX-Replace-Url"], headers=HTMX | {"Accept-Language": "fr"})
    assert reopened.text == opened.text


def test_the_working_has_values_put_in(client):
    text = page_text(client.get("/hoist/"))
    assert "F = (mL + mD) · g = (4,900 kg + 100 kg) × 9.81 m/s²" in text
    assert "4,292 N·m ≤ 6,100 N·m" in text


def test_us_units_reach_the_whole_sheet(client):
    text = page_text(client.get("/hoist/", {"units": "us"}, headers=HTMX))
    assert "37,990 lbf·in ≤ 53,990 lbf·in" in text
    assert "N·m" not in text


def test_typing_gets_a_fragment_that_caches_apart(client):
    response = client.get("/hoist/", HOIST, headers=HTMX)
    assert "<form" not in response.text
    assert "HX-Request" in response["Vary"]
    assert "<form" in client.get("/hoist/", HOIST, headers=HTMX | {"HX-History-Restore-Request": "true"}).text


@pytest.mark.parametrize(
    ("language", "chosen", "reading"),
    [("en-US", "", "4,900 kg"), ("de-DE,en", "", "4,9 kg"), ("de-CH", "", "4,900 kg"), ("de", "point", "4,900 kg")],
)
def test_number_format_follows_the_browser_unless_chosen(client, language, chosen, reading):
    client.cookies["numbers"] = chosen
    response = client.get("/hoist/", HOIST | {"load": "4,900"}, headers={"Accept-Language": language})
    assert f"Read as {reading}" in page_text(response)


def test_a_typed_unit_overrides_the_menu(client):
    assert "Read as 4,900 kg" in page_text(client.get("/hoist/", HOIST | {"load": "4.9 t", "load_unit": "lb"}))


def test_changing_a_menu_converts_the_number(client):
    response = client.get("/hoist/", HOIST | {"load": "4900", "load_was": "kg", "load_unit": "t"}, headers=HTMX)
    assert 'value="4.9"' in response.text


def test_a_converted_number_means_the_same_in_either_number_format(client):
    assert (
        'value="12.1250"' in client.get("/hoist/", HOIST | {"load": "12125", "load_was": "kg", "load_unit": "t"}).text
    )


def test_an_error_shows_at_its_field_and_keeps_the_rest(client):
    response = client.get("/hoist/", HOIST | {"load": "5 tons", "gearbox_ratio": "77"})
    assert 'class="reading invalid">Short ton or tonne?' in response.text
    assert 'value="5 tons"' in response.text
    assert 'value="77"' in response.text
    assert "Selected" not in response.text


def test_buttons_work_without_javascript(client):
    assert "MS0 does not pass" in client.get("/hoist/", HOIST | {"do": "set:unit=MS0"}).text
    assert "Pin MS7" not in client.get("/hoist/", HOIST).text
    assert "Pin MS7" in client.get("/hoist/", HOIST | {"do": "set:all=unit"}).text


@pytest.mark.parametrize("path", ["/hoist/", "/hoist/report/"])
def test_markup_stays_text(client, path):
    ArrestUnit.objects.filter(size="MS1").update(size=MARKUP, source=MARKUP)
    for changes in ({"report_project": MARKUP, "all": MARKUP}, {"load": MARKUP, "series": MARKUP}):
        html = client.get(path, HOIST | changes).text
        assert "&lt;script&gt;" in html
        assert "<script>alert" not in html
