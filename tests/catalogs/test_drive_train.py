"""Reducers, their factors, shaft couplings and brakes. The maker Acme and its figures are made up."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calculators.core.text import Display
from catalogs.browsing import row_url
from catalogs.importing.applying import apply_plan
from catalogs.importing.entry_warnings import likely_entry_errors
from catalogs.importing.suggesting import suggestions
from catalogs.models import Brake, DriveServiceFactor, Reducer, ReducerSeries, Variator
from catalogs.tables import table_of
from tests.catalogs.admin_forms import admin_url, edit
from tests.catalogs.test_import import plan_for
from tests.helpers import page_text

pytestmark = pytest.mark.django_db
KEY = "series,size,ratio,input_speed [rpm]"


def reducers(headings, *lines):
    return plan_for("reducers", "\n".join([f"{KEY},{headings}", *lines]))


def test_a_shipped_reducer_is_stored_in_si():
    row = Reducer.objects.get(size="H032", ratio=4.7)
    assert (row.input_speed, row.rated_torque, row.efficiency, row.thermal_power, row.radial_load) == pytest.approx(
        (1400 / 60, 95, 0.96, 5000, 2996)
    )
    assert (row.static_efficiency, row.thermal_exempt) == (None, False)
    assert (row.label, str(row)) == ("H032, 4.7:1", "Motovario H H032, 4.7:1 at 1400 rpm")


def test_one_ratio_has_a_row_for_each_speed_and_needs_no_series_row():
    plan = reducers("rated_torque [Nm]", "Acme,A1,24963.27,1400,100", "Acme,A1,24963.27,900,110")
    (remark,) = likely_entry_errors(plan)
    assert remark.startswith("Acme has no row in reducer series")
    apply_plan(plan)
    rows = Reducer.objects.filter(series="Acme")
    assert [(row.label, row.efficiency, row.thermal_exempt) for row in rows] == [("A1, 24963.27:1", None, False)] * 2
    twice = reducers("rated_torque [Nm]", "Acme,A2,5,1400,100", "acme,a2,5.00,1400,90")
    assert [fault.line for fault in twice.faults] == [3]


@pytest.mark.parametrize(
    ("figures", "refused"),
    [
        ("96,", ["efficiency"]),
        (",1.1", ["static_efficiency"]),
        ("0.6,0.7", ["static_efficiency"]),
        ("0,", ["efficiency"]),
        ("70 %,0.7", []),
    ],
)
def test_impossible_efficiencies_are_refused(figures, refused):
    plan = reducers("efficiency,static_efficiency", f"Acme,A1,5,1400,{figures}")
    assert [fault.column for fault in plan.faults] == refused


def test_a_stored_efficiency_over_one_is_a_fault_on_the_record():
    Reducer.objects.filter(size="H032").update(efficiency=1.2)
    assert "120 %" in table_of(Reducer).records(Reducer.objects.filter(size="H032"))[0].fault


def test_a_brakes_least_torque_is_not_above_its_greatest(admin_client):
    brake = Brake.objects.get(size="TE 200/23/5")
    assert (brake.max_torque, brake.max_speed, brake.max_stop_energy) == (300, None, None)
    assert "least torque is above the greatest" in edit(admin_client, brake, min_torque="301").text
    edit(admin_client, brake, min_torque="300")
    assert Brake.objects.get(pk=brake.pk).min_torque == 300


@pytest.mark.parametrize(("torque", "warned"), [(70, 0), (150, 0), (1100, 2), (11, 2)])
def test_torque_may_wander_with_the_ratio_but_not_leap(torque, warned):
    ReducerSeries.objects.create(series="Acme")
    lines = [f"Acme,A1,{ratio},1400,{each}" for ratio, each in ((5, 100), (10, torque), (20, 120))]
    warnings = likely_entry_errors(reducers("rated_torque [Nm]", *lines, "Acme,A9,7,1400,9000"))
    assert ["leaps from one ratio to the next" in warning for warning in warnings] == [True] * warned


def test_a_thermal_power_on_an_exempt_row_is_doubted():
    (warning,) = likely_entry_errors(reducers("thermal_power [kW],thermal_exempt", "Motovario H,A1,5,1400,3,yes"))
    assert "needing no thermal check" in warning


def test_whether_a_series_lifts_loads_may_be_unknown(admin_client):
    plan = plan_for("reducer-series", "series,kind,lifts_loads,service_chart\nAcme,,,Acme\nAcme W,Worm,no,Motovario")
    (warning,) = likely_entry_errors(plan)
    assert "no chart “Acme” in drive service factors" in warning
    apply_plan(plan)
    rows = ReducerSeries.objects.filter(series__startswith="Acme").order_by("series")
    assert list(rows.values_list("kind", "lifts_loads")) == [("", None), ("worm", False)]
    page = page_text(admin_client.get("/catalogues/reducer-series/", {"series": "Acme"}))
    assert "unknown unknown unknown Acme" in page
    edit(admin_client, rows[0], peak_factor="2")
    assert (rows[0].peak_factor, rows[0].lifts_loads) == (2, None)


def test_a_chart_keeps_its_spelling():
    headings = "chart,load_class,max_hours_per_day,max_starts_per_hour,factor"
    apply_plan(plan_for("drive-service-factors", f"{headings}\nRENOLD,heavy,1,1,1.5"))
    assert DriveServiceFactor.objects.get(max_hours_per_day=1).chart == "Renold"


def test_rated_power_and_output_speed_are_not_suggested_for_their_lookalikes():
    headings = ["Input power", "Output speed", "Thermal power limit", "Input speed n1"]
    names = [each.column and each.column.name for each in suggestions(table_of(Reducer), headings)]
    assert names == [None, None, "thermal_power", "input_speed"]


def test_a_table_at_one_speed_imports_through_the_mapping_step(admin_client):
    file = SimpleUploadedFile("acme.csv", b"Size,Ratio,M2,P1\nA1,5,100,3\n")
    url = admin_client.post(admin_url(Reducer, "import"), {"file": file}).url
    sent = {"headings": "Size|Ratio|M2|P1", "column_0": "size", "column_1": "ratio", "column_2": "rated_torque"}
    sent |= {"unit_2": "daN·m", "fixed_series": "Acme", "fixed_input_speed": "900 rpm"}
    admin_client.post(url, sent | {"confirm": admin_client.post(url, sent).context["fingerprint"]})
    row = Reducer.objects.get(series="Acme")
    assert (row.input_speed, row.rated_torque, row.thermal_power) == (pytest.approx(15), pytest.approx(1000), None)


def test_every_range_of_a_long_series_can_be_reached(client):
    apply_plan(reducers("rated_torque [Nm]", *(f"Acme,A{size},5,1400,{size}00" for size in range(1, 81))))
    assert 'value="A80, 1,400 rpm"' in client.get("/catalogues/reducers/", {"series": "Acme"}).text
    one = client.get("/catalogues/reducers/", {"series": "Acme", "range": "A80, 1,400 rpm"}).text
    assert (">A80<" in one, ">A79<" in one) == (True, False)


def test_a_factor_links_to_its_row_in_its_chart(client):
    row = DriveServiceFactor.objects.filter(chart="Renold", load_class="heavy").last()
    response = client.get(row_url(table_of(DriveServiceFactor).records([row])[0]))
    assert 'id="row"' in response.text
    assert "heavy, 24 h a day" in page_text(response)


def test_records_keep_a_power_apart_from_an_equal_torque():
    rows = [
        Variator(input_power=900, rating_at_min_speed=5, entered_units={"rating_at_min_speed": unit})
        for unit in ("W", "N·m")
    ]
    power, torque = (record.figures["Rating at min speed"] for record in table_of(Variator).records(rows))
    assert (Display().text(power).split(), Display().text(torque).split()) == (["0.005", "kW"], ["5", "N·m"])
