"""Ticks and quotes through the form as a browser with no script sends it."""

import re
from html import unescape

import pytest

from tests.helpers import SLUGS, example, page_text

pytestmark = pytest.mark.django_db
SMALL_DRUM = example("hoist") | {"drum_diameter": "60 mm"}


def value_of(response, name):
    return unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])


@pytest.mark.parametrize("slug", SLUGS)
def test_every_form_posts(client, slug):
    text = client.get(f"/{slug}/").text
    assert (f'hx-post="/{slug}/"' in text, "hx-get" in text) == (True, False)


def test_a_tick_holds_for_its_value_in_any_unit_and_for_no_other(client):
    tick = {"confirmed-drum_diameter": value_of(client.get("/hoist/", SMALL_DRUM), "confirmed-drum_diameter")}
    for diameter, verdict in (("60 mm", "selected"), ("0.06 m", "selected"), ("6 mm", "provisional")):
        assert (
            f'class="badge {verdict}"' in client.post("/hoist/", SMALL_DRUM | tick | {"drum_diameter": diameter}).text
        )


def test_a_tick_travels_in_the_address_but_not_along_a_sweep(client):
    ticked = SMALL_DRUM | {"confirmed": "drum_diameter"}
    assert "confirmed=drum_diameter" in client.post("/hoist/", ticked, headers={"HX-Request": "true"})["HX-Replace-Url"]
    swept = client.get("/hoist/what-if/", ticked | {"vary": "drum_diameter", "from": "30 mm", "to": "70 mm"})
    assert 'class="badge selected"' not in swept.text


@pytest.mark.parametrize(("earlier", "references"), [("3 hp", "Q-17; Q-motor"), ("", "Q-motor")])
def test_a_second_makers_reference_does_not_replace_the_first(client, earlier, references):
    sent = example("screw-jack") | {
        "model": "M 5",
        "jack_ratio": "6:1",
        "motor": "7.5 hp 4-pole",
        "quote_reference": "Q-17",
    }
    sent |= {"jack_power_limit": earlier, "answer-motor_stall_time": "12 s", "answer-reference-2": "Q-motor"}
    assert f"Reference: {references} " in page_text(client.post("/screw-jack/", sent))


def test_an_answer_pins_its_part_and_is_dropped_with_it(client):
    sent = example("screw-jack") | {"answer-jack_power_limit": "3", "answer-reference-1": "Q-17"}
    first = client.get("/screw-jack/")
    sent |= {name: value_of(first, name) for name in ("answer-jack_power_limit_unit", "answer-jack_power_limit-pin")}
    answered = client.post("/screw-jack/", sent)
    assert "Quoted for M 5, 6:1: power limit of one jack 3 hp. Reference: Q-17" in page_text(answered)

    kept = example("screw-jack") | {"jack_power_limit": "3 hp", "model": "M 5", "jack_ratio": "6:1"}
    kept["quoted-jack_power_limit"] = value_of(answered, "quoted-jack_power_limit")
    assert "Quoted for M 5" in client.post("/screw-jack/", kept).text
    for change in ({"model": "M 10", "jack_ratio": "8:1"}, {"do": "set:model=M+10&jack_ratio=8:1"}):
        text = page_text(client.post("/screw-jack/", kept | change))
        assert ("Quoted for" in text, "Cleared, since the part has changed" in text) == (False, True)


HOT_REDUCER = example("gearmotor") | {"reducer": "H102", "reducer_ratio": "41.3", "reducer_thermal_power": "14 kW"}


def verdict_of(response):
    return re.search(r'class="panel verdict (\w+)"', response.text)[1]


def with_fingerprints(inputs, response):
    """What the form sends next: the inputs, and the fingerprints of their quotes."""
    return inputs | dict(re.findall(r'name="(quoted-[\w-]+)" value="([^"]*)"', response.text))


def test_a_quote_for_one_duty_does_not_select_another_until_it_is_ticked(client):
    first = client.post("/gearmotor/", HOT_REDUCER)
    sent, longer = with_fingerprints(HOT_REDUCER, first), {"hours_per_day": "15"}
    changed = client.post("/gearmotor/", sent | longer)
    assert (verdict_of(first), verdict_of(changed)) == ("selected", "provisional")
    assert "thermal power is unusual. It was quoted for another duty" in page_text(changed)

    sent = with_fingerprints(HOT_REDUCER, changed)
    tick = {"confirmed-reducer_thermal_power": value_of(changed, "confirmed-reducer_thermal_power")}
    for more, verdict in (
        (longer, "provisional"),
        (longer | tick, "selected"),
        (tick | {"hours_per_day": "14"}, "provisional"),
        (longer | {"reducer_thermal_power": "13 kW"}, "selected"),
        ({}, "selected"),  # the duty that it was quoted for
        ({"motor": "7.5 kW 4-pole", "ambient": "104 °F", "control": "direct"}, "selected"),  # that duty still
    ):
        assert verdict_of(client.post("/gearmotor/", sent | more)) == verdict, more


def test_a_quote_for_another_duty_stays_so_in_the_address_the_api_and_a_sweep(client, api):
    sent = with_fingerprints(HOT_REDUCER, client.post("/gearmotor/", HOT_REDUCER)) | {"hours_per_day": "15"}
    address = client.post("/gearmotor/", sent, headers={"HX-Request": "true"})["HX-Replace-Url"]
    reloaded = client.get(address)
    assert verdict_of(reloaded) == "provisional"
    assert verdict_of(client.post("/gearmotor/", with_fingerprints(sent, reloaded))) == "provisional"
    reply = api("gearmotor", HOT_REDUCER | {"outdated_quotes": ["reducer_thermal_power"]}).json()
    assert reply["verdict"] == "provisional"
    swept = client.get("/gearmotor/what-if/", HOT_REDUCER | {"vary": "hours_per_day", "from": "10", "to": "16"})
    assert ('class="badge selected"' in swept.text, 'class="badge provisional"' in swept.text) == (False, True)


def test_a_quote_that_fails_its_part_still_fails_it_in_another_duty(client):
    inputs = HOT_REDUCER | {"reducer_thermal_power": "2 kW"}
    sent = with_fingerprints(inputs, client.post("/gearmotor/", inputs))
    assert verdict_of(client.post("/gearmotor/", sent | {"hours_per_day": "15"})) == "none"


def test_an_answer_about_a_reducer_pins_its_ratio_too(client):
    page = client.get("/gearmotor/", example("gearmotor") | {"reducer_series": "Motovario PBH", "radial_load": "5 kN"})
    assert "reducer_ratio=" in value_of(page, "answer-reducer_radial_limit-pin")
