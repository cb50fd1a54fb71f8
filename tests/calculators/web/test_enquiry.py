import io
from html import unescape

import pytest
from django.test import Client
from pypdf import PdfReader

from catalogs.models import ChainLiftModel, Motor, ScrewJack
from tests.helpers import MARKUP, example, pdf_text

pytestmark = pytest.mark.django_db
QUOTED_JACK = example("screw-jack") | {
    "model": "M 5",
    "jack_ratio": "6:1",
    "jack_power_limit": "3 hp",
    "jack_duty_limit": "25 %",
    "quote_reference": "Q-17",
}


def mail(client, slug, **changes):
    return unescape(
        client.get(f"/{slug}/enquiry/", example(slug) | changes)
        .text.partition("readonly>")[2]
        .partition("</textarea>")[0]
    )


def test_each_maker_gets_its_own_questions_and_demands(client):
    assert "Spring-applied" in mail(client, "gearmotor")
    Motor.objects.filter(series="WEG W22").update(inertia=None, quality="estimated")
    jack, motor = (mail(client, "screw-jack", motor_series="WEG W22", part=part) for part in ("Screw jack", "Motor"))
    assert all(
        words in jack
        for words in ("Uni-Lift M 5, 6:1", "Jack capacity: 7,059 lbf", "Power limit of one jack: ________ hp")
    )
    assert ("Rotor inertia" in jack, "Rotor inertia" in motor, "figures are unconfirmed" in motor) == (
        False,
        True,
        True,
    )


def test_the_inverters_maker_is_asked_for_its_current_at_a_hot_site(client):
    text = mail(client, "hoist-mechanism", ambient="45 °C", part="Inverter")
    assert all(words in text for words in ("Yaskawa GA700 GA70C4", "Inverter's current at this site: ________ A"))


def test_the_client_and_other_quotes_are_left_out_unless_asked(client):
    about = {"report_client": "Client A", "report_project": "Bay 3", "report_reference": "R-9", "part": "Motor"}
    text = mail(client, "screw-jack", **QUOTED_JACK | about)
    assert [words for words in ("Client A", "Bay 3", "Q-17", "3 hp", "R-9") if words in text] == ["R-9"]
    assert "Client: Client A" in mail(client, "screw-jack", **about, name_client="on")


@pytest.mark.parametrize(
    ("slug", "part"), [("screw-jack", "Motor"), ("hoist-mechanism", "Drum"), ("fluid-coupling", "")]
)
def test_the_pdf_is_one_page(client, slug, part):
    sent = example(slug) | {
        "part": part,
        "report_author": MARKUP,
        "report_client": "Client A",
        "report_paper": "Letter",
    }
    content = client.post(f"/{slug}/enquiry/report.pdf", sent).content
    assert (len(PdfReader(io.BytesIO(content)).pages), "Client A" in pdf_text(content)) == (1, False)


def test_a_sheet_with_nothing_open_has_nothing_to_ask(client):
    assert "nothing to ask" in client.get("/motor-duty/enquiry/").text


def test_an_editor_stores_a_quote_with_its_source_and_history(admin_client, admin_user):
    landed = admin_client.post("/screw-jack/quotes/", QUOTED_JACK)
    row = ScrewJack.objects.get(model="M 5", ratio="6:1")
    assert (row.max_input_power, row.source[-11:]) == (pytest.approx(2237.1, rel=1e-4), "Quote: Q-17")
    assert (row.history.latest().history_user, "jack_power_limit" in landed.url) == (admin_user, False)
    admin_client.post("/screw-jack/quotes/", QUOTED_JACK | {"jack_power_limit": "9 hp"})
    assert ScrewJack.objects.get(pk=row.pk).max_input_power == row.max_input_power


def test_storing_needs_an_editor_a_token_and_a_reference(client, admin_client, admin_user):
    lift = example("chain-lift") | {"column_capacity": "15 kN"}
    (strict := Client(enforce_csrf_checks=True)).force_login(admin_user)
    assert [
        each.post("/chain-lift/quotes/", lift | {"quote_reference": "Q"}).status_code for each in (client, strict)
    ] == [403, 403]
    assert "Enter the quote reference" in admin_client.post("/chain-lift/quotes/", lift).text
    assert not ChainLiftModel.objects.exists()


def test_no_name_can_reverse_an_enquiry(client):
    sent = example("screw-jack") | {"report_author": "A. \u202eSmith"}
    assert "A. Smith" in pdf_text(client.post("/screw-jack/enquiry/report.pdf", sent).content)
