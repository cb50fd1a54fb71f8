"""Each released calculator still works as a plug-in, on today's shared code.

They stand for the calculators that users have written. To mend a failure here, give the shared code an adapter.
"""

import re
from html import unescape

import pytest

from calculators.service import calculators
from catalogs.models import ArrestUnit, ChainLiftModel, Motor, Variator
from tests.helpers import example, page_text, pdf_text
from tests.promises.duties import DUTIES, M5, MS1, QUOTED_CHAIN, REFERENCE, SIBRE
from tests.promises.plug_ins import PlugIn, installed
from tests.promises.releases import RELEASES, calculators_of

pytestmark = pytest.mark.django_db
# By case and value: what a later version of the drive train's method gives instead.
CORRECTED = {
    # Over the working cycle: 2 s on the ramps at 70.95 N·m, 22 s at 58.07 N·m and 36 s at rest, for 59.6 N·m rated.
    ("10 t on four falls in 2m", "motor_heating"): ((2 * 70.95**2 + 22 * 58.07**2) / (4 / 3 + 22 + 12)) ** 0.5 / 59.6,
}


def marks_of(slug):
    return () if slug in ("hoist", "gearmotor") else pytest.mark.slow


PLUG_INS = [
    pytest.param(PlugIn(release, slug), marks=marks_of(slug), id=f"{slug}-{release}")
    for release in RELEASES
    for slug in calculators_of(release)
]


@pytest.fixture(scope="module", params=PLUG_INS)
def plug_in(request, tmp_path_factory):
    with installed(request.param, tmp_path_factory.mktemp("plug-ins")) as plug_in:
        assert calculators()[plug_in.slug].method.__module__.startswith(plug_in.app)
        yield plug_in


@pytest.fixture
def ask(api, plug_in):
    def reply_to(inputs):
        response = api(plug_in.slug, inputs)
        assert response.status_code == 200, (inputs, response.json())
        return response.json()

    return reply_to


def assert_picks(reply, name, selection, parts):
    assert {role: reply["selection"][role] for role in selection} == selection, name
    roles = " ".join(part["role"] for part in reply["parts"]).lower()
    assert [word for word in parts if word not in roles] == [], name


def test_it_gives_the_picks_and_figures_of_its_releases_examples(plug_in, api, ask):
    assert plug_in.examples
    for case in plug_in.examples:
        name = case["name"]
        if "refused" in case:
            response = api(plug_in.slug, case["inputs"])
            assert (response.status_code, list(response.json()["errors"])) == (422, [case["refused"]]), name
            continue
        reply = ask(case["inputs"])
        if "verdict" in case:
            assert reply["verdict"] == case["verdict"], name
        if case.get("not_selected"):
            assert reply["verdict"] != "selected", name
        assert_picks(reply, name, case.get("selection", {}), case.get("parts", ()))
        for value, released in case.get("values", {}).items():
            expected = CORRECTED.get((name, value), released)
            assert reply["values"][value]["value"] == pytest.approx(expected, rel=case["tolerance"]), (name, value)


def test_it_takes_pins_quotes_and_other_parts_as_its_release_did(plug_in, ask):
    for name, duty in DUTIES[plug_in.release, plug_in.original].items():
        reply = ask(example(plug_in.slug) | duty.changes)
        assert reply["verdict"] == duty.verdict, name
        assert_picks(reply, name, duty.selection, duty.parts)
        assert bool(reply["quotes"]) == ("quote_reference" in duty.changes), name
        if duty.verdict == "selected":
            assert reply["headroom"], name


def test_its_picks_can_be_pinned_and_keep_their_headroom(plug_in, ask):
    free = ask(example(plug_in.slug))
    pins = {name: text for each in free["candidates"] if each["chosen"] for name, text in each["pin"].items()}
    pinned = ask(example(plug_in.slug) | pins)
    assert pins
    assert pinned["selection"] == free["selection"]
    assert pinned["headroom"]["value"] == pytest.approx(free["headroom"]["value"], rel=1e-4)
    if plug_in.original == "hoist":
        # MS1 holds 6,100 N·m, at a factor of 1.4, on a 250 mm drum with two falls. The hook weighs 100 kg.
        assert free["headroom"]["value"] == pytest.approx(6100 / 1.4 / 0.125 * 2 / 9.81 - 100, rel=1e-5)
        assert free["headroom"]["governing_check"] == "Arrest torque"


def test_its_page_and_report_show_the_pick_and_the_checks(plug_in, client, api):
    reply = api(plug_in.slug, example(plug_in.slug)).json()
    page = page_text(client.get(f"/{plug_in.slug}/"))
    report = api(plug_in.slug, example(plug_in.slug), "/report.pdf", report={"detail": "summary"})
    for text in (page, pdf_text(report.content)):
        assert " ".join(reply["headline"].split()) in text
    assert [check["name"] for check in reply["checks"] if check["name"] not in page] == []


def enquiry_text(client, slug, inputs):
    page = client.get(f"/{slug}/enquiry/", inputs)
    return " ".join(unescape(re.search(r'<textarea id="mail".*?>(.*?)</textarea>', page.text, re.S)[1]).split())


def test_its_enquiry_asks_about_each_part(plug_in, client, api):
    for model in (ArrestUnit, Motor, Variator):
        model.objects.update(quality="estimated")  # so that every sheet has something to ask
    inputs = example(plug_in.slug)
    text = enquiry_text(client, plug_in.slug, inputs)
    assert "Your part number, and the reference of this answer" in text
    printed = pdf_text(client.post(f"/{plug_in.slug}/enquiry/report.pdf", inputs).content)
    assert "Your part number, and the reference of this answer" in printed
    roles = [part["role"] for part in api(plug_in.slug, inputs).json()["parts"]]
    assert text.lower().startswith(tuple(f"enquiry: {role.lower()}" for role in roles))


def of_1_1_0(slug, *arguments):
    return pytest.param(PlugIn("1.1.0", slug), *arguments, marks=marks_of(slug), id=slug)


@pytest.mark.parametrize(
    ("plug_in", "changes", "check", "quote"),
    [
        of_1_1_0("hoist", {"recovery": "yes", **MS1}, "Recovery torque", {"quoted_recovery_torque": "3500 N·m"}),
        of_1_1_0("gearmotor", {"brake": "TE 200/23/5", **SIBRE}, "Brake heat", {"brake_energy_limit": "50 kJ"}),
        of_1_1_0("screw-jack", M5, "Jack power", {"jack_power_limit": "4 hp"}),
        of_1_1_0("chain-lift", {}, "Column force", {"column_capacity": "20 kN"}),
    ],
    indirect=["plug_in"],
)
def test_an_open_check_asks_for_the_quote_that_closes_it(plug_in, client, ask, changes, check, quote):
    ArrestUnit.objects.filter(size="MS1").update(recovery_torque=None)
    inputs = example(plug_in.slug) | changes
    [name] = quote
    unquoted, quoted = ask(inputs), ask(inputs | quote | REFERENCE)
    statuses = [each["status"] for reply in (unquoted, quoted) for each in reply["checks"] if each["name"] == check]
    assert statuses == ["not_checked", "pass"]
    assert any(name in line["inputs"] for line in unquoted["to_confirm"])
    enquiries = [client.get(f"/{plug_in.slug}/enquiry/", inputs | {"part": part["role"]}) for part in unquoted["parts"]]
    assert any(f'name="answer-{name}"' in page.text for page in enquiries)


@pytest.mark.parametrize(
    ("plug_in", "changes", "model", "stored"),
    [
        of_1_1_0(
            "hoist", {"quoted_arrest_torque": "5000 N·m", **MS1}, ArrestUnit, {"size": "MS1", "friction_torque": 5000}
        ),
        of_1_1_0(
            "gearmotor",
            {"motor": "7.5 kW 4-pole", "motor_stall_time": "7.25 s"},
            Motor,
            {"model": "7.5 kW 4-pole", "hot_stall_time": 7.25},
        ),
        of_1_1_0("chain-lift", QUOTED_CHAIN, ChainLiftModel, {"name": "60 mm pitch", "capacity": 20_000}),
    ],
    indirect=["plug_in"],
)
def test_an_editor_can_put_its_quote_in_the_catalogue(plug_in, admin_client, changes, model, stored):
    assert not model.objects.filter(**stored).exists()
    admin_client.post(f"/{plug_in.slug}/quotes/", example(plug_in.slug) | changes | REFERENCE)
    assert model.objects.filter(**stored).count() == 1
