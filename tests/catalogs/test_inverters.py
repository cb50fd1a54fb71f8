"""The table of inverters, and the voltage of a motor. The maker Acme and its figures are made up."""

import pytest

from catalogs.importing.applying import apply_plan
from catalogs.importing.entry_warnings import likely_entry_errors
from catalogs.models import Inverter, Motor
from tests.catalogs.admin_forms import edit
from tests.catalogs.test_import import plan_for
from tests.helpers import page_text

pytestmark = pytest.mark.django_db


def inverters(headings, figures):
    return plan_for("inverters", f"series,model,{headings}\nAcme,A1,{figures}")


def test_a_shipped_inverter_is_stored_in_si():
    yaskawa, abb = (Inverter.objects.get(model=model) for model in ("GA70C4031", "293A-3"))
    figures = yaskawa.rated_current, yaskawa.overload, yaskawa.overload_period, yaskawa.min_resistance
    assert (*figures, abb.overload, abb.derating_per_kelvin) == pytest.approx((24, 1.5, 600, 20, 1.3, 0.01))
    assert (yaskawa.has_chopper, yaskawa.derating_per_kelvin, abb.has_chopper) == (True, None, None)


def test_voltages_and_resistances_are_read_as_makers_write_them():
    apply_plan(inverters("min_supply,max_supply,min_resistance,chopper_voltage", "380 VAC,0.48 kV,32 ohms,788 V DC"))
    row = Inverter.objects.get(series="Acme")
    assert (row.min_supply, row.max_supply, row.min_resistance, row.chopper_voltage) == (380, 480, 32, 788)


@pytest.mark.parametrize(
    ("headings", "figures", "refused"),
    [
        ("min_supply [V],max_supply [V]", "480,380", "min_supply"),
        ("overload [%]", "50", "overload"),  # the excess, where the whole is meant
        ("overload_time [min],overload_period [min]", "60,10", "overload_time"),
        ("max_supply [V],chopper_voltage [V]", "480,394", "chopper_voltage"),  # that of a 200 V drive
        ("derating_per_kelvin [%]", "50", "derating_per_kelvin"),
    ],
)
def test_impossible_figures_are_refused(headings, figures, refused):
    assert [fault.column for fault in inverters(headings, figures).faults] == [refused]


def test_a_motors_current_must_carry_its_power_at_its_voltage(admin_client):
    motor = Motor.objects.get(series="WEG W22", model="9.2 kW 4-pole")
    assert "cannot carry the rated power" in edit(admin_client, motor, voltage="230").text
    assert [row.model for row in Motor.objects.all() if row.fault] == []


def test_an_edit_reaches_the_next_sheet_and_the_history(admin_client, size):
    row = Inverter.objects.get(model="GA70C4031")
    edit(admin_client, row, rated_current="22")  # the hoist needs 22.31 A
    assert size("hoist-mechanism").selection["inverter"] == "GA70C4038"
    assert [each.rated_current for each in row.history.order_by("history_id")] == [24, 22]


def test_the_public_page_lists_them(client):
    assert "GA70C4031" in page_text(client.get("/catalogues/inverters/", {"series": "Yaskawa GA700"}, follow=True))


def test_an_inverter_with_no_current_is_imported_and_listed_but_never_picked(admin_client, size):
    plan = plan_for("inverters", "series,model,rated_current [A]\nYaskawa GA700,Unrated,\nYaskawa GA700,Small,1")
    assert likely_entry_errors(plan) == []
    apply_plan(plan)
    for page in ("/catalogues/inverters/", "/admin/catalogs/inverter/"):
        assert "Unrated" in page_text(admin_client.get(page, {"series": "Yaskawa GA700"}, follow=True))
    assert size("hoist-mechanism").selection["inverter"] == "GA70C4031"
    assert size("hoist-mechanism", inverter="Unrated").verdict == "provisional"
