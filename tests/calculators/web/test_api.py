import pytest
from django.test import Client

from tests.helpers import example

HOIST = example("hoist")
URL = "/api/v1/calculators/hoist"


def test_the_reply_has_the_promised_shape(api):
    reply = api("hoist", HOIST).json()
    assert (reply["calculator"], reply["method_version"], reply["verdict"]) == ("hoist", 4, "selected")
    assert reply["selection"] == {"arrest_type": "friction", "unit": "MS1", "limiter": "TL63-38"}
    assert reply["values"]["static_torque"] == {"value": 3065.625, "unit": "N·m"}
    assert reply["values"]["unit_speed"] == {"value": 50, "unit": "rpm"}
    assert reply["checks"][0] == {
        "name": "Arrest torque",
        "part": "Load arrester",
        "status": "pass",
        "demand": pytest.approx(4291.875),
        "capacity": 6100,
        "unit": "N·m",
        "utilisation": pytest.approx(4291.875 / 6100),
        "detail": "",
    }
    assert [item["status"] for item in reply["candidates"][:2]] == ["fail", "pass"]
    assert "C_s = F_c * D / 2" in [step["equation"] for step in reply["steps"]]
    assert any("lifting people" in note for note in reply["notes"])


def test_every_bad_input_is_named(api):
    response = api("hoist", HOIST | {"load": 4900, "drum_diamter": "1 m", "reeving": None, "recovery": [1]})
    assert response.status_code == 422
    errors = response.json()["errors"]
    assert set(errors) == {"load", "drum_diamter", "reeving", "recovery"}
    assert "Add a unit" in errors["load"][0]
    assert "drum_diameter" in errors["drum_diamter"][0]


def test_the_point_is_decimal_whatever_the_browser(db):
    german = Client(headers={"Accept-Language": "de"}, enforce_csrf_checks=True)
    reply = german.post(URL, {"inputs": HOIST | {"load": "4.900 t"}}, "application/json").json()
    assert reply["values"]["lifting_force"]["value"] == pytest.approx(49050)


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"{", 400),
        (b"\xe9", 400),
        (b"[" * 100_000, 400),
        (b"[]", 422),
        (b'{"inputs": 3}', 422),
        (b'{"inputs": {"load": "9 t", "load": "1 t"}}', 422),
        (b'{"inputs": {"load": "\\ud800", "\\ud800": NaN}}', 422),
        (b'{"inputs": {}, "report": {"paper": "A0"}}', 422),
    ],
    ids=range(8),
)
def test_a_bad_body_gets_errors(client, db, body, status):
    response = client.post(URL, body, "application/json")
    assert (response.status_code, list(response.json())) == (status, ["errors"])


def test_wrong_routes_answer_in_json(client, api):
    assert client.get(URL).status_code == 405
    assert "hoist" in api("crane", {}).json()["errors"]["calculator"][0]


def test_a_calculation_is_one_query(api, django_assert_num_queries):
    api("hoist", HOIST)
    with django_assert_num_queries(1):
        api("hoist", HOIST | {"load": "9 t"})


def test_an_input_beside_the_inputs_is_refused_and_another_key_is_noted(api):
    refused = api("hoist", HOIST, dead_weight="900 kg")
    assert (refused.status_code, list(refused.json()["errors"])) == (422, ["dead_weight"])
    assert "“job” is not known" in api("hoist", HOIST, job=17).json()["notes"][-1]
